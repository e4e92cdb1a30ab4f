/* A row per group. */
#include "lp/kinds/kinds.h"

static void open_groups(struct block *block, struct pool *scratch)
{
    (void)scratch;
    const struct function *function = block->function;
    struct lists members = function->shape.laminar->members;
    for (uint32_t group = 0; group < function->value_count; group++) {
        const uint32_t *elements = members.items + members.start[group];
        size_t count = members.start[group + 1] - members.start[group];
        for (size_t i = 0; i < count; i++)
            program_tighten(block->program, function->arcs[elements[i]], function->values[group]);
        if (count > 1)
            block_add_row(block, elements, count, function->values[group]);
    }
}

const struct method laminar_method = {.name = "compact", .open = open_groups};
