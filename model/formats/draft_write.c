#include "base/io/output.h"
#include "base/io/print.h"
#include "model/costs.h"
#include "model/kind.h"

#include <string.h>

static void write_comment(FILE *stream, const char *comment)
{
    while (comment && *comment) {
        size_t length = strcspn(comment, "\r\n");
        fprintf(stream, "c%s%.*s\n", length > 0 ? " " : "", (int)length, comment);
        comment += length + (comment[length] != '\0');
    }
}

static void write_graph(struct pool *scratch, FILE *stream, const struct draft *draft,
                        const char *problem)
{
    write_comment(stream, draft->comment);
    fprintf(stream, "p %s %u %zu\nn %u s\nn %u t\n", problem, draft->node_count, draft->arc_count,
            draft->source + 1, draft->sink + 1);
    for (size_t i = 0; i < draft->arc_count; i++) {
        const struct draft_arc *arc = &draft->arcs[i];
        print_whole(stream, "a ", arc->tail + 1);
        print_whole(stream, " ", arc->head + 1);
        if (!int_is_infinite(arc->capacity.numerator))
            print_ratio(scratch, stream, " ", arc->capacity);
        print_line_end(stream);
    }
}

static void write_vector(FILE *stream, const struct sparse_vector *vector)
{
    for (uint32_t index = 0, k = 0; index < vector->dimension; index++) {
        bool is_listed = k < vector->count && vector->coordinates[k].index == index;
        print_whole(stream, " ", is_listed ? vector->coordinates[k++].value : 0);
    }
}

static void write_body_line(struct pool *scratch, FILE *stream, enum body_form form,
                            const struct draft_line *line)
{
    if (form != BODY_GROUP)
        print_whole(stream, "e ", line->arc + 1);
    switch (form) {
    case BODY_ELEMENT:
        break;
    case BODY_WEIGHTED:
        print_ratio(scratch, stream, " ", line->value);
        break;
    case BODY_EDGE:
        print_whole(stream, " ", line->ends[0]);
        print_whole(stream, " ", line->ends[1]);
        break;
    case BODY_VECTOR:
        write_vector(stream, &line->vector);
        break;
    case BODY_GROUP:
        print_ratio(scratch, stream, "g ", line->value);
        for (size_t k = 0; k < line->group.count; k++)
            print_whole(stream, " ", line->group.arcs[k] + 1);
        break;
    }
    print_line_end(stream);
}

static void refuse_callbacks(struct pool *pool, const struct draft *draft)
{
    for (size_t i = 0; i < draft->function_count; i++)
        if (kind_is_callback(draft->functions[i].kind))
            fail(pool, STATUS_BAD_INPUT, "a network with a %s cannot be written to a file",
                 kind_name(draft->functions[i].kind));
}

static void write_functions(struct pool *scratch, FILE *stream, const struct draft *draft)
{
    for (size_t i = 0; i < draft->function_count; i++) {
        const struct draft_function *function = &draft->functions[i];
        fprintf(stream, "f %u %s %s%s", function->node + 1, side_name(function->side),
                kind_name(function->kind), function->closure ? " closure" : "");
        if (kind_definition(function->kind)->has_options && function->parameter_count > 0)
            fputs(" tolerance", stream);
        for (size_t k = 0; k < function->parameter_count; k++)
            print_ratio(scratch, stream, " ", function->parameters[k]);
        print_line_end(stream);
        for (size_t k = 0; k < function->line_count; k++)
            write_body_line(scratch, stream, kind_body_form(function->kind),
                            &draft->lines[function->first_line + k]);
    }
}

void draft_write(struct pool *pool, FILE *stream, const struct draft *draft)
{
    refuse_callbacks(pool, draft);
    struct pool *scratch = pool_child(pool);
    write_graph(scratch, stream, draft, "pmf");
    write_functions(scratch, stream, draft);
    pool_destroy(scratch);
}

static bool is_classical(const struct draft *draft)
{
    bool has_capacities = true;
    for (size_t i = 0; i < draft->arc_count; i++)
        has_capacities &= !int_is_infinite(draft->arcs[i].capacity.numerator);
    return has_capacities && draft->function_count == 0;
}

void draft_write_dimacs(struct pool *pool, FILE *stream, const struct draft *draft)
{
    if (!is_classical(draft))
        fail(pool, STATUS_BAD_INPUT,
             "DIMACS holds only classical networks: no functions, and a capacity on every arc");
    struct pool *scratch = pool_child(pool);
    write_graph(scratch, stream, draft, "max");
    pool_destroy(scratch);
}

void cost_draft_write(struct pool *pool, FILE *stream, const struct cost_draft *costs)
{
    const struct draft *draft = costs->draft;
    refuse_callbacks(pool, draft);
    struct pool *scratch = pool_child(pool);
    write_comment(stream, draft->comment);
    fprintf(stream, "p %s %u %zu\n", draft->source == NONE && is_classical(draft) ? "min" : "pmin",
            draft->node_count, draft->arc_count);
    if (draft->source != NONE)
        fprintf(stream, "n %u s\nn %u t\n", draft->source + 1, draft->sink + 1);
    for (size_t i = 0; i < costs->supply_count; i++) {
        print_whole(stream, "n ", costs->supplies[i].node + 1);
        print_ratio(scratch, stream, " ", costs->supplies[i].amount);
        print_line_end(stream);
    }
    for (size_t i = 0; i < draft->arc_count; i++) {
        bool has_terms = i < costs->term_count;
        print_whole(stream, "a ", draft->arcs[i].tail + 1);
        print_whole(stream, " ", draft->arcs[i].head + 1);
        print_ratio(scratch, stream, " ", has_terms ? costs->terms[i].lower : ratio_small(0));
        print_ratio(scratch, stream, " ", draft->arcs[i].capacity);
        print_ratio(scratch, stream, " ", has_terms ? costs->terms[i].cost : ratio_small(0));
        print_line_end(stream);
    }
    write_functions(scratch, stream, draft);
    pool_destroy(scratch);
}

void draft_write_any(struct pool *pool, FILE *stream, const struct draft *draft,
                     const struct cost_draft *costs)
{
    if (costs)
        cost_draft_write(pool, stream, costs);
    else
        draft_write(pool, stream, draft);
}

void draft_save_any(struct pool *pool, const char *path, const struct draft *draft,
                    const struct cost_draft *costs)
{
    struct pool *work = pool_child(pool);
    struct output *output = output_open(work, path);
    draft_write_any(work, output_stream(output), draft, costs);
    output_commit(output);
    pool_destroy(work);
}

void draft_save(struct pool *pool, const char *path, const struct draft *draft)
{
    draft_save_any(pool, path, draft, NULL);
}
