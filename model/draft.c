#include "model/draft.h"

#include "model/limits.h"

struct draft *draft_create(struct pool *pool, uint32_t node_count, uint32_t source, uint32_t sink)
{
    struct draft *draft = NEW(pool, struct draft, 1);
    *draft = (struct draft){.pool = pool, .node_count = node_count, .source = source, .sink = sink};
    return draft;
}

uint32_t draft_add_node(struct draft *draft)
{
    if (draft->node_count >= LIMIT_NODES)
        fail(draft->pool, STATUS_BAD_INPUT, "past the limit of %d nodes", LIMIT_NODES);
    return draft->node_count++;
}

uint32_t draft_add_arc(struct draft *draft, uint32_t tail, uint32_t head, struct ratio capacity)
{
    if (draft->arc_count >= LIMIT_ARCS)
        fail_at(draft->pool, (struct place){draft->file, 0}, "past the limit of %d arcs",
                LIMIT_ARCS);
    RESERVE(draft->pool, draft->arcs, draft->arc_capacity, draft->arc_count + 1);
    draft->arcs[draft->arc_count] = (struct draft_arc){tail, head, capacity};
    return (uint32_t)draft->arc_count++;
}

struct draft_function *draft_add_function(struct draft *draft, uint32_t node, enum side side,
                                          enum kind kind, const struct ratio *parameters,
                                          size_t parameter_count)
{
    struct ratio *copies = pool_copy(draft->pool, parameters, parameter_count, sizeof *parameters);
    RESERVE(draft->pool, draft->functions, draft->function_capacity, draft->function_count + 1);
    struct draft_function *function = &draft->functions[draft->function_count++];
    *function = (struct draft_function){
        .kind = kind,
        .side = side,
        .node = node,
        .parameters = copies,
        .parameter_count = parameter_count,
        .first_line = draft->line_count,
    };
    return function;
}

struct draft_line *draft_add_element(struct draft *draft, uint32_t arc)
{
    INVARIANT(draft->pool, draft->function_count > 0);
    RESERVE(draft->pool, draft->lines, draft->line_capacity, draft->line_count + 1);
    draft->functions[draft->function_count - 1].line_count++;
    struct draft_line *line = &draft->lines[draft->line_count++];
    *line = (struct draft_line){.value = ratio_small(0), .arc = arc};
    return line;
}

struct draft_line *draft_add_group(struct draft *draft, struct ratio value, const uint32_t *arcs,
                                   size_t count)
{
    uint32_t *copies = pool_copy(draft->pool, arcs, count, sizeof *arcs);
    struct draft_line *line = draft_add_element(draft, NONE);
    line->value = value;
    line->group.arcs = copies;
    line->group.count = count;
    return line;
}

struct draft_line *draft_add_vector(struct draft *draft, uint32_t arc, const uint64_t *coordinates,
                                    size_t dimension)
{
    if (dimension > LIMIT_VECTOR_LENGTH)
        fail(draft->pool, STATUS_BAD_INPUT, "the vector is past the limit of %d coordinates",
             LIMIT_VECTOR_LENGTH);
    uint32_t count = 0;
    for (size_t i = 0; i < dimension; i++)
        count += coordinates[i] != 0;
    struct coordinate *nonzero = NEW(draft->pool, struct coordinate, count);
    for (uint32_t i = 0, kept = 0; kept < count; i++)
        if (coordinates[i] != 0)
            nonzero[kept++] = (struct coordinate){i, coordinates[i]};
    struct draft_line *line = draft_add_element(draft, arc);
    line->vector = (struct sparse_vector){nonzero, count, (uint32_t)dimension};
    return line;
}

static void copy_function(struct draft *copy, const struct draft *draft,
                          const struct draft_function *original)
{
    struct pool *pool = copy->pool;
    struct draft_function *function =
        draft_add_function(copy, original->node, original->side, original->kind,
                           original->parameters, original->parameter_count);
    function->line = original->line;
    function->closure = original->closure;
    if (original->callback)
        function->callback = pool_copy(pool, original->callback, 1, sizeof *original->callback);
    for (size_t i = 0; i < function->parameter_count; i++)
        function->parameters[i] = ratio_copy(pool, function->parameters[i]);
    enum body_form form = kind_body_form(original->kind);
    for (size_t i = 0; i < original->line_count; i++) {
        struct draft_line *line = draft_add_element(copy, NONE);
        *line = draft->lines[original->first_line + i];
        line->value = ratio_copy(pool, line->value);
        if (form == BODY_GROUP)
            line->group.arcs =
                pool_copy(pool, line->group.arcs, line->group.count, sizeof(uint32_t));
        if (form == BODY_VECTOR)
            line->vector.coordinates = pool_copy(pool, line->vector.coordinates, line->vector.count,
                                                 sizeof(struct coordinate));
    }
}

struct draft *draft_copy(struct pool *pool, const struct draft *draft)
{
    struct draft *copy = draft_create(pool, draft->node_count, draft->source, draft->sink);
    copy->file = draft->file ? pool_format(pool, "%s", draft->file) : NULL;
    copy->comment = draft->comment ? pool_format(pool, "%s", draft->comment) : NULL;
    RESERVE(pool, copy->arcs, copy->arc_capacity, draft->arc_count);
    RESERVE(pool, copy->lines, copy->line_capacity, draft->line_count);
    for (size_t i = 0; i < draft->arc_count; i++)
        draft_add_arc(copy, draft->arcs[i].tail, draft->arcs[i].head,
                      ratio_copy(pool, draft->arcs[i].capacity));
    for (size_t i = 0; i < draft->function_count; i++)
        copy_function(copy, draft, &draft->functions[i]);
    return copy;
}
