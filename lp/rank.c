/* Rows f(X) <= ρ(X), for the sets that rank values alone show to be violated. */
#include "lp/flats.h"
#include "lp/kinds/kinds.h"
#include "lp/membership.h"

#include <stdlib.h>

enum { CLOSURE_SIZE = 256 }; /* above this, a rank per element is too dear for one row */

struct rank_state {
    pf_int *single_ranks;
    size_t *rows; /* those of the program that are this block's */
    size_t row_count, row_capacity;
};

struct keyed_index {
    pf_int key;
    uint32_t index;
};

static int greatest_first(const void *first, const void *second)
{
    const struct keyed_index *a = first, *b = second;
    int order = int_compare(b->key, a->key);
    return order != 0 ? order : (a->index > b->index) - (a->index < b->index);
}

static uint32_t *order_by_key(struct pool *pool, const pf_int *keys, size_t count)
{
    struct keyed_index *keyed = NEW(pool, struct keyed_index, count);
    for (uint32_t i = 0; i < count; i++)
        keyed[i] = (struct keyed_index){keys[i], i};
    if (count > 1)
        qsort(keyed, count, sizeof *keyed, greatest_first);
    uint32_t *order = NEW(pool, uint32_t, count);
    for (size_t i = 0; i < count; i++)
        order[i] = keyed[i].index;
    return order;
}

static void remember_rows_from(struct block *block, size_t row)
{
    struct rank_state *state = block->state;
    for (; row < block->program->row_count; row++) {
        RESERVE(block->program->pool, state->rows, state->row_capacity, state->row_count + 1);
        state->rows[state->row_count++] = row;
    }
}

static void open_rank(struct block *block, struct pool *scratch)
{
    struct pool *pool = block->program->pool;
    const struct function *function = block->function;
    struct rank_state *state = NEW(pool, struct rank_state, 1);
    state->single_ranks = NEW(pool, pf_int, function->size);
    block->state = state;
    for (uint32_t element = 0; element < function->size; element++) {
        state->single_ranks[element] =
            int_copy(pool, function_rank(scratch, function, &element, 1));
        program_tighten(block->program, function->arcs[element], state->single_ranks[element]);
        pool_clear(scratch);
    }
    block_add_total(block, scratch);
}

/* The row of a violated prefix, with the later elements that add no rank to it. */
static void add_prefix(struct block *block, struct pool *pool, const uint32_t *order, size_t length)
{
    const struct function *function = block->function;
    uint32_t *set = pool_copy(pool, order, function->size, sizeof *order);
    pf_int rank = function_rank(pool, function, set, length);
    size_t count = length;
    struct pool *work = pool_child(pool);
    for (size_t i = length; i < function->size && function->size <= CLOSURE_SIZE; i++) {
        set[count] = order[i];
        if (int_equal(function_rank(work, function, set, count + 1), rank))
            count++;
        pool_clear(work);
    }
    block_add_row(block, set, count, rank);
}

static void separate_by_prefix(struct block *block, struct inspection *inspection)
{
    struct pool *scratch = inspection->scratch;
    size_t size = block->function->size, first_row = block->program->row_count;
    const uint32_t *order = order_by_key(scratch, inspection->flow, size);
    pf_int *ranks = NEW(scratch, pf_int, size);
    function_prefix_ranks(scratch, block->function, order, size, ranks);
    size_t length = 0;
    pf_int flow = INT_ZERO, worst = INT_ZERO;
    for (size_t i = 0; i < size; i++) {
        flow = int_add(scratch, flow, inspection->flow[order[i]]);
        pf_int excess = excess_over_rank(inspection, flow, ranks[i]);
        if (int_less(worst, excess)) {
            worst = excess;
            length = i + 1;
        }
    }
    if (length > 0)
        add_prefix(block, scratch, order, length);
    remember_rows_from(block, first_row);
}

static void separate_by_flats(struct block *block, struct inspection *inspection)
{
    size_t first_row = block->program->row_count;
    add_violated_flats(block, inspection,
                       order_by_key(inspection->scratch, inspection->flow, block->function->size));
    remember_rows_from(block, first_row);
}

/* If the row is saturated, gives `key` to those of its elements with flow whose key is less. */
static void promote_saturated(const struct block *block, const struct inspection *inspection,
                              const struct program_row *row, pf_int key, pf_int *keys)
{
    const struct function *function = block->function;
    const struct term *terms = block->program->terms + row->first_term;
    uint32_t *elements = NEW(inspection->scratch, uint32_t, row->term_count);
    pf_int flow = INT_ZERO;
    for (size_t i = 0; i < row->term_count; i++) {
        elements[i] = indices_find(function->arcs, function->size, terms[i].column);
        flow = int_add(inspection->scratch, flow, inspection->flow[elements[i]]);
    }
    if (!int_is_zero(excess_over_rank(inspection, flow, row->limit)))
        return;
    for (size_t i = 0; i < row->term_count; i++)
        if (!int_is_zero(inspection->flow[elements[i]]))
            keys[elements[i]] = int_max(keys[elements[i]], key);
}

/* All elements: the saturated ones, the saturated rows from the shortest on, the rest by flow. A
 * union of saturated sets is saturated or violated (Lemma 2.2), so each ends a useful prefix. */
static uint32_t *saturated_first(const struct block *block, const struct inspection *inspection)
{
    const struct rank_state *state = block->state;
    const struct program_row *rows = block->program->rows;
    struct pool *scratch = inspection->scratch;
    size_t size = block->function->size;
    pf_int *keys = pool_copy(scratch, inspection->flow, size, sizeof *keys);
    pf_int key = INT_ZERO;
    for (size_t element = 0; element < size; element++) {
        key = int_max(key, keys[element]);
        if (!int_is_zero(keys[element]) &&
            int_is_zero(excess_over_rank(inspection, keys[element], state->single_ranks[element])))
            keys[element] = INT_INFINITY;
    }
    pf_int *lengths = NEW(scratch, pf_int, state->row_count);
    for (size_t i = 0; i < state->row_count; i++)
        lengths[i] = int_small(rows[state->rows[i]].term_count);
    const uint32_t *longest_first = order_by_key(scratch, lengths, state->row_count);
    for (size_t i = 0; i < state->row_count; i++) {
        key = int_add(scratch, key, INT_ONE);
        promote_saturated(block, inspection, &rows[state->rows[longest_first[i]]], key, keys);
    }
    return order_by_key(scratch, keys, size);
}

static void search_sets(struct block *block, struct inspection *inspection)
{
    size_t first_row = block->program->row_count;
    uint32_t *order = saturated_first(block, inspection);
    size_t used = 0;
    while (used < block->function->size && !int_is_zero(inspection->flow[order[used]]))
        used++;
    size_t length = find_violated_prefix(block->function, inspection, order, used);
    if (length == 0)
        return;
    if (block->method == &flats_method)
        add_violated_flats(block, inspection, order);
    if (block->program->row_count == first_row)
        add_prefix(block, inspection->scratch, order, length);
    remember_rows_from(block, first_row);
}

const struct method rank_method = {"rank", open_rank, separate_by_prefix, search_sets};
const struct method flats_method = {"rank", open_rank, separate_by_flats, search_sets};
