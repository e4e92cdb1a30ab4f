/* Polymatroid intersection as a flow (§1): two nodes, an arc for each element, and one polymatroid
 * at each end. */
#ifndef POLYFLOW_APPS_INTERSECT_SOLVE_H
#define POLYFLOW_APPS_INTERSECT_SOLVE_H

#include "apps/intersect/problem.h"
#include "engine/engine.h"
#include "model/costs.h"

/* The ground set has passed intersection_require_problem(). The draft refers to it. */
struct draft *intersection_network(struct pool *pool, const struct ground_set *ground);
/* A largest common vector, whole if the data are, and its witness. NULL `options` mean
 * ALGORITHM_AUTO. */
struct intersection intersection_solve(struct pool *pool, const struct ground_set *ground,
                                       const struct engine_options *options);

/* The ground set has passed weighted_intersection_require_problem(). The draft refers to it. Its
 * least cost is the greatest weight, negated. */
struct cost_draft *weighted_intersection_network(struct pool *pool, const struct ground_set *ground,
                                                 enum weighted_goal goal);
/* A best common vector, whole if the ranks and bounds are, and its witness. Of `options`, which may
 * be NULL, only should_stop and its context count. */
struct weighted_intersection weighted_intersection_solve(struct pool *pool,
                                                         const struct ground_set *ground,
                                                         enum weighted_goal goal,
                                                         const struct engine_options *options);

#endif
