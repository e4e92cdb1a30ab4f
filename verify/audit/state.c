#include "verify/audit/state.h"

#include <string.h>

/* All amounts are integers, so 1 more on an element violates just the saturated sets that hold it
 * (§12). */
static void find_minimal_sets(struct pool *scratch, const struct flow_state *state,
                              const struct function *function, struct minimal_sets sets)
{
    const struct network *network = state->graph->network;
    for (uint32_t element = 0; element < function->size; element++) {
        pool_clear(scratch);
        pf_int *load = function_load(scratch, function, state->flow);
        load[element] = int_add(scratch, load[element], INT_ONE);
        struct separation result = separate(scratch, function, load);
        if (result.verdict == VERDICT_PASS)
            continue;
        if (result.verdict == VERDICT_FAIL && !result.is_least)
            result = separation_narrowed(scratch, function, load, result);
        if (result.verdict == VERDICT_UNDECIDED)
            fail(scratch, STATUS_UNDECIDED, "%s",
                 separation_text(scratch, network, function, load, result));
        for (size_t i = 0; i < result.witness.count; i++)
            bit_insert(minimal_set(sets, element), result.witness.elements[i]);
    }
}

static bool has_same_load(const struct function *function, const pf_int *a, const pf_int *b)
{
    for (uint32_t element = 0; element < function->size; element++)
        if (!int_equal(a[function->arcs[element]], b[function->arcs[element]]))
            return false;
    return true;
}

bool in_minimal_set(const struct flow_state *state, enum side side, uint32_t arc, uint32_t member)
{
    const struct arc *arcs = state->graph->network->arcs;
    if (side == SIDE_OUT && int_equal(state->flow[arc], arcs[arc].capacity))
        return member == arc;
    struct membership own = arcs[arc].at[side], other = arcs[member].at[side];
    return own.function != NONE && own.function == other.function &&
           bit_test(minimal_set(state->sets[own.function], own.element), other.element);
}

static void mark_unsaturated_ends(struct pool *pool, struct flow_state *state)
{
    const struct step_graph *graph = state->graph;
    state->opens = NEW(pool, bool, graph->step_count);
    state->closes = NEW(pool, bool, graph->step_count);
    state->opens[graph->first] = state->closes[graph->last] = true;
    for (uint32_t arc = 0; arc < graph->network->arc_count; arc++) {
        state->opens[forward_arc(arc)] = !in_minimal_set(state, SIDE_IN, arc, arc);
        state->closes[forward_arc(arc)] = !in_minimal_set(state, SIDE_OUT, arc, arc);
        state->opens[backward_arc(arc)] = !int_is_zero(state->flow[arc]);
        state->closes[backward_arc(arc)] = !int_is_zero(state->flow[arc]);
    }
}

struct flow_state *flow_state_create(struct pool *pool, const struct step_graph *graph,
                                     pf_int *flow, const struct flow_state *earlier)
{
    const struct network *network = graph->network;
    struct flow_state *state = NEW(pool, struct flow_state, 1);
    state->graph = graph;
    state->flow = flow;
    state->sets = NEW(pool, struct minimal_sets, network->function_count);
    state->is_fresh = NEW(pool, bool, network->function_count);
    struct pool *scratch = pool_child(pool);
    for (uint32_t i = 0; i < network->function_count; i++) {
        const struct function *function = &network->functions[i];
        size_t row_words = bit_words(function->size), words = row_words * function->size;
        state->sets[i] = (struct minimal_sets){NEW(pool, uint64_t, words), row_words};
        if (earlier && has_same_load(function, flow, earlier->flow)) {
            memcpy(state->sets[i].bits, earlier->sets[i].bits, words * sizeof(uint64_t));
        } else {
            find_minimal_sets(scratch, state, function, state->sets[i]);
            state->is_fresh[i] = true;
        }
    }
    pool_destroy(scratch);
    mark_unsaturated_ends(pool, state);
    measure_distances(pool, state);
    return state;
}

enum pair_kind pair_kind(const struct flow_state *state, signed_arc a, signed_arc b)
{
    if (state->opens[a] && state->closes[b])
        return PAIR_UNSATURATED;
    if (a == state->graph->first || b == state->graph->last || is_backward(a) == is_backward(b))
        return PAIR_INADMISSIBLE;
    if (arc_of(a) == arc_of(b))
        return PAIR_SAME_ARC;
    if (is_backward(b))
        return in_minimal_set(state, SIDE_IN, arc_of(a), arc_of(b)) ? PAIR_HEAD : PAIR_INADMISSIBLE;
    return in_minimal_set(state, SIDE_OUT, arc_of(b), arc_of(a)) ? PAIR_TAIL : PAIR_INADMISSIBLE;
}
