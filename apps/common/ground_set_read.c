/* Tells the formats apart. An edge list has no problem line, so that takes a first pass. */
#include "apps/common/ground_set_read.h"

#include "apps/common/graphs/graph.h"
#include "apps/common/limits.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum content { CONTENT_GRAPH, CONTENT_POLYMATROIDS, CONTENT_NETWORK, CONTENT_COSTS };

/* What a file says of itself. Zeroed memory stands for nothing. */
struct announcement {
    enum content content;
    enum graph_format format;
};

/* Cuts the line into words. A banner counts only above the data, as it is a comment elsewhere. */
static struct announcement announced_by(char *line, bool is_above_data)
{
    if (is_above_data && is_matrix_market_banner(line))
        return (struct announcement){.format = GRAPH_MATRIX_MARKET};
    if (is_above_data && is_konect_banner(line))
        return (struct announcement){.format = GRAPH_KONECT};
    const char *problem = line_letter(next_word(&line)) == 'p' ? next_word(&line) : NULL;
    if (!problem)
        return (struct announcement){0};
    if (word_is_among(problem, strlen(problem), "polymatroid matroid"))
        return (struct announcement){.content = CONTENT_POLYMATROIDS};
    if (word_is_among(problem, strlen(problem), "pmf max"))
        return (struct announcement){.content = CONTENT_NETWORK};
    if (word_is_among(problem, strlen(problem), "pmin min") && word_is_whole(next_word(&line)) &&
        word_is_whole(next_word(&line)))
        return (struct announcement){.content = CONTENT_COSTS};
    bool is_dimacs = is_dimacs_graph_problem(problem) && next_word(&line);
    return (struct announcement){.format = is_dimacs ? GRAPH_DIMACS : GRAPH_AUTO};
}

static bool is_comment(const char *line)
{
    return *line == '#' || *line == '%' || strncasecmp(line, "c ", 2) == 0;
}

/* Reads a text to its end, and returns the same lines to be read again. */
static struct kept_file first_pass(struct pool *pool, struct text *text,
                                   const struct warnings *warnings, struct announcement *announced)
{
    char *bytes = NULL;
    size_t size = 0, capacity = 0;
    bool has_guessed = false, is_above_data = true, is_cut = false;
    for (char *line; (line = text_next_line(text));) {
        size_t length = strlen(line);
        if (size + length >= LIMIT_GROUND_SET_BYTES)
            fail_at(pool, text_place(text), "the file is past the limit of %d bytes",
                    LIMIT_GROUND_SET_BYTES);
        RESERVE(pool, bytes, capacity, size + length + 1);
        memcpy(bytes + size, line, length + 1);
        bytes[size + length] = '\n';
        size += length + 1;
        is_cut = !text_line_has_end(text);
        if (!has_guessed && text_line_is_legacy(text) && !is_comment(line)) {
            text_warn(text, text_place(text), "the file is not UTF-8, and is read as Windows-1252");
            has_guessed = true;
        }
        is_above_data = is_above_data && !isdigit((unsigned char)line[strspn(line, " \t")]);
        if (announced->content == CONTENT_GRAPH && announced->format == GRAPH_AUTO)
            *announced = announced_by(line, is_above_data);
        if (announced->content == CONTENT_COSTS)
            fail_at(pool, text_place(text),
                    "a network with costs is not read as polymatroids: 'polyflow solve' finds its "
                    "cheapest flow, and 'polyflow intersect' takes weights from --weights");
    }
    return (struct kept_file){text_place(text).file, bytes ? bytes : "", size - is_cut, warnings};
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

void ground_set_read_as(struct pool *pool, struct ground_set *ground, struct text *text,
                        const struct warnings *warnings, const struct graph_options *options)
{
    struct announcement announced = {0};
    struct kept_file file = first_pass(pool, text, warnings, &announced);
    struct text *again = kept_file_open(pool, &file);
    if (announced.content == CONTENT_GRAPH) {
        struct pool *scratch = pool_child(pool);
        struct graph graph = graph_read(scratch, &file, announced.format, options);
        ground_set_add_graph(pool, ground, again, &graph, options->parallel_edges);
        pool_destroy(scratch);
    } else if (options->parallel_edges == PARALLEL_EDGES_MERGED) {
        fail_at(pool, (struct place){file.name, 0},
                "only a graph file has parallel edges to merge");
    } else if (announced.content == CONTENT_POLYMATROIDS) {
        polymatroid_file_read(pool, ground, again);
    } else {
        read_network(pool, ground, again);
    }
}

void ground_set_read(struct pool *pool, struct ground_set *ground, struct text *text,
                     const struct warnings *warnings, enum parallel_edges parallel_edges)
{
    ground_set_read_as(pool, ground, text, warnings,
                       &(struct graph_options){.parallel_edges = parallel_edges});
}
