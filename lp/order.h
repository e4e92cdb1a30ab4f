/* The orders that greedy vertices come from. */
#ifndef POLYFLOW_LP_ORDER_H
#define POLYFLOW_LP_ORDER_H

#include "model/integer.h"

/* The indices below `count`: by falling key, then by falling `ties` unless NULL, then rising. */
uint32_t *descending_order(struct pool *pool, const pf_int *keys, const pf_int *ties, size_t count);

#endif
