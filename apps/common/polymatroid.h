/* Polymatroids on one ground set, whose elements count from 0. */
#ifndef POLYFLOW_APPS_COMMON_POLYMATROID_H
#define POLYFLOW_APPS_COMMON_POLYMATROID_H

#include "model/network.h"

enum { POLYMATROID_SOURCE, POLYMATROID_SINK };

/* A direct sum of capacity functions, held as a network of two nodes whose arc e is element e and
 * whose functions stand at the sink. An element in no function has infinite rank. */
struct polymatroid {
    const struct draft *draft;
    const struct network *network;
};

/* Zeroed memory has no polymatroid yet. */
struct ground_set {
    uint32_t size;
    const char *const *names;    /* per element, or NULL; an entry may be NULL too */
    const struct ratio *bounds;  /* per element, or NULL: the arcs' own capacities in a network */
    const struct ratio *weights; /* per element, or NULL; finite, and of any sign */
    bool is_graph;               /* its only polymatroid is the graphic matroid of a graph file */
    const char *reading;         /* lines that say how its graph files were read, or NULL */
    struct polymatroid *polymatroids;
    size_t count, capacity;
};

/* The two nodes and `size` arcs, ready for functions at (POLYMATROID_SINK, SIDE_IN). */
struct draft *polymatroid_draft(struct pool *pool, const char *file, uint32_t size);
/* Validates such a draft and appends it. The first one sets the size of the ground set. */
void ground_set_add(struct pool *pool, struct ground_set *ground, const struct draft *draft);
/* Appends a function of `source` to a side of a node of `target`, with `offset` added to its arcs.
 * The copy shares large numbers and vectors with the original. */
void draft_copy_function(struct draft *target, uint32_t node, enum side side, uint32_t offset,
                         const struct draft *source, const struct draft_function *function);
/* Puts a polymatroid on the arcs `offset` + e, which must be all the arcs of that side. */
void polymatroid_attach(struct draft *target, uint32_t node, enum side side, uint32_t offset,
                        const struct polymatroid *polymatroid);

/* The rank of the elements e with member[e]. */
struct ratio polymatroid_rank(struct pool *pool, const struct polymatroid *polymatroid,
                              const bool *member);
/* The greatest weight of a vector in the polymatroid, by the greedy algorithm. It is infinite if an
 * element of positive weight is in no function. */
struct ratio polymatroid_greatest_weight(struct pool *pool, const struct polymatroid *polymatroid,
                                         const struct ratio *weights);
/* Whether a function names the element, so that its rank is finite. */
bool polymatroid_limits(const struct polymatroid *polymatroid, uint32_t element);
/* Per element: whether its rank is 0. */
bool *polymatroid_loops(struct pool *pool, const struct polymatroid *polymatroid);
struct ratio element_bound(const struct ground_set *ground, uint32_t element);
/* NULL if it has none. */
const char *element_given_name(const struct ground_set *ground, uint32_t element);
/* Its name, or else its number. */
const char *element_name(struct pool *pool, const struct ground_set *ground, uint32_t element);

#endif
