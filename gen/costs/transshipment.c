/* A classical problem in the manner of NETGEN. About √n of the n nodes have supplies, and as many
 * have demands. A skeleton of dear arcs can carry all of it: from each supply a chain of nodes,
 * and from nodes of the chain arcs to a few demands. Random arcs make up the size. */
#include "gen/costs/prices.h"
#include "gen/numbers.h"

enum { DEGREE, DIGITS };
enum { USUAL_SUPPLY = 1000, LARGEST_CAPACITY = 1000, MOST_DEMANDS_OF_A_CHAIN = 4 };

/* The first `end_count` nodes have the supplies, and the last the demands. */
struct skeleton {
    struct recipe *recipe;
    struct cost_draft *costs;
    uint32_t end_count;
    struct ratio dearest;
    uint32_t *demands;
};

static void add_dear_arc(const struct skeleton *skeleton, uint32_t tail, uint32_t head,
                         uint32_t amount)
{
    uint32_t capacity = random_between(&skeleton->recipe->random, 1, LARGEST_CAPACITY);
    cost_draft_add_arc(skeleton->costs, tail, head, ratio_small(0),
                       ratio_small(at_least(amount, capacity)), skeleton->dearest);
}

/* Leads the supply of node `first` along the `length` nodes of `chain`, and shares it out. */
static void add_chain(const struct skeleton *skeleton, uint32_t first, uint32_t supply,
                      const uint32_t *chain, uint32_t length)
{
    struct random *random = &skeleton->recipe->random;
    uint32_t first_demand = skeleton->costs->draft->node_count - skeleton->end_count;
    for (uint32_t i = 0; i < length; i++)
        add_dear_arc(skeleton, i == 0 ? first : chain[i - 1], chain[i], supply);
    uint32_t count = random_between(random, 1, MOST_DEMANDS_OF_A_CHAIN);
    const uint32_t *shares = random_parts(skeleton->recipe->scratch, random, supply, count);
    for (uint32_t i = 0; i < count; i++) {
        /* The first share sees to it that every demand is positive. */
        uint32_t demand = i == 0 ? first : random_below(random, skeleton->end_count);
        uint32_t steps = i == 0 ? length : random_between(random, 0, length);
        add_dear_arc(skeleton, steps == 0 ? first : chain[steps - 1], first_demand + demand,
                     shares[i]);
        skeleton->demands[demand] += shares[i];
    }
}

static void add_skeleton(struct recipe *recipe, struct cost_draft *costs, uint32_t end_count)
{
    pf_int limit = int_power(recipe->pool, int_small(10), recipe->values[DIGITS]);
    struct skeleton skeleton = {recipe, costs, end_count,
                                ratio_whole(int_sub(recipe->pool, limit, INT_ONE)),
                                NEW(recipe->scratch, uint32_t, end_count)};
    uint32_t inner_count = costs->draft->node_count - 2 * end_count;
    uint32_t *inner = random_permutation(recipe->scratch, &recipe->random, inner_count);
    for (uint32_t i = 0; i < inner_count; i++)
        inner[i] += end_count;
    const uint32_t *supplies = random_parts(recipe->scratch, &recipe->random,
                                            (uint64_t)USUAL_SUPPLY * end_count, end_count);
    for (uint32_t node = 0, done = 0; node < end_count; node++) {
        uint32_t length = (inner_count - done) / (end_count - node);
        cost_draft_add_supply(costs, node, ratio_small(supplies[node]));
        add_chain(&skeleton, node, supplies[node], inner + done, length);
        done += length;
    }
    for (uint32_t i = 0; i < end_count; i++)
        cost_draft_add_supply(costs, end_count + inner_count + i,
                              ratio_small(-(int64_t)skeleton.demands[i]));
}

static struct cost_draft *make_transshipment(struct recipe *recipe)
{
    struct random *random = &recipe->random;
    uint32_t node_count = at_least(3, rounded_quotient(recipe->size, recipe->values[DEGREE]));
    uint32_t end_count = at_most(node_count / 3, whole_root(node_count, 2));
    struct cost_draft *costs =
        cost_draft_create(draft_create(recipe->pool, node_count, NONE, NONE));
    add_skeleton(recipe, costs, end_count);
    /* No arc enters a supply or leaves a demand. */
    while (costs->draft->arc_count < recipe->size) {
        uint32_t tail = random_below(random, node_count - end_count);
        uint32_t head = end_count + random_below(random, node_count - end_count);
        uint32_t capacity = random_between(random, 1, LARGEST_CAPACITY);
        if (tail != head)
            cost_draft_add_arc(costs, tail, head, ratio_small(0), ratio_small(capacity),
                               ratio_whole(draw_cost(recipe, recipe->values[DIGITS])));
    }
    return costs;
}

const struct family transshipment_family = {
    .name = "transshipment",
    .summary = "costs: a feasible DIMACS 'p min' network in the manner of NETGEN",
    .parameters = {[DEGREE] = {"degree", "arcs for each node", 8, 2, 10000, NULL},
                   [DIGITS] = DIGITS_PARAMETER(4)},
    .make_with_costs = make_transshipment,
};
