/* The figures of a quantity against m, on logarithmic axes. */
#include "experiments/report/plots.h"

#include <inttypes.h>
#include <math.h>

enum { MOST_GUIDES = 3 };

/* The line m^power. */
struct guide {
    int power;
    const char *label;
};

struct growth_plot {
    const char *name;
    const char *axis;
    enum quantity quantity;
    enum quantity ranking; /* the families that are named have the most of this for their size */
    struct guide guides[MOST_GUIDES];
};

struct box {
    struct point least, most;
};

static const struct series *lead_series(const struct family_report *family)
{
    return &family->series[family->lead];
}

/* The power of m that the family's peak amounts to; 0 if it has no point. */
static double prominence(const struct growth_plot *plot, const struct family_report *family)
{
    struct peak peak = lead_series(family)->tally.peaks[plot->ranking];
    return log(1 + peak.value) / log(2 + (double)peak.arcs);
}

/* Per family: its line style, or 0 if it stays in the background. */
static int *choose_styles(struct pool *pool, const struct growth_plot *plot,
                          const struct summary *summary)
{
    int *styles = NEW(pool, int, summary->family_count);
    for (int style = 1; style <= SERIES_STYLES; style++) {
        size_t best = 0;
        double highest = 0;
        for (size_t i = 0; i < summary->family_count; i++) {
            if (!styles[i] && prominence(plot, &summary->families[i]) > highest) {
                highest = prominence(plot, &summary->families[i]);
                best = i;
            }
        }
        if (highest > 0)
            styles[best] = style;
    }
    return styles;
}

/* Writes the families of one style as a block of data, and returns the number of points. */
static size_t write_points(FILE *script, const struct growth_plot *plot,
                           const struct summary *summary, const int *styles, int style,
                           struct box *box)
{
    size_t count = 0;
    for (size_t i = 0; i < summary->family_count; i++) {
        const struct series *series = lead_series(&summary->families[i]);
        for (size_t j = 0; styles[i] == style && j < series->size_count; j++) {
            struct peak peak = series->sizes[j].tally.peaks[plot->quantity];
            if (peak.value <= 0)
                continue;
            if (count++ == 0)
                fprintf(script, "$series%d << END\n", style);
            fprintf(script, "%" PRIu64 " %.9g\n", peak.arcs, peak.value);
            double x = (double)peak.arcs;
            *box = (struct box){{fmin(box->least.x, x), fmin(box->least.y, peak.value)},
                                {fmax(box->most.x, x), fmax(box->most.y, peak.value)}};
        }
    }
    if (count > 0)
        fputs("END\n", script);
    return count;
}

/* Widens the box to hold the guides, each with its label beyond its right end. */
static void write_axes(FILE *script, const struct growth_plot *plot, struct box box)
{
    box.least.x /= 1.3;
    box.most.x *= 1.3;
    for (const struct guide *guide = plot->guides;
         guide < plot->guides + MOST_GUIDES && guide->label; guide++) {
        double right = pow(box.most.x, guide->power), left = pow(box.least.x, guide->power);
        box.least.y = fmin(box.least.y, right);
        box.most.y = fmax(box.most.y, fmax(left, right));
        fprintf(script, "set label '%s' at graph 1.015, first %.4g\n", guide->label, right);
    }
    double decades = log10(box.most.y / box.least.y);
    fprintf(script,
            "set logscale xy\nset xrange [%.4g:%.4g]\nset yrange [%.4g:%.4g]\nset rmargin 5.5\n"
            "set format y '10^{%%T}'\nset ytics %.0f\nset xlabel 'arcs, m'\nset ylabel '%s'\n",
            box.least.x, box.most.x, box.least.y / 1.5, box.most.y * 1.5,
            pow(10, fmax(1, ceil(decades / 7))), plot->axis);
    if (box.most.x < 20 * box.least.x)
        fputs("set xtics 2\nunset mxtics\n", script);
    else if (box.most.x > 20000)
        fputs("set format x '10^{%T}'\n", script);
    if (decades > 7)
        fputs("unset mytics\n", script);
}

static bool plot_growth(struct pool *pool, FILE *script, const struct growth_plot *plot,
                        const struct summary *summary)
{
    const int *styles = choose_styles(pool, plot, summary);
    struct box box = {{INFINITY, INFINITY}, {0, 0}};
    plot_preamble(script, plot->name, 2.9);
    const char *layers = "";
    if (write_points(script, plot, summary, styles, 0, &box) > 0)
        layers =
            pool_format(pool, "    $series0 with points ls %d title 'others', \\\n", OTHERS_STYLE);
    for (int style = 1; style <= SERIES_STYLES; style++)
        for (size_t i = 0; i < summary->family_count; i++)
            if (styles[i] == style && write_points(script, plot, summary, styles, style, &box) > 0)
                layers =
                    pool_format(pool, "%s    $series%d with linespoints ls %d title '%s', \\\n",
                                layers, style, style, family_label(pool, &summary->families[i]));
    if (!*layers)
        return false;

    write_axes(script, plot, box);
    fprintf(script, "set key above left horizontal\nset samples 2\nplot \\\n%s    for [power in '",
            layers);
    for (size_t i = 0; i < MOST_GUIDES && plot->guides[i].label; i++)
        fprintf(script, "%s%d", i ? " " : "", plot->guides[i].power);
    fprintf(script, "'] x ** int(power) ls %d notitle\n", REFERENCE_STYLE);
    return true;
}

bool plot_augmentations(struct pool *pool, FILE *script, const struct figure_source *source)
{
    static const struct growth_plot plot = {.name = "augmentations",
                                            .axis = "augmentations",
                                            .quantity = QUANTITY_AUGMENTATIONS,
                                            .ranking = QUANTITY_AUGMENTATIONS,
                                            .guides = {{3, "m^3"}, {2, "m^2"}, {1, "m"}}};
    return plot_growth(pool, script, &plot, source->summary);
}

bool plot_share(struct pool *pool, FILE *script, const struct figure_source *source)
{
    static const struct growth_plot plot = {.name = "share",
                                            .axis = "augmentations / m^3",
                                            .quantity = QUANTITY_BOUND_SHARE,
                                            .ranking = QUANTITY_AUGMENTATIONS,
                                            .guides = {{0, "1"}, {-1, "1/m"}, {-2, "1/m^2"}}};
    return plot_growth(pool, script, &plot, source->summary);
}

bool plot_phases(struct pool *pool, FILE *script, const struct figure_source *source)
{
    static const struct growth_plot plot = {.name = "phases",
                                            .axis = "phases",
                                            .quantity = QUANTITY_PHASES,
                                            .ranking = QUANTITY_PHASES,
                                            .guides = {{1, "m"}}};
    return plot_growth(pool, script, &plot, source->summary);
}
