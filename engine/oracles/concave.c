/* Concave functions of weight, and of cardinality, where every weight is 1.
 *
 * The rank is the least of some pieces b + a·weight(X), so a least slack is the least over the
 * pieces. Under one piece each element adds a·w - f(e) to the slack, whatever the others do: the
 * best set takes just those whose flow is above their share a·w. So a piece keeps its room, b less
 * all flow above shares, and each question costs the number of pieces, whatever the degree.
 *
 * A piece without room is tight. Its saturated sets are all elements that exceed their share, with
 * any that just fill it. Shares grow with the slope, so the sets of the tight pieces are nested,
 * the steepest having the smallest, and an element is saturated if it fills the flattest's share.
 */
#include "engine/oracles/oracles.h"

#include <stdlib.h>

struct piece {
    pf_int slope;
    struct cell room;
    uint32_t steeper_tight; /* in a tight piece: the one before it, or NONE */
};

struct concave {
    struct oracle oracle;
    const pf_int *weights; /* NULL for cardinality */
    uint64_t listing_round;
    uint32_t listed_piece; /* the lists of pieces are nested, so one number tells what was listed */
    uint32_t size;         /* the function's, which a large network would have to fetch */
    uint32_t piece_count;
    uint32_t last_tight; /* or NONE */
    /* A cardinality function with a rank below 2^60. That bounds every slope, room and flow, so
     * their words can be added as they are, three at a time. */
    bool is_in_words;
    struct piece pieces[]; /* steepest first */
};

static inline pf_int share(const struct concave *state, uint32_t piece, uint32_t element)
{
    pf_int slope = state->pieces[piece].slope;
    return state->weights ? int_mul(state->oracle.context->scratch, slope, state->weights[element])
                          : slope;
}

static inline bool fills_share(const struct concave *state, uint32_t piece, uint32_t element)
{
    return !int_less(oracle_flow(&state->oracle, element), share(state, piece, element));
}

static inline bool exceeds_share(const struct concave *state, uint32_t piece, uint32_t element)
{
    return int_less(share(state, piece, element), oracle_flow(&state->oracle, element));
}

static void link_if_tight(struct concave *state, uint32_t piece)
{
    if (int_is_zero(state->pieces[piece].room.value)) {
        state->pieces[piece].steeper_tight = state->last_tight;
        state->last_tight = piece;
    }
}

static inline int64_t word_above(int64_t amount, int64_t level)
{
    return amount > level ? amount - level : 0;
}

/* change(), for the usual function. */
static void change_in_words(struct concave *state, int64_t before, int64_t after)
{
    int64_t larger = before > after ? before : after;
    uint32_t count = state->piece_count, piece = count;
    while (piece > 0 && state->pieces[piece - 1].slope.word < larger)
        piece--;
    while (state->last_tight != NONE && state->last_tight >= piece)
        state->last_tight = state->pieces[state->last_tight].steeper_tight;
    for (; piece < count; piece++) {
        int64_t slope = state->pieces[piece].slope.word;
        state->pieces[piece].room.value.word -=
            word_above(after, slope) - word_above(before, slope);
        link_if_tight(state, piece);
    }
}

static void change(struct oracle *oracle, uint32_t element, pf_int amount)
{
    struct concave *state = (struct concave *)oracle;
    if (state->is_in_words) {
        change_in_words(state, oracle_flow(oracle, element).word, amount.word);
        return;
    }
    struct pool *scratch = oracle->context->scratch;
    pf_int before = oracle_flow(oracle, element), larger = int_max(before, amount);
    /* A piece whose share covers both amounts stays as it is. */
    uint32_t piece = state->piece_count;
    while (piece > 0 && int_less(share(state, piece - 1, element), larger))
        piece--;
    while (state->last_tight != NONE && state->last_tight >= piece)
        state->last_tight = state->pieces[state->last_tight].steeper_tight;
    for (; piece < state->piece_count; piece++) {
        pf_int own = share(state, piece, element);
        pf_int rise = int_sub(scratch, int_max(amount, own), int_max(before, own));
        struct cell *room = &state->pieces[piece].room;
        cell_set(oracle->context->pool, room, int_sub(scratch, room->value, rise));
        link_if_tight(state, piece);
    }
}

