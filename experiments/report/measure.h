/* What the statistics take from one row, and from a set of rows. */
#ifndef POLYFLOW_EXPERIMENTS_REPORT_MEASURE_H
#define POLYFLOW_EXPERIMENTS_REPORT_MEASURE_H

#include "experiments/row.h"

/* In place of a count that the row's algorithm does not keep. */
#define NO_COUNT UINT64_MAX

struct measure {
    const char *family; /* only letters, digits and : = . _ / - */
    uint64_t network;   /* its fingerprint */
    uint64_t size, seed;
    size_t rule; /* a built-in contender's number; summarise() gives solvers those that follow */
    enum verdict verdict;
    enum lp_precision lp;                  /* 0 unless it passed */
    uint64_t arcs;                         /* 0 if that is not known */
    uint64_t augmentations, phases, pairs; /* 0 unless it passed; head and tail pairs together */
    uint64_t pushes, relabellings;
    uint64_t steps;     /* augmentations, pushes and relabellings together */
    const char *solver; /* its name; NULL for a built-in contender */
    const char *traits; /* of a solver */
    bool is_seeded_solver;
    unsigned passed; /* of a solver's row that is ok: bit k for a pass of check k */
    /* With costs. Only an optimal outcome has augmentations: the others end the work early. */
    enum cost_outcome outcome;
    uint64_t cost_digits;
};

struct measure measure_of_row(struct pool *pool, struct place place, const struct row *row,
                              uint64_t network);

/* The largest value of something, and the arcs of the first row that has it. */
struct peak {
    double value; /* NaN if no row has any */
    uint64_t arcs;
};

enum quantity {
    QUANTITY_ARCS,
    QUANTITY_AUGMENTATIONS,
    QUANTITY_PHASES,
    QUANTITY_BOUND_SHARE, /* augmentations / m³ */
    QUANTITY_PUSHES,
    QUANTITY_RELABELLINGS,
    QUANTITY_COUNT
};

/* An instance is a network. A run is a rule on an instance, with a seed if the rule uses one.
 * A statistic is over the runs that have a row that is ok and the counts that it needs, and takes
 * each once however many rows it has. Without any such run it is NaN, and is never shown as 0. */
struct tally {
    uint64_t ok, failed, undecided, not_applicable; /* rows */
    uint64_t by_lp[LP_PRECISION_COUNT];             /* rows that are ok */
    uint64_t proved_by_cut;                         /* those whose flow and cut passed */
    uint64_t passed[CHECK_COUNT], counted; /* solvers' rows that are ok, and that have a count */
    uint64_t instances, ok_instances;      /* with any row, and with one that is ok */
    uint64_t runs;
    uint64_t by_outcome[OUTCOME_COUNT]; /* runs; without costs, all count as optimal */
    double mean_arcs, mean_cost_digits; /* of the optimal runs */
    double mean, median;                /* of the augmentations */
    double mean_pushes, mean_relabellings, mean_steps;
    double pairs_per_augmentation;
    struct peak peaks[QUANTITY_COUNT];
};

struct tally tally_of(struct pool *pool, const struct measure *rows, size_t count);
/* For qsort(): by instance; then the rows that are ok first, by rule and run. */
int compare_runs(const void *first, const void *second);
/* -1, 0 or 1, by the first pair of keys that differ. */
int compare_keys(const uint64_t (*keys)[2], size_t count);
uint64_t tally_rows(const struct tally *tally);
/* Undecided also if no row at all was applicable. */
enum verdict tally_verdict(const struct tally *tally);
/* A statistic with so many decimals, or `absent` for NaN. */
const char *statistic_text(struct pool *pool, double value, int decimals, const char *absent);

#endif
