/* Exact separation from rank values alone. */
#ifndef POLYFLOW_VERIFY_SOLVERS_MINIMISE_H
#define POLYFLOW_VERIFY_SOLVERS_MINIMISE_H

#include "verify/separate.h"

/* A block is a run of loaded elements that no known saturated set splits. It is undecided once
 * both methods have met a limit: on its size, or on the rounds or pivots for each element. */
enum {
    MINIMISER_LIMIT_AVERAGED = 1000,
    MINIMISER_LIMIT_ROUNDS = 300,
    MINIMISER_LIMIT_COVERED = 120,
    MINIMISER_LIMIT_PIVOTS = 300
};

/* Every rank is a multiple of `unit`. Reorders `support`. */
struct separation separate_by_ranks(struct pool *scratch, const struct function *function,
                                    const pf_int *load, struct element_set support, pf_int unit);

#endif
