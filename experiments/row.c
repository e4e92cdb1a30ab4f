#include "experiments/row.h"

#include "experiments/names.h"

#include <string.h>

const char *const column_names[COLUMN_COUNT] = {
    "family",
    "size",
    "seed",
    "rule",
    "nodes",
    "arcs",
    "value",
    "lp_value",
    "cut_capacity",
    "augmentations",
    "phases",
    "max_phase_augmentations",
    "longest_path",
    "backward_arcs",
    "head_pairs",
    "tail_pairs",
    "bound",
    "check_value",
    "check_cut",
    "check_integral",
    "check_bound",
    "status",
    "check_feasible",
    "lp_formulation",
    "lp_precision",
    "file",
    "settings",
    "check_audit",
    "solver_traits",
    "solver_checksum",
    "generator_checksum",
    "pushes",
    "relabellings",
    "cost_digits",
    "outcome",
    "lp_outcome",
    "cost",
    "lp_cost",
    "check_cost",
    "check_proof",
    "check_maximal",
    "check_lp",
};

static const enum column cost_columns[] = {
    COLUMN_FAMILY,         COLUMN_SIZE,
    COLUMN_SEED,           COLUMN_RULE,
    COLUMN_NODES,          COLUMN_ARCS,
    COLUMN_COST_DIGITS,    COLUMN_OUTCOME,
    COLUMN_LP_OUTCOME,     COLUMN_COST,
    COLUMN_LP_COST,        COLUMN_VALUE,
    COLUMN_LP_VALUE,       COLUMN_AUGMENTATIONS,
    COLUMN_CHECK_FEASIBLE, COLUMN_CHECK_COST,
    COLUMN_CHECK_PROOF,    COLUMN_CHECK_MAXIMAL,
    COLUMN_CHECK_LP,       COLUMN_CHECK_INTEGRAL,
    COLUMN_STATUS,         COLUMN_LP_FORMULATION,
    COLUMN_LP_PRECISION,   COLUMN_FILE,
    COLUMN_SETTINGS,       COLUMN_GENERATOR_CHECKSUM,
};

const char *const outcome_names[OUTCOME_COUNT] = {[COST_OPTIMAL] = "optimal",
                                                  [COST_INFEASIBLE] = "infeasible",
                                                  [COST_UNBOUNDED] = "unbounded",
                                                  [COST_NO_MAXIMUM] = "no-maximum"};

const char *const lp_precision_names[LP_PRECISION_COUNT] = {"confirmed", "exact", "approximate",
                                                            "not-run"};

static const struct {
    enum column column;
    enum check check;
} verdict_columns[] = {
    {COLUMN_CHECK_VALUE, CHECK_VALUE},       {COLUMN_CHECK_CUT, CHECK_CUT},
    {COLUMN_CHECK_INTEGRAL, CHECK_INTEGRAL}, {COLUMN_CHECK_BOUND, CHECK_BOUND},
    {COLUMN_CHECK_FEASIBLE, CHECK_FEASIBLE}, {COLUMN_CHECK_AUDIT, CHECK_AUDIT},
};

static const enum column cost_verdict_columns[COST_CHECK_COUNT] = {
    [COST_CHECK_FEASIBLE] = COLUMN_CHECK_FEASIBLE,
    [COST_CHECK_COST] = COLUMN_CHECK_COST,
    [COST_CHECK_PROOF] = COLUMN_CHECK_PROOF,
    [COST_CHECK_MAXIMAL] = COLUMN_CHECK_MAXIMAL,
    [COST_CHECK_LP] = COLUMN_CHECK_LP,
    [COST_CHECK_INTEGRAL] = COLUMN_CHECK_INTEGRAL,
};

static const char *whole_text(struct pool *pool, uint64_t number)
{
    char digits[24] = "";
    char *first = digits + sizeof digits - 1;
    do {
        *--first = (char)('0' + number % 10);
        number /= 10;
    } while (number > 0);
    return pool_copy(pool, first, (size_t)(digits + sizeof digits - first), 1);
}

