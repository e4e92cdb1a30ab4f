/* A feasible flow, and what the paper asks about it (§3). An arc's own capacity acts at its tail:
 * a full arc has T(e) = {e}. */
#ifndef POLYFLOW_ENGINE_FLOW_H
#define POLYFLOW_ENGINE_FLOW_H

#include "engine/oracle.h"
#include "model/solution.h"

struct flow {
    const struct network *network;
    struct oracle_context context;
    /* Per signed arc: forward, what the arc's own capacity still allows; backward, its flow. */
    struct cell *room;
    uint8_t *governed;       /* per arc: bit `side` is set where a function governs it */
    struct oracle **oracles; /* per function */
    struct cell value;
    bool has_callbacks;
};

/* The zero flow. The hook is that of struct engine_options. */
struct flow *flow_create(struct pool *pool, const struct network *network,
                         bool (*should_stop)(void *), void *stop_context);
/* Step 0: raises the zero flow to these amounts, or fails if they are not a feasible flow. */
void flow_start_from(struct flow *flow, const pf_int *amounts);
/* Adds `amount` in the step's direction. The flow must stay feasible at both ends of the arc. */
void flow_push(struct flow *flow, signed_arc step, pf_int amount);
/* Fails because the search has met what §4 to §11 rule out. */
_Noreturn void flow_contradiction(const struct flow *flow, const char *cause);

static inline pf_int flow_on(const struct flow *flow, uint32_t arc)
{
    return flow->room[backward_arc(arc)].value;
}

/* Forward: the arc is not full. Backward: it is not void. */
static inline bool has_room(const struct flow *flow, signed_arc step)
{
    return !int_is_zero(flow->room[step].value);
}

static inline bool is_governed(const struct flow *flow, uint32_t arc, enum side side)
{
    return (flow->governed[arc] >> side & 1) != 0;
}

/* For a governed end. */
static inline struct oracle *oracle_at(const struct flow *flow, uint32_t arc, enum side side)
{
    return flow->oracles[flow->network->arcs[arc].at[side].function];
}

static inline uint32_t element_at(const struct flow *flow, uint32_t arc, enum side side)
{
    return flow->network->arcs[arc].at[side].element;
}

/* Whether a function saturates that end, whatever the arc's own capacity does. */
static inline bool function_saturates(const struct flow *flow, uint32_t arc, enum side side)
{
    return is_governed(flow, arc, side) &&
           oracle_is_saturated(oracle_at(flow, arc, side), element_at(flow, arc, side));
}

static inline bool head_is_saturated(const struct flow *flow, uint32_t arc)
{
    return function_saturates(flow, arc, SIDE_IN);
}

static inline bool tail_is_saturated(const struct flow *flow, uint32_t arc)
{
    return !has_room(flow, forward_arc(arc)) || function_saturates(flow, arc, SIDE_OUT);
}

/* Whether a step can be the second, or the first, arc of an unsaturated pair (§8 iii). */
static inline bool leaves_freely(const struct flow *flow, signed_arc step)
{
    return is_backward(step) ? has_room(flow, step) : !tail_is_saturated(flow, arc_of(step));
}

static inline bool arrives_freely(const struct flow *flow, signed_arc step)
{
    return is_backward(step) || !head_is_saturated(flow, arc_of(step));
}

/* The node at which a step ends. */
static inline uint32_t step_end(const struct flow *flow, signed_arc step)
{
    const struct arc *arc = &flow->network->arcs[arc_of(step)];
    return is_backward(step) ? arc->tail : arc->head;
}

#endif
