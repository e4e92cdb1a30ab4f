/* Pointers to predecessors in saturated pairs (phased.h, invariant 2) in large functions. They are
 * arcs of the same function that arrive at its node one level earlier, so each function keeps its
 * arrivals sorted by level and index, and a pointer is a position among them.
 *
 * Passing arrivals one by one would cost up to k² questions a phase on a function of k arcs. Four
 * things shorten that, and none moves a pointer past an arc that it would have stopped at:
 * - runs of dead ends and spent arcs are skipped at once (skip_dead);
 * - where sets are small, the oracle lists the partners (jump_by_list, share_pointer);
 * - where sets are nested, arcs of one set share a pointer (skip_outside_set);
 * - where the oracle searches, a fence keeps it from arcs that are too far from s (least_distance).
 *
 * No pointer passes `limit`, the port of the least predecessor in an unsaturated pair. An arc from
 * there on may be in no saturated pair only because it is not saturated yet, and so be needed
 * later. */
#include "base/sort.h"
#include "engine/paths/phased.h"

struct arrival {
    uint32_t level;
    uint32_t port; /* a node's are in the order of their arcs' indices */
    uint32_t element;
    uint32_t skip; /* how many arrivals, starting with this one, are known to be dead or spent */
};

/* All arrivals of a level before `position` are dead, or outside one of the nested sets. */
struct set_pointer {
    uint32_t phase;
    uint32_t level;
    uint32_t position;
};

struct pointer {
    uint32_t position; /* among the arrivals */
    uint32_t credit;   /* the length of this arc's last list, less the arrivals passed since */
};

struct arrivals {
    struct pointer *pointers;   /* per element; that of an arrival is its own position */
    uint8_t *distance;          /* per element: see least_distance() */
    struct set_pointer *by_set; /* made when first needed */
    struct arrival *sorted;     /* by level, then by index */
    uint32_t count;
    uint32_t phase; /* for which they were collected */
};

struct exchanges {
    struct arrivals *by_function;
    struct keyed *found; /* work space for one function's arrivals */
    uint32_t phase;
    uint64_t fence_number; /* of this phase */
};

/* No more arrivals than this are simply passed one by one. */
enum { FEW_ARRIVALS = 16 };

struct exchanges *exchanges_create(const struct flow *flow)
{
    struct pool *pool = flow->context.pool;
    const struct network *network = flow->network;
    struct exchanges *exchanges = NEW(pool, struct exchanges, 1);
    exchanges->by_function = NEW(pool, struct arrivals, network->function_count);
    exchanges->found = NEW(pool, struct keyed, network_largest_function(network));
    return exchanges;
}

void exchanges_start_phase(struct phased *phased)
{
    phased->exchanges->phase++;
    /* Rounds are numbered across all searches of a flow, and from 1. */
    phased->exchanges->fence_number = oracle_start_round(&phased->search.flow->context);
}

static uint64_t sort_key(uint32_t level, uint32_t port)
{
    return (uint64_t)level << 32 | port;
}

/* A distance in a byte, so that a large function's stay in the cache. */
static uint8_t short_distance(uint32_t distance)
{
    return distance < UINT8_MAX ? (uint8_t)distance : UINT8_MAX;
}

/* How near to s a step can be that leaves the function's node by this arc (invariant 1). One
 * without a label is beyond every level of the phase.
 *
 * An arrival that could precede the step would put it on the next level. So if the step is beyond
 * that, no living arrival of this level is its partner, and a fence may bar it. This holds for a
 * dead end too, which had no living partner when it died and gains none (invariant 2). A full arc
 * is the exception, since its function's set is not T(e). One that fills up later is not: the same
 * augmentations would have kept it as far away if it had more capacity. */
static uint8_t least_distance(const struct port *port, uint32_t label, enum side side)
{
    if (side == SIDE_OUT && !port->can_leave)
        return 0;
    return short_distance(label == 0 ? NONE : label / 2);
}

static struct arrivals *arrivals_of(struct phased *phased, struct landing start)
{
    uint32_t index = phased->ports.at[start.port].function;
    struct flow *flow = phased->search.flow;
    const struct function *function = &flow->network->functions[index];
    struct arrivals *arrivals = &phased->exchanges->by_function[index];
    if (arrivals->phase == phased->exchanges->phase)
        return arrivals;
    if (!arrivals->sorted) {
        arrivals->sorted = NEW(flow->context.pool, struct arrival, function->size);
        arrivals->pointers = NEW(flow->context.pool, struct pointer, function->size);
        arrivals->distance = NEW(flow->context.pool, uint8_t, function->size);
    }
    const uint32_t *port_of = ports_of_function(&phased->ports, start.node, start.port);
    struct keyed *found = phased->exchanges->found;
    uint32_t count = 0;
    for (uint32_t element = 0; element < function->size; element++) {
        uint32_t label = port_label(&phased->ports, port_of[element]);
        uint32_t tie = phased->is_in_file_order ? 0 : port_of[element];
        found[count] = (struct keyed){sort_key(label / 2, tie), element};
        count += (label > DEAD_END) & (label % 2 == (function->side == SIDE_OUT));
        arrivals->pointers[element] = (struct pointer){0, 0};
        arrivals->distance[element] =
            least_distance(&phased->ports.at[port_of[element]], label, function->side);
    }
    sort_by_key(flow->context.pool, found, count);
    for (uint32_t i = 0; i < count; i++) {
        uint32_t element = found[i].item, level = (uint32_t)(found[i].key >> 32);
        arrivals->sorted[i] = (struct arrival){level, port_of[element], element, 0};
        arrivals->pointers[element].position = i;
    }
    arrivals->count = count;
    arrivals->phase = phased->exchanges->phase;
    return arrivals;
}

