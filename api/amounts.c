/* Exact numbers on their way out: the value, the cost, the flow on an arc, the last δ and the LP's
 * optimum. */
#include "api/costs/results.h"
#include "api/lists.h"
#include "model/repair.h"

static struct ratio present_value(polyflow_solver *solver)
{
    if (solver->costs)
        return require_value(solver, require_claim(solver));
    const struct solution *solution = solver_solution(solver);
    if (int_is_infinite(solution->value))
        return RATIO_INFINITY;
    return ratio_of(solver->handle.scratch, solution->value, solution->network->denominator);
}

struct present_flow {
    const struct network *network; /* over the amounts' denominator */
    const pf_int *amounts;
};

static struct present_flow present_flow(polyflow_solver *solver)
{
    if (solver->costs) {
        const struct cost_solution *solution = require_cost_flow(solver);
        return (struct present_flow){solution->costs->network, solution->flow};
    }
    const struct solution *solution = solver_bounded_solution(solver);
    return (struct present_flow){solution->network, solution->flow};
}

static struct ratio flow_on(polyflow_solver *solver, uint32_t arc)
{
    struct present_flow flow = present_flow(solver);
    uint32_t index = handle_index(&solver->handle, "arc", arc, flow.network->arc_count);
    return ratio_of(solver->handle.scratch, flow.amounts[index], flow.network->denominator);
}

static void give_int64(struct handle *handle, struct ratio amount, int64_t *numerator,
                       int64_t *denominator)
{
    REQUIRE_GIVEN(handle, numerator);
    int64_t above, below;
    if (int_is_infinite(amount.numerator) || !int_to_int64(amount.numerator, &above) ||
        !int_to_int64(amount.denominator, &below))
        handle_refuse(handle, POLYFLOW_DOES_NOT_FIT, "64 bits cannot hold %s",
                      ratio_text(handle->scratch, amount));
    if (below != 1 && !denominator)
        handle_refuse(handle, POLYFLOW_DOES_NOT_FIT, "%s is not a whole number",
                      ratio_text(handle->scratch, amount));
    *numerator = above;
    if (denominator)
        *denominator = below;
}

static void give_text(polyflow_solver *solver, struct ratio amount, const char **text)
{
    REQUIRE_GIVEN(&solver->handle, text);
    *text = pool_format(solver->results, "%s", ratio_text(solver->handle.scratch, amount));
}

polyflow_status polyflow_value_int64(polyflow_solver *solver, int64_t *numerator,
                                     int64_t *denominator)
{
    ENTER(solver, CALL_QUERY);
    give_int64(&solver->handle, present_value(solver), numerator, denominator);
    return LEAVE(solver);
}

polyflow_status polyflow_value_text(polyflow_solver *solver, const char **text)
{
    ENTER(solver, CALL_QUERY);
    give_text(solver, present_value(solver), text);
    return LEAVE(solver);
}

polyflow_status polyflow_value_interval_text(polyflow_solver *solver, const char **least,
                                             const char **most)
{
    ENTER(solver, CALL_QUERY);
    struct pool *scratch = solver->handle.scratch;
    REQUIRE_GIVEN(&solver->handle, least);
    REQUIRE_GIVEN(&solver->handle, most);
    require_over(solver);
    refuse_verdict(solver, POLYFLOW_CHECK_FEASIBLE, VERDICT_FAIL);
    refuse_verdict(solver, solver->costs ? POLYFLOW_CHECK_MAXIMAL : POLYFLOW_CHECK_CUT,
                   VERDICT_FAIL);
    struct ratio value = present_value(solver);
    const char *lowest;
    struct ratio excess = network_excess(scratch, solver->network);
    /* With costs nothing is repaired, and the value may be negative. */
    give_text(solver, solver->costs ? value : least_true_value(scratch, value, excess), &lowest);
    give_text(solver, value, most);
    *least = lowest;
    return LEAVE(solver);
}

polyflow_status polyflow_cost_int64(polyflow_solver *solver, int64_t *numerator,
                                    int64_t *denominator)
{
    ENTER(solver, CALL_QUERY);
    give_int64(&solver->handle, require_cost(solver, require_claim(solver)), numerator,
               denominator);
    return LEAVE(solver);
}

