/* All of libpolyflow-lp's interface. It is apart so that libpolyflow needs no GLPK. */
#include "lp/lp.h"
#include "api/solver.h"

#include <string.h>

static const struct optimum *greatest_value(const polyflow_solver *solver)
{
    struct pool *pool = solver->handle.pool;
    struct optimum optimum = lp_solve(solver->handle.scratch, solver->network, NULL);
    optimum.value = ratio_copy(pool, optimum.value);
    optimum.tolerance = ratio_copy(pool, optimum.tolerance);
    optimum.formulation = pool_format(pool, "%s", optimum.formulation);
    return pool_copy(pool, &optimum, 1, sizeof optimum);
}

static const struct cost_optimum *least_cost(const polyflow_solver *solver)
{
    struct pool *pool = solver->handle.pool;
    struct cost_optimum optimum = lp_solve_costs(solver->handle.scratch, solver->costs, NULL);
    optimum.cost = ratio_copy(pool, optimum.cost);
    optimum.value = ratio_copy(pool, optimum.value);
    return pool_copy(pool, &optimum, 1, sizeof optimum);
}

polyflow_status polyflow_solve_lp(polyflow_solver *solver)
{
    if (solver && strcmp(solver->handle.release, HANDLE_RELEASE) != 0)
        return POLYFLOW_MISUSE;
    ENTER(solver, CALL_QUERY);
    if (solver->costs && !solver->cost_optimum)
        solver->cost_optimum = least_cost(solver);
    if (!solver->costs && !solver->optimum)
        solver->optimum = greatest_value(solver);
    return LEAVE(solver);
}
