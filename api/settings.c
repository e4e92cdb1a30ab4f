/* What a solver is told before it runs. */
#include "api/number.h"
#include "api/solver.h"

#include <inttypes.h>

struct setting {
    void (*apply)(const struct setting *setting);
    polyflow_solver *solver;
    unsigned choice;
    uint64_t number;
    const polyflow_number *flow;
};

static void apply_setting(struct pool *scratch, void *request)
{
    (void)scratch;
    const struct setting *setting = request;
    require_new(setting->solver);
    setting->apply(setting);
}

static polyflow_status submit(struct setting setting)
{
    return solver_call(setting.solver, CALL_CHANGE, apply_setting, &setting);
}

static void set_rule(const struct setting *setting)
{
    static const enum rule rules[] = {
        [POLYFLOW_RULE_LEX] = RULE_LEX,         [POLYFLOW_RULE_QUEUE] = RULE_QUEUE,
        [POLYFLOW_RULE_RANDOM] = RULE_RANDOM,   [POLYFLOW_RULE_DEPTH] = RULE_DEPTH,
        [POLYFLOW_RULE_SHUFFLE] = RULE_SHUFFLE,
    };
    polyflow_solver *solver = setting->solver;
    size_t rule = handle_choice(&solver->handle, "rule", setting->choice, COUNT_OF(rules));
    solver->options.rule = rules[rule];
    solver->options.seed = setting->number;
}

polyflow_status polyflow_set_rule(polyflow_solver *solver, polyflow_rule rule, uint64_t seed)
{
    return submit((struct setting){set_rule, solver, .choice = rule, .number = seed});
}

static void set_search(const struct setting *setting)
{
    static const enum search_method methods[] = {
        [POLYFLOW_SEARCH_PHASED] = SEARCH_PHASED,
        [POLYFLOW_SEARCH_LITERAL] = SEARCH_LITERAL,
    };
    polyflow_solver *solver = setting->solver;
    size_t method = handle_choice(&solver->handle, "search", setting->choice, COUNT_OF(methods));
    solver->options.method = methods[method];
}

polyflow_status polyflow_set_search(polyflow_solver *solver, polyflow_search search)
{
    return submit((struct setting){set_search, solver, .choice = search});
}

static void set_limit(const struct setting *setting)
{
    setting->solver->options.augmentation_limit = setting->number;
}

polyflow_status polyflow_set_augmentation_limit(polyflow_solver *solver, uint64_t limit)
{
    return submit((struct setting){set_limit, solver, .number = limit});
}

static void set_keep_trace(const struct setting *setting)
{
    setting->solver->keeps_trace = setting->choice != 0;
}

polyflow_status polyflow_set_keep_trace(polyflow_solver *solver, bool keep)
{
    return submit((struct setting){set_keep_trace, solver, .choice = keep});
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

static void set_start(const struct setting *setting)
{
    polyflow_solver *solver = setting->solver;
    struct handle *handle = &solver->handle;
    if (setting->number != solver->network->arc_count)
        MISUSE(handle, "the start flow has %" PRIu64 " entries, and the network %" PRIu32 " arcs",
               setting->number, solver->network->arc_count);
    if (setting->number > 0)
        REQUIRE_GIVEN(handle, setting->flow, "flow");
    const struct solution *start = import_flow(solver, setting->flow);
    struct finding finding = verify_feasible(handle->scratch, start);
    if (finding.verdict != VERDICT_PASS)
        fail(handle->scratch, finding.verdict == VERDICT_FAIL ? STATUS_BAD_INPUT : STATUS_UNDECIDED,
             "the start flow is refused: %s", finding.detail);
    solver_forget_results(solver);
    solver->options.start = start;
}

polyflow_status polyflow_set_start(polyflow_solver *solver, const polyflow_number *flow,
                                   size_t arc_count)
{
    return submit((struct setting){set_start, solver, .number = arc_count, .flow = flow});
}
