/* The answer to a network with costs, for the calls that serve both kinds of network. */
#ifndef POLYFLOW_API_COSTS_RESULTS_H
#define POLYFLOW_API_COSTS_RESULTS_H

#include "api/solver.h"

polyflow_state export_outcome(enum cost_outcome outcome);

/* Each refuses the present call if there is no such thing. */

/* The solution that was found or read. */
const struct cost_solution *require_cost_solution(polyflow_solver *solver);
/* The same, if it has a flow. */
const struct cost_solution *require_cost_flow(polyflow_solver *solver);
/* The same, if it has a cycle or path without a limit. */
const struct cost_solution *require_ray(polyflow_solver *solver);
/* What that solution claims. */
struct cost_optimum require_claim(polyflow_solver *solver);
/* The LP's answer. */
struct cost_optimum require_lp_answer(polyflow_solver *solver);
/* The least cost of an answer, which is finite. */
struct ratio require_cost(polyflow_solver *solver, struct cost_optimum answer);
/* Its greatest value, which may be infinite. */
struct ratio require_value(polyflow_solver *solver, struct cost_optimum answer);

#endif
