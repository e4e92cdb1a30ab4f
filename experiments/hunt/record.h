/* What a hunt shows the user: its record, once the independent checks have accepted it. */
#ifndef POLYFLOW_EXPERIMENTS_HUNT_RECORD_H
#define POLYFLOW_EXPERIMENTS_HUNT_RECORD_H

#include "experiments/hunt/state.h"

/* The name of the hunt's file with that ending, without and with its folder. */
const char *record_file(struct pool *pool, const struct hunt_options *options, const char *ending);
const char *record_path(struct pool *pool, const struct hunt_options *options, const char *ending);

/* Checks the record and the baselines, and then saves the record and its table. A network that is
 * not accepted is saved with the ending .rejected.pmf instead. */
struct hunt_result record_publish(struct pool *pool, const struct hunt_options *options,
                                  const struct hunt_state *state);

#endif
