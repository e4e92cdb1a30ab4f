/* ρ is concave in |X|, with one straight piece per distinct increment. */
#include "lp/kinds/kinds.h"

struct envelope cardinality_envelope(struct pool *pool, const struct function *function)
{
    struct piece *pieces = NEW(pool, struct piece, (size_t)function->value_count + 1);
    size_t count = 0;
    pf_int rank = INT_ZERO;
    for (uint32_t size = 0; size <= function->value_count && size < function->size; size++) {
        pf_int slope = size < function->value_count ? function->values[size] : INT_ZERO;
        if (count == 0 || !int_equal(slope, pieces[count - 1].slope)) {
            pf_int intercept = int_sub(pool, rank, int_mul(pool, slope, int_small(size)));
            pieces[count++] = (struct piece){intercept, slope};
        }
        rank = int_add(pool, rank, slope);
    }
    return (struct envelope){pieces, count, NULL};
}
