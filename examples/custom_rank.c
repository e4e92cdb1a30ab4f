/* A polymatroid of one's own, given only by its rank function.
 *
 * Each task takes one day and has a deadline. The sets of tasks that can all be on time are the
 * independent sets of a matroid. Each client may have two tasks done. How many can be done?
 *
 *     cc custom_rank.c $(pkg-config --cflags --libs polyflow) */
#include <polyflow.h>

#include <inttypes.h>
#include <stdio.h>

enum { SOURCE = 1, SINK = 2, FIRST_CLIENT = 3, CLIENTS = 3, TASKS = 8, LAST_DAY = 6 };

struct task {
    uint32_t client;
    int deadline;
};

/* The most of these tasks that can be on time: by the end of day d, at most d are done. */
static int rank_on_time(void *user, const size_t *elements, size_t count, int64_t *rank)
{
    const struct task *tasks = user;
    int64_t done = 0;
    for (int day = 1; day <= LAST_DAY; day++) {
        for (size_t i = 0; i < count; i++)
            done += tasks[elements[i]].deadline == day;
        done = done < day ? done : day;
    }
    *rank = done;
    return 0;
}

static polyflow_status print_plan(polyflow_solver *solver, const struct task *tasks,
                                  const uint32_t *arcs)
{
    int64_t amount = 0;
    polyflow_status status = polyflow_value_int64(solver, &amount, NULL);
    if (status == POLYFLOW_OK)
        printf("%" PRId64 " tasks can be done\n", amount);
    for (int i = 0; i < TASKS && status == POLYFLOW_OK; i++) {
        status = polyflow_flow_int64(solver, arcs[i], &amount, NULL);
        if (status == POLYFLOW_OK && amount == 1)
            printf("task %d, by day %d\n", i + 1, tasks[i].deadline);
    }
    return status;
}

int main(void)
{
    struct task tasks[TASKS] = {{0, 1}, {0, 2}, {0, 5}, {0, 6}, {1, 1}, {1, 2}, {2, 2}, {2, 4}};
    uint32_t arcs[TASKS] = {0};

    polyflow_network *network = polyflow_network_create();
    polyflow_set_nodes(network, FIRST_CLIENT + CLIENTS - 1, SOURCE, SINK);
    for (uint32_t client = 0; client < CLIENTS; client++)
        polyflow_add_arc(network, SOURCE, FIRST_CLIENT + client, polyflow_whole(2), NULL);
    for (int i = 0; i < TASKS; i++)
        polyflow_add_arc(network, FIRST_CLIENT + tasks[i].client, SINK, polyflow_infinity(),
                         &arcs[i]);
    polyflow_add_rank_oracle(network, SINK, POLYFLOW_IN, arcs, TASKS, rank_on_time, tasks);

    polyflow_solver *solver = polyflow_solver_create(network);
    polyflow_solve(solver);
    polyflow_status status = polyflow_verify(solver);
    if (status == POLYFLOW_OK)
        status = print_plan(solver, tasks, arcs);
    if (status != POLYFLOW_OK)
        fprintf(stderr, "%s\n", polyflow_solver_message(solver));
    polyflow_solver_free(solver);
    polyflow_network_free(network);
    return status != POLYFLOW_OK;
}
