/* From a draft to a network: validation, and scaling to a common denominator. */
#include "base/prefetch.h"
#include "model/kind.h"

struct network_builder {
    struct pool *pool;
    struct pool *work; /* lasts until the network is built */
    const struct draft *draft;
    struct place place;
    struct network *network;
    struct arc *arcs;
    struct function *functions;
    struct lists sides[2]; /* made when first needed */
    struct cell denominator;
    bool has_long_capacity; /* one whose limbs are the draft's */
};

/* A function's values, until the common denominator is known. */
struct unscaled {
    pf_int *values;
    pf_int denominator;
};

static void check_graph(const struct network_builder *builder)
{
    const struct draft *draft = builder->draft;
    if (draft->source >= draft->node_count || draft->sink >= draft->node_count)
        fail_at(builder->pool, builder->place, "the source or the sink is not a node");
    if (draft->source == draft->sink)
        fail_at(builder->pool, builder->place, "node %u is both the source and the sink",
                draft->source + 1);
    for (size_t i = 0; i < draft->arc_count; i++) {
        const struct draft_arc *arc = &draft->arcs[i];
        if (arc->tail >= draft->node_count || arc->head >= draft->node_count)
            fail_at(builder->pool, builder->place, "an end of arc %zu is not a node", i + 1);
        if (int_sign(arc->capacity.numerator) < 0)
            fail_at(builder->pool, builder->place, "the capacity of arc %zu is negative", i + 1);
    }
}

static void keep_used_nodes(struct network_builder *builder)
{
    const struct draft *draft = builder->draft;
    uint32_t *nodes = NEW(builder->pool, uint32_t, 2 * draft->arc_count + 2);
    size_t count = 0;
    nodes[count++] = draft->source;
    nodes[count++] = draft->sink;
    for (size_t i = 0; i < draft->arc_count; i++) {
        nodes[count++] = draft->arcs[i].tail;
        nodes[count++] = draft->arcs[i].head;
    }
    builder->network->node_count = (uint32_t)indices_sort_unique(nodes, count);
    builder->network->draft_nodes = nodes;
}

static void build_graph(struct network_builder *builder)
{
    enum { SPARE_NODES_ALWAYS_KEPT = 1000 };
    const struct draft *draft = builder->draft;
    struct network *network = builder->network;
    network->node_count = network->declared_node_count = draft->node_count;
    if (draft->node_count > 2 * draft->arc_count + SPARE_NODES_ALWAYS_KEPT)
        keep_used_nodes(builder);
    network->source = network_find_node(network, draft->source + 1);
    network->sink = network_find_node(network, draft->sink + 1);
    network->arc_count = (uint32_t)draft->arc_count;
    network->arcs = builder->arcs = NEW(builder->pool, struct arc, draft->arc_count);
    for (size_t i = 0; i < draft->arc_count; i++) {
        builder->arcs[i] = (struct arc){
            .tail = network_find_node(network, draft->arcs[i].tail + 1),
            .head = network_find_node(network, draft->arcs[i].head + 1),
            .capacity = draft->arcs[i].capacity.numerator,
            .at = {{NONE, NONE}, {NONE, NONE}},
        };
        struct ratio capacity = draft->arcs[i].capacity;
        if (!int_equal(capacity.denominator, INT_ONE))
            widen_denominator_cell(builder->work, builder->place, &builder->denominator, capacity);
        builder->has_long_capacity |=
            !int_is_word(capacity.numerator) && !int_is_infinite(capacity.numerator);
    }
}

/* The arcs that a function governs for want of a body. */
static size_t whole_side(struct network_builder *builder, const struct draft_function *header,
                         uint32_t node, const uint32_t **arcs)
{
    enum { AHEAD = 16 };
    if (header->line_count > 0 || !kind_definition(header->kind)->governs_whole_side ||
        node == NONE)
        return 0;
    struct lists *side = &builder->sides[header->side];
    if (!side->start)
        *side = network_arcs_by_node(builder->work, builder->network, header->side);
    *arcs = &side->items[side->start[node]];
    /* The next node's function is likely to follow, and its arcs lie anywhere. */
    for (size_t k = side->start[node] + AHEAD;
         k < side->start[node + 1] + AHEAD && k < builder->draft->arc_count; k++) {
        prefetch(&builder->draft->arcs[side->items[k]]);
        prefetch(&builder->arcs[side->items[k]]);
    }
    return side->start[node + 1] - side->start[node];
}

static struct unscaled *build_functions(struct network_builder *builder)
{
    const struct draft *draft = builder->draft;
    struct network *network = builder->network;
    struct pool *scratch = pool_child(builder->work);
    struct unscaled *unscaled = NEW(builder->work, struct unscaled, draft->function_count);
    network->functions = builder->functions =
        NEW(builder->pool, struct function, draft->function_count);
    for (size_t i = 0; i < draft->function_count; i++) {
        const struct draft_function *header = &draft->functions[i];
        uint32_t node = network_find_node(network, header->node + 1);
        const uint32_t *side = NULL;
        size_t side_count = whole_side(builder, header, node, &side);
        struct function_builder one = {
            .pool = builder->pool, .scratch = scratch, .header = header, .arcs = builder->arcs};
        function_build(&one, draft, builder->functions, network->function_count, side, side_count);
        if (one.function->size > 0) {
            one.function->node = node;
            unscaled[network->function_count++] = (struct unscaled){one.values, one.denominator};
            widen_denominator_cell(builder->work, one.place, &builder->denominator,
                                   (struct ratio){INT_ONE, one.denominator});
        }
        pool_clear(scratch);
    }
    return unscaled;
}

static pf_int scale(const struct network_builder *builder, struct pool *scratch, struct ratio value)
{
    pf_int scaled = ratio_over(scratch, value, builder->network->denominator);
    if (int_is_word(scaled) || int_is_infinite(scaled))
        return scaled;
    scaled = int_copy(builder->pool, scaled);
    pool_clear(scratch);
    return scaled;
}

static void scale_all(struct network_builder *builder, const struct unscaled *unscaled)
{
    struct network *network = builder->network;
    struct pool *scratch = pool_child(builder->work);
    network->denominator = int_copy(builder->pool, builder->denominator.value);
    check_scaled_size(builder->pool, builder->place, network->denominator,
                      network_number_count(network));
    bool are_final = int_equal(network->denominator, INT_ONE) && !builder->has_long_capacity;
    for (size_t i = 0; !are_final && i < network->arc_count; i++)
        builder->arcs[i].capacity = scale(builder, scratch, builder->draft->arcs[i].capacity);
    for (size_t i = 0; i < network->function_count; i++) {
        if (int_equal(unscaled[i].denominator, network->denominator))
            continue;
        check_scalable(builder->pool, &network->functions[i]);
        for (size_t k = 0; k < network->functions[i].value_count; k++)
            unscaled[i].values[k] = scale(
                builder, scratch, (struct ratio){unscaled[i].values[k], unscaled[i].denominator});
    }
}

const struct network *network_build(struct pool *pool, const struct draft *draft)
{
    struct network_builder builder = {
        .pool = pool,
        .work = pool_child(pool),
        .draft = draft,
        .place = {draft->file, 0},
        .network = NEW(pool, struct network, 1),
        .denominator = {INT_ONE},
    };
    check_graph(&builder);
    build_graph(&builder);
    scale_all(&builder, build_functions(&builder));
    pool_destroy(builder.work);
    return builder.network;
}
