#include "experiments/report/overview.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

static const struct overview_line overview_heading = {{"family", "instances", "not ok", "max m",
                                                       "max aug.", "max aug./m^3", "pairs/aug.",
                                                       "exponent [95%]"}};

const char *share_text(struct pool *pool, double share)
{
    return isnan(share) ? "-" : pool_format(pool, "%.2e", share);
}

static const char *exponent_text(struct pool *pool, struct fit fit)
{
    if (fit.points == 0)
        return "-";
    return pool_format(pool, "%.2f [%.2f, %.2f]", fit.exponent, fit.exponent - fit.half_width,
                       fit.exponent + fit.half_width);
}

struct overview_line overview_of(struct pool *pool, const struct family_report *family)
{
    const struct peak *peaks = family->series->tally.peaks;
    return (struct overview_line){{
        [OVERVIEW_FAMILY] = family_label(pool, family),
        [OVERVIEW_INSTANCES] = pool_format(pool, "%" PRIu64, family->tally.instances),
        [OVERVIEW_NOT_OK] =
            pool_format(pool, "%" PRIu64, family->tally.failed + family->tally.undecided),
        [OVERVIEW_ARCS] = statistic_text(pool, peaks[QUANTITY_ARCS].value, 0, "-"),
        [OVERVIEW_AUGMENTATIONS] =
            statistic_text(pool, peaks[QUANTITY_AUGMENTATIONS].value, 0, "-"),
        [OVERVIEW_SHARE] = share_text(pool, peaks[QUANTITY_BOUND_SHARE].value),
        [OVERVIEW_PAIRS] =
            statistic_text(pool, family->series->tally.pairs_per_augmentation, 2, "-"),
        [OVERVIEW_EXPONENT] = exponent_text(pool, family->series->growth),
    }};
}

static struct overview overview_with_costs(struct pool *pool, const struct summary *summary)
{
    static const struct overview_line heading = {{"family", "instances", "not ok", "optimal",
                                                  "infeasible", "unbounded", "no maximum", "max m",
                                                  "max aug.", "exponent [95%]"}};
    struct overview table = {NEW(pool, struct overview_line, summary->family_count + 1), 1,
                             MOST_TABLE_COLUMNS, 1};
    table.lines[0] = heading;
    for (size_t i = 0; i < summary->family_count; i++) {
        const struct family_report *family = &summary->families[i];
        const struct overview_line usual = overview_of(pool, family);
        const char **cell = table.lines[table.line_count++].cells;
        *cell++ = family->name;
        *cell++ = usual.cells[OVERVIEW_INSTANCES];
        *cell++ = usual.cells[OVERVIEW_NOT_OK];
        for (size_t outcome = 0; outcome < OUTCOME_COUNT; outcome++)
            *cell++ = pool_format(pool, "%" PRIu64, family->tally.by_outcome[outcome]);
        *cell++ = usual.cells[OVERVIEW_ARCS];
        *cell++ = usual.cells[OVERVIEW_AUGMENTATIONS];
        *cell = usual.cells[OVERVIEW_EXPONENT];
    }
    return table;
}

struct overview overview_of_families(struct pool *pool, const struct summary *summary)
{
    if (summary->has_costs)
        return overview_with_costs(pool, summary);
    struct overview table = {NEW(pool, struct overview_line, summary->family_count + 1), 1,
                             OVERVIEW_COLUMNS, 1};
    table.lines[0] = overview_heading;
    for (size_t i = 0; i < summary->family_count; i++)
        table.lines[table.line_count++] = overview_of(pool, &summary->families[i]);
    return table;
}

static struct overview_line line_of_series(struct pool *pool, const char *family,
                                           const struct series *series)
{
    const struct tally *tally = &series->tally;
    bool has_pushes = !isnan(tally->mean_pushes);
    return (struct overview_line){{
        family,
        series->name,
        pool_format(pool, "%" PRIu64, tally->ok),
        pool_format(pool, "%" PRIu64, tally->failed + tally->undecided),
        statistic_text(pool, tally->peaks[QUANTITY_ARCS].value, 0, "-"),
        statistic_text(pool, tally->peaks[QUANTITY_AUGMENTATIONS].value, 0, "-"),
        series->against_lex.lex_augmentations == 0
            ? "-"
            : pool_format(pool, "%.3f", comparison_ratio(&series->against_lex)),
        exponent_text(pool, has_pushes ? series->step_growth : series->growth),
        statistic_text(pool, tally->peaks[QUANTITY_PUSHES].value, 0, "-"),
        statistic_text(pool, tally->peaks[QUANTITY_RELABELLINGS].value, 0, "-"),
    }};
}

struct overview overview_of_rules(struct pool *pool, const struct summary *summary)
{
    static const struct overview_line heading = {{"family", "rule", "ok", "not ok", "max m",
                                                  "max aug.", "aug./lex", "exponent [95%]",
                                                  "max pushes", "max relab."}};
    enum { PUSH_COLUMNS = 2 };
    struct overview table = {.line_count = 1, MOST_TABLE_COLUMNS - PUSH_COLUMNS, 2};
    size_t capacity = 0;
    RESERVE(pool, table.lines, capacity, 1);
    table.lines[0] = heading;
    for (size_t i = 0; !summary->has_costs && i < summary->family_count; i++) {
        const struct family_report *family = &summary->families[i];
        if (family->series_count == 1 && family->series->rule < RULES_IN_ALL)
            continue;
        RESERVE(pool, table.lines, capacity, table.line_count + family->series_count);
        for (size_t s = 0; s < family->series_count; s++) {
            table.lines[table.line_count++] =
                line_of_series(pool, family->name, &family->series[s]);
            if (!isnan(family->series[s].tally.mean_pushes))
                table.column_count = MOST_TABLE_COLUMNS;
        }
    }
    return table;
}

