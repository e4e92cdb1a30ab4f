/* The depth-first search, backwards from t. */
#include "engine/paths/phased.h"

/* A predecessor is known by the position of the port at which it ends, or is NONE. A node's ports
 * are in the order of their arcs' indices. */

static inline bool arrives_on_level(const struct phased *phased, uint32_t position, uint32_t level)
{
    signed_arc step = phased->ports.darts[position].step ^ 1;
    return phased->ports.at[position].can_arrive &&
           phased->ports.at[position].label == phased->ports.label_base + label_of(step, level);
}

/* The least step that now arrives freely at a node, on the node's level. If there is none, the node
 * is a dead end. */
static inline uint32_t free_predecessor(struct phased *phased, uint32_t node)
{
    const struct search *search = &phased->search;
    const struct ports *ports = &phased->ports;
    uint32_t level = search->node_level[node];
    for (uint32_t d = phased->next_dart[node]; d < ports->first[node + 1]; d++) {
        struct dart dart = ports->darts[d];
        signed_arc step = dart.step ^ 1;
        if (dart.is_governed
                ? arrives_on_level(phased, d, level) &&
                      (is_backward(step) || !port_is_saturated(ports, d))
                : search->node_level[dart.end] == level - 1 && has_room(search->flow, step)) {
            phased->next_dart[node] = d;
            return d;
        }
    }
    search->node_level[node] = NONE;
    return NONE;
}

/* For two ports of a small function, of which the second is saturated. */
static bool is_saturated_pair(const struct ports *ports, struct row row, uint32_t arriving,
                              uint32_t leaving)
{
    const struct port *before = &ports->at[arriving], *after = &ports->at[leaving];
    if (before->knowledge == PORT_WITH_PARTNERS)
        return (before->partners >> row_place(row, leaving) & 1) != 0;
    struct oracle *oracle = ports->flow->oracles[after->function];
    if (start_side(ports->darts[leaving].step) == SIDE_OUT)
        return oracle_in_set(oracle, after->element, before->element);
    return port_is_saturated(ports, arriving) &&
           oracle_in_set(oracle, before->element, after->element);
}

/* partner_in_large_function(), for a small one. */
static uint32_t partner_in_small_function(const struct phased *phased, struct landing start,
                                          uint32_t level, uint32_t limit)
{
    const struct ports *ports = &phased->ports;
    struct port *port = &ports->at[start.port];
    struct row row = row_at(ports, start.node, start.port);
    uint32_t place = port->pointer, partner = NONE;
    for (uint32_t d; place < row.count && (d = row_position(row, place)) < limit; place++)
        if (ports->at[d].function == port->function && arrives_on_level(phased, d, level - 1) &&
            is_saturated_pair(ports, row, d, start.port)) {
            partner = d;
            break;
        }
    port->pointer = (uint8_t)place;
    return partner;
}

/* The least step that can come before a governed one, which starts there at `level` > 1. */
static uint32_t governed_predecessor(struct phased *phased, struct landing start, uint32_t level)
{
    const struct ports *ports = &phased->ports;
    if (!ports->at[start.port].can_leave)
        return NONE;
    bool is_saturated = port_is_saturated(ports, start.port);
    uint32_t least = NONE;
    if (phased->search.node_level[start.node] == level - 1 &&
        (is_backward(ports->darts[start.port].step) || !is_saturated))
        least = free_predecessor(phased, start.node);
    if (!is_saturated)
        return least;
    uint32_t partner = ports->at[start.port].has_small_function
                           ? partner_in_small_function(phased, start, level, least)
                           : partner_in_large_function(phased, start, level, least);
    return partner == NONE ? least : partner;
}

static bool is_plain_step(const struct phased *phased, uint32_t at)
{
    return !phased->ports.darts[phased->path_ports[at]].is_governed;
}

/* Where a governed step of the path starts. */
static struct landing start_of(const struct phased *phased, uint32_t at)
{
    return (struct landing){phased->path_nodes[at], phased->ports.at[phased->path_ports[at]].twin};
}

/* Invariant 3. The port where the step starts keeps its label, which is still a lower bound. */
static void remove_label(const struct phased *phased, uint32_t at)
{
    phased->ports.at[phased->path_ports[at]].label = phased->ports.label_base + DEAD_END;
}

static bool is_beyond_cache(const struct flow *flow)
{
    enum { MOST_ARCS_IN_CACHE = 4096 };
    return IS_CHECKED_BUILD || flow->network->arc_count > MOST_ARCS_IN_CACHE;
}

/* After choosing a governed step, the search has to wait for the node that it comes from. Meanwhile
 * it can fetch what an augmentation would need, and the node that it would try in place of that
 * one. */
static inline void prefetch_step(const struct phased *phased, uint32_t at)
{
    enum { MOST_SIBLINGS = 4 };
    const struct ports *ports = &phased->ports;
    uint32_t node = phased->path_nodes[at], position = phased->path_ports[at];
    const struct port *port = &ports->at[position];
    ports_prefetch_around(ports, port->twin);
    prefetch(&phased->search.node_level[node]);
    prefetch(&phased->next_dart[node]);
    prefetch(&ports->flow->network->arcs[arc_of(phased->path[at])]);
    prefetch(&ports->flow->room[phased->path[at]]);
    prefetch(&ports->flow->governed[arc_of(phased->path[at])]);
    if (port->function != NONE)
        prefetch(&ports->flow->oracles[port->function]);
    uint32_t end = ports->first[phased->path_nodes[at + 1] + 1];
    for (uint32_t d = position + 1; d < end && d <= position + MOST_SIBLINGS; d++)
        if (ports->at[d].label == port->label) {
            ports_prefetch_around(ports, ports->at[d].twin);
            break;
        }
    ports_prefetch(ports, node);
}

