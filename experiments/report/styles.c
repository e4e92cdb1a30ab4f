#include "experiments/report/styles.h"

#include "experiments/report/ranking.h"
#include "gen/gen.h"

#include <math.h>
#include <string.h>

/* Okabe and Ito's colours but yellow, which colour-blind readers can tell apart; then darker ones.
 */
static const char *const colours[] = {"#000000", "#D55E00", "#0072B2", "#009E73", "#CC79A7",
                                      "#E69F00", "#56B4E9", "#882255", "#999933", "#332288",
                                      "#8C510A", "#AA44CC", "#1B5E20", "#EE3355"};
/* The point types that gnuplot's SVG and PDF terminals draw alike. */
static const int markers[] = {7, 4, 9, 2, 12, 5, 6, 11, 1, 13, 8, 3, 10};
static const char *const dashes[] = {"solid", "(5,2)", "(1,2)"};

enum { COLOURS = COUNT_OF(colours), MARKERS = COUNT_OF(markers) };

_Static_assert(2 * MOST_NAMED_FAMILIES < MARKERS && MARKERS + 1 == COLOURS,
               "named families must leave markers and colours free, and the two counts coprime");

/* A family's place here is its style, so new ones go at the end. The first COLOURS share no colour,
 * and are those that figures name most often. */
static const char *const families_by_style[] = {
    "seesaw",        "sorter",   "shuttle",    "zadeh",          "star",           "chain",
    "intersection",  "mixed",    "fractional", "classical",      "tangle",         "bipartite",
    "linear",        "layered",  "graphic",    "scheduling",     "sparse",         "dense",
    "grid",          "frames",   "rainbow",    "rainbow-linear", "spread",         "ties",
    "denominators",  "wide",     "big-m",      "heavy-item",     "hidden-squares", "any-order",
    "queue-quartic", "retiring", "rewinders",  "many-phases",
};

/* No two of the first COLOURS × MARKERS have both the same colour and the same marker. */
static struct style style_at(size_t place)
{
    return (struct style){place % COLOURS, place % MARKERS, place / COLOURS % COUNT_OF(dashes)};
}

/* Built-in families that the list lacks follow it. SIZE_MAX for a family that is not built in. */
static size_t built_in_place(const char *name)
{
    size_t listed = COUNT_OF(families_by_style), next = listed;
    for (size_t i = 0; i < listed_family_count(); i++) {
        size_t place = find_choice(family_name(i), families_by_style, listed);
        if (strcmp(name, family_name(i)) == 0)
            return place < listed ? place : next;
        next += place == listed;
    }
    return SIZE_MAX;
}

struct taken {
    bool colours[COLOURS], markers[MARKERS];
};

static struct style take(struct taken *taken, struct style style)
{
    taken->colours[style.colour] = taken->markers[style.marker] = true;
    return style;
}

/* The first free colour, with a free marker. The search starts past the built-in families' styles,
 * and ends because the places go through every pair of a colour and a marker. */
static struct style free_style(const struct taken *taken)
{
    size_t colour = 0, place = listed_family_count();
    while (taken->colours[colour])
        colour++;
    while (style_at(place).colour != colour || taken->markers[style_at(place).marker])
        place++;
    return (struct style){colour, style_at(place).marker, 0};
}

const struct style *family_styles(struct pool *pool, const struct summary *summary)
{
    struct ranking most_augmentations = highest_families(pool, summary, QUANTITY_AUGMENTATIONS);
    struct ranking most_phases = highest_families(pool, summary, QUANTITY_PHASES);
    struct style *styles = NEW(pool, struct style, summary->family_count);
    size_t others[2 * MOST_NAMED_FAMILIES], other_count = 0;
    struct taken taken = {0};
    for (size_t i = 0; i < summary->family_count; i++) {
        if (!ranking_has(&most_augmentations, i) && !ranking_has(&most_phases, i))
            continue;
        size_t place = built_in_place(summary->families[i].name);
        if (place == SIZE_MAX)
            others[other_count++] = i;
        else
            styles[i] = take(&taken, style_at(place));
    }
    for (size_t i = 0; i < other_count; i++)
        styles[others[i]] = take(&taken, free_style(&taken));
    return styles;
}

