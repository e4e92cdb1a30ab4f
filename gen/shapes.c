#include "gen/shapes.h"

#include "gen/numbers.h"

struct draft *shape_between_terminals(struct recipe *recipe, uint32_t inner_count)
{
    return draft_create(recipe->pool, inner_count + 2, 0, inner_count + 1);
}

struct draft *shape_scattered_terminals(struct recipe *recipe, uint32_t inner_count,
                                        uint32_t supply)
{
    struct draft *draft = shape_between_terminals(recipe, inner_count);
    const uint32_t *turn = random_permutation(recipe->scratch, &recipe->random, inner_count);
    uint32_t per_terminal = rounded_quotient(2 * (uint64_t)inner_count, 5);
    for (uint32_t node = 1; node <= inner_count; node++) {
        struct ratio capacity = ratio_small(random_between(&recipe->random, supply, 2 * supply));
        if (turn[node - 1] < per_terminal)
            draft_add_arc(draft, draft->source, node, capacity);
        else if (turn[node - 1] < 2 * per_terminal)
            draft_add_arc(draft, node, draft->sink, capacity);
    }
    return draft;
}

struct draft *shape_sparse(struct recipe *recipe, uint32_t degree, uint32_t supply,
                           uint32_t *first_inner_arc)
{
    /* A node brings its `degree` arcs, and four fifths of an arc at a terminal. */
    uint32_t count = at_least(2, rounded_quotient(5 * (uint64_t)recipe->size, 5 * degree + 4));
    struct draft *draft = shape_scattered_terminals(recipe, count, supply);
    *first_inner_arc = (uint32_t)draft->arc_count;
    uint32_t *cycle = indices_up_to(recipe->scratch, count);
    for (uint32_t round = 0; round < degree; round++) {
        random_shuffle(&recipe->random, cycle, count);
        for (uint32_t i = 0; i < count; i++)
            draft_add_arc(draft, 1 + cycle[i], 1 + cycle[(i + 1) % count], RATIO_INFINITY);
    }
    return draft;
}

void shape_add_grid(struct draft *draft, uint32_t first_node, uint32_t rows, uint32_t columns,
                    struct ratio capacity)
{
    for (uint32_t cell = 0; cell < rows * columns; cell++) {
        uint32_t node = first_node + cell;
        if (cell >= columns)
            draft_add_arc(draft, node, node - columns, capacity);
        if (cell % columns > 0)
            draft_add_arc(draft, node, node - 1, capacity);
        if (cell % columns + 1 < columns)
            draft_add_arc(draft, node, node + 1, capacity);
        if (cell / columns + 1 < rows)
            draft_add_arc(draft, node, node + columns, capacity);
    }
}

void shape_add_bundle(struct draft *draft, uint32_t tail, uint32_t head, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        draft_add_arc(draft, tail, head, RATIO_INFINITY);
}
