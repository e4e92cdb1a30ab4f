/* The network of a row as its family, file or generator gives it, with or without costs. */
#ifndef POLYFLOW_EXPERIMENTS_RUN_ROW_DRAFT_H
#define POLYFLOW_EXPERIMENTS_RUN_ROW_DRAFT_H

#include "experiments/plan/plan.h"
#include "model/costs.h"

struct row_draft {
    struct draft *draft;
    struct cost_draft *costs; /* of that draft; NULL without costs */
};

/* Generates or reads a row's network. That of a user's generator must be given as `generated`,
 * which is otherwise NULL. It must have costs just if the row has. */
struct row_draft row_spec_draft(struct pool *pool, const struct row_spec *spec,
                                const char *generated);
uint64_t row_draft_fingerprint(struct pool *pool, struct row_draft draft);

#endif
