/* From a journal that has every row to the files of a folder of results. */
#ifndef POLYFLOW_EXPERIMENTS_RUN_PUBLISH_H
#define POLYFLOW_EXPERIMENTS_RUN_PUBLISH_H

#include "experiments/report/summary.h"
#include "experiments/run/journal.h"

/* The caller has claimed the folder. Nothing in it changes until every new file is complete. */
const struct summary *publish(struct pool *pool, const char *folder, const struct journal *journal,
                              const struct warnings *warnings);

#endif
