/* A plan: which networks an experiment runs, under which rules and settings. Its rows are numbered
 * from 0 in the order of the results: by line of the plan, then family, size, seed and rule. */
#ifndef POLYFLOW_EXPERIMENTS_PLAN_PLAN_H
#define POLYFLOW_EXPERIMENTS_PLAN_PLAN_H

#include "experiments/plan/contender.h"
#include "experiments/plan/settings.h"

/* What makes a plan one for networks with costs. It then has no others. */
#define COST_PLAN_LINE "problem min-cost"

enum { PLAN_VERSION = 1, PLAN_MOST_ROWS = 10000000, PLAN_MOST_BATCHES = 1000000 };

/* The instances of one family and size, or of one file, over a range of seeds. */
struct batch {
    const char *family; /* for files, "files" or "files:LABEL" */
    const char *file;   /* NULL for a generated family; relative to the plan's folder */
    const struct program *generator; /* NULL unless the family is a user's */
    uint64_t size;                   /* of a file, 0 unless it is grouped by size */
    /* Until plan_load(): sizes of which each file is to take the nearest; may be NULL. */
    const uint64_t *groups;
    size_t group_count;
    uint64_t first_seed;
    uint64_t seed_count;
    const struct contender *contenders;
    size_t contender_count;
    struct settings settings;
    size_t line;
    uint64_t first_instance;
    uint64_t first_row;
};

struct plan {
    const char *path;         /* as it was given */
    const char *name;         /* without its folder and .plan, escaped by name_escape() */
    const char *folder;       /* empty, or ended by a slash */
    const char *digest;       /* of the work and the files' contents; comments do not count */
    struct program *programs; /* a list of those that have rows */
    struct batch *batches;
    size_t batch_count, batch_capacity;
    uint64_t instance_count; /* as work is dealt out: one for each seed of each batch */
    uint64_t row_count;
};

/* What one row runs. */
struct row_spec {
    const char *family;
    const char *file;   /* as in the batch */
    const char *folder; /* as in the plan */
    uint64_t size;
    uint64_t seed;
    struct contender contender;
    struct settings settings;
    uint64_t instance; /* its number in the plan */
    const struct program *generator;
};

/* Reads a plan without looking at any other file: each batch's `file` is still a pattern, and the
 * plan has no name, folder or digest. */
struct plan *plan_read(struct pool *pool, struct text *text);
/* Reads a plan, finds its files, and refuses one that asks for a row twice. */
const struct plan *plan_load(struct pool *pool, const char *path, const struct warnings *warnings);
/* Only the solvers and generators of a plan, identified. */
struct program *plan_load_programs(struct pool *pool, const char *path);
/* Appends a copy of the batch and numbers its rows. Fails at its line past the stated limits. */
void plan_add_batch(struct pool *pool, struct plan *plan, struct batch batch);

/* The instances of a shard, or of the whole plan if shard_count is 0. A file's copies and a hard
 * family's seeds count once. Generated networks that turn out equal make the results' count less.
 */
uint64_t plan_most_instances(struct pool *pool, const struct plan *plan, uint64_t shard,
                             uint64_t shard_count);
/* As gen_validate(), and the family must have costs just if the plan or row has. */
void plan_validate_family(struct pool *pool, struct place place, const char *family, uint64_t size,
                          bool has_costs);
/* Requires row < plan->row_count. */
struct row_spec plan_row_spec(const struct plan *plan, uint64_t row);
struct trial_options row_spec_trial_options(const struct row_spec *spec);
/* One line that says what a batch runs. */
const char *batch_text(struct pool *pool, const struct batch *batch);

#endif
