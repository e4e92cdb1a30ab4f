/* The tables of families and of rules, and the verdict: the words that every format shares. */
#ifndef POLYFLOW_EXPERIMENTS_REPORT_OVERVIEW_H
#define POLYFLOW_EXPERIMENTS_REPORT_OVERVIEW_H

#include "experiments/report/summary.h"

/* The columns of the table of families without costs. */
enum overview_column {
    OVERVIEW_FAMILY,
    OVERVIEW_INSTANCES,
    OVERVIEW_NOT_OK,
    OVERVIEW_ARCS,
    OVERVIEW_AUGMENTATIONS,
    OVERVIEW_SHARE,
    OVERVIEW_PAIRS,
    OVERVIEW_EXPONENT,
    OVERVIEW_COLUMNS
};

enum { MOST_TABLE_COLUMNS = 10 };

/* In ASCII; "-" where there is no number. */
struct overview_line {
    const char *cells[MOST_TABLE_COLUMNS];
};

struct overview {
    struct overview_line *lines; /* the first is the heading */
    size_t line_count;
    size_t column_count, name_columns; /* the first so many hold names, and the rest numbers */
};

struct overview_line overview_of(struct pool *pool, const struct family_report *family);
struct overview overview_of_families(struct pool *pool, const struct summary *summary);
/* A line for each rule of each family that was run under several, or under a solver or an
 * algorithm. */
struct overview overview_of_rules(struct pool *pool, const struct summary *summary);
/* Whether some rows are of a solver, or of a rule or algorithm that `rules all` leaves out. The
 * report then shows the second table too. */
bool has_further_rules(const struct summary *summary);
/* One sentence on which checks a solver's rows had. */
const char *solver_sentence(struct pool *pool, const struct solver_report *solver);
/* A share as in 1.95e-03. */
const char *share_text(struct pool *pool, double share);
/* One sentence that starts with PASS, FAIL or UNDECIDED. */
const char *verdict_sentence(struct pool *pool, const struct summary *summary);
/* A sentence and a line end if some rows repeat a run; else empty. */
const char *repeats_line(struct pool *pool, const struct summary *summary);
/* One sentence on how far the LP took part. */
const char *lp_sentence(struct pool *pool, const struct summary *summary);

#endif
