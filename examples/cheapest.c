/* Seven units go by three routes, of which any one can take 4, any two 6, and all three 7. The
 * dearest must carry at least 1. What is the least cost?
 *
 *     cc cheapest.c $(pkg-config --cflags --libs polyflow) */
#include <polyflow.h>

#include <stdio.h>

int main(void)
{
    enum { MINE = 1, PORT = 2, ROUTES = 3 };
    const int least[ROUTES] = {0, 0, 1}, toll[ROUTES] = {1, 2, 4};
    const polyflow_number steps[] = {polyflow_whole(4), polyflow_whole(2), polyflow_whole(1)};

    polyflow_network *network = polyflow_network_create();
    polyflow_set_supply_nodes(network, 2);
    polyflow_set_supply(network, MINE, polyflow_whole(7));
    polyflow_set_supply(network, PORT, polyflow_whole(-7));
    for (int route = 0; route < ROUTES; route++)
        polyflow_add_cost_arc(network, MINE, PORT, polyflow_whole(least[route]),
                              polyflow_infinity(), polyflow_whole(toll[route]), NULL);
    polyflow_add_cardinality(network, PORT, POLYFLOW_IN, NULL, 0, steps, ROUTES);

    /* If no flow were feasible, that would pass the checks, and the question for the cost fail. */
    polyflow_solver *solver = polyflow_solver_create(network);
    polyflow_solve(solver);
    const char *cost, *flows;
    int failed = polyflow_verify(solver) || polyflow_cost_text(solver, &cost) ||
                 polyflow_flows_text(solver, &flows);
    if (failed)
        fprintf(stderr, "%s\n", polyflow_solver_message(solver));
    else
        printf("the flows %s cost %s\n", flows, cost);
    polyflow_solver_free(solver);
    polyflow_network_free(network);
    return failed;
}
