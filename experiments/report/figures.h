/* The figures of a folder of results. Each is a gnuplot script that holds its data, an SVG and a
 * PDF. */
#ifndef POLYFLOW_EXPERIMENTS_REPORT_FIGURES_H
#define POLYFLOW_EXPERIMENTS_REPORT_FIGURES_H

#include "experiments/report/summary.h"

#define FIGURES_FOLDER "figures"

struct figure_source {
    const struct summary *summary;
    const char *folder; /* of the results */
};

struct figure {
    const char *name; /* of its files */
    const char *title;
    const char *caption;
    /* Writes the gnuplot script. False if there is nothing to show. */
    bool (*write)(struct pool *pool, FILE *script, const struct figure_source *source);
    bool has_costs; /* it is for plans with costs, and for no others */
};

struct drawn_figures {
    const struct figure **items;
    size_t count;
};

/* Draws into the staging folder. An image names its script's checksum in a comment, and
 * one in `folder` that the same script drew is kept, since
 * gnuplot's bytes depend on its version, the fonts and the date. A figure that cannot be drawn gets
 * a warning, and does not hold up the results. */
struct drawn_figures figures_draw(struct pool *pool, const struct summary *summary,
                                  const char *folder, const char *staging,
                                  const struct warnings *warnings);
bool is_figure_file(const char *name);

/* The script of each figure: plot_growth.c, plot_rules.c, plot_panels.c, plot_records.c and
 * plot_costs.c. */
bool plot_augmentations(struct pool *pool, FILE *script, const struct figure_source *source);
bool plot_share(struct pool *pool, FILE *script, const struct figure_source *source);
bool plot_phases(struct pool *pool, FILE *script, const struct figure_source *source);
bool plot_rules(struct pool *pool, FILE *script, const struct figure_source *source);
bool plot_comparison(struct pool *pool, FILE *script, const struct figure_source *source);
bool plot_steps(struct pool *pool, FILE *script, const struct figure_source *source);
bool plot_records(struct pool *pool, FILE *script, const struct figure_source *source);
bool plot_cost_growth(struct pool *pool, FILE *script, const struct figure_source *source);
bool plot_cost_digits(struct pool *pool, FILE *script, const struct figure_source *source);

#endif
