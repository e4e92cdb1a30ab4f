/* What the column `rule` names: a rule of the paper's algorithm, another algorithm of the engine,
 * a user's solver, or the engine for costs. */
#ifndef POLYFLOW_EXPERIMENTS_PLAN_CONTENDER_H
#define POLYFLOW_EXPERIMENTS_PLAN_CONTENDER_H

#include "experiments/plan/program.h"
#include "model/trace.h"

/* `rules all` means the first so many. A stored plan must keep its meaning, so this never changes.
 */
enum { RULES_IN_ALL = RULE_SHUFFLE + 1 };

/* Zeroed, it is lex. */
struct contender {
    enum rule rule;               /* for ALGORITHM_PATHS */
    enum algorithm algorithm;     /* unless it is a solver */
    const struct program *solver; /* may be NULL */
    bool has_costs;               /* it is the engine for costs, and the rest is zero */
};

/* The engine's own contenders have numbers: each rule its own, and then the other algorithms. */
enum { BUILT_IN_CONTENDERS = RULE_COUNT + ALGORITHM_COUNT - 1 };

/* The number of the engine for costs. It stands apart, since it never runs beside another. */
#define COST_CONTENDER SIZE_MAX
#define COST_CONTENDER_NAME "cost-scaling"

struct contender built_in_contender(size_t number);
/* The number of the built-in one with that name, or a failure at `place`. */
size_t parse_built_in_contender(struct pool *pool, struct place place, const char *name);
const char *contender_name(struct contender contender);
/* Whether its runs depend on the seed. */
bool contender_is_seeded(struct contender contender);

#endif
