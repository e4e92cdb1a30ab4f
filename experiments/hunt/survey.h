/* The beginning of a hunt: what the families achieve with at most m arcs. */
#ifndef POLYFLOW_EXPERIMENTS_HUNT_SURVEY_H
#define POLYFLOW_EXPERIMENTS_HUNT_SURVEY_H

#include "experiments/hunt/state.h"

/* Every family that is not a hard one. */
const char *const *survey_random_families(struct pool *pool, size_t *count);
/* The state before the first epoch. The walkers have the best of the given networks and of each
 * family's best instance. */
struct hunt_state survey_run(struct pool *pool, const struct hunt_options *options);

#endif
