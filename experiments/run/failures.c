/* Whatever broke a row may strike again, so all of this happens in child processes. */
#include "experiments/run/failures.h"

#include "base/io/output.h"
#include "experiments/names.h"
#include "experiments/run/row_draft.h"
#include "experiments/run/task.h"
#include "experiments/shrink.h"

#include <fnmatch.h>
#include <inttypes.h>
#include <string.h>

struct failure {
    const struct entry *entry;
    struct row_spec spec;
    const char *status;
    const char *stem;          /* the path of its files, without their endings */
    const struct draft *draft; /* of the candidate */
    const struct network *candidate;
    struct error last_failure; /* says what is wrong on the smallest network so far */
    double deadline;
};

bool is_failure_file(const char *name)
{
    return fnmatch("row-[0-9]*.pmf", name, 0) == 0;
}

static struct ending run_apart(struct pool *pool, child_work *work, struct failure *failure)
{
    struct ending ending = child_wait(pool, child_start(pool, work, failure));
    if (ending.error.status == STATUS_WRITE_FAILED)
        fail(pool, STATUS_WRITE_FAILED, "%s", ending.error.message);
    return ending;
}

static void save_network(struct pool *pool, struct child *child, void *context)
{
    /* A row's own limits may be too tight even to write its network. */
    const struct failure *failure = context;
    struct settings limits = settings_default();
    child_enter(child, STAGE_LOAD, &limits);
    struct row_draft made = row_spec_draft(pool, &failure->spec, NULL);
    made.draft->comment = entry_complaint(pool, failure->entry);
    draft_save_any(pool, pool_format(pool, "%s.pmf", failure->stem), made.draft, made.costs);
}

/* Whether two messages are the same but for their numbers. */
static bool is_like_message(const char *a, const char *b)
{
    for (;; a++, b++) {
        a += strspn(a, "0123456789");
        b += strspn(b, "0123456789");
        if (*a != *b || !*a)
            return *a == *b;
    }
}

/* The limits of a solver on a candidate. One that hangs costs the whole time limit at each step. */
static struct settings solver_limits(const struct failure *failure)
{
    struct settings limits = failure->spec.settings;
    uint64_t most = UINT64_C(1000) *
                    (strcmp(failure->status, "time-limit") == 0 ? HANG_SECONDS : SHRINK_SECONDS);
    if (limits.values[SETTING_TIME_LIMIT] > most)
        limits.values[SETTING_TIME_LIMIT] = most;
    return limits;
}

/* Every exception of a script is a crash, so the message must agree too, or the search would drift
 * to whatever else the script cannot read. */
static const struct answer *ask_solver(struct pool *pool, const struct failure *failure)
{
    const struct row_spec *spec = &failure->spec;
    struct settings limits = solver_limits(failure);
    const struct answer *answer = answer_obtain(pool, spec->contender.solver, failure->draft,
                                                failure->candidate, spec->seed, &limits);
    if (answer->status &&
        !is_like_message(message_on_one_line(pool, answer->detail), failure->entry->detail))
        fail(pool, STATUS_UNDECIDED, "%s", answer->detail);
    return answer;
}

/* Fails unless the candidate's trial ends with the row's status. Returns its detail. */
static const char *repeat_failure(struct pool *pool, struct child *child,
                                  const struct failure *failure)
{
    struct settings limits = failure->spec.settings;
    limits.values[SETTING_TIME_LIMIT] = UINT64_C(1000) * SHRINK_SECONDS;
    child_enter(child, STAGE_ENGINE, &limits);
    struct trial_options options = row_spec_trial_options(&failure->spec);
    if (failure->spec.contender.solver)
        options.answer = ask_solver(pool, failure);
    const struct trial *trial = trial_run(pool, failure->candidate, &options);
    if (strcmp(trial->status, failure->status) != 0)
        fail(pool, STATUS_UNDECIDED, "the status is %s", trial->status);
    return trial->detail;
}

/* Reports a candidate that fails alike as STATUS_CANCELLED, which carries the detail. */
static void try_candidate(struct pool *pool, struct child *child, void *context)
{
    fail(pool, STATUS_CANCELLED, "%s", repeat_failure(pool, child, context));
}

static bool fails_alike(struct pool *scratch, const struct draft *draft,
                        const struct network *network, void *context)
{
    struct failure *failure = context;
    failure->draft = draft;
    failure->candidate = network;
    struct ending ending = run_apart(scratch, try_candidate, failure);
    /* The end of our own process says nothing of a user's solver. */
    bool is_alike = ending.exit_status ? !failure->spec.contender.solver &&
                                             strcmp(ending.exit_status, failure->status) == 0
                                       : ending.error.status == STATUS_CANCELLED;
    if (is_alike)
        failure->last_failure = ending.error;
    return is_alike;
}

static bool is_late(void *context)
{
    const struct failure *failure = context;
    return wall_seconds() > failure->deadline;
}

