#include "experiments/run/publish.h"

#include "base/io/files.h"
#include "base/io/output.h"
#include "experiments/names.h"
#include "experiments/report/figures.h"
#include "experiments/report/tables.h"
#include "experiments/run/failures.h"
#include "experiments/run/folder.h"

#include <inttypes.h>

static void write_rows(struct pool *pool, FILE *stream, const struct journal *journal)
{
    fprintf(stream, "%s\n", header_text(pool, entry_has_costs(journal->entries)));
    for (size_t i = 0; i < journal->entry_count; i++)
        fprintf(stream, "%s\n", journal->entries[i].row);
}

static void write_timings(struct pool *pool, FILE *stream, const struct journal *journal)
{
    fputs("family,size,seed,rule,file," TIMING_COLUMNS ",status,network,solver_wall_seconds\n",
          stream);
    for (size_t i = 0; i < journal->entry_count; i++) {
        pool_clear(pool);
        struct row row = entry_row(pool, &journal->entries[i]);
        const char *wall_seconds = journal->entries[i].wall_seconds;
        fprintf(stream, "%s,%s,%s,%s,%s,%s,%s,%016" PRIx64 ",%s\n", row.cells[COLUMN_FAMILY],
                row.cells[COLUMN_SIZE], row.cells[COLUMN_SEED], row.cells[COLUMN_RULE],
                row.cells[COLUMN_FILE], journal->entries[i].timings, row.cells[COLUMN_STATUS],
                journal->entries[i].network, wall_seconds ? wall_seconds : "");
    }
}

static void write_provenance(struct pool *pool, FILE *stream, const struct journal *journal)
{
    (void)pool;
    for (size_t i = 0; i < journal->note_count; i++)
        fprintf(stream, "%s\n", journal->notes[i]);
}

static const struct {
    const char *name;
    void (*write)(struct pool *scratch, FILE *, const struct journal *);
} journal_files[] = {
    {"augmentations.csv", write_rows},
    {"timings.csv", write_timings},
    {"provenance.txt", write_provenance},
};

static const struct {
    const char *name;
    void (*write)(struct pool *scratch, FILE *, const struct summary *);
} summary_files[] = {
    {"summary.csv", write_summary_csv}, {"rules.csv", write_rules_csv},
    {"table.tex", write_latex_table},   {"rules.tex", write_latex_rules},
    {"macros.tex", write_latex_macros},
};

static void write_files(struct pool *pool, const char *staging, const struct journal *journal,
                        const struct summary *summary)
{
    struct pool *scratch = pool_child(pool);
    for (size_t i = 0; i < COUNT_OF(journal_files); i++) {
        struct output *output = output_open(pool, path_in(pool, staging, journal_files[i].name));
        journal_files[i].write(scratch, output_stream(output), journal);
        output_commit(output);
    }
    for (size_t i = 0; i < COUNT_OF(summary_files); i++) {
        struct output *output = output_open(pool, path_in(pool, staging, summary_files[i].name));
        summary_files[i].write(scratch, output_stream(output), summary);
        output_commit(output);
    }
    pool_destroy(scratch);
}

static const struct summary *summary_of(struct pool *pool, const struct journal *journal)
{
    struct measure *measures = NEW(pool, struct measure, journal->entry_count);
    struct pool *scratch = pool_child(pool);
    for (size_t i = 0; i < journal->entry_count; i++) {
        struct row row = entry_row(scratch, &journal->entries[i]);
        measures[i] = measure_of_row(pool, (struct place){journal->path, 0}, &row,
                                     journal->entries[i].network);
        if (measures[i].verdict != VERDICT_PASS)
            measures[i].arcs = journal->entries[i].arcs;
        pool_clear(scratch);
    }
    pool_destroy(scratch);
    return summarise(pool, journal->identity.plan_name, measures, journal->entry_count);
}

const struct summary *publish(struct pool *pool, const char *folder, const struct journal *journal,
                              const struct warnings *warnings)
{
    INVARIANT(pool, journal->entry_count == journal->identity.row_count);
    journal_refuse_mixture(pool, journal);
    const char *staging = staging_begin(pool, folder);
    failures_save(pool, path_in(pool, staging, FAILURES_FOLDER), journal->entries,
                  journal->entry_count, name_unescape(pool, journal->identity.plan_folder),
                  warnings);
    struct journal identified = *journal;
    identified.entries = entries_with_networks(pool, journal, warnings);
    const struct summary *summary = summary_of(pool, &identified);
    write_files(pool, staging, &identified, summary);
    struct drawn_figures figures = figures_draw(pool, summary, folder, staging, warnings);

    struct output *readme = output_open(pool, path_in(pool, staging, "README.md"));
    write_readme(pool, output_stream(readme), summary, figures);
    output_commit(readme);
    staging_commit(pool, folder);
    return summary;
}
