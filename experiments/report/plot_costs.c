/* The figures of a plan with costs: mean augmentations against m, and against the costs' digits. */
#include "experiments/report/figures.h"
#include "experiments/report/styles.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_LINES = 12, KEY_CHARACTERS = 54 };

/* Heights, in inches. */
static const double PLOT_HEIGHT = 2.4, KEY_LINE_HEIGHT = 0.14;

struct line {
    const char *title;
    struct observation *points;
    size_t count, capacity;
};

struct lines {
    struct line *items;
    size_t count, capacity;
};

/* As in a fit, a size counts only if all its rows are ok: limits cut off just the longest runs. */
static void add_point(struct pool *pool, struct lines *lines, const char *title, double x,
                      const struct tally *tally)
{
    if (!(x > 0 && tally->mean > 0) || tally->ok != tally_rows(tally))
        return;
    size_t at = 0;
    while (at < lines->count && strcmp(lines->items[at].title, title) != 0)
        at++;
    RESERVE(pool, lines->items, lines->capacity, at + 1);
    if (at == lines->count)
        lines->items[lines->count++] = (struct line){.title = title};
    struct line *line = &lines->items[at];
    RESERVE(pool, line->points, line->capacity, line->count + 1);
    line->points[line->count++] = (struct observation){x, tally->mean};
}

/* Keeps the first lines that have two points or more. */
static void choose_lines(struct lines *lines)
{
    size_t kept = 0;
    for (size_t i = 0; i < lines->count && kept < MOST_LINES; i++)
        if (lines->items[i].count > 1)
            lines->items[kept++] = lines->items[i];
    lines->count = kept;
}

static void write_frame(FILE *script, const char *name, const struct lines *lines)
{
    size_t longest = 0;
    struct observation least = {INFINITY, INFINITY}, most = {0, 0};
    for (const struct line *line = lines->items; line < lines->items + lines->count; line++) {
        longest = strlen(line->title) > longest ? strlen(line->title) : longest;
        for (const struct observation *at = line->points; at < line->points + line->count; at++) {
            least = (struct observation){fmin(least.x, at->x), fmin(least.y, at->y)};
            most = (struct observation){fmax(most.x, at->x), fmax(most.y, at->y)};
        }
    }
    size_t columns = 2 * (longest + 7) <= KEY_CHARACTERS ? 2 : 1;
    size_t key_lines = (lines->count + columns - 1) / columns;
    double height = PLOT_HEIGHT + KEY_LINE_HEIGHT * (double)key_lines;
    plot_preamble(script, name, height);
    fprintf(script,
            "set key at screen 0, screen 0.99 top left vertical maxrows %zu\n"
            "set tmargin at screen %.3f\nset logscale xy\nset ylabel 'augmentations'\n",
            key_lines, (PLOT_HEIGHT - KEY_LINE_HEIGHT) / height);
    write_log_axis(script, 'x', least.x, most.x);
    write_log_axis(script, 'y', least.y, most.y);
    /* This plot is tall enough for a tic at every power of ten. */
    if (most.y > 1e4 * least.y)
        fputs("set ytics 1, 10\n", script);
}

static bool plot_lines(FILE *script, const char *name, const char *axis, struct lines lines)
{
    choose_lines(&lines);
    if (lines.count == 0)
        return false;
    write_frame(script, name, &lines);
    for (size_t number = 1; number <= lines.count; number++) {
        struct line *line = &lines.items[number - 1];
        qsort(line->points, line->count, sizeof *line->points, compare_observations);
        write_line_style(script, number, series_style(number - 1));
        fprintf(script, "$series%zu << END\n", number);
        for (size_t i = 0; i < line->count; i++)
            fprintf(script, "%.9g %.9g\n", line->points[i].x, line->points[i].y);
        fputs("END\n", script);
    }
    fprintf(script, "set xlabel '%s'\nplot", axis);
    for (size_t number = 1; number <= lines.count; number++)
        fprintf(script, " \\\n    $series%zu with linespoints ls %zu title '%s'%s", number, number,
                lines.items[number - 1].title, number < lines.count ? "," : "\n");
    return true;
}

bool plot_cost_growth(struct pool *pool, FILE *script, const struct figure_source *source)
{
    struct lines lines = {0};
    for (size_t i = 0; i < source->summary->family_count; i++) {
        const struct family_report *family = &source->summary->families[i];
        for (size_t j = 0; j < family->series->size_count; j++) {
            const struct tally *tally = &family->series->sizes[j].tally;
            add_point(pool, &lines, family->name, tally->mean_arcs, tally);
        }
    }
    return plot_lines(script, "augmentations", "arcs, m", lines);
}

static const char *without_digits(struct pool *pool, const char *family)
{
    const char *digits = strstr(family, ":digits=");
    if (!digits)
        return family;
    return pool_format(pool, "%.*s%s", (int)(digits - family), family,
                       digits + 1 + strcspn(digits + 1, ":"));
}

bool plot_cost_digits(struct pool *pool, FILE *script, const struct figure_source *source)
{
    struct lines lines = {0};
    for (size_t i = 0; i < source->summary->family_count; i++) {
        const struct family_report *family = &source->summary->families[i];
        for (size_t j = 0; j < family->series->size_count; j++) {
            const struct size_summary *size = &family->series->sizes[j];
            const char *title = pool_format(pool, "%s, size %" PRIu64,
                                            without_digits(pool, family->name), size->size);
            add_point(pool, &lines, title, size->tally.mean_cost_digits, &size->tally);
        }
    }
    return plot_lines(script, "digits", "digits of the largest cost", lines);
}