static void save_shrunk(struct pool *pool, struct child *child, void *context)
{
    struct failure *failure = context;
    (void)child;
    failure->deadline =
        wall_seconds() + (failure->spec.contender.solver ? SOLVER_SHRINK_SECONDS : SHRINK_SECONDS);
    struct shrink_options options = {
        .holds = fails_alike, .should_stop = is_late, .context = failure};
    struct shrunk shrunk = shrink_draft(
        pool, row_spec_draft(pool, &failure->spec, failure->entry->generated).draft, &options);
    if (!shrunk.draft)
        fail(pool, STATUS_UNDECIDED, "it did not fail in the same way again");
    bool is_hurried =
        strcmp(failure->status, "time-limit") == 0 &&
        failure->spec.settings.values[SETTING_TIME_LIMIT] > UINT64_C(1000) * HANG_SECONDS;
    shrunk.draft->comment = pool_format(
        pool, "Shrunk from row %" PRIu64 ": %s with rule %s and seed %" PRIu64 "\n%s%s",
        failure->entry->index + 1, failure->status, contender_name(failure->spec.contender),
        failure->spec.seed, failure->last_failure.message,
        is_hurried ? pool_format(pool, ", which was cut to %d seconds", HANG_SECONDS) : "");
    draft_save(pool, pool_format(pool, "%s-shrunk.pmf", failure->stem), shrunk.draft);
}

/* False, after a warning, if the work did not succeed. */
static bool try_to(struct pool *pool, const char *verb, child_work *work, struct failure *failure,
                   const struct warnings *warnings)
{
    struct error error = run_apart(pool, work, failure).error;
    if (error.status != STATUS_OK)
        notify(pool, warnings, "row %" PRIu64 ": cannot %s its network: %s",
               failure->entry->index + 1, verb, error.message);
    return error.status == STATUS_OK;
}

/* Its network was kept, or else the generator gave none. A copy of the text stays as it was
 * printed, so that a message's line numbers hold. */
static bool save_generated(struct pool *pool, const struct failure *failure)
{
    const char *network = failure->entry->generated;
    if (network)
        file_save(pool, pool_format(pool, "%s.pmf", failure->stem), network, strlen(network));
    return network != NULL;
}

void failures_save(struct pool *pool, const char *folder, const struct entry *entries, size_t count,
                   const char *plan_folder, const struct warnings *warnings)
{
    struct pool *work = pool_child(pool), *scratch = pool_child(work);
    struct shrink_quota quota = {0};
    const struct place nowhere = {0};
    for (const struct entry *entry = entries; entry < entries + count; entry++) {
        pool_clear(scratch);
        struct row row = entry_row(scratch, entry);
        if (!status_is_trouble(row.cells[COLUMN_STATUS]))
            continue;
        struct failure failure = {
            .entry = entry,
            .spec = row_source_of(scratch, nowhere, &row, plan_folder),
            .status = row.cells[COLUMN_STATUS],
            .stem = pool_format(scratch, "%s/row-%" PRIu64, folder, entry->index + 1),
        };
        bool is_saved = row_has(&row, COLUMN_GENERATOR_CHECKSUM)
                            ? save_generated(scratch, &failure)
                            : try_to(scratch, "save", save_network, &failure, warnings);
        if (!is_saved || !quota_admits(work, &quota, &row))
            continue;
        if (!row_has(&row, COLUMN_SOLVER_CHECKSUM)) {
            failure.spec.contender = built_in_contender(
                parse_built_in_contender(scratch, nowhere, row.cells[COLUMN_RULE]));
            try_to(scratch, "shrink", save_shrunk, &failure, warnings);
        } else if (entry->shrunk) {
            file_save(scratch, pool_format(scratch, "%s-shrunk.pmf", failure.stem), entry->shrunk,
                      strlen(entry->shrunk));
        }
    }
    pool_destroy(work);
}

const char *failure_shrunk_text(struct pool *pool, const struct entry *entry,
                                const struct row_spec *spec, const char *scratch_folder,
                                const struct warnings *warnings)
{
    struct pool *work = pool_child(pool);
    folder_make(work, scratch_folder);
    struct failure failure = {.entry = entry,
                              .spec = *spec,
                              .status = entry_row(work, entry).cells[COLUMN_STATUS],
                              .stem = path_in(work, scratch_folder, "row")};
    const char *text = NULL;
    if (try_to(work, "shrink", save_shrunk, &failure, warnings))
        text = file_contents(pool, pool_format(work, "%s-shrunk.pmf", failure.stem)).data;
    pool_destroy(work);
    return text;
}

bool quota_admits(struct pool *pool, struct shrink_quota *quota, const struct row *row)
{
    const char *status = row->cells[COLUMN_STATUS];
    bool has_failed = status_verdict(status) == VERDICT_FAIL;
    if (row_has_costs(row))
        return false;
    if (!row_has(row, COLUMN_SOLVER_CHECKSUM))
        return has_failed && quota->built_in_rows++ < MOST_SHRUNK_ROWS;
    /* A row without arcs did not get as far as the solver's answer. */
    if (!row_has(row, COLUMN_ARCS) || (!has_failed && !name_ends_in(status, "-limit")))
        return false;
    char *kind = pool_format(pool, "%s,%s", row->cells[COLUMN_RULE], status);
    size_t earlier = 0;
    for (size_t i = 0; i < quota->kinds.count; i++)
        earlier += strcmp(quota->kinds.items[i], kind) == 0;
    if (earlier == (has_failed ? MOST_SHRUNK_OF_A_KIND : 1))
        return false;
    RESERVE(pool, quota->kinds.items, quota->kinds.capacity, quota->kinds.count + 1);
    quota->kinds.items[quota->kinds.count++] = kind;
    return true;
}
