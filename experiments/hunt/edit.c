#include "experiments/hunt/edit.h"

#include <string.h>

uint32_t *edit_arc_end(struct draft *draft, uint32_t arc, enum side side)
{
    return side == SIDE_OUT ? &draft->arcs[arc].tail : &draft->arcs[arc].head;
}

bool edit_has_groups(const struct draft_function *function)
{
    return kind_body_form(function->kind) == BODY_GROUP;
}

bool edit_line_names(const struct draft_function *function, const struct draft_line *line,
                     uint32_t arc)
{
    if (!edit_has_groups(function))
        return line->arc == arc;
    for (size_t i = 0; i < line->group.count; i++)
        if (line->group.arcs[i] == arc)
            return true;
    return false;
}

bool edit_has_room(const struct draft *draft, const struct draft_function *function)
{
    return function->line_count < draft->arc_count * draft->arc_count / 4 + draft->arc_count;
}

uint32_t edit_governor(const struct draft *draft, uint32_t arc, enum side side)
{
    uint32_t node = side == SIDE_OUT ? draft->arcs[arc].tail : draft->arcs[arc].head;
    for (uint32_t index = 0; index < draft->function_count; index++) {
        const struct draft_function *function = &draft->functions[index];
        if (function->side != side || function->node != node)
            continue;
        for (size_t i = 0; i < function->line_count; i++)
            if (edit_line_names(function, &draft->lines[function->first_line + i], arc))
                return index;
    }
    return NONE;
}

void edit_append_line(struct draft *draft, uint32_t function, struct draft_line line)
{
    size_t end = draft->functions[function].first_line + draft->functions[function].line_count++;
    RESERVE(draft->pool, draft->lines, draft->line_capacity, draft->line_count + 1);
    memmove(&draft->lines[end + 1], &draft->lines[end], (draft->line_count++ - end) * sizeof line);
    draft->lines[end] = line;
    for (size_t later = function + 1; later < draft->function_count; later++)
        draft->functions[later].first_line++;
}

static void remove_lines(struct draft *draft, uint32_t index, size_t position, size_t count)
{
    struct draft_function *function = &draft->functions[index];
    size_t first = function->first_line + position;
    draft->line_count -= count;
    function->line_count -= count;
    for (size_t line = first; line < draft->line_count; line++)
        draft->lines[line] = draft->lines[line + count];
    for (size_t later = index + 1; later < draft->function_count; later++)
        draft->functions[later].first_line -= count;
    if (function->line_count == 0)
        memmove(function, function + 1, (--draft->function_count - index) * sizeof *function);
}

void edit_remove_line(struct draft *draft, uint32_t function, size_t position)
{
    remove_lines(draft, function, position, 1);
}

void edit_remove_function(struct draft *draft, uint32_t function)
{
    remove_lines(draft, function, 0, draft->functions[function].line_count);
}

void edit_prepare(struct draft *draft, uint32_t arcs)
{
    for (uint32_t index = (uint32_t)draft->function_count; index-- > 0;) {
        const struct draft_function *function = &draft->functions[index];
        if (function->line_count > 0)
            continue;
        for (uint32_t arc = 0; function->kind == KIND_CARDINALITY && arc < draft->arc_count; arc++)
            if (*edit_arc_end(draft, arc, function->side) == function->node)
                edit_append_line(draft, index,
                                 (struct draft_line){.value = ratio_small(0), .arc = arc});
        if (function->line_count == 0)
            edit_remove_function(draft, index);
    }
    while (draft->arc_count < arcs)
        draft_add_arc(draft, draft->source, draft->source, ratio_small(1));
}

void edit_toggle_member(struct draft *draft, struct draft_line *group, uint32_t arc)
{
    uint32_t *arcs = NEW(draft->pool, uint32_t, group->group.count + 1);
    size_t count = 0;
    for (size_t i = 0; i < group->group.count; i++)
        if (group->group.arcs[i] != arc)
            arcs[count++] = group->group.arcs[i];
    if (count == group->group.count)
        arcs[count++] = arc;
    group->group.arcs = arcs;
    group->group.count = count;
}

