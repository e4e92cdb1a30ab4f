/* Solves a part of the program, adds the rows that its exact vertex violates or the columns that
 * its exact prices favour, and repeats. The last vertex is a feasible flow, and the last prices
 * prove that no flow is larger. */
#include "lp/solver/solver.h"
#include "lp/statement.h"

#include <string.h>

enum {
    CONFIRM_SIZE = 50000, /* rows and columns of the first program, for EXACT_AUTO */
    BASE_ROUNDS = 1000,
    ROUNDS_PER_ARC = 20
};

/* glp_version() would create an environment that nothing frees. */
#define QUOTED(word) #word
#define TEXT_OF(macro) QUOTED(macro)

const char *const formulation_names[FORMULATION_COUNT] = {"auto", "subsets", "compact", "rank"};
const char *const exact_mode_names[EXACT_MODE_COUNT] = {"auto", "always", "never"};

struct lp_run {
    const struct network *network;
    struct lp_options options;
    struct guard *guard;
    struct program *program;
    struct block *blocks;
    struct lp_report report;
};

static const char *formulation_used(const struct lp_run *run)
{
    if (run->network->function_count == 0)
        return "classical";
    for (uint32_t i = 1; i < run->network->function_count; i++)
        if (strcmp(run->blocks[i].method->name, run->blocks[0].method->name) != 0)
            return "mixed";
    return run->blocks[0].method->name;
}

/* What is known of the current vertex. */
struct candidate {
    struct point vertex;
    struct point prices;
    pf_int doubt;
};

/* True if no block added anything. */
static bool passes(struct lp_run *run, struct pool *pool, struct candidate *candidate,
                   enum pass pass)
{
    uint64_t revision = run->program->revision;
    struct pool *scratch = pool_child(pool);
    for (uint32_t i = 0; i < run->network->function_count; i++) {
        struct block *block = &run->blocks[i];
        if (block->method->inspect[pass] == NULL)
            continue;
        pf_int *flow = NEW(scratch, pf_int, block->function->size);
        for (uint32_t element = 0; element < block->function->size; element++)
            flow[element] = candidate->vertex.values[block->function->arcs[element]];
        struct inspection inspection = {.scratch = scratch,

                                        .flow = flow,
                                        .denominator = candidate->vertex.denominator,
                                        .prices = candidate->prices};
        block->method->inspect[pass](block, &inspection);
        candidate->doubt = int_add(pool, candidate->doubt, int_copy(pool, inspection.doubt));
        pool_clear(scratch);
    }
    return run->program->revision == revision;
}

/* False if the program had to grow. */
static bool is_final(struct lp_run *run, struct pool *pool, struct solver *solver,
                     struct candidate *candidate)
{
    *candidate = (struct candidate){.doubt = INT_ZERO};
    solver_guess(solver, pool, &candidate->vertex, &candidate->prices);
    if (!passes(run, pool, candidate, PASS_GUESS))
        return false;
    *candidate = (struct candidate){.vertex = solver_vertex(solver, pool)};
    if (!passes(run, pool, candidate, PASS_SEPARATE))
        return false;
    candidate->prices = solver_prove_optimal(solver, pool, candidate->vertex);
    return passes(run, pool, candidate, PASS_PRICE);
}

/* The value is unbounded just if the arcs without any limit can carry some flow. */
static void prove_unbounded(struct lp_run *run, struct pool *pool)
{
    struct program *rays = state_conservation(pool, run->network);
    for (uint32_t i = 0; i < run->network->arc_count; i++) {
        const struct arc *arc = &run->network->arcs[i];
        bool is_free = int_is_infinite(arc->capacity) && arc->at[SIDE_OUT].function == NONE &&
                       arc->at[SIDE_IN].function == NONE;
        program_tighten(rays, i, is_free ? INT_ONE : INT_ZERO);
    }
    struct solver *solver = solver_create(pool, run->guard, rays);
    if (!solver_run(solver, pool) ||
        int_is_zero(solver_vertex(solver, pool).values[rays->objective]))
        fail(pool, STATUS_UNDECIDED, "GLPK calls a bounded program unbounded");
    run->report.optimum.value = RATIO_INFINITY;
}

static void solve_in_rounds(struct lp_run *run, struct pool *pool)
{
    struct program *program = run->program;
    bool confirm = run->options.exact == EXACT_ALWAYS ||
                   (run->options.exact == EXACT_AUTO &&
                    program->row_count + program->column_count <= CONFIRM_SIZE);
    struct solver *solver = solver_create(pool, run->guard, program);
    struct pool *scratch = pool_child(pool);
    uint64_t round_limit = BASE_ROUNDS + (uint64_t)ROUNDS_PER_ARC * run->network->arc_count;
    struct candidate candidate;
    do {
        if (run->report.rounds++ == round_limit)
            fail(pool, STATUS_UNDECIDED, "the linear program reached its limit on rounds");
        pool_clear(scratch);
        if (!solver_run(solver, scratch)) {
            prove_unbounded(run, scratch);
            return;
        }
    } while (!is_final(run, scratch, solver, &candidate));
    run->report.beyond_doubles = !solver_holds_data(solver);
    run->report.optimum.exact_basis = confirm && solver_holds_data(solver);
    if (run->report.optimum.exact_basis)
        solver_confirm(solver);
    pf_int unit = int_mul(pool, candidate.vertex.denominator, run->network->denominator);
    run->report.optimum.value = ratio_of(pool, candidate.vertex.values[program->objective], unit);
    run->report.optimum.tolerance =
        ratio_of(pool, candidate.doubt,
                 int_mul(pool, candidate.prices.denominator, run->network->denominator));
}

/* Solves in a pool below the guard's, and moves the result into `results`. */
struct guarded_run {
    struct lp_run run;
    struct pool *guard_pool;
    struct pool *work_pool;
};

static void solve_guarded(struct pool *results, void *context)
{
    struct guarded_run *guarded = context;
    struct lp_run *run = &guarded->run;
    guarded->guard_pool = pool_child(results);
    guarded->work_pool = pool_child(results);
    run->guard = guard_open(guarded->guard_pool);
    run->program = state_conservation(guarded->work_pool, run->network);
    run->blocks = state_functions(run->program, run->network, run->options.formulation, false);
    run->report.optimum.formulation = formulation_used(run);
    solve_in_rounds(run, guarded->work_pool);
    run->report.rows = run->program->row_count;
    run->report.columns = run->program->column_count;
    run->report.optimum.value = ratio_copy(results, run->report.optimum.value);
    run->report.optimum.tolerance = ratio_copy(results, run->report.optimum.tolerance);
}

struct lp_report lp_solve_and_report(struct pool *pool, const struct network *network,
                                     const struct lp_options *options)
{
    struct guarded_run guarded = {
        .run = {.network = network, .report.optimum.tolerance = ratio_small(0)}};
    if (options != NULL)
        guarded.run.options = *options;
    /* GLPK must be left clean before a failure goes on to the caller. */
    struct error error;
    enum status status = attempt(pool, solve_guarded, &guarded, &error);
    pool_destroy(guarded.work_pool);
    pool_destroy(guarded.guard_pool);
    if (status != STATUS_OK)
        fail(pool, status, "%s", error.message);
    return guarded.run.report;
}

struct optimum lp_solve(struct pool *pool, const struct network *network,
                        const struct lp_options *options)
{
    return lp_solve_and_report(pool, network, options).optimum;
}

const char *lp_solver_version(void)
{
    return TEXT_OF(GLP_MAJOR_VERSION) "." TEXT_OF(GLP_MINOR_VERSION);
}
