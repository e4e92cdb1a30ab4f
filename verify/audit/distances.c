/* σ and τ of §11 by their definition: distances in the graph of all admissible pairs. Unlike the
 * labelling of §5, this reaches an arc in both directions and does not stop at t. */
#include "verify/audit/state.h"

enum direction { FROM_SOURCE, FROM_SINK };

static uint32_t *distances(struct pool *pool, const struct flow_state *state,
                           enum direction direction)
{
    const struct step_graph *graph = state->graph;
    bool onward = direction == FROM_SOURCE;
    struct lists neighbours = onward ? graph->leaving : graph->arriving;
    uint32_t *distance = NEW(pool, uint32_t, graph->step_count);
    signed_arc *queue = NEW(pool, signed_arc, graph->step_count);
    for (signed_arc step = 0; step < graph->step_count; step++)
        distance[step] = NONE;
    size_t count = 0;
    queue[count++] = onward ? graph->first : graph->last;
    distance[queue[0]] = 0;
    for (size_t next = 0; next < count; next++) {
        signed_arc step = queue[next];
        uint32_t node = onward ? graph->to[step] : graph->from[step];
        if (node == NONE)
            continue;
        for (uint32_t i = neighbours.start[node]; i < neighbours.start[node + 1]; i++) {
            signed_arc other = neighbours.items[i];
            if (distance[other] == NONE && pair_kind(state, onward ? step : other,
                                                     onward ? other : step) != PAIR_INADMISSIBLE) {
                distance[other] = distance[step] + 1;
                queue[count++] = other;
            }
        }
    }
    return distance;
}

/* Paths are compared from their last arcs back, so the least one takes the least arc each time. */
static signed_arc least_predecessor(const struct flow_state *state, signed_arc step)
{
    const struct step_graph *graph = state->graph;
    uint32_t node = graph->from[step];
    signed_arc least = NONE;
    for (uint32_t i = graph->arriving.start[node]; i < graph->arriving.start[node + 1]; i++) {
        signed_arc other = graph->arriving.items[i];
        if (state->sigma[other] == state->sigma[step] - 1 &&
            (least == NONE || graph->index[other] < graph->index[least]) &&
            pair_kind(state, other, step) != PAIR_INADMISSIBLE)
            least = other;
    }
    return least;
}

void measure_distances(struct pool *pool, struct flow_state *state)
{
    const struct step_graph *graph = state->graph;
    state->sigma = distances(pool, state, FROM_SOURCE);
    state->tau = distances(pool, state, FROM_SINK);
    state->previous = NEW(pool, signed_arc, graph->step_count);
    for (signed_arc step = 0; step < graph->step_count; step++) {
        bool has_one = step != graph->first && state->sigma[step] != NONE;
        state->previous[step] = has_one ? least_predecessor(state, step) : NONE;
    }
}
