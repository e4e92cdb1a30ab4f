/* Edits of a draft in place. They keep it well formed, but not always a polymatroid.
 * A function is named by its index; removing one renumbers those after it. */
#ifndef POLYFLOW_EXPERIMENTS_HUNT_EDIT_H
#define POLYFLOW_EXPERIMENTS_HUNT_EDIT_H

#include "model/draft.h"

/* The tail (SIDE_OUT) or head (SIDE_IN). */
uint32_t *edit_arc_end(struct draft *draft, uint32_t arc, enum side side);
bool edit_has_groups(const struct draft_function *function);
/* Whether an e line is of that arc, or a g line lists it. */
bool edit_line_names(const struct draft_function *function, const struct draft_line *line,
                     uint32_t arc);
/* Whether it may get more groups. The limit keeps neutral moves from adding them without end. */
bool edit_has_room(const struct draft *draft, const struct draft_function *function);
/* The function that governs that end of the arc, or NONE. */
uint32_t edit_governor(const struct draft *draft, uint32_t arc, enum side side);

/* The other edits need every function to name its arcs. This makes it so, and adds idle loops at
 * the source until there are `arcs` arcs. */
void edit_prepare(struct draft *draft, uint32_t arcs);
/* A group's arcs are shared with the caller, not copied. */
void edit_append_line(struct draft *draft, uint32_t function, struct draft_line line);
/* `position` counts within the function, which goes with its last line. */
void edit_remove_line(struct draft *draft, uint32_t function, size_t position);
void edit_remove_function(struct draft *draft, uint32_t function);
/* Gives the line a new list: without the arc if it had it, else with it. */
void edit_toggle_member(struct draft *draft, struct draft_line *group, uint32_t arc);
/* Frees that end of the arc from its function. */
void edit_release(struct draft *draft, uint32_t arc, enum side side);
/* Puts a free end under the function of `model`'s end, in the same role. With `own_groups` the arc
 * gets copies of the model's coverage items, if there is room; else it joins the model's groups. */
void edit_imitate(struct draft *draft, uint32_t arc, uint32_t model, enum side side,
                  bool own_groups);
/* Joins the items of a coverage function that have the same arcs, which changes no rank. */
void edit_merge_items(struct draft *draft);
/* Gives arc `from` the index `to`, and shifts those between. */
void edit_renumber(struct draft *draft, uint32_t from, uint32_t to);

#endif
