/* What a verdict assumes of the user's callbacks, and the check that lifts the assumption. */
#include "api/solver.h"
#include "model/callback_axioms.h"
#include "model/limits.h"

static bool is_assumed(const polyflow_solver *solver, const struct function *function)
{
    return !axioms_are_built_in(function) &&
           !(solver->tabulated && function->size <= LIMIT_TABLE_ARCS);
}

const char *solver_condition(struct pool *pool, const polyflow_solver *solver)
{
    const struct function *first = NULL;
    size_t count = 0;
    for (size_t i = 0; i < solver->network->function_count; i++)
        if (is_assumed(solver, &solver->network->functions[i]) && count++ == 0)
            first = &solver->network->functions[i];
    if (!first)
        return NULL;
    if (count == 1)
        return pool_format(pool, "if %s obeys the polymatroid axioms, which were not checked",
                           callback_name(pool, first));
    return pool_format(pool,
                       "if %s and %zu more obey the polymatroid axioms, which were not checked",
                       callback_name(pool, first), count - 1);
}

bool solver_has_tables(const polyflow_solver *solver)
{
    for (size_t i = 0; solver->tabulated && i < solver->network->function_count; i++)
        if (solver->tabulated->functions[i].kind != solver->network->functions[i].kind)
            return true;
    return false;
}

static void replace_by_table(struct pool *pool, struct function *function, const pf_int *ranks)
{
    uint32_t set_count = 1U << function->size;
    pf_int *values = NEW(pool, pf_int, set_count);
    for (uint32_t set = 0; set < set_count; set++)
        values[set] = int_copy(pool, ranks[set]);
    function->kind = KIND_TABLE;
    function->values = values;
    function->value_count = set_count;
}

/* Fails with a witness if a callback breaks an axiom. */
static const struct network *check_and_tabulate(struct pool *scratch, polyflow_solver *solver)
{
    struct pool *pool = solver->handle.pool;
    struct network *tabulated = pool_copy(pool, solver->network, 1, sizeof *tabulated);
    struct function *functions =
        pool_copy(pool, tabulated->functions, tabulated->function_count, sizeof *functions);
    for (size_t i = 0; i < tabulated->function_count; i++, pool_clear(scratch)) {
        if (axioms_are_built_in(&functions[i]) || functions[i].size > LIMIT_TABLE_ARCS)
            continue;
        const pf_int *ranks = callback_check_axioms(scratch, &functions[i]);
        if (ranks)
            replace_by_table(pool, &functions[i], ranks);
    }
    tabulated->functions = functions;
    return tabulated;
}

polyflow_status polyflow_check_axioms(polyflow_solver *solver)
{
    ENTER(solver, CALL_CHECK);
    struct handle *handle = &solver->handle;
    if (!solver->tabulated)
        solver->tabulated = check_and_tabulate(handle->scratch, solver);
    /* A broken axiom is kept, but a callback that is too large is not. */
    handle->effect = CALL_QUERY;
    for (size_t i = 0; i < solver->network->function_count; i++) {
        const struct function *function = &solver->network->functions[i];
        if (is_assumed(solver, function))
            handle_refuse(handle, POLYFLOW_UNDECIDED,
                          "%s has %u arcs, and the axioms can be checked on at most %d",
                          callback_name(handle->scratch, function), function->size,
                          LIMIT_TABLE_ARCS);
    }
    return LEAVE(solver);
}
