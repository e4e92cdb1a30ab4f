/* Tells the formats apart. An edge list has no problem line, so that takes a first pass. */
#include "model/apps/ground_set_read.h"

#include "model/apps/graph.h"
#include "model/apps/limits.h"

#include <string.h>
#include <strings.h>

enum format { FORMAT_EDGE_LIST, FORMAT_DIMACS_GRAPH, FORMAT_POLYMATROIDS, FORMAT_NETWORK };

static const struct {
    const char *problem;
    enum format format;
} problems[] = {
    {"edge", FORMAT_DIMACS_GRAPH},
    {"edges", FORMAT_DIMACS_GRAPH},
    {"col", FORMAT_DIMACS_GRAPH},
    {"tw", FORMAT_DIMACS_GRAPH},
    {"polymatroid", FORMAT_POLYMATROIDS},
    {"matroid", FORMAT_POLYMATROIDS},
    {"pmf", FORMAT_NETWORK},
    {"max", FORMAT_NETWORK},
};

/* The format that a line announces. Cuts the line into words. */
static enum format format_of(char *line)
{
    const char *letter = next_word(&line);
    const char *problem = letter && same_word(letter, "p") ? next_word(&line) : NULL;
    for (size_t i = 0; problem && i < COUNT_OF(problems); i++)
        if (same_word(problem, problems[i].problem))
            return problems[i].format;
    return FORMAT_EDGE_LIST;
}

static bool is_comment(const char *line)
{
    return *line == '#' || *line == '%' || strncasecmp(line, "c ", 2) == 0;
}

/* Reads a text to its end, and returns the same lines to be read again. */
static struct text *first_pass(struct pool *pool, struct text *text,
                               const struct warnings *warnings, enum format *format)
{
    char *bytes = NULL;
    size_t size = 0, capacity = 0;
    bool has_guessed = false;
    *format = FORMAT_EDGE_LIST;
    for (char *line; (line = text_next_line(text));) {
        size_t length = strlen(line);
        if (size + length >= LIMIT_GROUND_SET_BYTES)
            fail_at(pool, text_place(text), "the file is past the limit of %d bytes",
                    LIMIT_GROUND_SET_BYTES);
        RESERVE(pool, bytes, capacity, size + length + 1);
        memcpy(bytes + size, line, length + 1);
        bytes[size + length] = '\n';
        size += length + 1;
        if (!has_guessed && text_line_is_legacy(text) && !is_comment(line)) {
            text_warn(text, text_place(text), "the file is not UTF-8, and is read as Windows-1252");
            has_guessed = true;
        }
        if (*format == FORMAT_EDGE_LIST)
            *format = format_of(line);
    }
    return text_from_memory(pool, text_place(text).file, bytes ? bytes : "", size, warnings);
}

static void add_side(struct pool *pool, struct ground_set *ground, const struct draft *network,
                     uint32_t node, enum side side)
{
    struct draft *draft = polymatroid_draft(pool, network->file, (uint32_t)network->arc_count);
    for (size_t i = 0; i < network->function_count; i++) {
        const struct draft_function *function = &network->functions[i];
        if (function->node == node && function->side == side)
            draft_copy_function(draft, POLYMATROID_SINK, SIDE_IN, 0, network, function);
    }
    ground_set_add(pool, ground, draft);
}

static void read_network(struct pool *pool, struct ground_set *ground, struct text *text)
{
    const struct draft *network = draft_read(pool, text);
    struct pool *scratch = pool_child(pool);
    network_build(scratch, network); /* also judges the functions that neither side takes */
    pool_destroy(scratch);
    struct ratio *bounds = NEW(pool, struct ratio, network->arc_count);
    for (size_t i = 0; i < network->arc_count; i++) {
        const struct draft_arc *arc = &network->arcs[i];
        if (arc->tail != network->source || arc->head != network->sink)
            fail_at(pool, (struct place){network->file, 0},
                    "arc %zu does not go from s to t, so the network is not two polymatroids on "
                    "one ground set",
                    i + 1);
        bounds[i] = arc->capacity;
    }
    add_side(pool, ground, network, network->source, SIDE_OUT);
    add_side(pool, ground, network, network->sink, SIDE_IN);
    ground->bounds = bounds;
}

void ground_set_read(struct pool *pool, struct ground_set *ground, struct text *text,
                     const struct warnings *warnings, enum parallel_edges parallel_edges)
{
    enum format format;
    struct text *again = first_pass(pool, text, warnings, &format);
    if (format == FORMAT_EDGE_LIST || format == FORMAT_DIMACS_GRAPH) {
        struct graph graph = format == FORMAT_EDGE_LIST ? edge_list_read(pool, again)
                                                        : dimacs_graph_read(pool, again);
        ground_set_add_graph(pool, ground, again, &graph, parallel_edges);
    } else if (parallel_edges == PARALLEL_EDGES_MERGED) {
        fail_at(pool, (struct place){text_place(text).file, 0},
                "only a graph file has parallel edges to merge");
    } else if (format == FORMAT_POLYMATROIDS) {
        polymatroid_file_read(pool, ground, again);
    } else {
        read_network(pool, ground, again);
    }
}
