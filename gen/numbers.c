#include "gen/numbers.h"

uint32_t whole_root(uint32_t value, uint32_t degree)
{
    uint64_t next = 1;
    while (next * next * (degree == 3 ? next : 1) <= value)
        next++;
    return (uint32_t)(next - 1);
}

uint32_t *random_permutation(struct pool *pool, struct random *random, uint32_t count)
{
    uint32_t *items = indices_up_to(pool, count);
    random_shuffle(random, items, count);
    return items;
}

uint32_t random_other(struct random *random, uint32_t bound, uint32_t other)
{
    uint32_t value = random_below(random, bound - 1);
    return value < other ? value : value + 1;
}

uint32_t *random_parts(struct pool *pool, struct random *random, uint64_t total, uint32_t count)
{
    uint32_t *parts = NEW(pool, uint32_t, count);
    for (uint32_t i = 0; i < count; i++)
        parts[i] = (uint32_t)(total / count) + (i < total % count ? 1 : 0);
    for (uint32_t i = 0; i + 1 < count; i += 2) {
        uint32_t moved = random_below(random, parts[i + 1] - parts[i + 1] / 4);
        parts[i] += moved;
        parts[i + 1] -= moved;
    }
    return parts;
}
