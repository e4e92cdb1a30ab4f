/* A graphic function whose flow is a forest. An edge is saturated when its ends are in one tree,
 * and its set is the cycle that it closes.
 *
 * The trees are rooted by parent pointers. Adding an edge turns one tree over to hang from it, and
 * removing one costs nothing. A question about an edge costs the length of its cycle, or the
 * smaller side of a cut, and a whole listing round costs little more than the size of the graph. */
#ifndef POLYFLOW_ENGINE_ORACLES_FOREST_H
#define POLYFLOW_ENGINE_ORACLES_FOREST_H

#include "base/bits.h"
#include "base/marks.h"
#include "engine/oracle.h"

struct neighbour {
    uint32_t vertex;
    uint32_t edge;
};

/* One of the two parts of a tree without an edge, as far as it has been explored. */
struct part {
    uint32_t *vertices;
    size_t count, explored;
    struct marks holds;
};

struct forest {
    struct oracle oracle;
    uint32_t vertex_count;
    uint32_t *ends;            /* the shape's, but for the numbers of the vertices */
    uint32_t *first_neighbour; /* per vertex, and one more */
    struct neighbour *neighbours;
    uint64_t *edges;       /* of the forest, as bits */
    uint32_t *parent;      /* per vertex; NONE at a root */
    uint32_t *parent_edge; /* likewise */
    struct marks met;      /* the vertices of the last climb */

    /* A union-find of the vertices that edges have joined. Removing an edge does not split it,
     * since an exchange joins the same vertices again. Its sets are the trees if none is split. */
    uint32_t *leader;
    uint64_t *spanned;    /* as bits, edges that are saturated whenever no set is split */
    uint32_t split_count; /* how many more trees than sets there are */
    size_t steps_climbed; /* to roots since the last change, for want of true sets */

    uint64_t round;            /* the last listing round */
    struct marks listed;       /* the edges that were dependents or members in it */
    struct marks has_shortcut; /* the vertices whose edges it has listed in a cycle */
    uint32_t *shortcut;        /* per such vertex: an ancestor, over listed edges */

    uint32_t cycle_edge; /* whose cycle has just the lower ends in `met`, or NONE */
    uint32_t *climbed[2];
    size_t cycle_length;

    uint32_t cut_edge;  /* whose parts are being explored, or NONE */
    uint64_t cut_fence; /* the number of the fence at which they end */
    struct part parts[2];

    size_t change_count, steps_searched; /* since the vertices were numbered */
};

bool forest_is_saturated(struct oracle *oracle, uint32_t edge);

/* The searches: the rest is in forest_search.c. These four are those of struct oracle_kind. */

bool forest_in_set(struct oracle *oracle, uint32_t edge, uint32_t member);
size_t forest_list_set(struct oracle *oracle, uint32_t edge);
size_t forest_list_dependents(struct oracle *oracle, uint32_t member);
uint32_t forest_patience(struct oracle *oracle, uint32_t edge);

/* The graph in memory: the rest is in forest_layout.c. */

/* Fills in the neighbours from the ends, each vertex's in the order of the edges. */
void forest_list_neighbours(const struct forest *forest);
/* Numbers the vertices anew, which leaves the union-find and any search out of date. */
void forest_renumber(const struct forest *forest);

static inline const uint32_t *ends_of(const struct forest *forest, uint32_t edge)
{
    return &forest->ends[2 * (size_t)edge];
}

/* The end of a forest edge that is further from the root. */
static inline uint32_t lower_end(const struct forest *forest, uint32_t edge)
{
    const uint32_t *ends = ends_of(forest, edge);
    return forest->parent_edge[ends[0]] == edge ? ends[0] : ends[1];
}

#endif
