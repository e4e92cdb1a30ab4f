#include "experiments/report/summary.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The rows of one family. */
struct group {
    struct measure *rows;
    size_t count, capacity;
};

static int compare_wholes(uint64_t a, uint64_t b)
{
    return (a > b) - (a < b);
}

/* A file's size is its number of arcs, which a row that was lost does not know. */
static int compare_instances(const struct measure *a, const struct measure *b)
{
    int order = *a->file || *b->file ? strcmp(a->file, b->file) : compare_wholes(a->size, b->size);
    return order != 0 ? order : compare_wholes(a->seed, b->seed);
}

static int by_instance_and_rule(const void *first, const void *second)
{
    const struct measure *a = first, *b = second;
    int order = compare_instances(a, b);
    return order != 0 ? order : compare_wholes(a->rule, b->rule);
}

/* Within a rule and size, the rows that are ok come first, by their augmentations. */
static int by_rule_and_size(const void *first, const void *second)
{
    const struct measure *a = first, *b = second;
    const uint64_t keys[][2] = {{a->rule, b->rule},
                                {a->size, b->size},
                                {a->verdict != VERDICT_PASS, b->verdict != VERDICT_PASS},
                                {a->augmentations, b->augmentations},
                                {a->arcs, b->arcs}};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (keys[i][0] != keys[i][1])
            return compare_wholes(keys[i][0], keys[i][1]);
    return 0;
}

static void compare_with_lex(struct comparison *comparison, uint64_t own, uint64_t lex)
{
    comparison->instances++;
    comparison->fewer += own < lex;
    comparison->more += own > lex;
    comparison->augmentations += own;
    comparison->lex_augmentations += lex;
    comparison->largest_ratio = fmax(comparison->largest_ratio, quotient(own, lex));
}

static void pair_rules(struct family_report *family, struct group group)
{
    qsort(group.rows, group.count, sizeof *group.rows, by_instance_and_rule);
    const struct measure *first = NULL; /* of the present instance */
    for (const struct measure *row = group.rows; row < group.rows + group.count; row++) {
        if (!first || compare_instances(first, row) != 0) {
            first = row;
            family->instances++;
        } else if (first->rule == RULE_LEX && first->verdict == VERDICT_PASS &&
                   row->verdict == VERDICT_PASS) {
            compare_with_lex(&family->series[row->rule].against_lex, row->augmentations,
                             first->augmentations);
        }
    }
}

static void tally_sizes(struct pool *pool, struct family_report *family, struct group group)
{
    qsort(group.rows, group.count, sizeof *group.rows, by_rule_and_size);
    family->lead = group.rows[0].rule;
    const struct measure *row = group.rows, *end = group.rows + group.count;
    while (row < end) {
        const struct measure *first = row;
        struct series *series = &family->series[first->rule];
        struct size_summary size = {.size = first->size};
        for (; row < end && row->rule == first->rule && row->size == first->size; row++) {
            tally_add(&size.tally, row);
            tally_add(&series->tally, row);
            tally_add(&family->tally, row);
        }
        uint64_t ok = size.tally.ok;
        if (ok > 0)
            size.median =
                quotient(first[(ok - 1) / 2].augmentations + first[ok / 2].augmentations, 2);
        RESERVE(pool, series->sizes, series->size_capacity, series->size_count + 1);
        series->sizes[series->size_count++] = size;
    }
}

/* One point for each size, so that more seeds do not pass for more evidence about growth. A size
 * with a row that is not ok is left out, since limits cut off the longest runs. */
static struct fit fit_from(struct pool *pool, const struct series *series, double least_arcs)
{
    struct point *points = NEW(pool, struct point, series->size_count);
    size_t count = 0;
    for (size_t i = 0; i < series->size_count; i++) {
        const struct tally *tally = &series->sizes[i].tally;
        struct point point = {quotient(tally->arcs, tally->ok),
                              quotient(tally->augmentations, tally->ok)};
        /* Families with few shapes give the same networks for neighbouring sizes. */
        bool is_repeat =
            count > 0 && points[count - 1].x == point.x && points[count - 1].y == point.y;
        if (tally->ok == tally_rows(tally) && point.x >= least_arcs && point.y > 0 && !is_repeat)
            points[count++] = point;
    }
    return fit_power_law(points, count);
}

static void summarise_family(struct pool *pool, struct family_report *family, struct group group)
{
    pair_rules(family, group);
    tally_sizes(pool, family, group);
    for (struct series *series = family->series; series < family->series + RULE_COUNT; series++) {
        series->growth = fit_from(pool, series, FIT_LEAST_ARCS);
        if (series->growth.points == 0)
            series->growth = fit_from(pool, series, 1);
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

const struct summary *summarise(struct pool *pool, const char *plan_name,
                                const struct measure *measures, size_t count)
{
    struct summary *summary = NEW(pool, struct summary, 1);
    struct pool *scratch = pool_child(pool);
    summary->plan_name = pool_format(pool, "%s", plan_name);
    const struct group *groups = group_by_family(pool, scratch, summary, measures, count);
    for (size_t i = 0; groups && i < summary->family_count; i++) {
        summarise_family(pool, &summary->families[i], groups[i]);
        summary->instances += summary->families[i].instances;
    }
    for (size_t i = 0; i < count; i++) {
        tally_add(&summary->tally, &measures[i]);
        if (measures[i].rule == RULE_LEX)
            tally_add(&summary->lex, &measures[i]);
    }
    pool_destroy(scratch);
    return summary;
}

const char *family_label(struct pool *pool, const struct family_report *family)
{
    if (family->lead == RULE_LEX)
        return family->name;
    return pool_format(pool, "%s (%s)", family->name, rule_names[family->lead]);
}
