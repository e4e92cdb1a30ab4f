#include "experiments/run/experiment.h"
#include "base/io/files.h"
#include "base/io/process.h"
#include "cli/commands.h"
#include "cli/findings.h"
#include "cli/progress.h"
#include "experiments/report/tables.h"
#include "experiments/run/workers.h"

#include <inttypes.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

static const struct option_spec options[] = {
    {"out", "DIR", "the folder for the results"},
    {"jobs", "COUNT", "instances at a time (default: one per core)"},
    {"shard", "I/N", "run only the I-th of N parts, for 'polyflow merge'"},
    {"fresh", NULL, "discard the rows that the folder has, instead of resuming"},
    {"dry-run", NULL, "list the work, and do none of it"},
    {"replay", "ROW", "run one row of augmentations.csv again, and compare its cells"},
    {NULL, NULL, NULL},
};

static const struct place command_line = {"polyflow experiment", 0};

static void read_shard(struct pool *pool, const char *text, struct experiment_options *run)
{
    char *count = pool_format(pool, "%s", text);
    const char *number = strsep(&count, "/");
    if (!count)
        fail_at(pool, command_line, "--shard takes a part and the number of parts, such as 3/8");
    run->shard_count =
        parse_whole(pool, command_line, "the number of shards", count, 1, PLAN_MOST_ROWS);
    run->shard = parse_whole(pool, command_line, "the shard", number, 1, run->shard_count);
}

static enum exit_code list_work(struct pool *pool, const struct plan *plan,
                                const struct experiment_options *run)
{
    uint64_t rows = 0;
    for (const struct program *program = plan->programs; program; program = program->next)
        puts(program_text(pool, program));
    for (const struct batch *batch = plan->batches; batch < plan->batches + plan->batch_count;
         batch++) {
        uint64_t count = 0;
        for (uint64_t i = 0; i < batch->seed_count; i++)
            count += shard_has_instance(run, batch->first_instance + i);
        if (count > 0)
            printf("%s: %" PRIu64 " rows\n", batch_text(pool, batch),
                   count * batch->contender_count);
        rows += count * batch->contender_count;
    }
    uint64_t instances = plan_most_instances(pool, plan, run->shard, run->shard_count);
    printf("%" PRIu64 " instance%s, %" PRIu64 " rows\n", instances, instances == 1 ? "" : "s",
           rows);
    return EXIT_PASSED;
}

/* The plan, if one is given, says where a row's file is and what its commands are. */
static enum exit_code replay(struct pool *pool, const char *text, const char *plan_path)
{
    struct row given;
    row_split(pool_format(pool, "%.*s", (int)strcspn(text, "\r\n"), text), &given);
    struct program *programs =
        plan_path && path_exists(plan_path) ? plan_load_programs(pool, plan_path) : NULL;
    struct row_spec spec = row_spec_of(pool, command_line, &given,
                                       plan_path ? path_folder(pool, plan_path) : "", programs);
    struct entry entry = experiment_run_row(pool, &spec);
    struct row row = entry_row(pool, &entry);
    bool has_costs = row_has_costs(&row);
    printf("%s\n%s\n", header_text(pool, has_costs), entry.row);

    enum verdict verdict = status_verdict(row.cells[COLUMN_STATUS]);
    if (verdict != VERDICT_PASS)
        fprintf(stderr, "%s: %s\n", row.cells[COLUMN_STATUS], entry.detail);
    bool is_comparable = verdict != VERDICT_UNDECIDED;
    for (size_t i = COLUMN_NODES; i < column_count(has_costs); i++) {
        enum column column = column_at(has_costs, i);
        if (!given.cells[column])
            break;
        bool is_checksum = column == COLUMN_SOLVER_CHECKSUM || column == COLUMN_GENERATOR_CHECKSUM;
        /* A row that was merged from a shard of release 1.0 has no verdict of the audit. */
        bool is_unknown = column == COLUMN_CHECK_AUDIT && !*given.cells[column];
        if ((is_comparable || is_checksum) && !is_unknown &&
            strcmp(given.cells[column], row.cells[column]) != 0) {
            fprintf(stderr, "%s was '%s', and is now '%s'%s\n", column_names[column],
                    given.cells[column], row.cells[column],
                    is_checksum ? ": the command or its script has changed" : "");
            verdict = VERDICT_FAIL;
        }
    }
    return exit_code_for_verdict(verdict == VERDICT_NA ? VERDICT_PASS : verdict);
}