/* Extends the last `kept` steps of the path to s. False when the phase has no path left. */
static bool complete_path(struct phased *phased, uint32_t kept)
{
    const struct flow *flow = phased->search.flow;
    signed_arc *path = phased->path;
    uint32_t *nodes = phased->path_nodes;
    /* path[at] and all after it are chosen. */
    for (uint32_t at = phased->length - kept;;) {
        bool is_plain = at == phased->length || is_plain_step(phased, at);
        if (at == 0 && (is_plain || port_leaves_freely(&phased->ports, start_of(phased, 0).port)))
            return true;
        uint32_t before = NONE;
        if (at > 0)
            before = is_plain ? free_predecessor(phased, nodes[at])
                              : governed_predecessor(phased, start_of(phased, at), at + 1);
        if (before != NONE) {
            struct dart back = phased->ports.darts[before];
            path[--at] = back.step ^ 1;
            nodes[at] = back.end;
            phased->path_ports[at] = before;
            if (back.is_governed && is_beyond_cache(flow))
                prefetch_step(phased, at);
        } else if (at == phased->length) {
            return false;
        } else {
            if (!is_plain)
                remove_label(phased, at);
            at++;
        }
    }
}

/* Searching from t would choose the last path's end again, as far as its arcs are ungoverned and
 * still have room. */
static uint32_t count_reusable(const struct phased *phased)
{
    const struct flow *flow = phased->search.flow;
    uint32_t at = phased->length;
    while (at > 0 && is_plain_step(phased, at - 1) && has_room(flow, phased->path[at - 1]))
        at--;
    return phased->length - at;
}

/* Invariant 1, for the path just found. It asks no oracle, so that it adds no call of a callback.
 */
static bool path_keeps_levels(const struct phased *phased)
{
    const struct search *search = &phased->search;
    for (uint32_t i = 0; i < phased->length; i++) {
        signed_arc step = phased->path[i];
        uint32_t end = step_end(search->flow, step);
        bool has_level =
            search->flow->governed[arc_of(step)] != 0
                ? port_label(&phased->ports, phased->path_ports[i]) == label_of(step, i + 1)
                : search->node_level[end] == i + 1;
        if (!has_level || !has_room(search->flow, step) || end != phased->path_nodes[i + 1])
            return false;
    }
    return phased->path_nodes[0] == search->flow->network->source;
}

static void note_augmentation(const struct phased *phased)
{
    for (uint32_t at = 0; phased->ports.at && at < phased->length; at++)
        if (!is_plain_step(phased, at)) {
            ports_note_change(&phased->ports, phased->path_nodes[at], start_of(phased, at).port);
            ports_note_change(&phased->ports, phased->path_nodes[at + 1], phased->path_ports[at]);
        }
}

/* The augmentation would wait for these one after another, unless the network fits the cache. */
static void prefetch_path(const struct phased *phased)
{
    if (!phased->ports.at || !is_beyond_cache(phased->search.flow))
        return;
    for (uint32_t at = 0; at < phased->length; at++) {
        port_prefetch_oracle(&phased->ports, phased->path_ports[at]);
        port_prefetch_oracle(&phased->ports, start_of(phased, at).port);
    }
}

static struct path find_path(struct search *search)
{
    struct phased *phased = (struct phased *)search;
    note_augmentation(phased);
    if (phased->length == 0 || !complete_path(phased, count_reusable(phased))) {
        uint32_t length = label_levels(phased);
        if (length == 0)
            return (struct path){NULL, 0};
        if (length <= phased->length)
            flow_contradiction(search->flow, "a phase began without longer paths (Lemma 11.3)");
        exchanges_start_phase(phased);
        phased->length = length;
        phased->path_nodes[length] = search->flow->network->sink;
        if (!complete_path(phased, 0))
            flow_contradiction(search->flow, "the labels reach t, but no path does");
    }
    CHECKED_INVARIANT(search->flow->context.pool, path_keeps_levels(phased));
    prefetch_path(phased);
    return (struct path){phased->path, phased->length};
}

struct search *phased_search(struct flow *flow, enum rule rule, uint64_t seed)
{
    struct pool *pool = flow->context.pool;
    size_t nodes = flow->network->node_count, arcs = flow->network->arc_count;
    struct phased *phased = NEW(pool, struct phased, 1);
    *phased = (struct phased){
        .search = {find_path, flow, NEW(pool, uint32_t, nodes), NEW(pool, uint32_t, arcs)},
        .is_in_file_order = rule == RULE_LEX,
        .next_dart = NEW(pool, uint32_t, nodes),
        .node_queue = NEW(pool, uint32_t, nodes),
        .arc_queue = NEW(pool, struct landing, flow->network->function_count > 0 ? arcs : 0),
        .spare_queue = NEW(pool, struct landing, flow->network->function_count > 0 ? arcs : 0),
        .exchanges = exchanges_create(flow),
        .path = NEW(pool, signed_arc, arcs),
        .path_nodes = NEW(pool, uint32_t, arcs + 1),
        .path_ports = NEW(pool, uint32_t, arcs),
    };
    const uint32_t *arc_by_index =
        rule == RULE_LEX ? NULL : rule_arc_order(pool, rule, seed, (uint32_t)arcs);
    phased->ports = ports_create(flow, arc_by_index);
    return &phased->search;
}
