#include "apps/intersect/solve.h"

#include "engine/cost/cost.h"

enum { SOURCE, SINK, NODE_COUNT };

struct draft *intersection_network(struct pool *pool, const struct ground_set *ground)
{
    struct draft *draft = draft_create(pool, NODE_COUNT, SOURCE, SINK);
    draft->comment = "Polymatroid intersection. Arc e is element e; the first polymatroid stands\n"
                     "at the source and the second at the sink.";
    for (uint32_t element = 0; element < ground->size; element++)
        draft_add_arc(draft, SOURCE, SINK, element_bound(ground, element));
    polymatroid_attach(draft, SOURCE, SIDE_OUT, 0, &ground->polymatroids[0]);
    polymatroid_attach(draft, SINK, SIDE_IN, 0, &ground->polymatroids[1]);
    return draft;
}

/* Every arc is in the cut, and what it is charged to is its part of the witness. */
static enum limiter limiter_of(enum charge charge)
{
    if (charge == CHARGE_OWN)
        return LIMITER_OWN;
    return charge == CHARGE_HEAD ? LIMITER_SECOND : LIMITER_FIRST;
}

struct intersection intersection_solve(struct pool *pool, const struct ground_set *ground,
                                       const struct engine_options *options)
{
    struct pool *work = pool_child(pool);
    const struct network *network = network_build(work, intersection_network(work, ground));
    const struct engine_options fastest = {.algorithm = ALGORITHM_AUTO};
    const struct solution *solution =
        engine_solve(work, network, options ? options : &fastest, NULL, NULL);
    struct intersection answer = intersection_create(pool, ground);
    for (uint32_t element = 0; element < ground->size; element++) {
        answer.amounts[element] =
            ratio_copy(pool, ratio_of(work, solution->flow[element], network->denominator));
        answer.limiters[element] = limiter_of(solution->charge[element]);
    }
    pool_destroy(work);
    return answer;
}

struct cost_draft *weighted_intersection_network(struct pool *pool, const struct ground_set *ground,
                                                 enum weighted_goal goal)
{
    struct draft *draft = intersection_network(pool, ground);
    struct cost_draft *costs = cost_draft_create(draft);
    for (uint32_t element = 0; element < ground->size; element++)
        cost_draft_set_arc(costs, element, ratio_small(0),
                           ratio_sub(pool, ratio_small(0), ground->weights[element]));
    draft->comment =
        "Weighted polymatroid intersection. Arc e is element e, and its cost is the\n"
        "weight, negated. The first polymatroid stands at node 1, the second at node 2.";
    if (goal == GOAL_HEAVIEST) {
        draft->comment = pool_format(
            pool, "%s\nThe last arc takes the flow back, so the vector may have any size.",
            draft->comment);
        draft->source = draft->sink = NONE;
        cost_draft_add_arc(costs, SINK, SOURCE, ratio_small(0), RATIO_INFINITY, ratio_small(0));
    }
    return costs;
}

/* The cut's prices are 0 and 1. An arc without one is paid for by its own capacity. */
static enum limiter limiter_in_cut(const struct dual *cut, uint32_t arc)
{
    if (!int_is_zero(cut->price[SIDE_OUT][arc]))
        return LIMITER_FIRST;
    return int_is_zero(cut->price[SIDE_IN][arc]) ? LIMITER_OWN : LIMITER_SECOND;
}

/* An arc with prices a and b has the reduced cost r = a + b - (weight + d(sink) - d(source)). With
 * that difference of potentials as the shift, the shares a, b and max(-r, 0) thus add up to at
 * least the shifted weight, and bound the weight just as the dual bounds the cost. For
 * GOAL_HEAVIEST the last arc makes the difference 0, or positive if the vector is 0, so a shift of
 * 0 does as well. Lowering a share never raises the bound, so the second gives up what is too much.
 */
static void split_weight(struct pool *pool, const struct cost_solution *solution, pf_int shift,
                         uint32_t arc, const struct weighted_intersection *answer)
{
    const struct cost_network *costs = solution->costs;
    pf_int first = solution->dual.price[SIDE_OUT][arc];
    pf_int rest = int_sub(pool, int_sub(pool, shift, costs->cost[arc]), first);
    pf_int second = int_min(solution->dual.price[SIDE_IN][arc], rest);
    const pf_int shares[LIMITER_COUNT] = {first, second, int_sub(pool, rest, second)};
    for (enum limiter part = 0; part < LIMITER_COUNT; part++)
        answer->shares[part][arc] =
            ratio_copy(pool, ratio_of(pool, shares[part], costs->cost_denominator));
}

struct weighted_intersection weighted_intersection_solve(struct pool *pool,
                                                         const struct ground_set *ground,
                                                         enum weighted_goal goal,
                                                         const struct engine_options *options)
{
    struct pool *work = pool_child(pool);
    const struct cost_network *costs =
        cost_network_build(work, weighted_intersection_network(work, ground, goal));
    const struct cost_solution *solution =
        options ? cost_solve_until(work, costs, options->should_stop, options->context)
                : cost_solve(work, costs);
    INVARIANT(pool, solution->outcome == COST_OPTIMAL);
    const pf_int *potential = solution->dual.potential;
    pf_int shift =
        goal == GOAL_HEAVIEST ? INT_ZERO : int_sub(work, potential[SINK], potential[SOURCE]);
    struct weighted_intersection answer = weighted_intersection_create(pool, ground);
    answer.shift = ratio_copy(pool, ratio_of(work, shift, costs->cost_denominator));
    for (uint32_t element = 0; element < ground->size; element++) {
        answer.vector.amounts[element] =
            ratio_copy(pool, ratio_of(work, solution->flow[element], costs->network->denominator));
        if (goal == GOAL_HEAVIEST_OF_LARGEST)
            answer.vector.limiters[element] = limiter_in_cut(&solution->cut, element);
        split_weight(pool, solution, shift, element, &answer);
    }
    pool_destroy(work);
    return answer;
}
