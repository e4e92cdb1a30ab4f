/* The flats tried are those of the fundamental circuits, and of the connected components of the
 * most violated prefix and of all elements with flow. They are only proposals: the limit of each
 * row is the model's rank. Elements go by their position in the order. */
#include "lp/flats.h"

#include "lp/kinds/kinds.h"

struct flat_search {
    struct block *block;
    const struct inspection *inspection;
    const uint32_t *order;
    struct lists spans;
    uint32_t rank;
    uint32_t *leader; /* per basis member: a step toward the leader of its component */
    bool *chosen;     /* per basis member: in the flat being tried */
    uint32_t *flat;
    uint64_t *added; /* hashes of the flats added; a collision only loses a proposal */
    size_t added_count, added_capacity;
};

static bool is_spanned(const struct flat_search *search, size_t position)
{
    for (uint32_t i = search->spans.start[position]; i < search->spans.start[position + 1]; i++)
        if (!search->chosen[search->spans.items[i]])
            return false;
    return true;
}

static bool is_new(struct flat_search *search, size_t count)
{
    uint64_t hash = count;
    for (size_t i = 0; i < count; i++)
        hash = hash * UINT64_C(0x9e3779b97f4a7c15) + search->flat[i];
    for (size_t i = 0; i < search->added_count; i++)
        if (search->added[i] == hash)
            return false;
    RESERVE(search->inspection->scratch, search->added, search->added_capacity,
            search->added_count + 1);
    search->added[search->added_count++] = hash;
    return true;
}

static pf_int excess_over_members(const struct flat_search *search, pf_int flow, size_t count)
{
    pf_int rank = int_mul(search->inspection->scratch, search->block->function->values[0],
                          int_small((int64_t)count));
    return excess_over_rank(search->inspection, flow, rank);
}

static void try_flat(struct flat_search *search, const uint32_t *members, size_t member_count)
{
    const struct inspection *inspection = search->inspection;
    const struct function *function = search->block->function;
    for (size_t i = 0; i < member_count; i++)
        search->chosen[members[i]] = true;
    size_t count = 0;
    pf_int flow = INT_ZERO;
    for (size_t position = 0; position < function->size; position++) {
        if (is_spanned(search, position)) {
            search->flat[count++] = search->order[position];
            flow = int_add(inspection->scratch, flow, inspection->flow[search->order[position]]);
        }
    }
    for (size_t i = 0; i < member_count; i++)
        search->chosen[members[i]] = false;
    if (int_sign(excess_over_members(search, flow, member_count)) <= 0 || !is_new(search, count))
        return;
    struct pool *work = pool_child(inspection->scratch);
    pf_int rank = function_rank(work, function, search->flat, count);
    if (int_sign(excess_over_rank(inspection, flow, rank)) > 0)
        block_add_row(search->block, search->flat, count, rank);
    pool_destroy(work);
}

static uint32_t leader_of(uint32_t *leader, uint32_t member)
{
    while (leader[member] != member)
        member = leader[member] = leader[leader[member]];
    return member;
}

static void try_components(struct flat_search *search)
{
    for (uint32_t member = 0; member < search->rank; member++)
        search->leader[member] = leader_of(search->leader, member);
    struct lists parts =
        lists_by_key(search->inspection->scratch, search->leader, search->rank, search->rank);
    for (uint32_t part = 0; part < search->rank; part++) {
        size_t count = parts.start[part + 1] - parts.start[part];
        if (count > 1)
            try_flat(search, parts.items + parts.start[part], count);
    }
}

/* The rank after an element, given the rank before it. */
static uint32_t rank_through(struct lists spans, size_t position, uint32_t rank)
{
    for (uint32_t i = spans.start[position]; i < spans.start[position + 1]; i++)
        if (spans.items[i] >= rank)
            rank = spans.items[i] + 1;
    return rank;
}

/* The last position of the most violated prefix. Sets the rank of all elements on the way. */
static size_t worst_position(struct flat_search *search)
{
    const struct inspection *inspection = search->inspection;
    size_t worst = 0;
    pf_int flow = INT_ZERO, worst_excess = INT_ZERO;
    for (size_t position = 0; position < search->block->function->size; position++) {
        search->rank = rank_through(search->spans, position, search->rank);
        flow = int_add(inspection->scratch, flow, inspection->flow[search->order[position]]);
        pf_int excess = excess_over_members(search, flow, search->rank);
        if (int_less(worst_excess, excess)) {
            worst = position;
            worst_excess = excess;
        }
    }
    return worst;
}

void add_violated_flats(struct block *block, const struct inspection *inspection,
                        const uint32_t *order)
{
    struct pool *pool = inspection->scratch;
    const struct function *function = block->function;
    struct lists spans = forms_of(function)->spans(pool, function, order);
    struct flat_search search = {
        .block = block, .inspection = inspection, .order = order, .spans = spans};
    size_t worst = worst_position(&search);
    search.leader = indices_up_to(pool, search.rank);
    search.chosen = NEW(pool, bool, search.rank);
    search.flat = NEW(pool, uint32_t, function->size);
    uint32_t rank = 0;
    for (size_t i = 0; i < function->size && !int_is_zero(inspection->flow[order[i]]); i++) {
        const uint32_t *members = spans.items + spans.start[i];
        size_t count = spans.start[i + 1] - spans.start[i];
        for (size_t k = 1; k < count; k++)
            search.leader[leader_of(search.leader, members[k])] =
                leader_of(search.leader, members[0]);
        uint32_t rank_before = rank;
        rank = rank_through(spans, i, rank);
        if (count > rank - rank_before)
            try_flat(&search, members, count);
        if (i == worst)
            try_components(&search);
    }
    try_components(&search);
}
