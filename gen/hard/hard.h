/* Families built to need many augmentations. */
#ifndef POLYFLOW_GEN_HARD_HARD_H
#define POLYFLOW_GEN_HARD_HARD_H

#include "gen/family.h"

/* Ended by NULL. */
extern const struct family *const hard_families[];

#endif
