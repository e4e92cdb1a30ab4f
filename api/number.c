#include "api/number.h"

#include "base/doubles.h"

#include <math.h>
#include <string.h>

polyflow_number polyflow_whole(int64_t value)
{
    return polyflow_fraction(value, 1);
}

polyflow_number polyflow_fraction(int64_t numerator, int64_t denominator)
{
    return (polyflow_number){numerator, denominator, NULL};
}

polyflow_number polyflow_text(const char *text)
{
    return (polyflow_number){0, 0, text};
}

polyflow_number polyflow_infinity(void)
{
    return polyflow_text("inf");
}

/* A polyflow_number has no room for a double, so one whose text is at this very address holds the
 * bits of a double in its numerator. */
static const char double_mark[] = "a double";

polyflow_number polyflow_double(double value)
{
    polyflow_number number = {.text = double_mark};
    _Static_assert(sizeof value == sizeof number.numerator, "a double has 64 bits");
    memcpy(&number.numerator, &value, sizeof value);
    return number;
}

static struct ratio import_double(struct pool *pool, const char *what, polyflow_number number)
{
    double value;
    memcpy(&value, &number.numerator, sizeof value);
    if (isfinite(value))
        return ratio_from_double(pool, value);
    if (isnan(value) || value < 0)
        fail(pool, STATUS_BAD_INPUT, "%s is %s", what, isnan(value) ? "NaN" : "minus infinity");
    return RATIO_INFINITY;
}

static struct ratio import_signed(struct handle *handle, const char *what, polyflow_number number)
{
    struct pool *scratch = handle->scratch;
    if (number.text == double_mark)
        return import_double(scratch, what, number);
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

static struct ratio require_finite(struct pool *pool, const char *what, struct ratio value)
{
    if (int_is_infinite(value.numerator))
        fail(pool, STATUS_BAD_INPUT, "%s must be finite", what);
    return value;
}

struct ratio import_amount(struct handle *handle, struct pool *pool, const char *what,
                           polyflow_number number)
{
    return require_finite(pool, what, import_capacity(handle, pool, what, number));
}

struct ratio import_upper_bound(struct handle *handle, struct pool *pool, const char *what,
                                polyflow_number number)
{
    return ratio_copy(pool, import_signed(handle, what, number));
}

struct ratio import_finite(struct handle *handle, struct pool *pool, const char *what,
                           polyflow_number number)
{
    return ratio_copy(pool, require_finite(pool, what, import_signed(handle, what, number)));
}
