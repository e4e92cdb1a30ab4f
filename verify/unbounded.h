/* Paths that nothing limits. Every rank is finite, so these alone make a network unbounded. */
#ifndef POLYFLOW_VERIFY_UNBOUNDED_H
#define POLYFLOW_VERIFY_UNBOUNDED_H

#include "verify/verify.h"

/* Whether the step runs forward on an arc without a capacity or a function. */
bool step_is_unlimited(const struct network *network, signed_arc step);
/* The fewest such steps that lead from s to t, or NONE. */
uint32_t unlimited_distance(struct pool *pool, const struct network *network);
/* Judges a claim of unboundedness, and the path that comes with it. */
struct finding verify_unbounded(struct pool *pool, const struct solution *solution);

#endif
