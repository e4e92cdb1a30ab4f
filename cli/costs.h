/* What solve, verify and check do with a network that has costs. */
#ifndef POLYFLOW_CLI_COSTS_H
#define POLYFLOW_CLI_COSTS_H

#include "cli/command.h"
#include "experiments/trial.h"
#include "model/costs.h"

/* Fails if an option was given that only a maximal-flow network can follow. */
void refuse_maximal_flow_options(struct pool *pool, const struct arguments *arguments,
                                 const char *path);
enum exit_code solve_with_costs(struct pool *pool, const struct arguments *arguments,
                                const struct cost_network *costs);
/* Compares the answer with the LP's too, unless `lp` is NULL. */
enum exit_code verify_with_costs(struct pool *pool, const struct arguments *arguments,
                                 const struct cost_network *costs, const struct lp_options *lp);
/* Runs a trial, and prints its findings. */
enum verdict check_with_costs(struct pool *pool, const char *path, const struct cost_network *costs,
                              const struct trial_options *options);

#endif
