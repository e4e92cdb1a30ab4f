/* Steps 1 to 4 without backtracing: only the levels, which do not depend on the order of scanning.
 * An arc that could get either label at one level is on no shortest path with either. */
#include "engine/phased/phased.h"

#include <string.h>

struct labelling {
    struct phased *phased;
    struct flow *flow;
    uint32_t level; /* being given out */
    size_t node_count, exchange_count;
};

static void reach_node(struct labelling *labelling, uint32_t node)
{
    struct phased *phased = labelling->phased;
    if (phased->search.node_level[node] != NONE)
        return;
    phased->search.node_level[node] = labelling->level;
    phased->next_dart[node] = phased->first_dart[node];
    phased->node_queue[labelling->node_count++] = node;
}

static void apply_label(struct labelling *labelling, signed_arc step, uint32_t end)
{
    uint32_t arc = arc_of(step);
    labelling->phased->search.arc_label[arc] = label_of(step, labelling->level);
    bool is_saturated =
        function_saturates(labelling->flow, arc, is_backward(step) ? SIDE_OUT : SIDE_IN);
    if (is_saturated)
        labelling->phased->exchange_queue[labelling->exchange_count++] = step;
    if (is_backward(step) || !is_saturated)
        reach_node(labelling, end);
}

/* Step 2.3. */
static void scan_node(struct labelling *labelling, uint32_t node)
{
    const struct phased *phased = labelling->phased;
    const struct dart *end = &phased->darts[phased->first_dart[node + 1]];
    for (const struct dart *dart = &phased->darts[phased->first_dart[node]]; dart < end; dart++) {
        if (!dart->is_governed) {
            if (phased->search.node_level[dart->end] == NONE &&
                has_room(labelling->flow, dart->step))
                reach_node(labelling, dart->end);
        } else if (phased->search.arc_label[arc_of(dart->step)] == 0 &&
                   leaves_freely(labelling->flow, dart->step)) {
            apply_label(labelling, dart->step, dart->end);
        }
    }
}

/* Steps 2.1 and 2.2. */
static void scan_exchanges(struct labelling *labelling, signed_arc step)
{
    struct flow *flow = labelling->flow;
    enum side side = is_backward(step) ? SIDE_OUT : SIDE_IN;
    struct oracle *oracle = oracle_at(flow, arc_of(step), side);
    uint32_t element = element_at(flow, arc_of(step), side);
    size_t count = side == SIDE_IN ? oracle_list_set(oracle, element)
                                   : oracle_list_dependents(oracle, element);
    for (size_t i = 0; i < count; i++) {
        uint32_t arc = oracle->function->arcs[flow->context.listed[i]];
        signed_arc next = side == SIDE_IN ? backward_arc(arc) : forward_arc(arc);
        if (labelling->phased->search.arc_label[arc] == 0 && has_room(flow, next))
            apply_label(labelling, next, step_end(flow, next));
    }
    pool_clear(flow->context.scratch);
}

uint32_t label_levels(struct phased *phased)
{
    struct search *search = &phased->search;
    const struct network *network = search->flow->network;
    struct labelling labelling = {.phased = phased, .flow = search->flow};
    memset(search->node_level, 0xff, network->node_count * sizeof *search->node_level);
    if (network->function_count > 0)
        memset(search->arc_label, 0, network->arc_count * sizeof *search->arc_label);
    oracle_start_sweep(&search->flow->context);
    reach_node(&labelling, network->source);
    for (size_t nodes = 0, exchanges = 0; search->node_level[network->sink] == NONE;) {
        size_t node_end = labelling.node_count, exchange_end = labelling.exchange_count;
        if (nodes == node_end && exchanges == exchange_end)
            return 0;
        labelling.level++;
        for (; nodes < node_end; nodes++)
            scan_node(&labelling, phased->node_queue[nodes]);
        for (; exchanges < exchange_end; exchanges++)
            scan_exchanges(&labelling, phased->exchange_queue[exchanges]);
    }
    return labelling.level;
}
