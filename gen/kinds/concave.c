/* The least of a steep line, a gentle line and the total, over weights from 1 to 4. */
#include "gen/kinds/kinds.h"

enum { HEAVIEST = 4 };

void sketch_concave(const struct sketch *sketch)
{
    struct random *random = sketch->random;
    uint32_t share = sketch->request->share;
    /* With an offset, the function jumps at the empty set. */
    uint32_t steep_offset = random_percent(random, 25) ? random_between(random, 1, share) : 0;
    uint32_t steep_slope = random_between(random, share - share / 4, share + share / 4);
    uint64_t gentle_offset = sketch->total * random_between(random, 30, 60) / 100;
    uint32_t gentle_slope = random_between(random, (share + 3) / 4, (share + 2) / 3);
    const uint64_t units[] = {steep_offset, steep_slope,   gentle_offset,
                              gentle_slope, sketch->total, 0};
    struct ratio pieces[COUNT_OF(units)];
    for (size_t i = 0; i < COUNT_OF(units); i++)
        pieces[i] = sketch_amount(sketch, units[i]);
    sketch_open(sketch, pieces, COUNT_OF(pieces));
    for (uint32_t i = 0; i < sketch->request->count; i++) {
        uint32_t weight = sketch_zero(sketch) ? 0 : random_between(random, 1, HEAVIEST);
        draft_add_element(sketch->draft, sketch->request->arcs[i])->value = ratio_small(weight);
    }
}
