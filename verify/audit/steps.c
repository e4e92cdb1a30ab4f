#include "verify/audit/state.h"

const struct step_graph *step_graph_create(struct pool *pool, const struct network *network,
                                           enum rule rule, uint64_t seed)
{
    uint32_t first = 2 * network->arc_count, last = first + 1, count = first + 2;
    const uint32_t *order = rule_arc_order(pool, rule, seed, network->arc_count);
    uint32_t *index = NEW(pool, uint32_t, count);
    uint32_t *from = NEW(pool, uint32_t, count);
    uint32_t *to = NEW(pool, uint32_t, count);
    for (uint32_t i = 0; i < network->arc_count; i++) {
        signed_arc forward = forward_arc(order[i]), backward = backward_arc(order[i]);
        index[forward] = index[backward] = i;
        from[forward] = to[backward] = network->arcs[order[i]].tail;
        to[forward] = from[backward] = network->arcs[order[i]].head;
    }
    from[first] = to[last] = NONE;
    to[first] = network->source;
    from[last] = network->sink;
    struct step_graph graph = {.network = network,
                               .step_count = count,
                               .first = first,
                               .last = last,
                               .index = index,
                               .from = from,
                               .to = to};
    graph.leaving = lists_by_key(pool, from, count, network->node_count);
    graph.arriving = lists_by_key(pool, to, count, network->node_count);
    return pool_copy(pool, &graph, 1, sizeof graph);
}

const char *step_text(struct pool *pool, const struct step_graph *graph, signed_arc step)
{
    if (step >= graph->first)
        return step == graph->first ? "*" : "**";
    return pool_format(pool, "%c%u", is_backward(step) ? '-' : '+', arc_of(step) + 1);
}

const char *pair_text(struct pool *pool, const struct step_graph *graph, signed_arc a, signed_arc b)
{
    return pool_format(pool, "(%s, %s) at node %u", step_text(pool, graph, a),
                       step_text(pool, graph, b), network_node_label(graph->network, graph->to[a]));
}
