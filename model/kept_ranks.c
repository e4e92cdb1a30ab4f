#include "model/kept_ranks.h"

#include "base/bits.h"

#include <string.h>

/* Up to this size every set has a slot of its own. Past it only a callback's ranks are kept. Their
 * table grows with what is stored, since a network may have thousands of callbacks that are seldom
 * asked, up to SLOTS_PER_PAIR·n² slots and sets of MOST_WORDS in all. */
enum { LARGEST_KEPT_WHOLE = 10, SLOTS_PER_STORE = 8, SLOTS_PER_PAIR = 32, MOST_WORDS = 1 << 19 };

/* A hash table of bit sets, in which a new set takes the slot of an old one. Whole sets are
 * compared, so a collision costs a call and never gives a wrong rank. */
struct kept_ranks {
    struct pool *pool;
    const struct function *function;
    size_t words;                  /* of a set */
    size_t slot_count, most_slots; /* powers of 2, or 0 */
    size_t store_count;
    struct pool *table; /* holds the next two once they have grown, but no rank's limbs */
    uint64_t *sets;     /* per slot; empty while it is unused */
    struct cell *ranks;
    uint64_t *set; /* the present prefix */
    size_t hash;   /* the sum of its elements' */
    bool *is_wanted;
};

static void start_prefix(struct kept_ranks *kept)
{
    memset(kept->set, 0, kept->words * sizeof *kept->set);
    kept->hash = 0;
}

static inline size_t element_hash(size_t element)
{
    uint64_t mixed = (element + 1) * UINT64_C(0x9e3779b97f4a7c15);
    return (mixed ^ mixed >> 29) * UINT64_C(0xbf58476d1ce4e5b9) >> 32;
}

/* Returns the slot of the longer prefix. */
static inline size_t extend_prefix(struct kept_ranks *kept, uint32_t element)
{
    bit_insert(kept->set, element);
    if (kept->function->size <= LARGEST_KEPT_WHOLE)
        return (size_t)kept->set[0];
    kept->hash += element_hash(element);
    return kept->hash & (kept->slot_count - 1);
}

/* Moves to a larger table. Sets from different slots differ in the low bits of their hashes, so
 * they do not meet there. */
static void grow(struct kept_ranks *kept, size_t slot_count)
{
    size_t words = kept->words;
    struct pool *table = pool_child(kept->pool);
    uint64_t *sets = NEW(table, uint64_t, slot_count * words);
    struct cell *ranks = NEW(table, struct cell, slot_count);
    for (size_t old = 0; old < kept->slot_count; old++) {
        const uint64_t *set = kept->sets + old * words;
        size_t hash = 0, size = 0;
        for (size_t word = 0; word < words; word++)
            for (uint64_t bits = set[word]; bits != 0; bits &= bits - 1, size++)
                hash += element_hash(64 * word + (size_t)__builtin_ctzll(bits));
        if (size == 0)
            continue;
        size_t slot = hash & (slot_count - 1);
        memcpy(sets + slot * words, set, words * sizeof *set);
        ranks[slot] = kept->ranks[old];
    }
    pool_destroy(kept->table);
    kept->table = table;
    kept->sets = sets;
    kept->ranks = ranks;
    kept->slot_count = slot_count;
}

static void make_room(struct kept_ranks *kept, size_t store_count)
{
    size_t slots = kept->slot_count;
    kept->store_count += store_count;
    while (slots < kept->most_slots && slots < SLOTS_PER_STORE * kept->store_count)
        slots *= 2;
    if (slots > kept->slot_count)
        grow(kept, slots);
}

struct kept_ranks *kept_ranks_create(struct pool *pool, const struct function *function)
{
    size_t size = function->size, words = bit_words(size), slots = 1;
    struct kept_ranks *kept = NEW(pool, struct kept_ranks, 1);
    *kept = (struct kept_ranks){.pool = pool, .function = function, .words = words};
    if (size > LARGEST_KEPT_WHOLE && function->kind != KIND_RANK_CALLBACK)
        return kept;
    for (size_t bits = 0; bits < size && 2 * slots <= SLOTS_PER_PAIR * size * size &&
                          2 * slots * words <= MOST_WORDS;
         bits++)
        slots *= 2;
    kept->most_slots = slots;
    kept->slot_count = size <= LARGEST_KEPT_WHOLE ? slots : 1;
    kept->sets = NEW(pool, uint64_t, kept->slot_count * words);
    kept->ranks = NEW(pool, struct cell, kept->slot_count);
    kept->set = NEW(pool, uint64_t, words);
    kept->is_wanted = NEW(pool, bool, size);
    return kept;
}

static bool holds_prefix(const struct kept_ranks *kept, size_t slot)
{
    for (size_t word = 0; word < kept->words; word++)
        if (kept->sets[slot * kept->words + word] != kept->set[word])
            return false;
    return true;
}

static size_t ask(struct pool *scratch, const struct kept_ranks *kept, const uint32_t *elements,
                  size_t count, pf_int *ranks)
{
    if (kept->function->kind == KIND_RANK_CALLBACK)
        return callback_prefix_ranks(scratch, kept->function, elements, count, kept->is_wanted,
                                     ranks + 1);
    function_prefix_ranks(scratch, kept->function, elements, count, ranks + 1);
    return 0;
}

size_t kept_prefix_ranks(struct pool *scratch, struct kept_ranks *kept, const uint32_t *elements,
                         size_t first, size_t last, pf_int *ranks)
{
    if (kept->slot_count == 0)
        return ask(scratch, kept, elements, last, ranks);
    size_t words = kept->words, bytes = words * sizeof *kept->set, count = 0, wanted_count = 0;
    start_prefix(kept);
    for (size_t i = 0; i < last; i++) {
        size_t slot = extend_prefix(kept, elements[i]);
        bool is_asked = i + 1 >= first;
        kept->is_wanted[i] = is_asked && !holds_prefix(kept, slot);
        wanted_count += kept->is_wanted[i];
        pf_int rank = kept->ranks[slot].value;
        if (kept->is_wanted[i])
            count = i + 1;
        else if (is_asked)
            ranks[i + 1] = int_is_word(rank) ? rank : int_copy(scratch, rank);
    }
    if (count == 0)
        return 0;
    size_t calls = ask(scratch, kept, elements, count, ranks);
    make_room(kept, wanted_count);
    start_prefix(kept);
    for (size_t i = 0; i < count; i++) {
        size_t slot = extend_prefix(kept, elements[i]);
        if (kept->is_wanted[i]) {
            cell_set(kept->pool, &kept->ranks[slot], ranks[i + 1]);
            memcpy(kept->sets + slot * words, kept->set, bytes);
        }
    }
    return calls;
}
