/* Layers of equal width, in which every node has `degree` arcs in and as many out. */
#include "gen/families/families.h"
#include "gen/numbers.h"
#include "gen/shapes.h"
#include "gen/sides.h"

enum { KIND, DEGREE, DEPTH };
enum { USUAL_DEGREE = 6, USUAL_DEPTH = 8, STEP_COUNT = 3, LARGEST_STEP = 20 };

struct layers {
    uint32_t degree;
    uint32_t depth;
    uint32_t width;
};

/* The usual degree and depth give way only where two nodes a layer would pass the size. */
static struct layers plan_layers(const struct recipe *recipe)
{
    struct layers layers = {recipe->values[DEGREE], recipe->values[DEPTH], 0};
    uint32_t size = recipe->size;
    if (!layers.degree)
        layers.degree = at_most(USUAL_DEGREE, at_least(2, whole_root(size / 3, 2)));
    if (!layers.depth)
        layers.depth = at_most(USUAL_DEPTH, at_least(2, size / (2 * layers.degree)) - 1);
    layers.width =
        at_least(1, rounded_quotient(size, (uint64_t)layers.degree * (layers.depth + 1)));
    return layers;
}

/* Joins the layer that starts at node `first` to the next by `degree` random matchings. */
static void join_layers(struct recipe *recipe, struct draft *draft, struct layers layers,
                        uint32_t first, uint32_t *matchings)
{
    for (uint32_t k = 0; k < layers.degree; k++)
        random_shuffle(&recipe->random, matchings + (size_t)k * layers.width, layers.width);
    for (uint32_t i = 0; i < layers.width; i++)
        for (uint32_t k = 0; k < layers.degree; k++)
            draft_add_arc(draft, first + i, first + layers.width + matchings[k * layers.width + i],
                          RATIO_INFINITY);
}

/* Without a body, the function governs the whole side. */
static void add_three_steps(struct random *random, struct draft *draft, uint32_t node,
                            enum side side)
{
    uint32_t drawn[STEP_COUNT];
    for (size_t i = 0; i < STEP_COUNT; i++)
        drawn[i] = random_between(random, 1, LARGEST_STEP);
    indices_sort(drawn, STEP_COUNT);
    struct ratio steps[STEP_COUNT];
    for (size_t i = 0; i < STEP_COUNT; i++)
        steps[i] = ratio_small(drawn[STEP_COUNT - 1 - i]);
    draft_add_function(draft, node, side, KIND_CARDINALITY, steps, STEP_COUNT);
}

static struct draft *make_layered(struct recipe *recipe)
{
    struct layers layers = plan_layers(recipe);
    uint32_t width = layers.width;
    struct draft *draft = shape_between_terminals(recipe, width * layers.depth);
    uint32_t *matchings = NEW(recipe->scratch, uint32_t, (size_t)layers.degree * width);
    for (uint32_t i = 0; i < layers.degree * width; i++)
        matchings[i] = i % width;
    for (uint32_t i = 0; i < width; i++)
        shape_add_bundle(draft, draft->source, 1 + i, layers.degree);
    for (uint32_t layer = 0; layer + 1 < layers.depth; layer++)
        join_layers(recipe, draft, layers, 1 + layer * width, matchings);
    for (uint32_t i = 0; i < width; i++)
        shape_add_bundle(draft, draft->sink - width + i, draft->sink, layers.degree);

    if (recipe->values[KIND] != KIND_CARDINALITY) {
        struct side_style style = {
            .kind = recipe->values[KIND], .share = USUAL_SHARE, .spares_terminals = true};
        govern_both_sides(recipe, draft, 0, &style);
        return draft;
    }
    for (uint32_t node = 1; node < draft->sink; node++) {
        add_three_steps(&recipe->random, draft, node, SIDE_IN);
        add_three_steps(&recipe->random, draft, node, SIDE_OUT);
    }
    return draft;
}

const struct family layered_family = {
    .name = "layered",
    .summary = "layers joined by random matchings, with a function on every side",
    .parameters = {[KIND] = KIND_PARAMETER(KIND_CARDINALITY),
                   [DEGREE] = {"degree", "arcs into and out of a node: 6, or fewer below 108 arcs",
                               0, 1, 1000, NULL},
                   [DEPTH] = {"depth", "layers: 8, or fewer below 108 arcs", 0, 1, 10000, NULL}},
    .make = make_layered,
};
