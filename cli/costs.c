#include "cli/costs.h"

#include "cli/findings.h"
#include "cli/progress.h"
#include "engine/cost/cost.h"
#include "experiments/cost_trial.h"
#include "experiments/names.h"
#include "verify/verdict.h"

void refuse_maximal_flow_options(struct pool *pool, const struct arguments *arguments,
                                 const char *path)
{
    const struct option_spec *options = arguments->command->options;
    for (size_t i = 0; options[i].name; i++) {
        const char *name = options[i].name, *value = arguments->values[i];
        if (!value || same_word(name, "json") || same_word(name, "lp") ||
            same_word(name, "exact") ||
            (same_word(name, "algorithm") && same_word(value, algorithm_names[ALGORITHM_AUTO])))
            continue;
        fail_at(pool, (struct place){path, 0},
                "the network has costs, and --%s%s%.40s is only for networks without them", name,
                *value ? " " : "", value);
    }
}

enum exit_code solve_with_costs(struct pool *pool, const struct arguments *arguments,
                                const struct cost_network *costs)
{
    refuse_maximal_flow_options(pool, arguments, arguments->operands[0]);
    struct pool *shown = pool_child(pool);
    progress_in_background(shown, arguments->operands[0]);
    progress_set_activity("running the engine");
    const struct cost_solution *solution = cost_solve(pool, costs);
    pool_destroy(shown);
    if (option_text(arguments, "json"))
        cost_solution_write_json(pool, stdout, solution);
    else
        cost_solution_write(pool, stdout, solution);
    return EXIT_PASSED;
}

static bool is_shown(enum cost_check check, const struct cost_network *costs)
{
    return check != COST_CHECK_MAXIMAL || costs_have_terminals(costs);
}

enum exit_code verify_with_costs(struct pool *pool, const struct arguments *arguments,
                                 const struct cost_network *costs, const struct lp_options *lp)
{
    refuse_maximal_flow_options(pool, arguments, arguments->operands[0]);
    struct cost_evidence evidence = {
        .costs = costs,
        .solution = cost_solution_read(
            pool, text_open(pool, arguments->operands[1], &print_warnings), costs)};
    const struct cost_optimum optimum =
        lp ? lp_solve_costs(pool, costs, lp) : (struct cost_optimum){0};
    evidence.optimum = lp ? &optimum : NULL;
    enum verdict worst = VERDICT_NA;
    for (enum cost_check check = 0; check < COST_CHECK_COUNT; check++) {
        if ((check == COST_CHECK_LP && !lp) || !is_shown(check, costs))
            continue;
        struct finding finding = cost_check_run(pool, check, &evidence);
        print_finding(cost_check_name(check), finding);
        worst = verdict_worse(worst, finding.verdict);
    }
    return exit_code_for_verdict(worst);
}

enum verdict check_with_costs(struct pool *pool, const char *path, const struct cost_network *costs,
                              const struct trial_options *options)
{
    struct pool *shown = pool_child(pool);
    progress_in_background(shown, path);
    const struct cost_trial *trial = cost_trial_run(pool, costs, options);
    pool_destroy(shown);

    const char *answer = "";
    if (trial->solution)
        answer = pool_format(pool, ", cost %s",
                             cost_optimum_text(pool, cost_solution_claim(pool, trial->solution)));
    printf("%s: %s%s\n", message_on_one_line(pool, path), trial->conclusion.status, answer);
    print_finding("engine", trial->engine);
    for (enum cost_check check = 0; check < COST_CHECK_COUNT; check++)
        if (is_shown(check, costs))
            print_finding(cost_check_name(check), trial->findings[check]);
    return trial->conclusion.verdict;
}
