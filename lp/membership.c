/* Column generation over Edmonds' greedy vertices. A flow fits just if a convex combination of
 * vertices covers it. GLPK finds the combination of the vertices so far that falls least short,
 * and its prices give the order for the next one. If the flow does not fit, a prefix of some such
 * order is violated. A saturated prefix splits the question into one for the restriction to it
 * and one for the contraction by it, so the work is done on segments of the order. */
#include "lp/membership.h"

#include "lp/cover.h"

struct segment {
    size_t begin, end; /* the prefix before it is saturated */
};

struct membership_search {
    const struct function *function;
    struct inspection *inspection;
    uint32_t *order;
    pf_int *vertex; /* per element: its increment of rank in the last order, in the flow's unit */
    pf_int *slack;  /* per position: the rank less the flow, from the segment's start to there */
    struct segment *pending;
    size_t pending_count;
    size_t violated_length;
};

static void compute_vertex(struct membership_search *search, struct segment segment)
{
    const struct inspection *inspection = search->inspection;
    struct pool *pool = inspection->scratch;
    struct pool *work = pool_child(pool);
    pf_int *ranks = NEW(work, pf_int, segment.end);
    function_prefix_ranks(work, search->function, search->order, segment.end, ranks);
    pf_int slack = INT_ZERO, least = INT_ZERO;
    for (size_t i = segment.begin; i < segment.end; i++) {
        uint32_t element = search->order[i];
        pf_int increment = int_sub(work, ranks[i], i > 0 ? ranks[i - 1] : INT_ZERO);
        search->vertex[element] = int_copy(pool, int_mul(work, increment, inspection->denominator));
        slack =
            int_add(pool, slack, int_sub(pool, search->vertex[element], inspection->flow[element]));
        search->slack[i] = slack;
        if (int_less(slack, least)) {
            least = slack;
            search->violated_length = i + 1;
        }
    }
    pool_destroy(work);
}

/* Queues the parts between saturated prefixes that the vertex does not cover. */
static void queue_parts(struct membership_search *search, struct segment segment)
{
    bool is_covered = true;
    for (size_t i = segment.begin; i < segment.end; i++) {
        uint32_t element = search->order[i];
        if (int_less(search->vertex[element], search->inspection->flow[element]))
            is_covered = false;
        if (i + 1 < segment.end && !int_is_zero(search->slack[i]))
            continue;
        if (!is_covered)
            search->pending[search->pending_count++] = (struct segment){segment.begin, i + 1};
        segment.begin = i + 1;
        is_covered = true;
    }
}

static bool splits(const struct membership_search *search, struct segment segment)
{
    for (size_t i = segment.begin; i + 1 < segment.end; i++)
        if (int_is_zero(search->slack[i]))
            return true;
    return false;
}

/* Ends with a violated prefix, smaller segments or a cover. */
static void settle(struct membership_search *search, struct pool *pool, struct segment segment)
{
    struct inspection *inspection = search->inspection;
    uint32_t *elements = search->order + segment.begin;
    struct cover *cover = cover_create(pool, inspection, elements, segment.end - segment.begin);
    while (cover_add_vertex(cover, search->vertex)) {
        cover_next_order(cover, elements);
        compute_vertex(search, segment);
        if (search->violated_length > 0)
            return;
        if (splits(search, segment)) {
            queue_parts(search, segment);
            return;
        }
    }
    pf_int shortfall = int_copy(inspection->scratch, cover_shortfall(cover));
    inspection->doubt = int_add(inspection->scratch, inspection->doubt, shortfall);
}

size_t find_violated_prefix(const struct function *function, struct inspection *inspection,
                            uint32_t *order, size_t count)
{
    if (count == 0)
        return 0;
    struct pool *pool = inspection->scratch;
    struct membership_search search = {.function = function,
                                       .inspection = inspection,
                                       .vertex = NEW(pool, pf_int, function->size),
                                       .slack = NEW(pool, pf_int, count),
                                       .pending = NEW(pool, struct segment, count)};
    search.order = order;
    compute_vertex(&search, (struct segment){0, count});
    queue_parts(&search, (struct segment){0, count});
    struct pool *work = pool_child(pool);
    while (search.violated_length == 0 && search.pending_count > 0) {
        settle(&search, work, search.pending[--search.pending_count]);
        pool_clear(work);
    }
    return search.violated_length;
}
