#include "experiments/report/measure.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static uint64_t whole_cell(struct pool *pool, struct place place, const struct row *row,
                           enum column column)
{
    return parse_whole(pool, place, column_names[column], row->cells[column], 0, UINT64_MAX);
}

static uint64_t count_cell(struct pool *pool, struct place place, const struct row *row,
                           enum column column)
{
    return *row->cells[column] ? whole_cell(pool, place, row, column) : NO_COUNT;
}

static void read_contender(struct pool *pool, struct place place, const struct row *row,
                           struct measure *measure)
{
    const char *name = row->cells[COLUMN_RULE], *traits = row->cells[COLUMN_SOLVER_TRAITS];
    if (!row_has(row, COLUMN_SOLVER_CHECKSUM)) {
        measure->rule =
            row_has_costs(row) ? COST_CONTENDER : parse_built_in_contender(pool, place, name);
        return;
    }
    if (!is_program_name(name) || traits[strspn(traits, "abcdefghijklmnopqrstuvwxyz ")])
        fail_at(pool, place, "'%.40s' is not the name of a solver", name);
    measure->rule = BUILT_IN_CONTENDERS;
    measure->solver = pool_format(pool, "%s", name);
    measure->traits = pool_format(pool, "%s", traits);
    measure->is_seeded_solver = word_is_among("seeded", strlen("seeded"), traits);
}

static void read_counts(struct pool *pool, struct place place, const struct row *row,
                        struct measure *measure)
{
    measure->augmentations = count_cell(pool, place, row, COLUMN_AUGMENTATIONS);
    measure->phases = count_cell(pool, place, row, COLUMN_PHASES);
    uint64_t heads = count_cell(pool, place, row, COLUMN_HEAD_PAIRS);
    uint64_t tails = count_cell(pool, place, row, COLUMN_TAIL_PAIRS);
    measure->pairs = heads == NO_COUNT || tails == NO_COUNT ? NO_COUNT : heads + tails;
    measure->pushes = count_cell(pool, place, row, COLUMN_PUSHES);
    measure->relabellings = count_cell(pool, place, row, COLUMN_RELABELLINGS);

    const uint64_t parts[] = {measure->augmentations, measure->pushes, measure->relabellings};
    measure->steps = NO_COUNT;
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (parts[i] != NO_COUNT)
            measure->steps = parts[i] + (measure->steps == NO_COUNT ? 0 : measure->steps);
    /* Its paths do only part of the work, so their number would flatter it beside a rule's. */
    if (!measure->solver && built_in_contender(measure->rule).algorithm == ALGORITHM_AUTO)
        measure->augmentations = measure->phases = measure->pairs = NO_COUNT;
}

static void read_outcome(struct pool *pool, struct place place, const struct row *row,
                         struct measure *measure)
{
    measure->outcome =
        (enum cost_outcome)parse_choice(pool, place, column_names[COLUMN_OUTCOME],
                                        row->cells[COLUMN_OUTCOME], outcome_names, OUTCOME_COUNT);
    measure->cost_digits = whole_cell(pool, place, row, COLUMN_COST_DIGITS);
    if (measure->outcome != COST_OPTIMAL)
        measure->augmentations = measure->steps = NO_COUNT;
}

