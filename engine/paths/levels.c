/* Steps 1 to 4 without backtracing: only the levels, which do not depend on the order of scanning.
 * An arc that could get either label at one level is on no shortest path with either. */
#include "engine/paths/phased.h"

#include <string.h>

enum { MOST_WAITING = 128 };

struct labelling {
    struct phased *phased;
    const struct ports *ports;
    uint32_t *node_level;
    uint64_t listing_round; /* for the large functions */
    uint32_t level;         /* being given out */
    size_t node_count, arc_count;
    /* Partners at large nodes, as places in the ports of their functions' elements. Those places
     * and the ports lie far apart, so they are fetched together. */
    const uint32_t *waiting[MOST_WAITING];
    size_t waiting_count;
};

static inline void reach_node(struct labelling *labelling, uint32_t node, uint32_t level)
{
    struct phased *phased = labelling->phased;
    if (labelling->node_level[node] != NONE)
        return;
    labelling->node_level[node] = level;
    phased->next_dart[node] = labelling->ports->first[node];
    phased->node_queue[labelling->node_count++] = node;
}

static inline bool can_be_labelled(const struct labelling *labelling, uint32_t position)
{
    return labelling->ports->at[position].can_leave &&
           labelling->ports->at[position].label <= labelling->ports->label_base;
}

/* To the step that leaves by this port. */
static inline void apply_label(struct labelling *labelling, uint32_t position)
{
    struct dart dart = labelling->ports->darts[position];
    struct port *port = &labelling->ports->at[position];
    uint32_t label = label_of(dart.step, labelling->level);
    port->label = labelling->ports->at[port->twin].label = labelling->ports->label_base + label;
    port->pointer = 0;
    labelling->phased->arc_queue[labelling->arc_count++] = (struct landing){dart.end, port->twin};
}

/* Step 2.3. */
static void scan_node(struct labelling *labelling, uint32_t node)
{
    const struct ports *ports = labelling->ports;
    for (uint32_t d = ports->first[node], end = ports->first[node + 1]; d < end; d++) {
        struct dart dart = ports->darts[d];
        if (!dart.is_governed) {
            if (labelling->node_level[dart.end] == NONE && has_room(ports->flow, dart.step))
                reach_node(labelling, dart.end, labelling->level);
        } else if (can_be_labelled(labelling, d) && port_leaves_freely(ports, d)) {
            apply_label(labelling, d);
        }
    }
}

static void label_waiting(struct labelling *labelling)
{
    for (size_t i = 0; i < labelling->waiting_count; i++) {
        prefetch(&labelling->ports->at[*labelling->waiting[i]]);
        prefetch(&labelling->ports->darts[*labelling->waiting[i]]);
    }
    for (size_t i = 0; i < labelling->waiting_count; i++)
        if (can_be_labelled(labelling, *labelling->waiting[i]))
            apply_label(labelling, *labelling->waiting[i]);
    labelling->waiting_count = 0;
}

static inline void label_soon(struct labelling *labelling, const uint32_t *position)
{
    if (labelling->waiting_count == MOST_WAITING)
        label_waiting(labelling);
    prefetch(position);
    labelling->waiting[labelling->waiting_count++] = position;
}

/* Steps 2.1 and 2.2, after a step that has come to a saturated port. */
static void scan_small_function(struct labelling *labelling, struct landing landing)
{
    const struct ports *ports = labelling->ports;
    const struct port *port = &ports->at[landing.port];
    if (port->knowledge != PORT_WITH_PARTNERS)
        port_ask_partners(ports, landing.node, landing.port);
    const uint32_t *port_of =
        port->is_at_small_node ? NULL : ports_of_function(ports, landing.node, landing.port);
    uint32_t first = ports->first[landing.node];
    for (uint32_t rest = port->partners; rest != 0; rest &= rest - 1) {
        uint32_t bit = (uint32_t)__builtin_ctz(rest);
        if (port_of)
            label_soon(labelling, &port_of[bit]);
        else if (can_be_labelled(labelling, first + bit))
            apply_label(labelling, first + bit);
    }
}

static void scan_large_function(struct labelling *labelling, struct landing landing)
{
    const struct ports *ports = labelling->ports;
    const struct port *port = &ports->at[landing.port];
    struct oracle_context *context = &ports->flow->context;
    bool is_head = start_side(ports->darts[landing.port].step) == SIDE_IN;
    context->listing_round = labelling->listing_round;
    size_t count = (is_head ? oracle_list_set : oracle_list_dependents)(
        ports->flow->oracles[port->function], port->large_element);
    const uint32_t *port_of = ports_of_function(ports, landing.node, landing.port);
    for (size_t i = 0; i < count; i++)
        label_soon(labelling, &port_of[context->listed[i]]);
    pool_clear(context->scratch);
}

/* Each loop fetches ahead what it will need: first a node's ports, then what those lead to. */
enum { FAR_AHEAD = 12, AHEAD = 6 };

