/* A run along paths that the user chooses. Arguments and paths are refused as in a query, but an
 * engine does not outlive a failure of its own, so the call is a change while the engine works. */
#include "api/choices.h"
#include "api/lists.h"
#include "api/solver.h"
#include "engine/paths/paths.h"
#include "engine/paths/steps.h"

/* Call it once the arguments are copied, since they may be the last answer. */
static struct engine *start_asking(polyflow_solver *solver)
{
    require_no_costs(solver, "a step, path or trace");
    require_own_run(solver);
    if (solver->stage == SOLVER_OVER)
        solver_bounded_solution(solver);
    else
        require_paths(solver);
    solver->handle.effect = CALL_CHANGE;
    pool_clear(solver->steps_pool);
    solver_begin(solver);
    return solver->engine;
}

static void refuse_fault(polyflow_solver *solver, const char *fault)
{
    if (!fault)
        return;
    solver->handle.effect = CALL_QUERY;
    handle_refuse(&solver->handle, POLYFLOW_BAD_INPUT, "the path is refused: %s", fault);
}

static struct path valid_path(polyflow_solver *solver, const int32_t *steps, size_t length)
{
    struct path path = import_steps(&solver->handle, solver->network, steps, length);
    refuse_fault(solver, engine_path_fault(solver->handle.scratch, start_asking(solver), path));
    return path;
}

polyflow_status polyflow_next_steps(polyflow_solver *solver, int32_t step, const int32_t **steps,
                                    size_t *count, bool *may_end)
{
    ENTER(solver, CALL_QUERY);
    struct handle *handle = &solver->handle;
    REQUIRE_GIVEN(handle, steps);
    REQUIRE_GIVEN(handle, count);
    signed_arc last = step == 0 ? NONE : import_step(handle, solver->network, step);
    struct engine *engine = start_asking(solver);
    for (enum side side = SIDE_OUT; side <= SIDE_IN; side++)
        if (!solver->arcs_at[side].start)
            solver->arcs_at[side] = network_arcs_by_node(handle->pool, solver->network, side);
    struct path next = engine_next_steps(handle->scratch, engine, solver->arcs_at, last);
    bool ends = may_end && engine_step_may_follow(engine, last, NONE);
    *steps = export_steps(solver->steps_pool, next);
    *count = next.length;
    if (may_end)
        *may_end = ends;
    return LEAVE(solver);
}

polyflow_status polyflow_saturated_set(polyflow_solver *solver, uint32_t arc, polyflow_side side,
                                       const uint32_t **arcs, size_t *count)
{
    ENTER(solver, CALL_QUERY);
    struct handle *handle = &solver->handle;
    REQUIRE_GIVEN(handle, arcs);
    REQUIRE_GIVEN(handle, count);
    uint32_t index = handle_index(handle, "arc", arc, solver->network->arc_count);
    enum side end = import_side(handle, side);
    const uint32_t *set = NULL;
    size_t size = engine_saturated_set(handle->scratch, start_asking(solver), index, end, &set);
    *arcs = export_indices(solver->steps_pool, set, size);
    *count = size;
    return LEAVE(solver);
}

polyflow_status polyflow_path_delta_text(polyflow_solver *solver, const int32_t *steps,
                                         size_t length, const char **text)
{
    ENTER(solver, CALL_QUERY);
    REQUIRE_GIVEN(&solver->handle, text);
    struct path path = valid_path(solver, steps, length);
    struct ratio delta = engine_path_delta(solver->handle.scratch, solver->engine, path);
    *text = ratio_text(solver->steps_pool, delta);
    return LEAVE(solver);
}

polyflow_status polyflow_augment_along(polyflow_solver *solver, const int32_t *steps, size_t length)
{
    ENTER(solver, CALL_QUERY);
    if (solver->stage == SOLVER_OVER)
        MISUSE(&solver->handle, "the run is over, or a solution was read");
    struct path path = valid_path(solver, steps, length);
    solver->has_chosen_paths = true;
    solver_note_step(solver, engine_augment_along(solver->engine, path));
    return LEAVE(solver);
}

polyflow_status polyflow_take_shortcuts(polyflow_solver *solver, const int32_t *steps,
                                        size_t length, const int32_t **kept, size_t *kept_length)
{
    ENTER(solver, CALL_QUERY);
    struct handle *handle = &solver->handle;
    REQUIRE_GIVEN(handle, kept);
    REQUIRE_GIVEN(handle, kept_length);
    struct path walk = import_steps(handle, solver->network, steps, length);
    refuse_fault(solver, engine_walk_fault(handle->scratch, start_asking(solver), walk));
    struct path path = engine_take_shortcuts(handle->scratch, solver->engine, walk);
    *kept = export_steps(solver->steps_pool, path);
    *kept_length = path.length;
    return LEAVE(solver);
}
