#include "experiments/report/measure.h"

#include <string.h>

static uint64_t whole_cell(struct pool *pool, struct place place, const struct row *row,
                           enum column column)
{
    return parse_whole(pool, place, column_names[column], row->cells[column], 0, UINT64_MAX);
}

static enum lp_precision precision_of(const char *cell)
{
    for (enum lp_precision precision = 0; precision < LP_PRECISION_COUNT; precision++)
        if (strcmp(cell, lp_precision_names[precision]) == 0)
            return precision;
    return LP_NOT_RUN;
}

struct measure measure_of_row(struct pool *pool, struct place place, const struct row *row)
{
    /* Families go into gnuplot and LaTeX, and a shard may come from anywhere. */
    const char *family = row->cells[COLUMN_FAMILY];
    if (!*family || family[strspn(family, "abcdefghijklmnopqrstuvwxyz0123456789:=._/-")])
        fail_at(pool, place, "'%.40s' is not the name of a family", family);
    struct measure measure = {.family = pool_format(pool, "%s", family),
                              .file = pool_format(pool, "%s", row->cells[COLUMN_FILE]),
                              .size = whole_cell(pool, place, row, COLUMN_SIZE),
                              .seed = whole_cell(pool, place, row, COLUMN_SEED),
                              .verdict = status_verdict(row->cells[COLUMN_STATUS])};
    if (!rule_from_name(row->cells[COLUMN_RULE], &measure.rule))
        fail_at(pool, place, "'%.40s' is not a rule", row->cells[COLUMN_RULE]);
    if (measure.verdict == VERDICT_PASS) {
        measure.lp = precision_of(row->cells[COLUMN_LP_PRECISION]);
        measure.arcs = whole_cell(pool, place, row, COLUMN_ARCS);
        measure.augmentations = whole_cell(pool, place, row, COLUMN_AUGMENTATIONS);
        measure.phases = whole_cell(pool, place, row, COLUMN_PHASES);
        measure.pairs = whole_cell(pool, place, row, COLUMN_HEAD_PAIRS) +
                        whole_cell(pool, place, row, COLUMN_TAIL_PAIRS);
    }
    return measure;
}

double quotient(uint64_t dividend, uint64_t divisor)
{
    return divisor == 0 ? 0 : (double)dividend / (double)divisor;
}

void tally_add(struct tally *tally, const struct measure *measure)
{
    tally->failed += measure->verdict == VERDICT_FAIL;
    tally->undecided += measure->verdict == VERDICT_UNDECIDED;
    if (measure->verdict != VERDICT_PASS)
        return;
    tally->ok++;
    tally->by_lp[measure->lp]++;
    tally->arcs += measure->arcs;
    tally->augmentations += measure->augmentations;
    tally->pairs += measure->pairs;

    double m = (double)measure->arcs, augmentations = (double)measure->augmentations;
    const double values[QUANTITY_COUNT] = {
        [QUANTITY_ARCS] = m,
        [QUANTITY_AUGMENTATIONS] = augmentations,
        [QUANTITY_PHASES] = (double)measure->phases,
        [QUANTITY_BOUND_SHARE] = m > 0 ? augmentations / (m * m * m) : 0,
    };
    for (enum quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++)
        if (values[quantity] > tally->peaks[quantity].value)
            tally->peaks[quantity] = (struct peak){values[quantity], measure->arcs};
}

uint64_t tally_rows(const struct tally *tally)
{
    return tally->ok + tally->failed + tally->undecided;
}

enum verdict tally_verdict(const struct tally *tally)
{
    if (tally->failed > 0)
        return VERDICT_FAIL;
    return tally->undecided > 0 ? VERDICT_UNDECIDED : VERDICT_PASS;
}
