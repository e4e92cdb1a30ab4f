/* The claimed value against the optimum of the linear program. */
#include "verify/verdict.h"

static bool agrees(struct pool *pool, const struct solution *solution,
                   const struct optimum *optimum)
{
    if (int_is_infinite(solution->value) || int_is_infinite(optimum->value.numerator))
        return int_equal(solution->value, optimum->value.numerator);
    struct ratio value = ratio_of(pool, solution->value, solution->network->denominator);
    struct ratio gap = ratio_sub(pool, value, optimum->value);
    if (int_sign(gap.numerator) < 0)
        gap.numerator = int_negate(pool, gap.numerator);
    return ratio_compare(pool, gap, optimum->tolerance) <= 0;
}

struct finding verify_value(struct pool *pool, const struct solution *solution,
                            const struct optimum *optimum)
{
    const char *claimed = flow_amount_text(pool, solution->network, solution->value);
    const char *found = ratio_text(pool, optimum->value);
    bool is_exact = int_is_zero(optimum->tolerance.numerator);
    if (!is_exact)
        found = pool_format(pool, "%s to within %s", found, ratio_text(pool, optimum->tolerance));
    if (!agrees(pool, solution, optimum))
        return finding_of(pool, VERDICT_FAIL, "the value is %s, but the LP's optimum is %s",
                          claimed, found);
    if (is_exact)
        return finding_of(pool, VERDICT_PASS, "the value equals the LP's optimum, %s", found);
    return finding_of(pool, VERDICT_PASS,
                      "the value %s agrees with the LP's approximate optimum, %s", claimed, found);
}
