/* Plain edge lists: two vertex names a line. Nothing in such a file says what a line is, so the
 * reader looks at all lines before it takes any for a title, a header or an edge. */
#include "model/apps/graph.h"

#include "model/apps/edge_doubts.h"
#include "model/apps/edge_row.h"
#include "model/apps/limits.h"
#include "model/apps/name.h"

#include <ctype.h>
#include <string.h>

enum { MOST_LINES_ABOVE_A_HEADER = 10 };

struct row {
    const char *line;
    struct place place;
};

struct reader {
    struct pool *pool;
    struct text *text;
    struct row *rows;
    size_t row_count, capacity;
    struct csv_record record;
    struct edge_layout layout;
    bool names_vertices; /* by words, and not by numbers alone */
};

static void read_rows(struct reader *reader, struct pool *scratch)
{
    for (const char *line; (line = text_next_line(reader->text));) {
        const char *start = line + strspn(line, " \t,;");
        if (*start == '\0' || *start == '#' || *start == '%')
            continue;
        struct place place = text_place(reader->text);
        if (reader->row_count > LIMIT_ELEMENTS + MOST_LINES_ABOVE_A_HEADER)
            fail_at(scratch, place, "the graph is past the limit of %d edges", LIMIT_ELEMENTS);
        RESERVE(scratch, reader->rows, reader->capacity, reader->row_count + 1);
        reader->rows[reader->row_count++] =
            (struct row){pool_copy(scratch, line, strlen(line) + 1, 1), place};
    }
}

static const char *field_at(const struct reader *reader, size_t field)
{
    return field < reader->record.count ? csv_record_field(&reader->record, field) : "";
}

static size_t cut_row(struct reader *reader, size_t row)
{
    return edge_row_cut(&reader->record, reader->rows[row].line, &reader->layout);
}

/* How many of the record's first two fields are numbers. */
static int numbered_ends(const struct reader *reader)
{
    return edge_field_is_number(field_at(reader, 0)) + edge_field_is_number(field_at(reader, 1));
}

/* "c" starts a comment, but where vertices have names, "c d" is an edge. */
static bool is_comment(struct reader *reader, size_t row)
{
    const char *line = reader->rows[row].line;
    if ((line[0] != 'c' && line[0] != 'C') || (line[1] != '\0' && !isblank((unsigned char)line[1])))
        return false;
    bool is_plain = cut_row(reader, row) > 0 && edge_row_is_plain(&reader->record);
    return !is_plain || (!reader->names_vertices && numbered_ends(reader) == 0);
}

/* The row after the header, or 0 if there is none. */
static size_t find_header(struct reader *reader)
{
    for (size_t row = 0; row < reader->row_count && row <= MOST_LINES_ABOVE_A_HEADER; row++)
        if (edge_layout_from_header(&reader->record, reader->rows[row].line, &reader->layout))
            return row + 1;
    return 0;
}

static void guess_layout(struct reader *reader)
{
    for (size_t row = reader->row_count; row-- > 0;) {
        reader->layout = edge_layout_from_edge(&reader->record, reader->rows[row].line);
        if (!is_comment(reader, row) && cut_row(reader, row) > 0 &&
            edge_row_is_plain(&reader->record))
            return;
    }
}

static bool vertices_are_numbers(struct reader *reader, size_t first)
{
    for (size_t row = first; row < reader->row_count; row++)
        if (!is_comment(reader, row) && (cut_row(reader, row) == 0 || numbered_ends(reader) < 2))
            return false;
    return first < reader->row_count;
}

/* The first edge of a list without a header. Above it stand lines of words that cannot be edges,
 * or that would be the only edges between vertices with names. */
static size_t skip_titles(struct reader *reader)
{
    size_t first_plain = reader->row_count, row = 0;
    for (; row < reader->row_count; row++) {
        bool is_plain = cut_row(reader, row) > 0 && edge_row_is_plain(&reader->record);
        if (is_plain && first_plain > row)
            first_plain = row;
        int given_ends = (*field_at(reader, 0) != '\0') + (*field_at(reader, 1) != '\0');
        if (numbered_ends(reader) > 0 && (is_plain || numbered_ends(reader) == given_ends))
            break;
    }
    reader->names_vertices = !vertices_are_numbers(reader, row);
    return reader->names_vertices && first_plain < row ? first_plain : row;
}

static void add_edge(struct reader *reader, struct graph *graph, size_t row, size_t *first_width)
{
    struct pool *pool = reader->pool;
    struct place place = reader->rows[row].place;
    size_t width = cut_row(reader, row);
    const char *one = field_at(reader, reader->layout.columns[0]);
    const char *other = field_at(reader, reader->layout.columns[1]);
    if (width == 0)
        fail_at(pool, place, "a quote is out of place");
    if (*one == '\0' || *other == '\0')
        fail_at(pool, place, "an edge needs two vertices, with the same separator on every line");
    if (reader->layout.header_width > 0 && width > reader->layout.header_width)
        fail_at(pool, place, "the row has %zu fields but the header has %zu", width,
                reader->layout.header_width);
    if (reader->layout.header_width == 0) {
        if (!edge_row_is_plain(&reader->record))
            fail_at(pool, place,
                    "only numbers may follow the two vertices; quote a name that has blanks, or "
                    "name the columns with a header such as source,target,label");
        if (graph->edge_count == 0)
            *first_width = width;
        if (width != *first_width)
            fail_at(pool, place, "this line has %zu fields, but the first edge has %zu", width,
                    *first_width);
    }
    graph_add_edge(pool, graph, place, name_parse(pool, place, "the vertex", one),
                   name_parse(pool, place, "the vertex", other));
}

struct graph edge_list_read(struct pool *pool, struct text *text)
{
    struct pool *scratch = pool_child(pool);
    struct reader reader = {.pool = pool, .text = text, .record.pool = scratch};
    read_rows(&reader, scratch);
    size_t first = find_header(&reader);
    bool has_header = first > 0;
    if (!has_header) {
        guess_layout(&reader);
        first = skip_titles(&reader);
    }
    struct graph graph = {0};
    size_t width = 0;
    for (size_t row = first; row < reader.row_count; row++)
        if (has_header || !is_comment(&reader, row))
            add_edge(&reader, &graph, row, &width);
    if (graph.edge_count == 0)
        fail_at(pool, (struct place){text_place(text).file, 0},
                "no problem line such as 'p edge' or 'p polymatroid', and no edge such as '1 2'");
    for (size_t row = 0; row + has_header < first; row++)
        if (!is_comment(&reader, row))
            text_warn(text, reader.rows[row].place, "this line is taken for a title");
    if (!has_header)
        question_first_edge(pool, text, &graph, width);
    question_spellings(pool, text, &graph);
    pool_destroy(scratch);
    return graph;
}
