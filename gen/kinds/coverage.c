/* An item for each arc, which one or two other arcs cover too. */
#include "gen/kinds/kinds.h"

enum { MOST_ARCS_OF_AN_ITEM = 3 };

void sketch_coverage(const struct sketch *sketch)
{
    uint32_t count = sketch->request->count;
    const uint32_t *arcs = sketch_shuffled_arcs(sketch);
    const uint32_t *weights = random_parts(sketch->scratch, sketch->random, sketch->total, count);
    sketch_open(sketch, NULL, 0);
    for (uint32_t item = 0; item < count; item++) {
        uint32_t members[MOST_ARCS_OF_AN_ITEM] = {arcs[item]};
        uint32_t drawn = random_between(sketch->random, 2, MOST_ARCS_OF_AN_ITEM);
        for (uint32_t i = 1; i < drawn; i++)
            members[i] = arcs[random_below(sketch->random, count)];
        uint32_t weight = sketch_zero(sketch) ? 0 : weights[item];
        draft_add_group(sketch->draft, sketch_amount(sketch, weight), members,
                        indices_sort_unique(members, drawn));
    }
}
