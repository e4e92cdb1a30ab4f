/* The figures of rule against rule: a panel for each family, with a line for each rule or solver.
 */
#include "experiments/report/figures.h"
#include "experiments/report/styles.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_PANELS = 6, KEY_CHARACTERS = 54, TITLE_CHARACTERS = 22 };

/* Heights, in inches. */
static const double PANEL_HEIGHT = 1.5, LONE_PANEL_HEIGHT = 2.3, KEY_LINE_HEIGHT = 0.14;

struct line {
    const struct series *series;
    struct observation *points; /* by ascending m */
    size_t count;
};

struct panel {
    const struct family_report *family;
    struct line *lines;
    size_t count;
    struct observation least, most;
    bool has_solver;
    double spread; /* the largest ratio of two lines' counts per arc, at their ends */
};

struct sheet {
    const struct summary *summary;
    bool counts_steps; /* and not just augmentations */
    struct panel *panels;
    size_t count, columns, rows;
    size_t key_columns, key_lines;
    double height;
};

/* As in a fit, a size counts only if all its rows are ok: limits cut off just the longest runs. */
static struct line line_of(struct pool *pool, const struct series *series, bool counts_steps)
{
    struct line line = {series, NEW(pool, struct observation, series->size_count), 0};
    for (size_t i = 0; i < series->size_count; i++) {
        const struct tally *tally = &series->sizes[i].tally;
        double mean = counts_steps ? tally->mean_steps : tally->mean;
        if (mean > 0 && tally->mean_arcs > 0 && tally->ok == tally_rows(tally))
            line.points[line.count++] = (struct observation){tally->mean_arcs, mean};
    }
    qsort(line.points, line.count, sizeof *line.points, compare_observations);
    return line;
}

/* It has no lines unless there is something to compare. */
static struct panel panel_of(struct pool *pool, const struct family_report *family,
                             bool counts_steps)
{
    struct panel panel = {family, NEW(pool, struct line, family->series_count),
                          .least = {INFINITY, INFINITY}};
    double lowest = INFINITY, highest = 0;
    bool has_pushes = false;
    for (size_t s = 0; s < family->series_count; s++) {
        struct line line = line_of(pool, &family->series[s], counts_steps);
        if (line.count == 0)
            continue;
        panel.lines[panel.count++] = line;
        panel.has_solver |= line.series->rule >= BUILT_IN_CONTENDERS;
        has_pushes |= !isnan(line.series->tally.mean_pushes);
        for (const struct observation *at = line.points; at < line.points + line.count; at++) {
            panel.least =
                (struct observation){fmin(panel.least.x, at->x), fmin(panel.least.y, at->y)};
            panel.most = (struct observation){fmax(panel.most.x, at->x), fmax(panel.most.y, at->y)};
        }
        struct observation end = line.points[line.count - 1];
        lowest = fmin(lowest, end.y / end.x);
        highest = fmax(highest, end.y / end.x);
    }
    panel.spread = highest / lowest;
    if (counts_steps ? !has_pushes : panel.count < 2)
        panel.count = 0;
    return panel;
}

static int by_interest(const void *first, const void *second)
{
    const struct panel *a = first, *b = second;
    if (a->has_solver != b->has_solver)
        return a->has_solver ? -1 : 1;
    if (a->spread != b->spread)
        return a->spread > b->spread ? -1 : 1;
    return (a->family > b->family) - (a->family < b->family);
}

static bool shows_rule(const struct sheet *sheet, size_t rule)
{
    for (const struct panel *panel = sheet->panels; panel < sheet->panels + sheet->count; panel++)
        for (size_t i = 0; i < panel->count; i++)
            if (panel->lines[i].series->rule == rule)
                return true;
    return false;
}

static void lay_out(struct pool *pool, struct sheet *sheet)
{
    const struct summary *summary = sheet->summary;
    sheet->panels = NEW(pool, struct panel, summary->family_count + 1);
    for (size_t i = 0; i < summary->family_count; i++) {
        sheet->panels[sheet->count] = panel_of(pool, &summary->families[i], sheet->counts_steps);
        sheet->count += sheet->panels[sheet->count].count > 0;
    }
    qsort(sheet->panels, sheet->count, sizeof *sheet->panels, by_interest);
    sheet->count = sheet->count < MOST_PANELS ? sheet->count : MOST_PANELS;
    sheet->columns = sheet->count > 1 ? 2 : 1;
    sheet->rows = (sheet->count + 1) / 2;

    size_t entries = 0, longest = 0;
    for (size_t rule = 0; rule < summary->rule_count; rule++) {
        if (!shows_rule(sheet, rule))
            continue;
        entries++;
        longest = strlen(summary->rules[rule]) > longest ? strlen(summary->rules[rule]) : longest;
    }
    sheet->key_columns = KEY_CHARACTERS / (longest + 7);
    sheet->key_lines = (entries + sheet->key_columns - 1) / sheet->key_columns;
    sheet->height = KEY_LINE_HEIGHT * ((double)sheet->key_lines + 0.5) +
                    (sheet->count > 1 ? PANEL_HEIGHT * (double)sheet->rows : LONE_PANEL_HEIGHT);
}