polyflow_status polyflow_flow_int64(polyflow_solver *solver, uint32_t arc, int64_t *numerator,
                                    int64_t *denominator)
{
    ENTER(solver, CALL_QUERY);
    give_int64(&solver->handle, flow_on(solver, arc), numerator, denominator);
    return LEAVE(solver);
}

polyflow_status polyflow_flow_text(polyflow_solver *solver, uint32_t arc, const char **text)
{
    ENTER(solver, CALL_QUERY);
    give_text(solver, flow_on(solver, arc), text);
    return LEAVE(solver);
}

polyflow_status polyflow_flows_int64(polyflow_solver *solver, const int64_t **numerators,
                                     size_t *count, int64_t *denominator)
{
    ENTER(solver, CALL_QUERY);
    struct handle *handle = &solver->handle;
    REQUIRE_GIVEN(handle, numerators);
    REQUIRE_GIVEN(handle, count);
    uint32_t arc_count = present_flow(solver).network->arc_count;
    int64_t common = 1;
    for (uint32_t arc = 1; arc <= arc_count; arc++, pool_clear(handle->scratch)) {
        int64_t above, below;
        give_int64(handle, flow_on(solver, arc), &above, denominator ? &below : NULL);
        if (denominator && common % below != 0) {
            pf_int multiple = int_lcm(handle->scratch, int_from_int64(handle->scratch, common),
                                      int_from_int64(handle->scratch, below));
            give_int64(handle, ratio_whole(multiple), &common, NULL);
        }
    }
    int64_t *all = NEW(solver->results, int64_t, arc_count);
    for (uint32_t arc = 1; arc <= arc_count; arc++, pool_clear(handle->scratch)) {
        pf_int above = ratio_over(handle->scratch, flow_on(solver, arc),
                                  int_from_int64(handle->scratch, common));
        give_int64(handle, ratio_whole(above), &all[arc - 1], NULL);
    }
    *numerators = all;
    *count = arc_count;
    if (denominator)
        *denominator = common;
    return LEAVE(solver);
}

polyflow_status polyflow_flows_text(polyflow_solver *solver, const char **text)
{
    ENTER(solver, CALL_QUERY);
    REQUIRE_GIVEN(&solver->handle, text);
    uint32_t arc_count = present_flow(solver).network->arc_count;
    struct number_list flows = number_list_start(solver->results);
    for (uint32_t arc = 1; arc <= arc_count; arc++, pool_clear(solver->handle.scratch))
        number_list_add(&flows, flow_on(solver, arc));
    *text = flows.text;
    return LEAVE(solver);
}

polyflow_status polyflow_delta_int64(polyflow_solver *solver, int64_t *numerator,
                                     int64_t *denominator)
{
    ENTER(solver, CALL_QUERY);
    give_int64(&solver->handle, solver_last_augmentation(solver)->delta, numerator, denominator);
    return LEAVE(solver);
}

polyflow_status polyflow_delta_text(polyflow_solver *solver, const char **text)
{
    ENTER(solver, CALL_QUERY);
    give_text(solver, solver_last_augmentation(solver)->delta, text);
    return LEAVE(solver);
}

static struct optimum lp_optimum(polyflow_solver *solver)
{
    if (solver->costs)
        return (struct optimum){.value = require_value(solver, require_lp_answer(solver)),
                                .tolerance = ratio_small(0)};
    if (!solver->optimum)
        MISUSE(&solver->handle, "the LP was not run: call polyflow_solve_lp() first");
    return *solver->optimum;
}

polyflow_status polyflow_lp_value_text(polyflow_solver *solver, const char **text,
                                       const char **tolerance)
{
    ENTER(solver, CALL_QUERY);
    struct handle *handle = &solver->handle;
    REQUIRE_GIVEN(handle, text);
    struct optimum optimum = lp_optimum(solver);
    const char *value = ratio_text(handle->pool, optimum.value);
    if (tolerance)
        *tolerance = ratio_text(handle->pool, optimum.tolerance);
    *text = value;
    return LEAVE(solver);
}
