#include "experiments/run/journal.h"

#include "base/io/clock.h"
#include "base/io/files.h"
#include "base/io/output.h"
#include "experiments/names.h"

#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

/* After the first line, each is CHECKSUM, KIND and the fields of that kind, with tabs between. */
#define FORMAT_NAME "polyflow-journal "
#define FIRST_LINE FORMAT_NAME "1\n"

enum { SYNC_SECONDS = 10 };

static const char *const kept_kind_names[KEPT_KIND_COUNT] = {"generated", "shrunk"};

struct kept_network {
    enum kept_kind kind;
    uint64_t first, last;
    const char *text;
};

struct kept_networks {
    struct kept_network *items;
    size_t count, capacity;
};

struct journal_writer {
    const char *path;
    int descriptor;
    double synced_at;
};

static unsigned long checksum(const char *text)
{
    return crc32_z(0, (const unsigned char *)text, strlen(text));
}

static const char *sealed_line(struct pool *pool, const char *kind, const char *fields)
{
    const char *body = pool_format(pool, "%s\t%s", kind, fields);
    return pool_format(pool, "%08lx\t%s\n", checksum(body), body);
}

/* What follows the checksum, or NULL if that is wrong. */
static char *unsealed(char *line)
{
    char *end;
    unsigned long claimed = strtoul(line, &end, 16);
    return end == line + 8 && *end == '\t' && checksum(end + 1) == claimed ? end + 1 : NULL;
}

void journal_create(struct pool *pool, const char *path, const struct identity *identity)
{
    const char *fields =
        pool_format(pool, "%s\t%s\t%" PRIu64 "\t%" PRIu64 "\t%" PRIu64 "\t%s\t%s",
                    identity->plan_digest, identity->build, identity->shard, identity->shard_count,
                    identity->row_count, identity->plan_name, identity->plan_folder);
    const char *text = pool_format(pool, FIRST_LINE "%s", sealed_line(pool, "run", fields));
    file_save(pool, path, text, strlen(text));
}

static struct identity read_identity(struct pool *pool, const char *path, char *line)
{
    struct place place = {path, 2};
    char *fields[8];
    line = line ? unsealed(line) : NULL;
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        if (!(fields[i] = strsep(&line, "\t")) || strcmp(fields[0], "run") != 0)
            fail_at(pool, place, "the journal's header is damaged: run it again with --fresh");
    struct identity identity = {.plan_digest = fields[1], .build = fields[2]};
    identity.shard_count = parse_whole(pool, place, "the shards", fields[4], 0, PLAN_MOST_ROWS);
    identity.shard = parse_whole(pool, place, "the shard", fields[3], identity.shard_count > 0,
                                 identity.shard_count);
    identity.row_count = parse_whole(pool, place, "the rows", fields[5], 1, PLAN_MOST_ROWS);
    identity.plan_name = name_escape(pool, name_unescape(pool, fields[6]));
    identity.plan_folder = fields[7];
    return identity;
}

static void read_network(struct pool *pool, struct kept_networks *kept, enum kept_kind kind,
                         char *fields)
{
    struct kept_network network = {.kind = kind, .first = strtoull(fields, &fields, 10)};
    network.last = strtoull(fields, &fields, 10);
    network.text = name_unescape(pool, fields + (*fields == '\t'));
    RESERVE(pool, kept->items, kept->capacity, kept->count + 1);
    kept->items[kept->count++] = network;
}

static void read_line(struct pool *pool, struct journal *journal, struct kept_networks *kept,
                      char *line)
{
    char *fields = unsealed(line);
    const char *kind = strsep(&fields, "\t");
    struct entry entry;
    if (!kind || !fields)
        return;
    size_t kept_kind = find_choice(kind, kept_kind_names, KEPT_KIND_COUNT);
    if (kept_kind < KEPT_KIND_COUNT) {
        read_network(pool, kept, (enum kept_kind)kept_kind, fields);
    } else if (strcmp(kind, "row") == 0 && entry_split(fields, &entry) &&
               entry.index < journal->identity.row_count) {
        entry_pad(pool, &entry);
        RESERVE(pool, journal->entries, journal->entry_capacity, journal->entry_count + 1);
        journal->entries[journal->entry_count++] = entry;
    } else if (strcmp(kind, "note") == 0) {
        RESERVE(pool, journal->notes, journal->note_capacity, journal->note_count + 1);
        journal->notes[journal->note_count++] = fields;
    }
    journal->is_finished = strcmp(kind, "finished") == 0;
}

/* Cuts off the next line. The last one counts only if it has its end. */
static char *next_line(struct bytes *rest)
{
    char *line = rest->data;
    char *end = memchr(line, '\n', rest->size);
    if (!end)
        return NULL;
    *end = '\0';
    *rest = (struct bytes){end + 1, rest->size - (size_t)(end + 1 - line)};
    return line;
}

static int compare_entries(const void *first, const void *second)
{
    const struct entry *a = first, *b = second;
    return (a->index > b->index) - (a->index < b->index);
}

