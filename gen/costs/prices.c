#include "gen/costs/prices.h"

pf_int draw_cost(struct recipe *recipe, uint32_t digits)
{
    INVARIANT(recipe->pool, digits >= 1 && digits <= MOST_COST_DIGITS);
    struct random own = random_seeded(random_next(&recipe->random));
    char text[MOST_COST_DIGITS];
    for (uint32_t i = 0; i < digits; i++)
        text[i] = (char)('0' + random_below(&own, 10));
    return int_from_digits(recipe->pool, text, digits);
}
