/* A sum of budgets min(limit, weight(X)), cut off at the total: monotone and submodular. For
 * `closure`, the cut function of a random digraph is added, which is submodular only. */
#include "gen/kinds/kinds.h"

enum { BUDGET_COUNT = 3, PERCENT_WITH_CLOSURE = 40 };

static bool has(uint32_t set, uint32_t element)
{
    return (set >> element & 1) != 0;
}

/* Element e always draws on budget e mod BUDGET_COUNT, and on the others by chance. */
static void add_budget(const struct sketch *sketch, uint32_t budget, uint32_t loops,
                       uint64_t *values)
{
    uint32_t count = sketch->request->count;
    uint32_t share = sketch->request->share;
    uint32_t weights[MOST_RANDOM_TABLE_ARCS] = {0};
    for (uint32_t e = 0; e < count; e++)
        if (!has(loops, e) && (e % BUDGET_COUNT == budget || random_percent(sketch->random, 35)))
            weights[e] = random_between(sketch->random, share - share / 4, 2 * share);
    uint64_t limit = (sketch->total * random_between(sketch->random, 35, 55) + 99) / 100;
    for (uint32_t set = 1; set < 1U << count; set++) {
        uint64_t weight = 0;
        for (uint32_t e = 0; e < count; e++)
            weight += has(set, e) ? weights[e] : 0;
        values[set] += weight < limit ? weight : limit;
    }
}

static void add_cut_function(const struct sketch *sketch, uint64_t *values)
{
    uint32_t count = sketch->request->count;
    for (uint32_t i = 0; i < count / 2; i++) {
        uint32_t from = random_below(sketch->random, count);
        uint32_t to = random_other(sketch->random, count, from);
        uint32_t weight = random_between(sketch->random, 1, 2 * sketch->request->share);
        for (uint32_t set = 1; set < 1U << count; set++)
            values[set] += has(set, from) && !has(set, to) ? weight : 0;
    }
}

static void add_lines(const struct sketch *sketch, const uint64_t *values)
{
    uint32_t count = sketch->request->count;
    const uint32_t *arcs = sketch_shuffled_arcs(sketch);
    for (uint32_t set = 1; set < 1U << count; set++) {
        uint32_t members[MOST_RANDOM_TABLE_ARCS];
        size_t size = 0;
        for (uint32_t e = 0; e < count; e++)
            if (has(set, e))
                members[size++] = arcs[e];
        indices_sort(members, size);
        draft_add_group(sketch->draft, sketch_amount(sketch, values[set]), members, size);
    }
}

void sketch_table(const struct sketch *sketch)
{
    uint32_t count = sketch->request->count;
    INVARIANT(sketch->scratch, count <= MOST_RANDOM_TABLE_ARCS);
    uint32_t loops = 0;
    for (uint32_t e = 0; e < count; e++)
        loops |= sketch_zero(sketch) ? 1U << e : 0;
    uint64_t *values = NEW(sketch->scratch, uint64_t, (size_t)1 << count);
    for (uint32_t budget = 0; budget < BUDGET_COUNT; budget++)
        add_budget(sketch, budget, loops, values);
    for (uint32_t set = 1; set < 1U << count; set++)
        values[set] = values[set] < sketch->total ? values[set] : sketch->total;
    bool closure = random_percent(sketch->random, PERCENT_WITH_CLOSURE);
    if (closure)
        add_cut_function(sketch, values);
    sketch_open(sketch, NULL, 0)->closure = closure;
    add_lines(sketch, values);
}
