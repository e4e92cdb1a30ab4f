/* Polymatroid intersection: a claimed answer. Nothing here says that it is right. */
#ifndef POLYFLOW_APPS_INTERSECT_PROBLEM_H
#define POLYFLOW_APPS_INTERSECT_PROBLEM_H

#include "apps/common/polymatroid.h"

/* The three parts into which the witness splits the ground set. No common vector is larger than
 * the first rank of one part, plus the second rank of the next, plus the own bounds of the last. */
enum limiter { LIMITER_FIRST, LIMITER_SECOND, LIMITER_OWN, LIMITER_COUNT };

/* "first", "second", "own". */
extern const char *const limiter_names[LIMITER_COUNT];

struct intersection {
    struct ratio *amounts;  /* per element */
    enum limiter *limiters; /* per element */
};

/* Fails unless there are two polymatroids, and something limits each element. */
void intersection_require_problem(struct pool *pool, const struct ground_set *ground);
/* The zero vector, with every element in the first part. */
struct intersection intersection_create(struct pool *pool, const struct ground_set *ground);
/* Whether every amount is 0 or 1. */
bool intersection_is_set(const struct ground_set *ground, const struct intersection *answer);
/* The interval for the true size, or NULL if neither polymatroid was repaired. Whatever shows the
 * `size` of a checked answer must show this too. */
const char *intersection_repair_note(struct pool *pool, const struct ground_set *ground,
                                     struct ratio size);

/* As CSV: element, name, amount, witness. */
void intersection_write(struct pool *pool, FILE *stream, const struct ground_set *ground,
                        const struct intersection *answer);
struct intersection intersection_read(struct pool *pool, struct text *text,
                                      const struct ground_set *ground);

/* With weights. A vector weighs the sum of each amount times its element's weight. */

enum weighted_goal { GOAL_HEAVIEST, GOAL_HEAVIEST_OF_LARGEST };

/* The witness is Frank's weight splitting. Each element's weight, plus the shift, is split into
 * three shares of any sign. Let G be the sum of the greatest weights that a vector can have by the
 * first shares in the first polymatroid, by the second shares in the second, and by the own shares
 * within the own bounds. Then no common vector of size s weighs more than G - shift * s. */
struct weighted_intersection {
    struct intersection vector;          /* its limiters count only for GOAL_HEAVIEST_OF_LARGEST */
    struct ratio *shares[LIMITER_COUNT]; /* per element */
    struct ratio shift;                  /* 0 for GOAL_HEAVIEST */
};

/* The ground set has weights. Fails unless it has two polymatroids without a tolerance, and
 * something limits each element that the goal would raise for ever. */
void weighted_intersection_require_problem(struct pool *pool, const struct ground_set *ground,
                                           enum weighted_goal goal);
/* Every number is 0. */
struct weighted_intersection weighted_intersection_create(struct pool *pool,
                                                          const struct ground_set *ground);

/* As CSV: element, name, amount, witness, weight, first_share, second_share, own_share, shift. */
void weighted_intersection_write(struct pool *pool, FILE *stream, const struct ground_set *ground,
                                 enum weighted_goal goal,
                                 const struct weighted_intersection *answer);
struct weighted_intersection weighted_intersection_read(struct pool *pool, struct text *text,
                                                        const struct ground_set *ground,
                                                        enum weighted_goal goal);

#endif
