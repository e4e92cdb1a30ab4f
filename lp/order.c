#include "lp/order.h"

#include <stdlib.h>

struct keyed_index {
    pf_int key;
    pf_int tie;
    uint32_t index;
};

static int greatest_first(const void *first, const void *second)
{
    const struct keyed_index *a = first, *b = second;
    int order = int_compare(b->key, a->key);
    if (order == 0)
        order = int_compare(b->tie, a->tie);
    return order != 0 ? order : (a->index > b->index) - (a->index < b->index);
}

uint32_t *descending_order(struct pool *pool, const pf_int *keys, const pf_int *ties, size_t count)
{
    struct keyed_index *keyed = NEW(pool, struct keyed_index, count);
    for (uint32_t i = 0; i < count; i++)
        keyed[i] = (struct keyed_index){keys[i], ties != NULL ? ties[i] : INT_ZERO, i};
    if (count > 1)
        qsort(keyed, count, sizeof *keyed, greatest_first);
    uint32_t *order = NEW(pool, uint32_t, count);
    for (size_t i = 0; i < count; i++)
        order[i] = keyed[i].index;
    return order;
}
