/* Making a solver, and running it. */
#include "api/solver.h"

#include "api/network.h"
#include "engine/cost/cost.h"
#include "engine/paths/paths.h"

void require_new(polyflow_solver *solver)
{
    if (solver->stage != SOLVER_NEW)
        MISUSE(&solver->handle, "the solver has already run, or read a solution");
}

void require_over(polyflow_solver *solver)
{
    if (solver->stage != SOLVER_OVER)
        MISUSE(&solver->handle, "the run is not over: solve first");
}

void require_own_run(polyflow_solver *solver)
{
    if (solver->has_read_solution)
        MISUSE(&solver->handle, "the solver holds a solution that was read, so it has no run");
}

void require_no_costs(polyflow_solver *solver, const char *what)
{
    if (solver->costs)
        MISUSE(&solver->handle, "the network has costs, and %s is only for networks without them",
               what);
}

void require_paths(polyflow_solver *solver)
{
    require_no_costs(solver, "a step, path or trace");
    require_own_run(solver);
    if (solver->options.algorithm != ALGORITHM_PATHS)
        MISUSE(&solver->handle, "only POLYFLOW_ALGORITHM_PATHS has augmenting paths");
}

const struct trace *require_trace(polyflow_solver *solver)
{
    if (solver->has_read_trace)
        return &solver->trace;
    require_paths(solver);
    if (!solver->keeps_trace)
        MISUSE(&solver->handle, "no trace was kept: call polyflow_set_keep_trace() first");
    return &solver->trace;
}

/* Finding the cut is the last part of a run: it asks the oracles, which do not outlive a failure.
 */
static const struct solution *ask_engine(polyflow_solver *solver)
{
    enum call_effect effect = solver->handle.effect;
    if (solver->stage == SOLVER_OVER)
        solver->handle.effect = CALL_CHANGE;
    const struct solution *solution = engine_solution(solver->results, solver->engine);
    solver->handle.effect = effect;
    return solution;
}

const struct solution *solver_solution(polyflow_solver *solver)
{
    INVARIANT(solver->handle.scratch, !solver->costs);
    if (solver->solution)
        return solver->solution;
    if (solver->engine)
        solver->solution = ask_engine(solver);
    else if (solver->options.start)
        solver->solution = solver->options.start;
    else
        solver->solution = solution_create(solver->results, solver->network);
    return solver->solution;
}

const struct solution *solver_bounded_solution(polyflow_solver *solver)
{
    const struct solution *solution = solver_solution(solver);
    if (int_is_infinite(solution->value))
        MISUSE(&solver->handle, "the network is unbounded, so it has neither flow nor cut");
    return solution;
}

const struct augmentation *solver_last_augmentation(polyflow_solver *solver)
{
    require_no_costs(solver, "a step, path or trace");
    if (solver->stage != SOLVER_RUNNING || engine_counts(solver->engine)->augmentations == 0)
        MISUSE(&solver->handle, "there is a path only just after polyflow_augment() found one");
    return engine_last_augmentation(solver->engine);
}

void solver_forget_results(polyflow_solver *solver)
{
    solver->solution = NULL;
    pool_clear(solver->results);
}

static bool is_cancelled(void *context)
{
    polyflow_solver *solver = context;
    return atomic_load(&solver->cancelled) || handle_is_interrupted(&solver->handle);
}

static polyflow_status load(polyflow_solver *solver, const polyflow_network *network)
{
    ENTER(solver, CALL_CHANGE);
    struct handle *handle = &solver->handle;
    const struct draft *draft = draft_of(handle, network);
    solver->results = pool_child(handle->pool);
    solver->findings_pool = pool_child(handle->pool);
    solver->trace_pool = pool_child(handle->pool);
    solver->steps_pool = pool_child(handle->pool);
    solver->rank_pool = pool_child(handle->pool);
    solver->audit_pool = pool_child(handle->pool);
    if (network->costs)
        solver->costs = cost_network_build(handle->pool, network->costs);
    solver->network = solver->costs ? solver->costs->network : network_build(handle->pool, draft);
    solver->options = (struct engine_options){.should_stop = is_cancelled, .context = solver};
    return LEAVE(solver);
}

