#include "experiments/run/experiment.h"

#include "experiments/run/workers.h"

struct replay {
    struct pool *pool;
    struct entry entry;
};

static void keep_entry(struct pool *scratch, const struct entry *entry, void *context)
{
    struct replay *replay = context;
    INVARIANT(scratch, entry_split(entry_text(replay->pool, entry), &replay->entry));
}

struct entry experiment_replay(struct pool *pool, const struct job *job)
{
    struct plan plan = {.folder = job->folder};
    plan_add_batch(pool, &plan,
                   (struct batch){.family = job->family,
                                  .file = job->file,
                                  .size = job->file ? 0 : job->size,
                                  .first_seed = job->seed,
                                  .seed_count = 1,
                                  .rules = {job->rule},
                                  .rule_count = 1,
                                  .settings = job->settings});
    struct replay replay = {.pool = pool};
    workers_run(pool, &(struct workload){&plan, .jobs = 1, .on_entry = keep_entry, &replay});
    return replay.entry;
}
