/* The colour, marker and dashes of each series. Series differ in shape as well as colour, so that
 * they can be told apart in greyscale. */
#ifndef POLYFLOW_EXPERIMENTS_REPORT_STYLES_H
#define POLYFLOW_EXPERIMENTS_REPORT_STYLES_H

#include "experiments/report/summary.h"

struct style {
    size_t colour, marker, dashes;
};

/* Per family of the summary: its style in every figure that names it. A built-in family has the
 * same one in every report. Any other gets a colour and a marker that no named family has. */
const struct style *family_styles(struct pool *pool, const struct summary *summary);
/* A built-in contender has the same one in every report; solvers take those that are left. */
struct style rule_style(const struct summary *summary, size_t rule);
/* For other series that are not families. */
struct style series_style(size_t series);
/* Defines the gnuplot line style with that number. */
void write_line_style(FILE *script, size_t number, struct style style);

/* Line styles from 1 are for series, REFERENCE_STYLE for guide lines, and OTHERS_STYLE for points
 * in the background. A rule's is FIRST_RULE_STYLE plus its number. */
enum { REFERENCE_STYLE = 98, OTHERS_STYLE = 99, FIRST_RULE_STYLE = 100 };

/* Sets the terminal, 3.4 inches wide, and the styles that all figures share. */
void plot_preamble(FILE *script, const char *name, double height_inches);
/* The range of the logarithmic axis 'x' or 'y', and at most four tics at round numbers. */
void write_log_axis(FILE *script, char axis, double least, double most);

#endif
