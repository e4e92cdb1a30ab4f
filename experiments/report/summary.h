/* An experiment's rows, grouped by family, rule and size. */
#ifndef POLYFLOW_EXPERIMENTS_REPORT_SUMMARY_H
#define POLYFLOW_EXPERIMENTS_REPORT_SUMMARY_H

#include "experiments/report/statistics.h"

struct size_summary {
    uint64_t size;
    struct tally tally;
};

/* A rule against lex, on the instances where both have a run that is ok and has augmentations. A
 * rule's count on an instance is the mean of its runs there, so that each instance is compared
 * once. */
struct comparison {
    uint64_t instances, runs;
    uint64_t fewer, more; /* instances on which the rule took fewer or more augmentations */
    double augmentations;
    uint64_t lex_augmentations;
    double largest_ratio;
};

/* The rows of one family and rule. */
struct series {
    size_t rule;      /* its number in the summary */
    const char *name; /* of the rule */
    struct tally tally;
    struct size_summary *sizes; /* ascending */
    size_t size_count, size_capacity;
    struct fit growth;
    struct fit step_growth; /* the same for steps, if there are pushes among them */
    struct comparison against_lex;
};

struct family_report {
    const char *name;
    struct tally tally;
    /* One for each rule that was run, in the order of the rules, so lex is first if it is there.
     * The overview and the figures of growth show the first. */
    struct series *series;
    size_t series_count, series_capacity;
};

struct solver_report {
    const char *name, *traits;
    struct tally tally;
};

struct summary {
    const char *plan_name;
    bool has_costs;                 /* then every row has, and each family has one series */
    struct family_report *families; /* in the order of their first rows */
    size_t family_count, family_capacity;
    struct tally tally;
    const char **rules; /* by number: the built-in contenders' names, and then the solvers' */
    size_t rule_count;
    struct solver_report *solvers; /* in the order of their first rows */
    size_t solver_count, solver_capacity;
    struct tally lex; /* the rows of that rule */
};

const struct summary *summarise(struct pool *pool, const char *plan_name,
                                const struct measure *measures, size_t count);
/* The rule's augmentations over those of lex; 0 if lex had none. */
double comparison_ratio(const struct comparison *comparison);
/* The family's name, followed by its first rule unless that is lex. */
const char *family_label(struct pool *pool, const struct family_report *family);

#endif
