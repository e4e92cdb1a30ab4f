/* The paths of §11's rule from one labelling per phase, as in Dinic's algorithm.
 *
 * A phase begins by giving every step its level, its distance from s (levels.c). Each path is then
 * found depth first, from t back to s (phased.c), by taking at each level the predecessor of least
 * index that still leads to s. That is the order in which §11 compares paths. Three invariants make
 * the old labels as good as new ones:
 *
 * 1. Levels. No step's distance from s falls (Lemma 11.1). So on any path of the phase's length the
 *    i-th step still has the level i, and the direction, that the labelling gave it.
 * 2. Pointers. While a step keeps its distance, its least predecessor only moves to higher indices
 *    (Lemmas 11.3 and 11.4). So each step keeps a pointer into the level before, and no arc that
 *    the pointer has passed can precede it again in this phase.
 * 3. Dead ends. A step whose pointer has run out is further from s than its level, and by 1 stays
 *    so. It loses its label, and is not tried again.
 *
 * All unsaturated pairs at a node have the same predecessors: the steps that arrive there freely.
 * So the node itself has a level and one pointer for them all. To see that 1 to 3 hold for it, give
 * it an extra arc to nowhere, without a capacity, and apply the lemmas to that. An arc that no
 * function governs is in no other pair, and needs no label or pointer of its own. The pointers for
 * saturated pairs are in the ports for a small function, and in exchanges.c for a large one.
 *
 * The phase ends when t is a dead end, and the next has longer paths (Corollary 11.2). */
#ifndef POLYFLOW_ENGINE_PATHS_PHASED_H
#define POLYFLOW_ENGINE_PATHS_PHASED_H

#include "engine/paths/ports.h"
#include "engine/paths/search.h"

/* The label of the port where a dead step ends. It has level 0, which no step has. */
enum { DEAD_END = 1 };

/* Where a step ends. */
struct landing {
    uint32_t node;
    uint32_t port;
};

struct phased {
    struct search search;
    bool is_in_file_order; /* the indices are; so a function's ports ascend with its elements */
    struct ports ports;
    uint32_t *next_dart; /* per node: its pointer */
    uint32_t *node_queue;
    struct landing *arc_queue, *spare_queue;
    struct exchanges *exchanges;
    uint32_t length; /* of this phase's paths; 0 before the first */
    signed_arc *path;
    uint32_t *path_nodes; /* path[i] goes from node i to node i + 1 */
    uint32_t *path_ports; /* where each step ends */
};

/* Labels up to the first level that reaches t, and returns that level, or 0 if there is none. Only
 * if there is none does it fill in the search's arc_label. */
uint32_t label_levels(struct phased *phased);

struct exchanges *exchanges_create(const struct flow *flow);
/* Resets the pointers for a new labelling. */
void exchanges_start_phase(struct phased *phased);
/* The first port before `limit` where a step of the previous level ends that now forms a saturated
 * pair with the step at `level` from this saturated port; or NONE. */
uint32_t partner_in_large_function(struct phased *phased, struct landing start, uint32_t level,
                                   uint32_t limit);

#endif
