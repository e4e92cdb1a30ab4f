#include "experiments/hunt/score.h"

#include "engine/engine.h"

const char *const goal_names[GOAL_COUNT] = {"augmentations", "phases", "one-phase"};

uint64_t goal_count(enum goal goal, const struct counts *counts)
{
    const uint64_t by_goal[GOAL_COUNT] = {counts->augmentations, counts->phase_count,
                                          counts->max_phase_augmentations};
    return by_goal[goal];
}

struct evaluation {
    const struct draft *draft;
    struct counts counts;
    bool bounded;
};

static void evaluate(struct pool *pool, void *context)
{
    struct evaluation *evaluation = context;
    const struct network *network = network_build(pool, evaluation->draft);
    const struct solution *solution = engine_solve(pool, network, NULL, &evaluation->counts, NULL);
    evaluation->bounded = !int_is_infinite(solution->value);
}

uint64_t score_draft(struct pool *scratch, const struct draft *draft, enum goal goal)
{
    struct evaluation evaluation = {.draft = draft};
    struct error error;
    enum status status = attempt(scratch, evaluate, &evaluation, &error);
    if (status == STATUS_NO_MEMORY)
        fail(scratch, status, "%s", error.message);
    if (status != STATUS_OK && status != STATUS_BAD_INPUT)
        return SCORE_ENGINE_FAILED;
    return evaluation.bounded ? goal_count(goal, &evaluation.counts) : 0;
}
