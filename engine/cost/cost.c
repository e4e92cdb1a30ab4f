/* The stages: a feasible flow, the greatest value if there is a source, and the least cost. Each
 * either ends the run with a proof, or hands its flow on to the next. */
#include "engine/cost/cost.h"

#include "engine/cost/scaling.h"
#include "engine/cost/unlimited.h"

struct run {
    struct pool *pool; /* the solution's */
    struct cost_solution *solution;
    struct residual *graph;
    struct cost_levels *levels;
    /* Per arc: more than it can carry, where that may be needed and only a function limits it. */
    pf_int *ceiling;
};

/* An arc of negative cost starts full, so it needs a capacity. One above its rank is never reached
 * by a feasible flow, and so plays no part in the proof. The loads must still be 0. */
static pf_int *find_ceilings(const struct residual *graph)
{
    const struct network *network = graph->costs->network;
    pf_int *ceiling = NEW(graph->pool, pf_int, network->arc_count);
    bool has_negative_cost = false;
    for (uint32_t a = 0; a < network->arc_count; a++)
        has_negative_cost |= int_sign(graph->costs->cost[a]) < 0;
    for (uint32_t a = 0; has_negative_cost && a < network->arc_count; a++) {
        enum side side = is_governed(graph->loads, a, SIDE_OUT) ? SIDE_OUT : SIDE_IN;
        if (!int_is_infinite(network->arcs[a].capacity) || !is_governed(graph->loads, a, side))
            continue;
        pf_int rank = oracle_slack(oracle_at(graph->loads, a, side),
                                   element_at(graph->loads, a, side), NONE, INT_INFINITY);
        ceiling[a] = int_copy(graph->pool, int_add(graph->scratch, rank, INT_ONE));
        pool_clear(graph->scratch);
    }
    return ceiling;
}

static pf_int flow_of(struct pool *pool, const struct residual *graph, uint32_t arc)
{
    pf_int above_lower = graph->room[graph->moves[graph->forward_move[arc]].reverse].value;
    return int_copy(pool, int_add(pool, graph->costs->lower[arc], above_lower));
}

/* Adds the graph's potentials to a dual, and sets its prices. By invariant 3, the ends priced above
 * any amount are a saturated set, so each load is the dearest at those prices; and an end whose
 * price would be negative is void. */
static void store_dual(const struct run *run, struct dual *dual)
{
    const struct residual *graph = run->graph;
    const struct network *network = graph->costs->network;
    for (uint32_t node = 0; node < network->node_count; node++)
        dual->potential[node] = int_copy(
            run->pool, int_add(graph->scratch, dual->potential[node], potential_of(graph, node)));
    for (uint32_t i = 0; i < network->function_count; i++) {
        const struct function *function = &network->functions[i];
        for (uint32_t element = 0; element < function->size; element++) {
            pf_int rise = int_sub(graph->scratch, potential_of(graph, graph->hub[i] + 1 + element),
                                  potential_of(graph, function->node));
            pf_int price = function->side == SIDE_OUT ? rise : int_negate(graph->scratch, rise);
            dual->price[function->side][function->arcs[element]] =
                int_copy(run->pool, int_max(price, INT_ZERO));
        }
    }
    pool_clear(graph->scratch);
}

/* No open move leaves the vertices that a complete labelling has reached, so any positive potential
 * on the others keeps invariant 3 for costs of 0. */
static void raise_unreached(const struct run *run, pf_int potential)
{
    struct residual *graph = run->graph;
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++)
        if (run->levels->labels[vertex].level == NONE)
            cell_set(graph->pool, &graph->potential[vertex], potential);
}

/* For when no excess can reach a deficit. */
static void store_cut(const struct run *run, struct dual *dual)
{
    cost_levels_forget(run->levels);
    cost_levels_label(run->levels, DOWNSTREAM);
    INVARIANT(run->graph->pool, run->levels->target_count == 0);
    raise_unreached(run, INT_ONE);
    store_dual(run, dual);
}

/* Whether all excess could be sent. The moves cost nothing yet, so all are tight. */
static bool send_all_excess(const struct run *run)
{
    send_along_tight_moves(run->levels, DOWNSTREAM);
    return run->graph->unbalanced_count == 0;
}

static bool find_feasible_flow(const struct run *run)
{
    const struct residual *graph = run->graph;
    pf_int total = INT_ZERO;
    for (uint32_t node = 0; node < graph->node_count; node++)
        total = int_add(graph->scratch, total, graph->costs->supply[node]);
    if (!int_is_zero(total)) {
        for (uint32_t node = 0; node < graph->node_count; node++)
            run->solution->dual.potential[node] = int_small(-int_sign(total));
        return false;
    }
    if (send_all_excess(run))
        return true;
    store_cut(run, &run->solution->dual);
    return false;
}

