/* The forest as it follows the flow, and which vertices it connects. */
#include "engine/oracles/forest.h"

#include "engine/oracles/oracles.h"

static uint32_t root_of(struct forest *forest, uint32_t vertex)
{
    for (; forest->parent[vertex] != NONE; vertex = forest->parent[vertex])
        forest->steps_climbed++;
    return vertex;
}

static void make_sets_of_trees(struct forest *forest)
{
    for (uint32_t vertex = 0; vertex < forest->vertex_count; vertex++) {
        uint32_t parent = forest->parent[vertex];
        forest->leader[vertex] = parent == NONE ? vertex : parent;
    }
    forest->split_count = 0;
    memset(forest->spanned, 0, bit_words(forest->oracle.function->size) * sizeof *forest->spanned);
}

static bool are_connected(struct forest *forest, uint32_t u, uint32_t v)
{
    if (forest->split_count > 0 && forest->steps_climbed > forest->vertex_count)
        make_sets_of_trees(forest);
    uint32_t *leader = forest->leader;
    return (leader[u] == leader[v] || union_find_root(leader, u) == union_find_root(leader, v)) &&
           (forest->split_count == 0 || root_of(forest, u) == root_of(forest, v));
}

/* At scale 0 the forest stays empty, and yet every edge is saturated. */
bool forest_is_saturated(struct oracle *oracle, uint32_t edge)
{
    struct forest *forest = (struct forest *)oracle;
    if (forest->split_count == 0 && bit_test(forest->spanned, edge))
        return true;
    if (!int_is_zero(oracle->function->values[0]) &&
        !are_connected(forest, ends_of(forest, edge)[0], ends_of(forest, edge)[1]))
        return false;
    bit_insert(forest->spanned, edge);
    return true;
}

/* The end of an edge between two trees that is nearer to its root, as 0 or 1. */
static size_t shallower_end(const struct forest *forest, uint32_t edge)
{
    uint32_t climbers[2] = {ends_of(forest, edge)[0], ends_of(forest, edge)[1]};
    for (size_t end = 0;; end ^= 1)
        if ((climbers[end] = forest->parent[climbers[end]]) == NONE)
            return end;
}

static void add_edge(struct forest *forest, uint32_t edge)
{
    if (forest_is_saturated(&forest->oracle, edge))
        oracle_contradiction(&forest->oracle, "the flow closes a cycle");
    size_t end = shallower_end(forest, edge);
    uint32_t vertex = ends_of(forest, edge)[end], above = ends_of(forest, edge)[end ^ 1];
    uint32_t lower_set = union_find_root(forest->leader, vertex),
             upper_set = union_find_root(forest->leader, above);
    forest->split_count -= lower_set == upper_set;
    forest->leader[lower_set] = upper_set;
    while (vertex != NONE) {
        uint32_t old_parent = forest->parent[vertex], old_edge = forest->parent_edge[vertex];
        forest->parent[vertex] = above;
        forest->parent_edge[vertex] = edge;
        above = vertex;
        edge = old_edge;
        vertex = old_parent;
    }
}

/* If the graph is too large for the cache, the forest has changed a good deal, and searching has
 * cost more than renumbering does. The checked build does it often, so that tests come here. */
static bool pays_to_renumber(const struct forest *forest)
{
    enum { MOST_EDGES_IN_CACHE = 16384, VERTICES_PER_CHANGE = 2, STEPS_PER_EDGE = 2 };
    size_t edge_count = forest->oracle.function->size;
    return forest->change_count > forest->vertex_count / VERTICES_PER_CHANGE &&
           (IS_CHECKED_BUILD || (edge_count > MOST_EDGES_IN_CACHE &&
                                 forest->steps_searched > STEPS_PER_EDGE * edge_count));
}

static void change(struct oracle *oracle, uint32_t edge, pf_int amount)
{
    struct forest *forest = (struct forest *)oracle;
    if (int_is_zero(amount)) {
        uint32_t lower = lower_end(forest, edge);
        forest->parent[lower] = forest->parent_edge[lower] = NONE;
        forest->split_count++;
    } else {
        add_edge(forest, edge);
    }
    bit_assign(forest->edges, edge, !int_is_zero(amount));
    forest->cycle_edge = forest->cut_edge = NONE;
    forest->steps_climbed = 0;
    forest->change_count++;
    if (pays_to_renumber(forest)) {
        forest_renumber(forest);
        make_sets_of_trees(forest);
        forest->change_count = forest->steps_searched = 0;
    }
}

static void prefetch_edge(const struct oracle *oracle, uint32_t edge)
{
    prefetch(ends_of((const struct forest *)oracle, edge));
}

static const struct oracle_kind forest_kind = {
    .change = change,
    .is_saturated = forest_is_saturated,
    .in_set = forest_in_set,
    .slack = matroid_slack,
    .list_set = forest_list_set,
    .list_dependents = forest_list_dependents,
    .patience = forest_patience,
    .prefetch_element = prefetch_edge,
};

struct oracle *forest_oracle(struct oracle_context *context, const struct function *function)
{
    struct pool *pool = context->pool;
    struct forest *forest = oracle_allocate(context, function, &forest_kind, sizeof *forest);
    uint32_t count = forest->vertex_count = function->shape.graphic->vertex_count;
    size_t end_count = 2 * (size_t)function->size;
    forest->ends = pool_copy(pool, function->shape.graphic->ends, end_count, sizeof *forest->ends);
    forest->first_neighbour = NEW(pool, uint32_t, (size_t)count + 1);
    forest->neighbours = NEW(pool, struct neighbour, end_count);
    forest_list_neighbours(forest);
    forest->edges = NEW(pool, uint64_t, bit_words(function->size));
    forest->spanned = NEW(pool, uint64_t, bit_words(function->size));
    forest->parent = NEW(pool, uint32_t, count);
    forest->parent_edge = NEW(pool, uint32_t, count);
    forest->met = marks_create(pool, count);
    forest->has_shortcut = marks_create(pool, count);
    forest->leader = NEW(pool, uint32_t, count);
    forest->listed = marks_create(pool, function->size);
    forest->shortcut = NEW(pool, uint32_t, count);
    for (size_t end = 0; end < 2; end++) {
        forest->climbed[end] = NEW(pool, uint32_t, count);
        forest->parts[end].vertices = NEW(pool, uint32_t, (size_t)count + 2);
        forest->parts[end].holds = marks_create(pool, count);
    }
    for (uint32_t vertex = 0; vertex < count; vertex++)
        forest->parent[vertex] = forest->parent_edge[vertex] = NONE;
    make_sets_of_trees(forest);
    forest->cycle_edge = forest->cut_edge = NONE;
    return &forest->oracle;
}
