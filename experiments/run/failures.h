/* The networks of rows that are not ok, saved whole and, where a check failed, shrunk. */
#ifndef POLYFLOW_EXPERIMENTS_RUN_FAILURES_H
#define POLYFLOW_EXPERIMENTS_RUN_FAILURES_H

#include "experiments/run/entry.h"

#define FAILURES_FOLDER "failures"

/* Shrinking is for the first failures only, and each gets some seconds. A user's solver is started
 * anew for each candidate, so it gets longer, for fewer rows of each status. */
enum { MOST_SHRUNK_ROWS = 20, SHRINK_SECONDS = 15 };
enum { MOST_SHRUNK_OF_A_KIND = 5, SOLVER_SHRINK_SECONDS = 60, HANG_SECONDS = 2 };

/* Starts zeroed. */
struct shrink_quota {
    size_t built_in_rows;
    struct names kinds; /* the solver and status of each row so far */
};

/* Whether this row is one to shrink, when asked of the rows in order. One that is among the first
 * of a plan is also among the first of its shard. The shrinker knows nothing of costs. */
bool quota_admits(struct pool *pool, struct shrink_quota *quota, const struct row *row);
/* Shrinks a row's network, and returns it as a file would have it; or warns and returns NULL. */
const char *failure_shrunk_text(struct pool *pool, const struct entry *entry,
                                const struct row_spec *spec, const char *scratch_folder,
                                const struct warnings *warnings);

/* Writes row-N.pmf and row-N-shrunk.pmf into `folder` for each entry that is not ok, N counting
 * from 1. Networks that are files are read from `plan_folder`. Warns of one that cannot be had.
 * No user's program runs: what only that could make must be in the entry. */
void failures_save(struct pool *pool, const char *folder, const struct entry *entries, size_t count,
                   const char *plan_folder, const struct warnings *warnings);
bool is_failure_file(const char *name);

#endif
