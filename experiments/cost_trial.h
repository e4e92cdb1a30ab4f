/* One network with costs through the engine, the linear program and every check. */
#ifndef POLYFLOW_EXPERIMENTS_COST_TRIAL_H
#define POLYFLOW_EXPERIMENTS_COST_TRIAL_H

#include "experiments/trial.h"
#include "verify/costs.h"

struct cost_trial {
    const struct cost_network *costs;
    const struct cost_solution *solution; /* NULL if the engine did not finish */
    const struct lp_cost_report *lp;      /* NULL if the LP was skipped or did not finish */
    struct finding engine;
    struct finding findings[COST_CHECK_COUNT];
    struct conclusion conclusion; /* any outcome that is proved is "ok", infeasible too */
};

/* As trial_run(). Only the options of the LP and the stages apply. `shared_lp` is never filled: it
 * can only say that an earlier attempt failed. */
const struct cost_trial *cost_trial_run(struct pool *pool, const struct cost_network *costs,
                                        const struct trial_options *options);

#endif
