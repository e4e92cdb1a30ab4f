/* The verifiers, on a solver's solution. */
#include "api/solver.h"

static const char *const public_check_names[PUBLIC_CHECK_COUNT] = {
    [POLYFLOW_CHECK_FEASIBLE] = "feasible", [POLYFLOW_CHECK_VALUE] = "value",
    [POLYFLOW_CHECK_CUT] = "cut",           [POLYFLOW_CHECK_INTEGRAL] = "integral",
    [POLYFLOW_CHECK_BOUND] = "bound",
};

static struct finding not_applicable(const char *why)
{
    return (struct finding){VERDICT_NA, why};
}

static void run_checks(struct pool *scratch, polyflow_solver *solver, struct finding *findings)
{
    const struct solution *solution = solver_solution(solver);
    const struct solution *start = solver->engine ? solver->options.start : NULL;
    findings[POLYFLOW_CHECK_FEASIBLE] = verify_feasible(scratch, solution);
    findings[POLYFLOW_CHECK_CUT] = verify_cut(scratch, solution, NULL);
    findings[POLYFLOW_CHECK_VALUE] = solver->optimum
                                         ? verify_value(scratch, solution, solver->optimum)
                                         : not_applicable("the LP was not run");
    /* Theorem 9.2 needs a whole start flow too, and a start's network is over its denominator. */
    findings[POLYFLOW_CHECK_INTEGRAL] =
        verify_integral(scratch, start ? start->network : solver->network, solution);
    findings[POLYFLOW_CHECK_BOUND] =
        solver->engine ? verify_bound(scratch, solver->network, solver->options.rule,
                                      engine_counts(solver->engine))
                       : not_applicable("a solution file has no counts");
}

static void refuse_verdict(polyflow_solver *solver, enum verdict verdict, polyflow_status status)
{
    for (size_t check = 0; check < PUBLIC_CHECK_COUNT; check++)
        if (solver->findings[check].verdict == verdict)
            handle_refuse(&solver->handle, status, "%s: %s", public_check_names[check],
                          solver->findings[check].detail);
}

static void verify(struct pool *scratch, void *request)
{
    polyflow_solver *solver = request;
    require_over(solver);
    solver->findings = NULL;
    pool_clear(solver->findings_pool);
    struct finding *findings = NEW(solver->findings_pool, struct finding, PUBLIC_CHECK_COUNT);
    run_checks(scratch, solver, findings);
    for (size_t check = 0; check < PUBLIC_CHECK_COUNT; check++) {
        const char *detail = findings[check].detail;
        findings[check].detail = pool_format(solver->findings_pool, "%s", detail ? detail : "");
    }
    solver->findings = findings;
    refuse_verdict(solver, VERDICT_FAIL, POLYFLOW_CHECK_FAILED);
    refuse_verdict(solver, VERDICT_UNDECIDED, POLYFLOW_UNDECIDED);
}

polyflow_status polyflow_verify(polyflow_solver *solver)
{
    return solver_call(solver, CALL_QUERY, verify, solver);
}

struct verdict_query {
    polyflow_solver *solver;
    polyflow_check check;
    polyflow_verdict *verdict;
    const char **detail;
};

static void answer_verdict(struct pool *scratch, void *request)
{
    static const polyflow_verdict verdicts[] = {
        [VERDICT_UNDECIDED] = POLYFLOW_VERDICT_UNDECIDED,
        [VERDICT_PASS] = POLYFLOW_VERDICT_PASS,
        [VERDICT_FAIL] = POLYFLOW_VERDICT_FAIL,
        [VERDICT_NA] = POLYFLOW_VERDICT_NA,
    };
    (void)scratch;
    const struct verdict_query *query = request;
    struct handle *handle = &query->solver->handle;
    REQUIRE_GIVEN(handle, query->verdict, "verdict");
    size_t check = handle_choice(handle, "check", query->check, PUBLIC_CHECK_COUNT);
    if (!query->solver->findings)
        MISUSE(handle, "there are no verdicts: call polyflow_verify() first");
    *query->verdict = verdicts[query->solver->findings[check].verdict];
    if (query->detail)
        *query->detail = query->solver->findings[check].detail;
}

polyflow_status polyflow_get_verdict(polyflow_solver *solver, polyflow_check check,
                                     polyflow_verdict *verdict, const char **detail)
{
    return solver_call(solver, CALL_QUERY, answer_verdict,
                       &(struct verdict_query){solver, check, verdict, detail});
}

struct optimum_query {
    polyflow_solver *solver;
    const char **value, **tolerance;
};

static void answer_optimum(struct pool *scratch, void *request)
{
    (void)scratch;
    const struct optimum_query *query = request;
    struct handle *handle = &query->solver->handle;
    const struct optimum *optimum = query->solver->optimum;
    REQUIRE_GIVEN(handle, query->value, "text");
    if (!optimum)
        MISUSE(handle, "the LP was not run: call polyflow_solve_lp() first");
    const char *value = ratio_text(handle->pool, optimum->value);
    if (query->tolerance)
        *query->tolerance = ratio_text(handle->pool, optimum->tolerance);
    *query->value = value;
}

polyflow_status polyflow_lp_value_text(polyflow_solver *solver, const char **text,
                                       const char **tolerance)
{
    struct optimum_query query = {solver, text, tolerance};
    return solver_call(solver, CALL_QUERY, answer_optimum, &query);
}