void journal_refuse_mixture(struct pool *pool, const struct journal *journal)
{
    for (size_t i = 1; i < journal->entry_count; i++)
        if (entry_has_costs(&journal->entries[i]) != entry_has_costs(journal->entries))
            fail_at(pool, (struct place){journal->path, 0},
                    "it has rows with costs and rows without: run it again with --fresh");
}

static void sort_entries(struct pool *pool, struct journal *journal)
{
    if (journal->entry_count > 0)
        qsort(journal->entries, journal->entry_count, sizeof(struct entry), compare_entries);
    for (size_t i = 1; i < journal->entry_count; i++)
        if (journal->entries[i].index == journal->entries[i - 1].index)
            fail_at(pool, (struct place){journal->path, 0},
                    "row %" PRIu64 " is in the journal twice: run it again with --fresh",
                    journal->entries[i].index + 1);
}

/* The entries are sorted. */
static void attach_network(struct journal *journal, const struct kept_network *network)
{
    struct entry *entry = journal->entry_count == 0
                              ? NULL
                              : bsearch(&(struct entry){.index = network->first}, journal->entries,
                                        journal->entry_count, sizeof *entry, compare_entries);
    for (;
         entry && entry < journal->entries + journal->entry_count && entry->index <= network->last;
         entry++)
        *(network->kind == KEPT_SHRUNK ? &entry->shrunk : &entry->generated) = network->text;
}

struct journal *journal_read(struct pool *pool, const char *path)
{
    struct bytes rest = file_contents(pool, path);
    if (!rest.data)
        return NULL;
    if (strncmp(rest.data, FIRST_LINE, strlen(FIRST_LINE)) != 0)
        fail_at(pool, (struct place){path, 1}, "this is %s",
                strncmp(rest.data, FORMAT_NAME, strlen(FORMAT_NAME)) == 0
                    ? "a journal of another version, or one whose line ends were changed"
                    : "not a shard or journal of polyflow");
    next_line(&rest);
    struct journal *journal = NEW(pool, struct journal, 1);
    journal->path = path;
    journal->identity = read_identity(pool, path, next_line(&rest));
    struct kept_networks kept = {0};
    for (char *line; (line = next_line(&rest));)
        read_line(pool, journal, &kept, line);
    sort_entries(pool, journal);
    for (size_t i = 0; i < kept.count; i++)
        attach_network(journal, &kept.items[i]);
    return journal;
}

/* Drops a last line that has no end, so that the next is not joined to it. */
static void drop_torn_line(struct pool *pool, const struct journal_writer *writer)
{
    off_t end = lseek(writer->descriptor, 0, SEEK_END), size = end;
    for (char last = 0; end > 0; end--) {
        if (pread(writer->descriptor, &last, 1, end - 1) != 1)
            fail_to_write(pool, writer->path);
        if (last == '\n')
            break;
    }
    if (end < size && ftruncate(writer->descriptor, end) != 0)
        fail_to_write(pool, writer->path);
}

struct journal_writer *journal_append_to(struct pool *pool, const char *path)
{
    struct journal_writer *writer = NEW(pool, struct journal_writer, 1);
    *writer = (struct journal_writer){.path = path, .synced_at = wall_seconds()};
    writer->descriptor = open_descriptor(pool, path, O_RDWR | O_APPEND);
    if (writer->descriptor < 0)
        fail_to_write(pool, path);
    drop_torn_line(pool, writer);
    return writer;
}

static void append(struct pool *scratch, struct journal_writer *writer, const char *kind,
                   const char *fields)
{
    write_whole(scratch, writer->descriptor, writer->path, sealed_line(scratch, kind, fields));
}

static void sync_to_disk(struct pool *scratch, struct journal_writer *writer)
{
    if (fdatasync(writer->descriptor) != 0)
        fail_to_write(scratch, writer->path);
    writer->synced_at = wall_seconds();
}

void journal_add_entry(struct pool *scratch, struct journal_writer *writer,
                       const struct entry *entry)
{
    append(scratch, writer, "row", entry_text(scratch, entry));
    if (wall_seconds() - writer->synced_at > SYNC_SECONDS)
        sync_to_disk(scratch, writer);
}

void journal_add_network(struct pool *scratch, struct journal_writer *writer, enum kept_kind kind,
                         uint64_t first, uint64_t last, const char *network)
{
    append(scratch, writer, kept_kind_names[kind],
           pool_format(scratch, "%" PRIu64 "\t%" PRIu64 "\t%s", first, last,
                       name_escape(scratch, network)));
}

void journal_add_notes(struct pool *scratch, struct journal_writer *writer, const char *lines)
{
    char *rest = pool_format(scratch, "%s", lines);
    for (const char *line; (line = strsep(&rest, "\n"));)
        append(scratch, writer, "note", line);
}

void journal_finish(struct pool *scratch, struct journal_writer *writer)
{
    append(scratch, writer, "finished", "");
    sync_to_disk(scratch, writer);
}
