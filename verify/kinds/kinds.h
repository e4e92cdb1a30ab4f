/* Separation for each kind of function. */
#ifndef POLYFLOW_VERIFY_KINDS_KINDS_H
#define POLYFLOW_VERIFY_KINDS_KINDS_H

#include "verify/separate.h"

/* `support` is load_support(), and not empty. Ranks are monotone, so only its subsets matter.
 * A separator may reorder it, or keep a witness in it. */
typedef struct separation separator(struct pool *scratch, const struct function *function,
                                    const pf_int *load, struct element_set support);

separator separate_cardinality;
separator separate_concave;
separator separate_laminar;
separator separate_coverage;
separator separate_table;
separator separate_graphic;
separator separate_linear;
separator separate_rank_callback;
separator separate_delta_callback;
separator separate_feasible_callback;

#endif