polyflow_solver *polyflow_solver_create(const polyflow_network *network)
{
    polyflow_solver *solver = handle_create(sizeof *solver);
    if (!solver)
        return NULL;
    atomic_init(&solver->cancelled, false);
    load(solver, network);
    return solver;
}

void polyflow_solver_free(polyflow_solver *solver)
{
    handle_free(solver ? &solver->handle : NULL);
}

polyflow_status polyflow_solver_status(const polyflow_solver *solver)
{
    return handle_status(solver ? &solver->handle : NULL);
}

const char *polyflow_solver_message(const polyflow_solver *solver)
{
    return handle_message(solver ? &solver->handle : NULL);
}

void solver_begin(polyflow_solver *solver)
{
    if (solver->stage != SOLVER_NEW)
        return;
    const struct engine_options *options = &solver->options;
    if (options->algorithm != ALGORITHM_PATHS &&
        (options->rule != RULE_LEX || options->method != SEARCH_PHASED ||
         options->augmentation_limit != 0 || solver->keeps_trace))
        MISUSE(&solver->handle, "a rule, search, limit or trace needs the algorithm paths, not %s",
               algorithm_names[options->algorithm]);
    solver->engine = engine_create(solver->handle.pool, solver->network, options);
    solver->stage = SOLVER_RUNNING;
}

void solver_note_step(polyflow_solver *solver, bool augmented)
{
    solver_forget_results(solver);
    if (!augmented)
        solver->stage = SOLVER_OVER;
    else if (solver->keeps_trace)
        trace_append(solver->trace_pool, &solver->trace, engine_last_augmentation(solver->engine));
}

polyflow_status polyflow_solve(polyflow_solver *solver)
{
    ENTER(solver, CALL_CHANGE);
    require_own_run(solver);
    if (solver->stage != SOLVER_OVER && solver->costs) {
        solver->cost_solution =
            cost_solve_until(solver->results, solver->costs, is_cancelled, solver);
    } else if (solver->stage != SOLVER_OVER) {
        solver_forget_results(solver);
        solver_begin(solver);
        engine_finish(solver->trace_pool, solver->engine,
                      solver->keeps_trace ? &solver->trace : NULL);
    }
    solver->stage = SOLVER_OVER;
    return LEAVE(solver);
}

polyflow_status polyflow_augment(polyflow_solver *solver, bool *augmented)
{
    ENTER(solver, CALL_CHANGE);
    REQUIRE_GIVEN(&solver->handle, augmented);
    require_paths(solver);
    solver_begin(solver);
    if (solver->stage != SOLVER_OVER)
        solver_note_step(solver, engine_augment(solver->engine));
    *augmented = solver->stage != SOLVER_OVER;
    return LEAVE(solver);
}

polyflow_status polyflow_interrupt(polyflow_solver *solver)
{
    return handle_interrupt(solver ? &solver->handle : NULL);
}

polyflow_status polyflow_cancel(polyflow_solver *solver)
{
    if (!solver)
        return POLYFLOW_MISUSE;
    atomic_store(&solver->cancelled, true);
    return POLYFLOW_OK;
}

static polyflow_status read_solution(polyflow_solver *solver, const char *path, const void *bytes,
                                     size_t size)
{
    ENTER(solver, CALL_CHANGE);
    require_new(solver);
    struct text *text = open_input(&solver->handle, path, bytes, size, NULL);
    solver_forget_results(solver);
    if (solver->costs)
        solver->cost_solution = cost_solution_read(solver->results, text, solver->costs);
    else
        solver->solution = solution_read(solver->results, text, solver->network);
    solver->has_read_solution = true;
    solver->stage = SOLVER_OVER;
    return LEAVE(solver);
}

polyflow_status polyflow_read_solution_file(polyflow_solver *solver, const char *path)
{
    return read_solution(solver, path, NULL, 0);
}

polyflow_status polyflow_read_solution_memory(polyflow_solver *solver, const void *bytes,
                                              size_t size)
{
    return read_solution(solver, NULL, bytes, size);
}