struct style series_style(size_t series)
{
    /* The markers are shifted, so that no such series passes for a family. */
    return (struct style){series % COLOURS, (series + 5) % MARKERS, 0};
}

static bool has_rule(const struct summary *summary, size_t rule)
{
    for (size_t i = 0; i < summary->family_count; i++)
        for (size_t s = 0; s < summary->families[i].series_count; s++)
            if (summary->families[i].series[s].rule == rule)
                return true;
    return false;
}

struct style rule_style(const struct summary *summary, size_t rule)
{
    if (rule < BUILT_IN_CONTENDERS)
        return series_style(rule);
    size_t place = 0;
    for (size_t earlier = rule - BUILT_IN_CONTENDERS;; place++)
        if (place != RULE_LEX && (place >= BUILT_IN_CONTENDERS || !has_rule(summary, place)) &&
            earlier-- == 0)
            break;
    struct style style = series_style(place);
    style.dashes = 1 + place / COLOURS % (COUNT_OF(dashes) - 1);
    return style;
}

void write_line_style(FILE *script, size_t number, struct style style)
{
    fprintf(script,
            "set style line %zu linecolor rgb '%s' pointtype %d dashtype %s pointsize marker "
            "linewidth 1.2\n",
            number, colours[style.colour], markers[style.marker], dashes[style.dashes]);
}

void plot_preamble(FILE *script, const char *name, double height_inches)
{
    fprintf(script,
            "# Written by polyflow experiment. To draw it again:\n"
            "#   gnuplot -e \"format = 'pdf'\" %s.gp > %s.pdf\n"
            "if (!exists('format')) { format = 'svg' }\n"
            "if (format eq 'pdf') {\n"
            "    set terminal pdfcairo size 3.4in,%.2fin font 'Helvetica,8' fontscale 0.75\n"
            "    marker = 0.46\n"
            "} else {\n"
            "    set terminal svg size 544,%.0f font 'sans-serif,16' background 'white' lw 1.4\n"
            "    marker = 0.62\n"
            "}\n",
            name, name, height_inches, 160 * height_inches);
    fprintf(script,
            "set style line %d linecolor rgb '#555555' dashtype (6,6)\n"
            "set style line %d linecolor rgb '#A0A0A0' pointtype 7 pointsize 0.4 * marker\n"
            "set border 3\n"
            "set tics nomirror out scale 0.6, 0.3\n"
            "set xtics offset 0, 0.3\nset xlabel offset 0, 0.7\nset ylabel offset 0.8, 0\n"
            "set key Left reverse samplen 1.5 width 1 noenhanced\n",
            REFERENCE_STYLE, OTHERS_STYLE);
}

void write_log_axis(FILE *script, char axis, double least, double most)
{
    double margin = fmax(1.15, pow(most / least, 0.05)), decades = log10(most / least);
    fprintf(script, "set %crange [%.4g:%.4g]\n", axis, least / margin, most * margin);
    if (decades >= 2) {
        fprintf(script, "set %ctics 1, %.0f\nset format %c '10^{%%T}'\n", axis,
                pow(10, ceil(decades / 4)), axis);
        return;
    }
    fprintf(script, "set format %c '%%.10g'\nset %ctics (", axis, axis);
    static const int multiples[][3] = {{1, 2, 5}, {1, 3, 0}};
    const char *separator = "";
    for (int power = 0; decades >= 0.6 && pow(10, power) <= most * margin; power++) {
        for (size_t i = 0; i < 3; i++) {
            double tic = multiples[decades > 1.2][i] * pow(10, power);
            if (tic >= least / margin && tic <= most * margin) {
                fprintf(script, "%s%.0f", separator, tic);
                separator = ", ";
            }
        }
    }
    if (!*separator)
        fprintf(script, "%.*f, %.*f", least < 10, least, most < 10, most);
    fputs(")\n", script);
}
