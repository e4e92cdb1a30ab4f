#include "cli/commands.h"
#include "cli/findings.h"
#include "experiments/report/tables.h"
#include "experiments/run/experiment.h"

static const struct option_spec options[] = {
    {"out", "DIR", "the folder for the results"},
    {"plan", "PLAN", "refuse shards that do not come from this plan"},
    {NULL, NULL, NULL},
};

static enum exit_code run(struct pool *pool, const struct arguments *arguments)
{
    const char *plan = option_text(arguments, "plan");
    struct merge_options merge = {.paths = arguments->operands,
                                  .path_count = arguments->operand_count,
                                  .plan = plan ? plan_load(pool, plan, &print_warnings) : NULL,
                                  .folder = option_required(pool, arguments, "out"),
                                  .warnings = &print_warnings};
    const struct summary *summary = experiment_merge(pool, &merge);
    write_plain_table(pool, stdout, summary);
    return exit_code_for_verdict(tally_verdict(&summary->tally));
}

const struct command merge_command = {
    .name = "merge",
    .usage = "SHARD... --out DIR [--plan PLAN]",
    .summary = "Join the shards of an experiment into its results",
    .details = "A SHARD is a file written by 'polyflow experiment --shard', or that command's\n"
               "output folder. The results are those of one unbroken run. Missing, repeated,\n"
               "unfinished and foreign shards are refused.",
    .options = options,
    .least_operands = 1,
    .most_operands = SIZE_MAX,
    .run = run,
};
