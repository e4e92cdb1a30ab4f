/* What a worker process does: some consecutive rows of a plan. */
#ifndef POLYFLOW_EXPERIMENTS_RUN_TASK_H
#define POLYFLOW_EXPERIMENTS_RUN_TASK_H

#include "experiments/run/child.h"
#include "experiments/run/entry.h"

/* A worker's stages are those of a trial, and these. */
enum { STAGE_LOAD = STAGE_COUNT, STAGE_REPORT, WORKER_STAGE_COUNT };

struct task {
    const struct plan *plan;
    const bool *skipped; /* per row of the plan; may be NULL */
    const char *store;   /* as for store_obtain() */
    uint64_t next_row, end_row;
    /* If its exit status is set, the LP of this instance has ended a worker, and is not tried
     * again. */
    struct ending lost_lp;
    uint64_t lost_lp_instance;
    int output; /* gets a line for each entry, in order */
};

/* For child_start(), with a task as the context. */
void task_run(struct pool *pool, struct child *child, void *context);
/* The entry for the next row, when a worker has died over it. */
struct entry task_lost_entry(struct pool *pool, const struct task *task,
                             const struct ending *ending);

#endif
