/* The arcs of the public network, one at a time and in bulk. */
#include "api/lists.h"
#include "api/network.h"
#include "api/number.h"
#include "model/limits.h"

static void give_if_asked(uint32_t *output, size_t value)
{
    if (output)
        *output = (uint32_t)value;
}

static uint32_t add_arc(polyflow_network *network, uint32_t tail, uint32_t head, const char *what,
                        polyflow_number capacity)
{
    struct handle *handle = &network->handle;
    struct draft *draft = require_draft(network);
    if (draft->arc_count >= LIMIT_ARCS)
        fail(handle->scratch, STATUS_BAD_INPUT, "one more arc is past the limit of %d", LIMIT_ARCS);
    uint32_t from = handle_index(handle, "node", tail, draft->node_count);
    uint32_t to = handle_index(handle, "node", head, draft->node_count);
    return draft_add_arc(draft, from, to, import_capacity(handle, handle->pool, what, capacity));
}

polyflow_status polyflow_add_arc(polyflow_network *network, uint32_t tail, uint32_t head,
                                 polyflow_number capacity, uint32_t *arc)
{
    ENTER(network, CALL_CHANGE);
    give_if_asked(arc, add_arc(network, tail, head, "the capacity", capacity) + 1);
    return LEAVE(network);
}

void require_room_for_arcs(polyflow_network *network, const uint32_t *tails, const uint32_t *heads,
                           size_t count)
{
    if (count > LIMIT_ARCS - require_draft(network)->arc_count)
        MISUSE(&network->handle, "%zu more arcs are past the limit of %d", count, LIMIT_ARCS);
    if (count > 0 && (!tails || !heads))
        MISUSE(&network->handle, "`%s` is NULL", tails ? "heads" : "tails");
}

/* At most one is given. */
struct capacities {
    const int64_t *wholes;
    const double *doubles;
    const char *text;
};

static polyflow_status add_arcs(polyflow_network *network, const uint32_t *tails,
                                const uint32_t *heads, struct capacities given, size_t count)
{
    ENTER(network, CALL_CHANGE);
    struct handle *handle = &network->handle;
    require_room_for_arcs(network, tails, heads, count);
    size_t before = network->draft->arc_count;
    char **words = given.text ? import_words(handle, "capacities", given.text, count) : NULL;
    for (size_t i = 0; i < count; i++) {
        char what[48];
        snprintf(what, sizeof what, "the capacity of arc %zu", before + i + 1);
        polyflow_number capacity = polyflow_infinity();
        if (given.wholes)
            capacity = polyflow_whole(given.wholes[i]);
        else if (given.doubles)
            capacity = polyflow_double(given.doubles[i]);
        else if (words)
            capacity = polyflow_text(words[i]);
        add_arc(network, tails[i], heads[i], what, capacity);
    }
    return LEAVE(network);
}

polyflow_status polyflow_add_arcs_int64(polyflow_network *network, const uint32_t *tails,
                                        const uint32_t *heads, const int64_t *capacities,
                                        size_t count)
{
    return add_arcs(network, tails, heads, (struct capacities){.wholes = capacities}, count);
}

polyflow_status polyflow_add_arcs_double(polyflow_network *network, const uint32_t *tails,
                                         const uint32_t *heads, const double *capacities,
                                         size_t count)
{
    return add_arcs(network, tails, heads, (struct capacities){.doubles = capacities}, count);
}

polyflow_status polyflow_add_arcs_text(polyflow_network *network, const uint32_t *tails,
                                       const uint32_t *heads, const char *capacities, size_t count)
{
    return add_arcs(network, tails, heads, (struct capacities){.text = capacities}, count);
}

polyflow_status polyflow_network_size(polyflow_network *network, uint32_t *node_count,
                                      uint32_t *arc_count)
{
    ENTER(network, CALL_QUERY);
    const struct draft *draft = require_draft(network);
    give_if_asked(node_count, draft->node_count);
    give_if_asked(arc_count, draft->arc_count);
    return LEAVE(network);
}

polyflow_status polyflow_network_terminals(polyflow_network *network, uint32_t *source,
                                           uint32_t *sink)
{
    ENTER(network, CALL_QUERY);
    const struct draft *draft = require_draft(network);
    give_if_asked(source, draft->source == NONE ? 0 : draft->source + 1);
    give_if_asked(sink, draft->sink == NONE ? 0 : draft->sink + 1);
    return LEAVE(network);
}

polyflow_status polyflow_arc_ends(polyflow_network *network, uint32_t arc, uint32_t *tail,
                                  uint32_t *head)
{
    ENTER(network, CALL_QUERY);
    const struct draft *draft = require_draft(network);
    uint32_t index = handle_index(&network->handle, "arc", arc, draft->arc_count);
    give_if_asked(tail, draft->arcs[index].tail + 1);
    give_if_asked(head, draft->arcs[index].head + 1);
    return LEAVE(network);
}

polyflow_status polyflow_network_arcs(polyflow_network *network, const uint32_t **tails,
                                      const uint32_t **heads, const char **capacities,
                                      size_t *count)
{
    ENTER(network, CALL_QUERY);
    const struct draft *draft = require_draft(network);
    struct pool *pool = handle_renew_pool(&network->handle, &network->arcs_pool);
    uint32_t *from = NEW(pool, uint32_t, draft->arc_count);
    uint32_t *to = NEW(pool, uint32_t, draft->arc_count);
    struct number_list numbers = number_list_start(pool);
    for (size_t arc = 0; arc < draft->arc_count; arc++) {
        from[arc] = draft->arcs[arc].tail + 1;
        to[arc] = draft->arcs[arc].head + 1;
        if (capacities)
            number_list_add(&numbers, draft->arcs[arc].capacity);
    }
    if (tails)
        *tails = from;
    if (heads)
        *heads = to;
    if (capacities)
        *capacities = numbers.text;
    if (count)
        *count = draft->arc_count;
    return LEAVE(network);
}
