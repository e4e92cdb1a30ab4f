/* What the engine asks of a capacity function (§12): whether an element is saturated, what
 * its minimal saturated set holds, and the least slack of a set with it. An oracle knows the flow
 * on the function's elements, which is always feasible, and is told of each change. S(e) is the
 * minimal saturated set that holds e (Lemma 2.3): T(e) at a tail, H(e) at a head. */
#ifndef POLYFLOW_ENGINE_ORACLE_H
#define POLYFLOW_ENGINE_ORACLE_H

#include "base/prefetch.h"
#include "model/function.h"

/* Spares an oracle the part of a search in which the engine wants nothing. An element's *partners*
 * are those that can come before it in a saturated pair (§8): S(e) at a tail, and its dependents at
 * a head. Behind a fence, an answer about an element's partners may be wrong for whatever is barred
 * or the partner of a barred one. So a search need not go on through a barred element. */
struct fence {
    const uint8_t *distance; /* per element: one further than `most` is barred */
    uint32_t most;
    /* 0 if there is no fence. Under one number, the search for one element's partners can be
     * resumed: nothing that was barred from it is set free. */
    uint64_t number;
};

static inline bool is_barred(const struct fence *fence, uint32_t element)
{
    return fence->number != 0 && fence->distance[element] > fence->most;
}

/* Shared by the oracles of one run. */
struct oracle_context {
    pf_int denominator; /* the network's */
    struct pool *pool;
    struct pool *scratch;       /* the engine clears it between questions */
    struct pool *minimising[2]; /* for one minimisation, and for one chain of ranks in it */
    uint32_t *listed;           /* where lists are returned; has room for any function's elements */
    uint64_t listing_round;     /* see oracle_start_round() */
    uint64_t round_count;
    struct fence fence; /* for in_set() and the listings; any kind may ignore it */
    uint64_t callback_calls;
    uint64_t links_searched; /* by assignments (oracles/assignment.h): a measure of their work */
    bool has_callbacks;
    bool (*should_stop)(void *context);
    void *stop_context;
};

/* The first member of every kind's state. */
struct oracle {
    const struct oracle_kind *kind;
    const struct function *function;
    struct oracle_context *context;
    struct cell *flow; /* per element */
};

struct oracle_kind {
    /* flow[element] is about to become `amount`, which differs from it. */
    void (*change)(struct oracle *oracle, uint32_t element, pf_int amount);
    bool (*is_saturated)(struct oracle *oracle, uint32_t element);
    /* Whether `member` is in S(element), for a saturated element and another, nonvoid one. */
    bool (*in_set)(struct oracle *oracle, uint32_t element, uint32_t member);
    /* min{ρ(X) - f(X) : element in X, `excluded` not in X}, or `limit` if that is less.
     * `excluded` may be NONE; the limit is positive, and may be infinite. */
    pf_int (*slack)(struct oracle *oracle, uint32_t element, uint32_t excluded, pf_int limit);
    /* Optional, both or neither: faster than asking in_set() of every element. The first lists
     * S(element), for a saturated element; the second lists every e with `member` in S(e), for a
     * saturated, nonvoid member. Each may leave out its argument and whatever it has listed or
     * been asked in this listing round. They fill context->listed and return the count. */
    size_t (*list_set)(struct oracle *oracle, uint32_t element);
    size_t (*list_dependents)(struct oracle *oracle, uint32_t member);
    /* Optional: whether under some flows those two ask in_set() of every element after all. */
    bool (*may_list_slowly)(const struct oracle *oracle);
    /* Optional, both or neither, for kinds whose saturated sets are nested. They let the phased
     * search rule out a predecessor once for many elements (exchanges.c).
     *
     * nested_set_of() gives a saturated element the number of a saturated set Z, at most the
     * function's value_count, or NONE. An element is "outside" if Z shows that it cannot come
     * before the first in a saturated pair (§8):
     * - At a tail, Z is T(e) but for e itself, and x is outside if it is not in Z.
     * - At a head, Z lacks e, and x is outside if Z + x is saturated: then H(x) lies within Z + x
     *   (Lemma 2.3), and lacks e too.
     * Being outside must depend only on Z's number and on x's own flow, and must last while that
     * flow does not rise (at a tail) or fall (at a head). */
    uint32_t (*nested_set_of)(struct oracle *oracle, uint32_t element);
    bool (*is_outside_set)(struct oracle *oracle, uint32_t element, uint32_t nested_set);
    /* Optional, for such kinds too: a strict weak order of the elements by their own flows. If a is
     * at least as full as b, then a nonvoid a is in every S(e) that holds b, for another e; and if
     * b is saturated, so is a, and S(b) holds every other element that S(a) holds. */
    bool (*is_fuller)(struct oracle *oracle, uint32_t a, uint32_t b);
    /* Optional. A search for an element's predecessor asks in_set() of one candidate after another,
     * with that element as the first argument at a tail and as the member at a head. This tells how
     * many such questions are worth asking before listing all its partners: none, if the questions
     * have done the work of the list. It affects only speed. */
    uint32_t (*patience)(struct oracle *oracle, uint32_t element);
    /* Optional: true only if {element} is saturated, so that its set holds no other. */
    bool (*is_saturated_alone)(struct oracle *oracle, uint32_t element);
    /* Optional, where it takes a moment: which of the first `count` <= 32 are saturated, as bits.
     */
    uint32_t (*saturated_bits)(struct oracle *oracle, uint32_t count);
    /* Optional: begins to fetch what a question about this element reads first. */
    void (*prefetch_element)(const struct oracle *oracle, uint32_t element);
};

