/* The search itself. */
#ifndef POLYFLOW_EXPERIMENTS_HUNT_EPOCH_H
#define POLYFLOW_EXPERIMENTS_HUNT_EPOCH_H

#include "experiments/hunt/state.h"

/* The state one epoch later. It lives in `pool` and does not refer to the old one. */
struct hunt_state epoch_run(struct pool *pool, const struct hunt_options *options,
                            const struct hunt_state *state);

#endif