struct measure measure_of_row(struct pool *pool, struct place place, const struct row *row,
                              uint64_t network)
{
    /* Families go into gnuplot and LaTeX, and a shard may come from anywhere. */
    const char *family = row->cells[COLUMN_FAMILY];
    if (!is_program_name(family) &&
        (!*family || family[strspn(family, "abcdefghijklmnopqrstuvwxyz0123456789:=._/-")]))
        fail_at(pool, place, "'%.40s' is not the name of a family", family);
    struct measure measure = {.family = pool_format(pool, "%s", family),
                              .network = network,
                              .size = whole_cell(pool, place, row, COLUMN_SIZE),
                              .seed = whole_cell(pool, place, row, COLUMN_SEED),
                              .verdict = status_verdict(row->cells[COLUMN_STATUS])};
    read_contender(pool, place, row, &measure);
    if (measure.verdict != VERDICT_PASS)
        return measure;
    /* "not-run" comes last, and stands for any other word too. */
    measure.lp = (enum lp_precision)find_choice(row->cells[COLUMN_LP_PRECISION], lp_precision_names,
                                                LP_NOT_RUN);
    measure.arcs = whole_cell(pool, place, row, COLUMN_ARCS);
    read_counts(pool, place, row, &measure);
    if (row_has_costs(row))
        read_outcome(pool, place, row, &measure);
    for (enum check check = 0; measure.solver && check < CHECK_COUNT; check++)
        measure.passed |= row_passed(row, check) ? 1U << check : 0;
    return measure;
}

const char *statistic_text(struct pool *pool, double value, int decimals, const char *absent)
{
    return isnan(value) ? absent : pool_format(pool, "%.*f", decimals, value);
}

int compare_keys(const uint64_t (*keys)[2], size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (keys[i][0] != keys[i][1])
            return keys[i][0] < keys[i][1] ? -1 : 1;
    return 0;
}

static uint64_t seed_of_run(const struct measure *measure)
{
    bool is_seeded = measure->solver ? measure->is_seeded_solver
                                     : contender_is_seeded(built_in_contender(measure->rule));
    return is_seeded ? measure->seed : 0;
}

int compare_runs(const void *first, const void *second)
{
    const struct measure *a = first, *b = second;
    const uint64_t keys[][2] = {{a->network, b->network},
                                {a->verdict != VERDICT_PASS, b->verdict != VERDICT_PASS},
                                {a->rule, b->rule},
                                {seed_of_run(a), seed_of_run(b)}};
    return compare_keys(keys, COUNT_OF(keys));
}

static int by_augmentations(const void *first, const void *second)
{
    const struct measure *a = first, *b = second;
    return (a->augmentations > b->augmentations) - (a->augmentations < b->augmentations);
}

static double value_of(uint64_t count)
{
    return count == NO_COUNT ? (double)NAN : (double)count;
}

static double mean_of(uint64_t sum, uint64_t count)
{
    return count == 0 ? (double)NAN : (double)sum / (double)count;
}

static void add_row(struct tally *tally, const struct measure *measure)
{
    tally->failed += measure->verdict == VERDICT_FAIL;
    tally->undecided += measure->verdict == VERDICT_UNDECIDED;
    tally->not_applicable += measure->verdict == VERDICT_NA;
    if (measure->verdict != VERDICT_PASS)
        return;
    tally->ok++;
    tally->by_lp[measure->lp]++;
    const unsigned proof = 1U << CHECK_FEASIBLE | 1U << CHECK_CUT;
    tally->proved_by_cut += !measure->solver || (measure->passed & proof) == proof;
    tally->counted += measure->solver && measure->steps != NO_COUNT;
    for (enum check check = 0; check < CHECK_COUNT; check++)
        tally->passed[check] += measure->passed >> check & 1;

    double m = (double)measure->arcs, augmentations = value_of(measure->augmentations);
    const double values[QUANTITY_COUNT] = {
        [QUANTITY_ARCS] = m,
        [QUANTITY_AUGMENTATIONS] = augmentations,
        [QUANTITY_PHASES] = value_of(measure->phases),
        [QUANTITY_BOUND_SHARE] = augmentations / fmax(1, m * m * m),
        [QUANTITY_PUSHES] = value_of(measure->pushes),
        [QUANTITY_RELABELLINGS] = value_of(measure->relabellings),
    };
    for (enum quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++)
        if (isnan(tally->peaks[quantity].value) || values[quantity] > tally->peaks[quantity].value)
            tally->peaks[quantity] = (struct peak){values[quantity], measure->arcs};
}

struct total {
    uint64_t sum, count;
};

