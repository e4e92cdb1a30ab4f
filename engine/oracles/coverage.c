/* Coverage functions, from an assignment of the flow to items. An element is saturated when it can
 * reach no item with room, and S(e) is all that e can displace. */
#include "engine/oracles/assignment.h"
#include "engine/oracles/oracles.h"

struct coverage {
    struct oracle oracle;
    struct assignment assignment;
    uint64_t listing_round;
    uint64_t listing_restarts; /* of the sweep that serves that round */
};

static struct assignment *assignment_of(struct oracle *oracle)
{
    return &((struct coverage *)oracle)->assignment;
}

/* A sweep cannot be resumed once flow has moved between items. */
static struct assignment *assignment_to_rearrange(struct oracle *oracle)
{
    struct assignment *assignment = assignment_of(oracle);
    assignment->sweeps[TO_DISPLACED].origin = assignment->sweeps[TO_DISPLACING].origin = NONE;
    return assignment;
}

static void change(struct oracle *oracle, uint32_t element, pf_int amount)
{
    assignment_change(assignment_to_rearrange(oracle), oracle, element, amount);
}

static pf_int slack(struct oracle *oracle, uint32_t element, uint32_t excluded, pf_int limit)
{
    return assignment_headroom(assignment_to_rearrange(oracle), oracle, element, excluded, limit);
}

static bool is_saturated(struct oracle *oracle, uint32_t element)
{
    return assignment_is_saturated(assignment_of(oracle), element);
}

/* Sweeps need the closed set to be saturated. */
static struct assignment *assignment_to_sweep(struct oracle *oracle)
{
    struct assignment *assignment = assignment_of(oracle);
    if (misses_flow(&assignment->closed))
        closed_set_forget(assignment);
    return assignment;
}

static void sweep_from(struct assignment *assignment, enum direction direction, uint32_t origin)
{
    struct sweep *sweep = sweep_restart(assignment, &assignment->sweeps[direction]);
    sweep_add(sweep, origin, NONE);
    sweep->origin = origin;
    sweep->fence = assignment->context->fence;
}

static bool can_resume(const struct assignment *assignment, enum direction direction,
                       uint32_t origin)
{
    const struct sweep *sweep = &assignment->sweeps[direction];
    return sweep->origin == origin && sweep->fence.number == assignment->context->fence.number;
}

/* The direction from the element that a run of questions keeps (oracle.h, patience). */
static enum direction kept_direction(const struct oracle *oracle)
{
    return oracle->function->side == SIDE_OUT ? TO_DISPLACED : TO_DISPLACING;
}

/* The sweep from the kept element goes on through a run, with a head start in each question. */
static bool in_set(struct oracle *oracle, uint32_t element, uint32_t member)
{
    enum { HEAD_START = 64 };
    struct assignment *assignment = assignment_to_sweep(oracle);
    const uint32_t origins[] = {[TO_DISPLACED] = element, [TO_DISPLACING] = member};
    enum direction kept = kept_direction(oracle);
    enum direction other = kept == TO_DISPLACED ? TO_DISPLACING : TO_DISPLACED;
    const struct sweep *sweep = &assignment->sweeps[kept];
    if (!can_resume(assignment, kept, origins[kept]))
        sweep_from(assignment, kept, origins[kept]);
    for (unsigned i = 0;
         i < HEAD_START && !sweep_has_ended(sweep) && !sweep_has_met(sweep, origins[other]); i++)
        sweep_advance(assignment, kept, 1);
    if (sweep_has_met(sweep, origins[other]) || sweep_has_ended(sweep))
        return sweep_has_met(sweep, origins[other]);
    sweep_from(assignment, other, origins[other]);
    return sweeps_meet(assignment) != NONE;
}

static uint32_t patience(struct oracle *oracle, uint32_t element)
{
    const struct sweep *sweep = &assignment_of(oracle)->sweeps[kept_direction(oracle)];
    if (sweep->origin != element)
        return USUAL_PATIENCE;
    return sweep_has_ended(sweep) ? 0 : UINT32_MAX;
}

static size_t list(struct oracle *oracle, uint32_t origin, enum direction direction)
{
    struct coverage *state = (struct coverage *)oracle;
    struct assignment *assignment = assignment_to_sweep(oracle);
    struct sweep *sweep = &assignment->sweeps[direction];
    bool goes_on = state->listing_round == oracle->context->listing_round &&
                   state->listing_restarts == sweep->restarts;
    uint32_t first = goes_on ? sweep->count : 0;
    if (!goes_on && !can_resume(assignment, direction, origin))
        sweep_from(assignment, direction, origin);
    state->listing_round = oracle->context->listing_round;
    state->listing_restarts = sweep->restarts;
    sweep->origin = NONE;
    sweep_add(sweep, origin, NONE);
    sweep_advance(assignment, direction, UINT32_MAX);
    for (uint32_t i = first; i < sweep->count; i++)
        oracle->context->listed[i - first] = sweep->queue[i];
    return sweep->count - first;
}

static size_t list_set(struct oracle *oracle, uint32_t element)
{
    return list(oracle, element, TO_DISPLACED);
}

static size_t list_dependents(struct oracle *oracle, uint32_t member)
{
    return list(oracle, member, TO_DISPLACING);
}

static const struct oracle_kind coverage_kind = {
    .change = change,
    .is_saturated = is_saturated,
    .in_set = in_set,
    .slack = slack,
    .list_set = list_set,
    .list_dependents = list_dependents,
    .patience = patience,
};

struct oracle *coverage_oracle(struct oracle_context *context, const struct function *function)
{
    if (function->size <= MOST_IF_TINY)
        return tiny_coverage_oracle(context, function);
    struct coverage *state = oracle_allocate(context, function, &coverage_kind, sizeof *state);
    assignment_init(&state->assignment, context, function->shape.coverage->items, function->size,
                    function->value_count);
    for (uint32_t item = 0; item < function->value_count; item++)
        assignment_set_room(&state->assignment, item, function->values[item]);
    state->listing_round = UINT64_MAX;
    return &state->oracle;
}

void coverage_replace_flow(struct oracle *oracle, const pf_int *loads)
{
    struct pool *pool = oracle->context->pool, *scratch = oracle->context->scratch;
    struct assignment *assignment = assignment_to_rearrange(oracle);
    struct lists members = oracle->function->shape.coverage->members;
    closed_set_forget(assignment);
    for (uint32_t element = 0; element < oracle->function->size; element++)
        cell_set(pool, &oracle->flow[element], INT_ZERO);
    for (uint32_t item = 0; item < assignment->item_count; item++) {
        pf_int room = oracle->function->values[item];
        for (uint32_t k = members.start[item]; k < members.start[item + 1]; k++) {
            struct coverer coverer = assignment->coverers[k];
            struct cell *sum = &oracle->flow[coverer.element];
            INVARIANT(pool, coverer.element == members.items[k]);
            assignment_set_load(assignment, coverer.link, loads[k]);
            cell_set(pool, sum, int_add(scratch, sum->value, loads[k]));
            room = int_sub(scratch, room, loads[k]);
        }
        INVARIANT(pool, int_sign(room) >= 0);
        assignment_set_room(assignment, item, room);
        pool_clear(scratch);
    }
}
