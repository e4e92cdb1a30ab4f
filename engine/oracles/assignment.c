#include "engine/oracles/assignment.h"

/* One step of a route: a link's load gains what another link's load, or an item's room, loses. */
struct shift {
    uint32_t gains, loses; /* among the amounts */
};

void assignment_init(struct assignment *assignment, struct oracle_context *context,
                     struct lists items, uint32_t element_count, uint32_t item_count)
{
    struct pool *pool = context->pool;
    uint32_t link_count = items.start[element_count];
    if (item_count >= NONE - link_count)
        fail(pool, STATUS_BAD_INPUT,
             "a function's items and their entries are together past the limit of 2^32");
    *assignment = (struct assignment){
        .context = context,
        .element_count = element_count,
        .item_count = item_count,
        .items = items,
        .coverers = NEW(pool, struct coverer, link_count),
        .owner = NEW(pool, uint32_t, link_count),
        .amounts = NEW(pool, struct cell, (size_t)link_count + item_count),
        .nonzero = NEW(pool, uint64_t, bit_words((size_t)link_count + item_count)),
        .link_count = link_count,
        .closed = {.elements = marks_create(pool, element_count),
                   .fallen = NEW(pool, uint32_t, element_count)},
        .sweeps = {{.origin = NONE}, {.origin = NONE}},
        .route = NEW(pool, struct shift, element_count),
    };
    for (uint32_t element = 0; element < element_count; element++)
        for (uint32_t link = items.start[element]; link < items.start[element + 1]; link++)
            assignment->owner[link] = element;
    struct lists links = lists_by_key(context->scratch, items.items, link_count, item_count);
    assignment->first_coverer =
        pool_copy(pool, links.start, (size_t)item_count + 1, sizeof(uint32_t));
    for (uint32_t k = 0; k < link_count; k++)
        assignment->coverers[k] =
            (struct coverer){assignment->owner[links.items[k]], links.items[k]};
}

static inline void set_amount(const struct assignment *assignment, uint32_t index, pf_int amount)
{
    bit_assign(assignment->nonzero, index, !int_is_zero(amount));
    cell_set(assignment->context->pool, &assignment->amounts[index], amount);
}

void assignment_set_load(const struct assignment *assignment, uint32_t link, pf_int load)
{
    set_amount(assignment, link, load);
}

void assignment_set_room(const struct assignment *assignment, uint32_t item, pf_int room)
{
    set_amount(assignment, assignment->link_count + item, room);
}

static void add_to(const struct assignment *assignment, uint32_t index, pf_int amount)
{
    set_amount(assignment, index,
               int_add(assignment->context->scratch, assignment->amounts[index].value, amount));
}

static struct shift shift_into_room(const struct assignment *assignment, uint32_t link)
{
    return (struct shift){link, assignment->link_count + assignment->items.items[link]};
}

/* Begins a route with the displacements by which a sweep came to an element, and counts them. */
static size_t route_to(struct assignment *assignment, const struct sweep *sweep, uint32_t element)
{
    size_t length = 0;
    for (const struct visit *at = &sweep->visits[element]; at->parent_link != NONE;
         at = &sweep->visits[assignment->owner[at->parent_link]])
        assignment->route[length++] = (struct shift){at->parent_link, at->own_link};
    return length;
}

/* Each of the next two finds a route from an element to some room, and returns its length, or 0. */
static size_t route_to_any_room(struct assignment *assignment, uint32_t element)
{
    uint32_t link = assignment_find_room(assignment, element);
    if (link == NONE)
        return 0;
    size_t length = route_to(assignment, &assignment->search, assignment->owner[link]);
    assignment->route[length] = shift_into_room(assignment, link);
    return length + 1;
}

/* Begins a sweep at the closed elements with room on an item of a fallen one. It stops early at
 * `wanted`, which then needs no sweep. */
static void add_closed_at_room(const struct assignment *assignment, struct sweep *sweep,
                               uint32_t fallen, uint32_t wanted)
{
    struct lists items = assignment->items;
    const uint32_t *first = assignment->first_coverer;
    assignment->context->links_searched += items.start[fallen + 1] - items.start[fallen];
    for (uint32_t link = items.start[fallen], end = items.start[fallen + 1]; link < end; link++) {
        uint32_t item = items.items[link];
        if (!item_has_room(assignment, item))
            continue;
        for (uint32_t k = first[item]; k < first[item + 1]; k++)
            if (is_closed(&assignment->closed, assignment->coverers[k].element))
                sweep_add(sweep, assignment->coverers[k].element, assignment->coverers[k].link);
        if (sweep_has_met(sweep, wanted))
            return;
    }
}

