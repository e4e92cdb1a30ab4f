/* The file that rows go to as they finish, from which a run resumes and shards are merged. Lines
 * are only appended, and each has a checksum, so a torn or damaged one costs only its own row. */
#ifndef POLYFLOW_EXPERIMENTS_RUN_JOURNAL_H
#define POLYFLOW_EXPERIMENTS_RUN_JOURNAL_H

#include "experiments/run/entry.h"

/* Which run a journal belongs to. The strings hold no tab or line end. */
struct identity {
    const char *plan_digest;
    const char *build;
    uint64_t shard, shard_count; /* 0 and 0 for a whole run */
    uint64_t row_count;          /* of the whole plan */
    const char *plan_name;
    const char *plan_folder; /* escaped */
};

struct journal {
    const char *path;
    struct identity identity;
    struct entry *entries; /* in the order of their rows */
    size_t entry_count, entry_capacity;
    const char **notes; /* lines of provenance */
    size_t note_count, note_capacity;
    bool is_finished;
};

/* NULL if there is no such file. Fails if it is no journal. */
struct journal *journal_read(struct pool *pool, const char *path);
/* Fails if some rows have costs and some do not. No run writes both, and no table can hold both. */
void journal_refuse_mixture(struct pool *pool, const struct journal *journal);
/* Replaces the file by a journal with no rows. */
void journal_create(struct pool *pool, const char *path, const struct identity *identity);

struct journal_writer;

struct journal_writer *journal_append_to(struct pool *pool, const char *path);
void journal_add_entry(struct pool *scratch, struct journal_writer *writer,
                       const struct entry *entry);
enum kept_kind { KEPT_GENERATED, KEPT_SHRUNK, KEPT_KIND_COUNT };

/* Keeps a network for the rows from `first` to `last`, which the journal has already. */
void journal_add_network(struct pool *scratch, struct journal_writer *writer, enum kept_kind kind,
                         uint64_t first, uint64_t last, const char *network);
/* `lines` may be several. */
void journal_add_notes(struct pool *scratch, struct journal_writer *writer, const char *lines);
/* Says that nothing is left to resume. */
void journal_finish(struct pool *scratch, struct journal_writer *writer);

#endif
