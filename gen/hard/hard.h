/* Families built to need many augmentations. None draws a random number, so the seed is ignored.
 * docs/hard-families.md derives their counts. */
#ifndef POLYFLOW_GEN_HARD_HARD_H
#define POLYFLOW_GEN_HARD_HARD_H

#include "gen/family.h"

/* Classical: capacities on single arcs only. */
extern const struct family chain_family, zadeh_family, shuttle_family;
/* Polymatroidal. */
extern const struct family seesaw_family, sorter_family;

/* Ended by NULL. */
extern const struct family *const hard_families[];

#endif
