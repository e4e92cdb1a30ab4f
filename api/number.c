#include "api/number.h"

static struct ratio import_signed(struct handle *handle, const char *what, polyflow_number number)
{
    struct pool *scratch = handle->scratch;
    if (number.text)
        return ratio_parse(scratch, (struct place){NULL, 0}, what, number.text);
    if (number.denominator == 0)
        MISUSE(handle, "%s has the denominator 0 and no text", what);
    return ratio_of(scratch, int_from_int64(scratch, number.numerator),
                    int_from_int64(scratch, number.denominator));
}

struct ratio import_capacity(struct handle *handle, struct pool *pool, const char *what,
                             polyflow_number number)
{
    struct ratio value = import_signed(handle, what, number);
    if (int_sign(value.numerator) < 0)
        fail(pool, STATUS_BAD_INPUT, "%s is negative: %s", what,
             ratio_text(handle->scratch, value));
    return ratio_copy(pool, value);
}

struct ratio import_amount(struct handle *handle, struct pool *pool, const char *what,
                           polyflow_number number)
{
    struct ratio value = import_capacity(handle, pool, what, number);
    if (int_is_infinite(value.numerator))
        fail(pool, STATUS_BAD_INPUT, "%s must be finite", what);
    return value;
}
