/* The rules, as strategies that drive the literal search. To add one, give it a name and its claims
 * in model/rule.c, and a function and a row here. */
#include "base/random.h"
#include "engine/paths/literal.h"
#include "engine/paths/narrowest.h"

struct chooser {
    struct literal literal;
    enum rule rule;
    struct random random;
    const uint32_t *arc_by_index, *index_of_arc; /* the indexing of §11 */
};

/* Takes over after Step 1, and returns a path without shortcuts (§8), which need not be the one
 * that the labels trace back. It may return none only after scanning every labelled arc, since the
 * labels then give the cut. */
typedef struct path strategy(struct chooser *chooser);

/* Puts the arcs of one level in the order in which they are to be scanned. */
typedef void level_order(struct chooser *chooser, uint32_t *arcs, size_t count);

/* Labels a level at a time, up to the first level that reaches t, and returns its first arc that
 * does, or NONE. All levels up to that one are then complete, and lie in order in `labelled`.
 * Without an `order`, arcs are scanned as they were labelled. */
static uint32_t label_breadth_first(struct chooser *chooser, level_order *order)
{
    struct literal *literal = &chooser->literal;
    for (size_t first = 0, end; (end = literal->labelled_count) > first; first = end) {
        if (order)
            order(chooser, &literal->labelled[first], end - first);
        for (size_t i = first; i < end; i++)
            if (literal_ends_path(literal, literal->labelled[i]))
                return literal->labelled[i];
        for (size_t i = first; i < end; i++)
            literal_scan(literal, literal->labelled[i]);
    }
    return NONE;
}

static void order_by_index(struct chooser *chooser, uint32_t *arcs, size_t count)
{
    for (size_t i = 0; i < count; i++)
        arcs[i] = chooser->index_of_arc[arcs[i]];
    indices_sort(arcs, count);
    for (size_t i = 0; i < count; i++)
        arcs[i] = chooser->arc_by_index[arcs[i]];
}

static void order_at_random(struct chooser *chooser, uint32_t *arcs, size_t count)
{
    random_shuffle(&chooser->random, arcs, count);
}

/* §11: each arc is labelled from its predecessor of least index. */
static struct path least_shortest_path(struct chooser *chooser)
{
    return literal_backtrace(&chooser->literal, label_breadth_first(chooser, order_by_index));
}

static struct path first_shortest_path(struct chooser *chooser)
{
    return literal_backtrace(&chooser->literal, label_breadth_first(chooser, NULL));
}

static struct path random_shortest_path(struct chooser *chooser)
{
    return literal_backtrace(&chooser->literal, label_breadth_first(chooser, order_at_random));
}

static struct path narrowest_shortest_path(struct chooser *chooser)
{
    if (label_breadth_first(chooser, order_by_index) == NONE)
        return (struct path){NULL, 0};
    return narrowest_path(&chooser->literal);
}

/* Scanning an arc labels all that can follow it, so no later arc of its path can: whatever the
 * order of scanning, the path has no shortcut. */
static struct path depth_first_path(struct chooser *chooser)
{
    struct literal *literal = &chooser->literal;
    while (literal->labelled_count > 0) {
        uint32_t arc = literal->labelled[--literal->labelled_count];
        if (literal_ends_path(literal, arc))
            return literal_backtrace(literal, arc);
        literal_scan(literal, arc);
    }
    return (struct path){NULL, 0};
}

static strategy *const strategies[] = {
    [RULE_LEX] = least_shortest_path,     [RULE_QUEUE] = first_shortest_path,
    [RULE_RANDOM] = random_shortest_path, [RULE_DEPTH] = depth_first_path,
    [RULE_SHUFFLE] = least_shortest_path, [RULE_WORST] = narrowest_shortest_path,
};
_Static_assert(COUNT_OF(strategies) == RULE_COUNT, "every rule needs a strategy");

static struct path find_path(struct search *search)
{
    struct chooser *chooser = (struct chooser *)search;
    literal_start(&chooser->literal);
    return strategies[chooser->rule](chooser);
}

/* Per arc, its position in an order of the arcs. */
static uint32_t *inverse_order(struct pool *pool, const uint32_t *order, uint32_t count)
{
    uint32_t *position = NEW(pool, uint32_t, count);
    for (uint32_t i = 0; i < count; i++)
        position[order[i]] = i;
    return position;
}

struct search *rule_search(struct flow *flow, enum rule rule, uint64_t seed)
{
    struct pool *pool = flow->context.pool;
    uint32_t arc_count = flow->network->arc_count;
    const uint32_t *order = rule_arc_order(pool, rule, seed, arc_count);
    struct chooser *chooser = NEW(pool, struct chooser, 1);
    *chooser = (struct chooser){literal_create(flow), rule, random_seeded(~seed), order,
                                inverse_order(pool, order, arc_count)};
    chooser->literal.search.find_path = find_path;
    return &chooser->literal.search;
}
