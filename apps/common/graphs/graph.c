#include "apps/common/graphs/graph.h"

#include "apps/common/limits.h"
#include "apps/common/name.h"

#include <inttypes.h>
#include <string.h>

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

bool looks_like_number(const char *word)
{
    while (*word == '+' || *word == '-' || *word == '.')
        word++;
    const char *rest = word;
    while (*rest >= '0' && *rest <= '9')
        rest++;
    return rest > word && (*rest == '\0' || rest[strspn(rest, "0123456789+-.,/eE")] == '\0');
}

const char *numbered_vertex(struct pool *pool, const char *side, uint64_t number)
{
    char digits[sizeof "18446744073709551615"] = "", *first = &digits[sizeof digits - 1];
    do /* by hand, since printf() is slow for every end of every edge */
        *--first = (char)('0' + number % 10);
    while ((number /= 10) > 0);
    char *name = NEW(pool, char, strlen(side) + strlen(first) + 1);
    stpcpy(stpcpy(name, side), first);
    return name;
}

uint64_t parse_vertex(struct pool *pool, struct place place, const char *what, const char *word,
                      uint64_t count)
{
    if (word && same_word(word, "0"))
        fail_at(pool, place, "vertices count from 1, so %s cannot be 0", what);
    return parse_whole(pool, place, what, word, 1, count);
}

void check_edge_count(struct pool *pool, struct place header, size_t count, uint64_t declared)
{
    if (count != declared)
        fail_at(pool, header, "the header says %" PRIu64 " edges, but the file has %zu", declared,
                count);
}

void warn_of_cut_line(struct text *text, bool could_differ)
{
    if (could_differ && !text_line_has_end(text))
        text_warn(text, text_place(text), "this line has no line end: was the file cut short?");
}

/* Per edge: the first with the same two ends, which are below `vertex_limit`. */
static uint32_t *find_first_parallels(struct pool *pool, const uint32_t *ends, size_t count,
                                      uint32_t vertex_limit)
{
    uint32_t *first = NEW(pool, uint32_t, count), *lower = NEW(pool, uint32_t, count);
    for (size_t edge = 0; edge < count; edge++)
        lower[edge] = ends[2 * edge] < ends[2 * edge + 1] ? ends[2 * edge] : ends[2 * edge + 1];
    const uint32_t *by_lower = lists_by_key(pool, lower, count, vertex_limit).items;
    uint32_t *latest = NEW(pool, uint32_t, vertex_limit); /* per upper end: a first edge, plus 1 */
    for (size_t i = 0; i < count; i++) {
        size_t edge = by_lower[i];
        uint32_t upper = ends[2 * edge] ^ ends[2 * edge + 1] ^ lower[edge];
        if (latest[upper] == 0 || lower[latest[upper] - 1] != lower[edge])
            latest[upper] = by_lower[i] + 1;
        first[edge] = latest[upper] - 1;
    }
    return first;
}

/* The entries that join two vertices which an earlier entry has joined. */
struct repeats {
    size_t opposite; /* the first such entry of a pair in the other direction */
    size_t repeated; /* all others */
    size_t one_way;  /* pairs of different vertices without an opposite entry */
};

static struct repeats count_repeats(struct pool *pool, const uint32_t *ends,
                                    const uint32_t *first_parallel, size_t count)
{
    struct repeats repeats = {0};
    bool *reversed = NEW(pool, bool, count);
    for (size_t edge = 0; edge < count; edge++) {
        size_t first = first_parallel[edge];
        if (first == edge) {
            repeats.one_way += ends[2 * edge] != ends[2 * edge + 1];
        } else if (ends[2 * edge] != ends[2 * first] && !reversed[first]) {
            reversed[first] = true;
            repeats.opposite++;
            repeats.one_way--;
        } else {
            repeats.repeated++;
        }
    }
    return repeats;
}

static const char *describe_repeats(struct pool *pool, struct repeats repeats,
                                    enum parallel_edges parallel_edges)
{
    if (repeats.opposite + repeats.repeated == 0)
        return ", none opposite or repeated.\n";
    return pool_format(pool, ".\n  Opposite entries (%zu) and repeated ones (%zu) %s.\n",
                       repeats.opposite, repeats.repeated,
                       parallel_edges == PARALLEL_EDGES_KEPT
                           ? "count separately; --simple merges them"
                           : "are merged with the first");
}

static void add_reading(struct pool *pool, struct ground_set *ground, const char *file,
                        const struct graph *graph, uint64_t touched, const char *repeats)
{
    uint64_t isolated = graph->declared_vertices > touched ? graph->declared_vertices - touched : 0;
    char *shown = pool_format(pool, "%s", file);
    mask_control_codes(shown);
    ground->reading =
        pool_format(pool, "%sRead %s as %s: %s%s, %s%s%s", ground->reading ? ground->reading : "",
                    shown, graph->format, counted(pool, touched + isolated, "vertex", "vertices"),
                    isolated > 0 ? pool_format(pool, " (%" PRIu64 " isolated)", isolated) : "",
                    counted(pool, ground->size, "edge", "edges"), repeats,
                    graph->remark ? pool_format(pool, "  %s\n", graph->remark) : "");
}

void ground_set_add_graph(struct pool *pool, struct ground_set *ground, struct text *text,
                          const struct graph *graph, enum parallel_edges parallel_edges)
{
    struct pool *scratch = pool_child(pool);
    size_t count = graph->edge_count;
    uint32_t *vertex = first_equal_names(scratch, graph->ends, 2 * count), vertex_count = 0;
    for (size_t end = 0; end < 2 * count; end++)
        vertex[end] = vertex[end] == end ? ++vertex_count : vertex[vertex[end]];
    const uint32_t *first_parallel = find_first_parallels(scratch, vertex, count, vertex_count + 1);
    struct repeats repeats = count_repeats(scratch, vertex, first_parallel, count);
    if (parallel_edges == PARALLEL_EDGES_KEPT && repeats.opposite > 0 && graph->is_triangle)
        fail_at(pool, graph->start,
                "a symmetric matrix stores one triangle, but this one has entries from both ends; "
                "write 'general' in the banner, or give --simple to count each edge once");
    /* Many collections list each edge of a simple graph from both of its ends. */
    if (parallel_edges == PARALLEL_EDGES_KEPT && repeats.opposite > 0 && repeats.one_way == 0)
        text_warn(text, graph->start,
                  "every edge stands in both directions and counts twice; with --simple it counts "
                  "once");

    struct draft *draft = polymatroid_draft(pool, text_place(text).file, 0);
    const char **names = NEW(pool, const char *, count);
    if (count > 0)
        draft_add_function(draft, POLYMATROID_SINK, SIDE_IN, KIND_GRAPHIC, NULL, 0);
    for (size_t edge = 0; edge < count; edge++) {
        if (parallel_edges == PARALLEL_EDGES_MERGED && first_parallel[edge] != edge)
            continue;
        uint32_t arc = draft_add_arc(draft, POLYMATROID_SOURCE, POLYMATROID_SINK, RATIO_INFINITY);
        struct draft_line *line = draft_add_element(draft, arc);
        line->ends[0] = vertex[2 * edge];
        line->ends[1] = vertex[2 * edge + 1];
        names[arc] = edge_name(pool, graph->ends[2 * edge], graph->ends[2 * edge + 1]);
    }
    pool_destroy(scratch);
    ground_set_add(pool, ground, draft);
    add_reading(pool, ground, draft->file, graph, vertex_count,
                describe_repeats(pool, repeats, parallel_edges));
    ground->is_graph = ground->count == 1;
    if (!ground->names)
        ground->names = names;
}
