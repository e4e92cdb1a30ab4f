#include "apps/intersect/check.h"

#include "apps/common/check.h"
#include "verify/verdict.h"

#include <inttypes.h>

static bool has_whole_data(const struct ground_set *ground)
{
    for (uint32_t element = 0; element < ground->size; element++)
        if (!int_equal(element_bound(ground, element).denominator, INT_ONE))
            return false;
    return int_equal(ground->polymatroids[0].network->denominator, INT_ONE) &&
           int_equal(ground->polymatroids[1].network->denominator, INT_ONE);
}

/* What is wrong with a single amount, or NULL. */
static const char *amount_fault(struct pool *pool, struct ratio amount, struct ratio bound,
                                bool must_be_whole)
{
    if (int_sign(amount.numerator) < 0)
        return "is negative";
    if (!int_is_infinite(bound.numerator) && ratio_compare(pool, amount, bound) > 0)
        return pool_format(pool, "is more than its own bound %s", ratio_text(pool, bound));
    if (must_be_whole && !int_equal(amount.denominator, INT_ONE))
        return "is not whole, though all the data are";
    return NULL;
}

static struct ratio add_limits(struct pool *pool, struct ratio a, struct ratio b)
{
    bool is_infinite = int_is_infinite(a.numerator) || int_is_infinite(b.numerator);
    return is_infinite ? RATIO_INFINITY : ratio_add(pool, a, b);
}

static void measure(struct pool *pool, const struct ground_set *ground,
                    const struct intersection *answer, struct intersection_figures *figures)
{
    bool *first = NEW(pool, bool, ground->size), *second = NEW(pool, bool, ground->size);
    figures->size = figures->limits[LIMITER_OWN] = ratio_small(0);
    for (uint32_t element = 0; element < ground->size; element++) {
        figures->size = ratio_add(pool, figures->size, answer->amounts[element]);
        first[element] = answer->limiters[element] == LIMITER_FIRST;
        second[element] = answer->limiters[element] == LIMITER_SECOND;
        if (!first[element] && !second[element])
            figures->limits[LIMITER_OWN] =
                add_limits(pool, figures->limits[LIMITER_OWN], element_bound(ground, element));
    }
    figures->limits[LIMITER_FIRST] = polymatroid_rank(pool, &ground->polymatroids[0], first);
    figures->limits[LIMITER_SECOND] = polymatroid_rank(pool, &ground->polymatroids[1], second);
}

static struct finding check_witness(struct pool *pool, const struct intersection_figures *figures)
{
    const struct ratio *limits = figures->limits;
    struct ratio most = add_limits(pool, limits[LIMITER_FIRST],
                                   add_limits(pool, limits[LIMITER_SECOND], limits[LIMITER_OWN]));
    const char *size = ratio_text(pool, figures->size);
    if (int_is_infinite(most.numerator) || ratio_compare(pool, most, figures->size) != 0)
        return finding_of(
            pool, VERDICT_FAIL, "the vector has size %s, but the witness allows %s + %s + %s = %s",
            size, ratio_text(pool, limits[LIMITER_FIRST]), ratio_text(pool, limits[LIMITER_SECOND]),
            ratio_text(pool, limits[LIMITER_OWN]), ratio_text(pool, most));
    return finding_of(pool, VERDICT_PASS,
                      "the vector is in both polymatroids, and the witness allows no more than %s",
                      size);
}

static struct finding check_vector(struct pool *pool, const struct ground_set *ground,
                                   const struct intersection *answer)
{
    static const char *const contexts[] = {
        "the vector is not shown to be in the first polymatroid",
        "the vector is not shown to be in the second polymatroid"};
    bool must_be_whole = has_whole_data(ground);
    for (uint32_t element = 0; element < ground->size; element++) {
        struct ratio amount = answer->amounts[element];
        const char *fault =
            amount_fault(pool, amount, element_bound(ground, element), must_be_whole);
        if (fault)
            return finding_of(pool, VERDICT_FAIL, "the amount %s of element %" PRIu32 " %s",
                              ratio_text(pool, amount), element + 1, fault);
    }
    for (size_t i = 0; i < COUNT_OF(contexts); i++) {
        struct finding finding =
            verify_membership(pool, &ground->polymatroids[i], answer->amounts, contexts[i]);
        if (finding.verdict != VERDICT_PASS)
            return finding;
    }
    return (struct finding){VERDICT_PASS, ""};
}

struct finding verify_intersection(struct pool *pool, const struct ground_set *ground,
                                   const struct intersection *answer,
                                   struct intersection_figures *figures)
{
    struct finding finding = check_vector(pool, ground, answer);
    if (finding.verdict != VERDICT_PASS)
        return finding;
    measure(pool, ground, answer, figures);
    return check_witness(pool, figures);
}

