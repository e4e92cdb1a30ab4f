#include "experiments/plan/plan.h"

#include "experiments/names.h"
#include "gen/gen.h"

#include <inttypes.h>

void plan_add_batch(struct pool *pool, struct plan *plan, struct batch batch)
{
    struct place place = {plan->path, batch.line};
    if (batch.seed_count > (PLAN_MOST_ROWS - plan->row_count) / batch.contender_count)
        fail_at(pool, place, "the plan has more than %d rows: split it", PLAN_MOST_ROWS);
    if (plan->batch_count == PLAN_MOST_BATCHES)
        fail_at(pool, place, "the plan has more than %d files, sizes and ranges of seeds: split it",
                PLAN_MOST_BATCHES);
    batch.first_instance = plan->instance_count;
    batch.first_row = plan->row_count;
    RESERVE(pool, plan->batches, plan->batch_capacity, plan->batch_count + 1);
    plan->batches[plan->batch_count++] = batch;
    plan->instance_count += batch.seed_count;
    plan->row_count += batch.seed_count * batch.contender_count;
}

void plan_validate_family(struct pool *pool, struct place place, const char *family, uint64_t size,
                          bool has_costs)
{
    gen_validate(pool, place, family, size);
    bool is_of_costs = gen_class(pool, place, family) == FAMILY_COSTS;
    if (is_of_costs && !has_costs)
        fail_at(pool, place,
                "%s has costs: it needs a plan of its own, with the line '" COST_PLAN_LINE
                "' after 'plan 1'. The rule in its rows is " COST_CONTENDER_NAME,
                family);
    if (has_costs && !is_of_costs)
        fail_at(pool, place, "%s has no costs: 'polyflow gen --list' marks the families that have",
                family);
}

struct row_spec plan_row_spec(const struct plan *plan, uint64_t row)
{
    size_t low = 0, high = plan->batch_count;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        if (plan->batches[middle].first_row <= row)
            low = middle;
        else
            high = middle;
    }
    const struct batch *batch = &plan->batches[low];
    uint64_t offset = row - batch->first_row;
    return (struct row_spec){.family = batch->family,
                             .file = batch->file,
                             .folder = plan->folder,
                             .size = batch->size,
                             .seed = batch->first_seed + offset / batch->contender_count,
                             .generator = batch->generator,
                             .contender = batch->contenders[offset % batch->contender_count],
                             .settings = batch->settings,
                             .instance = batch->first_instance + offset / batch->contender_count};
}

struct trial_options row_spec_trial_options(const struct row_spec *spec)
{
    struct trial_options options =
        settings_trial_options(&spec->settings, spec->contender.rule, spec->seed);
    options.engine.algorithm = spec->contender.algorithm;
    return options;
}

const char *batch_text(struct pool *pool, const struct batch *batch)
{
    const char *source = pool_format(pool, "size %" PRIu64, batch->size);
    if (batch->file)
        source = pool_format(pool, "%s%s%s", name_escape(pool, batch->file),
                             batch->size ? ", " : "", batch->size ? source : "");
    const char *rules = contender_name(batch->contenders[0]);
    for (size_t i = 1; i < batch->contender_count; i++)
        rules = pool_format(pool, "%s %s", rules, contender_name(batch->contenders[i]));
    return pool_format(pool, "%s, %s, seeds %" PRIu64 "..%" PRIu64 ", rules %s, settings %s",
                       batch->family, source, batch->first_seed,
                       batch->first_seed + (batch->seed_count - 1), rules,
                       settings_text(pool, &batch->settings));
}
