#include "base/io/output.h"
#include "cli/commands.h"
#include "cli/costs.h"
#include "cli/findings.h"
#include "cli/progress.h"
#include "experiments/names.h"
#include "experiments/plan/settings.h"

static const struct option_spec options[] = {
    {"algorithm", "NAME", NULL},
    {"audit", NULL, "replay the trace, and hold each step to the paper's lemmas"},
    {"rule", "RULE", NULL},
    {"seed", "N", NULL},
    {"engine", "SEARCH", "phased (the default), literal, or both to compare their traces"},
    {"augmentation-limit", "N", NULL},
    {"lp", "FORMULATION", "auto (the default), subsets, compact, rank, or none to skip the LP"},
    {"exact", "WHEN", "confirm the LP's basis with glp_exact: auto (the default), always, never"},
    {NULL, NULL, NULL},
};

struct inspection {
    const struct arguments *arguments;
    const char *path;
    struct trial_options options;
    enum verdict verdict;
};

/* Most options are the settings of a plan, which also allow the engine "both" and the limit 0. */
static struct trial_options read_options(struct pool *pool, const struct arguments *arguments)
{
    static const char *const shared[] = {"engine", "augmentation-limit", "lp", "exact"};
    struct settings settings = settings_default();
    for (size_t i = 0; i < COUNT_OF(shared); i++)
        if (option_text(arguments, shared[i]))
            settings_set(pool, (struct place){"polyflow check", 0}, &settings,
                         setting_named(shared[i]), option_text(arguments, shared[i]));
    settings.values[SETTING_AUDIT] = option_text(arguments, "audit") != NULL;
    struct engine_options run = {0};
    option_engine(pool, arguments, ENGINE_OPTION_RULE, &run);
    option_engine(pool, arguments, ENGINE_OPTION_SEED, &run);
    option_engine(pool, arguments, ENGINE_OPTION_ALGORITHM, &run);
    refuse_options_of_paths(pool, arguments, run.algorithm);
    struct trial_options chosen = settings_trial_options(&settings, run.rule, run.seed);
    chosen.engine.algorithm = run.algorithm;
    return chosen;
}

static void announce(void *context, enum stage stage)
{
    static const char *const activities[STAGE_COUNT] = {[STAGE_ENGINE] = "running the engine",
                                                        [STAGE_LP] = "solving the LP",
                                                        [STAGE_VERIFY] = "verifying"};
    (void)context;
    progress_set_activity(activities[stage]);
}

static void inspect(struct pool *pool, void *context)
{
    struct inspection *inspection = context;
    struct any_network any = any_network_load(pool, inspection->path, &print_warnings);
    if (any.costs) {
        refuse_maximal_flow_options(pool, inspection->arguments, inspection->path);
        inspection->verdict =
            check_with_costs(pool, inspection->path, any.costs, &inspection->options);
        return;
    }
    const struct network *network = any.plain;
    struct pool *shown = pool_child(pool);
    progress_in_background(shown, inspection->path);
    const struct trial *trial = trial_run(pool, network, &inspection->options);
    pool_destroy(shown);
    const struct solution *solution = trial->solution;
    printf("%s: %s", message_on_one_line(pool, inspection->path), trial->status);
    if (solution)
        printf(", value %s", scaled_text(pool, solution->value, solution->network->denominator));
    putchar('\n');
    for (enum check check = 0; check < CHECK_COUNT; check++) {
        if ((check != CHECK_SEARCHES || inspection->options.compare_searches) &&
            (check != CHECK_AUDIT || inspection->options.audit))
            print_finding(check_names[check], trial->findings[check]);
    }
    if (trial->audit)
        print_audit_table(trial->audit);
    bool is_proved = trial->findings[CHECK_FEASIBLE].verdict == VERDICT_PASS &&
                     trial->findings[CHECK_CUT].verdict == VERDICT_PASS;
    print_repair(pool, network, is_proved && trial->verdict != VERDICT_FAIL ? solution : NULL);
    inspection->verdict = trial->verdict;
}

/* A failed check matters most, then a file that could not be read. */
static enum exit_code graver(enum exit_code a, enum exit_code b)
{
    return a == EXIT_PASSED || (b != EXIT_PASSED && b < a) ? b : a;
}

static enum exit_code run(struct pool *pool, const struct arguments *arguments)
{
    struct inspection inspection = {.arguments = arguments,
                                    .options = read_options(pool, arguments)};
    inspection.options.on_stage = announce;
    struct pool *scratch = pool_child(pool);
    enum exit_code code = EXIT_PASSED;
    for (size_t i = 0; i < arguments->operand_count; i++) {
        struct error error;
        inspection.path = arguments->operands[i];
        bool was_tried = attempt(scratch, inspect, &inspection, &error) == STATUS_OK;
        pool_clear(scratch);
        stream_finish(pool, stdout, "standard output");
        code = graver(code,
                      was_tried ? exit_code_for_verdict(inspection.verdict) : report_error(&error));
    }
    return code;
}

const struct command check_command = {
    .name = "check",
    .usage = "NETWORK... [OPTION...]",
    .summary = "Run the engine, the LP and every verifier on networks",
    .details =
        "Prints a line for each network and for each verdict on it. The LP's optimum is\n"
        "exact however long the numbers are; a verdict says so if it is ever approximate.\n"
        "For a network with costs, only --lp and --exact apply.\n"
        "The exit code is 1 if a check fails, else 2 if a file is bad, else 3 if one is undecided.",
    .options = options,
    .least_operands = 1,
    .most_operands = SIZE_MAX,
    .run = run,
};
