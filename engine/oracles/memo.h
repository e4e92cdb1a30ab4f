/* Remembers saturated sets for oracles whose answers are dear.
 *
 * S(e) is the intersection of all saturated sets that hold e (Lemmas 2.2 and 2.3), so:
 * - When the flow of x falls, just the sets with x stop being saturated. If x is in S(e), that is
 *   all of e's, and e becomes unsaturated. Otherwise S(e) stays.
 * - When the flow of x rises, x was in no saturated set. A newly saturated X that holds e meets
 *   S(e) in a saturated set without x, which was therefore saturated before. So S(e) stays.
 * Only "unsaturated" ever has to be asked again, and only after a rise. */
#ifndef POLYFLOW_ENGINE_ORACLES_MEMO_H
#define POLYFLOW_ENGINE_ORACLES_MEMO_H

#include "base/bits.h"
#include "engine/oracle.h"

/* Sets the bits of S(element) in `set`, which is empty. False if the element is unsaturated. */
typedef bool set_finder(struct oracle *oracle, uint32_t element, uint64_t *set);

/* The first member of such an oracle's state. */
struct memo {
    struct oracle oracle;
    set_finder *find_set;
    struct remembered *elements;
    uint64_t rises;
    uint64_t *spare_set;
};

/* Of a bit set of the oracle's elements. */
static inline size_t set_words(const struct oracle *oracle)
{
    return bit_words(oracle->function->size);
}

void *memo_allocate(struct oracle_context *context, const struct function *function,
                    const struct oracle_kind *kind, size_t bytes, set_finder *find_set);
/* §12: finds S(e) from the oracle's slack, voiding one element at a time. */
set_finder find_set_by_slack;

/* S(element) if it is remembered, or else NULL. */
const uint64_t *memo_known_set(const struct oracle *oracle, uint32_t element);
/* Remembers S(element), which was found along with another's. */
void memo_learn_set(struct oracle *oracle, uint32_t element, const uint64_t *set);

/* The struct oracle_kind of such an oracle. `change` is memo_change(), or calls it. */
#define MEMO_KIND(on_change, find_slack)                                                           \
    {                                                                                              \
        .change = (on_change), .is_saturated = memo_is_saturated, .in_set = memo_in_set,           \
        .slack = (find_slack)                                                                      \
    }

void memo_change(struct oracle *oracle, uint32_t element, pf_int amount);
bool memo_is_saturated(struct oracle *oracle, uint32_t element);
bool memo_in_set(struct oracle *oracle, uint32_t element, uint32_t member);

#endif
