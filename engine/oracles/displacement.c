/* The searches of an assignment: which elements can displace which. */
#include "engine/oracles/assignment.h"

struct sweep *sweep_restart(const struct assignment *assignment, struct sweep *sweep)
{
    if (!sweep->visits) {
        struct pool *pool = assignment->context->pool;
        sweep->visits = NEW(pool, struct visit, assignment->element_count);
        sweep->met = marks_create(pool, assignment->element_count);
        sweep->entered = marks_create(pool, assignment->item_count);
        sweep->queue = NEW(pool, uint32_t, assignment->element_count);
    }
    sweep->restarts++;
    marks_clear(&sweep->met);
    marks_clear(&sweep->entered);
    sweep->count = sweep->expanded = 0;
    sweep->origin = NONE;
    sweep->fence.number = 0;
    return sweep;
}

static inline void meet(struct sweep *sweep, uint32_t element, uint32_t own_link,
                        uint32_t parent_link)
{
    mark(&sweep->met, element);
    sweep->visits[element] = (struct visit){own_link, parent_link};
    sweep->queue[sweep->count++] = element;
}

void sweep_add(struct sweep *sweep, uint32_t element, uint32_t own_link)
{
    if (!sweep_has_met(sweep, element))
        meet(sweep, element, own_link, NONE);
}

static inline uint32_t take_next(const struct assignment *assignment, struct sweep *sweep)
{
    uint32_t element = sweep->queue[sweep->expanded++];
    const uint32_t *start = &assignment->items.start[element];
    assignment->context->links_searched += start[1] - start[0];
    return element;
}

/* A link lies among its element's others, which will be wanted when that element's turn comes. */
static inline void prefetch_element(const struct assignment *assignment, struct coverer coverer)
{
    prefetch(&assignment->items.start[coverer.element]);
    prefetch(&assignment->items.items[coverer.link]);
}

static inline void expand_to_displaced(const struct assignment *assignment, struct sweep *sweep,
                                       bool skips_closed)
{
    struct lists items = assignment->items;
    const uint32_t *first = assignment->first_coverer;
    uint32_t element = take_next(assignment, sweep);
    for (uint32_t link = items.start[element]; link < items.start[element + 1]; link++)
        prefetch(&assignment->coverers[first[items.items[link]]]);
    for (uint32_t link = items.start[element]; link < items.start[element + 1]; link++) {
        uint32_t item = items.items[link];
        if (!mark(&sweep->entered, item))
            continue;
        for (uint32_t k = first[item]; k < first[item + 1]; k++) {
            uint32_t other = assignment->coverers[k].element,
                     other_link = assignment->coverers[k].link;
            prefetch_element(assignment, assignment->coverers[k]);
            if (link_is_loaded(assignment, other_link) && !sweep_has_met(sweep, other) &&
                !is_barred(&sweep->fence, other) &&
                !(skips_closed && is_closed(&assignment->closed, other)))
                meet(sweep, other, other_link, link);
        }
    }
}

uint32_t assignment_find_room(struct assignment *assignment, uint32_t element)
{
    struct sweep *search = sweep_restart(assignment, &assignment->search);
    struct lists items = assignment->items;
    if (misses_flow(&assignment->closed))
        closed_set_forget(assignment);
    meet(search, element, NONE, NONE);
    while (search->expanded < search->count) {
        uint32_t next = search->queue[search->expanded];
        for (uint32_t link = items.start[next]; link < items.start[next + 1]; link++)
            if (item_has_room(assignment, items.items[link]))
                return link;
        expand_to_displaced(assignment, search, true);
    }
    return NONE;
}

/* While the closed set misses flow, the sweep is looking for a way to bring it back. */
static void expand_to_displacing(struct assignment *assignment, struct sweep *sweep)
{
    struct lists items = assignment->items;
    const uint32_t *first = assignment->first_coverer;
    const struct closed_set *closed = &assignment->closed;
    uint32_t element = take_next(assignment, sweep);
    if (sweep->expanded < sweep->count) {
        uint32_t next = sweep->queue[sweep->expanded];
        for (uint32_t link = items.start[next]; link < items.start[next + 1]; link++) {
            prefetch(&first[items.items[link]]);
            prefetch(&sweep->entered.stamps[items.items[link]]);
        }
    }
    for (uint32_t link = items.start[element]; link < items.start[element + 1]; link++) {
        uint32_t item = items.items[link];
        if (!link_is_loaded(assignment, link) || !mark(&sweep->entered, item))
            continue;
        for (uint32_t k = first[item]; k < first[item + 1]; k++) {
            uint32_t other = assignment->coverers[k].element,
                     other_link = assignment->coverers[k].link;
            prefetch_element(assignment, assignment->coverers[k]);
            if (!sweep_has_met(sweep, other) && !is_barred(&sweep->fence, other) &&
                (is_closed(closed, other) ||
                 (!misses_flow(closed) && assignment_is_saturated(assignment, other))))
                meet(sweep, other, other_link, link);
        }
    }
}

static void expand(struct assignment *assignment, enum direction direction)
{
    if (direction == TO_DISPLACED)
        expand_to_displaced(assignment, &assignment->sweeps[direction], false);
    else
        expand_to_displacing(assignment, &assignment->sweeps[direction]);
}

void sweep_advance(struct assignment *assignment, enum direction direction, uint32_t most)
{
    for (; most > 0 && !sweep_has_ended(&assignment->sweeps[direction]); most--)
        expand(assignment, direction);
}

uint32_t sweeps_meet(struct assignment *assignment)
{
    const struct sweep *sweeps = assignment->sweeps;
    for (unsigned turn = TO_DISPLACING;
         !sweep_has_ended(&sweeps[0]) && !sweep_has_ended(&sweeps[1]); turn ^= 1) {
        uint32_t first_new = sweeps[turn].count;
        expand(assignment, (enum direction)turn);
        for (uint32_t i = first_new; i < sweeps[turn].count; i++)
            if (sweep_has_met(&sweeps[turn ^ 1], sweeps[turn].queue[i]))
                return sweeps[turn].queue[i];
    }
    return NONE;
}