static bool is_saturated(struct oracle *oracle, uint32_t element)
{
    const struct concave *state = (struct concave *)oracle;
    return state->last_tight != NONE && fills_share(state, state->last_tight, element);
}

static uint32_t saturated_bits(struct oracle *oracle, uint32_t count)
{
    const struct concave *state = (struct concave *)oracle;
    uint32_t bits = 0;
    for (uint32_t element = 0; state->last_tight != NONE && element < count; element++)
        bits |= (uint32_t)fills_share(state, state->last_tight, element) << element;
    return bits;
}

/* The steepest tight piece whose share the element fills. S(element) is the element and all that
 * exceed their share of it. */
static uint32_t defining_piece(const struct concave *state, uint32_t element)
{
    uint32_t piece = state->last_tight;
    for (uint32_t steeper; (steeper = state->pieces[piece].steeper_tight) != NONE &&
                           fills_share(state, steeper, element);)
        piece = steeper;
    return piece;
}

static bool in_set(struct oracle *oracle, uint32_t element, uint32_t member)
{
    const struct concave *state = (struct concave *)oracle;
    return exceeds_share(state, defining_piece(state, element), member);
}

/* slack() without a limit, for the usual function. */
static pf_int slack_in_words(const struct concave *state, int64_t own, int64_t excluded)
{
    int64_t least = INT64_MAX;
    for (const struct piece *piece = state->pieces; piece < &state->pieces[state->piece_count];
         piece++) {
        int64_t room = piece->room.value.word;
        if (room >= least)
            continue;
        room += word_above(piece->slope.word, own) + word_above(excluded, piece->slope.word);
        least = room < least ? room : least;
    }
    return (pf_int){.word = least};
}

static pf_int slack(struct oracle *oracle, uint32_t element, uint32_t excluded, pf_int limit)
{
    const struct concave *state = (struct concave *)oracle;
    if (state->is_in_words)
        return int_min(limit,
                       slack_in_words(state, oracle_flow(oracle, element).word,
                                      excluded == NONE ? 0 : oracle_flow(oracle, excluded).word));
    struct pool *scratch = oracle->context->scratch;
    for (uint32_t piece = 0; piece < state->piece_count; piece++) {
        pf_int room = state->pieces[piece].room.value;
        if (!int_less(room, limit))
            continue;
        pf_int unused =
            int_sub(scratch, share(state, piece, element), oracle_flow(oracle, element));
        room = int_add(scratch, room, int_max(unused, INT_ZERO));
        if (excluded != NONE) {
            pf_int excess =
                int_sub(scratch, oracle_flow(oracle, excluded), share(state, piece, excluded));
            room = int_add(scratch, room, int_max(excess, INT_ZERO));
        }
        limit = int_min(limit, room);
    }
    return limit;
}

static void note_listed(struct concave *state, uint32_t piece)
{
    state->listing_round = state->oracle.context->listing_round;
    state->listed_piece = piece;
}

static size_t list_set(struct oracle *oracle, uint32_t element)
{
    struct concave *state = (struct concave *)oracle;
    uint32_t piece = defining_piece(state, element);
    if (state->listing_round == oracle->context->listing_round && piece <= state->listed_piece)
        return 0;
    note_listed(state, piece);
    size_t count = 0;
    for (uint32_t member = 0; member < state->size; member++)
        if (exceeds_share(state, piece, member))
            oracle->context->listed[count++] = member;
    return count;
}

/* The member is in the sets of the tight pieces whose share it exceeds, and so in S(e) for every
 * saturated e that fills its share of no steeper tight piece. */
static size_t list_dependents(struct oracle *oracle, uint32_t member)
{
    struct concave *state = (struct concave *)oracle;
    uint32_t piece = NONE, steeper = state->last_tight;
    for (; steeper != NONE && exceeds_share(state, steeper, member);
         steeper = state->pieces[steeper].steeper_tight)
        piece = steeper;
    if (piece == NONE ||
        (state->listing_round == oracle->context->listing_round && piece >= state->listed_piece))
        return 0;
    note_listed(state, piece);
    size_t count = 0;
    for (uint32_t element = 0; element < state->size; element++)
        if (is_saturated(oracle, element) &&
            (steeper == NONE || !fills_share(state, steeper, element)))
            oracle->context->listed[count++] = element;
    return count;
}