static void prefetch_questions(const struct labelling *labelling, uint32_t node)
{
    const struct ports *ports = labelling->ports;
    uint32_t first = ports->first[node], end = ports->first[node + 1], function = NONE;
    for (uint32_t d = first; end - first <= MOST_IF_SMALL && d < end; d++)
        if (ports->at[d].knowledge == PORT_UNKNOWN && ports->at[d].function != function) {
            function = ports->at[d].function;
            port_prefetch_oracle(ports, d);
        }
}

static void scan_nodes(struct labelling *labelling, size_t first, size_t end)
{
    const uint32_t *queue = labelling->phased->node_queue;
    for (size_t i = first; i < end; i++) {
        if (i + FAR_AHEAD < end)
            ports_prefetch(labelling->ports, queue[i + FAR_AHEAD]);
        if (i + AHEAD < end && labelling->ports->at)
            prefetch_questions(labelling, queue[i + AHEAD]);
        scan_node(labelling, queue[i]);
    }
}

/* Puts a long level roughly in the order of its ports, so that the scan walks through memory one
 * way and comes to each node once. The number of a callback's calls can depend on the order. */
static void order_by_port(const struct labelling *labelling, size_t first, size_t end)
{
    enum { BUCKET_COUNT = IS_CHECKED_BUILD ? 8 : 2048 };
    const struct flow *flow = labelling->ports->flow;
    size_t count = end - first;
    if (count < BUCKET_COUNT || flow->has_callbacks)
        return;
    unsigned shift = 0;
    while (2 * (size_t)flow->network->arc_count >> shift >= BUCKET_COUNT)
        shift++;
    struct landing *level = &labelling->phased->arc_queue[first];
    struct landing *copy = memcpy(labelling->phased->spare_queue, level, count * sizeof *level);
    uint32_t next[BUCKET_COUNT + 1] = {0};
    for (size_t i = 0; i < count; i++)
        next[(copy[i].port >> shift) + 1]++;
    for (size_t bucket = 0; bucket < BUCKET_COUNT; bucket++)
        next[bucket + 1] += next[bucket];
    for (size_t i = 0; i < count; i++)
        level[next[copy[i].port >> shift]++] = copy[i];
}

/* The steps of the last level reach nodes on that level, and by exchanges steps on the next. Once
 * one has reached t, no path needs what the others reach. */
static void scan_arcs(struct labelling *labelling, size_t first, size_t end)
{
    const struct ports *ports = labelling->ports;
    const struct landing *queue = labelling->phased->arc_queue;
    const uint32_t *sink_level = &labelling->node_level[ports->flow->network->sink];
    for (size_t i = first; i < end && *sink_level == NONE; i++) {
        if (i + FAR_AHEAD < end) {
            prefetch(&ports->at[queue[i + FAR_AHEAD].port]);
            prefetch(&ports->darts[queue[i + FAR_AHEAD].port]);
            ports_prefetch(ports, queue[i + FAR_AHEAD].node);
        }
        if (i + AHEAD < end && port_may_ask(&ports->at[queue[i + AHEAD].port]))
            port_prefetch_oracle(ports, queue[i + AHEAD].port);
        struct landing landing = queue[i];
        bool is_saturated = port_is_saturated(ports, landing.port);
        if (!is_saturated || start_side(ports->darts[landing.port].step) == SIDE_OUT)
            reach_node(labelling, landing.node, labelling->level - 1);
        if (is_saturated && ports->at[landing.port].has_small_function)
            scan_small_function(labelling, landing);
        else if (is_saturated)
            scan_large_function(labelling, landing);
    }
    label_waiting(labelling);
}

uint32_t label_levels(struct phased *phased)
{
    struct search *search = &phased->search;
    const struct network *network = search->flow->network;
    struct labelling labelling = {.phased = phased,
                                  .ports = &phased->ports,
                                  .node_level = search->node_level,
                                  .listing_round = oracle_start_round(&search->flow->context)};
    memset(search->node_level, 0xff, network->node_count * sizeof *search->node_level);
    /* The last labelling may have given exchanges on one level more than its paths have. */
    ports_clear_labels(&phased->ports, label_of(backward_arc(0), phased->length + 1));
    reach_node(&labelling, network->source, 0);
    for (size_t nodes = 0, arcs = 0; nodes < labelling.node_count || arcs < labelling.arc_count;) {
        size_t arc_end = labelling.arc_count;
        labelling.level++;
        order_by_port(&labelling, arcs, arc_end);
        scan_arcs(&labelling, arcs, arc_end);
        if (search->node_level[network->sink] != NONE)
            return search->node_level[network->sink];
        size_t node_end = labelling.node_count;
        scan_nodes(&labelling, nodes, node_end);
        pool_clear(search->flow->context.scratch);
        nodes = node_end;
        arcs = arc_end;
    }
    for (size_t i = 0; i < labelling.arc_count; i++) {
        uint32_t position = phased->arc_queue[i].port;
        search->arc_label[arc_of(phased->ports.darts[position].step)] =
            port_label(&phased->ports, position);
    }
    return 0;
}
