/* The growth exponent: a straight line through points on logarithmic axes. */
#ifndef POLYFLOW_EXPERIMENTS_REPORT_STATISTICS_H
#define POLYFLOW_EXPERIMENTS_REPORT_STATISTICS_H

#include "experiments/report/measure.h"

struct observation {
    double x, y;
};

/* For qsort(): by x, and then by y. */
int compare_observations(const void *first, const void *second);

struct fit {
    size_t points;     /* 0 if there is no fit */
    double least_x;    /* of the points used */
    double exponent;   /* b in y = a x^b */
    double half_width; /* of its 95% confidence interval */
};

/* Mean augmentations against mean arcs. The rows are those of one family and rule, by ascending
 * size; count > 0. */
struct fit growth_of(struct pool *pool, const struct measure *rows, size_t count);
/* Least squares on the logarithms of positive points. There is no fit without three points, the
 * greatest x at least twice the least. */
struct fit fit_power_law(const struct observation *points, size_t count);
/* The 97.5% quantile of Student's t, to three decimals; degrees > 0. */
double student_quantile(size_t degrees);

#endif
