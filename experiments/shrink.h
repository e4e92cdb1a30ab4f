/* Makes a network smaller while it keeps some property, such as failing a check. */
#ifndef POLYFLOW_EXPERIMENTS_SHRINK_H
#define POLYFLOW_EXPERIMENTS_SHRINK_H

#include "experiments/trial.h"

/* Whether a candidate has the property. Only valid networks are offered: `network` is `draft`,
 * built. `scratch` is cleared after the call. A failure in here fails the shrinking. */
typedef bool shrink_predicate(struct pool *scratch, const struct draft *draft,
                              const struct network *network, void *context);

struct shrink_options {
    shrink_predicate *holds;
    void *context;
    uint64_t trial_limit; /* the most calls of `holds`; 0 means SHRINK_DEFAULT_TRIALS */
    /* May be NULL. Hears of each smaller draft, which is good only during the call. */
    void (*on_progress)(struct pool *scratch, const struct draft *draft, void *context);
    /* May be NULL. Asked before each trial; true ends the work with the best draft so far. */
    bool (*should_stop)(void *context);
};

enum { SHRINK_DEFAULT_TRIALS = 20000 };

struct shrunk {
    struct draft *draft; /* the smallest found; NULL if the original lacks the property */
    uint64_t trials;     /* calls of `holds` */
    bool is_minimal;     /* no single step makes it smaller; false if the work was cut short */
};

/* The same draft and answers give the same result. The original must be valid, and is tried
 * first. */
struct shrunk shrink_draft(struct pool *pool, const struct draft *draft,
                           const struct shrink_options *options);

/* The context of shrink_check_fails(). */
struct failing_check {
    enum check check;             /* CHECK_COUNT for any */
    struct trial_options options; /* shared_lp is ignored */
};

/* A predicate: the check's verdict is `fail`. Undecided is not a failure. */
bool shrink_check_fails(struct pool *scratch, const struct draft *draft,
                        const struct network *network, void *failing_check);

#endif
