/* Costs of either sign and lower bounds for the networks of other families.
 *
 * A load that every function allows is planted on the arcs. The lower bounds stay below it, and
 * its imbalances become the supplies, or else arcs from a new source and to a new sink. So the
 * network is feasible, unless it is *overloaded*: then more is planted along one short walk, whose
 * own capacities grow to match. Other routes may or may not take that up, and only the functions
 * can be the reason if they do not. An *open* network also has a cycle that nothing limits, which
 * may have a negative cost, or lead from the source to the sink. */
#include "gen/costs/prices.h"
#include "gen/numbers.h"
#include "gen/sides.h"

enum { KIND, DIGITS, DENOMINATOR, ENDS, OVERLOADED, OPEN };
enum { ENDS_SUPPLIES, ENDS_TERMINALS, ENDS_MIXED };
enum { ORDER_COUNT = 3, LONGEST_WALK = 4, LONGEST_CYCLE = 3 };
enum { PERCENT_WITH_LOWER_BOUND = 20, PERCENT_NEGATIVE = 30 };

extern const struct family sparse_family, dense_family, fractional_family, tangle_family;

/* Amounts are over the network's denominator, and live in the scratch pool. */
struct planting {
    struct recipe *recipe;
    struct cost_draft *costs;
    const struct network *network; /* as the other family made it */
    pf_int *load;                  /* per arc */
    pf_int *imbalance;             /* per node: the load's outflow less its inflow */
    uint32_t walk_ends[2];         /* NONE unless it is overloaded */
};

static struct ratio amount_of(const struct planting *planting, pf_int units)
{
    struct recipe *recipe = planting->recipe;
    return ratio_copy(recipe->pool,
                      ratio_of(recipe->scratch, units, planting->network->denominator));
}

/* From `least` to `most` quarters of an amount, rounded toward 0. */
static pf_int draw_quarters(struct recipe *recipe, pf_int units, uint32_t least, uint32_t most)
{
    pf_int quarters = int_small(random_between(&recipe->random, least, most));
    return int_divide(recipe->scratch, int_mul(recipe->scratch, units, quarters), int_small(4),
                      NULL);
}

static struct ratio draw_signed_cost(struct recipe *recipe, uint32_t percent_negative)
{
    pf_int cost = draw_cost(recipe, recipe->values[DIGITS]);
    if (random_percent(&recipe->random, percent_negative))
        cost = int_negate(recipe->pool, cost);
    uint32_t denominator = random_between(&recipe->random, 1, recipe->values[DENOMINATOR]);
    return ratio_of(recipe->pool, cost, int_small(denominator));
}

/* Lowers the load to the mean of the greedy algorithm's loads for a few random orders. That is in
 * the polymatroid, and so is all that lies below it. */
static void fit_load(const struct planting *planting, const struct function *function)
{
    struct pool *scratch = planting->recipe->scratch, *work = pool_child(scratch);
    pf_int *sums = NEW(work, pf_int, function->size), *ranks = NEW(work, pf_int, function->size);
    for (uint32_t round = 0; round < ORDER_COUNT; round++) {
        const uint32_t *order = random_permutation(work, &planting->recipe->random, function->size);
        function_prefix_ranks(work, function, order, function->size, ranks);
        for (uint32_t i = 0; i < function->size; i++)
            sums[order[i]] = int_add(work, sums[order[i]],
                                     int_sub(work, ranks[i], i > 0 ? ranks[i - 1] : INT_ZERO));
    }
    for (uint32_t i = 0; i < function->size; i++) {
        pf_int *load = &planting->load[function->arcs[i]];
        pf_int mean = int_divide(work, sums[i], int_small(ORDER_COUNT), NULL);
        *load = int_copy(scratch, int_min(*load, mean));
    }
    pool_destroy(work);
}

static bool is_free(const struct arc *arc)
{
    return arc->at[SIDE_OUT].function == NONE && arc->at[SIDE_IN].function == NONE;
}

static void plant_load(const struct planting *planting)
{
    const struct network *network = planting->network;
    for (uint32_t a = 0; a < network->arc_count; a++) {
        const struct arc *arc = &network->arcs[a];
        if (!is_free(arc))
            planting->load[a] = arc->capacity;
        else if (!int_is_infinite(arc->capacity))
            planting->load[a] = draw_quarters(planting->recipe, arc->capacity, 0, 4);
    }
    for (uint32_t f = 0; f < network->function_count; f++)
        fit_load(planting, &network->functions[f]);
}

/* The walk starts with an arc of a random function. It gets up to twice what the load has on all
 * the arcs at that side of the function's node, and a unit more. */
