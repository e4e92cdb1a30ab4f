#include "apps/intersect/problem.h"

#include "model/repair.h"

#include <inttypes.h>

const char *const limiter_names[LIMITER_COUNT] = {"first", "second", "own"};

static struct place place_of_problem(const struct ground_set *ground)
{
    return (struct place){ground->polymatroids[ground->count - 1].draft->file, 0};
}

static void require_two(struct pool *pool, const struct ground_set *ground)
{
    if (ground->count != 2)
        fail_at(pool, place_of_problem(ground), "an intersection takes two polymatroids, not %zu",
                ground->count);
}

static bool is_limited(const struct ground_set *ground, uint32_t element)
{
    return polymatroid_limits(&ground->polymatroids[0], element) ||
           polymatroid_limits(&ground->polymatroids[1], element) ||
           !int_is_infinite(element_bound(ground, element).numerator);
}

void intersection_require_problem(struct pool *pool, const struct ground_set *ground)
{
    require_two(pool, ground);
    for (uint32_t element = 0; element < ground->size; element++)
        if (!is_limited(ground, element))
            fail_at(pool, place_of_problem(ground),
                    "neither polymatroid limits element %" PRIu32 ", so no vector is largest",
                    element + 1);
}

static struct ratio *zeros(struct pool *pool, uint32_t count)
{
    struct ratio *numbers = NEW(pool, struct ratio, count);
    for (uint32_t i = 0; i < count; i++)
        numbers[i] = ratio_small(0);
    return numbers;
}

struct intersection intersection_create(struct pool *pool, const struct ground_set *ground)
{
    return (struct intersection){zeros(pool, ground->size), NEW(pool, enum limiter, ground->size)};
}

bool intersection_is_set(const struct ground_set *ground, const struct intersection *answer)
{
    for (uint32_t element = 0; element < ground->size; element++) {
        struct ratio amount = answer->amounts[element];
        if (!int_is_zero(amount.numerator) && !int_equal(amount.numerator, amount.denominator))
            return false;
    }
    return true;
}

const char *intersection_repair_note(struct pool *pool, const struct ground_set *ground,
                                     struct ratio size)
{
    return excess_note(pool, size,
                       ratio_add(pool, network_excess(pool, ground->polymatroids[0].network),
                                 network_excess(pool, ground->polymatroids[1].network)));
}

static void refuse_tolerance(struct pool *pool, const struct polymatroid *polymatroid)
{
    for (uint32_t i = 0; i < polymatroid->network->function_count; i++) {
        const struct function *function = &polymatroid->network->functions[i];
        if (function->excess)
            fail_at(pool, (struct place){polymatroid->draft->file, function->line},
                    "a function with a tolerance cannot be used with weights: round its ranks to "
                    "those of an exact polymatroid");
    }
}

void weighted_intersection_require_problem(struct pool *pool, const struct ground_set *ground,
                                           enum weighted_goal goal)
{
    INVARIANT(pool, ground->weights != NULL);
    require_two(pool, ground);
    refuse_tolerance(pool, &ground->polymatroids[0]);
    refuse_tolerance(pool, &ground->polymatroids[1]);
    if (goal == GOAL_HEAVIEST_OF_LARGEST)
        intersection_require_problem(pool, ground);
    for (uint32_t element = 0; element < ground->size; element++)
        if (int_sign(ground->weights[element].numerator) > 0 && !is_limited(ground, element))
            fail_at(pool, place_of_problem(ground),
                    "neither polymatroid limits element %" PRIu32
                    ", whose weight is positive, so no vector is heaviest",
                    element + 1);
}

struct weighted_intersection weighted_intersection_create(struct pool *pool,
                                                          const struct ground_set *ground)
{
    struct weighted_intersection answer = {.vector = intersection_create(pool, ground),
                                           .shift = ratio_small(0)};
    for (enum limiter part = 0; part < LIMITER_COUNT; part++)
        answer.shares[part] = zeros(pool, ground->size);
    return answer;
}
