#include "experiments/shrink/bodies.h"

void bodies_drop_lines(struct draft *draft, const bool *is_dropped)
{
    size_t kept_functions = 0;
    for (size_t f = 0; f < draft->function_count; f++) {
        struct draft_function function = draft->functions[f];
        size_t kept = 0;
        for (size_t i = function.first_line; i < function.first_line + function.line_count; i++)
            if (!is_dropped[i])
                draft->lines[function.first_line + kept++] = draft->lines[i];
        if (kept == 0 && function.line_count > 0)
            continue;
        function.line_count = kept;
        draft->functions[kept_functions++] = function;
    }
    draft->function_count = kept_functions;
}

/* Returns whether the line still means something. A table's line is about exactly its set. */
static bool renumber_line(struct draft_line *line, enum kind kind, const uint32_t *new_arc)
{
    if (kind_body_form(kind) != BODY_GROUP) {
        line->arc = new_arc[line->arc];
        return line->arc != NONE;
    }
    size_t before = line->group.count;
    line->group.count = 0;
    for (size_t k = 0; k < before; k++)
        if (new_arc[line->group.arcs[k]] != NONE)
            line->group.arcs[line->group.count++] = new_arc[line->group.arcs[k]];
    return line->group.count > 0 && (kind != KIND_TABLE || line->group.count == before);
}

void bodies_renumber(struct draft *draft, enum side side, const uint32_t *new_arc)
{
    bool *is_dropped = NEW(draft->pool, bool, draft->line_count);
    for (size_t f = 0; f < draft->function_count; f++) {
        const struct draft_function *function = &draft->functions[f];
        size_t end = function->first_line + function->line_count;
        for (size_t i = function->first_line; function->side == side && i < end; i++)
            is_dropped[i] = !renumber_line(&draft->lines[i], function->kind, new_arc);
    }
    bodies_drop_lines(draft, is_dropped);
}

void body_replace(struct draft *draft, size_t function, const uint32_t *arcs, size_t count)
{
    draft->functions[function].first_line = draft->line_count;
    draft->functions[function].line_count = count;
    RESERVE(draft->pool, draft->lines, draft->line_capacity, draft->line_count + count);
    for (size_t i = 0; i < count; i++)
        draft->lines[draft->line_count++] =
            (struct draft_line){.value = ratio_small(0), .arc = arcs[i]};
}

void bodies_spell_out(struct draft *draft)
{
    uint32_t *ends = NEW(draft->pool, uint32_t, draft->arc_count);
    struct lists by_node[2];
    for (int side = SIDE_OUT; side <= SIDE_IN; side++) {
        for (size_t arc = 0; arc < draft->arc_count; arc++)
            ends[arc] = side == SIDE_OUT ? draft->arcs[arc].tail : draft->arcs[arc].head;
        by_node[side] = lists_by_key(draft->pool, ends, draft->arc_count, draft->node_count);
    }
    size_t kept = 0;
    for (size_t f = 0; f < draft->function_count; f++) {
        const struct draft_function *function = &draft->functions[f];
        const uint32_t *start = &by_node[function->side].start[function->node];
        if (function->line_count == 0 && function->kind == KIND_CARDINALITY)
            body_replace(draft, f, by_node[function->side].items + start[0], start[1] - start[0]);
        if (function->line_count > 0)
            draft->functions[kept++] = *function;
    }
    draft->function_count = kept;
}