static void overload(struct planting *planting)
{
    struct recipe *recipe = planting->recipe;
    struct draft *draft = planting->costs->draft;
    const struct function *function =
        &planting->network
             ->functions[random_below(&recipe->random, planting->network->function_count)];
    uint32_t arc = function->arcs[random_below(&recipe->random, function->size)];
    struct lists leaving = arcs_at_side(recipe->scratch, draft, 0, SIDE_OUT);
    struct lists beside = arcs_at_side(recipe->scratch, draft, 0, function->side);
    uint32_t node = function->side == SIDE_OUT ? draft->arcs[arc].tail : draft->arcs[arc].head;
    pf_int extra = INT_ZERO;
    for (uint32_t i = beside.start[node]; i < beside.start[node + 1]; i++)
        extra = int_add(recipe->scratch, extra, planting->load[beside.items[i]]);
    extra = int_add(recipe->scratch, draw_quarters(recipe, extra, 1, 8), INT_ONE);

    planting->walk_ends[0] = draft->arcs[arc].tail;
    for (uint32_t steps = random_between(&recipe->random, 1, LONGEST_WALK); steps > 0; steps--) {
        planting->load[arc] = int_add(recipe->scratch, planting->load[arc], extra);
        if (int_less(planting->network->arcs[arc].capacity, planting->load[arc]))
            draft->arcs[arc].capacity = amount_of(planting, planting->load[arc]);
        node = planting->walk_ends[1] = draft->arcs[arc].head;
        uint32_t choices = leaving.start[node + 1] - leaving.start[node];
        if (choices == 0)
            break;
        arc = leaving.items[leaving.start[node] + random_below(&recipe->random, choices)];
    }
}

/* An arc that nothing limits gets no negative cost, or large networks would all be unbounded. */
static void set_terms(const struct planting *planting, uint32_t a)
{
    struct recipe *recipe = planting->recipe;
    const struct arc *arc = &planting->network->arcs[a];
    pf_int load = planting->load[a], lower = INT_ZERO;
    if (random_percent(&recipe->random, PERCENT_WITH_LOWER_BOUND))
        lower = draw_quarters(recipe, load, 1, 4);
    else if (is_free(arc) && random_percent(&recipe->random, PERCENT_NEGATIVE))
        lower = int_negate(recipe->scratch, planting->network->denominator);
    bool is_unlimited = is_free(arc) && int_is_infinite(arc->capacity);
    cost_draft_set_arc(planting->costs, a, amount_of(planting, lower),
                       draw_signed_cost(recipe, is_unlimited ? 0 : PERCENT_NEGATIVE));
    const struct draft_arc *ends = &planting->costs->draft->arcs[a];
    pf_int *imbalance = planting->imbalance;
    imbalance[ends->tail] = int_add(recipe->scratch, imbalance[ends->tail], load);
    imbalance[ends->head] = int_sub(recipe->scratch, imbalance[ends->head], load);
}

static void add_supplies(const struct planting *planting)
{
    struct draft *draft = planting->costs->draft;
    draft->source = draft->sink = NONE;
    for (uint32_t node = 0; node < draft->node_count; node++)
        if (!int_is_zero(planting->imbalance[node]))
            cost_draft_add_supply(planting->costs, node,
                                  amount_of(planting, planting->imbalance[node]));
}

/* The ends of an overloaded walk must meet their imbalances, or a flow could just avoid it. */
static void add_terminals(const struct planting *planting)
{
    struct recipe *recipe = planting->recipe;
    struct draft *draft = planting->costs->draft;
    draft->source = draft_add_node(draft);
    draft->sink = draft_add_node(draft);
    for (uint32_t node = 0; node < draft->source; node++) {
        pf_int amount = planting->imbalance[node];
        if (int_is_zero(amount))
            continue;
        bool is_supply = int_sign(amount) > 0;
        amount = is_supply ? amount : int_negate(recipe->scratch, amount);
        bool is_bound = random_percent(&recipe->random, PERCENT_WITH_LOWER_BOUND) ||
                        node == planting->walk_ends[0] || node == planting->walk_ends[1];
        pf_int capacity = draw_quarters(recipe, amount, 4, 12);
        cost_draft_add_arc(planting->costs, is_supply ? draft->source : node,
                           is_supply ? node : draft->sink,
                           amount_of(planting, is_bound ? amount : INT_ZERO),
                           amount_of(planting, capacity), draw_signed_cost(recipe, 0));
    }
}

