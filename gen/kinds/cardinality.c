/* Falling increments that add up to the total. */
#include "gen/kinds/kinds.h"

void sketch_cardinality(const struct sketch *sketch)
{
    uint32_t count = sketch->request->count;
    uint32_t step_count = random_between(sketch->random, (count + 2) / 3, count - count / 4);
    uint32_t *parts = random_parts(sketch->scratch, sketch->random, sketch->total, step_count);
    indices_sort(parts, step_count);
    if (sketch_zero(sketch))
        parts[0] = 0;
    struct ratio *steps = NEW(sketch->scratch, struct ratio, step_count);
    for (uint32_t i = 0; i < step_count; i++)
        steps[i] = sketch_amount(sketch, parts[step_count - 1 - i]);
    sketch_open(sketch, steps, step_count);
    for (uint32_t i = 0; i < count; i++)
        draft_add_element(sketch->draft, sketch->request->arcs[i]);
}
