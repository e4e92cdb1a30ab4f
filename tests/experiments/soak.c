/* usage: soak COUNT FOLDER
 * Runs at least COUNT small instances of all families under every rule: the engine against the LP
 * and the verifiers, and the literal search against the phased one. Only rows that are not ok are
 * kept, with their networks in FOLDER. */
#include "cli/progress.h"
#include "experiments/files.h"
#include "experiments/run/failures.h"
#include "experiments/run/workers.h"
#include "gen/gen.h"
#include "model/output.h"

#include <inttypes.h>
#include <string.h>

#define SEEDED_SIZES "8 12 16 24"
#define UNSEEDED_SIZES "8 16 24 32 48"

enum { SEEDED_SIZE_COUNT = 4, INSTANCES_PER_PROCESS = 500, MOST_KEPT = 100, SAMPLE_ARCS = 40 };

struct soak {
    struct pool *pool;
    char **words;
    const struct plan *plan;
    uint64_t rows, rows_not_ok;
    enum verdict verdict;
    struct entry kept[MOST_KEPT];
    size_t kept_count;
};

static const char *sample_of(struct pool *pool, const char *family, uint64_t seed)
{
    struct draft *draft = gen_network(pool, family, SAMPLE_ARCS, seed);
    struct memory_stream *stream = memory_stream_open(pool);
    draft->comment = NULL;
    draft_write(pool, memory_stream_file(stream), draft);
    return memory_stream_text(stream);
}

/* A family that ignores its seed runs once for each size: repeats would only pad the count. */
static const struct plan *soak_plan(struct pool *pool, uint64_t count)
{
    const char *families[2] = {"", ""};
    uint64_t per_seed = 0;
    for (size_t i = 0; i < family_count(); i++) {
        const char *name = family_name(i), *sample = sample_of(pool, name, 1);
        bool is_seeded = strcmp(sample, sample_of(pool, name, 2)) != 0;
        families[is_seeded] = pool_format(pool, "%s %s", families[is_seeded], name);
        per_seed += is_seeded ? SEEDED_SIZE_COUNT : 0;
    }
    INVARIANT(pool, per_seed > 0);
    const char *text = pool_format(
        pool,
        "plan 1\nrules all\nengine both\ntime-limit 60\nsizes " UNSEEDED_SIZES "\nfamily%s\n"
        "sizes " SEEDED_SIZES "\nseeds 1..%" PRIu64 "\nfamily%s\n",
        families[false], (count + per_seed - 1) / per_seed, families[true]);
    return plan_read(pool, text_from_memory(pool, "soak", text, strlen(text), NULL));
}

static void count_entry(struct pool *scratch, const struct entry *entry, void *context)
{
    struct soak *soak = context;
    enum verdict verdict = status_verdict(entry_row(scratch, entry).cells[COLUMN_STATUS]);
    soak->verdict = verdict_worse(soak->verdict, verdict);
    soak->rows++;
    soak->rows_not_ok += verdict != VERDICT_PASS;
    if (verdict != VERDICT_PASS && soak->kept_count < MOST_KEPT) {
        progress_clear();
        fprintf(stderr, "%s\n", entry_complaint(scratch, entry));
        entry_split(entry_text(soak->pool, entry), &soak->kept[soak->kept_count++]);
    }
    progress_bar(soak->rows, soak->plan->row_count, "rows");
}

static void run(struct pool *pool, void *context)
{
    struct soak *soak = context;
    uint64_t count = parse_whole(pool, (struct place){"soak", 0}, "COUNT", soak->words[1], 1,
                                 PLAN_MOST_ROWS / RULE_COUNT - 1000);
    soak->plan = soak_plan(pool, count);
    workers_run(pool, &(struct workload){.plan = soak->plan,
                                         .instances_per_process = INSTANCES_PER_PROCESS,
                                         .on_entry = count_entry,
                                         .context = soak});
    INVARIANT(pool, soak->rows == soak->plan->row_count);
    progress_clear();
    if (soak->kept_count > 0) {
        folder_make(pool, soak->words[2]);
        failures_save(pool, soak->words[2], soak->kept, soak->kept_count, "", NULL);
        fprintf(stderr, "their networks are in %s\n", soak->words[2]);
    }
    printf("%" PRIu64 " instances of %zu families under %d rules: %" PRIu64 " rows ok, %" PRIu64
           " not ok\n",
           soak->plan->instance_count, family_count(), RULE_COUNT, soak->rows - soak->rows_not_ok,
           soak->rows_not_ok);
}

int main(int count, char **words)
{
    if (count != 3) {
        fputs("usage: soak COUNT FOLDER\n", stderr);
        return 2;
    }
    struct soak soak = {.pool = pool_create(), .words = words, .verdict = VERDICT_PASS};
    struct error error = {STATUS_NO_MEMORY, "out of memory"};
    bool has_run = soak.pool && attempt(soak.pool, run, &soak, &error) == STATUS_OK;
    pool_destroy(soak.pool);
    if (!has_run) {
        fprintf(stderr, "%s\n", error.message);
        return error.status == STATUS_BAD_INPUT ? 2 : 3;
    }
    return soak.verdict == VERDICT_PASS ? 0 : soak.verdict == VERDICT_FAIL ? 1 : 3;
}
