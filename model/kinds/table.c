/* ρ(X) = the listed value, or with `closure` the least value of a superset (the remark in §3). */
#include "model/kind.h"
#include "model/limits.h"

/* Sets the values, and returns the body line of each set. */
static const struct draft_line **take_values(struct function_builder *builder)
{
    struct pool *scratch = builder->scratch;
    uint32_t set_count = 1U << builder->function->size;
    const struct draft_line **line_of = NEW(scratch, const struct draft_line *, set_count);
    for (size_t i = 0; i < builder->header->line_count; i++) {
        const struct draft_line *line = &builder->lines[i];
        uint32_t set = 0;
        for (size_t k = 0; k < line->group.count; k++)
            set |= 1U << builder_element(builder, line->group.arcs[k]);
        if (set == 0 && !int_is_zero(line->value.numerator))
            fail_at(scratch, builder_place(builder, line),
                    "the g line names no arc, and the empty set has rank 0");
        if (line_of[set])
            fail_at(scratch, builder_place(builder, line), "the set %s is also on line %u",
                    bit_set_text(scratch, builder->function, set), line_of[set]->line);
        line_of[set] = line;
    }
    struct ratio *amounts = NEW(scratch, struct ratio, set_count);
    amounts[0] = ratio_small(0);
    for (uint32_t set = 1; set < set_count; set++) {
        if (!line_of[set])
            fail_at(scratch, builder->place, "the table has no value for the set %s",
                    bit_set_text(scratch, builder->function, set));
        amounts[set] = line_of[set]->value;
    }
    builder_set_values(builder, amounts, set_count);
    return line_of;
}

static void take_closure(pf_int *values, uint32_t size)
{
    for (uint32_t bit = 1; bit < 1U << size; bit *= 2)
        for (uint32_t set = 1; set < 1U << size; set++)
            values[set] = int_min(values[set], values[set | bit]);
}

static void build(struct function_builder *builder)
{
    const struct function *function = builder->function;
    if (function->size > LIMIT_TABLE_ARCS)
        fail_at(builder->pool, builder->place, "a table on %u arcs is past the limit of %d",
                function->size, LIMIT_TABLE_ARCS);
    const struct draft_line **line_of = take_values(builder);
    uint32_t blamed;
    const char *fault = find_submodularity_fault(builder->scratch, function, builder->values,
                                                 builder->denominator, &blamed);
    if (fault)
        fail_at(builder->pool, builder_place(builder, line_of[blamed]), "%s", fault);
    if (builder->header->closure)
        take_closure(builder->values, function->size);
    fault = find_monotonicity_fault(builder->scratch, function, builder->values,
                                    builder->denominator, &blamed);
    if (fault)
        fail_at(builder->pool, builder_place(builder, line_of[blamed]),
                "%s; 'table closure' gives each set the least value of a superset", fault);
}

static void prefix_ranks(struct pool *scratch, const struct function *function,
                         const uint32_t *elements, size_t count, pf_int *ranks)
{
    (void)scratch;
    uint32_t set = 0;
    for (size_t i = 0; i < count; i++) {
        set |= 1U << elements[i];
        ranks[i] = function->values[set];
    }
}

const struct kind_definition table_kind = {
    .name = "table",
    .header = " [closure]",
    .body = BODY_GROUP,
    .build = build,
    .prefix_ranks = prefix_ranks,
};
