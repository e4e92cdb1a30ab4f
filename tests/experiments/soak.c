/* usage: soak COUNT FOLDER [FAMILY...]
 * Runs at least COUNT small instances of these families, or of all, under the rules and algorithms:
 * the engine against the LP and the verifiers, and the literal search against the phased one. The
 * families with costs get as many again, in a plan of their own. Only rows that are not ok are
 * kept, with their networks in FOLDER. */
#include "base/io/files.h"
#include "base/io/memory_stream.h"
#include "cli/progress.h"
#include "experiments/run/failures.h"
#include "experiments/run/workers.h"
#include "gen/gen.h"

#include <inttypes.h>
#include <string.h>

enum { SIZE_COUNT = 4, INSTANCES_PER_PROCESS = 500, MOST_KEPT = 100, SAMPLE_ARCS = 40 };
enum { SEEDS_PER_AUDIT = 10, LONG_COSTS_WEIGHT = 300 };

/* A family's part in the soak. Its instances are in proportion to its weight. */
struct share {
    const char *family;
    const char *sizes; /* SIZE_COUNT of them, if there is a weight */
    uint64_t weight;
    bool is_audited; /* on one seed in SEEDS_PER_AUDIT */
};

/* They join all the families, for costs that are longer than a machine word or a double. */
static const char *const long_costs[] = {"layered-costs:digits=30", "transshipment:digits=30",
                                         "fractional-costs:digits=20", "tangle-costs:digits=20"};

static const struct share usual_share = {NULL, "8 12 16 24", 3000, false};
/* A family that ignores its seed runs once for each size: repeats would only pad the count. */
static const struct share unseeded_share = {NULL, "8 16 24 32 48", 0, false};
/* These take longer. Three of the stress families show what they are for only with more arcs, and
 * the rule worst is slow on the hard ones. */
static const struct share slow_shares[] = {
    {"spread", "8 12 16 24", 500, true},       {"ties", "8 12 16 24", 400, true},
    {"denominators", "8 12 16 24", 100, true}, {"big-m", "12 24 48 96", 500, true},
    {"wide", "10 20 35 50", 40, true},         {"heavy-item", "12 16 20 28", 8, true},
    {"retiring", "8 16 24", 0, false},         {"queue-quartic", "16 24 32", 0, false},
};

struct soak {
    struct pool *pool;
    char **words;
    size_t word_count;
    struct share *shares;
    size_t share_count;
    uint64_t row_count;    /* of both plans */
    uint64_t earlier_rows; /* of the first, while the second runs */
    uint64_t rows, rows_not_ok;
    enum verdict verdict;
    struct entry kept[MOST_KEPT];
    size_t kept_count;
};

static const char *sample_of(struct pool *pool, const char *family, uint64_t seed)
{
    struct cost_draft *costs;
    struct draft *draft = gen_any_network(pool, family, SAMPLE_ARCS, seed, &costs);
    struct memory_stream *stream = memory_stream_open(pool);
    draft->comment = NULL;
    draft_write_any(pool, memory_stream_file(stream), draft, costs);
    return memory_stream_text(stream);
}

static struct share share_of(struct pool *pool, const char *family)
{
    const char *name = gen_canonical_name(pool, (struct place){"soak", 0}, family);
    bool is_seeded = strcmp(sample_of(pool, name, 1), sample_of(pool, name, 2)) != 0;
    struct share share = is_seeded ? usual_share : unseeded_share;
    const char *without_parameters = pool_format(pool, "%.*s", (int)strcspn(name, ":"), name);
    for (size_t i = 0; i < COUNT_OF(slow_shares); i++)
        if (strcmp(without_parameters, slow_shares[i].family) == 0)
            share = slow_shares[i];
    share.family = name;
    return share;
}

/* The lines that only a plan without costs takes. The rule worst can take as many paths as the
 * numbers are large, and on the stress families it does. */
static const char *flow_lines(struct pool *pool, const char *family)
{
    bool is_stress = gen_class(pool, (struct place){"soak", 0}, family) == FAMILY_STRESS;
    const char *line = "audit no\nrules";
    for (size_t i = 0; i < BUILT_IN_CONTENDERS; i++) {
        const char *name = contender_name(built_in_contender(i));
        if (!is_stress || strcmp(name, rule_names[RULE_WORST]) != 0)
            line = pool_format(pool, "%s %s", line, name);
    }
    return line;
}

static const char *plan_lines(struct pool *pool, struct share share, uint64_t seeds)
{
    uint64_t audited = share.is_audited ? seeds / SEEDS_PER_AUDIT : 0;
    const char *lines = pool_format(pool, "sizes %s\nseeds %" PRIu64 "..%" PRIu64 "\nfamily %s\n",
                                    share.sizes, audited + 1, seeds, share.family);
    if (audited == 0)
        return lines;
    return pool_format(pool, "%saudit yes\nseeds 1..%" PRIu64 "\nfamily %s\n", lines, audited,
                       share.family);
}

