/* Networks with lower bounds, costs and supplies, and their solutions (docs/costs.md). These stand
 * beside a draft or a network, which know nothing of them.
 *
 * With supplies, the problem is the cheapest flow whose outflow less inflow is each node's supply.
 * With a source and a sink in their place, it is the cheapest of the flows of greatest value. The
 * value is the source's outflow less its inflow, and may be negative. */
#ifndef POLYFLOW_MODEL_COSTS_H
#define POLYFLOW_MODEL_COSTS_H

#include "model/network.h"

struct draft_arc_terms {
    struct ratio lower;
    struct ratio cost;
    uint32_t line;
};

struct draft_supply {
    uint32_t node;
    uint32_t line;
    struct ratio amount;
};

struct cost_draft {
    struct draft *draft; /* with supplies, its source and sink are NONE */
    /* Per arc. Arcs from term_count on have lower bound 0 and cost 0. */
    struct draft_arc_terms *terms;
    size_t term_count, term_capacity;
    struct draft_supply *supplies; /* at most one for a node */
    size_t supply_count, supply_capacity;
};

/* It never changes. Lower bounds and supplies are over network->denominator. All numbers but
 * capacities are finite, and lower[e] <= capacity. Only an arc that no function governs can have a
 * negative lower bound, and so a negative capacity. No function has a tolerance. */
struct cost_network {
    const struct network *network; /* with supplies, its source and sink are NONE */
    const pf_int *lower;           /* per arc */
    const pf_int *cost;            /* per arc, over cost_denominator */
    const pf_int *supply; /* per node; their sum may not be 0. All 0 with a source and a sink. */
    pf_int cost_denominator;
};

static inline bool costs_have_terminals(const struct cost_network *costs)
{
    return costs->network->source != NONE;
}

/* Adds costs to `draft`, which it refers to and lives with. Add functions to the draft itself. */
struct cost_draft *cost_draft_create(struct draft *draft);
uint32_t cost_draft_add_arc(struct cost_draft *costs, uint32_t tail, uint32_t head,
                            struct ratio lower, struct ratio capacity, struct ratio cost);
/* For an arc that the draft has. The result, like the next, is good until the next such call. */
struct draft_arc_terms *cost_draft_set_arc(struct cost_draft *costs, uint32_t arc,
                                           struct ratio lower, struct ratio cost);
struct draft_supply *cost_draft_add_supply(struct cost_draft *costs, uint32_t node,
                                           struct ratio amount);

/* Validates a draft. The result does not refer to it. */
const struct cost_network *cost_network_build(struct pool *pool, const struct cost_draft *draft);
/* The same network over multiples of its denominators. The result refers to the original. */
const struct cost_network *cost_network_over(struct pool *pool, const struct cost_network *costs,
                                             pf_int denominator, pf_int cost_denominator);

enum cost_outcome {
    COST_OPTIMAL,
    COST_INFEASIBLE,
    COST_UNBOUNDED, /* the cost has no lower bound */
    COST_NO_MAXIMUM /* with a source and a sink: the value has no upper bound */
};

/* An answer without its proof, as the LP gives it. */
struct cost_optimum {
    enum cost_outcome outcome;
    struct ratio cost;  /* if optimal; else 0 */
    struct ratio value; /* with a source and a sink, if optimal or unbounded; else 0 */
};

/* Potentials d and prices a, b >= 0, over cost_denominator. A price is 0 at an end that no function
 * governs. With r(e) = cost(e) + d(tail) - d(head) + a(e) + b(e), no feasible flow costs less than
 *
 *   sum of r(e) * (r(e) >= 0 ? lower(e) : capacity(e)) - sum of d(v) * supply(v)
 *     - sum over the functions of the greatest total price of a load (the greedy algorithm's). */
struct dual {
    pf_int *potential; /* per node */
    pf_int *price[2];  /* by side, per arc: price[SIDE_OUT] is a, at the tail */
};

/* A claimed answer. Nothing here says that it is right. What an outcome does not use is 0.
 *
 *   optimal     `flow` costs `cost`, which is the bound of `dual`
 *   infeasible  the bound of `dual` is positive when all costs are taken as 0
 *   unbounded   `flow` is feasible, and `ray` is a cycle of negative cost that nothing limits
 *   no maximum  `flow` is feasible, and `ray` is a path from source to sink that nothing limits
 *
 * With a source and a sink, `value` is the supply of the one and the demand of the other. A proof
 * of infeasibility must hold for every value, so it has d(source) = d(sink). If optimal or
 * unbounded, `cut` proves that no value is greater: it has d(sink) > d(source), and its bound is
 * exactly 0 when all costs are taken as 0. Potential 1 off the source's side of a minimum cut of
 * the split graph does that, with its prices of 0 and 1. */
struct cost_solution {
    /* The network that was given, over denominators that also suit these numbers. */
    const struct cost_network *costs;
    enum cost_outcome outcome;
    struct ratio cost;
    pf_int value; /* of `flow`, with a source and a sink */
    pf_int *flow; /* per arc */
    struct dual dual;
    struct dual cut;     /* its arrays are NULL without a source and a sink */
    const uint32_t *ray; /* arcs in order, each taken forward */
    size_t ray_length;
    uint64_t augmentations; /* the engine's count; not part of the claim */
    bool was_read;          /* from a file, so it has no count */
};

/* Optimal, with every number 0. */
struct cost_solution *cost_solution_create(struct pool *pool, const struct cost_network *costs);
/* What a flow costs. Work space is left in `pool`. */
struct ratio cost_of_flow(struct pool *pool, const struct cost_network *costs, const pf_int *flow);
/* What a solution claims. */
struct cost_optimum cost_solution_claim(struct pool *pool, const struct cost_solution *solution);
/* As an s line has it: the cost, "infeasible", "-inf" or "no-maximum". */
const char *cost_optimum_text(struct pool *pool, struct cost_optimum optimum);

/* Files: the rest is in model/formats/. */

/* As draft_read(), but it also takes `p pmin` and DIMACS `p min` files, unless `costs` is NULL.
 * *costs is set to NULL for a file without costs. */
struct draft *draft_read_any(struct pool *pool, struct text *text, struct cost_draft **costs);
/* Reads and builds the network in a file of any format. Exactly one of the two is not NULL. */
struct any_network {
    const struct network *plain;
    const struct cost_network *costs;
};
struct any_network any_network_load(struct pool *pool, const char *path,
                                    const struct warnings *warnings);
/* For a file that must have costs. */
const struct cost_network *cost_network_read(struct pool *pool, struct text *text);
/* Writes a `p pmin` file, or a DIMACS `p min` file if the draft has only what that can hold. */
void cost_draft_write(struct pool *pool, FILE *stream, const struct cost_draft *costs);
/* As draft_write() and draft_save(), with the draft's costs unless `costs` is NULL. */
void draft_write_any(struct pool *pool, FILE *stream, const struct draft *draft,
                     const struct cost_draft *costs);
void draft_save_any(struct pool *pool, const char *path, const struct draft *draft,
                    const struct cost_draft *costs);

/* Refuses only what is not a solution file of this network; wrong claims are for verify/. */
struct cost_solution *cost_solution_read(struct pool *pool, struct text *text,
                                         const struct cost_network *costs);
void cost_solution_write(struct pool *pool, FILE *stream, const struct cost_solution *solution);
void cost_solution_write_json(struct pool *pool, FILE *stream,
                              const struct cost_solution *solution);

#endif
