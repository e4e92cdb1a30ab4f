/* The file lists the pieces of the envelope. */
#include "lp/kinds/kinds.h"

struct envelope concave_envelope(struct pool *pool, const struct function *function)
{
    size_t count = function->value_count / 2;
    struct piece *pieces = NEW(pool, struct piece, count);
    for (size_t i = 0; i < count; i++)
        pieces[i] = (struct piece){function->values[2 * i], function->values[2 * i + 1]};
    return (struct envelope){pieces, count, function->shape.weights};
}
