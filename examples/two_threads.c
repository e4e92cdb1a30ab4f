/* Two threads solve one network at once, each under its own rule.
 *
 *     cc -pthread two_threads.c $(pkg-config --cflags --libs polyflow)
 *     ./a.out NETWORK */
#include <polyflow.h>

#include <pthread.h>
#include <stdio.h>

enum { THREADS = 2 };

struct job {
    const char *name;
    polyflow_rule rule;
    const polyflow_network *network; /* shared: making a solver only reads it */
    polyflow_solver *solver;
    polyflow_status status;
    const char *value;
};

static void *run(void *argument)
{
    struct job *job = argument;
    job->solver = polyflow_solver_create(job->network);
    polyflow_set_rule(job->solver, job->rule, 0);
    polyflow_solve(job->solver);
    job->status = polyflow_verify(job->solver);
    if (job->status == POLYFLOW_OK)
        job->status = polyflow_value_text(job->solver, &job->value);
    return NULL;
}

int main(int count, char **words)
{
    polyflow_network *network = polyflow_network_create();
    polyflow_read_network_file(network, count > 1 ? words[1] : "-");
    struct job jobs[THREADS] = {
        {.name = "lex", .rule = POLYFLOW_RULE_LEX, .network = network},
        {.name = "queue", .rule = POLYFLOW_RULE_QUEUE, .network = network},
    };
    pthread_t threads[THREADS];
    int started = 0;
    while (started < THREADS && pthread_create(&threads[started], NULL, run, &jobs[started]) == 0)
        started++;

    int solved = 0;
    for (int i = 0; i < started; i++) {
        pthread_join(threads[i], NULL);
        if (jobs[i].status == POLYFLOW_OK)
            printf("%s: %s\n", jobs[i].name, jobs[i].value);
        else
            fprintf(stderr, "%s\n", polyflow_solver_message(jobs[i].solver));
        solved += jobs[i].status == POLYFLOW_OK;
        polyflow_solver_free(jobs[i].solver);
    }
    polyflow_network_free(network);
    return solved != THREADS;
}
