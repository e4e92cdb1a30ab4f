#include "model/costs.h"

struct cost_draft *cost_draft_create(struct draft *draft)
{
    struct cost_draft *costs = NEW(draft->pool, struct cost_draft, 1);
    costs->draft = draft;
    return costs;
}

struct draft_arc_terms *cost_draft_set_arc(struct cost_draft *costs, uint32_t arc,
                                           struct ratio lower, struct ratio cost)
{
    struct pool *pool = costs->draft->pool;
    INVARIANT(pool, arc < costs->draft->arc_count);
    RESERVE(pool, costs->terms, costs->term_capacity, (size_t)arc + 1);
    while (costs->term_count <= arc)
        costs->terms[costs->term_count++] =
            (struct draft_arc_terms){ratio_small(0), ratio_small(0), 0};
    costs->terms[arc] = (struct draft_arc_terms){lower, cost, 0};
    return &costs->terms[arc];
}

uint32_t cost_draft_add_arc(struct cost_draft *costs, uint32_t tail, uint32_t head,
                            struct ratio lower, struct ratio capacity, struct ratio cost)
{
    uint32_t arc = draft_add_arc(costs->draft, tail, head, capacity);
    cost_draft_set_arc(costs, arc, lower, cost);
    return arc;
}

struct draft_supply *cost_draft_add_supply(struct cost_draft *costs, uint32_t node,
                                           struct ratio amount)
{
    RESERVE(costs->draft->pool, costs->supplies, costs->supply_capacity, costs->supply_count + 1);
    struct draft_supply *supply = &costs->supplies[costs->supply_count++];
    *supply = (struct draft_supply){.node = node, .amount = amount};
    return supply;
}

static struct any_network read_any(struct pool *pool, struct pool *reading, struct text *text)
{
    struct cost_draft *costs;
    const struct draft *draft = draft_read_any(reading, text, &costs);
    if (costs)
        return (struct any_network){.costs = cost_network_build(pool, costs)};
    return (struct any_network){.plain = network_build(pool, draft)};
}

struct any_network any_network_load(struct pool *pool, const char *path,
                                    const struct warnings *warnings)
{
    struct pool *reading = pool_child(pool);
    struct any_network network = read_any(pool, reading, text_open(reading, path, warnings));
    pool_destroy(reading);
    return network;
}

const struct cost_network *cost_network_read(struct pool *pool, struct text *text)
{
    struct pool *reading = pool_child(pool);
    const struct cost_network *costs = read_any(pool, reading, text).costs;
    if (!costs)
        fail_at(pool, (struct place){text_place(text).file, 0},
                "the network has no costs: its header must be 'p pmin' or 'p min'");
    pool_destroy(reading);
    return costs;
}

/* Numbers over `from`, as numbers over its multiple `to`. */
static const pf_int *rescale(struct pool *pool, const pf_int *numbers, size_t count, pf_int from,
                             pf_int to)
{
    if (int_equal(from, to))
        return numbers;
    pf_int remainder, factor = int_divide(pool, to, from, &remainder);
    INVARIANT(pool, int_is_zero(remainder));
    pf_int *scaled = NEW(pool, pf_int, count);
    for (size_t i = 0; i < count; i++)
        scaled[i] = int_mul(pool, numbers[i], factor);
    return scaled;
}

const struct cost_network *cost_network_over(struct pool *pool, const struct cost_network *costs,
                                             pf_int denominator, pf_int cost_denominator)
{
    const struct network *network = costs->network;
    struct cost_network *scaled = NEW(pool, struct cost_network, 1);
    scaled->network = network_over(pool, network, denominator);
    scaled->lower =
        rescale(pool, costs->lower, network->arc_count, network->denominator, denominator);
    scaled->supply =
        rescale(pool, costs->supply, network->node_count, network->denominator, denominator);
    scaled->cost =
        rescale(pool, costs->cost, network->arc_count, costs->cost_denominator, cost_denominator);
    scaled->cost_denominator = int_copy(pool, cost_denominator);
    return scaled;
}

static struct dual dual_create(struct pool *pool, const struct network *network)
{
    struct dual dual = {.potential = NEW(pool, pf_int, network->node_count)};
    dual.price[SIDE_OUT] = NEW(pool, pf_int, network->arc_count);
    dual.price[SIDE_IN] = NEW(pool, pf_int, network->arc_count);
    return dual;
}

struct cost_solution *cost_solution_create(struct pool *pool, const struct cost_network *costs)
{
    struct cost_solution *solution = NEW(pool, struct cost_solution, 1);
    solution->costs = costs;
    solution->cost = ratio_small(0);
    solution->flow = NEW(pool, pf_int, costs->network->arc_count);
    solution->dual = dual_create(pool, costs->network);
    if (costs_have_terminals(costs))
        solution->cut = dual_create(pool, costs->network);
    return solution;
}

struct ratio cost_of_flow(struct pool *pool, const struct cost_network *costs, const pf_int *flow)
{
    pf_int total = INT_ZERO;
    for (uint32_t arc = 0; arc < costs->network->arc_count; arc++)
        total = int_add(pool, total, int_mul(pool, costs->cost[arc], flow[arc]));
    return ratio_of(pool, total,
                    int_mul(pool, costs->network->denominator, costs->cost_denominator));
}

struct cost_optimum cost_solution_claim(struct pool *pool, const struct cost_solution *solution)
{
    struct cost_optimum claim = {solution->outcome, ratio_small(0), ratio_small(0)};
    if (solution->outcome == COST_OPTIMAL)
        claim.cost = solution->cost;
    if (solution->outcome == COST_OPTIMAL || solution->outcome == COST_UNBOUNDED)
        claim.value = ratio_of(pool, solution->value, solution->costs->network->denominator);
    return claim;
}

const char *cost_optimum_text(struct pool *pool, struct cost_optimum optimum)
{
    static const char *const words[] = {[COST_INFEASIBLE] = "infeasible",
                                        [COST_UNBOUNDED] = "-inf",
                                        [COST_NO_MAXIMUM] = "no-maximum"};
    return optimum.outcome == COST_OPTIMAL ? ratio_text(pool, optimum.cost)
                                           : words[optimum.outcome];
}