static void list_shares(struct pool *pool, struct soak *soak)
{
    size_t named = soak->word_count - 3, built_in = total_family_count();
    soak->share_count = named > 0 ? named : built_in + COUNT_OF(long_costs);
    soak->shares = NEW(pool, struct share, soak->share_count);
    for (size_t i = 0; i < soak->share_count; i++) {
        if (named > 0 || i < built_in) {
            soak->shares[i] = share_of(pool, named > 0 ? soak->words[3 + i] : family_name(i));
        } else {
            soak->shares[i] = share_of(pool, long_costs[i - built_in]);
            soak->shares[i].weight = LONG_COSTS_WEIGHT;
        }
    }
}

static bool is_of_costs(struct pool *pool, struct share share)
{
    return gen_class(pool, (struct place){"soak", 0}, share.family) == FAMILY_COSTS;
}

/* The families with costs, or those without. */
struct part {
    const struct plan *plan; /* NULL if there are none */
    size_t family_count;
};

static struct part part_of(struct pool *pool, const struct soak *soak, uint64_t count,
                           bool has_costs)
{
    uint64_t total = 0;
    for (size_t i = 0; i < soak->share_count; i++)
        if (is_of_costs(pool, soak->shares[i]) == has_costs)
            total += soak->shares[i].weight * SIZE_COUNT;
    struct part part = {0};
    const char *text =
        pool_format(pool, "plan 1\n%s\ntime-limit 60", has_costs ? COST_PLAN_LINE : "engine both");
    for (size_t i = 0; i < soak->share_count; i++) {
        struct share share = soak->shares[i];
        if (is_of_costs(pool, share) != has_costs)
            continue;
        uint64_t seeds =
            share.weight > 0 && total > 0 ? (count * share.weight + total - 1) / total : 1;
        text =
            pool_format(pool, "%s\n%s\n%s", text, has_costs ? "" : flow_lines(pool, share.family),
                        plan_lines(pool, share, seeds));
        part.family_count++;
    }
    if (part.family_count > 0)
        part.plan = plan_read(pool, text_from_memory(pool, "soak", text, strlen(text), NULL));
    return part;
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
        struct entry *kept = &soak->kept[soak->kept_count++];
        entry_split(entry_text(soak->pool, entry), kept);
        kept->index += soak->earlier_rows;
        fprintf(stderr, "%s\n", entry_complaint(scratch, kept));
    }
    progress_bar(soak->rows, soak->row_count, "rows");
}

static void run_part(struct pool *pool, struct soak *soak, struct part part, const char *manner)
{
    if (!part.plan)
        return;
    uint64_t earlier_not_ok = soak->rows_not_ok;
    soak->earlier_rows = soak->rows;
    workers_run(pool, &(struct worker_options){.plan = part.plan,
                                               .instances_per_process = INSTANCES_PER_PROCESS,
                                               .on_entry = count_entry,
                                               .context = soak});
    INVARIANT(pool, soak->rows == soak->earlier_rows + part.plan->row_count);
    progress_clear();
    uint64_t not_ok = soak->rows_not_ok - earlier_not_ok;
    printf("%" PRIu64 " instances of %zu families %s: %" PRIu64 " rows ok, %" PRIu64 " not ok\n",
           part.plan->instance_count, part.family_count, manner, part.plan->row_count - not_ok,
           not_ok);
    fflush(stdout);
}

static void run(struct pool *pool, void *context)
{
    struct soak *soak = context;
    uint64_t count = parse_whole(pool, (struct place){"soak", 0}, "COUNT", soak->words[1], 1,
                                 PLAN_MOST_ROWS / BUILT_IN_CONTENDERS - 1000);
    list_shares(pool, soak);
    struct part flows = part_of(pool, soak, count, false), costs = part_of(pool, soak, count, true);
    soak->row_count =
        (flows.plan ? flows.plan->row_count : 0) + (costs.plan ? costs.plan->row_count : 0);
    run_part(pool, soak, flows,
             pool_format(pool, "under %d rules and algorithms", BUILT_IN_CONTENDERS));
    run_part(pool, soak, costs, "with costs");
    if (soak->kept_count > 0) {
        folder_make(pool, soak->words[2]);
        failures_save(pool, soak->words[2], soak->kept, soak->kept_count, "", NULL);
        fprintf(stderr, "their networks are in %s\n", soak->words[2]);
    }
}

int main(int count, char **words)
{
    if (count < 3) {
        fputs("usage: soak COUNT FOLDER [FAMILY...]\n", stderr);
        return 2;
    }
    struct soak soak = {.pool = pool_create(),
                        .words = words,
                        .word_count = (size_t)count,
                        .verdict = VERDICT_PASS};
    struct error error = {STATUS_NO_MEMORY, "out of memory"};
    bool has_run = soak.pool && attempt(soak.pool, run, &soak, &error) == STATUS_OK;
    pool_destroy(soak.pool);
    if (!has_run) {
        fprintf(stderr, "%s\n", error.message);
        return error.status == STATUS_BAD_INPUT ? 2 : 3;
    }
    return soak.verdict == VERDICT_PASS ? 0 : soak.verdict == VERDICT_FAIL ? 1 : 3;
}
