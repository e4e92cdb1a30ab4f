/* The check of an intersection. It decides from the user's problem and the claim alone, and never
 * sees the network that the problem became. The figures that it reports are meaningful when it
 * passes, so that what gets printed is what was checked. */
#ifndef POLYFLOW_APPS_INTERSECT_CHECK_H
#define POLYFLOW_APPS_INTERSECT_CHECK_H

#include "apps/intersect/problem.h"
#include "verify/verify.h"

struct intersection_figures {
    struct ratio size;                  /* the sum of the amounts */
    struct ratio limits[LIMITER_COUNT]; /* the rank, or the bounds, of each part of the witness */
};

/* The vector is in both polymatroids and within the bounds, whole if the data are, and as large as
 * the witness allows. */
struct finding verify_intersection(struct pool *pool, const struct ground_set *ground,
                                   const struct intersection *answer,
                                   struct intersection_figures *figures);

struct weighted_intersection_figures {
    struct intersection_figures vector; /* its limits are 0 for GOAL_HEAVIEST */
    struct ratio weight;
    /* The greatest weight that each part allows, by its shares. These add up to the weight plus the
     * shift times the size. */
    struct ratio share_limits[LIMITER_COUNT];
};

/* The vector is in both polymatroids and within the bounds, whole if those are, as heavy as the
 * weight splitting allows, and as large as its limiters allow if the goal asks for that. */
struct finding verify_weighted_intersection(struct pool *pool, const struct ground_set *ground,
                                            enum weighted_goal goal,
                                            const struct weighted_intersection *answer,
                                            struct weighted_intersection_figures *figures);

#endif
