/* Networks, solutions, traces and drawings, as files and as text. */
#include "api/network.h"
#include "api/solver.h"
#include "base/io/memory_stream.h"
#include "base/io/output.h"
#include "engine/drawing.h"

#include <string.h>

static void write_trace(struct pool *scratch, FILE *stream, polyflow_solver *solver)
{
    const struct trace *trace = require_trace(solver);
    struct pool *row_pool = pool_child(scratch);
    trace_write_header(stream);
    for (size_t i = 0; i < trace->count; i++) {
        trace_write_row(row_pool, stream, &trace->rows[i]);
        pool_clear(row_pool);
    }
}

static void write_drawing(struct pool *scratch, FILE *stream, polyflow_solver *solver)
{
    require_no_costs(solver, "a drawing");
    require_own_run(solver);
    if (!solver->engine) { /* one for the drawing alone, so that settings are still taken */
        struct engine_options options = {.start = solver->options.start};
        drawing_write(scratch, stream, engine_create(scratch, solver->network, &options));
        return;
    }
    solver->handle.effect = CALL_CHANGE; /* an engine does not outlive a failure of its oracles */
    drawing_write(scratch, stream, solver->engine);
    solver->handle.effect = CALL_QUERY;
}

static void write_output(polyflow_solver *solver, polyflow_output output, FILE *stream)
{
    struct pool *scratch = solver->handle.scratch;
    handle_choice(&solver->handle, "output", output, POLYFLOW_OUTPUT_DRAWING + 1);
    if (output == POLYFLOW_OUTPUT_DRAWING) {
        write_drawing(scratch, stream, solver);
        return;
    }
    if (output == POLYFLOW_OUTPUT_TRACE) {
        write_trace(scratch, stream, solver);
        return;
    }
    require_over(solver);
    if (solver->costs) {
        (output == POLYFLOW_OUTPUT_JSON ? cost_solution_write_json : cost_solution_write)(
            scratch, stream, solver->cost_solution);
        return;
    }
    const struct counts *counts = solver->engine ? engine_counts(solver->engine) : NULL;
    if (output == POLYFLOW_OUTPUT_JSON)
        solution_write_json(scratch, stream, solver_solution(solver), counts);
    else
        solution_write(scratch, stream, solver_solution(solver), counts);
}

polyflow_status polyflow_write_network_file(polyflow_network *network, const char *path)
{
    ENTER(network, CALL_QUERY);
    REQUIRE_GIVEN(&network->handle, path);
    draft_save_any(network->handle.scratch, path, require_draft(network), network->costs);
    return LEAVE(network);
}

polyflow_status polyflow_write_network_text(polyflow_network *network, const char **text)
{
    ENTER(network, CALL_QUERY);
    struct handle *handle = &network->handle;
    REQUIRE_GIVEN(handle, text);
    struct memory_stream *memory = memory_stream_open(handle->scratch);
    draft_write_any(handle->scratch, memory_stream_file(memory), require_draft(network),
                    network->costs);
    const char *written = memory_stream_text(memory);
    size_t size = strlen(written) + 1;
    network->text = pool_resize(handle->pool, network->text, size, 1);
    *text = memcpy(network->text, written, size);
    return LEAVE(network);
}

polyflow_status polyflow_write_file(polyflow_solver *solver, polyflow_output output,
                                    const char *path)
{
    ENTER(solver, CALL_QUERY);
    REQUIRE_GIVEN(&solver->handle, path);
    struct output *file = output_open(solver->handle.scratch, path);
    write_output(solver, output, output_stream(file));
    output_commit(file);
    return LEAVE(solver);
}

polyflow_status polyflow_write_text(polyflow_solver *solver, polyflow_output output,
                                    const char **text)
{
    ENTER(solver, CALL_QUERY);
    REQUIRE_GIVEN(&solver->handle, text);
    struct memory_stream *memory = memory_stream_open(solver->handle.scratch);
    write_output(solver, output, memory_stream_file(memory));
    const char *written = memory_stream_text(memory);
    *text = pool_copy(solver->results, written, strlen(written) + 1, 1);
    return LEAVE(solver);
}
