/* The gnuplot script of each figure. Series differ in shape as well as colour, so that they can be
 * told apart in greyscale. */
#ifndef POLYFLOW_EXPERIMENTS_REPORT_PLOTS_H
#define POLYFLOW_EXPERIMENTS_REPORT_PLOTS_H

#include "experiments/report/figures.h"

/* Line styles 1 to SERIES_STYLES are for series, REFERENCE_STYLE for guide lines, and
 * OTHERS_STYLE for points in the background. */
enum { SERIES_STYLES = 5, REFERENCE_STYLE = 8, OTHERS_STYLE = 9 };

/* Sets the terminal, 3.4 inches wide, and the styles. */
void plot_preamble(FILE *script, const char *name, double height_inches);

bool plot_augmentations(struct pool *pool, FILE *script, const struct figure_source *source);
bool plot_share(struct pool *pool, FILE *script, const struct figure_source *source);
bool plot_phases(struct pool *pool, FILE *script, const struct figure_source *source);
bool plot_rules(struct pool *pool, FILE *script, const struct figure_source *source);
bool plot_records(struct pool *pool, FILE *script, const struct figure_source *source);

#endif
