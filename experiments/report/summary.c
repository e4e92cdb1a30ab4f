#include "experiments/report/summary.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The rows of one family. */
struct group {
    struct measure *rows;
    size_t count, capacity;
};

/* Within a rule and size by augmentations, so that of rows that tie for a peak the same one is
 * first in whatever order the plan has them. */
static int by_rule_and_size(const void *first, const void *second)
{
    const struct measure *a = first, *b = second;
    const uint64_t keys[][2] = {{a->rule, b->rule},
                                {a->size, b->size},
                                {a->augmentations, b->augmentations},
                                {a->arcs, b->arcs}};
    return compare_keys(keys, COUNT_OF(keys));
}

double comparison_ratio(const struct comparison *comparison)
{
    uint64_t lex = comparison->lex_augmentations;
    return lex == 0 ? 0 : comparison->augmentations / (double)lex;
}

static void compare_with_lex(struct comparison *comparison, uint64_t sum, uint64_t runs,
                             uint64_t lex)
{
    comparison->instances++;
    comparison->runs += runs;
    comparison->fewer += sum < runs * lex;
    comparison->more += sum > runs * lex;
    comparison->augmentations += (double)sum / (double)runs;
    comparison->lex_augmentations += lex;
    if (lex > 0)
        comparison->largest_ratio =
            fmax(comparison->largest_ratio, (double)sum / (double)(runs * lex));
}

/* Compares each other rule with lex on the rows of one instance, which compare_runs() has sorted.
 */
static void pair_rules(struct family_report *family, const struct measure *rows, size_t count)
{
    if (rows->rule != RULE_LEX || rows->verdict != VERDICT_PASS || rows->augmentations == NO_COUNT)
        return;
    for (size_t s = 1; s < family->series_count; s++) {
        uint64_t sum = 0, runs = 0;
        for (const struct measure *row = rows + 1; row < rows + count; row++) {
            if (row->rule == family->series[s].rule && row->verdict == VERDICT_PASS &&
                row->augmentations != NO_COUNT && compare_runs(row - 1, row) != 0) {
                sum += row->augmentations;
                runs++;
            }
        }
        if (runs > 0)
            compare_with_lex(&family->series[s].against_lex, sum, runs, rows->augmentations);
    }
}

/* The rows are those of one rule, by size. */
static struct series series_of(struct pool *pool, const struct measure *rows, size_t count)
{
    /* A file's row that was lost has size 0, but in the fit it must stand beside the runs of its
     * true size that were short enough to finish. */
    struct pool *scratch = pool_child(pool);
    struct measure *placed = pool_copy(scratch, rows, count, sizeof *rows);
    for (size_t i = 0; i < count && rows[i].size == 0; i++)
        placed[i].size = rows[i].arcs;
    if (rows->size == 0)
        qsort(placed, count, sizeof *placed, by_rule_and_size);
    struct series series = {.rule = rows->rule,
                            .name = rows->solver ? rows->solver
                                                 : contender_name(built_in_contender(rows->rule)),
                            .tally = tally_of(pool, rows, count),
                            .growth = growth_of(pool, placed, count)};
    if (!isnan(series.tally.mean_pushes)) {
        for (size_t i = 0; i < count; i++)
            placed[i].augmentations = placed[i].steps;
        series.step_growth = growth_of(pool, placed, count);
    }
    pool_destroy(scratch);
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && rows[end].size == rows[first].size)
            end++;
        RESERVE(pool, series.sizes, series.size_capacity, series.size_count + 1);
        series.sizes[series.size_count++] =
            (struct size_summary){rows[first].size, tally_of(pool, rows + first, end - first)};
    }
    return series;
}

static void summarise_family(struct pool *pool, struct family_report *family, struct group group)
{
    struct measure *rows = group.rows;
    qsort(rows, group.count, sizeof *rows, by_rule_and_size);
    family->tally = tally_of(pool, rows, group.count);
    for (size_t first = 0, end = 0; first < group.count; first = end) {
        while (end < group.count && rows[end].rule == rows[first].rule)
            end++;
        RESERVE(pool, family->series, family->series_capacity, family->series_count + 1);
        family->series[family->series_count++] = series_of(pool, rows + first, end - first);
    }
    qsort(rows, group.count, sizeof *rows, compare_runs);
    for (size_t first = 0, end = 0; first < group.count; first = end) {
        while (end < group.count && rows[end].network == rows[first].network)
            end++;
        pair_rules(family, rows + first, end - first);
    }
}

