#include "verify/kinds/kinds.h"
#include "verify/solvers/minimise.h"

struct separation separate_linear(struct pool *scratch, const struct function *function,
                                  const pf_int *load, struct element_set support)
{
    return separate_by_ranks(scratch, function, load, support, function->values[0]);
}
