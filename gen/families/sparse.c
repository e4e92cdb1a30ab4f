/* The families on a random digraph of small degree, with terminals attached all over it. */
#include "gen/families/families.h"
#include "gen/numbers.h"
#include "gen/shapes.h"
#include "gen/sides.h"

enum { DEGREE, KIND, DENOMINATOR };
enum { LARGEST_CLASSICAL_CAPACITY = 100, PERCENT_WITH_OWN_CAPACITY = 20 };

#define DEGREE_PARAMETER(fallback)                                                                 \
    {                                                                                              \
        "degree", "arcs into and out of a node; fewer at tiny sizes", (fallback), 1, 1000, NULL    \
    }

/* Leaves room for three nodes. */
static uint32_t degree_of(const struct recipe *recipe)
{
    return at_most(recipe->values[DEGREE], at_least(2, recipe->size / 4));
}

static struct draft *make_governed(struct recipe *recipe, const struct side_style *style,
                                   uint32_t percent_with_own_capacity)
{
    uint32_t degree = degree_of(recipe);
    uint32_t first_arc;
    struct draft *draft = shape_sparse(recipe, degree, degree * style->share, &first_arc);
    for (size_t arc = first_arc; arc < draft->arc_count; arc++)
        if (random_percent(&recipe->random, percent_with_own_capacity))
            draft->arcs[arc].capacity =
                ratio_small(random_between(&recipe->random, style->share, 2 * style->share));
    govern_both_sides(recipe, draft, first_arc, style);
    return draft;
}

static struct draft *make_sparse(struct recipe *recipe)
{
    struct side_style style = {.kind = recipe->values[KIND], .share = USUAL_SHARE};
    return make_governed(recipe, &style, 0);
}

static struct draft *make_mixed(struct recipe *recipe)
{
    struct side_style style = {.kind = MIXED_KINDS, .share = USUAL_SHARE, .is_ragged = true};
    return make_governed(recipe, &style, PERCENT_WITH_OWN_CAPACITY);
}

static struct draft *make_fractional(struct recipe *recipe)
{
    struct side_style style = {
        .kind = recipe->values[KIND], .share = 3, .most_denominator = recipe->values[DENOMINATOR]};
    return make_governed(recipe, &style, 0);
}

static struct draft *make_classical(struct recipe *recipe)
{
    uint32_t degree = degree_of(recipe);
    uint32_t first_arc;
    struct draft *draft =
        shape_sparse(recipe, degree, degree * LARGEST_CLASSICAL_CAPACITY / 3, &first_arc);
    for (size_t arc = first_arc; arc < draft->arc_count; arc++)
        draft->arcs[arc].capacity =
            ratio_small(random_between(&recipe->random, 1, LARGEST_CLASSICAL_CAPACITY));
    return draft;
}

const struct family sparse_family = {
    .name = "sparse",
    .summary = "a random digraph of small degree, with many sources and sinks",
    .parameters = {[DEGREE] = DEGREE_PARAMETER(4), [KIND] = KIND_PARAMETER(KIND_CONCAVE)},
    .make = make_sparse,
};

const struct family mixed_family = {
    .name = "mixed",
    .summary = "sparse, with all kinds, several functions on a side and own capacities",
    .parameters = {[DEGREE] = DEGREE_PARAMETER(6)},
    .make = make_mixed,
};

const struct family fractional_family = {
    .name = "fractional",
    .summary = "sparse, with a denominator of its own for each function",
    .parameters = {[DEGREE] = DEGREE_PARAMETER(4),
                   [KIND] = KIND_PARAMETER(MIXED_KINDS),
                   [DENOMINATOR] = {"denominator", "the largest denominator", 10, 2, 10000, NULL}},
    .make = make_fractional,
};

const struct family classical_family = {
    .name = "classical",
    .summary = "sparse, with own capacities and no functions: an ordinary flow problem",
    .parameters = {[DEGREE] = DEGREE_PARAMETER(4)},
    .make = make_classical,
};
