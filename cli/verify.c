/* polyflow verify: judges anyone's solution, and the trace that led to it, without the engine. */
#include "cli/commands.h"
#include "cli/costs.h"
#include "cli/findings.h"
#include "cli/heap.h"
#include "verify/checks.h"

#include <string.h>

static void check_usage(struct pool *pool, const struct arguments *arguments)
{
    static const char *const about_trace[] = {"rule", "seed", "start"};
    for (size_t i = 0; i < COUNT_OF(about_trace); i++)
        if (option_text(arguments, about_trace[i]) && !option_text(arguments, "trace"))
            fail(pool, STATUS_BAD_INPUT, "--%s describes a trace, so it needs --trace",
                 about_trace[i]);
    const char *paths[] = {arguments->operands[0], arguments->operands[1],
                           option_text(arguments, "trace"), option_text(arguments, "start")};
    size_t from_input = 0;
    for (size_t i = 0; i < COUNT_OF(paths); i++)
        from_input += paths[i] && strcmp(paths[i], "-") == 0;
    if (from_input > 1)
        fail(pool, STATUS_BAD_INPUT, "only one file can come from standard input");
}

/* Reads everything first, so that bad input prints no verdict. */
static struct evidence read_evidence(struct pool *pool, const struct arguments *arguments,
                                     struct evidence evidence)
{
    const char *trace = option_text(arguments, "trace"), *start = option_text(arguments, "start");
    evidence.solution = solution_read(
        pool, text_open(pool, arguments->operands[1], &print_warnings), evidence.network);
    if (start)
        evidence.start =
            solution_read(pool, text_open(pool, start, &print_warnings), evidence.network);
    if (trace) {
        struct trace rows =
            trace_read(pool, text_open(pool, trace, &print_warnings), evidence.network);
        evidence.trace = pool_copy(pool, &rows, 1, sizeof rows);
    }
    return evidence;
}

static enum exit_code run_verify(struct pool *pool, const struct arguments *arguments)
{
    check_usage(pool, arguments);
    struct evidence evidence = {
        .rule = (enum rule)option_choice(pool, arguments, "rule", rule_names, COUNT_OF(rule_names)),
        .seed = option_whole(pool, arguments, "seed", 0, 0, UINT64_MAX)};
    const struct lp_options chosen = {(enum formulation)option_choice(pool, arguments, "lp",
                                                                      formulation_names,
                                                                      FORMULATION_COUNT),
                                      EXACT_AUTO};
    const struct lp_options *lp = option_text(arguments, "lp") ? &chosen : NULL;
    heap_tune_for_one_network();
    struct any_network any = any_network_load(pool, arguments->operands[0], &print_warnings);
    if (any.costs)
        return verify_with_costs(pool, arguments, any.costs, lp);
    evidence.network = any.plain;
    evidence = read_evidence(pool, arguments, evidence);
    const struct optimum optimum = lp ? lp_solve(pool, any.plain, lp) : (struct optimum){0};
    evidence.optimum = lp ? &optimum : NULL;
    struct verification found = {0};
    enum verdict worst = VERDICT_NA;
    for (enum verifier check = 0; check < VERIFIER_COUNT; check++) {
        bool needs_trace = check == VERIFIER_BOUND || check == VERIFIER_AUDIT;
        if ((check == VERIFIER_VALUE && !lp) || (needs_trace && !evidence.trace))
            continue;
        struct finding finding = verifier_run(pool, check, &evidence, &found);
        print_finding(verifier_name(check), finding);
        worst = verdict_worse(worst, finding.verdict);
    }
    if (found.audit)
        print_audit_table(found.audit);
    bool is_proved = found.findings[VERIFIER_FEASIBLE].verdict == VERDICT_PASS &&
                     found.findings[VERIFIER_CUT].verdict == VERDICT_PASS;
    print_repair(pool, evidence.network, is_proved ? evidence.solution : NULL);
    return exit_code_for_verdict(worst);
}

static const struct option_spec verify_option_specs[] = {
    {"trace", "FILE", "also replay this trace against the paper's lemmas"},
    {"rule", "RULE", "what it claims: a rule of solve (default lex), shortest or any"},
    {"seed", "N", NULL},
    {"start", "SOLUTION", "the flow from which the trace starts (default: zero)"},
    {"lp", "FORMULATION", "also compare with the LP's answer: auto, subsets, compact or rank"},
    {NULL, NULL, NULL}};

const struct command verify_command = {
    .name = "verify",
    .usage = "NETWORK SOLUTION [OPTION...]",
    .summary = "Check a solution without solving: feasible, and equal to its cut",
    .details =
        "Prints a line for each check: pass, fail, undecided or na. The exit code is 1 if\n"
        "one fails, else 3 if one is undecided. A fractional maximal flow passes.\n"
        "For a flow without a cut, it finds the cut or names an augmenting path.\n"
        "With costs, the solution must hold its own proof, and only --lp applies.\n"
        "--rule, --seed and --start say how the trace was made, and need --trace. The rules\n"
        "shortest and any claim only shortest, or only augmenting, paths, by any amounts.",
    .options = verify_option_specs,
    .least_operands = 2,
    .most_operands = 2,
    .run = run_verify};