struct row row_without_trial(struct pool *pool, const struct row_spec *spec, const char *status)
{
    struct row row;
    for (enum column column = 0; column < COLUMN_COUNT; column++)
        row.cells[column] = "";
    for (size_t i = 0; i < COUNT_OF(verdict_columns); i++)
        row.cells[verdict_columns[i].column] = verdict_name(VERDICT_UNDECIDED);
    for (enum cost_check check = 0; check < COST_CHECK_COUNT; check++)
        row.cells[cost_verdict_columns[check]] = verdict_name(VERDICT_UNDECIDED);
    row.cells[COLUMN_FAMILY] = spec->family;
    row.cells[COLUMN_SIZE] = whole_text(pool, spec->size);
    row.cells[COLUMN_SEED] = whole_text(pool, spec->seed);
    row.cells[COLUMN_RULE] = contender_name(spec->contender);
    if (spec->contender.solver) {
        row.cells[COLUMN_SOLVER_TRAITS] = solver_traits(pool, spec->contender.solver);
        row.cells[COLUMN_SOLVER_CHECKSUM] = spec->contender.solver->checksum;
    }
    if (spec->generator)
        row.cells[COLUMN_GENERATOR_CHECKSUM] = spec->generator->checksum;
    row.cells[COLUMN_STATUS] = status;
    row.cells[COLUMN_FILE] = spec->file ? name_escape(pool, spec->file) : "";
    row.cells[COLUMN_SETTINGS] = settings_text(pool, &spec->settings);
    if (row_spec_trial_options(spec).skip_lp) {
        row.cells[spec->contender.has_costs ? COLUMN_LP_OUTCOME : COLUMN_LP_VALUE] =
            lp_precision_names[LP_NOT_RUN];
        row.cells[COLUMN_LP_FORMULATION] = lp_precision_names[LP_NOT_RUN];
        row.cells[COLUMN_LP_PRECISION] = lp_precision_names[LP_NOT_RUN];
    }
    return row;
}

static void fill_solution(struct pool *pool, struct row *row, const struct trial *trial)
{
    const struct solution *solution = trial->solution;
    row->cells[COLUMN_VALUE] = scaled_text(pool, solution->value, solution->network->denominator);
    enum verdict cut = trial->findings[CHECK_CUT].verdict;
    if (trial->answer && cut == VERDICT_PASS)
        row->cells[COLUMN_CUT_CAPACITY] = row->cells[COLUMN_VALUE];
    else if (!trial->answer && cut != VERDICT_UNDECIDED)
        row->cells[COLUMN_CUT_CAPACITY] = ratio_text(pool, trial->cut_capacity);
    for (enum counter counter = 0; counter < COUNTER_COUNT; counter++) {
        const uint64_t *count = trial_count(trial, counter);
        size_t column = find_choice(counter_name(counter), column_names, COLUMN_COUNT);
        if (count && column < COLUMN_COUNT)
            row->cells[column] = whole_text(pool, *count);
    }
}

static void fill_lp_manner(struct row *row, const struct optimum *optimum)
{
    row->cells[COLUMN_LP_FORMULATION] = optimum->formulation;
    if (!int_is_zero(optimum->tolerance.numerator))
        row->cells[COLUMN_LP_PRECISION] = lp_precision_names[LP_APPROXIMATE];
    else
        row->cells[COLUMN_LP_PRECISION] =
            lp_precision_names[optimum->exact_basis ? LP_CONFIRMED : LP_EXACT];
}

static struct row row_of_network(struct pool *pool, const struct row_spec *spec,
                                 const struct network *network, const char *status)
{
    struct row row = row_without_trial(pool, spec, status);
    row.cells[COLUMN_NODES] = whole_text(pool, network->declared_node_count);
    row.cells[COLUMN_ARCS] = whole_text(pool, network->arc_count);
    if (spec->file && spec->size == 0)
        row.cells[COLUMN_SIZE] = row.cells[COLUMN_ARCS];
    return row;
}

