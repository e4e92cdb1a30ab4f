/* The verifiers, on a solver's solution. */
#include "api/costs/checks.h"
#include "api/choices.h"
#include "model/repair.h"

#include <string.h>

#define SAME_VALUE(public, own) _Static_assert((int)(public) == (int)(own), #public)
SAME_VALUE(POLYFLOW_CHECK_FEASIBLE, VERIFIER_FEASIBLE);
SAME_VALUE(POLYFLOW_CHECK_VALUE, VERIFIER_VALUE);
SAME_VALUE(POLYFLOW_CHECK_CUT, VERIFIER_CUT);
SAME_VALUE(POLYFLOW_CHECK_INTEGRAL, VERIFIER_INTEGRAL);
SAME_VALUE(POLYFLOW_CHECK_BOUND, VERIFIER_BOUND);

enum { PLAIN_CHECK_COUNT = POLYFLOW_CHECK_BOUND + 1 };

static void repeat_on_tables(polyflow_solver *solver, struct evidence evidence,
                             struct verification *found)
{
    struct pool *scratch = solver->handle.scratch;
    struct solution solution = *evidence.solution;
    INVARIANT(scratch, int_equal(solution.network->denominator, solver->tabulated->denominator));
    solution.network = solver->tabulated;
    evidence.solution = &solution;
    if (found->findings[VERIFIER_FEASIBLE].verdict == VERDICT_PASS)
        verifier_run(scratch, VERIFIER_FEASIBLE, &evidence, found);
    if (found->findings[VERIFIER_CUT].verdict == VERDICT_PASS)
        verifier_run(scratch, VERIFIER_CUT, &evidence, found);
}

static struct verification run_verifiers(polyflow_solver *solver)
{
    struct evidence evidence = {solver->network, solver_solution(solver),
                                .optimum = solver->optimum};
    if (solver->engine) {
        evidence.promises_cut = evidence.promises_integers = true;
        evidence.start = solver->options.start;
        evidence.counts = engine_counts(solver->engine);
        evidence.rule = solver->options.rule;
    }
    if (solver->has_chosen_paths) {
        evidence.counts = NULL;
        evidence.why_missing[VERIFIER_BOUND] = "the caller chose paths, so no rule is known";
    }
    struct verification found = {0};
    for (size_t check = 0; check < PLAIN_CHECK_COUNT; check++)
        verifier_run(solver->handle.scratch, (enum verifier)check, &evidence, &found);
    if (solver_has_tables(solver))
        repeat_on_tables(solver, evidence, &found);
    return found;
}

/* A flow is shown to be within every set, and a cut or the LP to give the maximum, from a few of
 * a callback's answers. An infeasible flow has a witness, and the other checks only count. */
static bool rests_on_axioms(size_t check, enum verdict verdict)
{
    if (check == POLYFLOW_CHECK_FEASIBLE)
        return verdict == VERDICT_PASS;
    return (check == POLYFLOW_CHECK_VALUE || check == POLYFLOW_CHECK_CUT) &&
           (verdict == VERDICT_PASS || verdict == VERDICT_FAIL);
}

/* What to say of a repair, or NULL. Only a flow that is proved maximal gives an interval. */
static const char *note_on_repair(struct pool *scratch, const struct solution *solution,
                                  const struct finding *findings)
{
    const struct network *network = solution->network;
    if (!network_is_repaired(network) || int_is_infinite(solution->value))
        return NULL;
    if (findings[POLYFLOW_CHECK_FEASIBLE].verdict != VERDICT_PASS ||
        findings[POLYFLOW_CHECK_CUT].verdict != VERDICT_PASS)
        return "ranks were repaired: this is said of the repaired network";
    return repair_note(scratch, network, ratio_of(scratch, solution->value, network->denominator));
}

/* As run_cost_checks(), and with the note on a repair. */
static void run_plain_checks(polyflow_solver *solver, struct finding findings[PUBLIC_CHECK_COUNT])
{
    struct pool *scratch = solver->handle.scratch;
    struct verification found = run_verifiers(solver);
    const struct solution *solution = solver_solution(solver);
    /* A path without a limit meets no function. */
    const char *condition =
        int_is_infinite(solution->value) ? NULL : solver_condition(solver->findings_pool, solver);
    const char *note = note_on_repair(scratch, solution, found.findings);
    for (size_t check = 0; check < PLAIN_CHECK_COUNT; check++) {
        struct finding finding = found.findings[check];
        if (note && check <= POLYFLOW_CHECK_CUT && finding.verdict != VERDICT_NA)
            finding.detail =
                pool_format(scratch, "%s (%s)", finding.detail ? finding.detail : "", note);
        findings[check] = finding;
        solver->conditions[check] = rests_on_axioms(check, finding.verdict) ? condition : NULL;
    }
}

