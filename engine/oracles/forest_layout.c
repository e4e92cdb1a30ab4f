/* Where a forest's vertices lie in memory. Searches walk along its trees, so each subtree gets a
 * run of numbers, and the tallest follows its parent at once. A way to the root then passes few
 * cache lines. No answer, nor the order of any list, depends on the numbers. */
#include "engine/oracles/forest.h"

void forest_list_neighbours(const struct forest *forest)
{
    uint32_t *first = forest->first_neighbour;
    size_t end_count = 2 * (size_t)forest->oracle.function->size;
    memset(first, 0, ((size_t)forest->vertex_count + 1) * sizeof *first);
    for (size_t end = 0; end < end_count; end++)
        first[forest->ends[end]]++;
    for (uint32_t vertex = 0; vertex < forest->vertex_count; vertex++)
        first[vertex + 1] += first[vertex];
    for (size_t end = end_count; end-- > 0;)
        forest->neighbours[--first[forest->ends[end]]] =
            (struct neighbour){forest->ends[end ^ 1], (uint32_t)(end / 2)};
}

/* All vertices, each after its children. */
static const uint32_t *children_first(struct pool *pool, const struct forest *forest)
{
    uint32_t *order = NEW(pool, uint32_t, forest->vertex_count), count = 0;
    uint32_t *children_left = NEW(pool, uint32_t, forest->vertex_count);
    for (uint32_t vertex = 0; vertex < forest->vertex_count; vertex++)
        if (forest->parent[vertex] != NONE)
            children_left[forest->parent[vertex]]++;
    for (uint32_t vertex = 0; vertex < forest->vertex_count; vertex++)
        if (children_left[vertex] == 0)
            order[count++] = vertex;
    for (uint32_t i = 0; i < count; i++) {
        uint32_t parent = forest->parent[order[i]];
        if (parent != NONE && --children_left[parent] == 0)
            order[count++] = parent;
    }
    return order;
}

/* Per vertex, its new number. A child comes the later in that order the taller its subtree is. */
static const uint32_t *preorder(struct pool *pool, const struct forest *forest)
{
    const uint32_t *order = children_first(pool, forest);
    uint32_t *descendants = NEW(pool, uint32_t, forest->vertex_count);
    for (uint32_t i = 0; i < forest->vertex_count; i++)
        if (forest->parent[order[i]] != NONE)
            descendants[forest->parent[order[i]]] += 1 + descendants[order[i]];
    uint32_t *number = NEW(pool, uint32_t, forest->vertex_count);
    uint32_t *next_child = NEW(pool, uint32_t, forest->vertex_count), next_root = 0;
    for (uint32_t i = forest->vertex_count; i-- > 0;) {
        uint32_t vertex = order[i], parent = forest->parent[vertex];
        uint32_t *next = parent == NONE ? &next_root : &next_child[parent];
        number[vertex] = *next;
        next_child[vertex] = *next + 1;
        *next += 1 + descendants[vertex];
    }
    return number;
}

void forest_renumber(const struct forest *forest)
{
    struct pool *work = pool_child(forest->oracle.context->pool);
    uint32_t count = forest->vertex_count;
    const uint32_t *number = preorder(work, forest);
    const uint32_t *parent = pool_copy(work, forest->parent, count, sizeof *parent);
    const uint32_t *parent_edge = pool_copy(work, forest->parent_edge, count, sizeof *parent_edge);
    for (uint32_t vertex = 0; vertex < count; vertex++) {
        forest->parent[number[vertex]] = parent[vertex] == NONE ? NONE : number[parent[vertex]];
        forest->parent_edge[number[vertex]] = parent_edge[vertex];
    }
    for (size_t end = 0; end < 2 * (size_t)forest->oracle.function->size; end++)
        forest->ends[end] = number[forest->ends[end]];
    forest_list_neighbours(forest);
    pool_destroy(work);
}
