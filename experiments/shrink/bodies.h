/* Changes to the bodies of a draft's functions. Lines that fall out of use stay in draft.lines. */
#ifndef POLYFLOW_EXPERIMENTS_SHRINK_BODIES_H
#define POLYFLOW_EXPERIMENTS_SHRINK_BODIES_H

#include "model/draft.h"

/* Keeps the lines for which is_dropped[index in draft.lines] is false. A function that loses its
 * last line goes too: without a body it would govern its whole side. */
void bodies_drop_lines(struct draft *draft, const bool *is_dropped);
/* Renumbers the arcs in the functions of one side, and takes out those that become NONE. */
void bodies_renumber(struct draft *draft, enum side side, const uint32_t *new_arc);
/* Gives a function a new body of one e line for each arc. */
void body_replace(struct draft *draft, size_t function, const uint32_t *arcs, size_t count);
/* Gives a body to each function that governs its whole side by having none, and drops those that
 * govern nothing. Takes memory for every node. */
void bodies_spell_out(struct draft *draft);

#endif
