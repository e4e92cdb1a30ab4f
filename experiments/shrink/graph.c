/* Edits of arcs and nodes. */
#include "experiments/shrink/bodies.h"
#include "experiments/shrink/edits.h"

static size_t count_arcs(const struct draft *draft)
{
    return draft->arc_count;
}

static bool delete_arcs(struct draft *draft, struct selection selection)
{
    uint32_t *new_arc = NEW(draft->pool, uint32_t, draft->arc_count);
    uint32_t kept = 0;
    for (size_t arc = 0; arc < draft->arc_count; arc++) {
        new_arc[arc] = is_selected(selection, arc) ? NONE : kept;
        if (new_arc[arc] != NONE)
            draft->arcs[kept++] = draft->arcs[arc];
    }
    draft->arc_count = kept;
    bodies_renumber(draft, SIDE_OUT, new_arc);
    bodies_renumber(draft, SIDE_IN, new_arc);
    return true;
}

/* Every field of the draft that holds a node. */
static uint32_t **list_node_fields(struct draft *draft, size_t *count)
{
    uint32_t **fields =
        NEW(draft->pool, uint32_t *, 2 + 2 * draft->arc_count + draft->function_count);
    *count = 0;
    fields[(*count)++] = &draft->source;
    fields[(*count)++] = &draft->sink;
    for (size_t arc = 0; arc < draft->arc_count; arc++) {
        fields[(*count)++] = &draft->arcs[arc].tail;
        fields[(*count)++] = &draft->arcs[arc].head;
    }
    for (size_t f = 0; f < draft->function_count; f++)
        fields[(*count)++] = &draft->functions[f].node;
    return fields;
}

static size_t count_one(const struct draft *draft)
{
    (void)draft;
    return 1;
}

static bool delete_unused_nodes(struct draft *draft, struct selection selection)
{
    (void)selection;
    size_t count;
    uint32_t **fields = list_node_fields(draft, &count);
    uint32_t *used = NEW(draft->pool, uint32_t, count);
    for (size_t i = 0; i < count; i++)
        used[i] = *fields[i];
    size_t used_count = indices_sort_unique(used, count);
    if (used_count == draft->node_count)
        return false;
    for (size_t i = 0; i < count; i++)
        *fields[i] = indices_find(used, used_count, *fields[i]);
    draft->node_count = (uint32_t)used_count;
    return true;
}

static uint32_t find_merged_node(uint32_t *parent, uint32_t node)
{
    while (parent[node] != node)
        node = parent[node] = parent[parent[node]];
    return node;
}

/* Deletes each arc and makes its two ends one node, which shortens the paths through it. */
static bool contract_arcs(struct draft *draft, struct selection selection)
{
    delete_unused_nodes(draft, selection);
    bodies_spell_out(draft);
    uint32_t *parent = indices_up_to(draft->pool, draft->node_count);
    for (size_t arc = selection.first; arc < selection.end; arc++) {
        uint32_t tail = find_merged_node(parent, draft->arcs[arc].tail);
        parent[find_merged_node(parent, draft->arcs[arc].head)] = tail;
    }
    size_t count;
    uint32_t **fields = list_node_fields(draft, &count);
    for (size_t i = 0; i < count; i++)
        *fields[i] = find_merged_node(parent, *fields[i]);
    return delete_arcs(draft, selection);
}

static bool delete_capacities(struct draft *draft, struct selection selection)
{
    bool is_changed = false;
    for (size_t arc = selection.first; arc < selection.end; arc++) {
        is_changed |= !int_is_infinite(draft->arcs[arc].capacity.numerator);
        draft->arcs[arc].capacity = RATIO_INFINITY;
    }
    return is_changed;
}

const struct edit delete_arcs_edit = {count_arcs, delete_arcs, NULL};
const struct edit contract_arcs_edit = {count_arcs, contract_arcs, NULL};
const struct edit delete_unused_nodes_edit = {count_one, delete_unused_nodes, NULL};
const struct edit delete_capacities_edit = {count_arcs, delete_capacities, NULL};
