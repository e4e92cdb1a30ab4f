#include "experiments/run/task.h"

#include "base/io/files.h"
#include "experiments/run/row_draft.h"
#include "experiments/run/store.h"
#include "model/repair.h"

#include <inttypes.h>
#include <string.h>

static const char *const stage_subjects[WORKER_STAGE_COUNT] = {
    [STAGE_ENGINE] = "the engine",      [STAGE_LP] = "the LP",
    [STAGE_VERIFY] = "the verifiers",   [STAGE_LOAD] = "loading the network",
    [STAGE_REPORT] = "writing the row",
};

struct worker {
    const struct task *task;
    struct child *child;
    struct row_spec spec;
    int stage;
    double seconds[WORKER_STAGE_COUNT];
    struct process_ending solver; /* of the present row; zero if none ran */

    /* What the rows of one instance share. */
    struct pool *instance_pool;
    uint64_t instance;
    const struct network *network;    /* NULL if loading failed */
    const struct cost_network *costs; /* of that network, if the plan has costs */
    uint64_t fingerprint;             /* 0 if reading failed */
    const struct draft *draft;        /* kept only for users' solvers */
    struct launch generation;         /* of a user's generator */
    struct error load_error;
    struct lp_outcome lp;
    const char *lp_exit_status;
};

static void enter(struct worker *worker, int stage)
{
    const struct settings *limits = stage == STAGE_REPORT ? NULL : &worker->spec.settings;
    worker->seconds[worker->stage] += child_enter(worker->child, stage, limits);
    worker->stage = stage;
}

static void enter_trial_stage(void *worker, enum stage stage)
{
    enter(worker, (int)stage);
}

static bool needs_draft(const struct task *task)
{
    for (uint64_t row = task->next_row; row < task->end_row; row++)
        if (plan_row_spec(task->plan, row).contender.solver)
            return true;
    return false;
}

static void load_network(struct pool *pool, void *context)
{
    struct worker *worker = context;
    struct pool *scratch = pool_child(pool);
    struct row_draft made = row_spec_draft(scratch, &worker->spec, worker->generation.output.data);
    worker->fingerprint = row_draft_fingerprint(scratch, made);
    worker->costs = made.costs ? cost_network_build(pool, made.costs) : NULL;
    const struct network *network =
        made.costs ? worker->costs->network : network_build(pool, made.draft);
    if (network_is_repaired(network))
        fail(pool, STATUS_BAD_INPUT,
             "a table with a tolerance has only an interval for its value, which results cannot "
             "hold: use 'polyflow check'");
    worker->network = network;
    worker->draft = needs_draft(worker->task) ? made.draft : NULL;
    if (!worker->draft)
        pool_destroy(scratch);
}

static void begin_instance(struct worker *worker)
{
    const struct task *task = worker->task;
    pool_clear(worker->instance_pool);
    worker->instance = worker->spec.instance;
    worker->network = NULL;
    worker->fingerprint = 0;
    worker->lp_exit_status =
        task->lost_lp_instance == worker->instance ? task->lost_lp.exit_status : NULL;
    worker->lp = (struct lp_outcome){0};
    if (worker->lp_exit_status) {
        worker->lp = (struct lp_outcome){.attempted = true, .error.status = STATUS_UNDECIDED};
        snprintf(worker->lp.error.message, sizeof worker->lp.error.message, "%s %.200s",
                 stage_subjects[STAGE_LP], task->lost_lp.error.message);
    }
    enter(worker, STAGE_LOAD);
    worker->generation = worker->spec.generator
                             ? store_obtain(worker->instance_pool, task->store, &worker->spec)
                             : (struct launch){0};
    worker->seconds[STAGE_LOAD] += worker->generation.ending.cpu_seconds;
    if (!worker->generation.status)
        attempt(worker->instance_pool, load_network, worker, &worker->load_error);
}

/* The optimum outlives the trial that found it. */
static void keep_optimum(struct pool *pool, struct optimum *optimum)
{
    optimum->value = ratio_copy(pool, optimum->value);
    optimum->tolerance = ratio_copy(pool, optimum->tolerance);
    optimum->formulation = pool_format(pool, "%s", optimum->formulation);
}

static struct trial_options worker_trial_options(struct worker *worker)
{
    struct trial_options options = row_spec_trial_options(&worker->spec);
    options.shared_lp = &worker->lp;
    options.on_stage = enter_trial_stage;
    options.context = worker;
    return options;
}

