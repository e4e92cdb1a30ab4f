/* Polymatroid intersection, with weights and without. */
#include "api/applications/answer.h"
#include "api/choices.h"
#include "api/number.h"
#include "apps/intersect/check.h"
#include "apps/intersect/solve.h"
#include "model/repair.h"

static const polyflow_limiter public_limiters[LIMITER_COUNT] = {
    [LIMITER_FIRST] = POLYFLOW_LIMITER_FIRST,
    [LIMITER_SECOND] = POLYFLOW_LIMITER_SECOND,
    [LIMITER_OWN] = POLYFLOW_LIMITER_OWN,
};

static const struct ratio *import_bounds(struct handle *handle, uint32_t size,
                                         const polyflow_number *bounds, size_t count)
{
    if (count == 0)
        return NULL;
    if (count != size)
        MISUSE(handle, "there are %zu bounds for %u elements", count, size);
    REQUIRE_GIVEN(handle, bounds);
    struct ratio *imported = NEW(handle->scratch, struct ratio, count);
    for (size_t i = 0; i < count; i++)
        imported[i] = import_capacity(handle, handle->scratch, "a bound", bounds[i]);
    return imported;
}

static const struct ratio *import_weights(struct handle *handle, uint32_t size,
                                          const polyflow_number *weights, size_t count)
{
    if (count != size)
        MISUSE(handle, "there are %zu weights for %u elements", count, size);
    if (count > 0)
        REQUIRE_GIVEN(handle, weights);
    struct ratio *imported = NEW(handle->scratch, struct ratio, count);
    for (size_t i = 0; i < count; i++)
        imported[i] = import_finite(handle, handle->scratch, "a weight", weights[i]);
    return imported;
}

static const char *const *export_numbers(struct pool *pool, const struct ratio *numbers,
                                         size_t count)
{
    const char **texts = NEW(pool, const char *, count);
    for (size_t i = 0; i < count; i++)
        texts[i] = ratio_text(pool, numbers[i]);
    return texts;
}

static polyflow_intersection export_vector(struct pool *pool, const struct ground_set *ground,
                                           const struct intersection *found, struct ratio size)
{
    struct ratio excess = ratio_add(pool, network_excess(pool, ground->polymatroids[0].network),
                                    network_excess(pool, ground->polymatroids[1].network));
    return (polyflow_intersection){
        .element_count = ground->size,
        .amounts = export_numbers(pool, found->amounts, ground->size),
        .size = ratio_text(pool, size),
        .least_size = ratio_text(pool, least_true_value(pool, size, excess)),
        .condition = ground_set_condition(pool, ground),
    };
}

/* With the witness of its size. */
static polyflow_intersection export_largest(struct pool *pool, const struct ground_set *ground,
                                            const struct intersection *found,
                                            const struct intersection_figures *figures)
{
    polyflow_intersection result = export_vector(pool, ground, found, figures->size);
    polyflow_limiter *limiters = NEW(pool, polyflow_limiter, ground->size);
    for (uint32_t element = 0; element < ground->size; element++)
        limiters[element] = public_limiters[found->limiters[element]];
    result.limiters = limiters;
    for (size_t part = 0; part < LIMITER_COUNT; part++)
        result.limits[public_limiters[part]] = ratio_text(pool, figures->limits[part]);
    return result;
}

polyflow_status polyflow_intersect(polyflow_answer *answer, const polyflow_network *first,
                                   const polyflow_network *second, const polyflow_number *bounds,
                                   size_t bound_count, const polyflow_intersection **result)
{
    ENTER(answer, CALL_QUERY);
    struct handle *handle = &answer->handle;
    REQUIRE_GIVEN(handle, result);
    const polyflow_network *const both[] = {first, second};
    struct ground_set ground = import_ground_set(handle, both, COUNT_OF(both));
    ground.bounds = import_bounds(handle, ground.size, bounds, bound_count);
    intersection_require_problem(handle->scratch, &ground);
    struct engine_options options = answer_options(answer);
    struct intersection found = intersection_solve(handle->scratch, &ground, &options);
    struct intersection_figures figures;
    require_pass(handle, "intersection",
                 verify_intersection(handle->scratch, &ground, &found, &figures));
    struct pool *pool = answer_renew(answer);
    polyflow_intersection largest = export_largest(pool, &ground, &found, &figures);
    *result = pool_copy(pool, &largest, 1, sizeof largest);
    return LEAVE(answer);
}

static const polyflow_weighted_intersection *
export_heaviest(struct pool *pool, const struct ground_set *ground, bool largest,
                const struct weighted_intersection *found,
                const struct weighted_intersection_figures *figures)
{
    polyflow_weighted_intersection result = {
        .vector = largest ? export_largest(pool, ground, &found->vector, &figures->vector)
                          : export_vector(pool, ground, &found->vector, figures->vector.size),
        .weight = ratio_text(pool, figures->weight),
        .shift = ratio_text(pool, found->shift),
    };
    for (size_t part = 0; part < LIMITER_COUNT; part++) {
        result.shares[public_limiters[part]] =
            export_numbers(pool, found->shares[part], ground->size);
        result.share_limits[public_limiters[part]] = ratio_text(pool, figures->share_limits[part]);
    }
    return pool_copy(pool, &result, 1, sizeof result);
}

polyflow_status polyflow_intersect_weighted(polyflow_answer *answer, const polyflow_network *first,
                                            const polyflow_network *second,
                                            const polyflow_number *bounds, size_t bound_count,
                                            const polyflow_number *weights, size_t weight_count,
                                            bool largest,
                                            const polyflow_weighted_intersection **result)
{
    ENTER(answer, CALL_QUERY);
    struct handle *handle = &answer->handle;
    REQUIRE_GIVEN(handle, result);
    const polyflow_network *const both[] = {first, second};
    struct ground_set ground = import_ground_set(handle, both, COUNT_OF(both));
    ground.bounds = import_bounds(handle, ground.size, bounds, bound_count);
    ground.weights = import_weights(handle, ground.size, weights, weight_count);
    enum weighted_goal goal = largest ? GOAL_HEAVIEST_OF_LARGEST : GOAL_HEAVIEST;
    weighted_intersection_require_problem(handle->scratch, &ground, goal);
    struct engine_options options = answer_options(answer);
    struct weighted_intersection found =
        weighted_intersection_solve(handle->scratch, &ground, goal, &options);
    struct weighted_intersection_figures figures;
    require_pass(handle, "intersection",
                 verify_weighted_intersection(handle->scratch, &ground, goal, &found, &figures));
    *result = export_heaviest(answer_renew(answer), &ground, largest, &found, &figures);
    return LEAVE(answer);
}
