/* Linked into copies of the command and the soak, with ld's --wrap, to make the engine or LP go
 * wrong. FAULT=PARTY-KIND picks the fault, such as lp-abort. It strikes networks with FAULT_ARCS
 * arcs or more (default 0), and in the engine only under FAULT_RULE, if that is set. */
#include "experiments/cost_trial.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The labels give these the names that --wrap wants. */
struct solution *true_engine(struct pool *, const struct network *, const struct engine_options *,
                             struct counts *, struct trace *) __asm__("__real_engine_solve");
struct solution *faulty_engine(struct pool *, const struct network *, const struct engine_options *,
                               struct counts *, struct trace *) __asm__("__wrap_engine_solve");
struct optimum true_lp(struct pool *, const struct network *,
                       const struct lp_options *) __asm__("__real_lp_solve");
struct optimum faulty_lp(struct pool *, const struct network *,
                         const struct lp_options *) __asm__("__wrap_lp_solve");
struct cost_solution *true_cost_engine(struct pool *,
                                       const struct cost_network *) __asm__("__real_cost_solve");
struct cost_solution *faulty_cost_engine(struct pool *,
                                         const struct cost_network *) __asm__("__wrap_cost_solve");
struct lp_cost_report
true_cost_lp(struct pool *, const struct cost_network *,
             const struct lp_options *) __asm__("__real_lp_solve_costs_and_report");
struct lp_cost_report
faulty_cost_lp(struct pool *, const struct cost_network *,
               const struct lp_options *) __asm__("__wrap_lp_solve_costs_and_report");

/* The kind of fault for this party and network, or "". */
static const char *fault_of(const char *party, const struct network *network)
{
    const char *fault = getenv("FAULT"), *arcs = getenv("FAULT_ARCS");
    if (!fault || strncmp(fault, party, strlen(party)) != 0 ||
        (arcs && network->arc_count < strtoul(arcs, NULL, 10)))
        return "";
    return fault + strlen(party) + 1;
}

static void strike(struct pool *pool, const char *kind)
{
    enum { HOG_BYTES = 1 << 20, HOG_BLOCKS = 256 };
    if (strcmp(kind, "abort") == 0)
        abort();
    if (strcmp(kind, "kill") == 0)
        raise(SIGKILL);
    if (strcmp(kind, "error") == 0)
        fail(pool, STATUS_UNDECIDED, "a fault was injected");
    if (strcmp(kind, "bug") == 0)
        fail(pool, STATUS_INTERNAL, "a bug was injected");
    for (int i = 0; strcmp(kind, "hog") == 0 && i < HOG_BLOCKS; i++)
        memset(pool_alloc(pool, HOG_BYTES, 1), 1, HOG_BYTES);
    for (volatile bool spins = strcmp(kind, "spin") == 0; spins;)
        continue;
    if (strcmp(kind, "wait") == 0) {
        fputs("waiting\n", stderr);
        sleep(120);
    }
}

struct solution *faulty_engine(struct pool *pool, const struct network *network,
                               const struct engine_options *options, struct counts *counts,
                               struct trace *trace)
{
    const char *rule = getenv("FAULT_RULE");
    const char *kind =
        rule && strcmp(rule, rule_names[options->rule]) != 0 ? "" : fault_of("engine", network);
    strike(pool, kind);
    struct solution *solution = true_engine(pool, network, options, counts, trace);
    if (strcmp(kind, "flow") == 0 && network->arc_count > 0)
        solution->flow[0] = int_small(-1);
    if (strcmp(kind, "cut") == 0)
        solution->source_side[network->source] = false;
    if (strcmp(kind, "count") == 0 && counts)
        counts->augmentations = UINT32_MAX;
    if (strcmp(kind, "trace") == 0 && trace && trace->count > 0 && options->method == SEARCH_PHASED)
        trace->count--;
    return solution;
}

struct optimum faulty_lp(struct pool *pool, const struct network *network,
                         const struct lp_options *options)
{
    const char *kind = fault_of("lp", network);
    strike(pool, kind);
    if (strcmp(kind, "tell") == 0)
        fputs("solving the LP\n", stderr);
    struct optimum optimum = true_lp(pool, network, options);
    if (strcmp(kind, "rounded") == 0 || strcmp(kind, "beaten") == 0)
        optimum.tolerance = ratio_small(2);
    if (strcmp(kind, "rounded") == 0)
        optimum.value = ratio_sub(pool, optimum.value, ratio_small(1));
    if (strcmp(kind, "value") == 0 || strcmp(kind, "beaten") == 0)
        optimum.value = ratio_add(pool, optimum.value, ratio_small(1));
    if (strcmp(kind, "half") == 0)
        optimum.value = ratio_add(pool, optimum.value, ratio_of(pool, INT_ONE, int_small(2)));
    if (strcmp(kind, "slow") == 0)
        sleep(2);
    return optimum;
}

struct cost_solution *faulty_cost_engine(struct pool *pool, const struct cost_network *costs)
{
    const struct network *network = costs->network;
    const char *kind = fault_of("engine", network);
    strike(pool, kind);
    struct cost_network blind = *costs;
    blind.cost = NEW(pool, pf_int, network->arc_count);
    struct cost_solution *solution =
        true_cost_engine(pool, strcmp(kind, "blind") == 0 ? &blind : costs);
    if (strcmp(kind, "blind") == 0) {
        solution->costs = costs;
        solution->cost = cost_of_flow(pool, costs, solution->flow);
    }
    if (strcmp(kind, "flow") == 0 && network->arc_count > 0)
        solution->flow[0] = int_sub(pool, costs->lower[0], INT_ONE);
    if (strcmp(kind, "cost") == 0)
        solution->cost = ratio_add(pool, solution->cost, ratio_small(1));
    if (strcmp(kind, "infeasible") == 0)
        solution->outcome = COST_INFEASIBLE;
    return solution;
}

struct lp_cost_report faulty_cost_lp(struct pool *pool, const struct cost_network *costs,
                                     const struct lp_options *options)
{
    const char *kind = fault_of("lp", costs->network);
    strike(pool, kind);
    struct lp_cost_report report = true_cost_lp(pool, costs, options);
    if (strcmp(kind, "value") == 0)
        report.optimum.cost = ratio_add(pool, report.optimum.cost, ratio_small(1));
    return report;
}
