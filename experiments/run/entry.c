#include "experiments/run/entry.h"

#include "experiments/names.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

char *entry_text(struct pool *pool, const struct entry *entry)
{
    return pool_format(pool, "%" PRIu64 "\t%s\t%s\t%s\t%016" PRIx64 "\t%s", entry->index,
                       entry->row, entry->timings, message_on_one_line(pool, entry->detail),
                       entry->network, entry->wall_seconds ? entry->wall_seconds : "");
}

static size_t cell_count(const struct entry *entry)
{
    size_t cells = 1;
    for (const char *at = entry->row; *at; at++)
        cells += *at == ',';
    return cells;
}

bool entry_has_costs(const struct entry *entry)
{
    static const char cell[] = COST_CONTENDER_NAME ",";
    const char *at = entry->row;
    for (size_t commas = 0; *at && commas < COLUMN_RULE; at++)
        commas += *at == ',';
    return strncmp(at, cell, strlen(cell)) == 0;
}

bool entry_split(char *line, struct entry *entry)
{
    char *end;
    *entry = (struct entry){.index = strtoull(strsep(&line, "\t"), &end, 10)};
    entry->row = strsep(&line, "\t");
    entry->timings = strsep(&line, "\t");
    entry->detail = strsep(&line, "\t");
    const char *network = strsep(&line, "\t"); /* a journal of release 1.0 has none */
    entry->network = network ? strtoull(network, NULL, 16) : 0;
    entry->wall_seconds = line;
    if (!entry->detail || *end)
        return false;
    bool has_costs = entry_has_costs(entry);
    return cell_count(entry) == column_count(has_costs) ||
           (!has_costs && cell_count(entry) == FEWEST_COLUMNS);
}

void entry_pad(struct pool *pool, struct entry *entry)
{
    if (cell_count(entry) == column_count(entry_has_costs(entry)))
        return;
    struct row row = entry_row(pool, entry);
    for (size_t column = FEWEST_COLUMNS; column < FLOW_COLUMNS; column++)
        row.cells[column] = "";
    entry->row = row_text(pool, &row);
}

struct row entry_row(struct pool *pool, const struct entry *entry)
{
    struct row row;
    row_split(pool_copy(pool, entry->row, strlen(entry->row) + 1, 1), &row);
    return row;
}

const char *entry_complaint(struct pool *pool, const struct entry *entry)
{
    struct row row = entry_row(pool, entry);
    const char *const *cells = row.cells;
    return pool_format(pool, "row %" PRIu64 " (%s,%s,%s,%s%s%s): %s: %s", entry->index + 1,
                       cells[COLUMN_FAMILY], cells[COLUMN_SIZE], cells[COLUMN_SEED],
                       cells[COLUMN_RULE], *cells[COLUMN_FILE] ? " " : "", cells[COLUMN_FILE],
                       cells[COLUMN_STATUS], entry->detail);
}
