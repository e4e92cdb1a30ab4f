/* The targets for the files of experiments. */
#include "base/io/memory_stream.h"
#include "experiments/hunt/state.h"
#include "experiments/report/measure.h"
#include "experiments/run/journal.h"
#include "tests/fuzz/target.h"

#include <string.h>
#include <zlib.h>

/* Rows and instances are numbered consistently. */
void fuzz_plan(struct pool *pool, const struct fuzz_input *input)
{
    const struct plan *plan = plan_read(pool, input_text(pool, input));
    for (size_t i = 0; i < plan->batch_count; i++)
        batch_text(pool, &plan->batches[i]);
    if (plan->row_count > 0)
        INVARIANT(pool,
                  plan_row_spec(plan, plan->row_count - 1).instance == plan->instance_count - 1);
}

/* No fuzzer guesses a checksum, so a line that starts with a tab is given the right one. */
static const char *sealed(struct pool *pool, const struct fuzz_input *input)
{
    struct memory_stream *stream = memory_stream_open(pool);
    char *rest = NEW(pool, char, input->size + 1);
    memcpy(rest, input->bytes, input->size);
    for (const char *line; (line = strsep(&rest, "\n"));) {
        if (line[0] == '\t')
            fprintf(memory_stream_file(stream), "%08lx",
                    crc32_z(0, (const unsigned char *)line + 1, strlen(line + 1)));
        fprintf(memory_stream_file(stream), "%s%s", line, rest ? "\n" : "");
    }
    return memory_stream_text(stream);
}

/* A journal or shard, and the rows of results in it as `--replay` and the report read them. */
void fuzz_journal(struct pool *pool, const struct fuzz_input *input)
{
    const char *text = sealed(pool, input);
    const char *path = input_file(pool, &(struct fuzz_input){input->fixture, text, strlen(text)});
    const struct journal *journal = journal_read(pool, path);
    INVARIANT(pool, journal != NULL);
    for (size_t i = 0; i < journal->entry_count; i++) {
        struct row row = entry_row(pool, &journal->entries[i]);
        entry_complaint(pool, &journal->entries[i]);
        INVARIANT(pool, row_has_costs(&row) == entry_has_costs(&journal->entries[i]));
        row_spec_of(pool, (struct place){path, 0}, &row, "", NULL);
        measure_of_row(pool, (struct place){path, 0}, &row, 0);
    }
}

/* The networks in a state are kept as text, which is for the target `network`. */
void fuzz_hunt(struct pool *pool, const struct fuzz_input *input)
{
    struct hunt_state state = state_load(pool, input_file(pool, input), "settings");
    for (size_t walker = 0; walker < HUNT_WALKERS; walker++)
        INVARIANT(pool, state.walkers[walker].text && state.walkers[walker].origin);
}
