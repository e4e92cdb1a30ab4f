/* Rows f(X) <= ρ(X), for the sets that rank values alone show to be violated. */
#include "lp/membership.h"
#include "lp/order.h"

enum { CLOSURE_SIZE = 256 }; /* above this, a rank per element is too dear for one row */

struct rank_state {
    const pf_int *single_ranks;
    size_t *rows; /* those of the program that are this block's */
    size_t row_count, row_capacity;
};

static void open_rank(struct block *block, struct pool *scratch)
{
    struct rank_state *state = NEW(block->program->pool, struct rank_state, 1);
    state->single_ranks = block_bound_arcs(block, scratch);
    block->state = state;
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
    struct rank_state *state = block->state;
    RESERVE(block->program->pool, state->rows, state->row_capacity, state->row_count + 1);
    state->rows[state->row_count++] = block->program->row_count;
    block_add_row(block, set, count, rank);
}

static void separate_by_prefix(struct block *block, struct inspection *inspection)
{
    struct pool *scratch = inspection->scratch;
    size_t size = block->function->size;
    const uint32_t *order = descending_order(scratch, inspection->flow, NULL, size);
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
    const uint32_t *longest_first = descending_order(scratch, lengths, NULL, state->row_count);
    for (size_t i = 0; i < state->row_count; i++) {
        key = int_add(scratch, key, INT_ONE);
        promote_saturated(block, inspection, &rows[state->rows[longest_first[i]]], key, keys);
    }
    return descending_order(scratch, keys, NULL, size);
}

static void search_sets(struct block *block, struct inspection *inspection)
{
    uint32_t *order = saturated_first(block, inspection);
    size_t used = 0;
    while (used < block->function->size && !int_is_zero(inspection->flow[order[used]]))
        used++;
    size_t length = find_violated_prefix(block->function, inspection, order, used);
    if (length > 0)
        add_prefix(block, inspection->scratch, order, length);
}

const struct method rank_method = {
    .name = "rank", .open = open_rank, .inspect = {separate_by_prefix, search_sets}};
