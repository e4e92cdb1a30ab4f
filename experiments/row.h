/* A row of augmentations.csv. No cell ever holds a comma, a quote or a line end. */
#ifndef POLYFLOW_EXPERIMENTS_ROW_H
#define POLYFLOW_EXPERIMENTS_ROW_H

#include "experiments/cost_trial.h"
#include "experiments/plan/plan.h"

/* Released columns keep their place; new ones go at the end. A count of model/trace.h fills the
 * column that has its name, and leaves it empty if the algorithm does not keep it.
 *
 * Rows without costs have the first FLOW_COLUMNS, in this order. Rows with costs are known by their
 * rule, and have a list of their own in row.c, which starts with the same six. */
enum column {
    COLUMN_FAMILY,
    COLUMN_SIZE,
    COLUMN_SEED,
    COLUMN_RULE,
    COLUMN_NODES,
    COLUMN_ARCS,
    COLUMN_VALUE,
    COLUMN_LP_VALUE,
    COLUMN_CUT_CAPACITY,
    COLUMN_AUGMENTATIONS,
    COLUMN_PHASES,
    COLUMN_MAX_PHASE_AUGMENTATIONS,
    COLUMN_LONGEST_PATH,
    COLUMN_BACKWARD_ARCS,
    COLUMN_HEAD_PAIRS,
    COLUMN_TAIL_PAIRS,
    COLUMN_BOUND,
    COLUMN_CHECK_VALUE,
    COLUMN_CHECK_CUT,
    COLUMN_CHECK_INTEGRAL,
    COLUMN_CHECK_BOUND,
    COLUMN_STATUS,
    COLUMN_CHECK_FEASIBLE,
    COLUMN_LP_FORMULATION,
    COLUMN_LP_PRECISION,
    COLUMN_FILE,
    COLUMN_SETTINGS,
    COLUMN_CHECK_AUDIT,
    COLUMN_SOLVER_TRAITS, /* this and the next are empty unless the rule is a user's solver */
    COLUMN_SOLVER_CHECKSUM,
    COLUMN_GENERATOR_CHECKSUM, /* empty unless the family is a user's generator */
    COLUMN_PUSHES,
    COLUMN_RELABELLINGS,
    COLUMN_COST_DIGITS,
    COLUMN_OUTCOME,
    COLUMN_LP_OUTCOME,
    COLUMN_COST,
    COLUMN_LP_COST,
    COLUMN_CHECK_COST,
    COLUMN_CHECK_PROOF,
    COLUMN_CHECK_MAXIMAL,
    COLUMN_CHECK_LP,
    COLUMN_COUNT
};

/* Rows of release 1.0 have the fewest. */
enum { FEWEST_COLUMNS = COLUMN_SETTINGS + 1, FLOW_COLUMNS = COLUMN_COST_DIGITS };

extern const char *const column_names[COLUMN_COUNT];

size_t column_count(bool has_costs);
enum column column_at(bool has_costs, size_t position);
/* The first line of the file, without its end. */
char *header_text(struct pool *pool, bool has_costs);

enum { OUTCOME_COUNT = COST_NO_MAXIMUM + 1 };

/* "optimal", "infeasible", "unbounded", "no-maximum". */
extern const char *const outcome_names[OUTCOME_COUNT];

enum lp_precision { LP_CONFIRMED, LP_EXACT, LP_APPROXIMATE, LP_NOT_RUN, LP_PRECISION_COUNT };

/* "confirmed", "exact", "approximate", "not-run". */
extern const char *const lp_precision_names[LP_PRECISION_COUNT];

struct row {
    const char *cells[COLUMN_COUNT];
};

/* The row of a trial that gave no result: nothing is measured and every check is undecided. */
struct row row_without_trial(struct pool *pool, const struct row_spec *spec, const char *status);
struct row row_of_trial(struct pool *pool, const struct row_spec *spec, const struct trial *trial);
struct row row_of_cost_trial(struct pool *pool, const struct row_spec *spec,
                             const struct cost_trial *trial);
bool row_has_costs(const struct row *row);
/* Its cells with commas between them, and no line end. */
char *row_text(struct pool *pool, const struct row *row);
/* Cuts a line at its commas and returns the number of cells. Missing ones are left NULL, and those
 * of the other kind of row are empty. */
size_t row_split(char *line, struct row *row);
/* Whether the check has a column, and that says "pass". */
bool row_passed(const struct row *row, enum check check);
/* Whether a cell is there and not empty. */
bool row_has(const struct row *row, enum column column);
/* What a row's cells ask for; the first four are enough for a family with default settings.
 * A file is taken to be in `folder`, and a solver or generator must be among `programs`. */
struct row_spec row_spec_of(struct pool *pool, struct place place, const struct row *row,
                            const char *folder, struct program *programs);
/* The same without the generator, and with no contender but that for costs, so that no program is
 * needed. */
struct row_spec row_source_of(struct pool *pool, struct place place, const struct row *row,
                              const char *folder);

#endif
