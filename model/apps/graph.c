#include "model/apps/graph.h"

#include "model/apps/limits.h"
#include "model/apps/name.h"

void graph_add_edge(struct pool *pool, struct graph *graph, struct place place, const char *one,
                    const char *other)
{
    if (graph->edge_count == LIMIT_ELEMENTS)
        fail_at(pool, place, "the graph is past the limit of %d edges", LIMIT_ELEMENTS);
    if (graph->edge_count == 0)
        graph->start = place;
    RESERVE(pool, graph->ends, graph->capacity, 2 * graph->edge_count + 2);
    graph->ends[2 * graph->edge_count] = one;
    graph->ends[2 * graph->edge_count + 1] = other;
    graph->edge_count++;
}

static uint64_t unordered_ends(const uint32_t *ends, size_t edge)
{
    uint64_t one = ends[2 * edge], other = ends[2 * edge + 1];
    return one < other ? one << 32 | other : other << 32 | one;
}

static int compare_edges(struct pool *scratch, const void *ends, uint32_t a, uint32_t b)
{
    (void)scratch;
    uint64_t first = unordered_ends(ends, a), second = unordered_ends(ends, b);
    return (first > second) - (first < second);
}

/* Many collections list each edge of a simple graph from both of its ends. */
static bool lists_both_directions(struct pool *pool, const uint32_t *ends,
                                  const uint32_t *first_parallel, size_t count)
{
    bool *reversed = NEW(pool, bool, count);
    for (size_t edge = 0; edge < count; edge++)
        if (ends[2 * edge] != ends[2 * (size_t)first_parallel[edge]])
            reversed[first_parallel[edge]] = true;
    bool any = false;
    for (size_t edge = 0; edge < count; edge++) {
        if (ends[2 * edge] != ends[2 * edge + 1] && !reversed[first_parallel[edge]])
            return false;
        any = any || reversed[edge];
    }
    return any;
}

void ground_set_add_graph(struct pool *pool, struct ground_set *ground, struct text *text,
                          const struct graph *graph, enum parallel_edges parallel_edges)
{
    struct pool *scratch = pool_child(pool);
    size_t count = graph->edge_count;
    const uint32_t *ends = first_equals(scratch, graph->ends, 2 * count, compare_name_items);
    const uint32_t *first_parallel = first_equals(scratch, ends, count, compare_edges);
    if (parallel_edges == PARALLEL_EDGES_KEPT &&
        lists_both_directions(scratch, ends, first_parallel, count))
        text_warn(text, graph->start,
                  "every edge stands in both directions and counts twice; with --simple it counts "
                  "once");

    struct draft *draft = polymatroid_draft(pool, text_place(text).file, 0);
    const char **names = NEW(pool, const char *, count);
    uint32_t *vertex = NEW(scratch, uint32_t, 2 * count);
    uint32_t vertex_count = 0;
    for (size_t end = 0; end < 2 * count; end++)
        vertex[end] = ends[end] == end ? ++vertex_count : vertex[ends[end]];
    if (count > 0)
        draft_add_function(draft, POLYMATROID_SINK, SIDE_IN, KIND_GRAPHIC, NULL, 0);
    for (size_t edge = 0; edge < count; edge++) {
        if (parallel_edges == PARALLEL_EDGES_MERGED && first_parallel[edge] != edge)
            continue;
        uint32_t arc = draft_add_arc(draft, POLYMATROID_SOURCE, POLYMATROID_SINK, RATIO_INFINITY);
        struct draft_line *line = draft_add_element(draft, arc);
        line->ends[0] = vertex[2 * edge];
        line->ends[1] = vertex[2 * edge + 1];
        names[arc] = pool_format(pool, "%s--%s", graph->ends[2 * edge], graph->ends[2 * edge + 1]);
    }
    pool_destroy(scratch);
    ground_set_add(pool, ground, draft);
    ground->is_graph = ground->count == 1;
    if (!ground->names)
        ground->names = names;
}
