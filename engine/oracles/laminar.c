/* Laminar functions. Each group keeps its room, and S(e) is e with the nonvoid elements of its
 * smallest full group. A question costs the depth of the nesting. */
#include "base/bits.h"
#include "engine/oracles/oracles.h"

struct group {
    struct cell room;
    uint32_t parent; /* the shape's, kept here to be in the same cache line */
};

struct laminar {
    struct oracle oracle;
    const uint32_t *innermost;
    uint64_t *nonvoid;        /* the elements with flow, as bits that stay in the cache */
    uint64_t *listing_rounds; /* per group: in which it was last listed */
    struct group groups[];
};

static void change(struct oracle *oracle, uint32_t element, pf_int amount)
{
    struct laminar *state = (struct laminar *)oracle;
    struct pool *scratch = oracle->context->scratch;
    bit_assign(state->nonvoid, element, !int_is_zero(amount));
    pf_int rise = int_sub(scratch, amount, oracle_flow(oracle, element));
    for (uint32_t g = state->innermost[element]; g != NONE; g = state->groups[g].parent) {
        struct cell *room = &state->groups[g].room;
        cell_set(oracle->context->pool, room, int_sub(scratch, room->value, rise));
    }
}

/* The first full group from `group` outwards, or NONE. */
static uint32_t first_full(const struct laminar *state, uint32_t group)
{
    while (group != NONE && !int_is_zero(state->groups[group].room.value))
        group = state->groups[group].parent;
    return group;
}

/* Moves *inner outwards, at most up to `group`, and tells whether it got there. A group is numbered
 * after those around it. */
static bool climbs_to(const struct laminar *state, uint32_t *inner, uint32_t group)
{
    while (*inner != NONE && *inner > group)
        *inner = state->groups[*inner].parent;
    return *inner == group;
}

static bool is_saturated(struct oracle *oracle, uint32_t element)
{
    const struct laminar *state = (struct laminar *)oracle;
    return first_full(state, state->innermost[element]) != NONE;
}

static bool in_set(struct oracle *oracle, uint32_t element, uint32_t member)
{
    const struct laminar *state = (struct laminar *)oracle;
    uint32_t around_member = state->innermost[member];
    return climbs_to(state, &around_member, first_full(state, state->innermost[element]));
}

static pf_int slack(struct oracle *oracle, uint32_t element, uint32_t excluded, pf_int limit)
{
    const struct laminar *state = (struct laminar *)oracle;
    uint32_t around_excluded = excluded == NONE ? NONE : state->innermost[excluded];
    for (uint32_t g = state->innermost[element]; g != NONE; g = state->groups[g].parent) {
        pf_int room = state->groups[g].room.value;
        if (climbs_to(state, &around_excluded, g))
            room = int_add(oracle->context->scratch, room, oracle_flow(oracle, excluded));
        limit = int_min(limit, room);
    }
    return limit;
}

/* False if the group was listed in this listing round already. */
static bool enter_round(struct laminar *state, uint32_t group)
{
    bool is_new = state->listing_rounds[group] != state->oracle.context->listing_round;
    state->listing_rounds[group] = state->oracle.context->listing_round;
    return is_new;
}

static size_t list_set(struct oracle *oracle, uint32_t element)
{
    struct laminar *state = (struct laminar *)oracle;
    struct lists members = oracle->function->shape.laminar->members;
    uint32_t group = first_full(state, state->innermost[element]);
    size_t count = 0;
    if (enter_round(state, group))
        for (uint32_t k = members.start[group]; k < members.start[group + 1]; k++)
            if (bit_test(state->nonvoid, members.items[k]))
                oracle->context->listed[count++] = members.items[k];
    return count;
}

static size_t list_dependents(struct oracle *oracle, uint32_t member)
{
    struct laminar *state = (struct laminar *)oracle;
    struct lists members = oracle->function->shape.laminar->members;
    size_t count = 0;
    for (uint32_t group = first_full(state, state->innermost[member]);
         group != NONE && enter_round(state, group);
         group = first_full(state, state->groups[group].parent))
        for (uint32_t k = members.start[group]; k < members.start[group + 1]; k++)
            if (first_full(state, state->innermost[members.items[k]]) == group)
                oracle->context->listed[count++] = members.items[k];
    return count;
}

static void prefetch_element(const struct oracle *oracle, uint32_t element)
{
    const struct laminar *state = (const struct laminar *)oracle;
    prefetch(&state->groups[state->innermost[element]]);
}

static const struct oracle_kind laminar_kind = {
    .change = change,
    .is_saturated = is_saturated,
    .in_set = in_set,
    .slack = slack,
    .list_set = list_set,
    .list_dependents = list_dependents,
    .prefetch_element = prefetch_element,
};

struct oracle *laminar_oracle(struct oracle_context *context, const struct function *function)
{
    struct laminar *state =
        oracle_allocate(context, function, &laminar_kind,
                        sizeof *state + function->value_count * sizeof(struct group));
    state->nonvoid = NEW(context->pool, uint64_t, bit_words(function->size));
    state->listing_rounds = NEW(context->pool, uint64_t, function->value_count);
    state->innermost = function->shape.laminar->innermost;
    for (uint32_t g = 0; g < function->value_count; g++) {
        cell_set(context->pool, &state->groups[g].room, function->values[g]);
        state->groups[g].parent = function->shape.laminar->parent[g];
    }
    return &state->oracle;
}