struct row row_of_trial(struct pool *pool, const struct row_spec *spec, const struct trial *trial)
{
    const struct network *network = trial->network;
    struct row row = row_of_network(pool, spec, network, trial->status);
    row.cells[COLUMN_BOUND] = int_text(pool, int_power(pool, int_small(network->arc_count), 3));
    if (trial->solution)
        fill_solution(pool, &row, trial);
    if (trial->optimum) {
        row.cells[COLUMN_LP_VALUE] = ratio_text(pool, trial->optimum->value);
        fill_lp_manner(&row, trial->optimum);
    }
    for (size_t i = 0; i < COUNT_OF(verdict_columns); i++)
        row.cells[verdict_columns[i].column] =
            verdict_name(trial->findings[verdict_columns[i].check].verdict);
    return row;
}

/* Of the largest cost in absolute value, over the costs' common denominator. */
static size_t cost_digits(struct pool *pool, const struct cost_network *costs)
{
    pf_int least = INT_ZERO, most = INT_ZERO;
    for (uint32_t arc = 0; arc < costs->network->arc_count; arc++) {
        least = int_min(least, costs->cost[arc]);
        most = int_max(most, costs->cost[arc]);
    }
    return strlen(int_text(pool, int_max(most, int_negate(pool, least))));
}

/* A cost or value that does not exist is left empty, so that those columns hold only numbers. */
static void fill_cost_answer(struct pool *pool, struct row *row, const struct cost_network *costs,
                             struct cost_optimum answer, bool is_of_lp)
{
    row->cells[is_of_lp ? COLUMN_LP_OUTCOME : COLUMN_OUTCOME] = outcome_names[answer.outcome];
    if (answer.outcome == COST_OPTIMAL)
        row->cells[is_of_lp ? COLUMN_LP_COST : COLUMN_COST] = ratio_text(pool, answer.cost);
    if (costs_have_terminals(costs) &&
        (answer.outcome == COST_OPTIMAL || answer.outcome == COST_UNBOUNDED))
        row->cells[is_of_lp ? COLUMN_LP_VALUE : COLUMN_VALUE] = ratio_text(pool, answer.value);
}

struct row row_of_cost_trial(struct pool *pool, const struct row_spec *spec,
                             const struct cost_trial *trial)
{
    const struct cost_network *costs = trial->costs;
    struct row row = row_of_network(pool, spec, costs->network, trial->conclusion.status);
    row.cells[COLUMN_COST_DIGITS] = whole_text(pool, cost_digits(pool, costs));
    if (trial->solution) {
        fill_cost_answer(pool, &row, costs, cost_solution_claim(pool, trial->solution), false);
        row.cells[COLUMN_AUGMENTATIONS] = whole_text(pool, trial->solution->augmentations);
    }
    if (trial->lp) {
        fill_cost_answer(pool, &row, costs, trial->lp->optimum, true);
        fill_lp_manner(&row, &trial->lp->how.optimum);
    }
    for (enum cost_check check = 0; check < COST_CHECK_COUNT; check++)
        row.cells[cost_verdict_columns[check]] = verdict_name(trial->findings[check].verdict);
    return row;
}

size_t column_count(bool has_costs)
{
    return has_costs ? COUNT_OF(cost_columns) : FLOW_COLUMNS;
}

enum column column_at(bool has_costs, size_t position)
{
    return has_costs ? cost_columns[position] : (enum column)position;
}

static char *cells_text(struct pool *pool, const char *const *cells, bool has_costs)
{
    size_t size = 0;
    for (size_t i = 0; i < column_count(has_costs); i++)
        size += strlen(cells[column_at(has_costs, i)]) + 1;
    char *text = NEW(pool, char, size);
    char *end = stpcpy(text, cells[0]);
    for (size_t i = 1; i < column_count(has_costs); i++) {
        *end++ = ',';
        end = stpcpy(end, cells[column_at(has_costs, i)]);
    }
    return text;
}

char *header_text(struct pool *pool, bool has_costs)
{
    return cells_text(pool, column_names, has_costs);
}

bool row_has_costs(const struct row *row)
{
    return row->cells[COLUMN_RULE] && strcmp(row->cells[COLUMN_RULE], COST_CONTENDER_NAME) == 0;
}

