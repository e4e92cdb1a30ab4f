/* What the statistics take from one row, and from a set of rows. */
#ifndef POLYFLOW_EXPERIMENTS_REPORT_MEASURE_H
#define POLYFLOW_EXPERIMENTS_REPORT_MEASURE_H

#include "experiments/row.h"

struct measure {
    const char *family; /* only letters, digits and : = . _ / - */
    const char *file;   /* "" for a generated network */
    uint64_t size, seed;
    enum rule rule;
    enum verdict verdict;
    enum lp_precision lp;                        /* this and the rest are 0 unless it passed */
    uint64_t arcs, augmentations, phases, pairs; /* head and tail pairs together */
};

struct measure measure_of_row(struct pool *pool, struct place place, const struct row *row);

/* The largest value of something, and the arcs of the first row that has it. */
struct peak {
    double value;
    uint64_t arcs;
};

enum quantity {
    QUANTITY_ARCS,
    QUANTITY_AUGMENTATIONS,
    QUANTITY_PHASES,
    QUANTITY_BOUND_SHARE, /* augmentations / m³ */
    QUANTITY_COUNT
};

/* Only rows that are ok enter the sums and peaks. Zeroed memory is empty. */
struct tally {
    uint64_t ok, failed, undecided;
    uint64_t by_lp[LP_PRECISION_COUNT];
    uint64_t arcs, augmentations, pairs;
    struct peak peaks[QUANTITY_COUNT];
};

void tally_add(struct tally *tally, const struct measure *measure);
uint64_t tally_rows(const struct tally *tally);
enum verdict tally_verdict(const struct tally *tally);
/* 0 if the divisor is. */
double quotient(uint64_t dividend, uint64_t divisor);

#endif
