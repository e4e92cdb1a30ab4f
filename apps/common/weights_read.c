/* Weights from a CSV table. */
#include "apps/common/weights.h"

#include "apps/common/name.h"
#include "base/io/csv.h"
#include "base/sort.h"

#include <inttypes.h>
#include <string.h>

/* The first two are required. The key is whichever of the later ones says what a row is about. */
enum column {
    COLUMN_KEY,
    COLUMN_WEIGHT,
    COLUMN_ELEMENT,
    COLUMN_NAME,
    COLUMN_SOURCE,
    COLUMN_TARGET,
    COLUMN_COUNT
};
static const char *const column_names[COLUMN_COUNT] = {
    "element|name|source|from", "weight", "element", "name", "source|from", "target|to"};

struct table {
    struct pool *scratch; /* cleared at each row */
    struct csv *csv;
    const struct ground_set *ground;
    const char **names;      /* per element: its name, or else its number */
    const uint32_t *by_name; /* the elements, sorted by that */
    /* A name that several elements share is clear only if row k is about element k throughout. */
    uint32_t rows;
    bool is_in_order;
    const char *shared_name; /* the first that a row used, or NULL */
    struct place shared_place;
};

static int compare_names(struct pool *scratch, const void *items, uint32_t a, uint32_t b)
{
    (void)scratch;
    const char *const *names = items;
    return strcmp(names[a], names[b]);
}

static bool has_name_at(const struct table *table, uint32_t position, const char *name)
{
    return position < table->ground->size &&
           strcmp(table->names[table->by_name[position]], name) == 0;
}

/* Where in by_name the elements of that name start, or would. */
static uint32_t position_of(const struct table *table, const char *name)
{
    uint32_t low = 0, high = table->ground->size;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (strcmp(table->names[table->by_name[middle]], name) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static _Noreturn void refuse_shared_name(const struct table *table)
{
    fail_at(table->scratch, table->shared_place,
            "several elements are called '%.40s'; give their numbers in a column 'element', or "
            "keep all rows in the order of the elements",
            table->shared_name);
}

static uint32_t element_called(struct table *table, const char *name)
{
    uint32_t position = position_of(table, name);
    if (!has_name_at(table, position, name))
        fail_at(table->scratch, csv_place(table->csv), "no element is called '%.40s'", name);
    uint32_t element = table->by_name[position];
    if (!has_name_at(table, position + 1, name))
        return element;
    if (!table->shared_name) {
        table->shared_name = table->names[element];
        table->shared_place = csv_place(table->csv);
    }
    if (table->rows >= table->ground->size || strcmp(table->names[table->rows], name) != 0)
        refuse_shared_name(table);
    return table->rows;
}

static const char *name_in(const struct table *table, enum column column, const char *what)
{
    return name_parse(table->scratch, csv_place(table->csv), what, csv_field(table->csv, column));
}

static bool is_element_number(const struct table *table, const char *word)
{
    uint64_t number;
    const char *end = scan_digits(word, &number);
    return end && *end == '\0' && number >= 1 && number <= table->ground->size;
}

/* The column `element` holds numbers if the row has a name beside it. Alone, it may hold either. */
static uint32_t element_in_its_column(struct table *table)
{
    struct place place = csv_place(table->csv);
    bool has_name = *csv_field(table->csv, COLUMN_NAME) != '\0';
    const char *name = has_name ? name_in(table, COLUMN_NAME, "the name")
                                : name_in(table, COLUMN_ELEMENT, "the element");
    uint32_t position = position_of(table, name);
    bool is_known = has_name_at(table, position, name);
    bool is_number =
        is_known ? is_element_number(table, name) : name[strspn(name, "0123456789.,")] == '\0';
    if (!has_name && !is_number)
        return element_called(table, name);
    uint32_t element = (uint32_t)csv_whole(table->csv, COLUMN_ELEMENT, 1, table->ground->size) - 1;
    if (strcmp(name, table->names[element]) == 0)
        return element;
    if (has_name && element_given_name(table->ground, element))
        fail_at(table->scratch, place, "element %" PRIu32 " is called '%.40s', not '%.40s'",
                element + 1, table->names[element], name);
    if (!has_name && is_known && !csv_has_column(table->csv, COLUMN_NAME))
        fail_at(table->scratch, place,
                "%.40s is the number of one element and the name of another; head the column "
                "'name' if it holds names, or else add such a column",
                name);
    return element;
}

static uint32_t element_of_row(struct table *table)
{
    if (csv_has_column(table->csv, COLUMN_ELEMENT))
        return element_in_its_column(table);
    if (csv_has_column(table->csv, COLUMN_NAME))
        return element_called(table, name_in(table, COLUMN_NAME, "the name"));
    const char *source = name_in(table, COLUMN_SOURCE, "the source");
    return element_called(
        table, edge_name(table->scratch, source, name_in(table, COLUMN_TARGET, "the target")));
}

const struct ratio *weights_read(struct pool *pool, struct text *text,
                                 const struct ground_set *ground)
{
    struct pool *work = pool_child(pool);
    struct table table = {.scratch = pool_child(work),
                          .csv = csv_open(work, text, column_names, COLUMN_COUNT, COLUMN_ELEMENT),
                          .ground = ground,
                          .names = NEW(work, const char *, ground->size),
                          .is_in_order = true};
    if (!csv_has_column(table.csv, COLUMN_ELEMENT) && !csv_has_column(table.csv, COLUMN_NAME) &&
        !csv_has_column(table.csv, COLUMN_TARGET))
        fail_at(pool, csv_place(table.csv),
                "the header has a column for the source, but none for the target");
    for (uint32_t element = 0; element < ground->size; element++)
        table.names[element] = element_name(work, ground, element);
    table.by_name = sort_items(work, table.names, ground->size, compare_names);
    struct weight_list *list = weight_list_create(pool, ground->size);
    for (; csv_next_row(table.csv); table.rows++) {
        uint32_t element = element_of_row(&table);
        table.is_in_order = table.is_in_order && element == table.rows;
        if (table.shared_name && !table.is_in_order)
            refuse_shared_name(&table);
        weight_list_set(list, csv_place(table.csv), element,
                        csv_number(pool, table.csv, COLUMN_WEIGHT));
        pool_clear(table.scratch);
    }
    pool_destroy(work);
    return weight_list_finish(list, text_place(text).file, ground);
}
