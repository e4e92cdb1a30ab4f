/* The lower bounds, costs and supplies of the public network. */
#include "api/network.h"

#include "api/lists.h"
#include "api/number.h"

#include <inttypes.h>

polyflow_status polyflow_set_supply_nodes(polyflow_network *network, uint32_t node_count)
{
    ENTER(network, CALL_CHANGE);
    require_room_for_nodes(network, node_count);
    network->draft = draft_create(network->handle.pool, node_count, NONE, NONE);
    network->costs = cost_draft_create(network->draft);
    return LEAVE(network);
}

polyflow_status polyflow_set_supply(polyflow_network *network, uint32_t node,
                                    polyflow_number supply)
{
    ENTER(network, CALL_CHANGE);
    struct handle *handle = &network->handle;
    const struct draft *draft = require_draft(network);
    if (draft->source != NONE)
        MISUSE(handle, "a network with a source and a sink has no supplies: begin it with "
                       "polyflow_set_supply_nodes()");
    uint32_t index = handle_index(handle, "node", node, draft->node_count);
    const char *what = pool_format(handle->scratch, "the supply of node %" PRIu32, node);
    cost_draft_add_supply(network->costs, index, import_finite(handle, handle->pool, what, supply));
    return LEAVE(network);
}

static void give_costs(polyflow_network *network)
{
    if (!network->costs)
        network->costs = cost_draft_create(require_draft(network));
}

static uint32_t add_cost_arc(polyflow_network *network, uint32_t tail, uint32_t head,
                             polyflow_number lower, polyflow_number capacity, polyflow_number cost)
{
    struct handle *handle = &network->handle;
    const struct draft *draft = network->draft;
    uint32_t from = handle_index(handle, "node", tail, draft->node_count);
    uint32_t to = handle_index(handle, "node", head, draft->node_count);
    char what[48];
    snprintf(what, sizeof what, "the lower bound of arc %zu", draft->arc_count + 1);
    struct ratio least = import_finite(handle, handle->pool, what, lower);
    snprintf(what, sizeof what, "the capacity of arc %zu", draft->arc_count + 1);
    struct ratio most = import_upper_bound(handle, handle->pool, what, capacity);
    snprintf(what, sizeof what, "the cost of arc %zu", draft->arc_count + 1);
    struct ratio price = import_finite(handle, handle->pool, what, cost);
    return cost_draft_add_arc(network->costs, from, to, least, most, price);
}

polyflow_status polyflow_add_cost_arc(polyflow_network *network, uint32_t tail, uint32_t head,
                                      polyflow_number lower, polyflow_number capacity,
                                      polyflow_number cost, uint32_t *arc)
{
    ENTER(network, CALL_CHANGE);
    require_room_for_arcs(network, &tail, &head, 1);
    give_costs(network);
    uint32_t index = add_cost_arc(network, tail, head, lower, capacity, cost);
    if (arc)
        *arc = index + 1;
    return LEAVE(network);
}

polyflow_status polyflow_add_cost_arcs_text(polyflow_network *network, const uint32_t *tails,
                                            const uint32_t *heads, const char *lowers,
                                            const char *capacities, const char *costs, size_t count)
{
    ENTER(network, CALL_CHANGE);
    struct handle *handle = &network->handle;
    require_room_for_arcs(network, tails, heads, count);
    give_costs(network);
    char **least = lowers ? import_words(handle, "lower bounds", lowers, count) : NULL;
    char **most = capacities ? import_words(handle, "capacities", capacities, count) : NULL;
    char **prices = costs ? import_words(handle, "costs", costs, count) : NULL;
    for (size_t i = 0; i < count; i++)
        add_cost_arc(network, tails[i], heads[i], polyflow_text(least ? least[i] : "0"),
                     polyflow_text(most ? most[i] : "inf"),
                     polyflow_text(prices ? prices[i] : "0"));
    return LEAVE(network);
}

bool polyflow_network_has_costs(const polyflow_network *network)
{
    return network && network->costs;
}

static const polyflow_costs *export_costs(struct pool *pool, const struct cost_draft *draft)
{
    struct number_list lowers = number_list_start(pool), costs = number_list_start(pool);
    for (size_t arc = 0; arc < draft->draft->arc_count; arc++) {
        bool has_terms = arc < draft->term_count;
        number_list_add(&lowers, has_terms ? draft->terms[arc].lower : ratio_small(0));
        number_list_add(&costs, has_terms ? draft->terms[arc].cost : ratio_small(0));
    }
    uint32_t *nodes = NEW(pool, uint32_t, draft->supply_count);
    struct number_list supplies = number_list_start(pool);
    for (size_t i = 0; i < draft->supply_count; i++) {
        nodes[i] = draft->supplies[i].node + 1;
        number_list_add(&supplies, draft->supplies[i].amount);
    }
    polyflow_costs all = {lowers.text, costs.text, nodes, supplies.text, draft->supply_count};
    return pool_copy(pool, &all, 1, sizeof all);
}

polyflow_status polyflow_network_costs(polyflow_network *network, const polyflow_costs **costs)
{
    ENTER(network, CALL_QUERY);
    struct handle *handle = &network->handle;
    REQUIRE_GIVEN(handle, costs);
    if (!network->costs)
        MISUSE(handle, "the network has no costs");
    *costs = export_costs(handle_renew_pool(handle, &network->costs_pool), network->costs);
    return LEAVE(network);
}
