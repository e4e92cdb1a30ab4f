/* `p polymatroid` files: the functions of network files, without the network. */
#include "apps/common/ground_set_read.h"

#include "apps/common/limits.h"
#include "apps/common/name.h"
#include "apps/common/weights.h"
#include "model/formats/function_read.h"
#include "model/formats/stray_line.h"

#include <inttypes.h>
#include <string.h>

enum { FORMAT_VERSION = 1 };

struct reader {
    struct pool *pool;
    struct text *text;
    struct ground_set *ground;
    uint32_t size;
    const char **names;  /* NULL before the problem line */
    struct draft *draft; /* the polymatroid being read, if any */
    struct place start;  /* of that polymatroid */
    bool has_names;
    struct weight_list *weights; /* NULL before the first w line */
};

static void read_problem(struct reader *reader, char **cursor)
{
    struct place place = text_place(reader->text);
    if (reader->names)
        fail_at(reader->pool, place,
                "a second problem line; an m line starts the next polymatroid");
    next_word(cursor);
    reader->size = (uint32_t)parse_whole(reader->pool, place, "the number of elements",
                                         next_word(cursor), 0, LIMIT_ELEMENTS);
    const char *version = next_word(cursor);
    if (version &&
        parse_whole(reader->pool, place, "the version", version, 1, UINT32_MAX) > FORMAT_VERSION)
        fail_at(reader->pool, place, "the file has version %.40s; this release reads version %d",
                version, FORMAT_VERSION);
    expect_line_end(reader->pool, place, cursor);
    reader->names = NEW(reader->pool, const char *, reader->size);
}

static void read_name(struct reader *reader, char **cursor)
{
    struct place place = text_place(reader->text);
    uint64_t element =
        parse_whole(reader->pool, place, "the element", next_word(cursor), 1, reader->size);
    if (reader->names[element - 1])
        fail_at(reader->pool, place, "element %" PRIu64 " has a name already", element);
    (*cursor)[strcspn(*cursor, "#")] = '\0';
    reader->names[element - 1] = name_parse(reader->pool, place, "the name", *cursor);
    reader->has_names = true;
}

static void read_weight(struct reader *reader, char **cursor)
{
    struct place place = text_place(reader->text);
    uint64_t element =
        parse_whole(reader->pool, place, "the element", next_word(cursor), 1, reader->size);
    struct ratio weight = ratio_parse(reader->pool, place, "the weight", next_word(cursor));
    expect_line_end(reader->pool, place, cursor);
    if (!reader->weights && reader->ground->weights)
        fail_at(reader->pool, place, "the file before this one has given the weights already");
    if (!reader->weights)
        reader->weights = weight_list_create(reader->pool, reader->size);
    weight_list_set(reader->weights, place, (uint32_t)element - 1, weight);
}

static void finish_polymatroid(struct reader *reader)
{
    if (!reader->draft)
        return;
    ground_set_add(reader->pool, reader->ground, reader->draft);
    const struct network *network = reader->ground->polymatroids[reader->ground->count - 1].network;
    for (uint32_t element = 0; element < network->arc_count; element++)
        if (network->arcs[element].at[SIDE_IN].function == NONE) {
            text_warn(reader->text, reader->start,
                      "no function of this polymatroid names element %" PRIu32
                      ", so it sets no limit on it",
                      element + 1);
            break;
        }
}

static void start_polymatroid(struct reader *reader)
{
    finish_polymatroid(reader);
    reader->start = text_place(reader->text);
    reader->draft = polymatroid_draft(reader->pool, reader->start.file, reader->size);
}

static void read_line(struct reader *reader, const char *word, char **cursor)
{
    struct place place = text_place(reader->text);
    char letter = line_letter(word);
    if (!reader->draft && strchr("feg", letter))
        start_polymatroid(reader);
    if (letter == 'n')
        read_name(reader, cursor);
    else if (letter == 'w')
        read_weight(reader, cursor);
    else if (letter == 'm')
        start_polymatroid(reader);
    else if (letter == 'f')
        function_read_header(reader->draft, place, POLYMATROID_SINK, SIDE_IN, cursor);
    else if (letter == 'e' || letter == 'g')
        function_read_line(reader->draft, place, letter, cursor);
    else
        fail_at(reader->pool, place, "a line starts with c, n, w, m, f, e or g, not '%.40s'", word);
}

static void read_lines(struct pool *pool, void *context)
{
    struct reader *reader = context;
    for (char *cursor; (cursor = text_next_line(reader->text));) {
        const char *word = next_word(&cursor);
        if (line_letter(word) == 'c')
            continue;
        if (line_letter(word) == 'p')
            read_problem(reader, &cursor);
        else if (reader->names)
            read_line(reader, word, &cursor);
        else if (strchr("nwmfeg", line_letter(word)))
            fail_at(pool, text_place(reader->text), "the problem line must come before this one");
        else
            skip_title(pool, reader->text, word, cursor);
    }
    if (!reader->draft)
        fail_at(pool, (struct place){text_place(reader->text).file, 0},
                "no polymatroid: an f line opens a function");
    finish_polymatroid(reader);
}

/* The functions' messages speak of a network and its arcs. */
static const char *const rewordings[][2] = {
    {" arc", " element"},
    {" the network has", " the ground set has"},
    {" governed twice,", " twice in one polymatroid (an m line starts the next),"},
};

static const char *reworded(struct pool *pool, const char *message)
{
    for (size_t i = 0; i < COUNT_OF(rewordings); i++) {
        const char *done = "";
        for (const char *at; (at = strstr(message, rewordings[i][0]));
             message = at + strlen(rewordings[i][0]))
            done =
                pool_format(pool, "%s%.*s%s", done, (int)(at - message), message, rewordings[i][1]);
        message = pool_format(pool, "%s%s", done, message);
    }
    return message;
}

void polymatroid_file_read(struct pool *pool, struct ground_set *ground, struct text *text)
{
    struct reader reader = {.pool = pool, .text = text, .ground = ground};
    struct error error;
    if (attempt(pool, read_lines, &reader, &error) != STATUS_OK) {
        const char *file = text_place(text).file;
        size_t kept = strncmp(error.message, file, strlen(file)) == 0 ? strlen(file) : 0;
        fail(pool, error.status, "%.*s%s", (int)kept, file, reworded(pool, error.message + kept));
    }
    if (reader.has_names && !ground->names)
        ground->names = reader.names;
    if (reader.weights)
        ground->weights = weight_list_finish(reader.weights, text_place(text).file, ground);
}
