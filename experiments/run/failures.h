/* The networks of rows that are not ok, saved whole and, where a check failed, shrunk. */
#ifndef POLYFLOW_EXPERIMENTS_RUN_FAILURES_H
#define POLYFLOW_EXPERIMENTS_RUN_FAILURES_H

#include "experiments/run/entry.h"

#define FAILURES_FOLDER "failures"

/* Shrinking is for the first failures only, and each gets some seconds. */
enum { MOST_SHRUNK_ROWS = 20, SHRINK_SECONDS = 15 };

/* Writes row-N.pmf and row-N-shrunk.pmf into `folder` for each entry that is not ok, N counting
 * from 1. Networks that are files are read from `plan_folder`. Warns of one that cannot be had. */
void failures_save(struct pool *pool, const char *folder, const struct entry *entries, size_t count,
                   const char *plan_folder, const struct warnings *warnings);
bool is_failure_file(const char *name);

#endif
