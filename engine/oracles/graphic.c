/* Graphic functions under any flow. A question costs some searches in the graph.
 *
 * With scale c, a flow is feasible when the edges within each vertex set W carry at most
 * c·(|W| - 1) (Edmonds's description of the forest polytope). Give each vertex the capacity c, and
 * assign each edge's flow to its ends. By Hall's theorem the most that an edge could then take on
 * is the least c·|W| - f(W) over the W that hold both its ends, which is its slack plus c. */
#include "engine/oracles/assignment.h"
#include "engine/oracles/memo.h"
#include "engine/oracles/oracles.h"

struct graphic {
    struct memo memo;
    struct assignment assignment;
};

static bool is_loop(const struct oracle *oracle, uint32_t element)
{
    const uint32_t *ends = &oracle->function->shape.graphic->ends[2 * (size_t)element];
    return ends[0] == ends[1];
}

static void change(struct oracle *oracle, uint32_t element, pf_int amount)
{
    memo_change(oracle, element, amount);
    assignment_change(&((struct graphic *)oracle)->assignment, oracle, element, amount);
}

static pf_int slack(struct oracle *oracle, uint32_t element, uint32_t excluded, pf_int limit)
{
    if (is_loop(oracle, element))
        return INT_ZERO;
    struct pool *scratch = oracle->context->scratch;
    pf_int scale = oracle->function->values[0];
    limit = int_min(limit, int_sub(scratch, scale, oracle_flow(oracle, element)));
    pf_int headroom = assignment_headroom(&((struct graphic *)oracle)->assignment, oracle, element,
                                          excluded, int_add(scratch, scale, limit));
    return int_sub(scratch, headroom, scale);
}

/* With c more on it, the edge has no headroom just if it is saturated, and the edges that it could
 * displace then fill the least such W. */
static bool find_set(struct oracle *oracle, uint32_t element, uint64_t *set)
{
    if (is_loop(oracle, element))
        return true;
    struct assignment *assignment = &((struct graphic *)oracle)->assignment;
    pf_int pushed = assignment_push(assignment, element, oracle->function->values[0]);
    bool is_saturated = assignment_find_room(assignment, element) == NONE;
    for (size_t i = 0; is_saturated && i < assignment->search.count; i++)
        bit_insert(set, assignment->search.queue[i]);
    assignment_pull(assignment, element, pushed);
    return is_saturated;
}

static const struct oracle_kind graphic_kind = MEMO_KIND(change, slack);

static struct oracle *general_oracle(struct oracle_context *context,
                                     const struct function *function)
{
    const struct graphic_shape *shape = function->shape.graphic;
    struct graphic *state =
        memo_allocate(context, function, &graphic_kind, sizeof *state, find_set);
    uint32_t *start = NEW(context->pool, uint32_t, (size_t)function->size + 1);
    for (uint32_t e = 0; e <= function->size; e++)
        start[e] = 2 * e;
    assignment_init(&state->assignment, context, (struct lists){start, shape->ends}, function->size,
                    shape->vertex_count);
    for (uint32_t vertex = 0; vertex < shape->vertex_count; vertex++)
        assignment_set_room(&state->assignment, vertex, function->values[0]);
    return &state->memo.oracle;
}

struct oracle *graphic_oracle(struct oracle_context *context, const struct function *function)
{
    return matroid_oracle(context, function, forest_oracle, general_oracle);
}
