/* The checks of the applications' answers. Each decides from the user's problem and the claim
 * alone: none sees the network that the problem became. Each also reports the figures that it
 * computed, which are meaningful when it passes, so that what gets printed is what was checked. */
#ifndef POLYFLOW_VERIFY_APPS_CERTIFICATES_H
#define POLYFLOW_VERIFY_APPS_CERTIFICATES_H

#include "model/apps/intersection.h"
#include "model/apps/partition.h"
#include "model/apps/schedule.h"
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

struct partition_figures {
    uint32_t left_out; /* elements in no set */
    uint32_t witness_size;
    struct ratio witness_rank; /* with several matroids, the sum of its ranks */
};

/* Every set is independent, and the witness shows that no more elements fit the given sets, or that
 * fewer sets would leave out more than the loops. */
struct finding verify_partition(struct pool *pool, const struct partition_problem *problem,
                                const struct partition *answer, struct partition_figures *figures);

struct schedule_figures {
    struct ratio undone;    /* the work that the slices leave */
    struct ratio needed;    /* the work of the overloaded jobs */
    struct ratio available; /* the most that the machines can do for them */
};

/* Each slice lies in its job's window, no machine or job has two at once, no job gets more than its
 * work, and what is left undone is what the overloaded jobs need beyond all that they can get. */
struct finding verify_schedule(struct pool *pool, const struct workload *workload,
                               const struct schedule *schedule, struct schedule_figures *figures);

#endif
