/* DIMACS graphs: `p edge VERTICES EDGES`, then `e U V` or just `U V` for each edge. */
#include "model/apps/graph.h"

#include "model/apps/limits.h"
#include "model/limits.h"

#include <inttypes.h>

struct reader {
    struct pool *pool;
    struct text *text;
    struct graph graph;
    struct place problem; /* its line is 0 until it is read */
    uint64_t vertex_count, edge_count;
    bool has_weights;
};

static void read_problem(struct reader *reader, char **cursor)
{
    struct pool *pool = reader->pool;
    struct place place = text_place(reader->text);
    if (reader->problem.line > 0)
        fail_at(pool, place, "a second problem line");
    reader->problem = place;
    next_word(cursor);
    reader->vertex_count =
        parse_whole(pool, place, "the number of vertices", next_word(cursor), 0, LIMIT_NODES);
    reader->edge_count =
        parse_whole(pool, place, "the number of edges", next_word(cursor), 0, LIMIT_ELEMENTS);
}

static const char *read_vertex(const struct reader *reader, const char *word)
{
    struct place place = text_place(reader->text);
    if (word && same_word(word, "0"))
        fail_at(reader->pool, place, "vertices count from 1, so there is no vertex 0");
    uint64_t vertex = parse_whole(reader->pool, place, "the vertex", word, 1, reader->vertex_count);
    return pool_format(reader->pool, "%" PRIu64, vertex);
}

static void read_edge(struct reader *reader, const char *first, char **cursor)
{
    struct place place = text_place(reader->text);
    if (reader->problem.line == 0)
        fail_at(reader->pool, place, "the problem line must come before the edges");
    const char *one = read_vertex(reader, first);
    const char *other = read_vertex(reader, next_word(cursor));
    graph_add_edge(reader->pool, &reader->graph, place, one, other);
    if (next_word(cursor) && !reader->has_weights) {
        reader->has_weights = true;
        text_warn(reader->text, place, "what follows the two ends of an edge is ignored");
    }
}

/* Several well-known collections count each edge from both of its ends. */
static void check_count(const struct reader *reader)
{
    size_t count = reader->graph.edge_count;
    if (count == reader->edge_count)
        return;
    const char *message =
        pool_format(reader->pool, "the problem line says %" PRIu64 " edges, but the file has %zu",
                    reader->edge_count, count);
    if (2 * count != reader->edge_count)
        fail_at(reader->pool, reader->problem, "%s", message);
    text_warn(reader->text, reader->problem, "%s", message);
}

struct graph dimacs_graph_read(struct pool *pool, struct text *text)
{
    struct reader reader = {.pool = pool, .text = text};
    for (char *cursor; (cursor = text_next_line(text));) {
        const char *letter = next_word(&cursor);
        bool started = reader.problem.line > 0;
        if (!letter || same_word(letter, "c") || (started && same_word(letter, "n")))
            continue;
        if (same_word(letter, "p"))
            read_problem(&reader, &cursor);
        else if (same_word(letter, "e"))
            read_edge(&reader, next_word(&cursor), &cursor);
        else if (!started)
            text_warn(text, text_place(text), "this line is taken for a title");
        else if (*letter >= '0' && *letter <= '9')
            read_edge(&reader, letter, &cursor);
        else
            fail_at(pool, text_place(text), "a line starts with c, n or e, not '%.40s'", letter);
    }
    check_count(&reader);
    return reader.graph;
}