/* The findings in their own pool, each detail with its condition. Checks that the network lacks are
 * na. */
static const struct finding *run_checks(polyflow_solver *solver)
{
    struct pool *pool = solver->findings_pool;
    struct finding *findings = NEW(pool, struct finding, PUBLIC_CHECK_COUNT);
    for (size_t check = 0; check < PUBLIC_CHECK_COUNT; check++)
        findings[check].verdict = VERDICT_NA;
    (solver->costs ? run_cost_checks : run_plain_checks)(solver, findings);
    for (size_t check = 0; check < PUBLIC_CHECK_COUNT; check++) {
        const char *detail = findings[check].detail, *condition = solver->conditions[check];
        findings[check].detail = pool_format(pool, "%s%s%s", detail ? detail : "",
                                             condition ? ", " : "", condition ? condition : "");
    }
    return findings;
}

/* NULL if the solver's network lacks the check. */
static const char *check_name(const polyflow_solver *solver, size_t check)
{
    if (solver->costs)
        return public_cost_check_name(check);
    return check < PLAIN_CHECK_COUNT ? verifier_name((enum verifier)check) : NULL;
}

void refuse_verdict(polyflow_solver *solver, size_t check, enum verdict verdict)
{
    enum { LONGEST_DETAIL = sizeof solver->handle.message - 20, KEPT_OF_A_LONG_DETAIL = 700 };
    if (!solver->findings || solver->findings[check].verdict != verdict)
        return;
    const char *detail = solver->findings[check].detail;
    /* A message is cut at its end, which is where the condition stands. */
    if (solver->conditions[check] && strlen(detail) > LONGEST_DETAIL)
        detail = pool_format(solver->handle.scratch, "%.*s..., %s", KEPT_OF_A_LONG_DETAIL, detail,
                             solver->conditions[check]);
    require_pass(&solver->handle, check_name(solver, check), (struct finding){verdict, detail});
}

polyflow_status polyflow_verify(polyflow_solver *solver)
{
    ENTER(solver, CALL_QUERY);
    require_over(solver);
    solver->findings = NULL;
    pool_clear(solver->findings_pool);
    solver->findings = run_checks(solver);
    for (size_t check = 0; check < PUBLIC_CHECK_COUNT; check++)
        refuse_verdict(solver, check, VERDICT_FAIL);
    for (size_t check = 0; check < PUBLIC_CHECK_COUNT; check++)
        refuse_verdict(solver, check, VERDICT_UNDECIDED);
    return LEAVE(solver);
}

static size_t verified_check(polyflow_solver *solver, polyflow_check check)
{
    size_t index = handle_choice(&solver->handle, "check", check, PUBLIC_CHECK_COUNT);
    if (!check_name(solver, index))
        MISUSE(&solver->handle, "a network %s costs has no check %zu",
               solver->costs ? "with" : "without", index);
    if (!solver->findings)
        MISUSE(&solver->handle, "there are no verdicts: call polyflow_verify() first");
    return index;
}

polyflow_status polyflow_get_verdict(polyflow_solver *solver, polyflow_check check,
                                     polyflow_verdict *verdict, const char **detail)
{
    ENTER(solver, CALL_QUERY);
    REQUIRE_GIVEN(&solver->handle, verdict);
    size_t index = verified_check(solver, check);
    *verdict = export_verdict(solver->findings[index].verdict);
    if (detail)
        *detail = solver->findings[index].detail;
    return LEAVE(solver);
}

polyflow_status polyflow_get_condition(polyflow_solver *solver, polyflow_check check,
                                       const char **condition)
{
    ENTER(solver, CALL_QUERY);
    REQUIRE_GIVEN(&solver->handle, condition);
    *condition = solver->conditions[verified_check(solver, check)];
    return LEAVE(solver);
}
