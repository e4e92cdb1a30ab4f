/* Which elements of an assignment are saturated. */
#include "engine/oracles/assignment.h"

void closed_set_forget(struct assignment *assignment)
{
    struct closed_set *closed = &assignment->closed;
    marks_clear(&closed->elements);
    closed->is_complete = false;
    closed->searched = 0;
    cell_set(assignment->context->pool, &closed->missing, INT_ZERO);
}

void closed_set_note_fall(struct assignment *assignment, uint32_t element, pf_int amount)
{
    struct closed_set *closed = &assignment->closed;
    if (!is_closed(closed, element))
        return;
    if (!misses_flow(closed))
        closed->fallen_count = 0;
    if (closed->fallen_count == assignment->element_count) {
        closed_set_forget(assignment);
        return;
    }
    closed->fallen[closed->fallen_count++] = element;
    cell_set(assignment->context->pool, &closed->missing,
             int_add(assignment->context->scratch, closed->missing.value, amount));
}

static void add_coverers(const struct assignment *assignment, struct sweep *sweep, uint32_t item)
{
    if (!mark(&sweep->entered, item))
        return;
    for (uint32_t k = assignment->first_coverer[item]; k < assignment->first_coverer[item + 1]; k++)
        sweep_add(sweep, assignment->coverers[k].element, NONE);
}

/* One search back from all room finds every element that is not saturated. */
static void complete(struct assignment *assignment)
{
    struct sweep *open = sweep_restart(assignment, &assignment->search);
    struct lists items = assignment->items;
    for (uint32_t item = 0; item < assignment->item_count; item++)
        if (item_has_room(assignment, item))
            add_coverers(assignment, open, item);
    while (!sweep_has_ended(open)) {
        uint32_t element = open->queue[open->expanded++];
        for (uint32_t link = items.start[element]; link < items.start[element + 1]; link++)
            if (link_is_loaded(assignment, link))
                add_coverers(assignment, open, items.items[link]);
    }
    for (uint32_t element = 0; element < assignment->element_count; element++)
        if (!sweep_has_met(open, element))
            mark(&assignment->closed.elements, element);
    assignment->closed.is_complete = true;
}

/* Searches from an element, and if it is saturated closes all that the search met. */
static bool close_if_saturated(struct assignment *assignment, uint32_t element)
{
    struct closed_set *closed = &assignment->closed;
    bool is_saturated = assignment_find_room(assignment, element) == NONE;
    closed->searched += assignment->search.count;
    for (size_t i = 0; is_saturated && i < assignment->search.count; i++)
        mark(&closed->elements, assignment->search.queue[i]);
    return is_saturated;
}

bool closed_set_decide(struct assignment *assignment, uint32_t element)
{
    struct closed_set *closed = &assignment->closed;
    if (misses_flow(closed))
        closed_set_forget(assignment);
    if (closed->searched <= assignment->element_count)
        return close_if_saturated(assignment, element);
    complete(assignment);
    return is_closed(closed, element);
}

/* Tries an element, and puts whatever that closes on a stack, whose new height it returns. No flow
 * is missing, so the list of fallen elements is free to serve as the stack. */
static size_t try_closing(struct assignment *assignment, uint32_t element, size_t height)
{
    struct closed_set *closed = &assignment->closed;
    if (is_closed(closed, element) || closed->searched > assignment->element_count ||
        !close_if_saturated(assignment, element))
        return height;
    for (size_t i = 0; i < assignment->search.count; i++)
        closed->fallen[height++] = assignment->search.queue[i];
    return height;
}

/* An element that the rise has saturated can displace the one that rose, and all on the way are
 * newly saturated too. So it is enough to try those that can displace a newly closed element. */
void closed_set_note_rise(struct assignment *assignment, uint32_t element)
{
    struct closed_set *closed = &assignment->closed;
    if (!closed->is_complete || is_closed(closed, element))
        return;
    struct lists items = assignment->items;
    closed->searched = 0;
    for (size_t height = try_closing(assignment, element, 0); height > 0;) {
        uint32_t newly = closed->fallen[--height];
        for (uint32_t link = items.start[newly]; link < items.start[newly + 1]; link++) {
            const uint32_t *first = &assignment->first_coverer[items.items[link]];
            if (!link_is_loaded(assignment, link))
                continue;
            for (uint32_t k = first[0]; k < first[1] && closed->is_complete; k++) {
                height = try_closing(assignment, assignment->coverers[k].element, height);
                closed->is_complete = ++closed->searched <= assignment->element_count;
            }
        }
    }
    closed->searched = 0; /* or else every rise could be followed by a whole search */
}
