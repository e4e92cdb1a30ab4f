/* Layers of equal width, in which every node has `degree` arcs in and as many out. The size sets
 * only their width. The default functions, of three random steps, do not have the balanced shares
 * of the other kinds (see USUAL_SHARE). */
#include "gen/costs/prices.h"
#include "gen/numbers.h"
#include "gen/shapes.h"
#include "gen/sides.h"

enum { KIND, DEGREE, DEPTH, DIGITS };
enum { USUAL_DEGREE = 6, USUAL_DEPTH = 8, STEP_COUNT = 3, LARGEST_STEP = 20 };

static struct draft *make_layered(struct recipe *recipe)
{
    /* The usual degree and depth give way only where two nodes a layer would pass the size. */
    uint32_t degree = recipe->values[DEGREE];
    uint32_t depth = recipe->values[DEPTH];
    if (!degree)
        degree = at_most(USUAL_DEGREE, at_least(2, whole_root(recipe->size / 3, 2)));
    if (!depth)
        depth = at_most(USUAL_DEPTH, at_least(2, recipe->size / (2 * degree)) - 1);
    struct draft *draft = shape_layers(recipe, degree, depth);
    if (recipe->values[KIND] != KIND_CARDINALITY) {
        struct side_style style = {
            .kind = recipe->values[KIND], .share = USUAL_SHARE, .spares_terminals = true};
        govern_both_sides(recipe, draft, 0, &style);
        return draft;
    }
    for (uint32_t node = 1; node < draft->sink; node++) {
        govern_by_increments(recipe, draft, node, SIDE_IN, STEP_COUNT, LARGEST_STEP);
        govern_by_increments(recipe, draft, node, SIDE_OUT, STEP_COUNT, LARGEST_STEP);
    }
    return draft;
}

static struct cost_draft *make_layered_costs(struct recipe *recipe)
{
    struct cost_draft *costs = cost_draft_create(make_layered(recipe));
    for (uint32_t arc = 0; arc < costs->draft->arc_count; arc++)
        cost_draft_set_arc(costs, arc, ratio_small(0),
                           ratio_whole(draw_cost(recipe, recipe->values[DIGITS])));
    return costs;
}

#define LAYERED_PARAMETERS                                                                         \
    [KIND] = KIND_PARAMETER(KIND_CARDINALITY),                                                     \
    [DEGREE] = {"degree", "arcs into and out of a node: 6, or fewer below 108 arcs", 0, 1, 1000,   \
                NULL},                                                                             \
    [DEPTH] = {"depth", "layers: 8, or fewer below 108 arcs", 0, 1, 10000, NULL}

const struct family layered_family = {
    .name = "layered",
    .summary = "layers joined by random matchings, with a function on every side",
    .parameters = {LAYERED_PARAMETERS},
    .make = make_layered,
};

const struct family layered_costs_family = {
    .name = "layered-costs",
    .summary = "costs: the network of layered, with a random cost on every arc",
    .parameters = {LAYERED_PARAMETERS, [DIGITS] = DIGITS_PARAMETER(3)},
    .make_with_costs = make_layered_costs,
};