/* At a head, the flattest tight piece whose set lacks the element; at a tail, that of its own set.
 */
static uint32_t nested_set_of(struct oracle *oracle, uint32_t element)
{
    const struct concave *state = (struct concave *)oracle;
    if (oracle->function->side == SIDE_OUT)
        return defining_piece(state, element);
    uint32_t piece = state->last_tight;
    while (piece != NONE && exceeds_share(state, piece, element))
        piece = state->pieces[piece].steeper_tight;
    return piece;
}

static bool is_outside_set(struct oracle *oracle, uint32_t element, uint32_t piece)
{
    const struct concave *state = (struct concave *)oracle;
    return oracle->function->side == SIDE_OUT ? !exceeds_share(state, piece, element)
                                              : fills_share(state, piece, element);
}

/* By flow per weight. An element without weight fills every share. */
static bool is_fuller(struct oracle *oracle, uint32_t a, uint32_t b)
{
    const pf_int *weights = ((struct concave *)oracle)->weights;
    if (!weights)
        return int_less(oracle_flow(oracle, b), oracle_flow(oracle, a));
    if (int_is_zero(weights[a]) || int_is_zero(weights[b]))
        return !int_is_zero(weights[b]);
    struct pool *scratch = oracle->context->scratch;
    return int_less(int_mul(scratch, oracle_flow(oracle, b), weights[a]),
                    int_mul(scratch, oracle_flow(oracle, a), weights[b]));
}

static const struct oracle_kind concave_kind = {
    .change = change,
    .is_saturated = is_saturated,
    .in_set = in_set,
    .slack = slack,
    .list_set = list_set,
    .list_dependents = list_dependents,
    .nested_set_of = nested_set_of,
    .is_outside_set = is_outside_set,
    .is_fuller = is_fuller,
    .saturated_bits = saturated_bits,
};

static struct concave *allocate(struct oracle_context *context, const struct function *function,
                                size_t most_pieces)
{
    struct concave *state = oracle_allocate(context, function, &concave_kind,
                                            sizeof *state + most_pieces * sizeof(struct piece));
    state->size = function->size;
    state->last_tight = NONE;
    return state;
}

static void add_piece(struct concave *state, pf_int intercept, pf_int slope)
{
    struct piece *piece = &state->pieces[state->piece_count];
    piece->slope = slope;
    cell_set(state->oracle.context->pool, &piece->room, intercept);
    link_if_tight(state, state->piece_count++);
}

static int steepest_first(const void *a, const void *b)
{
    return int_compare(((const pf_int *)b)[1], ((const pf_int *)a)[1]);
}

struct oracle *concave_oracle(struct oracle_context *context, const struct function *function)
{
    struct concave *state = allocate(context, function, function->value_count / 2);
    state->weights = function->shape.weights;
    pf_int *pairs =
        pool_copy(context->scratch, function->values, function->value_count, sizeof *pairs);
    qsort(pairs, function->value_count / 2, 2 * sizeof *pairs, steepest_first);
    for (size_t k = 0; k < function->value_count; k += 2)
        add_piece(state, pairs[k], pairs[k + 1]);
    return &state->oracle;
}

/* Each distinct increment is the slope of one piece, and so is the 0 after the last. */
struct oracle *cardinality_oracle(struct oracle_context *context, const struct function *function)
{
    struct concave *state = allocate(context, function, (size_t)function->value_count + 1);
    pf_int rank = INT_ZERO;
    for (uint32_t k = 0; k <= function->value_count && k < function->size; k++) {
        pf_int step = k < function->value_count ? function->values[k] : INT_ZERO;
        if (k == 0 || !int_equal(step, function->values[k - 1]))
            add_piece(
                state,
                int_sub(context->scratch, rank, int_mul(context->scratch, step, int_small(k))),
                step);
        rank = int_add(context->scratch, rank, step);
    }
    state->is_in_words = !IS_CHECKED_BUILD && int_bits(rank) <= 60;
    return &state->oracle;
}
