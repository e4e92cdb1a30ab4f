/* Moves that make, drop and reshape functions. Amounts are picked before a function is touched,
 * since picking one reads them all. */
#include "experiments/hunt/moves.h"

/* Up to `most` distinct arcs that share that end with `arc`, itself among them. */
static struct draft_line pick_group(struct draft *draft, struct random *random, uint32_t arc,
                                    enum side side, uint32_t most)
{
    struct draft_line line = {.value = pick_amount(draft, random)};
    line.group.arcs = NEW(draft->pool, uint32_t, most);
    line.group.arcs[0] = arc;
    for (uint32_t i = 1; i < most; i++)
        line.group.arcs[i] = pick_neighbour(draft, random, arc, side);
    line.group.count = indices_sort_unique(line.group.arcs, most);
    return line;
}

/* A cardinality function or a coverage function, either of which starts as one shared capacity. */
void move_new_function(struct draft *draft, struct random *random)
{
    uint32_t arc = pick_arc(draft, random);
    enum side side = pick_side(random);
    struct draft_line line = pick_group(draft, random, arc, side, random_between(random, 2, 5));
    for (size_t i = 0; i < line.group.count; i++)
        edit_release(draft, line.group.arcs[i], side);
    uint32_t node = *edit_arc_end(draft, arc, side);
    if (random_percent(random, 70)) {
        draft_add_function(draft, node, side, KIND_COVERAGE, NULL, 0);
        draft_add_group(draft, line.value, line.group.arcs, line.group.count);
        return;
    }
    draft_add_function(draft, node, side, KIND_CARDINALITY, &line.value, 1);
    for (size_t i = 0; i < line.group.count; i++)
        draft_add_element(draft, line.group.arcs[i]);
}

void move_drop_function(struct draft *draft, struct random *random)
{
    if (draft->function_count > 0)
        edit_remove_function(draft, random_below(random, (uint32_t)draft->function_count));
}

/* An arc leaves its function, and mostly enters that of a neighbour. */
void move_membership(struct draft *draft, struct random *random)
{
    uint32_t arc = pick_arc(draft, random);
    enum side side = pick_side(random);
    uint32_t model = pick_neighbour(draft, random, arc, side);
    edit_release(draft, arc, side);
    edit_imitate(draft, arc, model, side, random_percent(random, 60));
}

static bool is_open_to(const struct draft *draft, uint32_t function, uint32_t arc)
{
    uint32_t governor = edit_governor(draft, arc, draft->functions[function].side);
    return governor == NONE || governor == function;
}

static void add_group(struct draft *draft, struct random *random, uint32_t index, uint32_t arc)
{
    const struct draft_function *function = &draft->functions[index];
    uint32_t most = random_percent(random, 60) ? 2 : random_between(random, 1, 5);
    struct draft_line line = pick_group(draft, random, arc, function->side, most);
    for (size_t i = line.group.count; i-- > 0;)
        if (!is_open_to(draft, index, line.group.arcs[i]))
            edit_toggle_member(draft, &line, line.group.arcs[i]);
    if (edit_has_room(draft, function))
        edit_append_line(draft, index, line);
}

static void change_groups(struct draft *draft, struct random *random, uint32_t index, uint32_t arc)
{
    const struct draft_function *function = &draft->functions[index];
    size_t position = random_below(random, (uint32_t)function->line_count);
    struct draft_line *line = &draft->lines[function->first_line + position];
    uint32_t choice = random_below(random, 3);
    if (choice == 0)
        add_group(draft, random, index, arc);
    else if (choice == 1 && (line->group.count != 1 || line->group.arcs[0] != arc))
        edit_toggle_member(draft, line, arc);
    else
        edit_remove_line(draft, index, position);
}

/* One increment, or one line of a concave function, more or less. */
static void change_parameters(struct draft *draft, struct random *random, uint32_t index)
{
    struct draft_function *function = &draft->functions[index];
    size_t count = function->parameter_count, step = function->kind == KIND_CONCAVE ? 2 : 1;
    if (count > step && (count >= step * function->line_count || random_percent(random, 40))) {
        function->parameter_count -= step;
        return;
    }
    struct ratio *parameters = NEW(draft->pool, struct ratio, count + step);
    for (size_t i = 0; i < count + step; i++)
        parameters[i] = i < count ? function->parameters[i] : pick_amount(draft, random);
    function->parameters = parameters;
    function->parameter_count += step;
}

/* Gives one end of an edge the vertex of another edge's. */
static void change_edge(struct draft *draft, struct random *random, uint32_t index)
{
    struct draft_line *edges = &draft->lines[draft->functions[index].first_line];
    uint32_t ends = 2 * (uint32_t)draft->functions[index].line_count;
    uint32_t to = random_below(random, ends);
    uint32_t from = random_below(random, ends);
    edges[to / 2].ends[to % 2] = edges[from / 2].ends[from % 2];
}

/* Tables and vectors change only by their amounts and their members. */
void move_function_detail(struct draft *draft, struct random *random)
{
    uint32_t arc = pick_arc(draft, random);
    uint32_t index = edit_governor(draft, arc, pick_side(random));
    if (index == NONE || draft->functions[index].kind == KIND_TABLE)
        return;
    enum body_form form = kind_body_form(draft->functions[index].kind);
    if (form == BODY_GROUP)
        change_groups(draft, random, index, arc);
    else if (form == BODY_EDGE)
        change_edge(draft, random, index);
    else if (form != BODY_VECTOR)
        change_parameters(draft, random, index);
}
