/* Any function, from its ranks alone: a slack is the minimum of the submodular function
 * g(X) = ρ(X + e) - ρ(e) - f(X) on the other nonvoid elements, plus the slack of {e}. */
#include "engine/minimise/minimise.h"
#include "engine/oracles/memo.h"
#include "engine/oracles/oracles.h"

/* A function this small keeps the ranks that it has been asked, by bit set. */
enum { LARGEST_WITH_KEPT_RANKS = 10 };

struct ranked {
    struct memo memo;
    pf_int *single_ranks;
    pf_int *kept_ranks; /* 1 more than the rank, so that 0 is "not asked yet" */
};

/* One minimisation. Its variable i is the element others[i]. */
struct question {
    struct ranked *state;
    uint32_t element;
    uint32_t *others;
    uint32_t *chain;
    pf_int *ranks;
    struct pool *work;
};

static void ask_prefix_ranks(struct ranked *state, struct pool *pool, const uint32_t *chain,
                             size_t count, pf_int *ranks)
{
    struct oracle *oracle = &state->memo.oracle;
    oracle_poll(oracle->context);
    if (oracle_is_callback(oracle))
        oracle->context->callback_calls += count;
    function_prefix_ranks(pool, oracle->function, chain, count, ranks);
}

static bool recall_prefix_ranks(const struct question *question, size_t count)
{
    const pf_int *kept = question->state->kept_ranks;
    for (size_t i = 0, set = 0; kept && i < count; i++) {
        set |= (size_t)1 << question->chain[i];
        if (int_is_zero(kept[set]))
            return false;
        question->ranks[i] = int_sub(question->work, kept[set], INT_ONE);
    }
    return kept != NULL;
}

static void find_prefix_ranks(const struct question *question, size_t count)
{
    struct ranked *state = question->state;
    if (recall_prefix_ranks(question, count))
        return;
    ask_prefix_ranks(state, question->work, question->chain, count, question->ranks);
    for (size_t i = 0, set = 0; state->kept_ranks && i < count; i++) {
        set |= (size_t)1 << question->chain[i];
        if (int_is_zero(state->kept_ranks[set]))
            state->kept_ranks[set] =
                int_add(state->memo.oracle.context->pool, question->ranks[i], INT_ONE);
    }
}

static void greedy_gains(struct pool *pool, void *context, const uint32_t *order, size_t count,
                         pf_int *gains)
{
    const struct question *question = context;
    const struct oracle *oracle = &question->state->memo.oracle;
    question->chain[0] = question->element;
    for (size_t i = 0; i < count; i++)
        question->chain[i + 1] = question->others[order[i]];
    find_prefix_ranks(question, count + 1);
    for (size_t i = 0; i < count; i++) {
        uint32_t added = question->chain[i + 1];
        pf_int rise = int_sub(question->work, question->ranks[i + 1], question->ranks[i]);
        if (int_less(question->state->single_ranks[added], rise))
            oracle_contradiction(oracle, "an arc adds more to a set than its own rank");
        gains[order[i]] = int_sub(pool, rise, oracle_flow(oracle, added));
    }
    pool_clear(question->work);
}

/* The slack, up to `limit`. Where it is 0 and `set` is given, that gets the least tight set. */
static pf_int least_slack(struct oracle *oracle, uint32_t element, uint32_t excluded, pf_int limit,
                          uint64_t *set)
{
    struct ranked *state = (struct ranked *)oracle;
    struct pool *scratch = oracle->context->scratch;
    pf_int alone = int_sub(scratch, state->single_ranks[element], oracle_flow(oracle, element));
    if (int_is_zero(alone))
        return alone;
    struct pool *pool = oracle->context->minimising[0];
    size_t size = oracle->function->size;
    struct question question = {state,
                                element,
                                NEW(pool, uint32_t, size),
                                NEW(pool, uint32_t, size),
                                NEW(pool, pf_int, size),
                                oracle->context->minimising[1]};
    struct submodular g = {.gains = greedy_gains, .context = &question, .wants_set = set != NULL};
    for (uint32_t other = 0; other < size; other++)
        if (other != element && other != excluded && !oracle_is_void(oracle, other))
            question.others[g.size++] = other;
    g.ceiling = int_sub(scratch, int_min(limit, alone), alone);
    g.floor = int_negate(scratch, alone);
    struct minimum minimum = minimise(pool, &g);
    if (minimum.contradiction)
        oracle_contradiction(oracle, minimum.contradiction);
    pf_int slack = int_add(scratch, alone, minimum.value);
    for (size_t i = 0; set && int_is_zero(slack) && i < minimum.count; i++)
        bit_insert(set, question.others[minimum.set[i]]);
    pool_clear(pool);
    return slack;
}

static bool find_set(struct oracle *oracle, uint32_t element, uint64_t *set)
{
    return int_is_zero(least_slack(oracle, element, NONE, INT_ONE, set));
}

static pf_int slack(struct oracle *oracle, uint32_t element, uint32_t excluded, pf_int limit)
{
    return least_slack(oracle, element, excluded, limit, NULL);
}

static const struct oracle_kind rank_kind = {
    .change = memo_change,
    .is_saturated = memo_is_saturated,
    .in_set = memo_in_set,
    .slack = slack,
};

struct oracle *rank_oracle(struct oracle_context *context, const struct function *function)
{
    struct ranked *state = memo_allocate(context, function, &rank_kind, sizeof *state, find_set);
    for (size_t i = 0; i < COUNT_OF(context->minimising); i++)
        if (!context->minimising[i])
            context->minimising[i] = pool_child(context->pool);
    state->single_ranks = NEW(context->pool, pf_int, function->size);
    for (uint32_t e = 0; e < function->size; e++) {
        ask_prefix_ranks(state, context->minimising[1], &e, 1, &state->single_ranks[e]);
        state->single_ranks[e] = int_copy(context->pool, state->single_ranks[e]);
        pool_clear(context->minimising[1]);
    }
    if (function->size <= LARGEST_WITH_KEPT_RANKS)
        state->kept_ranks = NEW(context->pool, pf_int, (size_t)1 << function->size);
    return &state->memo.oracle;
}