/* Closes the link that let the value be anything, and offers the source more until some is left. */
static void maximise_value(const struct run *run)
{
    struct residual *graph = run->graph;
    const struct network *network = graph->costs->network;
    residual_set_room(graph, graph->return_move, INT_ZERO);
    residual_set_room(graph, graph->moves[graph->return_move].reverse, INT_ZERO);
    pf_int offer = int_small(INT32_MAX);
    do {
        offer = int_mul(graph->pool, offer, offer);
        residual_add_excess(graph, network->source, offer);
        residual_add_excess(graph, network->sink, int_negate(graph->scratch, offer));
        residual_list_unbalanced(graph);
    } while (send_all_excess(run));
    store_cut(run, &run->solution->cut);
    cell_set(graph->pool, &graph->excess[network->source], INT_ZERO);
    cell_set(graph->pool, &graph->excess[network->sink], INT_ZERO);
    INVARIANT(graph->pool, residual_count_unbalanced(graph) == 0);

    /* Every maximal flow fills the cut. A step in potential across it keeps it full while costs are
     * taken in, which about halves that work. Any height is right; the first scale's costs are
     * small, so the length of a long path is usually enough. */
    const struct cost_levels *levels = run->levels;
    uint32_t depth = levels->labels[levels->queue[levels->queue_length - 1]].level;
    raise_unreached(run, int_small(1 + (int64_t)depth));
}

/* Works with the costs as reduced by the potentials of find_unlimited_cycle(). */
static void find_cheapest_flow(const struct run *run)
{
    struct residual *graph = run->graph;
    const struct network *network = graph->costs->network;
    const pf_int *potential = run->solution->dual.potential;
    pf_int *cost = NEW(graph->pool, pf_int, network->arc_count);
    for (uint32_t a = 0; a < network->arc_count; a++) {
        const struct arc *arc = &network->arcs[a];
        cost[a] = int_add(graph->pool, graph->costs->cost[a],
                          int_sub(graph->pool, potential[arc->tail], potential[arc->head]));
        if (int_sign(cost[a]) < 0 && int_is_infinite(arc->capacity))
            residual_set_room(
                graph, graph->forward_move[a],
                int_sub(graph->scratch, run->ceiling[a], flow_of(graph->scratch, graph, a)));
    }
    minimise_cost(run->levels, cost);
    store_dual(run, &run->solution->dual);
}

static enum cost_outcome run_stages(const struct run *run)
{
    if (!find_feasible_flow(run))
        return COST_INFEASIBLE;
    if (costs_have_terminals(run->graph->costs)) {
        if (find_unlimited_path(run->pool, run->solution))
            return COST_NO_MAXIMUM;
        maximise_value(run);
    }
    if (find_unlimited_cycle(run->pool, run->solution))
        return COST_UNBOUNDED;
    find_cheapest_flow(run);
    return COST_OPTIMAL;
}

static void store_flow(const struct run *run)
{
    const struct residual *graph = run->graph;
    const struct network *network = graph->costs->network;
    struct cost_solution *solution = run->solution;
    pf_int value = INT_ZERO;
    for (uint32_t a = 0; a < network->arc_count; a++) {
        pf_int amount = solution->flow[a] = flow_of(run->pool, graph, a);
        for (enum side side = SIDE_OUT; side <= SIDE_IN; side++)
            INVARIANT(graph->pool,
                      !is_governed(graph->loads, a, side) ||
                          int_equal(amount, oracle_flow(oracle_at(graph->loads, a, side),
                                                        element_at(graph->loads, a, side))));
        if (network->arcs[a].tail == network->source)
            value = int_add(graph->scratch, value, amount);
        if (network->arcs[a].head == network->source)
            value = int_sub(graph->scratch, value, amount);
    }
    solution->value = int_copy(run->pool, value);
}

struct cost_solution *cost_solve_until(struct pool *pool, const struct cost_network *costs,
                                       bool (*should_stop)(void *), void *stop_context)
{
    struct cost_solution *solution = cost_solution_create(pool, costs);
    struct pool *work = pool_child(pool);
    struct residual *graph = cost_residual_create(work, costs, should_stop, stop_context);
    const struct run run = {pool, solution, graph, cost_levels_create(graph), find_ceilings(graph)};
    solution->outcome = run_stages(&run);
    solution->augmentations = graph->augmentations;
    if (solution->outcome != COST_INFEASIBLE)
        store_flow(&run);
    pool_destroy(work);
    if (solution->outcome == COST_OPTIMAL)
        solution->cost = cost_of_flow(pool, costs, solution->flow);
    return solution;
}

struct cost_solution *cost_solve(struct pool *pool, const struct cost_network *costs)
{
    return cost_solve_until(pool, costs, NULL, NULL);
}
