/* Three jobs share two machines, of speeds 5 and 3, for one hour. How much work gets done?
 *
 *     cc machines.c $(pkg-config --cflags --libs polyflow) */
#include <polyflow.h>

#include <stdio.h>

int main(void)
{
    enum { SOURCE = 1, FIRST_JOB = 2, HOUR = 5, JOBS = 3 };
    const char *const work[JOBS] = {"6", "2", "0.5"};
    const polyflow_number speeds[] = {polyflow_whole(5), polyflow_whole(3)};
    uint32_t uses[JOBS] = {0};

    polyflow_network *network = polyflow_network_create();
    polyflow_set_nodes(network, HOUR, SOURCE, HOUR);
    for (uint32_t job = 0; job < JOBS; job++) {
        polyflow_add_arc(network, SOURCE, FIRST_JOB + job, polyflow_text(work[job]), NULL);
        polyflow_add_arc(network, FIRST_JOB + job, HOUR, polyflow_infinity(), &uses[job]);
    }
    polyflow_add_cardinality(network, HOUR, POLYFLOW_IN, uses, JOBS, speeds, 2);

    /* A failure is kept and handed on, so one test covers all the calls before it. */
    polyflow_solver *solver = polyflow_solver_create(network);
    polyflow_solve(solver);
    polyflow_status status = polyflow_verify(solver);
    for (uint32_t job = 0; job < JOBS && status == POLYFLOW_OK; job++) {
        const char *done;
        status = polyflow_flow_text(solver, uses[job], &done);
        if (status == POLYFLOW_OK)
            printf("job %u: %s of %s\n", (unsigned)job + 1, done, work[job]);
    }
    if (status != POLYFLOW_OK)
        fprintf(stderr, "%s\n", polyflow_solver_message(solver));
    polyflow_solver_free(solver);
    polyflow_network_free(network);
    return status != POLYFLOW_OK;
}