/* The position of the first arrival that is not before this level and port. */
static uint32_t position_of(const struct arrivals *arrivals, uint32_t level, uint32_t port)
{
    uint32_t low = 0, high = arrivals->count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        const struct arrival *arrival = &arrivals->sorted[middle];
        if (sort_key(arrival->level, arrival->port) < sort_key(level, port))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* One arc's search for a predecessor. */
struct pairing {
    struct phased *phased;
    struct oracle *oracle;
    struct arrivals *arrivals;
    const uint32_t *port_of; /* per element */
    uint32_t element;
    uint32_t level; /* of the predecessors */
};

/* Whether an arrival is no dead end, and can still begin a saturated pair in this phase. Its flow
 * only falls at a tail and only rises at a head (invariant 1). */
static bool is_alive(const struct pairing *pairing, const struct arrival *arrival)
{
    const struct ports *ports = &pairing->phased->ports;
    struct oracle *oracle = pairing->oracle;
    return port_label(ports, arrival->port) != DEAD_END && ports->at[arrival->port].can_arrive &&
           !(oracle->kind->is_saturated_alone && oracle->function->side == SIDE_IN &&
             oracle->kind->is_saturated_alone(oracle, arrival->element));
}

static bool is_admissible(const struct pairing *pairing, uint32_t predecessor)
{
    struct oracle *oracle = pairing->oracle;
    if (oracle->function->side == SIDE_OUT)
        return oracle_in_set(oracle, pairing->element, predecessor);
    return oracle_is_saturated(oracle, predecessor) &&
           oracle_in_set(oracle, predecessor, pairing->element);
}

/* The first position from this one whose arrival is alive, or on a later level. The second loop
 * compresses the path, as in union-find. */
static uint32_t skip_dead(const struct pairing *pairing, uint32_t position)
{
    struct arrival *sorted = pairing->arrivals->sorted;
    uint32_t end = position;
    while (end < pairing->arrivals->count && sorted[end].level == pairing->level &&
           (sorted[end].skip > 0 || !is_alive(pairing, &sorted[end])))
        end += sorted[end].skip > 0 ? sorted[end].skip : 1;
    for (uint32_t next; position < end; position = next) {
        next = position + (sorted[position].skip > 0 ? sorted[position].skip : 1);
        sorted[position].skip = end - position;
    }
    return end;
}

/* Sets are transitive (Lemma 2.3), so whatever can precede a listed partner of an arc can precede
 * the arc. The partners that start on its level may thus pass what it has passed. What a fence
 * adds to a forest's list is void, so no step can leave by it. */
static void share_pointer(const struct pairing *pairing, size_t count, uint32_t position)
{
    const struct function *function = pairing->oracle->function;
    uint32_t label = 2 * (pairing->level + 1) + (function->side == SIDE_IN);
    for (size_t i = 0; i < count; i++) {
        uint32_t element = pairing->oracle->context->listed[i];
        struct pointer *pointer = &pairing->arrivals->pointers[element];
        if (pairing->arrivals->distance[element] == short_distance(pairing->level + 1) &&
            pointer->position < position &&
            port_label(&pairing->phased->ports, pairing->port_of[element]) == label)
            pointer->position = position;
    }
}

/* Moves the pointer to the least admissible predecessor and returns it, from a list of all that
 * pair with the element. Where sets are small that beats passing a long level one by one. A long
 * list is not asked for again until as many arrivals have been passed, so lists cost no more than
 * passing. */
static uint32_t jump_by_list(const struct pairing *pairing, struct pointer *pointer, uint32_t limit)
{
    struct oracle *oracle = pairing->oracle;
    oracle_start_round(oracle->context);
    size_t count = oracle->function->side == SIDE_OUT
                       ? oracle_list_set(oracle, pairing->element)
                       : oracle_list_dependents(oracle, pairing->element);
    uint32_t end = position_of(pairing->arrivals, pairing->level, limit), position = end;
    for (size_t i = 0; i < count; i++) {
        uint32_t element = oracle->context->listed[i];
        if (pairing->arrivals->distance[element] > pairing->level)
            continue;
        uint32_t own = pairing->arrivals->pointers[element].position;
        const struct arrival *arrival = &pairing->arrivals->sorted[own];
        if (own < position && arrival->element == element && arrival->level == pairing->level &&
            is_alive(pairing, arrival))
            position = own;
    }
    /* Invariant 2: nothing that was passed is in the list. Only a wrong callback can break it. */
    CHECKED_INVARIANT(oracle->context->pool,
                      position >= pointer->position || pairing->phased->search.flow->has_callbacks);
    *pointer = (struct pointer){position, (uint32_t)count};
    share_pointer(pairing, count, position);
    return position < end ? pairing->arrivals->sorted[position].port : NONE;
}

/* Counts one more arrival as passed, after `passed` others in this search. */
static bool is_time_for_list(const struct pairing *pairing, struct pointer *pointer,
                             uint32_t passed)
{
    if (pairing->arrivals->count <= FEW_ARRIVALS || !pairing->oracle->kind->list_set)
        return false;
    uint32_t patience = oracle_patience(pairing->oracle, pairing->element);
    if (patience == 0 || pointer->credit == 0)
        return passed >= patience;
    pointer->credit--;
    return false;
}

/* The first position whose arrival is alive and not outside the element's nested set (oracle.h).
 *
 * An arc has one direction in a phase (invariant 1), so the flow of an arrival only rises at a head
 * and only falls at a tail. Those are the changes under which it stays outside. So what one element
 * has passed is passed for all that have this set, now or later in the phase. */
static uint32_t skip_outside_set(const struct pairing *pairing)
{
    struct oracle *oracle = pairing->oracle;
    struct arrivals *arrivals = pairing->arrivals;
    uint32_t id = oracle->kind->nested_set_of(oracle, pairing->element);
    if (id == NONE)
        return 0;
    if (!arrivals->by_set)
        arrivals->by_set = NEW(oracle->context->pool, struct set_pointer,
                               (size_t)oracle->function->value_count + 1);
    struct set_pointer *shared = &arrivals->by_set[id];
    if (shared->phase != arrivals->phase || shared->level != pairing->level)
        *shared = (struct set_pointer){arrivals->phase, pairing->level,
                                       position_of(arrivals, pairing->level, 0)};
    while ((shared->position = skip_dead(pairing, shared->position)) < arrivals->count &&
           arrivals->sorted[shared->position].level == pairing->level &&
           oracle->kind->is_outside_set(oracle, arrivals->sorted[shared->position].element, id))
        shared->position++;
    return shared->position;
}

static void follow_set_pointer(const struct pairing *pairing, struct pointer *pointer,
                               uint32_t limit)
{
    uint32_t open = skip_outside_set(pairing);
    if (open <= pointer->position)
        return;
    uint32_t end = position_of(pairing->arrivals, pairing->level, limit);
    if (end > pointer->position)
        pointer->position = open < end ? open : end;
}

static uint32_t least_partner(const struct pairing *pairing, uint32_t limit)
{
    struct arrivals *arrivals = pairing->arrivals;
    struct pointer *pointer = &arrivals->pointers[pairing->element];
    if (pointer->position == 0)
        pointer->position = position_of(arrivals, pairing->level, 0);
    if (arrivals->count > FEW_ARRIVALS && pairing->oracle->kind->nested_set_of)
        follow_set_pointer(pairing, pointer, limit);
    for (uint32_t passed = 0;
         (pointer->position = skip_dead(pairing, pointer->position)) < arrivals->count; passed++) {
        const struct arrival *arrival = &arrivals->sorted[pointer->position];
        if (arrival->level != pairing->level || arrival->port >= limit)
            break;
        prefetch(&pairing->phased->ports.darts[arrival->port]);
        if (is_admissible(pairing, arrival->element))
            return arrival->port;
        pointer->position++;
        if (is_time_for_list(pairing, pointer, passed))
            return jump_by_list(pairing, pointer, limit);
    }
    return NONE;
}

uint32_t partner_in_large_function(struct phased *phased, struct landing start, uint32_t level,
                                   uint32_t limit)
{
    struct flow *flow = phased->search.flow;
    const struct port *port = &phased->ports.at[start.port];
    struct arrivals *arrivals = arrivals_of(phased, start);
    struct pairing pairing = {phased,
                              flow->oracles[port->function],
                              arrivals,
                              ports_of_function(&phased->ports, start.node, start.port),
                              port->large_element,
                              level - 1};
    /* A callback can break the invariants that a fence rests on. */
    if (!flow->has_callbacks)
        flow->context.fence =
            (struct fence){arrivals->distance, level, phased->exchanges->fence_number};
    uint32_t partner = least_partner(&pairing, limit);
    flow->context.fence = (struct fence){0};
    if (partner == NONE && limit == NONE) /* a dead end */
        arrivals->distance[pairing.element] = short_distance(level + 1);
    return partner;
}
