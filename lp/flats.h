/* A quick guess at violated sets of a matroid: the flats that parts of a greedy basis span. */
#ifndef POLYFLOW_LP_FLATS_H
#define POLYFLOW_LP_FLATS_H

#include "lp/block.h"

/* `order` lists all elements, those with flow first. Adds a row for each violated flat found. */
void add_violated_flats(struct block *block, const struct inspection *inspection,
                        const uint32_t *order);

#endif
