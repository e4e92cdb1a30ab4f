#include "model/solution.h"

const char *charge_name(enum charge charge)
{
    static const char *const names[] = {"none", "tail", "head", "own"};
    return names[charge];
}

struct solution *solution_create(struct pool *pool, const struct network *network)
{
    struct solution *solution = NEW(pool, struct solution, 1);
    solution->network = network;
    solution->flow = NEW(pool, pf_int, network->arc_count);
    solution->source_side = NEW(pool, bool, network->node_count);
    solution->charge = NEW(pool, enum charge, network->arc_count);
    return solution;
}
