/* Edits of capacity functions. */
#include "experiments/shrink/bodies.h"
#include "experiments/shrink/edits.h"
#include "model/network.h"

static size_t count_functions(const struct draft *draft)
{
    return draft->function_count;
}

static bool delete_functions(struct draft *draft, struct selection selection)
{
    size_t kept = 0;
    for (size_t f = 0; f < draft->function_count; f++)
        if (!is_selected(selection, f))
            draft->functions[kept++] = draft->functions[f];
    draft->function_count = kept;
    return true;
}

static void flatten_function(struct draft *draft, const struct network *network, size_t index)
{
    struct pool *pool = draft->pool;
    struct draft_function *header = &draft->functions[index];
    const struct draft_line *line = &draft->lines[header->first_line];
    uint32_t arc = kind_body_form(header->kind) == BODY_GROUP ? line->group.arcs[0] : line->arc;
    const struct function *function =
        &network->functions[network->arcs[arc].at[header->side].function];
    pf_int rank =
        function_rank(pool, function, indices_up_to(pool, function->size), function->size);
    struct ratio limit = ratio_of(pool, rank, network->denominator);
    header->kind = KIND_CARDINALITY;
    header->closure = false;
    header->parameters = pool_copy(pool, &limit, 1, sizeof limit);
    header->parameter_count = 1;
    body_replace(draft, index, function->arcs, function->size);
}

/* Replaces a function by a plain limit on the total of its arcs, so that only the kinds that
 * matter remain. */
static bool flatten_functions(struct draft *draft, struct selection selection)
{
    const struct network *network = NULL;
    for (size_t f = selection.first; f < selection.end; f++) {
        if (draft->functions[f].kind == KIND_CARDINALITY || draft->functions[f].line_count == 0)
            continue;
        if (!network)
            network = network_build(draft->pool, draft);
        flatten_function(draft, network, f);
    }
    return network != NULL;
}

static size_t count_mentions(const struct draft *draft)
{
    size_t count = 0;
    for (size_t f = 0; f < draft->function_count; f++) {
        const struct draft_function *function = &draft->functions[f];
        bool has_groups = kind_body_form(function->kind) == BODY_GROUP;
        for (size_t i = 0; i < function->line_count; i++)
            count += has_groups ? draft->lines[function->first_line + i].group.count : 1;
    }
    return count;
}

static size_t count_arcs(const struct draft *draft)
{
    return draft->arc_count;
}

static size_t count_two(const struct draft *draft)
{
    (void)draft;
    return 2;
}

/* Leaves arcs ungoverned at one end; the variant is the side. */
static bool release_arcs(struct draft *draft, struct selection selection)
{
    size_t before = count_mentions(draft);
    uint32_t *new_arc = indices_up_to(draft->pool, draft->arc_count);
    for (size_t arc = selection.first; arc < selection.end; arc++)
        new_arc[arc] = NONE;
    bodies_renumber(draft, (enum side)selection.variant, new_arc);
    return count_mentions(draft) < before;
}

/* A table needs all its lines. */
static size_t count_optional_lines(const struct draft_function *function)
{
    return function->kind == KIND_TABLE ? 0 : function->line_count;
}

static size_t count_lines(const struct draft *draft)
{
    size_t count = 0;
    for (size_t f = 0; f < draft->function_count; f++)
        count += count_optional_lines(&draft->functions[f]);
    return count;
}

static bool delete_lines(struct draft *draft, struct selection selection)
{
    bool *is_dropped = NEW(draft->pool, bool, draft->line_count);
    size_t target = 0;
    for (size_t f = 0; f < draft->function_count; f++)
        for (size_t i = 0; i < count_optional_lines(&draft->functions[f]); i++)
            is_dropped[draft->functions[f].first_line + i] = is_selected(selection, target++);
    bodies_drop_lines(draft, is_dropped);
    return true;
}

static size_t count_parameters(const struct draft *draft)
{
    size_t count = 0;
    for (size_t f = 0; f < draft->function_count; f++)
        count += draft->functions[f].parameter_count - first_amount_parameter(&draft->functions[f]);
    return count;
}

/* Variant 1 takes one number more, since a concave function's come in pairs. */
static bool delete_parameters(struct draft *draft, struct selection selection)
{
    selection.end += selection.variant;
    size_t target = 0;
    for (size_t f = 0; f < draft->function_count; f++) {
        struct draft_function *function = &draft->functions[f];
        size_t kept = first_amount_parameter(function);
        for (size_t i = kept; i < function->parameter_count; i++)
            if (!is_selected(selection, target++))
                function->parameters[kept++] = function->parameters[i];
        function->parameter_count = kept;
    }
    return true;
}

const struct edit delete_functions_edit = {count_functions, delete_functions, NULL};
const struct edit flatten_functions_edit = {count_functions, flatten_functions, NULL};
const struct edit release_arcs_edit = {count_arcs, release_arcs, count_two};
const struct edit delete_lines_edit = {count_lines, delete_lines, NULL};
const struct edit delete_parameters_edit = {count_parameters, delete_parameters, count_two};
