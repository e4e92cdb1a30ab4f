#include "api/costs/checks.h"

#include "verify/costs.h"

static const polyflow_check public_checks[COST_CHECK_COUNT] = {
    [COST_CHECK_FEASIBLE] = POLYFLOW_CHECK_FEASIBLE,
    [COST_CHECK_COST] = POLYFLOW_CHECK_COST,
    [COST_CHECK_PROOF] = POLYFLOW_CHECK_PROOF,
    [COST_CHECK_MAXIMAL] = POLYFLOW_CHECK_MAXIMAL,
    [COST_CHECK_LP] = POLYFLOW_CHECK_LP,
    [COST_CHECK_INTEGRAL] = POLYFLOW_CHECK_INTEGRAL,
};

const char *public_cost_check_name(size_t check)
{
    for (enum cost_check own = 0; own < COST_CHECK_COUNT; own++)
        if (public_checks[own] == check)
            return cost_check_name(own);
    return NULL;
}

/* A flow is shown to be within every set, and a bound or the LP to hold for every flow, from a few
 * of a callback's answers. A cycle or path without a limit meets no function. */
static bool rests_on_axioms(enum cost_check check, enum cost_outcome outcome, enum verdict verdict)
{
    if (check == COST_CHECK_FEASIBLE)
        return verdict == VERDICT_PASS;
    bool has_bound = outcome == COST_OPTIMAL || outcome == COST_INFEASIBLE;
    bool asks = check == COST_CHECK_MAXIMAL || check == COST_CHECK_LP ||
                (check == COST_CHECK_PROOF && has_bound);
    return asks && (verdict == VERDICT_PASS || verdict == VERDICT_FAIL);
}

/* The solution, with the tables of polyflow_check_axioms() in place of callbacks. */
static const struct cost_solution *on_tables(struct pool *scratch, const polyflow_solver *solver)
{
    struct cost_solution *solution = pool_copy(scratch, solver->cost_solution, 1, sizeof *solution);
    struct cost_network *costs = pool_copy(scratch, solution->costs, 1, sizeof *costs);
    INVARIANT(scratch, int_equal(costs->network->denominator, solver->tabulated->denominator));
    costs->network = solver->tabulated;
    solution->costs = costs;
    return solution;
}

void run_cost_checks(polyflow_solver *solver, struct finding findings[PUBLIC_CHECK_COUNT])
{
    struct pool *scratch = solver->handle.scratch;
    const struct cost_evidence evidence = {solver->costs, solver->cost_solution,
                                           !solver->has_read_solution, solver->cost_optimum};
    struct cost_evidence tabulated = evidence;
    tabulated.solution = solver_has_tables(solver) ? on_tables(scratch, solver) : NULL;
    const char *condition = solver_condition(solver->findings_pool, solver);
    for (enum cost_check check = 0; check < COST_CHECK_COUNT; check++) {
        struct finding finding = cost_check_run(scratch, check, &evidence);
        if (finding.verdict == VERDICT_PASS && tabulated.solution)
            finding = cost_check_run(scratch, check, &tabulated);
        findings[public_checks[check]] = finding;
        solver->conditions[public_checks[check]] =
            rests_on_axioms(check, evidence.solution->outcome, finding.verdict) ? condition : NULL;
    }
}
