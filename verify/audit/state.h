/* All that the paper defines from one feasible flow: saturated sets, admissible pairs, σ and τ.
 *
 * A step is a signed arc, or one of the virtual arcs * and ** of §8. A step arrives at one node, so
 * the paper's σ_j(e) and τ_j(e) are the distances of the step on e that ends, or starts, at j. */
#ifndef POLYFLOW_VERIFY_AUDIT_STATE_H
#define POLYFLOW_VERIFY_AUDIT_STATE_H

#include "base/bits.h"
#include "verify/separate.h"

/* What does not depend on the flow. */
struct step_graph {
    const struct network *network;
    uint32_t step_count;
    signed_arc first, last; /* * and ** */
    const uint32_t *index;  /* per step: its arc's place in the rule's order */
    const uint32_t *from;   /* per step: the node that it leaves; NONE for * */
    const uint32_t *to;     /* per step: the node where it arrives; NONE for ** */
    struct lists leaving;   /* per node */
    struct lists arriving;
};

/* For each element of a function, its minimal saturated set as a row of bits; empty if it is not
 * saturated. */
struct minimal_sets {
    uint64_t *bits;
    size_t row_words;
};

struct flow_state {
    const struct step_graph *graph;
    pf_int *flow;
    struct minimal_sets *sets; /* per function */
    bool *is_fresh;            /* per function: its sets were found anew for this flow */
    bool *opens;               /* per step: it may be the first of an unsaturated pair */
    bool *closes;              /* per step: it may be the second */
    uint32_t *sigma, *tau;     /* per step; NONE for infinity */
    signed_arc *previous;      /* per step: the one before it on its least shortest path */
};

/* In the order in which Lemma 8.1 (ii) has them at a node. */
enum pair_kind { PAIR_INADMISSIBLE, PAIR_HEAD, PAIR_UNSATURATED, PAIR_TAIL, PAIR_SAME_ARC };

static inline uint64_t *minimal_set(struct minimal_sets sets, uint32_t element)
{
    return sets.bits + element * sets.row_words;
}

const struct step_graph *step_graph_create(struct pool *pool, const struct network *network,
                                           enum rule rule, uint64_t seed);
/* "+3", "-1", "*" or "**". */
const char *step_text(struct pool *pool, const struct step_graph *graph, signed_arc step);
/* "(+3, -1) at node 2". */
const char *pair_text(struct pool *pool, const struct step_graph *graph, signed_arc a,
                      signed_arc b);

/* Keeps `flow`, which is feasible. A function whose load is as in `earlier`, which may be NULL,
 * gets a copy of its sets. */
struct flow_state *flow_state_create(struct pool *pool, const struct step_graph *graph,
                                     pf_int *flow, const struct flow_state *earlier);
/* Whether `member` is in H(arc) (SIDE_IN) or T(arc) (SIDE_OUT). A full arc has T(e) = {e}. */
bool in_minimal_set(const struct flow_state *state, enum side side, uint32_t arc, uint32_t member);
/* §8 and §10, for a step `a` that arrives where `b` leaves. */
enum pair_kind pair_kind(const struct flow_state *state, signed_arc a, signed_arc b);
/* Fills sigma, tau and previous. */
void measure_distances(struct pool *pool, struct flow_state *state);

#endif