char *row_text(struct pool *pool, const struct row *row)
{
    return cells_text(pool, row->cells, row_has_costs(row));
}

size_t row_split(char *line, struct row *row)
{
    struct row in_order = {0};
    size_t count = 0;
    for (const char *cell; (cell = strsep(&line, ",")); count++)
        if (count < COLUMN_COUNT)
            in_order.cells[count] = cell;
    bool has_costs = row_has_costs(&in_order);
    for (enum column column = 0; column < COLUMN_COUNT; column++)
        row->cells[column] = "";
    for (size_t i = 0; i < column_count(has_costs); i++)
        row->cells[column_at(has_costs, i)] = in_order.cells[i];
    return count;
}

bool row_passed(const struct row *row, enum check check)
{
    for (size_t i = 0; i < COUNT_OF(verdict_columns); i++)
        if (verdict_columns[i].check == check)
            return strcmp(row->cells[verdict_columns[i].column], verdict_name(VERDICT_PASS)) == 0;
    return false;
}

bool row_has(const struct row *row, enum column column)
{
    return row->cells[column] && *row->cells[column];
}

struct row_spec row_source_of(struct pool *pool, struct place place, const struct row *row,
                              const char *folder)
{
    const char *const *cells = row->cells;
    if (!cells[COLUMN_RULE])
        fail_at(pool, place, "a row starts with its family, size, seed and rule, between commas");
    struct row_spec spec = {.family = cells[COLUMN_FAMILY], .folder = folder};
    spec.size = parse_whole(pool, place, "the size", cells[COLUMN_SIZE], 0, UINT64_MAX);
    spec.seed = parse_whole(pool, place, "the seed", cells[COLUMN_SEED], 0, UINT64_MAX);
    spec.settings =
        settings_parse(pool, place, cells[COLUMN_SETTINGS] ? cells[COLUMN_SETTINGS] : "");
    spec.contender.has_costs = row_has_costs(row);
    for (enum setting setting = 0; spec.contender.has_costs && setting < SETTING_COUNT; setting++)
        if (!setting_suits_costs(setting) &&
            spec.settings.values[setting] != settings_default().values[setting])
            fail_at(pool, place, "'%.80s' has a setting that is only for rows without costs",
                    cells[COLUMN_SETTINGS]);
    if (row_has(row, COLUMN_FILE))
        spec.file = name_unescape(pool, cells[COLUMN_FILE]);
    if (spec.file && strcmp(cells[COLUMN_SIZE], cells[COLUMN_ARCS]) == 0)
        spec.size = 0;
    return spec;
}

/* A row with the checksum's cell says whether the name is a program's. A shorter one leaves that to
 * the plan. */
static const struct program *program_of_row(struct pool *pool, struct place place,
                                            const struct row *row, enum role role,
                                            struct program *programs)
{
    enum column column = role == ROLE_SOLVER ? COLUMN_SOLVER_CHECKSUM : COLUMN_GENERATOR_CHECKSUM;
    const char *name = row->cells[role == ROLE_SOLVER ? COLUMN_RULE : COLUMN_FAMILY];
    if (row->cells[column] && !*row->cells[column])
        return NULL;
    const struct program *program = program_named(programs, role, name);
    if (!program && row->cells[column])
        fail_at(pool, place, "give the plan that runs the %s '%.40s': a row holds no command",
                role_names[role], name);
    return program;
}

struct row_spec row_spec_of(struct pool *pool, struct place place, const struct row *row,
                            const char *folder, struct program *programs)
{
    struct row_spec spec = row_source_of(pool, place, row, folder);
    spec.contender.solver = program_of_row(pool, place, row, ROLE_SOLVER, programs);
    if (!spec.contender.solver && !spec.contender.has_costs)
        spec.contender =
            built_in_contender(parse_built_in_contender(pool, place, row->cells[COLUMN_RULE]));
    if (!spec.file)
        spec.generator = program_of_row(pool, place, row, ROLE_GENERATOR, programs);
    if (!spec.file && !spec.generator)
        plan_validate_family(pool, place, spec.family, spec.size, spec.contender.has_costs);
    return spec;
}
