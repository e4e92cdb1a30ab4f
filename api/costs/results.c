/* The answer to a network with costs: its outcome, its cost and its proof. */
#include "api/costs/results.h"

static const struct {
    polyflow_state state;
    const char *meaning;
} outcomes[] = {
    [COST_OPTIMAL] = {POLYFLOW_OPTIMAL, "there is a cheapest flow"},
    [COST_INFEASIBLE] = {POLYFLOW_INFEASIBLE, "no flow is feasible"},
    [COST_UNBOUNDED] = {POLYFLOW_UNBOUNDED_COST, "the cost has no lower bound"},
    [COST_NO_MAXIMUM] = {POLYFLOW_NO_MAXIMUM, "the value has no upper bound"},
};

polyflow_state export_outcome(enum cost_outcome outcome)
{
    return outcomes[outcome].state;
}

static _Noreturn void refuse_outcome(polyflow_solver *solver, enum cost_outcome outcome,
                                     const char *absent)
{
    MISUSE(&solver->handle, "%s, so the answer has no %s", outcomes[outcome].meaning, absent);
}

static void require_costs(polyflow_solver *solver)
{
    if (!solver->costs)
        MISUSE(&solver->handle, "the network has no costs");
}

static void require_terminals(polyflow_solver *solver, const char *absent)
{
    if (!costs_have_terminals(solver->costs))
        MISUSE(&solver->handle,
               "the network has supplies, not a source and a sink, so it has no %s", absent);
}

const struct cost_solution *require_cost_solution(polyflow_solver *solver)
{
    require_costs(solver);
    require_over(solver);
    return solver->cost_solution;
}

const struct cost_solution *require_cost_flow(polyflow_solver *solver)
{
    const struct cost_solution *solution = require_cost_solution(solver);
    if (solution->outcome == COST_INFEASIBLE)
        refuse_outcome(solver, solution->outcome, "flow");
    return solution;
}

const struct cost_solution *require_ray(polyflow_solver *solver)
{
    const struct cost_solution *solution = require_cost_solution(solver);
    if (solution->outcome != COST_UNBOUNDED && solution->outcome != COST_NO_MAXIMUM)
        refuse_outcome(solver, solution->outcome, "cycle or path");
    return solution;
}

struct cost_optimum require_claim(polyflow_solver *solver)
{
    return cost_solution_claim(solver->handle.scratch, require_cost_solution(solver));
}

struct cost_optimum require_lp_answer(polyflow_solver *solver)
{
    require_costs(solver);
    if (!solver->cost_optimum)
        MISUSE(&solver->handle, "the LP was not run: call polyflow_solve_lp() first");
    return *solver->cost_optimum;
}

struct ratio require_cost(polyflow_solver *solver, struct cost_optimum answer)
{
    if (answer.outcome == COST_UNBOUNDED)
        handle_refuse(&solver->handle, POLYFLOW_DOES_NOT_FIT, "64 bits cannot hold -inf");
    if (answer.outcome != COST_OPTIMAL)
        refuse_outcome(solver, answer.outcome, "cost");
    return answer.cost;
}

struct ratio require_value(polyflow_solver *solver, struct cost_optimum answer)
{
    require_terminals(solver, "value");
    if (answer.outcome == COST_INFEASIBLE)
        refuse_outcome(solver, answer.outcome, "value");
    return answer.outcome == COST_NO_MAXIMUM ? RATIO_INFINITY : answer.value;
}

/* NULL if the answer has no cost. */
static const char *cost_text(struct pool *pool, struct cost_optimum answer)
{
    bool has_cost = answer.outcome == COST_OPTIMAL || answer.outcome == COST_UNBOUNDED;
    return has_cost ? cost_optimum_text(pool, answer) : NULL;
}

polyflow_status polyflow_cost_text(polyflow_solver *solver, const char **text)
{
    ENTER(solver, CALL_QUERY);
    REQUIRE_GIVEN(&solver->handle, text);
    struct cost_optimum claim = require_claim(solver);
    const char *cost = cost_text(solver->results, claim);
    if (!cost)
        refuse_outcome(solver, claim.outcome, "cost");
    *text = cost;
    return LEAVE(solver);
}

polyflow_status polyflow_lp_cost_text(polyflow_solver *solver, polyflow_state *state,
                                      const char **text)
{
    ENTER(solver, CALL_QUERY);
    REQUIRE_GIVEN(&solver->handle, state);
    REQUIRE_GIVEN(&solver->handle, text);
    struct cost_optimum answer = require_lp_answer(solver);
    *text = cost_text(solver->handle.pool, answer);
    *state = export_outcome(answer.outcome);
    return LEAVE(solver);
}

static const char *const *export_prices(polyflow_solver *solver, const pf_int *numbers,
                                        size_t count)
{
    struct pool *pool = solver->results, *scratch = solver->handle.scratch;
    pf_int denominator = solver->cost_solution->costs->cost_denominator;
    const char **texts = NEW(pool, const char *, count);
    for (size_t i = 0; i < count; i++, pool_clear(scratch))
        texts[i] = int_is_zero(numbers[i])
                       ? "0"
                       : pool_format(pool, "%s", scaled_text(scratch, numbers[i], denominator));
    return texts;
}

static const polyflow_dual *export_dual(polyflow_solver *solver, const struct dual *dual)
{
    const struct network *network = solver->network;
    uint32_t *nodes = NEW(solver->results, uint32_t, network->node_count);
    for (uint32_t node = 0; node < network->node_count; node++)
        nodes[node] = network_node_label(network, node);
    polyflow_dual result = {.node_count = network->node_count, .nodes = nodes};
    result.potentials = export_prices(solver, dual->potential, network->node_count);
    result.arc_count = network->arc_count;
    result.tail_prices = export_prices(solver, dual->price[SIDE_OUT], network->arc_count);
    result.head_prices = export_prices(solver, dual->price[SIDE_IN], network->arc_count);
    return pool_copy(solver->results, &result, 1, sizeof result);
}

polyflow_status polyflow_get_dual(polyflow_solver *solver, const polyflow_dual **dual)
{
    ENTER(solver, CALL_QUERY);
    REQUIRE_GIVEN(&solver->handle, dual);
    const struct cost_solution *solution = require_cost_solution(solver);
    if (solution->outcome != COST_OPTIMAL && solution->outcome != COST_INFEASIBLE)
        refuse_outcome(solver, solution->outcome, "potentials and prices");
    if (!solver->dual)
        solver->dual = export_dual(solver, &solution->dual);
    *dual = solver->dual;
    return LEAVE(solver);
}

polyflow_status polyflow_get_cut_dual(polyflow_solver *solver, const polyflow_dual **dual)
{
    ENTER(solver, CALL_QUERY);
    REQUIRE_GIVEN(&solver->handle, dual);
    const struct cost_solution *solution = require_cost_solution(solver);
    require_terminals(solver, "cut");
    if (solution->outcome != COST_OPTIMAL && solution->outcome != COST_UNBOUNDED)
        refuse_outcome(solver, solution->outcome, "cut");
    if (!solver->cut_dual)
        solver->cut_dual = export_dual(solver, &solution->cut);
    *dual = solver->cut_dual;
    return LEAVE(solver);
}
