/* Column generation for large matroids, where added rows lead through ever more fractional
 * vertices. An order of the elements gives a flag of flats F(0), F(1), ... (see level_finder), and
 * any choice of one edge or vector per level is independent. So a flow fits if it is a sum of
 * parts, one per flag, where a part carries at most its share on each level, and the shares add up
 * to at most the scale. A flag's choices include its order's greedy vertex, so once that vertex
 * cannot pay at the current prices, no part of the polymatroid can.
 *
 * The value is reached long before such prices turn up. So the rows of saturated flats are added
 * too, though they are implied, and the row of the shares leaves its price to them if it can. */
#include "lp/kinds/kinds.h"
#include "lp/order.h"

struct flags_state {
    size_t first_row; /* a row per element, flow <= its parts; then one for the shares */
    uint64_t *flats;  /* hashes of those with a row; a collision only loses an implied row */
    size_t flat_count, flat_capacity;
};

static void add_flag(struct block *block, struct pool *scratch, const uint32_t *order,
                     struct lists levels)
{
    const struct function *function = block->function;
    const struct flags_state *state = block->state;
    struct program *program = block->program;
    uint32_t share = program_add_column(program, INT_INFINITY);
    program_reopen_row(program, state->first_row + function->size);
    program_plus(program, share);
    for (uint32_t i = 0; i < function->size; i++) {
        program_reopen_row(program, state->first_row + order[i]);
        for (uint32_t k = levels.start[i]; k < levels.start[i + 1]; k++)
            program_minus(program, program_add_column(program, INT_INFINITY));
    }
    size_t count = levels.start[function->size];
    struct lists parts = lists_by_key(scratch, levels.items, count, count);
    for (size_t level = 0; level < count && parts.start[level] < count; level++) {
        program_add_row(program, INT_ZERO);
        program_minus(program, share);
        for (uint32_t k = parts.start[level]; k < parts.start[level + 1]; k++)
            program_plus(program, share + 1 + parts.items[k]);
    }
}

static void open_flags(struct block *block, struct pool *scratch)
{
    const struct function *function = block->function;
    struct program *program = block->program;
    (void)block_bound_arcs(block, scratch);
    block_add_total(block, scratch);
    struct flags_state *state = NEW(program->pool, struct flags_state, 1);
    state->first_row = program->row_count;
    block->state = state;
    for (uint32_t element = 0; element < function->size; element++)
        block_add_row(block, &element, 1, INT_ZERO);
    program_add_row(program, function->values[0]);
    program->rows[program->open_row].shuns_price = true;
    const uint32_t *order = indices_up_to(scratch, function->size);
    add_flag(block, scratch, order, forms_of(function)->levels(scratch, function, order));
}

/* The order of the prices, with its greedy vertex and its flag. */
struct pricing {
    const pf_int *prices; /* per element, and then that of the shares */
    const uint32_t *order;
    pf_int *ranks; /* per prefix */
    struct lists levels;
};

static bool is_new_flat(struct block *block, uint32_t *flat, size_t count)
{
    struct flags_state *state = block->state;
    indices_sort(flat, count);
    uint64_t hash = count;
    for (size_t i = 0; i < count; i++)
        hash = hash * UINT64_C(0x9e3779b97f4a7c15) + flat[i];
    for (size_t i = 0; i < state->flat_count; i++)
        if (state->flats[i] == hash)
            return false;
    RESERVE(block->program->pool, state->flats, state->flat_capacity, state->flat_count + 1);
    state->flats[state->flat_count++] = hash;
    return true;
}

/* The flat spanned by the order up to position `last`. */
static void add_flat_if_saturated(struct block *block, const struct inspection *inspection,
                                  const struct pricing *pricing, size_t last)
{
    struct pool *scratch = inspection->scratch;
    const struct function *function = block->function;
    struct lists levels = pricing->levels;
    uint32_t *flat = NEW(scratch, uint32_t, function->size);
    size_t count = 0;
    uint32_t level_count = 0;
    pf_int flow = INT_ZERO;
    for (size_t i = 0; i < function->size; i++) {
        uint32_t needed = level_count;
        for (uint32_t k = levels.start[i]; k < levels.start[i + 1]; k++)
            if (levels.items[k] >= needed)
                needed = levels.items[k] + 1;
        if (i > last && needed > level_count)
            continue;
        level_count = needed;
        flat[count++] = pricing->order[i];
        flow = int_add(scratch, flow, inspection->flow[pricing->order[i]]);
    }
    if (int_is_zero(excess_over_rank(inspection, flow, pricing->ranks[last])) &&
        is_new_flat(block, flat, count))
        block_add_row(block, flat, count, function_rank(scratch, function, flat, count));
}

static bool vertex_pays(struct pool *pool, const struct function *function,
                        const struct pricing *pricing)
{
    pf_int worth = INT_ZERO;
    for (size_t i = 0; i < function->size; i++) {
        pf_int increment =
            int_sub(pool, pricing->ranks[i], i > 0 ? pricing->ranks[i - 1] : INT_ZERO);
        worth = int_add(pool, worth, int_mul(pool, increment, pricing->prices[pricing->order[i]]));
    }
    return int_less(int_mul(pool, function->values[0], pricing->prices[function->size]), worth);
}

static void add_best_flag(struct block *block, struct inspection *inspection)
{
    const struct function *function = block->function;
    const struct flags_state *state = block->state;
    struct pool *scratch = inspection->scratch;
    const pf_int *prices = inspection->prices.values + state->first_row;
    const uint32_t *order = descending_order(scratch, prices, inspection->flow, function->size);
    struct pricing pricing = {
        .prices = prices, .order = order, .ranks = NEW(scratch, pf_int, function->size)};
    function_prefix_ranks(scratch, function, order, function->size, pricing.ranks);
    if (!vertex_pays(scratch, function, &pricing))
        return;
    pricing.levels = forms_of(function)->levels(scratch, function, order);
    add_flag(block, scratch, order, pricing.levels);
    for (size_t i = 0; i + 1 < function->size; i++)
        if (!int_equal(prices[order[i]], prices[order[i + 1]]))
            add_flat_if_saturated(block, inspection, &pricing, i);
}

const struct method flags_method = {
    .name = "flags", .open = open_flags, .inspect[PASS_PRICE] = add_best_flag};
