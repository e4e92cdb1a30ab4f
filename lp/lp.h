/* The maximal flow problem as a linear program, solved by GLPK alone. */
#ifndef POLYFLOW_LP_LP_H
#define POLYFLOW_LP_LP_H

#include "model/network.h"
#include "model/optimum.h"

enum formulation {
    FORMULATION_AUTO,    /* the best for each function */
    FORMULATION_SUBSETS, /* a row per subset */
    FORMULATION_COMPACT, /* extended formulations of the structured kinds */
    FORMULATION_RANK,    /* from rank values alone */
    FORMULATION_COUNT
};

/* "auto", "subsets", "compact", "rank". */
extern const char *const formulation_names[FORMULATION_COUNT];

/* When glp_exact confirms the final basis. The choice depends on sizes, never on a clock. */
enum exact_mode { EXACT_AUTO, EXACT_ALWAYS, EXACT_NEVER, EXACT_MODE_COUNT };

/* "auto", "always", "never". */
extern const char *const exact_mode_names[EXACT_MODE_COUNT];

/* Zeroed options are the defaults. */
struct lp_options {
    enum formulation formulation;
    enum exact_mode exact;
};

/* The value is exact unless the rank formulation had to round (docs/lp.md). Fails with
 * STATUS_UNDECIDED where GLPK errs or reaches a limit. `options` may be NULL. */
struct optimum lp_solve(struct pool *pool, const struct network *network,
                        const struct lp_options *options);

/* The optimum, and how it was reached. The three counts may differ between machines. */
struct lp_report {
    struct optimum optimum;
    bool beyond_doubles;  /* the program has a number of more than 53 bits */
    size_t rows, columns; /* of the last program */
    size_t rounds;        /* how many programs were solved */
};

struct lp_report lp_solve_and_report(struct pool *pool, const struct network *network,
                                     const struct lp_options *options);
/* Writes the complete program in CPLEX LP format. Fails with STATUS_UNDECIDED, before it writes
 * anything, if that program is too large or has a number that LP readers cannot take. */
void lp_write(struct pool *pool, FILE *stream, const struct network *network,
              const struct lp_options *options);
const char *lp_solver_version(void);

#endif
