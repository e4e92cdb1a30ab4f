/* The steps that make a draft smaller. Each lessens the arcs, nodes, functions, lines or numbers
 * and none undoes another for ever, so shrinking ends. A step may leave a draft invalid. */
#ifndef POLYFLOW_EXPERIMENTS_SHRINK_EDITS_H
#define POLYFLOW_EXPERIMENTS_SHRINK_EDITS_H

#include "model/draft.h"

/* Which of an edit's targets to change, and in which of its ways. */
struct selection {
    size_t first;
    size_t end;
    size_t variant;
};

static inline bool is_selected(struct selection selection, size_t target)
{
    return selection.first <= target && target < selection.end;
}

struct edit {
    size_t (*count_targets)(const struct draft *draft);
    /* False if the draft stays exactly as it was. Work space comes from the draft's pool. */
    bool (*apply)(struct draft *draft, struct selection selection);
    size_t (*count_variants)(const struct draft *draft); /* NULL for one */
};

/* graph.c */
extern const struct edit delete_arcs_edit, contract_arcs_edit, delete_unused_nodes_edit,
    delete_capacities_edit;
/* functions.c */
extern const struct edit delete_functions_edit, flatten_functions_edit, release_arcs_edit,
    delete_lines_edit, delete_parameters_edit;
/* numbers.c */
extern const struct edit round_numbers_edit, lower_numbers_edit;

/* A linear function's first parameter is its prime, which no edit may touch. */
static inline size_t first_amount_parameter(const struct draft_function *function)
{
    return function->kind == KIND_LINEAR ? 1 : 0;
}

#endif