static void add_count(struct total *total, uint64_t count)
{
    if (count != NO_COUNT)
        *total = (struct total){total->sum + count, total->count + 1};
}

static void average_steps(struct tally *tally, const struct measure *runs)
{
    struct total pushes = {0}, relabellings = {0}, steps = {0};
    for (const struct measure *run = runs; run < runs + tally->runs; run++) {
        add_count(&pushes, run->pushes);
        add_count(&relabellings, run->relabellings);
        add_count(&steps, run->steps);
    }
    tally->mean_pushes = mean_of(pushes.sum, pushes.count);
    tally->mean_relabellings = mean_of(relabellings.sum, relabellings.count);
    tally->mean_steps = mean_of(steps.sum, steps.count);
}

/* `runs` has one row for each run. Those without augmentations sort last. */
static void average_runs(struct tally *tally, struct measure *runs)
{
    uint64_t arcs = 0, digits = 0, counted = 0, augmentations = 0, paired = 0, pairs = 0, paths = 0;
    qsort(runs, tally->runs, sizeof *runs, by_augmentations);
    for (const struct measure *run = runs; run < runs + tally->runs; run++) {
        tally->by_outcome[run->outcome]++;
        if (run->outcome != COST_OPTIMAL)
            continue;
        arcs += run->arcs;
        digits += run->cost_digits;
        if (run->augmentations == NO_COUNT)
            continue;
        counted++;
        augmentations += run->augmentations;
        if (run->pairs == NO_COUNT)
            continue;
        paired++;
        pairs += run->pairs;
        paths += run->augmentations;
    }
    tally->mean_arcs = mean_of(arcs, tally->by_outcome[COST_OPTIMAL]);
    tally->mean_cost_digits = mean_of(digits, tally->by_outcome[COST_OPTIMAL]);
    tally->median = tally->mean = mean_of(augmentations, counted);
    if (counted > 0)
        tally->median =
            mean_of(runs[(counted - 1) / 2].augmentations + runs[counted / 2].augmentations, 2);
    tally->pairs_per_augmentation = paired > 0 && paths == 0 ? 0 : mean_of(pairs, paths);
}

struct tally tally_of(struct pool *pool, const struct measure *rows, size_t count)
{
    struct tally tally = {0};
    for (enum quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++)
        tally.peaks[quantity].value = (double)NAN;
    struct pool *scratch = pool_child(pool);
    struct measure *sorted = NEW(scratch, struct measure, count + 1), previous = {0};
    for (size_t i = 0; i < count; i++) {
        add_row(&tally, &rows[i]);
        sorted[i] = rows[i];
    }
    qsort(sorted, count, sizeof *sorted, compare_runs);

    /* An instance's rows are now together, with one that is ok first if it has any, and so are a
     * run's. The first row of each run moves to the front. */
    for (size_t i = 0; i < count; i++) {
        struct measure row = sorted[i];
        bool is_ok = row.verdict == VERDICT_PASS;
        if (i == 0 || row.network != previous.network) {
            tally.instances++;
            tally.ok_instances += is_ok;
        }
        if (is_ok && (i == 0 || compare_runs(&row, &previous) != 0))
            sorted[tally.runs++] = row;
        previous = row;
    }
    INVARIANT(pool, tally.ok_instances <= tally.runs && tally.runs <= tally.ok);
    average_runs(&tally, sorted);
    average_steps(&tally, sorted);
    pool_destroy(scratch);
    return tally;
}

uint64_t tally_rows(const struct tally *tally)
{
    return tally->ok + tally->failed + tally->undecided + tally->not_applicable;
}

enum verdict tally_verdict(const struct tally *tally)
{
    if (tally->failed > 0)
        return VERDICT_FAIL;
    return tally->undecided > 0 || (tally->ok == 0 && tally->not_applicable > 0) ? VERDICT_UNDECIDED
                                                                                 : VERDICT_PASS;
}