static struct row try_cost_network(struct pool *pool, struct worker *worker, const char **detail)
{
    struct trial_options options = worker_trial_options(worker);
    const struct cost_trial *trial = cost_trial_run(pool, worker->costs, &options);
    enter(worker, STAGE_REPORT);
    struct row row = row_of_cost_trial(pool, &worker->spec, trial);
    if (worker->lp_exit_status && strcmp(trial->conclusion.status, "lp-undecided") == 0)
        row.cells[COLUMN_STATUS] = worker->lp_exit_status;
    *detail = trial->conclusion.detail;
    return row;
}

static struct row try_network(struct pool *pool, struct worker *worker, const char **detail)
{
    if (worker->costs)
        return try_cost_network(pool, worker, detail);
    const struct row_spec *spec = &worker->spec;
    struct trial_options options = worker_trial_options(worker);
    if (spec->contender.solver) {
        /* Writing its network and reading its answer are our work, and not the solver's. */
        enter(worker, STAGE_VERIFY);
        options.answer = answer_obtain(pool, spec->contender.solver, worker->draft, worker->network,
                                       spec->seed, &spec->settings);
        worker->solver = options.answer->ending;
    }
    bool was_attempted = worker->lp.attempted;
    const struct trial *trial = trial_run(pool, worker->network, &options);
    enter(worker, STAGE_REPORT);
    if (!was_attempted && worker->lp.attempted && worker->lp.error.status == STATUS_OK)
        keep_optimum(worker->instance_pool, &worker->lp.optimum);

    struct row row = row_of_trial(pool, spec, trial);
    if (worker->lp_exit_status && strcmp(trial->status, "value-undecided") == 0)
        row.cells[COLUMN_STATUS] = worker->lp_exit_status;
    *detail = trial->detail;
    return row;
}

static struct row refuse_network(struct pool *pool, struct worker *worker, const char **detail)
{
    enum status cause = worker->load_error.status;
    enter(worker, STAGE_REPORT);
    const char *status = worker->generation.status;
    if (status) {
        *detail = worker->generation.detail;
        return row_without_trial(pool, &worker->spec,
                                 strcmp(status, "crash") == 0 ? "generator-failed" : status);
    }
    *detail = worker->load_error.message;
    return row_without_trial(pool, &worker->spec,
                             cause == STATUS_NO_MEMORY ? "memory-limit" : "bad-network");
}

static void run_row(struct pool *pool, struct worker *worker, uint64_t index)
{
    struct entry entry = {.index = index};
    memset(worker->seconds, 0, sizeof worker->seconds);
    worker->solver = (struct process_ending){0};
    worker->spec = plan_row_spec(worker->task->plan, index);
    if (worker->spec.instance != worker->instance)
        begin_instance(worker);
    struct row row = worker->network ? try_network(pool, worker, &entry.detail)
                                     : refuse_network(pool, worker, &entry.detail);
    double *seconds = worker->seconds;
    uint64_t peak = child_peak_kibibytes();
    if (worker->spec.contender.solver) {
        seconds[STAGE_ENGINE] = worker->solver.cpu_seconds;
        peak = worker->solver.peak_bytes / 1024;
        entry.wall_seconds = pool_format(pool, "%.6f", worker->solver.seconds);
    }
    entry.network = worker->fingerprint;
    entry.row = row_text(pool, &row);
    entry.timings =
        pool_format(pool, "%.6f,%.6f,%.6f,%.6f,%" PRIu64, seconds[STAGE_LOAD],
                    seconds[STAGE_ENGINE], seconds[STAGE_LP], seconds[STAGE_VERIFY], peak);
    write_whole(pool, worker->task->output, "a worker's pipe",
                pool_format(pool, "%s\n", entry_text(pool, &entry)));
}

void task_run(struct pool *pool, struct child *child, void *context)
{
    const struct task *task = context;
    struct worker worker = {.task = task,
                            .child = child,
                            .stage = STAGE_REPORT,
                            .instance_pool = pool_child(pool),
                            .instance = UINT64_MAX};
    struct pool *scratch = pool_child(pool);
    for (uint64_t row = task->next_row; row < task->end_row; row++) {
        if (!task->skipped || !task->skipped[row])
            run_row(scratch, &worker, row);
        pool_clear(scratch);
    }
}

struct entry task_lost_entry(struct pool *pool, const struct task *task,
                             const struct ending *ending)
{
    struct row_spec spec = plan_row_spec(task->plan, task->next_row);
    struct row row = row_without_trial(pool, &spec, ending->exit_status);
    const char *subject = ending->stage < 0 ? "the worker" : stage_subjects[ending->stage];
    return (struct entry){task->next_row, row_text(pool, &row), NO_TIMINGS,
                          .detail = pool_format(pool, "%s %s", subject, ending->error.message)};
}
