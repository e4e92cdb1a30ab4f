/* Which rows of a journal ran on the same network. */
#include "experiments/run/publish.h"

#include "base/io/files.h"
#include "experiments/fingerprint.h"
#include "experiments/names.h"
#include "experiments/run/row_draft.h"
#include "experiments/run/task.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* What a row calls its network: a file, or a family with a size and a seed. */
struct source {
    uint64_t name; /* a fingerprint */
    struct entry *entry;
};

struct recovery {
    struct entry *entry;
    const char *folder; /* of the plan */
    struct row row;
    int output;
};

/* Within a name, the entries that know their network come first. */
static int compare_sources(const void *first, const void *second)
{
    const struct source *a = first, *b = second;
    if (a->name != b->name)
        return a->name < b->name ? -1 : 1;
    if (!a->entry->network != !b->entry->network)
        return a->entry->network ? -1 : 1;
    return (a->entry > b->entry) - (a->entry < b->entry);
}

static uint64_t name_of(struct pool *pool, const struct row *row)
{
    const char *const *cells = row->cells;
    if (*cells[COLUMN_FILE])
        return text_fingerprint(cells[COLUMN_FILE]);
    return text_fingerprint(pool_format(pool, "%s,%s,%s", cells[COLUMN_FAMILY], cells[COLUMN_SIZE],
                                        cells[COLUMN_SEED]));
}

static void load_again(struct pool *pool, void *context)
{
    const struct recovery *recovery = context;
    struct entry *entry = recovery->entry;
    struct row_spec spec = row_source_of(pool, (struct place){0}, &recovery->row, recovery->folder);
    struct row_draft made = row_spec_draft(pool, &spec, entry->generated);
    if (*recovery->row.cells[COLUMN_ARCS] && entry->arcs != made.draft->arc_count)
        fail(pool, STATUS_BAD_INPUT, "it has changed");
    entry->network = row_draft_fingerprint(pool, made);
    entry->arcs = made.draft->arc_count;
}

static void load_in_child(struct pool *pool, struct child *child, void *context)
{
    const struct recovery *recovery = context;
    struct settings limits = settings_default();
    child_enter(child, STAGE_LOAD, &limits);
    load_again(pool, context);
    write_whole(
        pool, recovery->output, "a pipe",
        pool_format(pool, "%" PRIx64 " %" PRIx64, recovery->entry->network, recovery->entry->arcs));
}

/* Sets an entry's network and arcs, if they can be had. Whatever broke a row that is not ok may
 * strike again, so its network is loaded in a process of its own. */
static void recover(struct pool *pool, struct entry *entry, const char *folder)
{
    struct recovery recovery = {entry, folder, .row = entry_row(pool, entry)};
    if (row_has(&recovery.row, COLUMN_GENERATOR_CHECKSUM) && !entry->generated)
        return;
    if (status_verdict(recovery.row.cells[COLUMN_STATUS]) == VERDICT_PASS) {
        struct error error;
        if (attempt(pool, load_again, &recovery, &error) == STATUS_NO_MEMORY)
            fail(pool, STATUS_NO_MEMORY, "%s", error.message);
        return;
    }
    struct pipe *pipe = pipe_open(pool);
    recovery.output = pipe->write_end;
    child_wait(pool, child_start(pool, load_in_child, &recovery));
    close_descriptor(&pipe->write_end);
    char *answer = read_whole(pool, pipe->read_end, "a pipe").data;
    entry->network = strtoull(answer, &answer, 16);
    entry->arcs = strtoull(answer, NULL, 16);

    const char *file = name_unescape(pool, recovery.row.cells[COLUMN_FILE]);
    const char *path = path_in(pool, folder, file);
    if (!entry->network && *file && path_exists(path))
        entry->network = file_fingerprint(pool, path);
}

struct entry *entries_with_networks(struct pool *pool, const struct journal *journal,
                                    const struct warnings *warnings)
{
    size_t count = journal->entry_count, unknown = 0, unrepeated = 0;
    struct entry *entries = pool_copy(pool, journal->entries, count, sizeof *entries);
    struct pool *work = pool_child(pool), *scratch = pool_child(work);
    const char *folder = name_unescape(work, journal->identity.plan_folder);
    struct source *sources = NEW(work, struct source, count);
    for (size_t i = 0; i < count; i++) {
        struct row row = entry_row(scratch, &entries[i]);
        entries[i].arcs = strtoull(row.cells[COLUMN_ARCS], NULL, 10);
        sources[i] = (struct source){name_of(scratch, &row), &entries[i]};
        pool_clear(scratch);
    }
    qsort(sources, count, sizeof *sources, compare_sources);

    for (size_t i = 0; i < count; i++) {
        struct entry *entry = sources[i].entry;
        bool has_namesake = i > 0 && sources[i - 1].name == sources[i].name;
        unrepeated +=
            has_namesake && entry->network && entry->network != sources[i - 1].entry->network;
        if (!entry->network && has_namesake) {
            entry->network = sources[i - 1].entry->network;
            entry->arcs = sources[i - 1].entry->arcs;
        }
        if (!entry->network)
            recover(scratch, entry, folder);
        if (!entry->network) {
            entry->network = sources[i].name;
            struct row row = entry_row(scratch, entry);
            unknown += !row_has(&row, COLUMN_GENERATOR_CHECKSUM);
        }
        pool_clear(scratch);
    }
    if (unknown > 1)
        notify(work, warnings,
               "warning: %zu networks cannot be read again, so each counts "
               "as an instance even if some are equal; 'merge --plan' says "
               "where a plan's files are",
               unknown);
    if (unrepeated > 0)
        notify(work, warnings,
               "warning: one family, size and seed gave different networks, which count as "
               "different instances; rules are compared only where they had the same one");
    pool_destroy(work);
    return entries;
}