enum { USUAL_PATIENCE = 16 };

/* An oracle for the zero flow. */
struct oracle *oracle_create(struct oracle_context *context, const struct function *function);
/* Zeroed state of `bytes`, with its struct oracle filled in. */
void *oracle_allocate(struct oracle_context *context, const struct function *function,
                      const struct oracle_kind *kind, size_t bytes);
/* Fails with STATUS_CANCELLED if the run should stop. */
void oracle_poll(const struct oracle_context *context);
/* Fails because answers contradict the axioms: the fault of a user's callback, or else a bug. */
_Noreturn void oracle_contradiction(const struct oracle *oracle, const char *cause);
bool oracle_is_callback(const struct oracle *oracle);

/* A breadth-first search needs to hear of each element only once, but the sets that it asks for
 * overlap, and listing each in full could take time quadratic in a function's size. So listings
 * come in rounds, within which an oracle may leave out what it has listed before. In one round the
 * flow must not change, and each oracle must be asked for sets only or for dependents only.
 *
 * Setting context->listing_round to the result resumes that round, for oracles that have been in no
 * other since. */
static inline uint64_t oracle_start_round(struct oracle_context *context)
{
    return context->listing_round = ++context->round_count;
}

/* The kind's listings, or else ones made from in_set(), which are always whole. */
size_t oracle_list_set(struct oracle *oracle, uint32_t element);
size_t oracle_list_dependents(struct oracle *oracle, uint32_t member);

/* Whether listing beats asking in_set() of every element, under any flow. */
static inline bool oracle_lists_quickly(const struct oracle *oracle)
{
    const struct oracle_kind *kind = oracle->kind;
    return kind->list_set && !(kind->may_list_slowly && kind->may_list_slowly(oracle));
}

/* Begins to fetch as much as a small function's state usually takes. */
static inline void oracle_prefetch(const struct oracle *oracle)
{
    enum { USUAL_BYTES = 192 };
    prefetch_bytes(oracle, USUAL_BYTES);
}

static inline void oracle_prefetch_element(const struct oracle *oracle, uint32_t element)
{
    if (oracle->kind->prefetch_element)
        oracle->kind->prefetch_element(oracle, element);
}

static inline pf_int oracle_flow(const struct oracle *oracle, uint32_t element)
{
    return oracle->flow[element].value;
}

static inline bool oracle_is_void(const struct oracle *oracle, uint32_t element)
{
    return int_is_zero(oracle_flow(oracle, element));
}

static inline void oracle_set_flow(struct oracle *oracle, uint32_t element, pf_int amount)
{
    oracle->kind->change(oracle, element, amount);
    cell_set(oracle->context->pool, &oracle->flow[element], amount);
}

static inline bool oracle_is_saturated(struct oracle *oracle, uint32_t element)
{
    return oracle->kind->is_saturated(oracle, element);
}

/* For a saturated element and any other. By Lemma 2.3 a void one is not in its set. */
static inline bool oracle_in_set(struct oracle *oracle, uint32_t element, uint32_t member)
{
    return !oracle_is_void(oracle, member) && oracle->kind->in_set(oracle, element, member);
}

static inline uint32_t oracle_patience(struct oracle *oracle, uint32_t element)
{
    return oracle->kind->patience ? oracle->kind->patience(oracle, element) : USUAL_PATIENCE;
}

static inline pf_int oracle_slack(struct oracle *oracle, uint32_t element, uint32_t excluded,
                                  pf_int limit)
{
    return oracle->kind->slack(oracle, element, excluded, limit);
}

#endif
