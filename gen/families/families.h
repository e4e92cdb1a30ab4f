/* The random families. docs/families.md describes them. */
#ifndef POLYFLOW_GEN_FAMILIES_FAMILIES_H
#define POLYFLOW_GEN_FAMILIES_FAMILIES_H

#include "gen/family.h"

extern const struct family layered_family;
extern const struct family sparse_family;
extern const struct family dense_family;
extern const struct family grid_family;
extern const struct family classical_family;
extern const struct family mixed_family, fractional_family;
extern const struct family intersection_family, graphic_family, linear_family;
extern const struct family bipartite_family;
extern const struct family scheduling_family;
extern const struct family tangle_family;
extern const struct family rainbow_family, rainbow_linear_family;
extern const struct family frames_family;
extern const struct family star_family;

#endif
