/* Lawler and Martel's maximal flow algorithm (§5), one augmentation at a time. */
#ifndef POLYFLOW_ENGINE_ENGINE_H
#define POLYFLOW_ENGINE_ENGINE_H

#include "model/rule.h"
#include "model/solution.h"

/* Both give the same trace. Rules that are not lexicographic always label afresh for each path. */
enum search_method {
    SEARCH_PHASED,  /* one labelling per phase */
    SEARCH_LITERAL, /* one labelling per augmentation, as in the paper */
    SEARCH_METHOD_COUNT
};

/* "phased", "literal". */
extern const char *const search_method_names[SEARCH_METHOD_COUNT];

/* Zeroed options are the defaults. */
struct engine_options {
    enum rule rule;
    enum search_method method;
    uint64_t seed; /* for RULE_RANDOM and RULE_SHUFFLE */
    /* Step 0: a feasible flow to start from. The engine then works on start->network. */
    const struct solution *start;
    /* Needing more augmentations fails with STATUS_UNDECIDED. 0 means m³ + 1,000,000. */
    uint64_t augmentation_limit;
    /* Asked before each augmentation and each call of a user's oracle. True fails the run with
     * STATUS_CANCELLED. */
    bool (*should_stop)(void *context);
    void *context;
};

struct engine;

/* After any failure an engine may only be destroyed, with its pool. */
struct engine *engine_create(struct pool *pool, const struct network *network,
                             const struct engine_options *options);
/* Augments once. False when the flow is maximal or the network is found to be unbounded. */
bool engine_augment(struct engine *engine);
/* The last augmentation; good until the next one. */
const struct augmentation *engine_last_augmentation(struct engine *engine);
const struct counts *engine_counts(const struct engine *engine);
/* How often users' oracles have been called. */
uint64_t engine_callback_calls(const struct engine *engine);
/* A copy of the present flow, with its cut once engine_augment() has returned false. */
struct solution *engine_solution(struct pool *pool, struct engine *engine);
/* Whether the head (SIDE_IN) or tail (SIDE_OUT) of an arc is saturated by the present flow. If so,
 * lists H(e) or T(e) in ascending order and returns its size; else returns 0. */
size_t engine_saturated_set(struct pool *pool, struct engine *engine, uint32_t arc, enum side side,
                            const uint32_t **arcs);

/* A whole run. `options`, `counts` and `trace` may be NULL; rows are appended to the trace. */
struct solution *engine_solve(struct pool *pool, const struct network *network,
                              const struct engine_options *options, struct counts *counts,
                              struct trace *trace);

#endif
