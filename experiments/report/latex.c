#include "experiments/report/overview.h"
#include "experiments/report/tables.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Families and escaped names hold no other character that is special to TeX. */
static const char *latex_text(struct pool *pool, const char *text)
{
    static const char tilde[] = "\\textasciitilde{}";
    char *escaped = NEW(pool, char, strlen(text) * sizeof tilde + 1);
    for (char *end = escaped; *text; text++) {
        if (*text == '~')
            end = stpcpy(end, tilde);
        else if (*text == '_')
            end = stpcpy(end, "\\_");
        else if (*text == '-' && text[1] == '-')
            end = stpcpy(end, "-{}");
        else
            *end++ = *text;
    }
    return escaped;
}

/* Digits in groups of three, for text or math. */
static const char *latex_whole(struct pool *pool, uint64_t number)
{
    const char *groups = "";
    for (; number >= 1000; number /= 1000)
        groups = pool_format(pool, "{,}%03" PRIu64 "%s", number % 1000, groups);
    return pool_format(pool, "%" PRIu64 "%s", number, groups);
}

/* A cell of the overview that is not a name. */
static const char *latex_number(struct pool *pool, const char *cell)
{
    const char *exponent = strchr(cell, 'e'), *interval = strchr(cell, '[');
    if (strcmp(cell, "-") == 0)
        return "--";
    if (!cell[strspn(cell, "0123456789")])
        return latex_whole(pool, strtoull(cell, NULL, 10));
    if (exponent)
        return pool_format(pool, "\\ensuremath{%.*s \\times 10^{%ld}}", (int)(exponent - cell),
                           cell, strtol(exponent + 1, NULL, 10));
    if (interval)
        return pool_format(pool, "\\ensuremath{%.*s\\ %s}", (int)(interval - 1 - cell), cell,
                           interval);
    return cell;
}

/* All that follows the heading. */
static void write_body(struct pool *pool, FILE *stream, struct overview table)
{
    for (size_t i = 1; i < table.line_count; i++) {
        for (size_t column = 0; column < table.column_count; column++)
            fprintf(stream, "%s%s", column ? " & " : "",
                    (column < table.name_columns ? latex_text : latex_number)(
                        pool, table.lines[i].cells[column]));
        fputs(" \\\\\n", stream);
    }
    fputs("\\bottomrule\n\\end{tabular}\n", stream);
}

void write_latex_table(struct pool *pool, FILE *stream, const struct summary *summary)
{
    static const char cost_heading[] =
        "\\begin{tabular}{@{}lrrrrrrrrr@{}}\n\\toprule\n"
        "Family & Instances & Not ok & Optimal & Infeasible & Unbounded & No maximum & Max $m$ & "
        "Max aug. & Exponent [95\\% CI] \\\\\n";
    static const char flow_heading[] =
        "\\begin{tabular}{@{}lrrrrrrr@{}}\n\\toprule\n"
        " & & & \\multicolumn{3}{c}{Largest} & Pairs & Exponent \\\\\n\\cmidrule(lr){4-6}\n"
        "Family & Instances & Not ok & $m$ & aug. & aug.$/m^3$ & per aug. & [95\\% CI] \\\\\n";
    fprintf(stream,
            "%% Written by polyflow experiment. Needs \\usepackage{booktabs}.\n%s\\midrule\n",
            summary->has_costs ? cost_heading : flow_heading);
    write_body(pool, stream, overview_of_families(pool, summary));
}

void write_latex_rules(struct pool *pool, FILE *stream, const struct summary *summary)
{
    struct overview table = overview_of_rules(pool, summary);
    bool has_pushes = table.column_count == MOST_TABLE_COLUMNS;
    fprintf(stream,
            "%% Written by polyflow experiment. Needs \\usepackage{booktabs}.\n"
            "\\begin{tabular}{@{}llrrrrrr%s@{}}\n\\toprule\n"
            "Family & Rule & Ok & Not ok & Max $m$ & Max aug. & Aug./lex & Exponent [95\\%% CI]%s "
            "\\\\\n\\midrule\n",
            has_pushes ? "rr" : "", has_pushes ? " & Max pushes & Max relab." : "");
    write_body(pool, stream, table);
}

/* The family whose augmentations grow fastest under lex, or NULL. */
static const struct family_report *steepest_family(const struct summary *summary)
{
    const struct family_report *steepest = NULL;
    for (size_t i = 0; i < summary->family_count; i++) {
        struct fit fit = summary->families[i].series->growth;
        if (summary->families[i].series->rule == RULE_LEX && fit.points &&
            (!steepest || fit.exponent > steepest->series->growth.exponent))
            steepest = &summary->families[i];
    }
    return steepest;
}

/* A macro whose value is NULL prints a dash. */
static void write_macro(FILE *stream, const char *name, const char *value)
{
    fprintf(stream, "\\newcommand{\\polyflow%s}{%s}\n", name, value ? value : "--");
}

static void write_lex_macros(struct pool *pool, FILE *stream, const struct summary *summary)
{
    const struct peak *peaks = summary->lex.peaks;
    struct peak most = peaks[QUANTITY_AUGMENTATIONS], share = peaks[QUANTITY_BOUND_SHARE];
    bool any = most.value > 0;
    write_macro(stream, "MostAugmentations", any ? latex_whole(pool, (uint64_t)most.value) : NULL);
    write_macro(stream, "MostAugmentationsArcs", any ? latex_whole(pool, most.arcs) : NULL);
    write_macro(stream, "LargestShare",
                any ? latex_number(pool, share_text(pool, share.value)) : NULL);
    write_macro(stream, "LargestShareArcs", any ? latex_whole(pool, share.arcs) : NULL);

    const struct family_report *steepest = steepest_family(summary);
    write_macro(stream, "SteepestFamily", steepest ? latex_text(pool, steepest->name) : NULL);
    write_macro(stream, "SteepestExponent",
                steepest ? latex_number(pool, overview_of(pool, steepest).cells[OVERVIEW_EXPONENT])
                         : NULL);
}

void write_latex_macros(struct pool *pool, FILE *stream, const struct summary *summary)
{
    const struct tally *tally = &summary->tally;
    fputs("% Written by polyflow experiment. docs/experiments.md describes each macro.\n", stream);
    write_macro(stream, "Plan", latex_text(pool, summary->plan_name));
    write_macro(stream, "Verdict", verdict_name(tally_verdict(tally)));
    const struct {
        const char *name;
        uint64_t value;
    } counts[] = {
        {"Families", summary->family_count},
        {"Instances", tally->instances},
        {"Runs", tally->runs},
        {"Rows", tally_rows(tally)},
        {"FailedRows", tally->failed},
        {"UndecidedRows", tally->undecided},
        {"LpRows", tally->ok - tally->by_lp[LP_NOT_RUN]},
        {"ExactLpRows", tally->by_lp[LP_CONFIRMED] + tally->by_lp[LP_EXACT]},
        {"MostArcs", (uint64_t)fmax(0, tally->peaks[QUANTITY_ARCS].value)},
    };
    for (size_t i = 0; i < COUNT_OF(counts); i++)
        write_macro(stream, counts[i].name, latex_whole(pool, counts[i].value));
    write_lex_macros(pool, stream, summary);
}