static void write_panel(FILE *script, const struct sheet *sheet, size_t index)
{
    const struct panel *panel = &sheet->panels[index];
    size_t row = index / sheet->columns, column = index % sheet->columns;
    double top = 1 - KEY_LINE_HEIGHT * ((double)sheet->key_lines + 0.5) / sheet->height;
    double width = 0.95 / (double)sheet->columns, height = top / (double)sheet->rows;
    fprintf(script,
            "set lmargin at screen %.3f\nset rmargin at screen %.3f\n"
            "set tmargin at screen %.3f\nset bmargin at screen %.3f\n",
            0.15 + width * (double)column, 0.02 + width * (double)(column + 1),
            top - height * (double)row - 0.2 / sheet->height,
            top - height * (double)(row + 1) + 0.38 / sheet->height);
    /* A long name gets smaller letters, and stays whole. */
    double room = TITLE_CHARACTERS * (sheet->columns == 1 ? 2.3 : 1);
    fprintf(script,
            "set title '%s' noenhanced offset 0, -0.7 font sprintf(',%%.1f', letters * %.2f)\n",
            panel->family->name, fmin(1, room / (double)strlen(panel->family->name)));
    fprintf(script, "set xlabel '%s'\n", index + sheet->columns < sheet->count ? "" : "arcs, m");
    write_log_axis(script, 'x', panel->least.x, panel->most.x);
    write_log_axis(script, 'y', panel->least.y, panel->most.y);
    fputs("plot", script);
    for (size_t i = 0; i < panel->count; i++)
        fprintf(script, "%s \\\n    $panel%zu_%zu with linespoints ls %zu", i ? "," : "", index + 1,
                panel->lines[i].series->rule, FIRST_RULE_STYLE + panel->lines[i].series->rule);
    fputc('\n', script);
}

/* One key serves all panels, so it is a plot of its own with nothing in it. */
static void write_key(FILE *script, const struct sheet *sheet)
{
    fprintf(script,
            "unset title\nunset tics\nunset border\nunset xlabel\n"
            "set label '%s' at screen 0.02, screen 0.5 center rotate by 90\n"
            "set key at screen 0.5, screen 0.995 top center vertical maxrows %zu\nplot",
            sheet->counts_steps ? "steps" : "augmentations", sheet->key_lines);
    const char *separator = "";
    for (size_t rule = 0; rule < sheet->summary->rule_count; rule++) {
        if (!shows_rule(sheet, rule))
            continue;
        fprintf(script, "%s \\\n    NaN with linespoints ls %zu title '%s'", separator,
                FIRST_RULE_STYLE + rule, sheet->summary->rules[rule]);
        separator = ",";
    }
    fputc('\n', script);
}

static bool plot_panels(struct pool *pool, FILE *script, const char *name, struct sheet sheet)
{
    lay_out(pool, &sheet);
    if (sheet.count == 0)
        return false;
    plot_preamble(script, name, sheet.height);
    for (size_t rule = 0; rule < sheet.summary->rule_count; rule++)
        if (shows_rule(&sheet, rule))
            write_line_style(script, FIRST_RULE_STYLE + rule, rule_style(sheet.summary, rule));
    for (size_t index = 0; index < sheet.count; index++) {
        const struct panel *panel = &sheet.panels[index];
        for (const struct line *line = panel->lines; line < panel->lines + panel->count; line++) {
            fprintf(script, "# %s under %s\n$panel%zu_%zu << END\n", panel->family->name,
                    line->series->name, index + 1, line->series->rule);
            for (size_t i = 0; i < line->count; i++)
                fprintf(script, "%.9g %.9g\n", line->points[i].x, line->points[i].y);
            fputs("END\n", script);
        }
    }
    fputs("letters = format eq 'pdf' ? 8 : 16\nset logscale xy\nunset mxtics\nunset mytics\n"
          "set ytics offset 0.4, 0\nset key off\nset multiplot\n",
          script);
    for (size_t index = 0; index < sheet.count; index++)
        write_panel(script, &sheet, index);
    write_key(script, &sheet);
    fputs("unset multiplot\n", script);
    return true;
}

bool plot_comparison(struct pool *pool, FILE *script, const struct figure_source *source)
{
    return plot_panels(pool, script, "comparison", (struct sheet){.summary = source->summary});
}

bool plot_steps(struct pool *pool, FILE *script, const struct figure_source *source)
{
    return plot_panels(pool, script, "steps",
                       (struct sheet){.summary = source->summary, .counts_steps = true});
}
