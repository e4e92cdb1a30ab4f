/* The small program that covers a flow with a convex combination of given vertices. GLPK solves it
 * in doubles, so its answers are guesses until cover_shortfall() checks them. */
#ifndef POLYFLOW_LP_COVER_H
#define POLYFLOW_LP_COVER_H

#include "lp/block.h"

struct cover;

/* For the flow on some elements, not all of it 0. */
struct cover *cover_create(struct pool *pool, const struct inspection *inspection,
                           const uint32_t *elements, size_t count);
/* Offers a vertex, indexed by element: after the first, the one for the last cover_next_order().
 * False when no more are needed, because the flow is covered or no vertex can help. */
bool cover_add_vertex(struct cover *cover, const pf_int *vertex);
/* Writes the elements in the order whose greedy vertex is wanted next. */
void cover_next_order(struct cover *cover, uint32_t *order);
/* By how much in all the combination falls short, exactly, rounded down. Flows and ranks are whole
 * numbers here, so no set is violated by more. */
pf_int cover_shortfall(const struct cover *cover);

#endif
