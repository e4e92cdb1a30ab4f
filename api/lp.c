/* All of libpolyflow-lp's interface. It is apart so that libpolyflow needs no GLPK. */
#include "lp/lp.h"
#include "api/solver.h"

#include <string.h>

static void solve_lp(struct pool *scratch, void *request)
{
    polyflow_solver *solver = request;
    if (solver->optimum)
        return;
    struct pool *pool = solver->handle.pool;
    struct optimum optimum = lp_solve(scratch, solver->network, NULL);
    optimum.value = ratio_copy(pool, optimum.value);
    optimum.tolerance = ratio_copy(pool, optimum.tolerance);
    optimum.formulation = pool_format(pool, "%s", optimum.formulation);
    solver->optimum = pool_copy(pool, &optimum, 1, sizeof optimum);
}

polyflow_status polyflow_solve_lp(polyflow_solver *solver)
{
    if (solver && strcmp(solver->handle.release, POLYFLOW_VERSION) != 0)
        return POLYFLOW_MISUSE;
    return solver_call(solver, CALL_QUERY, solve_lp, solver);
}
