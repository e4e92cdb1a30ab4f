#include "api/applications/answer.h"

#include "api/network.h"
#include "apps/common/limits.h"
#include "model/callback_axioms.h"

polyflow_answer *polyflow_answer_create(void)
{
    return handle_create(sizeof(polyflow_answer));
}

void polyflow_answer_free(polyflow_answer *answer)
{
    handle_free(answer ? &answer->handle : NULL);
}

const char *polyflow_answer_message(const polyflow_answer *answer)
{
    return handle_message(answer ? &answer->handle : NULL);
}

polyflow_status polyflow_answer_interrupt(polyflow_answer *answer)
{
    return handle_interrupt(answer ? &answer->handle : NULL);
}

struct engine_options answer_options(polyflow_answer *answer)
{
    return (struct engine_options){.should_stop = handle_is_interrupted,
                                   .context = &answer->handle,
                                   .algorithm = ALGORITHM_AUTO};
}

struct pool *answer_renew(polyflow_answer *answer)
{
    return handle_renew_pool(&answer->handle, &answer->results);
}

polyflow_status polyflow_set_ground_set(polyflow_network *network, uint32_t size)
{
    ENTER(network, CALL_CHANGE);
    require_empty(network);
    if (size > LIMIT_ELEMENTS)
        MISUSE(&network->handle, "%u elements are past the limit of %d", size, LIMIT_ELEMENTS);
    network->draft = polymatroid_draft(network->handle.pool, NULL, size);
    return LEAVE(network);
}

static bool is_polymatroid(const struct draft *draft)
{
    if (draft->node_count != 2 || draft->source != POLYMATROID_SOURCE ||
        draft->arc_count > LIMIT_ELEMENTS)
        return false;
    for (size_t i = 0; i < draft->arc_count; i++)
        if (draft->arcs[i].tail != POLYMATROID_SOURCE || draft->arcs[i].head != POLYMATROID_SINK ||
            !int_is_infinite(draft->arcs[i].capacity.numerator))
            return false;
    for (size_t i = 0; i < draft->function_count; i++)
        if (draft->functions[i].node != POLYMATROID_SINK || draft->functions[i].side != SIDE_IN)
            return false;
    return true;
}

struct ground_set import_ground_set(struct handle *handle, const polyflow_network *const *networks,
                                    size_t count)
{
    struct ground_set ground = {0};
    if (count == 0 || !networks)
        MISUSE(handle, "no polymatroid was given");
    for (size_t i = 0; i < count; i++) {
        const struct draft *draft = draft_of(handle, networks[i]);
        if (networks[i]->costs || !is_polymatroid(draft))
            MISUSE(handle,
                   "network %zu is no polymatroid: begin it with polyflow_set_ground_set(), and "
                   "add only functions into node 2",
                   i + 1);
        ground_set_add(handle->scratch, &ground, draft_copy(handle->scratch, draft));
    }
    return ground;
}

const char *ground_set_condition(struct pool *pool, const struct ground_set *ground)
{
    size_t first = 0, count = 0;
    for (size_t i = 0; i < ground->count; i++) {
        const struct network *network = ground->polymatroids[i].network;
        bool is_assumed = false;
        for (size_t k = 0; k < network->function_count; k++)
            is_assumed |= !axioms_are_built_in(&network->functions[k]);
        if (is_assumed && count++ == 0)
            first = i;
    }
    if (count == 0)
        return NULL;
    return pool_format(pool,
                       "if the callbacks of polymatroid %zu%s obey the polymatroid axioms, which "
                       "were not checked",
                       first + 1, count > 1 ? pool_format(pool, " and %zu more", count - 1) : "");
}
