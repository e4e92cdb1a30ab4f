/* The ends of the governed arcs, each node's side by side, with what the oracles last said of them.
 *
 * A search through a large network waits for memory more than it computes. An oracle's answer holds
 * until its function's flow changes, so most steps read one node's ports and no oracle's state.
 * Answers are kept for small functions. A function or a node is small if a bit set can hold its
 * elements or its ports. */
#ifndef POLYFLOW_ENGINE_PATHS_PORTS_H
#define POLYFLOW_ENGINE_PATHS_PORTS_H

#include "engine/flow.h"

enum { MOST_IF_SMALL = 32 };
/* After the last dart and port, so that ports_prefetch_around() stays within the arrays. */
enum { SPARE_PORTS = 16 };

/* A step that leaves a node, and the node at which it ends. */
struct dart {
    signed_arc step;
    uint32_t end : 31;
    uint32_t is_governed : 1;
};

enum port_knowledge { PORT_UNKNOWN, PORT_UNSATURATED, PORT_SATURATED, PORT_WITH_PARTNERS };

/* The end of an arc where a dart starts. It has that dart's position. */
struct port {
    uint32_t twin;     /* the position of the arc's other end */
    uint32_t function; /* or NONE */
    union {
        /* Where a saturated pair that arrives here can leave, as a bit set of the port's row. */
        uint32_t partners;
        uint32_t large_element; /* in a large function */
    };
    uint32_t label;    /* see port_label() */
    uint8_t element;   /* in a small function */
    uint8_t knowledge; /* an enum port_knowledge */
    uint8_t pointer;   /* in the row of a small function (phased.h, invariant 2) */
    bool is_at_small_node : 1;
    bool has_small_function : 1;
    bool can_leave : 1; /* the dart's step has room */
    bool can_arrive : 1;
};

struct ports {
    struct flow *flow;
    uint32_t *first;        /* per node, and one more */
    struct dart *darts;     /* each node's by arc index */
    struct port *at;        /* per dart, though only governed ones count; NULL without functions */
    uint32_t label_base;    /* rises with each labelling, which so need not clear the labels */
    uint32_t **by_function; /* see ports_of_function() */
};

/* `arc_by_index` is NULL for the order of the file. */
struct ports ports_create(struct flow *flow, const uint32_t *arc_by_index);
/* Drops what is known of the small function at this port, which is at that node. */
void ports_forget_function(const struct ports *ports, uint32_t node, uint32_t position);
/* Takes all labels off the ports. None is above `highest`. */
void ports_clear_labels(struct ports *ports, uint32_t highest);
bool port_ask(const struct ports *ports, uint32_t position);
/* Fills in the partners of a saturated port of a small function, where flow can arrive. */
void port_ask_partners(const struct ports *ports, uint32_t node, uint32_t position);
/* Fills in by_function for all the node's functions. */
void ports_list_functions(const struct ports *ports, uint32_t node);

/* The positions of all ports of the function at this one: ascending for a small function, and by
 * element for a large one. Their count comes just before them. */
static inline const uint32_t *ports_of_function(const struct ports *ports, uint32_t node,
                                                uint32_t position)
{
    uint32_t *const *list = &ports->by_function[ports->at[position].function];
    if (!*list)
        ports_list_functions(ports, node);
    return *list + 1;
}

/* Some ports in ascending order, among which are all those of a small function. */
struct row {
    const uint32_t *listed; /* or NULL for the whole of a small node */
    uint32_t first, count;
};

static inline struct row row_at(const struct ports *ports, uint32_t node, uint32_t position)
{
    const struct port *port = &ports->at[position];
    if (port->is_at_small_node)
        return (struct row){NULL, ports->first[node], ports->first[node + 1] - ports->first[node]};
    const uint32_t *listed = ports_of_function(ports, node, position);
    return (struct row){listed, 0, listed[-1]};
}

static inline uint32_t row_position(struct row row, uint32_t place)
{
    return row.listed ? row.listed[place] : row.first + place;
}

static inline uint32_t row_place(struct row row, uint32_t position)
{
    return row.listed ? indices_find(row.listed, row.count, position) : position - row.first;
}

/* The side of its arc at which a step starts. */
static inline enum side start_side(signed_arc step)
{
    return is_backward(step) ? SIDE_IN : SIDE_OUT;
}

static inline void port_note_room(const struct flow *flow, struct port *port, signed_arc step)
{
    port->can_leave = has_room(flow, step);
    port->can_arrive = has_room(flow, step ^ 1);
}

/* The label of the port's arc, as in struct search, or DEAD_END (phased.h). */
static inline uint32_t port_label(const struct ports *ports, uint32_t position)
{
    uint32_t label = ports->at[position].label;
    return label > ports->label_base ? label - ports->label_base : 0;
}

/* function_saturates(), from memory where possible. */
static inline bool port_is_saturated(const struct ports *ports, uint32_t position)
{
    uint8_t known = ports->at[position].knowledge;
    return known == PORT_UNKNOWN ? port_ask(ports, position) : known != PORT_UNSATURATED;
}

/* leaves_freely(), for the step that starts at this port. */
static inline bool port_leaves_freely(const struct ports *ports, uint32_t position)
{
    return ports->at[position].can_leave &&
           (is_backward(ports->darts[position].step) || !port_is_saturated(ports, position));
}

/* Whether finding the port's partners, if it has any, takes a question to its oracle. */
static inline bool port_may_ask(const struct port *port)
{
    return port->knowledge == PORT_UNKNOWN || port->knowledge == PORT_SATURATED;
}

/* The flow has changed on the arc of this port, which is at that node. */
static inline void ports_note_change(const struct ports *ports, uint32_t node, uint32_t position)
{
    struct port *port = &ports->at[position];
    port_note_room(ports->flow, port, ports->darts[position].step);
    if (port->has_small_function)
        ports_forget_function(ports, node, position);
}

/* Begins to fetch what a node of usual size has. */
static inline void ports_prefetch(const struct ports *ports, uint32_t node)
{
    enum { MOST_FETCHED = 16 };
    uint32_t first = ports->first[node], count = ports->first[node + 1] - first;
    count = count < MOST_FETCHED ? count : MOST_FETCHED;
    prefetch_bytes(&ports->darts[first], count * sizeof *ports->darts);
    if (ports->at)
        prefetch_bytes(&ports->at[first], count * sizeof *ports->at);
}

/* Most of that, from one of its ports, without waiting to learn where they begin. */
static inline void ports_prefetch_around(const struct ports *ports, uint32_t position)
{
    enum { PER_LINE = CACHE_LINE_BYTES / sizeof(struct port), BEFORE = 3 * PER_LINE };
    uint32_t middle = position > BEFORE ? position : BEFORE;
    prefetch(&ports->at[middle]);
    prefetch(&ports->darts[middle]);
    prefetch(&ports->at[middle - PER_LINE]);
    prefetch(&ports->at[middle - 2 * PER_LINE]);
    prefetch(&ports->at[middle - BEFORE]);
    prefetch(&ports->at[middle + PER_LINE]);
    prefetch(&ports->darts[middle - BEFORE]);
}

/* The same for the oracle of a port. */
static inline void port_prefetch_oracle(const struct ports *ports, uint32_t position)
{
    const struct port *port = &ports->at[position];
    if (port->function == NONE)
        return;
    const struct oracle *oracle = ports->flow->oracles[port->function];
    if (port->has_small_function)
        oracle_prefetch(oracle);
    else
        oracle_prefetch_element(oracle, port->large_element);
}

#endif
