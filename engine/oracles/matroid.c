/* A scaled matroid has a fast oracle while its flow is an independent set, and a general one for
 * other flows. Changes wait until the next question, and then go to the oracle that suits. */
#include "engine/oracles/oracles.h"

enum regime { WHOLE, GENERAL };

struct matroid {
    struct oracle oracle;
    oracle_maker *makers[2];
    struct oracle *inner[2]; /* each made when first needed */
    struct oracle *current;
    uint32_t fractional_count;
    uint32_t *changed; /* since `current` was brought up to date; when full, any may have */
    uint32_t changed_count;
    bool is_settled; /* `current` is up to date */
};

static bool is_fractional(const struct oracle *oracle, pf_int amount)
{
    return !int_is_zero(amount) && !int_equal(amount, oracle->function->values[0]);
}

static void change(struct oracle *oracle, uint32_t element, pf_int amount)
{
    struct matroid *state = (struct matroid *)oracle;
    state->fractional_count += is_fractional(oracle, amount);
    state->fractional_count -= is_fractional(oracle, oracle_flow(oracle, element));
    state->is_settled = false;
    if (state->changed_count < oracle->function->size)
        state->changed[state->changed_count++] = element;
}

/* Falls go first, which keeps the flow feasible on the way. */
static void pass_changes_on(const struct matroid *state, struct oracle *inner, bool any_changed)
{
    uint32_t count = any_changed ? inner->function->size : state->changed_count;
    for (int direction = -1; direction <= 1; direction += 2)
        for (uint32_t i = 0; i < count; i++) {
            uint32_t element = any_changed ? i : state->changed[i];
            pf_int amount = oracle_flow(&state->oracle, element);
            if (int_compare(amount, oracle_flow(inner, element)) == direction)
                oracle_set_flow(inner, element, amount);
        }
}

static struct oracle *current(struct oracle *oracle)
{
    struct matroid *state = (struct matroid *)oracle;
    if (state->is_settled)
        return state->current;
    enum regime regime = state->fractional_count == 0 ? WHOLE : GENERAL;
    if (!state->inner[regime])
        state->inner[regime] = state->makers[regime](oracle->context, oracle->function);
    struct oracle *inner = state->inner[regime];
    pass_changes_on(state, inner,
                    inner != state->current || state->changed_count == oracle->function->size);
    state->changed_count = 0;
    state->is_settled = true;
    return state->current = inner;
}

static bool is_saturated(struct oracle *oracle, uint32_t element)
{
    return oracle_is_saturated(current(oracle), element);
}

static bool in_set(struct oracle *oracle, uint32_t element, uint32_t member)
{
    return oracle_in_set(current(oracle), element, member);
}

static pf_int slack(struct oracle *oracle, uint32_t element, uint32_t excluded, pf_int limit)
{
    return oracle_slack(current(oracle), element, excluded, limit);
}

static size_t list_set(struct oracle *oracle, uint32_t element)
{
    return oracle_list_set(current(oracle), element);
}

static size_t list_dependents(struct oracle *oracle, uint32_t member)
{
    return oracle_list_dependents(current(oracle), member);
}

/* The general oracles have no lists. At scale 1 no flow needs them. */
static bool may_list_slowly(const struct oracle *oracle)
{
    return !int_equal(oracle->function->values[0], INT_ONE);
}

static uint32_t patience(struct oracle *oracle, uint32_t element)
{
    return oracle_patience(current(oracle), element);
}

static bool is_saturated_alone(struct oracle *oracle, uint32_t element)
{
    return carries_scale(oracle, element);
}

static void prefetch_element(const struct oracle *oracle, uint32_t element)
{
    const struct matroid *state = (const struct matroid *)oracle;
    if (state->current)
        oracle_prefetch_element(state->current, element);
}

static const struct oracle_kind matroid_kind = {
    .change = change,
    .is_saturated = is_saturated,
    .in_set = in_set,
    .slack = slack,
    .list_set = list_set,
    .list_dependents = list_dependents,
    .may_list_slowly = may_list_slowly,
    .patience = patience,
    .is_saturated_alone = is_saturated_alone,
    .prefetch_element = prefetch_element,
};

struct oracle *matroid_oracle(struct oracle_context *context, const struct function *function,
                              oracle_maker *whole, oracle_maker *general)
{
    struct matroid *state = oracle_allocate(context, function, &matroid_kind, sizeof *state);
    state->makers[WHOLE] = whole;
    state->makers[GENERAL] = general;
    state->changed = NEW(context->pool, uint32_t, function->size);
    return &state->oracle;
}

/* Every slack is a multiple of the scale, and that of {element} is at most the scale. */
pf_int matroid_slack(struct oracle *oracle, uint32_t element, uint32_t excluded, pf_int limit)
{
    bool has_room = !oracle_is_saturated(oracle, element) ||
                    (excluded != NONE && oracle_in_set(oracle, element, excluded));
    return has_room ? int_min(limit, oracle->function->values[0]) : INT_ZERO;
}
