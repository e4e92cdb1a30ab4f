#include "model/apps/edge_row.h"

#include <string.h>

static const char separators[] = ";\t, ";

static const char *const headings[][2] = {
    {"source", "target"}, {"from", "to"},     {"tail", "head"},       {"src", "dst"},
    {"start", "end"},     {"node1", "node2"}, {"vertex1", "vertex2"}, {"source", "destination"},
};

bool edge_field_is_number(const char *field)
{
    const char *digits = field + strspn(field, "+-.");
    return *digits >= '0' && *digits <= '9' && field[strspn(field, "0123456789+-.,/eE")] == '\0';
}

static bool is_link(const char *field)
{
    return same_word(field, "--") || same_word(field, "->") || same_word(field, "-");
}

/* Drops the fields that are only punctuation, and all from a comment or a brace on. */
static void tidy(struct csv_record *record, const struct edge_layout *layout)
{
    size_t kept = 0;
    for (size_t i = 0; i < record->count; i++) {
        const char *field = csv_record_field(record, i);
        if (layout->header_width == 0 && kept >= 2 && (*field == '#' || *field == '{'))
            break;
        if (layout->separator != ' ' || (*field != '\0' && !(kept == 1 && is_link(field))))
            record->starts[kept++] = record->starts[i];
    }
    record->count = kept;
}

size_t edge_row_cut(struct csv_record *record, const char *line, const struct edge_layout *layout)
{
    char *spaced = NULL;
    if (layout->separator == ' ' && strchr(line, '\t')) {
        size_t size = strlen(line) + 1;
        spaced = memcpy(pool_resize(record->pool, NULL, size, 1), line, size);
        for (char *tab = spaced; (tab = strchr(tab, '\t'));)
            *tab = ' ';
    }
    bool is_record = csv_record_try(record, spaced ? spaced : line, layout->separator);
    pool_resize(record->pool, spaced, 0, 1);
    if (!is_record)
        return 0;
    tidy(record, layout);
    return csv_record_width(record);
}

static size_t find_heading(const struct csv_record *record, const char *heading)
{
    size_t field = 0;
    while (field < record->count && !same_word(csv_record_field(record, field), heading))
        field++;
    return field;
}

bool edge_layout_from_header(struct csv_record *record, const char *line,
                             struct edge_layout *layout)
{
    for (const char *separator = separators; *separator != '\0'; separator++) {
        struct edge_layout tried = {.separator = *separator};
        tried.header_width = edge_row_cut(record, line, &tried);
        for (size_t i = 0; tried.header_width > 0 && i < COUNT_OF(headings); i++) {
            size_t one = tried.columns[0] = find_heading(record, headings[i][0]);
            size_t other = tried.columns[1] = find_heading(record, headings[i][1]);
            /* Among blanks, "roads from Rome to Milan" is a title. */
            bool is_sentence = *separator == ' ' && one + other != 1;
            if (one < record->count && other < record->count && !is_sentence) {
                *layout = tried;
                return true;
            }
        }
    }
    return false;
}

bool edge_row_is_plain(const struct csv_record *record)
{
    size_t width = csv_record_width(record);
    for (size_t i = 0; i < width; i++) {
        const char *field = csv_record_field(record, i);
        if (i < 2 ? *field == '\0' : !edge_field_is_number(field))
            return false;
    }
    return width >= 2;
}

struct edge_layout edge_layout_from_edge(struct csv_record *record, const char *line)
{
    /* Blanks come first, unless they would leave another separator in a name: "1 2 0,5" has a
     * decimal comma, while "Hall,Room 2" has a blank in a name. */
    struct edge_layout blanks = {' ', {0, 1}, 0};
    if (edge_row_cut(record, line, &blanks) > 0 && edge_row_is_plain(record) &&
        !strpbrk(csv_record_field(record, 0), ",;") &&
        !strpbrk(csv_record_field(record, 1), ",;") &&
        (!strchr(line, '\t') || edge_field_is_number(csv_record_field(record, 0)) ||
         csv_record_width(record) == 2))
        return blanks;
    for (const char *separator = separators; *separator != ' '; separator++) {
        struct edge_layout tried = {*separator, {0, 1}, 0};
        if (edge_row_cut(record, line, &tried) > 0 && edge_row_is_plain(record))
            return tried;
    }
    return blanks;
}
