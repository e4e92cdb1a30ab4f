/* The checks of verify/costs.h, by their public numbers. */
#ifndef POLYFLOW_API_COSTS_CHECKS_H
#define POLYFLOW_API_COSTS_CHECKS_H

#include "api/solver.h"

/* The name of a public check, or NULL if networks with costs lack it. */
const char *public_cost_check_name(size_t check);
/* Sets the findings of those checks, which last for the present call, and the solver's conditions.
 */
void run_cost_checks(polyflow_solver *solver, struct finding findings[PUBLIC_CHECK_COUNT]);

#endif
