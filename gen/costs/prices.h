/* Random costs with any number of digits. */
#ifndef POLYFLOW_GEN_COSTS_PRICES_H
#define POLYFLOW_GEN_COSTS_PRICES_H

#include "gen/family.h"

enum { MOST_COST_DIGITS = 100 };

#define DIGITS_PARAMETER(fallback)                                                                 \
    {                                                                                              \
        "digits", "the most decimal digits of a cost", (fallback), 1, MOST_COST_DIGITS, NULL       \
    }

/* Uniform below 10^digits, in the recipe's pool. It takes one draw of the recipe whatever the
 * digits, and more digits only add to the end. So networks that differ in that parameter alone
 * have the same arcs, bounds and leading digits. */
pf_int draw_cost(struct recipe *recipe, uint32_t digits);

#endif
