/* The audit, of a solver's own run or of a trace that it has read. */
#include "api/choices.h"
#include "api/network.h"
#include "api/solver.h"

static polyflow_status read_trace(polyflow_solver *solver, const char *path, const void *bytes,
                                  size_t size)
{
    ENTER(solver, CALL_CHANGE);
    require_no_costs(solver, "a trace");
    if (!solver->has_read_solution)
        MISUSE(&solver->handle, "a trace belongs to a solution that was read: read that first");
    struct text *text = open_input(&solver->handle, path, bytes, size, NULL);
    solver->statements = NULL;
    pool_clear(solver->trace_pool);
    solver->trace = trace_read(solver->trace_pool, text, solver->network);
    solver->has_read_trace = true;
    return LEAVE(solver);
}

polyflow_status polyflow_read_trace_file(polyflow_solver *solver, const char *path)
{
    return read_trace(solver, path, NULL, 0);
}

polyflow_status polyflow_read_trace_memory(polyflow_solver *solver, const void *bytes, size_t size)
{
    return read_trace(solver, NULL, bytes, size);
}

static const polyflow_statement *export_statements(struct pool *pool, const struct audit *audit)
{
    polyflow_statement *statements = NEW(pool, polyflow_statement, STATEMENT_COUNT);
    for (enum statement statement = 0; statement < STATEMENT_COUNT; statement++) {
        struct statement_report report = audit->statements[statement];
        statements[statement] =
            (polyflow_statement){statement_name(statement), export_verdict(report.finding.verdict),
                                 pool_format(pool, "%s", report.finding.detail), report.premises,
                                 statement_premise(statement)};
    }
    return statements;
}

polyflow_status polyflow_audit(polyflow_solver *solver, polyflow_rule claim, uint64_t seed)
{
    ENTER(solver, CALL_QUERY);
    struct handle *handle = &solver->handle;
    struct audit_options options = {import_rule(handle, claim), seed, solver->options.start,
                                    solver->engine ? engine_counts(solver->engine) : NULL};
    require_no_costs(solver, "an audit");
    require_over(solver);
    const struct trace *trace = require_trace(solver);
    solver->statements = NULL;
    pool_clear(solver->audit_pool);
    const struct audit *audit =
        audit_trace(handle->scratch, solver_solution(solver), trace, &options);
    solver->statements = export_statements(solver->audit_pool, audit);
    require_pass(handle, verifier_name(VERIFIER_AUDIT), audit->finding);
    return LEAVE(solver);
}

polyflow_status polyflow_get_statements(polyflow_solver *solver,
                                        const polyflow_statement **statements, size_t *count)
{
    ENTER(solver, CALL_QUERY);
    REQUIRE_GIVEN(&solver->handle, statements);
    REQUIRE_GIVEN(&solver->handle, count);
    if (!solver->statements)
        MISUSE(&solver->handle, "there are no statements: call polyflow_audit() first");
    *statements = solver->statements;
    *count = STATEMENT_COUNT;
    return LEAVE(solver);
}
