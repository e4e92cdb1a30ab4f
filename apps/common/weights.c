#include "apps/common/weights.h"

#include <inttypes.h>

struct weight_list {
    struct pool *pool;
    struct ratio *weights;
    size_t *lines; /* per element: where it got its weight, or 0 */
    size_t count;
    struct cell denominator;
};

struct weight_list *weight_list_create(struct pool *pool, uint32_t size)
{
    struct weight_list *list = NEW(pool, struct weight_list, 1);
    *list = (struct weight_list){
        pool, NEW(pool, struct ratio, size), NEW(pool, size_t, size), 0, {INT_ONE}};
    return list;
}

void weight_list_set(struct weight_list *list, struct place place, uint32_t element,
                     struct ratio weight)
{
    if (list->lines[element] != 0)
        fail_at(list->pool, place, "element %" PRIu32 " has a weight already, from line %zu",
                element + 1, list->lines[element]);
    if (int_is_infinite(weight.numerator))
        fail_at(list->pool, place, "the weight must be finite");
    widen_denominator_cell(list->pool, place, &list->denominator, weight);
    check_scaled_size(list->pool, place, list->denominator.value, ++list->count);
    list->weights[element] = weight;
    list->lines[element] = place.line;
}

const struct ratio *weight_list_finish(const struct weight_list *list, const char *file,
                                       const struct ground_set *ground)
{
    for (uint32_t element = 0; element < ground->size; element++) {
        if (list->lines[element] != 0)
            continue;
        const char *name = element_given_name(ground, element);
        fail_at(list->pool, (struct place){file, 0},
                "element %" PRIu32 "%s has no weight; give every element one, if only 0",
                element + 1, name ? pool_format(list->pool, " (%.40s)", name) : "");
    }
    return list->weights;
}
