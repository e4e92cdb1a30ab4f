#include "engine/paths/ports.h"

static void place_port(const struct ports *ports, uint32_t position, uint32_t twin)
{
    signed_arc step = ports->darts[position].step;
    struct membership at = ports->flow->network->arcs[arc_of(step)].at[start_side(step)];
    ports->at[position] = (struct port){
        .twin = twin,
        .function = at.function,
        .large_element = at.element,
        .element = (uint8_t)at.element,
        .knowledge = at.function == NONE ? PORT_UNSATURATED : PORT_UNKNOWN,
    };
    port_note_room(ports->flow, &ports->at[position], step);
}

/* A counting sort of both steps of every arc by the node that they leave. */
static void place_darts(const struct ports *ports, const uint32_t *arc_by_index)
{
    enum { AHEAD = 16 };
    const struct network *network = ports->flow->network;
    uint32_t *first = ports->first;
    for (uint32_t a = 0; a < network->arc_count; a++) {
        first[network->arcs[a].tail]++;
        first[network->arcs[a].head]++;
    }
    for (uint32_t node = 0; node < network->node_count; node++)
        first[node + 1] += first[node];
    for (uint32_t index = network->arc_count; index-- > 0;) {
        uint32_t a = arc_by_index ? arc_by_index[index] : index;
        if (ports->at && !arc_by_index && a >= AHEAD) { /* in a file, heads come in no order */
            uint32_t coming = first[network->arcs[a - AHEAD].head] - 1;
            prefetch(&ports->at[coming]);
            prefetch(&ports->darts[coming]);
        }
        uint32_t tail = network->arcs[a].tail, head = network->arcs[a].head;
        uint32_t at_tail = --first[tail], at_head = --first[head];
        bool is_governed = ports->flow->governed[a] != 0;
        ports->darts[at_tail] = (struct dart){forward_arc(a), head & INT32_MAX, is_governed};
        ports->darts[at_head] = (struct dart){backward_arc(a), tail & INT32_MAX, is_governed};
        if (ports->at) {
            place_port(ports, at_tail, at_head);
            place_port(ports, at_head, at_tail);
        }
    }
}

/* Drops what is known of the function at a port of a small node. An oracle that has just changed is
 * still in the cache, so one that is quick is asked again at once. */
static void renew_function(const struct ports *ports, uint32_t node, uint32_t function)
{
    struct port *first = &ports->at[ports->first[node]], *end = &ports->at[ports->first[node + 1]];
    struct oracle *oracle = ports->flow->oracles[function];
    uint32_t count = 0, saturated = 0, known = PORT_UNKNOWN;
    if (oracle->kind->saturated_bits) {
        for (const struct port *port = first; port < end; port++)
            count += port->function == function;
        saturated = oracle->kind->saturated_bits(oracle, count);
        known = PORT_UNSATURATED;
    }
    for (struct port *port = first; port < end; port++)
        if (port->function == function)
            port->knowledge = (uint8_t)(saturated >> port->element & 1 ? PORT_SATURATED : known);
}

static void classify_ports(const struct ports *ports, uint32_t node)
{
    const struct function *functions = ports->flow->network->functions;
    uint32_t first = ports->first[node], end = ports->first[node + 1];
    for (struct port *port = &ports->at[first]; port < &ports->at[end]; port++) {
        port->is_at_small_node = end - first <= MOST_IF_SMALL;
        if (port->function == NONE)
            continue;
        port->has_small_function = functions[port->function].size <= MOST_IF_SMALL;
        if (port->is_at_small_node && port->element == 0)
            renew_function(ports, node, port->function);
    }
}

struct ports ports_create(struct flow *flow, const uint32_t *arc_by_index)
{
    struct pool *pool = flow->context.pool;
    const struct network *network = flow->network;
    size_t dart_count = 2 * (size_t)network->arc_count + SPARE_PORTS;
    struct ports ports = {
        .flow = flow,
        .first = NEW(pool, uint32_t, (size_t)network->node_count + 1),
        .darts = NEW(pool, struct dart, dart_count),
        .at = network->function_count > 0 ? NEW(pool, struct port, dart_count) : NULL,
        .by_function = NEW(pool, uint32_t *, network->function_count),
    };
    place_darts(&ports, arc_by_index);
    for (uint32_t node = 0; ports.at && node < network->node_count; node++)
        classify_ports(&ports, node);
    return ports;
}

void ports_forget_function(const struct ports *ports, uint32_t node, uint32_t position)
{
    const struct port *port = &ports->at[position];
    if (port->is_at_small_node) {
        renew_function(ports, node, port->function);
        return;
    }
    struct row row = row_at(ports, node, position);
    for (uint32_t place = 0; place < row.count; place++)
        ports->at[row.listed[place]].knowledge = PORT_UNKNOWN;
}

void ports_clear_labels(struct ports *ports, uint32_t highest)
{
    /* The checked build starts over early, so that tests come here. */
    const uint32_t most = IS_CHECKED_BUILD ? 50 : INT32_MAX;
    ports->label_base += highest;
    if (ports->label_base <= most)
        return;
    ports->label_base = 0;
    for (size_t d = 0; ports->at && d < 2 * (size_t)ports->flow->network->arc_count; d++)
        ports->at[d].label = 0;
}

bool port_ask(const struct ports *ports, uint32_t position)
{
    struct port *port = &ports->at[position];
    struct oracle *oracle = ports->flow->oracles[port->function];
    if (!port->has_small_function)
        return oracle_is_saturated(oracle, port->large_element);
    bool is_saturated = oracle_is_saturated(oracle, port->element);
    port->knowledge = is_saturated ? PORT_SATURATED : PORT_UNSATURATED;
    return is_saturated;
}

void port_ask_partners(const struct ports *ports, uint32_t node, uint32_t position)
{
    struct oracle_context *context = &ports->flow->context;
    struct port *port = &ports->at[position];
    bool is_head = start_side(ports->darts[position].step) == SIDE_IN;
    /* A list that is kept must be whole, so it gets a listing round of its own. */
    oracle_start_round(context);
    size_t count = (is_head ? oracle_list_set : oracle_list_dependents)(
        ports->flow->oracles[port->function], port->element);
    pool_clear(context->scratch);
    uint32_t elements = 0, partners = 0;
    for (size_t i = 0; i < count; i++)
        elements |= 1U << context->listed[i];
    struct row row = row_at(ports, node, position);
    for (uint32_t place = 0; place < row.count; place++) {
        const struct port *other = &ports->at[row_position(row, place)];
        if (other->function == port->function)
            partners |= (elements >> other->element & 1) << place;
    }
    port->partners = partners;
    port->knowledge = PORT_WITH_PARTNERS;
}

void ports_list_functions(const struct ports *ports, uint32_t node)
{
    const struct flow *flow = ports->flow;
    const struct function *functions = flow->network->functions;
    for (uint32_t other = ports->first[node]; other < ports->first[node + 1]; other++) {
        const struct port *port = &ports->at[other];
        if (port->function == NONE)
            continue;
        uint32_t **list = &ports->by_function[port->function];
        if (!*list)
            *list = NEW(flow->context.pool, uint32_t, (size_t)functions[port->function].size + 1);
        uint32_t place = (*list)[0]++;
        (*list)[1 + (port->has_small_function ? place : port->large_element)] = other;
    }
}