bool has_further_rules(const struct summary *summary)
{
    for (size_t i = 0; !summary->has_costs && i < summary->family_count; i++)
        if (summary->families[i].series[summary->families[i].series_count - 1].rule >= RULES_IN_ALL)
            return true;
    return false;
}

static const char *checks_text(struct pool *pool, const struct solver_report *solver)
{
    const struct tally *tally = &solver->tally;
    const char *claim = strrchr(solver->traits, ' ');
    const struct {
        enum check check;
        const char *subject;
    } checks[] = {
        {CHECK_VALUE, "the value against the LP"},
        {CHECK_FEASIBLE, "the flow"},
        {CHECK_CUT, "a cut"},
        {CHECK_AUDIT, tally->passed[CHECK_AUDIT] > 0 && claim
                          ? pool_format(pool, "the trace (as '%s')", claim + 1)
                          : "a trace"},
    };
    const char *made = "", *lacking = "";
    for (size_t i = 0; i < COUNT_OF(checks); i++) {
        uint64_t rows = tally->passed[checks[i].check];
        if (rows > 0)
            made = pool_format(pool, "%s%s%s on %" PRIu64, made, *made ? ", " : "",
                               checks[i].subject, rows);
        else
            lacking = pool_format(pool, "%s%s%s", lacking, *lacking ? ", " : "", checks[i].subject);
    }
    if (tally->counted > tally->passed[CHECK_AUDIT])
        lacking = pool_format(pool, "%s%sits counts", lacking, *lacking ? ", " : "");
    return pool_format(pool, " Checked: %s.%s%s%s", made, *lacking ? " Not checked: " : "", lacking,
                       *lacking ? "." : "");
}

const char *solver_sentence(struct pool *pool, const struct solver_report *solver)
{
    const struct tally *tally = &solver->tally;
    const struct {
        uint64_t rows;
        const char *state;
    } others[] = {{tally->failed, "failed"},
                  {tally->undecided, "undecided"},
                  {tally->not_applicable, "not applicable"}};
    const char *text = pool_format(pool, "Solver %s: %" PRIu64 " of %" PRIu64 " rows ok",
                                   solver->name, tally->ok, tally_rows(tally));
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (others[i].rows > 0)
            text = pool_format(pool, "%s, %" PRIu64 " %s", text, others[i].rows, others[i].state);
    return pool_format(pool, "%s.%s", text, tally->ok > 0 ? checks_text(pool, solver) : "");
}

const char *verdict_sentence(struct pool *pool, const struct summary *summary)
{
    const struct tally *tally = &summary->tally;
    const char *rows =
        pool_format(pool, "%" PRIu64 " rows (%" PRIu64 " instance%s)", tally_rows(tally),
                    tally->instances, tally->instances == 1 ? "" : "s");
    if (tally->failed + tally->undecided > 0)
        return pool_format(pool,
                           "%s: of %s, %" PRIu64 " failed and %" PRIu64
                           " are undecided; see failures/ for networks.",
                           tally->failed > 0 ? "FAIL" : "UNDECIDED", rows, tally->failed,
                           tally->undecided);
    if (tally->not_applicable == 0)
        return pool_format(pool, "PASS: all %s are ok.", rows);
    return pool_format(pool, "%s: of %s, %" PRIu64 " are ok and %" PRIu64 " not applicable.",
                       tally->ok > 0 ? "PASS" : "UNDECIDED", rows, tally->ok,
                       tally->not_applicable);
}

const char *repeats_line(struct pool *pool, const struct summary *summary)
{
    const struct tally *tally = &summary->tally;
    if (tally->ok == tally->runs)
        return "";
    return pool_format(pool,
                       "The %" PRIu64 " rows that are ok hold %" PRIu64 " distinct run%s; no "
                       "statistic counts a run twice.\n",
                       tally->ok, tally->runs, tally->runs == 1 ? "" : "s");
}

const char *lp_sentence(struct pool *pool, const struct summary *summary)
{
    static const char *const manners[LP_PRECISION_COUNT] = {
        [LP_CONFIRMED] = "agrees exactly, with a basis that glp_exact confirmed",
        [LP_EXACT] = "agrees exactly, without glp_exact",
        [LP_APPROXIMATE] = "gave only a lower bound",
        [LP_NOT_RUN] = "was not run",
    };
    const char *text = "";
    for (enum lp_precision precision = 0; precision < LP_PRECISION_COUNT; precision++)
        if (summary->tally.by_lp[precision] > 0)
            text = pool_format(pool, "%s%s %s on %" PRIu64, text, *text ? "," : "",
                               manners[precision], summary->tally.by_lp[precision]);
    if (!*text)
        return "No row is ok.";
    return pool_format(pool, "%s on %" PRIu64 " rows. The LP%s.",
                       summary->has_costs ? "A certificate proves the answer"
                                          : "The cut proves the value",
                       summary->tally.proved_by_cut, text);
}
