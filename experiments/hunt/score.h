/* What a hunt maximises. */
#ifndef POLYFLOW_EXPERIMENTS_HUNT_SCORE_H
#define POLYFLOW_EXPERIMENTS_HUNT_SCORE_H

#include "model/trace.h"

enum goal { GOAL_AUGMENTATIONS, GOAL_PHASES, GOAL_ONE_PHASE, GOAL_COUNT };

/* "augmentations", "phases", "one-phase". */
extern const char *const goal_names[GOAL_COUNT];

/* Above every count, so that a network which breaks the engine goes straight to the checks. */
#define SCORE_ENGINE_FAILED UINT32_MAX

uint64_t goal_count(enum goal goal, const struct counts *counts);
/* The goal's count under the rule lex; 0 for an invalid or unbounded network. Work space is left in
 * `scratch`. */
uint64_t score_draft(struct pool *scratch, const struct draft *draft, enum goal goal);

#endif