/* Every finished row is in the journal, and workers die with their parent: nothing needs saving. */
static void on_interrupt(int number)
{
    static const char message[] = "\npolyflow: stopped; the same command resumes the experiment\n";
    ssize_t written = write(STDERR_FILENO, message, sizeof message - 1);
    (void)written;
    signal(number, SIG_DFL);
    raise(number);
}

static void show_progress(void *context, uint64_t done, uint64_t total)
{
    (void)context;
    progress_bar(done, total, "rows");
}

static enum exit_code run_plan(struct pool *pool, const struct plan *plan,
                               const struct experiment_options *run)
{
    signal_handle(SIGINT, on_interrupt, SA_RESTART);
    signal_handle(SIGTERM, on_interrupt, SA_RESTART);
    struct outcome outcome = experiment_run(pool, plan, run);
    signal(SIGINT, SIG_DFL);
    signal(SIGTERM, SIG_DFL);
    progress_clear();
    if (outcome.summary)
        write_plain_table(pool, stdout, outcome.summary);
    else
        printf("shard %" PRIu64 "/%" PRIu64 ": %" PRIu64 " rows, %" PRIu64 " not ok, in %s\n",
               run->shard, run->shard_count, outcome.rows, outcome.rows_not_ok, outcome.journal);
    return exit_code_for_verdict(outcome.verdict);
}

static enum exit_code run(struct pool *pool, const struct arguments *arguments)
{
    const char *plan_path = arguments->operands[0];
    if (option_text(arguments, "replay"))
        return replay(pool, option_text(arguments, "replay"), plan_path);
    if (!plan_path)
        fail_at(pool, command_line, "the plan is missing: see 'polyflow experiment --help'");

    struct experiment_options run = {
        .jobs = option_whole(pool, arguments, "jobs", 0, 1, MOST_JOBS),
        .fresh = option_text(arguments, "fresh") != NULL,
        .notices = &print_warnings,
        .on_progress = show_progress,
    };
    if (option_text(arguments, "shard"))
        read_shard(pool, option_text(arguments, "shard"), &run);
    const struct plan *plan = plan_load(pool, plan_path, &print_warnings);
    if (option_text(arguments, "dry-run"))
        return list_work(pool, plan, &run);
    run.folder = option_required(pool, arguments, "out");
    return run_plan(pool, plan, &run);
}

const struct command experiment_command = {
    .name = "experiment",
    .usage = "PLAN --out DIR [OPTION...] | PLAN --dry-run | [PLAN] --replay ROW",
    .summary = "Run a plan, and write its tables and figures",
    .details =
        "Each instance runs in a process of its own, through the engine, the LP and every\n"
        "verifier. After any interruption the same command resumes. A plan looks like this:\n"
        "\n    plan 1\n    sizes 16 64 256\n    seeds 1..20\n    rules lex queue\n"
        "    family layered grid\n    files networks/*.pmf\n"
        "\nAbove those lines it may name programs of your own, for 'rules' and 'family':\n"
        "\n    solver mine python3 my_solver.py {network}\n"
        "    generator roads python3 my_generator.py {size} {seed}\n"
        "\nA plan for networks with costs has the line 'problem min-cost' after 'plan 1'.",
    .options = options,
    .least_operands = 0,
    .most_operands = 1,
    .run = run,
};
