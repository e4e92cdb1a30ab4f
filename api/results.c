/* What a run found, apart from its amounts: its state, cut, path and counts. */
#include "api/solver.h"

struct query {
    void (*answer)(const struct query *query);
    polyflow_solver *solver;
    void *result;
    uint32_t which; /* a node, an arc or a counter */
    size_t *length;
};

static void answer_query(struct pool *scratch, void *request)
{
    (void)scratch;
    const struct query *query = request;
    if (!query->result)
        MISUSE(&query->solver->handle, "the place for the result is NULL");
    query->answer(query);
}

static polyflow_status ask(struct query query)
{
    return solver_call(query.solver, CALL_QUERY, answer_query, &query);
}

static bool is_unbounded(polyflow_solver *solver)
{
    return solver->stage == SOLVER_OVER && int_is_infinite(solver_solution(solver)->value);
}

static void answer_state(const struct query *query)
{
    polyflow_state *state = query->result;
    if (query->solver->stage != SOLVER_OVER)
        *state = POLYFLOW_UNFINISHED;
    else
        *state = is_unbounded(query->solver) ? POLYFLOW_UNBOUNDED : POLYFLOW_MAXIMAL;
}

polyflow_status polyflow_get_state(polyflow_solver *solver, polyflow_state *state)
{
    return ask((struct query){answer_state, solver, .result = state});
}

static void answer_cut_node(const struct query *query)
{
    polyflow_solver *solver = query->solver;
    require_over(solver);
    const struct solution *solution = solver_bounded_solution(solver);
    handle_index(&solver->handle, "node", query->which, solver->network->declared_node_count);
    uint32_t node = network_find_node(solver->network, query->which);
    *(bool *)query->result = node != NONE && solution->source_side[node];
}

polyflow_status polyflow_cut_node(polyflow_solver *solver, uint32_t node, bool *on_source_side)
{
    return ask((struct query){answer_cut_node, solver, on_source_side, .which = node});
}

static void answer_cut_arc(const struct query *query)
{
    static const polyflow_charge charges[] = {
        [CHARGE_NONE] = POLYFLOW_CHARGE_NONE,
        [CHARGE_TAIL] = POLYFLOW_CHARGE_TAIL,
        [CHARGE_HEAD] = POLYFLOW_CHARGE_HEAD,
        [CHARGE_OWN] = POLYFLOW_CHARGE_OWN,
    };
    polyflow_solver *solver = query->solver;
    require_over(solver);
    const struct solution *solution = solver_bounded_solution(solver);
    uint32_t arc = handle_index(&solver->handle, "arc", query->which, solver->network->arc_count);
    *(polyflow_charge *)query->result = charges[solution->charge[arc]];
}

polyflow_status polyflow_cut_arc(polyflow_solver *solver, uint32_t arc, polyflow_charge *charge)
{
    return ask((struct query){answer_cut_arc, solver, charge, .which = arc});
}

static void answer_path(const struct query *query)
{
    polyflow_solver *solver = query->solver;
    REQUIRE_GIVEN(&solver->handle, query->length, "length");
    struct path path = is_unbounded(solver) ? solver_solution(solver)->unbounded_path
                                            : solver_last_augmentation(solver)->path;
    int32_t *arcs = NEW(solver->results, int32_t, path.length);
    for (size_t i = 0; i < path.length; i++) {
        int32_t number = (int32_t)arc_of(path.steps[i]) + 1;
        arcs[i] = is_backward(path.steps[i]) ? -number : number;
    }
    *(const int32_t **)query->result = arcs;
    *query->length = path.length;
}

polyflow_status polyflow_path(polyflow_solver *solver, const int32_t **arcs, size_t *length)
{
    return ask((struct query){answer_path, solver, arcs, .length = length});
}

static void answer_count(const struct query *query)
{
    polyflow_solver *solver = query->solver;
    struct counts counts = solver->engine ? *engine_counts(solver->engine) : (struct counts){0};
    const uint64_t values[] = {
        [POLYFLOW_COUNT_AUGMENTATIONS] = counts.augmentations,
        [POLYFLOW_COUNT_PHASES] = counts.phase_count,
        [POLYFLOW_COUNT_MAX_PHASE_AUGMENTATIONS] = counts.max_phase_augmentations,
        [POLYFLOW_COUNT_LONGEST_PATH] = counts.longest_path,
        [POLYFLOW_COUNT_BACKWARD_ARCS] = counts.backward_arcs,
        [POLYFLOW_COUNT_HEAD_PAIRS] = counts.head_pairs,
        [POLYFLOW_COUNT_TAIL_PAIRS] = counts.tail_pairs,
        [POLYFLOW_COUNT_ORACLE_CALLS] = solver->engine ? engine_callback_calls(solver->engine) : 0,
    };
    require_own_run(solver);
    size_t counter = handle_choice(&solver->handle, "counter", query->which, COUNT_OF(values));
    *(uint64_t *)query->result = values[counter];
}

polyflow_status polyflow_count(polyflow_solver *solver, polyflow_counter counter, uint64_t *count)
{
    return ask((struct query){answer_count, solver, count, .which = counter});
}
