/* Checks a table of ranks against (2.2) and (2.3). Single-element steps imply the general case. */
#include "model/kind.h"

size_t bit_set_elements(uint32_t set, uint32_t *elements)
{
    size_t count = 0;
    for (; set != 0; set &= set - 1)
        elements[count++] = (uint32_t)__builtin_ctz(set);
    return count;
}

const char *bit_set_text(struct pool *pool, const struct function *function, uint32_t set)
{
    uint32_t elements[32];
    return function_set_text(pool, function, elements, bit_set_elements(set, elements));
}

static const char *rank_text(struct pool *pool, const struct function *function,
                             const pf_int *ranks, pf_int denominator, uint32_t set)
{
    return pool_format(pool, "%s has rank %.100s", bit_set_text(pool, function, set),
                       scaled_text(pool, ranks[set], denominator));
}

const char *find_monotonicity_fault(struct pool *pool, const struct function *function,
                                    const pf_int *ranks, pf_int denominator, uint32_t *blamed)
{
    for (uint32_t set = 1; set < 1U << function->size; set++)
        for (uint32_t rest = set; rest != 0; rest &= rest - 1) {
            uint32_t subset = set ^ (rest & -rest);
            if (!int_less(ranks[set], ranks[subset]))
                continue;
            *blamed = set;
            return pool_format(pool, "not monotone: %s, but its superset %s",
                               rank_text(pool, function, ranks, denominator, subset),
                               rank_text(pool, function, ranks, denominator, set));
        }
    return NULL;
}

const char *find_submodularity_fault(struct pool *pool, const struct function *function,
                                     const pf_int *ranks, pf_int denominator, uint32_t *blamed)
{
    struct pool *sums = pool_child(pool);
    for (uint32_t set = 1; set < 1U << function->size; set++) {
        for (uint32_t rest = set; rest != 0; rest &= rest - 1) {
            uint32_t y = set ^ (rest & -rest);
            pf_int gain = int_sub(sums, ranks[set], ranks[y]);
            for (uint32_t later = rest & (rest - 1); later != 0; later &= later - 1) {
                uint32_t x = set ^ (later & -later);
                if (!int_less(int_sub(sums, ranks[x], ranks[x & y]), gain))
                    continue;
                *blamed = set;
                return pool_format(
                    pool, "not submodular: %s and %s, but their union %s and their intersection %s",
                    rank_text(pool, function, ranks, denominator, x),
                    rank_text(pool, function, ranks, denominator, y),
                    rank_text(pool, function, ranks, denominator, set),
                    rank_text(pool, function, ranks, denominator, x & y));
            }
        }
        pool_clear(sums);
    }
    pool_destroy(sums);
    return NULL;
}
