/* A random spanning tree and further random edges, scaled to the total. */
#include "gen/kinds/kinds.h"

void sketch_graphic(const struct sketch *sketch)
{
    uint32_t count = sketch->request->count;
    uint32_t rank = sketch_matroid_rank(sketch);
    struct ratio scale = sketch_scale(sketch, rank);
    const uint32_t *turn = random_permutation(sketch->scratch, sketch->random, count);
    sketch_open(sketch, &scale, 1);
    for (uint32_t i = 0; i < count; i++) {
        bool is_in_tree = turn[i] < rank;
        uint32_t u = is_in_tree ? turn[i] + 1 : random_below(sketch->random, rank + 1);
        uint32_t v = is_in_tree ? random_below(sketch->random, u)
                                : random_other(sketch->random, rank + 1, u);
        if (sketch_zero(sketch))
            v = u;
        struct draft_line *edge = draft_add_element(sketch->draft, sketch->request->arcs[i]);
        edge->ends[0] = u + 1;
        edge->ends[1] = v + 1;
    }
}
