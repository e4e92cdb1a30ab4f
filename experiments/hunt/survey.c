#include "experiments/hunt/steps.h"

#include "experiments/hunt/moves.h"
#include "experiments/hunt/parallel.h"
#include "gen/family.h"
#include "gen/gen.h"

#include <inttypes.h>

struct surveyed_family {
    struct baseline best;
    bool is_hard;
    enum baseline_kind kind;
};

struct survey {
    const struct hunt_options *options;
    struct surveyed_family *families;
    size_t count;
};

const char *const *survey_random_families(struct pool *pool, size_t *count)
{
    const char **names = NEW(pool, const char *, family_count());
    *count = 0;
    for (size_t i = 0; i < family_count(); i++)
        if (family_class(i) == FAMILY_RANDOM)
            names[(*count)++] = family_name(i);
    return names;
}

/* A hard family also enters with a single round, which makes its largest phase. */
static struct survey list_families(struct pool *pool, const struct hunt_options *options)
{
    size_t room = options->family_count + 2 * family_count();
    struct survey survey = {options, NEW(pool, struct surveyed_family, room), 0};
    for (size_t i = 0; i < options->family_count; i++) {
        gen_validate(pool, (struct place){NULL, 0}, options->families[i], options->arcs);
        enum family_class class = gen_class(pool, (struct place){0}, options->families[i]);
        if (class == FAMILY_COSTS)
            fail(pool, STATUS_BAD_INPUT, "%s has costs, and the hunt is only for maximal flows",
                 options->families[i]);
        if (class == FAMILY_HARD)
            fail(pool, STATUS_BAD_INPUT, "%s is not a random family; start from it with --with",
                 options->families[i]);
        survey.families[survey.count++].best.family = options->families[i];
    }
    for (size_t i = 0; i < family_count(); i++) {
        const char *name = family_name(i);
        if (family_class(i) != FAMILY_HARD)
            continue;
        survey.families[survey.count++] =
            (struct surveyed_family){.best.family = name, .is_hard = true};
        if (family_at(i)->parameters[0].name)
            survey.families[survey.count++] = (struct surveyed_family){
                .best.family = pool_format(pool, "%s:rounds=1", name), .is_hard = true};
    }
    return survey;
}

/* A family gives about as many arcs as are asked for, so the size falls until they fit. */
static struct draft *draw(struct pool *pool, struct baseline *instance, uint32_t arcs)
{
    for (instance->size = arcs; instance->size > arcs / 2; instance->size--) {
        struct draft *draft = gen_network(pool, instance->family, instance->size, instance->seed);
        if (draft->arc_count <= arcs)
            return draft;
    }
    return NULL;
}

static void survey_family(struct pool *pool, size_t index, void *context)
{
    const struct hunt_options *options = ((const struct survey *)context)->options;
    struct surveyed_family *family = &((const struct survey *)context)->families[index];
    struct pool *scratch = pool_child(pool);
    struct baseline instance = family->best;
    for (instance.seed = 1; instance.seed <= (family->is_hard ? 1 : options->draws);
         instance.seed++) {
        pool_clear(scratch);
        const struct draft *draft = draw(scratch, &instance, options->arcs);
        if (!draft)
            continue;
        instance.score = objective_score(scratch, &options->objective, draft);
        if (instance.drawn++ == 0 || instance.score > family->best.score)
            family->best = instance;
        if (family->is_hard)
            family->kind = draft->function_count > 0 ? BASELINE_POLYMATROIDAL : BASELINE_CLASSICAL;
    }
    family->best.drawn = instance.drawn;
}

static void join_baseline(struct baseline *baseline, const struct baseline *best)
{
    uint64_t drawn = baseline->drawn + best->drawn;
    if (baseline->drawn == 0 || best->score > baseline->score)
        *baseline = *best;
    baseline->drawn = drawn;
}

/* Keeps the walkers in descending order of score, and the earlier of two equals first. */
static void offer_start(struct pool *pool, struct hunt_state *state, struct draft *draft,
                        const char *origin, const struct hunt_options *options)
{
    prepare_for_moves(draft, options->arcs);
    restrict_draft(draft, &options->restriction);
    uint64_t score = objective_score(pool, &options->objective, draft);
    if (score == 0 && is_restricted(&options->restriction))
        return;
    size_t place = HUNT_WALKERS;
    while (place > 0 &&
           (!state->walkers[place - 1].text || state->walkers[place - 1].score < score))
        place--;
    if (place == HUNT_WALKERS)
        return;
    for (size_t later = HUNT_WALKERS - 1; later > place; later--)
        state->walkers[later] = state->walkers[later - 1];
    state->walkers[place] = saved_network_of(pool, draft, origin, score);
}

static void offer_family(struct pool *pool, struct hunt_state *state,
                         const struct surveyed_family *family, const struct hunt_options *options)
{
    const struct baseline *best = &family->best;
    join_baseline(&state->baselines[family->kind], best);
    if (options->start == START_ALL || (options->start == START_RANDOM && !family->is_hard))
        offer_start(pool, state, gen_network(pool, best->family, best->size, best->seed),
                    best->family, options);
}

static void offer_extra_family(struct pool *pool, struct hunt_state *state, const char *family,
                               const struct hunt_options *options)
{
    struct baseline instance = {.family = family, .seed = 1};
    struct draft *draft = draw(pool, &instance, options->arcs);
    if (!draft)
        fail(pool, STATUS_BAD_INPUT, "%s has no network of at most %" PRIu32 " arcs", family,
             options->arcs);
    offer_start(pool, state, draft, family, options);
}

struct hunt_state survey_run(struct pool *pool, const struct hunt_options *options)
{
    struct survey survey = list_families(pool, options);
    parallel_for(pool, options->jobs, survey.count, survey_family, &survey);
    struct hunt_state state = {0};
    for (size_t i = 0; i < survey.count; i++)
        if (survey.families[i].best.drawn > 0)
            offer_family(pool, &state, &survey.families[i], options);
    if (state.baselines[BASELINE_RANDOM].drawn == 0)
        fail(pool, STATUS_BAD_INPUT, "those families have no network of at most %" PRIu32 " arcs",
             options->arcs);
    for (size_t i = 0; i < options->given_count; i++)
        offer_start(pool, &state, draft_copy(pool, options->given[i]), "given", options);
    for (size_t i = 0; i < options->extra_family_count; i++)
        offer_extra_family(pool, &state, options->extra_families[i], options);
    if (!state.walkers[0].text)
        fail(pool, STATUS_BAD_INPUT,
             "in that shape and with those kinds, no network to start from has a finite, positive "
             "flow");
    for (size_t walker = 0, repeated = 0; walker < HUNT_WALKERS; walker++)
        if (!state.walkers[walker].text)
            state.walkers[walker] = state.walkers[repeated++];
    state.record = state.walkers[0];
    return state;
}