/* A table lists every subset, so it loses whole lines where other groups lose one member. */
void edit_release(struct draft *draft, uint32_t arc, enum side side)
{
    uint32_t index = edit_governor(draft, arc, side);
    if (index == NONE)
        return;
    const struct draft_function function = draft->functions[index];
    bool groups_stay = edit_has_groups(&function) && function.kind != KIND_TABLE;
    for (size_t position = function.line_count; position-- > 0;) {
        struct draft_line *line = &draft->lines[function.first_line + position];
        if (!edit_line_names(&function, line, arc))
            continue;
        if (groups_stay && line->group.count > 1)
            edit_toggle_member(draft, line, arc);
        else
            edit_remove_line(draft, index, position);
    }
}

/* A table would double with each arc, so it takes no more. */
void edit_imitate(struct draft *draft, uint32_t arc, uint32_t model, enum side side,
                  bool own_groups)
{
    uint32_t index = edit_governor(draft, model, side);
    if (index == NONE || draft->functions[index].kind == KIND_TABLE)
        return;
    const struct draft_function function = draft->functions[index];
    for (size_t i = function.first_line; i < function.first_line + function.line_count; i++) {
        struct draft_line copy = draft->lines[i];
        if (!edit_line_names(&function, &copy, model))
            continue;
        if (!edit_has_groups(&function)) {
            copy.arc = arc;
            edit_append_line(draft, index, copy);
        } else if (own_groups && function.kind == KIND_COVERAGE &&
                   edit_has_room(draft, &function)) {
            edit_toggle_member(draft, &copy, model);
            edit_toggle_member(draft, &copy, arc);
            edit_append_line(draft, index, copy);
        } else {
            edit_toggle_member(draft, &draft->lines[i], arc);
        }
    }
}

/* The first of the lines with the same sorted arcs as `item`, which is among them. */
static struct draft_line *first_alike(struct draft_line *lines, const struct draft_line *item)
{
    size_t count = item->group.count;
    while (lines->group.count != count || (count > 0 && memcmp(lines->group.arcs, item->group.arcs,
                                                               count * sizeof(uint32_t)) != 0))
        lines++;
    return lines;
}

void edit_merge_items(struct draft *draft)
{
    for (uint32_t index = 0; index < draft->function_count; index++) {
        const struct draft_function *function = &draft->functions[index];
        if (function->kind != KIND_COVERAGE)
            continue;
        struct draft_line *items = &draft->lines[function->first_line];
        for (size_t i = 0; i < function->line_count;) {
            items[i].group.count = indices_sort_unique(items[i].group.arcs, items[i].group.count);
            struct draft_line *first = first_alike(items, &items[i]);
            if (first == &items[i]) {
                i++;
                continue;
            }
            first->value = ratio_add(draft->pool, first->value, items[i].value);
            edit_remove_line(draft, index, i);
        }
    }
}

static uint32_t renumbered(uint32_t arc, uint32_t from, uint32_t to)
{
    if (arc == from)
        return to;
    if (from < arc && arc <= to)
        return arc - 1;
    return to <= arc && arc < from ? arc + 1 : arc;
}

void edit_renumber(struct draft *draft, uint32_t from, uint32_t to)
{
    const struct draft_arc *old =
        pool_copy(draft->pool, draft->arcs, draft->arc_count, sizeof *old);
    for (uint32_t arc = 0; arc < draft->arc_count; arc++)
        draft->arcs[renumbered(arc, from, to)] = old[arc];
    for (size_t index = 0; index < draft->function_count; index++) {
        const struct draft_function *function = &draft->functions[index];
        for (size_t i = 0; i < function->line_count; i++) {
            struct draft_line *line = &draft->lines[function->first_line + i];
            if (!edit_has_groups(function))
                line->arc = renumbered(line->arc, from, to);
            for (size_t k = 0; edit_has_groups(function) && k < line->group.count; k++)
                line->group.arcs[k] = renumbered(line->group.arcs[k], from, to);
        }
    }
}
