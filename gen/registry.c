/* Every family, with its class. A new one goes at the end, but before those with costs if it has
 * none: `family all` stands for the first STANDARD_COUNT, and a family's place also decides its
 * colour in plots. */
#include "gen/family.h"
#include "gen/gen.h"

enum { STANDARD_COUNT = 22 };

extern const struct family layered_family, sparse_family, dense_family, grid_family,
    intersection_family, bipartite_family, scheduling_family, classical_family, mixed_family,
    fractional_family, graphic_family, linear_family, tangle_family, rainbow_family,
    rainbow_linear_family, frames_family, star_family, chain_family, zadeh_family, shuttle_family,
    seesaw_family, sorter_family, spread_family, ties_family, denominators_family, wide_family,
    big_m_family, heavy_item_family, hidden_squares_family, any_order_family, queue_quartic_family,
    retiring_family, rewinders_family, many_phases_family, layered_costs_family,
    transshipment_family, sparse_costs_family, dense_costs_family, fractional_costs_family,
    tangle_costs_family;

static const struct {
    const struct family *family;
    enum family_class class;
} registry[] = {
    {&layered_family, FAMILY_RANDOM},
    {&sparse_family, FAMILY_RANDOM},
    {&dense_family, FAMILY_RANDOM},
    {&grid_family, FAMILY_RANDOM},
    {&intersection_family, FAMILY_RANDOM},
    {&bipartite_family, FAMILY_RANDOM},
    {&scheduling_family, FAMILY_RANDOM},
    {&classical_family, FAMILY_RANDOM},
    {&mixed_family, FAMILY_RANDOM},
    {&fractional_family, FAMILY_RANDOM},
    {&graphic_family, FAMILY_RANDOM},
    {&linear_family, FAMILY_RANDOM},
    {&tangle_family, FAMILY_RANDOM},
    {&rainbow_family, FAMILY_RANDOM},
    {&rainbow_linear_family, FAMILY_RANDOM},
    {&frames_family, FAMILY_RANDOM},
    {&star_family, FAMILY_RANDOM},
    {&chain_family, FAMILY_HARD},
    {&zadeh_family, FAMILY_HARD},
    {&shuttle_family, FAMILY_HARD},
    {&seesaw_family, FAMILY_HARD},
    {&sorter_family, FAMILY_HARD},
    {&spread_family, FAMILY_STRESS},
    {&ties_family, FAMILY_STRESS},
    {&denominators_family, FAMILY_STRESS},
    {&wide_family, FAMILY_STRESS},
    {&big_m_family, FAMILY_STRESS},
    {&heavy_item_family, FAMILY_STRESS},
    {&hidden_squares_family, FAMILY_HARD},
    {&any_order_family, FAMILY_HARD},
    {&queue_quartic_family, FAMILY_HARD},
    {&retiring_family, FAMILY_HARD},
    {&rewinders_family, FAMILY_HARD},
    {&many_phases_family, FAMILY_HARD},
    {&layered_costs_family, FAMILY_COSTS},
    {&transshipment_family, FAMILY_COSTS},
    {&sparse_costs_family, FAMILY_COSTS},
    {&dense_costs_family, FAMILY_COSTS},
    {&fractional_costs_family, FAMILY_COSTS},
    {&tangle_costs_family, FAMILY_COSTS},
};

size_t family_count(void)
{
    return STANDARD_COUNT;
}

size_t listed_family_count(void)
{
    size_t count = COUNT_OF(registry);
    while (registry[count - 1].class == FAMILY_COSTS)
        count--;
    return count;
}

size_t total_family_count(void)
{
    return COUNT_OF(registry);
}

const struct family *family_at(size_t index)
{
    return registry[index].family;
}

const char *family_name(size_t index)
{
    return family_at(index)->name;
}

enum family_class family_class(size_t index)
{
    return registry[index].class;
}
