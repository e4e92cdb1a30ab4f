/* What a solver is told before it runs. */
#include "api/choices.h"
#include "api/number.h"
#include "api/solver.h"

#include <inttypes.h>

polyflow_status polyflow_set_rule(polyflow_solver *solver, polyflow_rule rule, uint64_t seed)
{
    ENTER(solver, CALL_CHANGE);
    require_new(solver);
    require_no_costs(solver, "a rule");
    solver->options.rule = import_rule(&solver->handle, rule);
    if (rule == POLYFLOW_RULE_SHORTEST || rule == POLYFLOW_RULE_ANY)
        MISUSE(&solver->handle, "`%s` chooses no paths: it is a claim, for polyflow_audit()",
               rule_names[solver->options.rule]);
    solver->options.seed = seed;
    return LEAVE(solver);
}

polyflow_status polyflow_set_algorithm(polyflow_solver *solver, polyflow_algorithm algorithm)
{
    static const enum algorithm algorithms[] = {
        [POLYFLOW_ALGORITHM_PATHS] = ALGORITHM_PATHS,
        [POLYFLOW_ALGORITHM_PUSH] = ALGORITHM_PUSH,
        [POLYFLOW_ALGORITHM_AUTO] = ALGORITHM_AUTO,
    };
    ENTER(solver, CALL_CHANGE);
    require_new(solver);
    if (algorithm != POLYFLOW_ALGORITHM_AUTO)
        require_no_costs(solver, "an algorithm other than auto");
    solver->options.algorithm =
        algorithms[handle_choice(&solver->handle, "algorithm", algorithm, COUNT_OF(algorithms))];
    return LEAVE(solver);
}

polyflow_status polyflow_set_search(polyflow_solver *solver, polyflow_search search)
{
    static const enum search_method methods[] = {
        [POLYFLOW_SEARCH_PHASED] = SEARCH_PHASED,
        [POLYFLOW_SEARCH_LITERAL] = SEARCH_LITERAL,
    };
    ENTER(solver, CALL_CHANGE);
    require_new(solver);
    require_no_costs(solver, "a search");
    solver->options.method =
        methods[handle_choice(&solver->handle, "search", search, COUNT_OF(methods))];
    return LEAVE(solver);
}

polyflow_status polyflow_set_augmentation_limit(polyflow_solver *solver, uint64_t limit)
{
    ENTER(solver, CALL_CHANGE);
    require_new(solver);
    if (limit != 0)
        require_no_costs(solver, "a limit on augmentations");
    solver->options.augmentation_limit = limit;
    return LEAVE(solver);
}

polyflow_status polyflow_set_keep_trace(polyflow_solver *solver, bool keep)
{
    ENTER(solver, CALL_CHANGE);
    require_new(solver);
    if (keep)
        require_no_costs(solver, "a trace");
    solver->keeps_trace = keep;
    return LEAVE(solver);
}

/* The flow as a solution without a cut, over a denominator that suits it. */
static struct solution *import_flow(polyflow_solver *solver, const polyflow_number *flow)
{
    struct handle *handle = &solver->handle;
    const struct network *network = solver->network;
    struct ratio *amounts = NEW(handle->scratch, struct ratio, network->arc_count);
    pf_int denominator = network->denominator;
    for (uint32_t arc = 0; arc < network->arc_count; arc++) {
        amounts[arc] = import_amount(handle, handle->scratch, "a start flow", flow[arc]);
        denominator =
            widen_denominator(handle->scratch, (struct place){NULL, 0}, denominator, amounts[arc]);
    }
    struct pool *pool = handle->pool;
    denominator = int_copy(pool, denominator);
    struct solution *start = solution_create(pool, network_over(pool, network, denominator));
    pf_int value = INT_ZERO;
    for (uint32_t arc = 0; arc < network->arc_count; arc++) {
        pf_int amount = ratio_over(handle->scratch, amounts[arc], denominator);
        start->flow[arc] = int_copy(pool, amount);
        if (network->arcs[arc].tail == network->source)
            value = int_add(handle->scratch, value, amount);
        if (network->arcs[arc].head == network->source)
            value = int_sub(handle->scratch, value, amount);
    }
    start->value = int_copy(pool, value);
    return start;
}

polyflow_status polyflow_set_start(polyflow_solver *solver, const polyflow_number *flow,
                                   size_t arc_count)
{
    ENTER(solver, CALL_CHANGE);
    struct handle *handle = &solver->handle;
    require_new(solver);
    require_no_costs(solver, "a start flow");
    if (arc_count != solver->network->arc_count)
        MISUSE(handle, "the start flow has %zu entries, and the network %" PRIu32 " arcs",
               arc_count, solver->network->arc_count);
    if (arc_count > 0)
        REQUIRE_GIVEN(handle, flow);
    const struct solution *start = import_flow(solver, flow);
    struct finding finding = verify_feasible(handle->scratch, start);
    if (finding.verdict != VERDICT_PASS)
        fail(handle->scratch, finding.verdict == VERDICT_FAIL ? STATUS_BAD_INPUT : STATUS_UNDECIDED,
             "the start flow is refused: %s", finding.detail);
    solver_forget_results(solver);
    solver->options.start = start;
    return LEAVE(solver);
}
