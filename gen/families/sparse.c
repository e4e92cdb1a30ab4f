/* A union of random cycles through all inner nodes, with terminals attached all over it. */
#include "gen/families/families.h"
#include "gen/numbers.h"
#include "gen/shapes.h"
#include "gen/sides.h"

enum { DEGREE, KIND };
enum { LARGEST_CLASSICAL_CAPACITY = 100 };

#define DEGREE_PARAMETER                                                                           \
    {                                                                                              \
        "degree", "arcs into and out of a node; fewer at tiny sizes", 4, 1, 1000, NULL             \
    }

/* An arc at a terminal can feed `share` on each of its node's arcs. The arcs between inner nodes
 * come last, from *first_inner_arc on. */
static struct draft *make_digraph(struct recipe *recipe, uint32_t share, uint32_t *first_inner_arc)
{
    uint32_t degree = at_most(recipe->values[DEGREE], at_least(2, recipe->size / 6));
    /* A node brings its `degree` arcs, and four fifths of an arc at a terminal. */
    uint32_t count = at_least(2, rounded_quotient(5 * (uint64_t)recipe->size, 5 * degree + 4));
    struct draft *draft = shape_scattered_terminals(recipe, count, 40, degree * share);
    *first_inner_arc = (uint32_t)draft->arc_count;
    uint32_t *cycle = indices_up_to(recipe->scratch, count);
    for (uint32_t round = 0; round < degree; round++) {
        random_shuffle(&recipe->random, cycle, count);
        for (uint32_t i = 0; i < count; i++)
            draft_add_arc(draft, 1 + cycle[i], 1 + cycle[(i + 1) % count], RATIO_INFINITY);
    }
    return draft;
}

static struct draft *make_sparse(struct recipe *recipe)
{
    uint32_t first_arc;
    struct draft *draft = make_digraph(recipe, USUAL_SHARE, &first_arc);
    struct side_style style = {.kind = recipe->values[KIND], .share = USUAL_SHARE};
    govern_both_sides(recipe, draft, first_arc, &style);
    return draft;
}

static struct draft *make_classical(struct recipe *recipe)
{
    uint32_t first_arc;
    struct draft *draft = make_digraph(recipe, LARGEST_CLASSICAL_CAPACITY / 3, &first_arc);
    for (size_t arc = first_arc; arc < draft->arc_count; arc++)
        draft->arcs[arc].capacity =
            ratio_small(random_between(&recipe->random, 1, LARGEST_CLASSICAL_CAPACITY));
    return draft;
}

const struct family sparse_family = {
    .name = "sparse",
    .summary = "a random digraph of small degree, with many sources and sinks",
    .parameters = {[DEGREE] = DEGREE_PARAMETER, [KIND] = KIND_PARAMETER(KIND_CARDINALITY)},
    .make = make_sparse,
};

const struct family classical_family = {
    .name = "classical",
    .summary = "sparse, with own capacities and no functions: an ordinary flow problem",
    .parameters = {[DEGREE] = DEGREE_PARAMETER},
    .make = make_classical,
};
