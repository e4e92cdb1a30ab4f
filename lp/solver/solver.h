/* Solves a growing program with GLPK, each time from the last basis, to an exact vertex. */
#ifndef POLYFLOW_LP_SOLVER_SOLVER_H
#define POLYFLOW_LP_SOLVER_SOLVER_H

#include "lp/program.h"
#include "lp/solver/guard.h"

struct solver;

struct solver *solver_create(struct pool *pool, struct guard *guard, const struct program *program);
/* Takes in the rows and columns added since the last call, and gives the vertex that GLPK holds
 * optimal. It is exactly feasible. False if GLPK finds the program unbounded. */
bool solver_run(struct solver *solver, struct pool *pool, struct point *vertex);
/* A price per row that proves the vertex optimal. Fails with STATUS_UNDECIDED if the basis has
 * none. */
struct point solver_prove_optimal(struct solver *solver, struct pool *pool, struct point vertex);
/* Whether every number loaded so far is a double. */
bool solver_holds_data(const struct solver *solver);
/* Has glp_exact confirm a basis proved optimal, and fails if it does not. Requires
 * solver_holds_data(), and ends the solver's use. */
void solver_confirm(struct solver *solver);

#endif
