/* Functions that a user's program supplies (§12): a rank function, a δ oracle or a feasibility
 * test. The last two define ρ(X) as the most flow that they allow on X. */
#include "model/kind.h"

/* A rank function on at most this many arcs is checked against the axioms for every set. */
enum { LARGEST_FULLY_CHECKED = 10 };

void fail_callback(struct pool *pool, const struct function *function, const char *cause)
{
    fail(pool, STATUS_CALLBACK, "the %s at the %s of arc %u: %s", kind_name(function->kind),
         function->side == SIDE_OUT ? "tail" : "head", function->arcs[0] + 1, cause);
}

static void check_result(struct pool *pool, const struct function *function, int result)
{
    if (result != 0)
        fail_callback(pool, function, pool_format(pool, "it failed with code %d", result));
}

static pf_int checked_amount(struct pool *pool, const struct function *function, int64_t amount)
{
    if (amount < 0)
        fail_callback(pool, function, "it gave a negative number");
    return int_from_int64(pool, amount);
}

static const int64_t *users_flow(struct pool *scratch, const struct function *function,
                                 const pf_int *flow)
{
    int64_t *listed = NEW(scratch, int64_t, function->size);
    for (uint32_t e = 0; e < function->size; e++)
        if (!int_to_int64(flow[e], &listed[function->shape.callback->position[e]]))
            fail_callback(scratch, function, "it allows a flow past 2^63, or any flow at all");
    return listed;
}

pf_int callback_delta(struct pool *scratch, const struct function *function, const pf_int *flow,
                      uint32_t element)
{
    const struct callback_shape *shape = function->shape.callback;
    int64_t delta = -1;
    check_result(scratch, function,
                 shape->callback.delta(shape->callback.user, users_flow(scratch, function, flow),
                                       function->size, shape->position[element], &delta));
    return checked_amount(scratch, function, delta);
}

bool callback_feasible(struct pool *scratch, const struct function *function, const pf_int *flow)
{
    const struct callback *callback = &function->shape.callback->callback;
    bool feasible = false;
    check_result(scratch, function,
                 callback->feasible(callback->user, users_flow(scratch, function, flow),
                                    function->size, &feasible));
    return feasible;
}

static pf_int ask_rank(struct pool *scratch, const struct function *function, const size_t *listed,
                       size_t count)
{
    const struct callback *callback = &function->shape.callback->callback;
    int64_t rank = -1;
    check_result(scratch, function, callback->rank(callback->user, listed, count, &rank));
    return int_mul(scratch, checked_amount(scratch, function, rank), function->values[0]);
}

static const size_t *users_elements(struct pool *scratch, const struct function *function,
                                    const uint32_t *elements, size_t count)
{
    size_t *listed = NEW(scratch, size_t, count);
    for (size_t i = 0; i < count; i++)
        listed[i] = function->shape.callback->position[elements[i]];
    return listed;
}

static pf_int rank_by_asking(struct pool *scratch, const struct function *function,
                             const uint32_t *elements, size_t count)
{
    return ask_rank(scratch, function, users_elements(scratch, function, elements, count), count);
}

static void prefix_ranks_by_asking(struct pool *scratch, const struct function *function,
                                   const uint32_t *elements, size_t count, pf_int *ranks)
{
    const size_t *listed = users_elements(scratch, function, elements, count);
    for (size_t i = 0; i < count; i++) {
        ranks[i] = ask_rank(scratch, function, listed, i + 1);
        if (i > 0 && int_less(ranks[i], ranks[i - 1]))
            fail_callback(scratch, function,
                          pool_format(scratch, "not monotone: the rank falls when arc %u joins %s",
                                      function->arcs[elements[i]] + 1,
                                      function_set_text(scratch, function, elements, i)));
    }
}

static void prefix_ranks_by_delta(struct pool *scratch, const struct function *function,
                                  const uint32_t *elements, size_t count, pf_int *ranks)
{
    pf_int *flow = NEW(scratch, pf_int, function->size);
    pf_int rank = INT_ZERO;
    for (size_t i = 0; i < count; i++) {
        flow[elements[i]] = callback_delta(scratch, function, flow, elements[i]);
        ranks[i] = rank = int_add(scratch, rank, flow[elements[i]]);
    }
}

/* Finds each element's most flow bit by bit, from its highest. */
static void prefix_ranks_by_testing(struct pool *scratch, const struct function *function,
                                    const uint32_t *elements, size_t count, pf_int *ranks)
{
    struct pool *calls = pool_child(scratch);
    pf_int *flow = NEW(scratch, pf_int, function->size);
    pf_int rank = INT_ZERO;
    for (size_t i = 0; i < count; i++) {
        pf_int *own = &flow[elements[i]];
        pf_int bit = INT_ONE, most = INT_ZERO;
        for (*own = bit; callback_feasible(calls, function, flow); *own = bit) {
            most = bit;
            bit = int_add(scratch, bit, bit);
        }
        for (bit = int_divide(scratch, bit, int_small(4), NULL); !int_is_zero(bit);
             bit = int_divide(scratch, bit, int_small(2), NULL)) {
            *own = int_add(scratch, most, bit);
            most = callback_feasible(calls, function, flow) ? *own : most;
        }
        *own = most;
        ranks[i] = rank = int_add(scratch, rank, most);
        pool_clear(calls);
    }
}

static void build(struct function_builder *builder)
{
    INVARIANT(builder->pool, builder->header->callback != NULL);
    struct callback_shape *shape = NEW(builder->pool, struct callback_shape, 1);
    uint32_t *position = NEW(builder->pool, uint32_t, builder->function->size);
    for (uint32_t i = 0; i < builder->header->line_count; i++)
        position[builder_element(builder, builder->lines[i].arc)] = i;
    *shape = (struct callback_shape){*builder->header->callback, position};
    builder->function->shape.callback = shape;
    builder_set_scale(builder, 0);
}

static void build_and_check_ranks(struct function_builder *builder)
{
    build(builder);
    struct pool *scratch = builder->scratch;
    const struct function *function = builder->function;
    if (function->size > LARGEST_FULLY_CHECKED)
        return;
    pf_int *ranks = NEW(scratch, pf_int, 1U << function->size);
    uint32_t elements[LARGEST_FULLY_CHECKED], blamed;
    for (uint32_t set = 1; set < 1U << function->size; set++)
        ranks[set] = rank_by_asking(scratch, function, elements, bit_set_elements(set, elements));
    const char *fault = find_monotonicity_fault(scratch, function, ranks, INT_ONE, &blamed);
    if (!fault)
        fault = find_submodularity_fault(scratch, function, ranks, INT_ONE, &blamed);
    if (fault)
        fail_callback(scratch, function, fault);
}

const struct kind_definition rank_callback_kind = {
    .name = "rank callback",
    .header = "",
    .body = BODY_ELEMENT,
    .build = build_and_check_ranks,
    .prefix_ranks = prefix_ranks_by_asking,
    .rank = rank_by_asking,
};

const struct kind_definition delta_callback_kind = {
    .name = "delta callback",
    .header = "",
    .body = BODY_ELEMENT,
    .has_whole_flows = true,
    .build = build,
    .prefix_ranks = prefix_ranks_by_delta,
};

const struct kind_definition feasible_callback_kind = {
    .name = "feasibility callback",
    .header = "",
    .body = BODY_ELEMENT,
    .has_whole_flows = true,
    .build = build,
    .prefix_ranks = prefix_ranks_by_testing,
};