static struct group *group_by_family(struct pool *pool, struct pool *scratch,
                                     struct summary *summary, const struct measure *measures,
                                     size_t count)
{
    struct group *groups = NULL;
    size_t capacity = 0, at = 0;
    for (const struct measure *row = measures; row < measures + count; row++) {
        if (groups && strcmp(summary->families[at].name, row->family) != 0)
            at = 0;
        while (at < summary->family_count && strcmp(summary->families[at].name, row->family) != 0)
            at++;
        if (!groups || at == summary->family_count) {
            RESERVE(pool, summary->families, summary->family_capacity, at + 1);
            RESERVE(scratch, groups, capacity, at + 1);
            summary->families[summary->family_count++] =
                (struct family_report){.name = row->family};
            groups[at] = (struct group){0};
        }
        RESERVE(scratch, groups[at].rows, groups[at].capacity, groups[at].count + 1);
        groups[at].rows[groups[at].count++] = *row;
    }
    return groups;
}

/* Gives each solver a number, in its rows too. */
static void number_rules(struct pool *pool, struct summary *summary, struct measure *rows,
                         size_t count)
{
    for (struct measure *row = rows; row < rows + count; row++) {
        if (!row->solver)
            continue;
        size_t at = 0;
        while (at < summary->solver_count && strcmp(summary->solvers[at].name, row->solver) != 0)
            at++;
        row->rule = BUILT_IN_CONTENDERS + at;
        if (at < summary->solver_count)
            continue;
        RESERVE(pool, summary->solvers, summary->solver_capacity, at + 1);
        summary->solvers[summary->solver_count++] =
            (struct solver_report){.name = row->solver, .traits = row->traits};
    }
    summary->rule_count = BUILT_IN_CONTENDERS + summary->solver_count;
    summary->rules = NEW(pool, const char *, summary->rule_count);
    for (size_t rule = 0; rule < summary->rule_count; rule++)
        summary->rules[rule] = rule < BUILT_IN_CONTENDERS
                                   ? contender_name(built_in_contender(rule))
                                   : summary->solvers[rule - BUILT_IN_CONTENDERS].name;
}

static struct tally tally_of_rule(struct pool *pool, const struct measure *rows, size_t count,
                                  size_t rule)
{
    struct pool *scratch = pool_child(pool);
    struct measure *chosen = NEW(scratch, struct measure, count);
    size_t chosen_count = 0;
    for (size_t i = 0; i < count; i++)
        if (rows[i].rule == rule)
            chosen[chosen_count++] = rows[i];
    struct tally tally = tally_of(pool, chosen, chosen_count);
    pool_destroy(scratch);
    return tally;
}

const struct summary *summarise(struct pool *pool, const char *plan_name,
                                const struct measure *measures, size_t count)
{
    struct summary *summary = NEW(pool, struct summary, 1);
    struct pool *scratch = pool_child(pool);
    summary->plan_name = pool_format(pool, "%s", plan_name);
    struct measure *rows = pool_copy(scratch, measures, count, sizeof *rows);
    summary->has_costs = count > 0 && rows->rule == COST_CONTENDER;
    number_rules(pool, summary, rows, count);
    const struct group *groups = group_by_family(pool, scratch, summary, rows, count);
    for (size_t i = 0; groups && i < summary->family_count; i++)
        summarise_family(pool, &summary->families[i], groups[i]);
    summary->tally = tally_of(pool, rows, count);
    summary->lex = tally_of_rule(pool, rows, count, RULE_LEX);
    for (size_t i = 0; i < summary->solver_count; i++)
        summary->solvers[i].tally = tally_of_rule(pool, rows, count, BUILT_IN_CONTENDERS + i);
    pool_destroy(scratch);
    return summary;
}

const char *family_label(struct pool *pool, const struct family_report *family)
{
    if (family->series->rule == RULE_LEX)
        return family->name;
    return pool_format(pool, "%s (%s)", family->name, family->series->name);
}
