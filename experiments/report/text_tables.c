/* The overview for a terminal and for README.md. */
#include "experiments/report/overview.h"
#include "experiments/report/tables.h"

#include <string.h>

static void write_aligned(FILE *stream, struct overview table)
{
    int widths[MOST_TABLE_COLUMNS] = {0};
    for (size_t i = 0; i < table.line_count; i++)
        for (size_t column = 0; column < table.column_count; column++)
            if ((int)strlen(table.lines[i].cells[column]) > widths[column])
                widths[column] = (int)strlen(table.lines[i].cells[column]);
    for (size_t i = 0; i < table.line_count; i++) {
        for (size_t column = 0; column < table.column_count; column++)
            fprintf(stream, "%s%*s", column ? "  " : "",
                    column < table.name_columns ? -widths[column] : widths[column],
                    table.lines[i].cells[column]);
        fputc('\n', stream);
    }
    fputc('\n', stream);
}

void write_plain_table(struct pool *pool, FILE *stream, const struct summary *summary)
{
    write_aligned(stream, overview_of_families(pool, summary));
    if (has_further_rules(summary))
        write_aligned(stream, overview_of_rules(pool, summary));
    for (size_t i = 0; i < summary->solver_count; i++)
        fprintf(stream, "%s\n", solver_sentence(pool, &summary->solvers[i]));
    fprintf(stream, "%s%s\n%s\n", repeats_line(pool, summary), lp_sentence(pool, summary),
            verdict_sentence(pool, summary));
}

static void write_markdown(FILE *stream, struct overview table)
{
    for (size_t i = 0; i < table.line_count; i++) {
        for (size_t column = 0; column < table.column_count; column++)
            fprintf(stream, "| %s ", table.lines[i].cells[column]);
        fputs("|\n", stream);
        for (size_t column = 0; i == 0 && column < table.column_count; column++)
            fputs(column < table.name_columns ? "|---" : "|--:", stream);
        fputs(i == 0 ? "|\n" : "", stream);
    }
}

static const char rules_legend[] =
    "aug./lex is the ratio of the sums over the instances on which both are ok. Where there are\n"
    "pushes, the exponent is that of steps: augmentations, pushes and relabellings together.\n";

static void write_rules(struct pool *pool, FILE *stream, const struct summary *summary)
{
    fputs("\n## Rules and solvers\n\n", stream);
    for (size_t i = 0; i < summary->solver_count; i++)
        fprintf(stream, "- %s\n%s", solver_sentence(pool, &summary->solvers[i]),
                i + 1 == summary->solver_count ? "\n" : "");
    write_markdown(stream, overview_of_rules(pool, summary));
    fprintf(stream, "\n%s", rules_legend);
}

static const char legend[] =
    "m is the number of arcs, and aug. the number of augmentations under the paper's rule,\n"
    "`lex`, or the rule in brackets. Pairs are the saturated head and tail pairs of §8. The\n"
    "exponent is b in aug. = a·m^b, fitted to the mean at each size, with its 95% confidence\n"
    "interval: it describes the sizes that were run, and is no asymptotic claim. Rows that are\n"
    "not ok are counted over all rules, and enter no other number. An instance is a network:\n"
    "names, sizes and seeds that give the same one count once.\n";

static const char cost_legend[] =
    "An instance is optimal if it has a cheapest flow, and unbounded if its cost has no lower\n"
    "bound; under no maximum, the value has no upper bound. Each of the four outcomes is ok when\n"
    "it is proved. m is the number of arcs, and aug. the number of augmentations of the engine "
    "for\n"
    "costs, on the optimal instances only. The paper's bound of m³ is not about these. The "
    "exponent\n"
    "is b in aug. = a·m^b, fitted to the mean at each size, with its 95% confidence interval: it\n"
    "describes the sizes that were run, and is no asymptotic claim. Rows that are not ok enter no\n"
    "other number. Names, sizes and seeds that give the same network count once.\n";

static const char cost_files[] =
    "`augmentations.csv` has a row for each run of the plan, and `summary.csv` one for each\n"
    "family and size. The `.tex` files are for LaTeX. Each figure is also a PDF, and has its\n"
    "gnuplot script beside it. polyflow's `docs/experiments.md` describes every column.\n";

static const char files[] =
    "`augmentations.csv` has a row for each run of the plan, `summary.csv` one for each\n"
    "family, size and rule, and `rules.csv` compares the rules. The `.tex` files are\n"
    "for LaTeX. Each figure is also a PDF, and has its gnuplot script beside it. polyflow's\n"
    "`docs/experiments.md` describes every column.\n";

void write_readme(struct pool *pool, FILE *stream, const struct summary *summary,
                  struct drawn_figures figures)
{
    fprintf(stream, README_MARK " The next run replaces it. -->\n# Results of the plan `%s`\n\n",
            summary->plan_name);
    fprintf(stream, "**%s**\n%s\n%s\n", verdict_sentence(pool, summary), lp_sentence(pool, summary),
            repeats_line(pool, summary));
    write_markdown(stream, overview_of_families(pool, summary));
    fprintf(stream, "\n%s", summary->has_costs ? cost_legend : legend);
    if (has_further_rules(summary))
        write_rules(pool, stream, summary);
    for (size_t i = 0; i < figures.count; i++) {
        const struct figure *figure = figures.items[i];
        fprintf(stream, "\n## %s\n\n![%s](" FIGURES_FOLDER "/%s.svg)\n\n%s\n", figure->title,
                figure->title, figure->name, figure->caption);
    }
    fprintf(stream, "\n## Files\n\n%s", summary->has_costs ? cost_files : files);
}