/* Drawn functions all list their arcs, so none of them governs a new one. */
static void add_unlimited_cycle(struct recipe *recipe, struct cost_draft *costs)
{
    const struct draft *draft = costs->draft;
    uint32_t nodes[LONGEST_CYCLE], length = random_between(&recipe->random, 1, LONGEST_CYCLE);
    for (uint32_t i = 0; i < length; i++)
        nodes[i] = random_below(&recipe->random, draft->node_count);
    if (draft->source != NONE && random_percent(&recipe->random, 50)) {
        nodes[0] = draft->source;
        nodes[length - 1] = draft->sink;
    }
    for (uint32_t i = 0; i < length; i++)
        cost_draft_add_arc(costs, nodes[i], nodes[(i + 1) % length], ratio_small(0), RATIO_INFINITY,
                           draw_signed_cost(recipe, 100 - PERCENT_NEGATIVE));
}

/* The first parameter of `base` is its kind, and the others keep their defaults. */
static struct cost_draft *plant_in(struct recipe *recipe, const struct family *base)
{
    struct recipe plain = *recipe;
    for (size_t i = KIND + 1; i < MOST_FAMILY_PARAMETERS; i++)
        plain.values[i] = base->parameters[i].fallback;
    struct draft *draft = base->make(&plain);
    recipe->random = plain.random;
    struct planting planting = {recipe,
                                cost_draft_create(draft),
                                network_build(recipe->scratch, draft),
                                NEW(recipe->scratch, pf_int, draft->arc_count),
                                NEW(recipe->scratch, pf_int, draft->node_count),
                                {NONE, NONE}};
    uint32_t drawn_ends = random_below(&recipe->random, ENDS_MIXED);
    bool is_overloaded = random_percent(&recipe->random, recipe->values[OVERLOADED]);
    bool is_open = random_percent(&recipe->random, recipe->values[OPEN]);
    plant_load(&planting);
    if (is_overloaded && planting.network->function_count > 0)
        overload(&planting);
    for (uint32_t arc = 0; arc < planting.network->arc_count; arc++)
        set_terms(&planting, arc);
    if ((recipe->values[ENDS] == ENDS_MIXED ? drawn_ends : recipe->values[ENDS]) == ENDS_SUPPLIES)
        add_supplies(&planting);
    else
        add_terminals(&planting);
    if (is_open)
        add_unlimited_cycle(recipe, planting.costs);
    return planting.costs;
}

static struct cost_draft *make_sparse_costs(struct recipe *recipe)
{
    return plant_in(recipe, &sparse_family);
}

static struct cost_draft *make_dense_costs(struct recipe *recipe)
{
    return plant_in(recipe, &dense_family);
}

static struct cost_draft *make_fractional_costs(struct recipe *recipe)
{
    return plant_in(recipe, &fractional_family);
}

static struct cost_draft *make_tangle_costs(struct recipe *recipe)
{
    return plant_in(recipe, &tangle_family);
}

static const char *const ends_choices[] = {
    [ENDS_SUPPLIES] = "supplies", [ENDS_TERMINALS] = "terminals", [ENDS_MIXED] = "mixed"};

#define PLANTED_PARAMETERS(digits, denominator)                                                    \
    {                                                                                              \
        [KIND] = KIND_PARAMETER(MIXED_KINDS), [DIGITS] = DIGITS_PARAMETER(digits),                 \
        [DENOMINATOR] =                                                                            \
            {"denominator", "the largest denominator of a cost", (denominator), 1, 100, NULL},     \
        [ENDS] = {"ends",     "supplies, a source and a sink, or either",                          \
                  ENDS_MIXED, 0,                                                                   \
                  ENDS_MIXED, ends_choices},                                                       \
        [OVERLOADED] =                                                                             \
            {"overloaded", "the percentage of seeds that may be infeasible", 40, 0, 100, NULL},    \
        [OPEN] = {"open", "the percentage of seeds that may be unbounded", 10, 0, 100, NULL},      \
    }

const struct family sparse_costs_family = {
    .name = "sparse-costs",
    .summary = "costs: sparse, with lower bounds and costs of either sign",
    .parameters = PLANTED_PARAMETERS(3, 1),
    .make_with_costs = make_sparse_costs,
};

const struct family dense_costs_family = {
    .name = "dense-costs",
    .summary = "costs: dense, with lower bounds and costs of either sign",
    .parameters = PLANTED_PARAMETERS(3, 1),
    .make_with_costs = make_dense_costs,
};

const struct family fractional_costs_family = {
    .name = "fractional-costs",
    .summary = "costs: fractional, with lower bounds and fractional costs of either sign",
    .parameters = PLANTED_PARAMETERS(3, 6),
    .make_with_costs = make_fractional_costs,
};

const struct family tangle_costs_family = {
    .name = "tangle-costs",
    .summary = "costs: tangle, with bounds and costs of either sign, and many ties",
    .parameters = PLANTED_PARAMETERS(1, 1),
    .make_with_costs = make_tangle_costs,
};