/* What is wrong with the way that the weights are split, or NULL. */
static const char *splitting_fault(struct pool *pool, const struct ground_set *ground,
                                   enum weighted_goal goal,
                                   const struct weighted_intersection *answer)
{
    bool is_shifted = !int_is_zero(answer->shift.numerator);
    if (goal == GOAL_HEAVIEST && is_shifted)
        return pool_format(pool,
                           "the witness has the shift %s, so it speaks only of vectors of one size",
                           ratio_text(pool, answer->shift));
    for (uint32_t element = 0; element < ground->size; element++) {
        struct ratio whole = ratio_add(pool, ground->weights[element], answer->shift);
        struct ratio sum = ratio_small(0);
        for (enum limiter part = 0; part < LIMITER_COUNT; part++)
            sum = ratio_add(pool, sum, answer->shares[part][element]);
        if (ratio_compare(pool, sum, whole) != 0)
            return pool_format(pool, "the shares of element %" PRIu32 " add up to %s, but %s is %s",
                               element + 1, ratio_text(pool, sum),
                               is_shifted ? "its weight plus the shift" : "its weight",
                               ratio_text(pool, whole));
    }
    return NULL;
}

static struct ratio greatest_weight_within_bounds(struct pool *pool,
                                                  const struct ground_set *ground,
                                                  const struct ratio *weights)
{
    struct ratio total = ratio_small(0);
    for (uint32_t element = 0; element < ground->size; element++) {
        struct ratio bound = element_bound(ground, element);
        if (int_sign(weights[element].numerator) <= 0)
            continue;
        if (int_is_infinite(bound.numerator))
            return RATIO_INFINITY;
        total = ratio_add(pool, total, ratio_mul(pool, weights[element], bound));
    }
    return total;
}

static void weigh(struct pool *pool, const struct ground_set *ground,
                  const struct weighted_intersection *answer,
                  struct weighted_intersection_figures *figures)
{
    figures->vector.size = figures->weight = ratio_small(0);
    for (uint32_t element = 0; element < ground->size; element++) {
        struct ratio amount = answer->vector.amounts[element];
        figures->vector.size = ratio_add(pool, figures->vector.size, amount);
        figures->weight =
            ratio_add(pool, figures->weight, ratio_mul(pool, amount, ground->weights[element]));
    }
    for (enum limiter part = LIMITER_FIRST; part <= LIMITER_SECOND; part++)
        figures->share_limits[part] =
            polymatroid_greatest_weight(pool, &ground->polymatroids[part], answer->shares[part]);
    figures->share_limits[LIMITER_OWN] =
        greatest_weight_within_bounds(pool, ground, answer->shares[LIMITER_OWN]);
}

static struct finding check_splitting(struct pool *pool, enum weighted_goal goal,
                                      struct ratio shift,
                                      const struct weighted_intersection_figures *figures)
{
    const struct ratio *limits = figures->share_limits;
    struct ratio most =
        ratio_mul(pool, ratio_sub(pool, ratio_small(0), shift), figures->vector.size);
    for (enum limiter part = 0; part < LIMITER_COUNT; part++)
        most = add_limits(pool, most, limits[part]);
    const char *weight = ratio_text(pool, figures->weight);
    const char *size = ratio_text(pool, figures->vector.size);
    if (int_is_infinite(most.numerator) || ratio_compare(pool, most, figures->weight) != 0)
        return finding_of(pool, VERDICT_FAIL,
                          "the vector has weight %s, but the witness allows %s + %s + %s%s = %s",
                          weight, ratio_text(pool, limits[LIMITER_FIRST]),
                          ratio_text(pool, limits[LIMITER_SECOND]),
                          ratio_text(pool, limits[LIMITER_OWN]),
                          goal == GOAL_HEAVIEST
                              ? ""
                              : pool_format(pool, " - %s x (%s)", size, ratio_text(pool, shift)),
                          ratio_text(pool, most));
    return finding_of(
        pool, VERDICT_PASS,
        "the vector is in both polymatroids, and the witness allows no more than "
        "%sweight %s",
        goal == GOAL_HEAVIEST ? "" : pool_format(pool, "size %s, and at that size ", size), weight);
}

struct finding verify_weighted_intersection(struct pool *pool, const struct ground_set *ground,
                                            enum weighted_goal goal,
                                            const struct weighted_intersection *answer,
                                            struct weighted_intersection_figures *figures)
{
    for (enum limiter part = 0; part < LIMITER_COUNT; part++)
        figures->vector.limits[part] = ratio_small(0);
    struct finding finding =
        goal == GOAL_HEAVIEST
            ? check_vector(pool, ground, &answer->vector)
            : verify_intersection(pool, ground, &answer->vector, &figures->vector);
    if (finding.verdict != VERDICT_PASS)
        return finding;
    const char *fault = splitting_fault(pool, ground, goal, answer);
    if (fault)
        return (struct finding){VERDICT_FAIL, fault};
    weigh(pool, ground, answer, figures);
    return check_splitting(pool, goal, answer->shift, figures);
}
