/* Step 5: augmenting along a shortcut-free path by its capacity δ(P) (§9). */
#include "engine/paths/augment.h"

#include "engine/paths/search.h"

/* One of the minima in δ1 and δ2: over the sets that hold `element` and not `excluded`. */
struct constraint {
    struct oracle *oracle;
    uint32_t element;
    uint32_t excluded;
};

/* What limits the forward arc path[i] at one end. Its neighbour there is left out of the sets if
 * it is a backward arc of the same function, since it gives up what this arc takes. */
static struct constraint constraint_at(const struct flow *flow, struct path path, size_t i,
                                       enum side side)
{
    uint32_t arc = arc_of(path.steps[i]);
    struct constraint constraint = {oracle_at(flow, arc, side), element_at(flow, arc, side), NONE};
    size_t neighbour = side == SIDE_IN ? i + 1 : i - 1;
    if (neighbour < path.length && is_backward(path.steps[neighbour])) {
        uint32_t other = arc_of(path.steps[neighbour]);
        if (is_governed(flow, other, side) && oracle_at(flow, other, side) == constraint.oracle)
            constraint.excluded = element_at(flow, other, side);
    }
    return constraint;
}

/* The part of δ(P) that needs no oracle: flows of backward arcs, own capacities of forward ones. */
static pf_int least_room(const struct flow *flow, struct path path, bool *meets_function)
{
    pf_int least = INT_INFINITY;
    unsigned governed = 0;
    for (size_t i = 0; i < path.length; i++) {
        pf_int room = flow->room[path.steps[i]].value;
        least = int_is_infinite(room) ? least : int_min(least, room);
        governed |= flow->governed[arc_of(path.steps[i])];
    }
    *meets_function = governed != 0;
    return least;
}

/* Amounts are whole, so no slack on an augmenting path is below 1 (Lemma 4.1), and a δ of 1 needs
 * no more questions. They are asked all the same where the lemma is to be tested. */
static bool can_fall(const struct flow *flow, pf_int delta)
{
    return IS_CHECKED_BUILD || flow->has_callbacks || !int_equal(delta, INT_ONE);
}

/* Lowers `delta` to the least slack on the path, counts the saturated pairs, and returns a
 * constraint that is critical, or one without an oracle. */
static struct constraint limit_by_functions(struct flow *flow, struct path path, struct cell *delta,
                                            struct counts *counts)
{
    struct constraint critical = {0};
    for (size_t i = 0; i < path.length; i++)
        for (enum side side = SIDE_OUT; !is_backward(path.steps[i]) && side <= SIDE_IN; side++) {
            if (!is_governed(flow, arc_of(path.steps[i]), side) || int_is_zero(delta->value))
                continue;
            struct constraint at = constraint_at(flow, path, i, side);
            if (at.excluded != NONE && oracle_is_saturated(at.oracle, at.element))
                ++*(side == SIDE_IN ? &counts->head_pairs : &counts->tail_pairs);
            if (!can_fall(flow, delta->value))
                continue;
            pf_int slack = oracle_slack(at.oracle, at.element, at.excluded, delta->value);
            if (int_less(slack, delta->value)) {
                cell_set(flow->context.pool, delta, slack);
                critical = at;
            }
        }
    return critical;
}

void path_capacity(struct flow *flow, struct path path, struct cell *delta)
{
    bool is_limited;
    cell_set(flow->context.pool, delta, least_room(flow, path, &is_limited));
    if (is_limited)
        limit_by_functions(flow, path, delta, &(struct counts){0});
}

/* Theorem 9.1 holds for any polymatroid. A callback that breaks it could allow flow for ever. */
static void check_callback_is_spent(struct constraint critical)
{
    if (critical.oracle && oracle_is_callback(critical.oracle) &&
        !int_is_zero(oracle_slack(critical.oracle, critical.element, critical.excluded, INT_ONE)))
        oracle_contradiction(critical.oracle, "it allows more after the most that it allowed");
}

void augment(struct flow *flow, struct path path, struct cell *delta, struct counts *counts)
{
    bool meets_function;
    cell_set(flow->context.pool, delta, least_room(flow, path, &meets_function));
    struct constraint critical = {0};
    if (meets_function)
        critical = limit_by_functions(flow, path, delta, counts);
    pf_int amount = delta->value;
    if (int_is_infinite(amount))
        return;
    if (int_sign(amount) <= 0)
        flow_contradiction(flow, "an augmenting path has no capacity (Lemma 4.1)");

    /* Oracles hear of the backward arcs first, which keeps their flows feasible on the way. */
    for (size_t i = 0; i < path.length; i++) {
        counts->backward_arcs += is_backward(path.steps[i]);
        if (!meets_function || is_backward(path.steps[i]))
            flow_push(flow, path.steps[i], amount);
    }
    for (size_t i = 0; meets_function && i < path.length; i++)
        if (!is_backward(path.steps[i]))
            flow_push(flow, path.steps[i], amount);
    cell_set(flow->context.pool, &flow->value,
             int_add(flow->context.scratch, flow->value.value, amount));
    check_callback_is_spent(critical);
}
