/* Cost scaling: the costs are taken in one digit at a time, from the most significant.
 *
 * A scale starts from the cheapest flow for the digits so far. Multiplying costs and potentials by
 * the radix keeps invariant 3. Exchanges cost nothing, so the next digit leaves them alone; and as
 * costs are rounded down, it makes only backward moves negative, by less than the radix. Those have
 * finite room, and are filled, as are the arcs of negative cost in the first scale. The primal-dual
 * method then removes the excess that this makes: it tightens paths from the excesses to the
 * deficits, and sends a maximal flow along tight moves.
 *
 * Why a scale is short. After a maximal flow, the next tightening raises every deficit's potential
 * against every excess's by at least 1. Sort the V vertices by how far their potentials have risen
 * in this scale, and suppose a gap greater than the radix, with all excesses below it and a deficit
 * above. Then each arc and each function would carry at least as much up across the gap as in the
 * flow that the scale started from. But that flow left no excess below. So neither the distances
 * nor the number of maximal flows can pass radix × V, whatever the size of the costs. */
#include "engine/cost/scaling.h"

#include "engine/cost/distances.h"

/* The bits of a digit, chosen by measurement. The first flow knows nothing of costs, so the first
 * scale is the dearest and takes fewer. Where functions spread the excess, shorter digits pay. */
struct digits {
    size_t first, later;
};
static const struct digits classical_digits = {4, 5}, polymatroidal_digits = {1, 3};

static pf_int divide_down(struct pool *pool, pf_int a, pf_int unit)
{
    pf_int remainder, quotient = int_divide(pool, a, unit, &remainder);
    return int_sign(remainder) < 0 ? int_sub(pool, quotient, INT_ONE) : quotient;
}

static void fill(struct residual *graph, uint32_t move)
{
    const struct residual_move *along = &graph->moves[move];
    pf_int amount = int_copy(graph->scratch, graph->room[move].value);
    INVARIANT(graph->pool, !int_is_infinite(amount));
    residual_use_room(graph, move, amount);
    residual_add_excess(graph, graph->moves[along->reverse].to, int_negate(graph->scratch, amount));
    residual_add_excess(graph, along->to, amount);
}

/* Counts the costs in a unit that is `radix` times finer, and restores invariant 3. */
static void start_scale(struct residual *graph, const pf_int *cost, pf_int unit, pf_int radix)
{
    struct pool *scratch = graph->scratch;
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++)
        cell_set(graph->pool, &graph->potential[vertex],
                 int_mul(scratch, potential_of(graph, vertex), radix));
    for (uint32_t a = 0; a < graph->costs->network->arc_count; a++) {
        struct residual_move *along = &graph->moves[graph->forward_move[a]];
        struct residual_move *against = &graph->moves[along->reverse];
        pf_int rounded = divide_down(scratch, cost[a], unit);
        cell_set(graph->pool, &along->cost, rounded);
        cell_set(graph->pool, &against->cost, int_negate(scratch, rounded));
        int sign = int_sign(reduced_cost(graph, against->to, along));
        if (sign != 0 && is_passable(along, sign < 0 ? DOWNSTREAM : UPSTREAM))
            fill(graph, sign < 0 ? graph->forward_move[a] : along->reverse);
        pool_clear(scratch);
    }
    residual_list_unbalanced(graph);
}

static void remove_excess(struct cost_levels *levels, struct distances *distances)
{
    struct residual *graph = levels->graph;
    for (enum heading heading = DOWNSTREAM; graph->unbalanced_count > 0;
         heading = opposite(heading)) {
        tighten_paths(distances, heading);
        uint64_t before = graph->augmentations;
        send_along_tight_moves(levels, heading);
        if (graph->augmentations == before)
            flow_contradiction(graph->loads, "no tight path leads to a deficit");
    }
}

void minimise_cost(struct cost_levels *levels, const pf_int *cost)
{
    struct residual *graph = levels->graph;
    size_t bits = 0;
    for (uint32_t a = 0; a < graph->costs->network->arc_count; a++)
        bits = int_bits(cost[a]) > bits ? int_bits(cost[a]) : bits;
    struct digits digits =
        graph->vertex_count == graph->node_count ? classical_digits : polymatroidal_digits;
    uint64_t farthest = (uint64_t)graph->vertex_count << digits.later;
    struct distances *distances =
        distances_create(graph, farthest < INT32_MAX ? (uint32_t)farthest : INT32_MAX);
    struct pool *unit_pool = pool_child(graph->pool);
    for (size_t most = digits.first; bits > 0; most = digits.later) {
        size_t taken = bits < most ? bits : most;
        oracle_poll(&graph->loads->context);
        bits -= taken;
        start_scale(graph, cost, int_power(unit_pool, int_small(2), bits), int_small(1 << taken));
        pool_clear(unit_pool);
        remove_excess(levels, distances);
        if (IS_CHECKED_BUILD)
            residual_check_potentials(graph);
    }
}
