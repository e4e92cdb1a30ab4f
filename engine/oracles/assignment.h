/* Each element's flow, spread over its items within their capacities. By Hall's theorem such an
 * assignment exists just when the flow is feasible for the coverage function of those items.
 *
 * An element can displace another from an item that they share, if the other has flow there. Let X
 * be e and all that it can displace, directly or not. If one of their items has room, flow can be
 * shifted along the way to make room for e. If none has, only X has flow on them, so X is
 * saturated. And a saturated set fills its items alone, so it holds whatever its members can
 * displace: X is S(e). A question thus costs searches in the graph of elements and items. */
#ifndef POLYFLOW_ENGINE_ORACLES_ASSIGNMENT_H
#define POLYFLOW_ENGINE_ORACLES_ASSIGNMENT_H

#include "base/bits.h"
#include "base/marks.h"
#include "engine/oracle.h"

enum direction { TO_DISPLACED, TO_DISPLACING };

/* How a search came to an element: over the item of these two links. */
struct visit {
    uint32_t own_link;
    uint32_t parent_link; /* NONE where the search began */
};

/* A breadth-first search that can be resumed. */
struct sweep {
    uint64_t restarts;
    struct marks met, entered; /* elements, and items */
    struct visit *visits;      /* per element that it has met */
    uint32_t *queue;
    uint32_t count, expanded;
    uint32_t origin;    /* NONE unless it began at one element, under the present flow */
    struct fence fence; /* it meets nothing that this bars */
};

/* The elements that were found saturated, which together are a saturated set. Searches for room
 * pass it by. An exchange within it leaves it saturated, so it is kept while some of its flow is
 * missing, in case that comes back. Its items then have room only where that flow was. */
struct closed_set {
    struct marks elements;
    struct cell missing;
    uint32_t *fallen; /* the elements whose flow fell since none was missing; some may repeat */
    uint32_t fallen_count;
    bool is_complete; /* it holds every saturated element, and is kept so */
    size_t searched;  /* elements met in single searches: completing pays once they are many */
};

/* A link, as its item sees it. */
struct coverer {
    uint32_t element;
    uint32_t link;
};

/* A link joins an element to one of its items, and is a position in `items`. */
struct assignment {
    struct oracle_context *context;
    uint32_t element_count;
    uint32_t item_count;
    struct lists items;            /* per element */
    const uint32_t *first_coverer; /* per item, and one more */
    struct coverer *coverers;
    uint32_t *owner; /* per link: its element */
    /* Each link's load, then each item's room. Searches ask only which are not 0, as bits. */
    struct cell *amounts;
    uint64_t *nonzero;
    uint32_t link_count;
    struct closed_set closed;
    struct sweep search;    /* for room */
    struct sweep sweeps[2]; /* by direction, among saturated elements; made when first needed */
    struct shift *route;    /* work space */
};

/* The caller then sets each item's room. */
void assignment_init(struct assignment *assignment, struct oracle_context *context,
                     struct lists items, uint32_t element_count, uint32_t item_count);
void assignment_set_load(const struct assignment *assignment, uint32_t link, pf_int load);
void assignment_set_room(const struct assignment *assignment, uint32_t item, pf_int room);
/* Assigns as much more of an element as fits, up to `most`, and returns that amount. */
pf_int assignment_push(struct assignment *assignment, uint32_t element, pf_int most);
void assignment_pull(struct assignment *assignment, uint32_t element, pf_int amount);
/* Follows a change of the oracle's flow. */
void assignment_change(struct assignment *assignment, const struct oracle *oracle, uint32_t element,
                       pf_int amount);
/* How much more of `element` would fit, up to `most`, without the flow of `excluded`. */
pf_int assignment_headroom(struct assignment *assignment, const struct oracle *oracle,
                           uint32_t element, uint32_t excluded, pf_int most);

/* Searches: the rest is in displacement.c. */

/* Searches from an element for an item with room, and returns the link to it, or NONE. The elements
 * met are in assignment->search. */
uint32_t assignment_find_room(struct assignment *assignment, uint32_t element);

/* Empties one of the assignment's sweeps, and returns it. */
struct sweep *sweep_restart(const struct assignment *assignment, struct sweep *sweep);
/* Makes the sweep go on from this element too, unless it has met it. */
void sweep_add(struct sweep *sweep, uint32_t element, uint32_t own_link);
/* Meets what the sweep's next elements can displace, or the saturated ones that can displace them,
 * as far as its fence, until it ends or has gone on from `most` elements. */
void sweep_advance(struct assignment *assignment, enum direction direction, uint32_t most);
/* Advances both sweeps in turn until they share an element, which it returns, or until one of them
 * ends. They must share none yet. In a large saturated set they meet long before either ends. */
uint32_t sweeps_meet(struct assignment *assignment);

/* The closed set: the rest is in closed_set.c. */

void closed_set_forget(struct assignment *assignment);
/* Before the element's flow falls, and after it has risen for good. */
void closed_set_note_fall(struct assignment *assignment, uint32_t element, pf_int amount);
void closed_set_note_rise(struct assignment *assignment, uint32_t element);
/* Whether an element is saturated, where the closed set does not tell. */
bool closed_set_decide(struct assignment *assignment, uint32_t element);

static inline bool link_is_loaded(const struct assignment *assignment, uint32_t link)
{
    return bit_test(assignment->nonzero, link);
}

static inline bool item_has_room(const struct assignment *assignment, uint32_t item)
{
    return bit_test(assignment->nonzero, assignment->link_count + item);
}

static inline bool sweep_has_met(const struct sweep *sweep, uint32_t element)
{
    return is_marked(&sweep->met, element);
}

static inline bool sweep_has_ended(const struct sweep *sweep)
{
    return sweep->expanded == sweep->count;
}

static inline bool is_closed(const struct closed_set *closed, uint32_t element)
{
    return is_marked(&closed->elements, element);
}

static inline bool misses_flow(const struct closed_set *closed)
{
    return !int_is_zero(closed->missing.value);
}

static inline bool assignment_is_saturated(struct assignment *assignment, uint32_t element)
{
    const struct closed_set *closed = &assignment->closed;
    if (!misses_flow(closed) && (closed->is_complete || is_closed(closed, element)))
        return is_closed(closed, element);
    return closed_set_decide(assignment, element);
}

#endif
