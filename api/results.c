/* What a run found, apart from its amounts: its state, cut, paths and counts. */
#include "api/costs/results.h"
#include "api/lists.h"

static const polyflow_charge public_charges[] = {
    [CHARGE_NONE] = POLYFLOW_CHARGE_NONE,
    [CHARGE_TAIL] = POLYFLOW_CHARGE_TAIL,
    [CHARGE_HEAD] = POLYFLOW_CHARGE_HEAD,
    [CHARGE_OWN] = POLYFLOW_CHARGE_OWN,
};

static bool is_unbounded(polyflow_solver *solver)
{
    return solver->stage == SOLVER_OVER && int_is_infinite(solver_solution(solver)->value);
}

polyflow_status polyflow_get_state(polyflow_solver *solver, polyflow_state *state)
{
    ENTER(solver, CALL_QUERY);
    REQUIRE_GIVEN(&solver->handle, state);
    if (solver->stage != SOLVER_OVER)
        *state = POLYFLOW_UNFINISHED;
    else if (solver->costs)
        *state = export_outcome(solver->cost_solution->outcome);
    else
        *state = is_unbounded(solver) ? POLYFLOW_UNBOUNDED : POLYFLOW_MAXIMAL;
    return LEAVE(solver);
}

static const struct solution *require_cut(polyflow_solver *solver)
{
    if (solver->costs)
        MISUSE(&solver->handle, "the network has costs, so a cut is potentials and prices: use "
                                "polyflow_get_cut_dual()");
    require_over(solver);
    return solver_bounded_solution(solver);
}

polyflow_status polyflow_cut_node(polyflow_solver *solver, uint32_t node, bool *on_source_side)
{
    ENTER(solver, CALL_QUERY);
    REQUIRE_GIVEN(&solver->handle, on_source_side);
    const struct solution *solution = require_cut(solver);
    handle_index(&solver->handle, "node", node, solver->network->declared_node_count);
    uint32_t index = network_find_node(solver->network, node);
    *on_source_side = index != NONE && solution->source_side[index];
    return LEAVE(solver);
}

polyflow_status polyflow_cut_arc(polyflow_solver *solver, uint32_t arc, polyflow_charge *charge)
{
    ENTER(solver, CALL_QUERY);
    REQUIRE_GIVEN(&solver->handle, charge);
    const struct solution *solution = require_cut(solver);
    uint32_t index = handle_index(&solver->handle, "arc", arc, solver->network->arc_count);
    *charge = public_charges[solution->charge[index]];
    return LEAVE(solver);
}

polyflow_status polyflow_cut_nodes(polyflow_solver *solver, const uint32_t **nodes, size_t *count)
{
    ENTER(solver, CALL_QUERY);
    REQUIRE_GIVEN(&solver->handle, nodes);
    REQUIRE_GIVEN(&solver->handle, count);
    const struct solution *solution = require_cut(solver);
    uint32_t *labels = NEW(solver->results, uint32_t, solver->network->node_count);
    *nodes = labels;
    *count = 0;
    for (uint32_t node = 0; node < solver->network->node_count; node++)
        if (solution->source_side[node])
            labels[(*count)++] = network_node_label(solver->network, node);
    return LEAVE(solver);
}

polyflow_status polyflow_cut_arcs(polyflow_solver *solver, const polyflow_charge **charges,
                                  size_t *count)
{
    ENTER(solver, CALL_QUERY);
    REQUIRE_GIVEN(&solver->handle, charges);
    REQUIRE_GIVEN(&solver->handle, count);
    const struct solution *solution = require_cut(solver);
    polyflow_charge *all = NEW(solver->results, polyflow_charge, solver->network->arc_count);
    for (uint32_t arc = 0; arc < solver->network->arc_count; arc++)
        all[arc] = public_charges[solution->charge[arc]];
    *charges = all;
    *count = solver->network->arc_count;
    return LEAVE(solver);
}

static struct path present_path(polyflow_solver *solver)
{
    if (!solver->costs)
        return is_unbounded(solver) ? solver_solution(solver)->unbounded_path
                                    : solver_last_augmentation(solver)->path;
    const struct cost_solution *solution = require_ray(solver);
    signed_arc *steps = NEW(solver->handle.scratch, signed_arc, solution->ray_length);
    for (size_t i = 0; i < solution->ray_length; i++)
        steps[i] = forward_arc(solution->ray[i]);
    return (struct path){steps, solution->ray_length};
}

polyflow_status polyflow_path(polyflow_solver *solver, const int32_t **arcs, size_t *length)
{
    ENTER(solver, CALL_QUERY);
    REQUIRE_GIVEN(&solver->handle, arcs);
    REQUIRE_GIVEN(&solver->handle, length);
    struct path path = present_path(solver);
    *arcs = export_steps(solver->results, path);
    *length = path.length;
    return LEAVE(solver);
}

polyflow_status polyflow_get_trace(polyflow_solver *solver, const polyflow_trace **trace)
{
    ENTER(solver, CALL_QUERY);
    REQUIRE_GIVEN(&solver->handle, trace);
    const struct trace *kept = require_trace(solver);
    struct pool *pool = solver->results;
    uint64_t *phases = NEW(pool, uint64_t, kept->count);
    size_t *starts = NEW(pool, size_t, kept->count + 1);
    struct number_list deltas = number_list_start(pool);
    for (size_t row = 0; row < kept->count; row++) {
        phases[row] = kept->rows[row].phase;
        starts[row + 1] = starts[row] + kept->rows[row].path.length;
        number_list_add(&deltas, kept->rows[row].delta);
    }
    int32_t *steps = NEW(pool, int32_t, starts[kept->count]);
    for (size_t row = 0; row < kept->count; row++)
        for (size_t i = 0; i < kept->rows[row].path.length; i++)
            steps[starts[row] + i] = export_step(kept->rows[row].path.steps[i]);
    polyflow_trace whole = {kept->count, phases, deltas.text, starts, steps};
    *trace = pool_copy(pool, &whole, 1, sizeof whole);
    return LEAVE(solver);
}

/* The public counters before the calls are those of model/trace.h, in its order. */
_Static_assert((int)POLYFLOW_COUNT_TAIL_PAIRS == (int)COUNTER_TAIL_PAIRS, "a counter has moved");
_Static_assert((int)POLYFLOW_COUNT_PUSHES == (int)COUNTER_PUSHES + 1, "a counter has moved");

polyflow_status polyflow_count(polyflow_solver *solver, polyflow_counter counter, uint64_t *count)
{
    ENTER(solver, CALL_QUERY);
    REQUIRE_GIVEN(&solver->handle, count);
    require_own_run(solver);
    handle_choice(&solver->handle, "counter", counter, POLYFLOW_COUNT_RELABELLINGS + 1);
    if (counter != POLYFLOW_COUNT_AUGMENTATIONS)
        require_no_costs(solver, "a count other than that of augmentations");
    if (solver->cost_solution) {
        *count = solver->cost_solution->augmentations;
    } else if (!solver->engine) {
        *count = 0;
    } else if (counter == POLYFLOW_COUNT_ORACLE_CALLS) {
        *count = engine_callback_calls(solver->engine);
    } else {
        enum counter own = (enum counter)(counter - (counter > POLYFLOW_COUNT_ORACLE_CALLS));
        const uint64_t *kept = counts_find(engine_counts(solver->engine), own);
        if (!kept)
            MISUSE(&solver->handle, "the algorithm does not count %s", counter_name(own));
        *count = *kept;
    }
    return LEAVE(solver);
}
