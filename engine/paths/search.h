/* The two searches for augmenting paths, and the augmentation that follows either. */
#ifndef POLYFLOW_ENGINE_PATHS_SEARCH_H
#define POLYFLOW_ENGINE_PATHS_SEARCH_H

#include "engine/flow.h"
#include "model/rule.h"

/* The first member of each search's state. */
struct search {
    /* The next path, good until the next call. One of length 0 says that the flow is maximal, and
     * that the labels are all that s reaches. The flow changes between calls only by an
     * augmentation along the last path. */
    struct path (*find_path)(struct search *search);
    struct flow *flow;
    /* Per node, the level at which a label first arrives freely: 0 for s, NONE if none does. */
    uint32_t *node_level;
    /* Per arc, twice its level, plus 1 if it is backward; 0 if it has no label. An arc that no
     * function governs may lack its label, which follows from the levels of its ends. A search may
     * leave all this out until the flow is maximal. */
    uint32_t *arc_label;
};

/* The literal search, under any rule. */
struct search *rule_search(struct flow *flow, enum rule rule, uint64_t seed);
/* For the lexicographic rules. */
struct search *phased_search(struct flow *flow, enum rule rule, uint64_t seed);

/* Sets `delta` to δ(P). If that is finite, augments the flow, and adds the path's backward arcs
 * and saturated pairs to the counts. */
void augment(struct flow *flow, struct path path, struct cell *delta, struct counts *counts);

static inline uint32_t label_of(signed_arc step, uint32_t level)
{
    return 2 * level + is_backward(step);
}

#endif
