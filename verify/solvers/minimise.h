/* Exact separation from rank values alone. */
#ifndef POLYFLOW_VERIFY_SOLVERS_MINIMISE_H
#define POLYFLOW_VERIFY_SOLVERS_MINIMISE_H

#include "verify/separate.h"

/* A block of loaded elements that no saturated set splits is undecided past this size, unless
 * averaging settles it, or after this many pivots per element. */
enum { MINIMISER_LIMIT_ELEMENTS = 300, MINIMISER_LIMIT_PIVOTS = 500 };

/* Every rank is a multiple of `unit`. Reorders `support`. */
struct separation separate_by_ranks(struct pool *scratch, const struct function *function,
                                    const pf_int *load, struct element_set support, pf_int unit);

#endif