/* In the closed set it is known where the room is, so the search runs from both ends. */
static size_t route_in_closed_set(struct assignment *assignment, uint32_t element)
{
    struct sweep *ahead = sweep_restart(assignment, &assignment->sweeps[TO_DISPLACED]);
    struct sweep *back = sweep_restart(assignment, &assignment->sweeps[TO_DISPLACING]);
    sweep_add(ahead, element, NONE);
    for (uint32_t i = 0; i < assignment->closed.fallen_count; i++)
        add_closed_at_room(assignment, back, assignment->closed.fallen[i], element);
    uint32_t middle = sweep_has_met(back, element) ? element : sweeps_meet(assignment);
    if (middle == NONE)
        return 0;
    size_t length = route_to(assignment, ahead, middle);
    const struct visit *at = &back->visits[middle];
    for (; at->parent_link != NONE; at = &back->visits[assignment->owner[at->parent_link]])
        assignment->route[length++] = (struct shift){at->own_link, at->parent_link};
    assignment->route[length] = shift_into_room(assignment, at->own_link);
    return length + 1;
}

/* Moves as much as it can, up to `most`. No cell loses twice on a route. */
static pf_int push_along_route(struct assignment *assignment, size_t length, pf_int most)
{
    for (size_t i = 0; i < length; i++)
        most = int_min(most, assignment->amounts[assignment->route[i].loses].value);
    pf_int amount = int_copy(assignment->context->scratch, most);
    pf_int negative = int_negate(assignment->context->scratch, amount);
    for (size_t i = 0; i < length; i++) {
        add_to(assignment, assignment->route[i].gains, amount);
        add_to(assignment, assignment->route[i].loses, negative);
    }
    return amount;
}

/* One pass over the element's items, where a search for each would pass the full ones again. */
static pf_int fill_own_items(struct assignment *assignment, uint32_t element, pf_int most)
{
    struct pool *scratch = assignment->context->scratch;
    struct lists items = assignment->items;
    if (misses_flow(&assignment->closed))
        closed_set_forget(assignment);
    pf_int pushed = INT_ZERO;
    for (uint32_t link = items.start[element];
         link < items.start[element + 1] && int_less(pushed, most); link++)
        if (item_has_room(assignment, items.items[link])) {
            assignment->route[0] = shift_into_room(assignment, link);
            pushed = int_add(scratch, pushed,
                             push_along_route(assignment, 1, int_sub(scratch, most, pushed)));
        }
    return pushed;
}

pf_int assignment_push(struct assignment *assignment, uint32_t element, pf_int most)
{
    struct pool *scratch = assignment->context->scratch;
    struct closed_set *closed = &assignment->closed;
    bool is_inside = is_closed(closed, element);
    pf_int pushed = is_inside ? INT_ZERO : fill_own_items(assignment, element, most);
    while (int_less(pushed, most) && (!is_inside || misses_flow(closed))) {
        size_t length = (is_inside ? route_in_closed_set : route_to_any_room)(assignment, element);
        if (length == 0)
            break;
        pf_int amount = push_along_route(assignment, length, int_sub(scratch, most, pushed));
        pushed = int_add(scratch, pushed, amount);
        if (is_inside)
            cell_set(assignment->context->pool, &closed->missing,
                     int_sub(scratch, closed->missing.value, amount));
    }
    return pushed;
}

void assignment_pull(struct assignment *assignment, uint32_t element, pf_int amount)
{
    struct pool *scratch = assignment->context->scratch;
    struct lists items = assignment->items;
    closed_set_note_fall(assignment, element, amount);
    for (uint32_t link = items.start[element];
         link < items.start[element + 1] && !int_is_zero(amount); link++) {
        if (!link_is_loaded(assignment, link))
            continue;
        pf_int taken = int_min(amount, assignment->amounts[link].value);
        amount = int_sub(scratch, amount, taken);
        add_to(assignment, assignment->link_count + items.items[link], taken);
        add_to(assignment, link, int_negate(scratch, taken));
    }
}

void assignment_change(struct assignment *assignment, const struct oracle *oracle, uint32_t element,
                       pf_int amount)
{
    struct pool *scratch = assignment->context->scratch;
    pf_int rise = int_sub(scratch, amount, oracle_flow(oracle, element));
    if (int_sign(rise) < 0) {
        assignment_pull(assignment, element, int_negate(scratch, rise));
        return;
    }
    if (!int_equal(assignment_push(assignment, element, rise), rise))
        oracle_contradiction(oracle, "the flow is not feasible");
    closed_set_note_rise(assignment, element);
}

pf_int assignment_headroom(struct assignment *assignment, const struct oracle *oracle,
                           uint32_t element, uint32_t excluded, pf_int most)
{
    pf_int lifted = excluded == NONE ? INT_ZERO : oracle_flow(oracle, excluded);
    if (!int_is_zero(lifted))
        assignment_pull(assignment, excluded, lifted);
    pf_int headroom = assignment_push(assignment, element, most);
    assignment_pull(assignment, element, headroom);
    if (!int_is_zero(lifted))
        assignment_push(assignment, excluded, lifted);
    return headroom;
}
