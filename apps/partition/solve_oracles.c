/* Sets in any polymatroids, through the engine's oracles: a set is a flow of 1 on its elements, and
 * the circuit that e closes is its minimal saturated set S(e).
 *
 * An oracle is as large as the ground set, so many sets of one matroid take turns in a few. A round
 * therefore scans a whole level of its search against one set, before it loads the next. */
#include "apps/partition/search.h"
#include "apps/partition/solve_fill.h"
#include "engine/oracles/oracles.h"

/* The oracles of a polymatroid's functions, and the independent set that they hold. */
struct holder {
    const struct network *network;
    oracle_maker *const *makers;
    struct oracle **oracles; /* each made when first needed */
    uint32_t *members;
    uint32_t count;
};

struct filling {
    struct oracle_context context;
    struct partition_search search;
    uint32_t set_count, holder_count;
    bool has_one_matroid;
    struct holder *holders; /* set j uses number j modulo their count */
    struct holder scanned;  /* with one matroid: the elements that this round has scanned */
    /* The sets of this round: as it found them, and a linked list each of what has fitted since. */
    struct lists found;
    uint32_t *last_fitted, *fitted_before;
    uint32_t *list;  /* work space */
    bool *is_wanted; /* all false between loads */
};

static oracle_maker *const *choose_makers(struct oracle_context *context,
                                          const struct network *network)
{
    oracle_maker **makers = NEW(context->pool, oracle_maker *, network->function_count);
    for (uint32_t i = 0; i < network->function_count; i++) {
        if (basis_oracle_suits(&network->functions[i]))
            makers[i] = basis_oracle;
        else if (ranked_set_oracle_suits(context, &network->functions[i]))
            makers[i] = ranked_set_oracle;
        else
            makers[i] = oracle_create;
    }
    return makers;
}

/* `other` is an earlier holder, or NULL; choosing the makers again would cost ranks. */
static struct holder holder_create(struct oracle_context *context,
                                   const struct polymatroid *polymatroid,
                                   const struct holder *other)
{
    const struct network *network = polymatroid->network;
    return (struct holder){
        .network = network,
        .makers =
            other && other->network == network ? other->makers : choose_makers(context, network),
        .oracles = NEW(context->pool, struct oracle *, network->function_count),
        .members = NEW(context->pool, uint32_t, network->arc_count),
    };
}

/* NULL for an element that no function limits. Sets *local to the function's number for it. */
static struct oracle *oracle_of(struct filling *filling, struct holder *holder, uint32_t element,
                                uint32_t *local)
{
    struct membership at = holder->network->arcs[element].at[SIDE_IN];
    *local = at.element;
    if (at.function == NONE)
        return NULL;
    pool_clear(filling->context.scratch);
    if (!holder->oracles[at.function])
        holder->oracles[at.function] = holder->makers[at.function](
            &filling->context, &holder->network->functions[at.function]);
    return holder->oracles[at.function];
}

static void set_flow(struct filling *filling, struct holder *holder, uint32_t element, pf_int flow)
{
    uint32_t local;
    struct oracle *oracle = oracle_of(filling, holder, element, &local);
    if (oracle)
        oracle_set_flow(oracle, local, flow);
    oracle_start_round(&filling->context);
}

/* Adds an element that the holder lacks, if it fits. */
static bool try_adding(struct filling *filling, struct holder *holder, uint32_t element)
{
    uint32_t local;
    struct oracle *oracle = oracle_of(filling, holder, element, &local);
    oracle_poll(&filling->context);
    if (oracle && oracle_is_saturated(oracle, local))
        return false;
    set_flow(filling, holder, element, INT_ONE);
    holder->members[holder->count++] = element;
    return true;
}

/* Makes the holder hold the first `count` elements of filling->list, by the fewest changes. */
static void hold(struct filling *filling, struct holder *holder, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        filling->is_wanted[filling->list[i]] = true;
    for (uint32_t i = 0; i < holder->count; i++) {
        if (!filling->is_wanted[holder->members[i]])
            set_flow(filling, holder, holder->members[i], INT_ZERO);
        filling->is_wanted[holder->members[i]] = false;
    }
    for (uint32_t i = 0; i < count; i++) {
        holder->members[i] = filling->list[i];
        if (filling->is_wanted[filling->list[i]])
            set_flow(filling, holder, filling->list[i], INT_ONE);
        filling->is_wanted[filling->list[i]] = false;
    }
    holder->count = count;
}

static struct holder *load(struct filling *filling, uint32_t set)
{
    uint32_t count = 0;
    for (uint32_t i = filling->found.start[set]; i < filling->found.start[set + 1]; i++)
        filling->list[count++] = filling->found.items[i];
    for (uint32_t e = filling->last_fitted[set]; e != NONE; e = filling->fitted_before[e])
        filling->list[count++] = e;
    struct holder *holder = &filling->holders[set % filling->holder_count];
    hold(filling, holder, count);
    oracle_start_round(&filling->context);
    return holder;
}

/* Each set takes all that it can of what is left. With one matroid a set spans all that it leaves,
 * so the next is full when it is as large. What is left waits in a circular queue, or else each set
 * would first pass all that the earlier ones have refused. */
static void fill_greedily(struct filling *filling)
{
    struct partition_search *search = &filling->search;
    uint32_t *left = search->queue, size = search->size, left_count = size, most = size;
    for (uint32_t i = 0; i < size; i++)
        left[i] = search->order[size - 1 - i];
    for (uint32_t set = 0, front = 0; set < filling->set_count; set++) {
        struct holder *holder = &filling->holders[set % filling->holder_count];
        hold(filling, holder, 0);
        for (uint32_t untried = left_count; untried > 0 && holder->count < most; untried--) {
            if (try_adding(filling, holder, left[front])) {
                search->set_of[left[front]] = set;
                left_count--;
            } else {
                left[(front + left_count) % size] = left[front];
            }
            front = (front + 1) % size;
        }
        if (filling->has_one_matroid)
            most = holder->count;
    }
}

static void scan(struct filling *filling, struct holder *holder, uint32_t set, uint32_t element)
{
    if (try_adding(filling, holder, element)) {
        filling->fitted_before[element] = filling->last_fitted[set];
        filling->last_fitted[set] = element;
        partition_search_place(&filling->search, element, set);
        return;
    }
    uint32_t local;
    struct oracle *oracle = oracle_of(filling, holder, element, &local);
    size_t count = oracle_list_set(oracle, local);
    for (size_t i = 0; i < count; i++)
        partition_search_label(&filling->search, oracle->function->arcs[filling->context.listed[i]],
                               element);
}

/* With one matroid, an element that the scanned ones span has its circuits within theirs. Moves
 * the others of a level to its front, and returns where they end. */
static uint32_t keep_worth_scanning(struct filling *filling, uint32_t first, uint32_t end)
{
    uint32_t *queue = filling->search.queue, kept = first;
    bool is_sifted = filling->has_one_matroid && filling->search.is_thorough;
    for (uint32_t i = first; i < end; i++)
        if (!partition_search_is_served(&filling->search, queue[i]) &&
            (!is_sifted || try_adding(filling, &filling->scanned, queue[i])))
            queue[kept++] = queue[i];
    return kept;
}

/* Each set starts elsewhere in the level, so that different sources get its labels. */
static void scan_level(struct filling *filling, const uint32_t *level, uint32_t count)
{
    enum { SPREAD_SCANS_PER_MEMBER = 4 };
    struct partition_search *search = &filling->search;
    for (uint32_t set = 0, turn = 0; count > 0 && set < filling->set_count; set++) {
        uint32_t members = filling->found.start[set + 1] - filling->found.start[set];
        uint32_t share = SPREAD_SCANS_PER_MEMBER * (members + 1);
        share = search->is_thorough || share > count ? count : share;
        struct holder *holder = NULL;
        for (uint32_t i = 0; i < share; i++) {
            uint32_t element = level[(turn + i) % count];
            if (partition_search_is_served(search, element) || search->set_of[element] == set)
                continue;
            holder = holder ? holder : load(filling, set);
            scan(filling, holder, set, element);
        }
        turn = (turn + share + 1) % count;
    }
}

static void run_round(struct filling *filling)
{
    struct partition_search *search = &filling->search;
    struct pool *round = pool_child(filling->context.pool);
    filling->found = lists_by_key(round, search->set_of, search->size, filling->set_count);
    for (uint32_t set = 0; set < filling->set_count; set++)
        filling->last_fitted[set] = NONE;
    hold(filling, &filling->scanned, 0);
    for (uint32_t first = 0, next; first < search->queued; first = next) {
        next = search->queued;
        uint32_t end = keep_worth_scanning(filling, first, next);
        scan_level(filling, &search->queue[first], end - first);
    }
    pool_destroy(round);
}

/* As many as fit a fixed number of words, by a rough measure of an oracle, but at least one. */
static uint32_t affordable_holders(const struct network *network, uint32_t set_count)
{
    enum { WORDS_IN_ALL = 1 << 21, WORDS_PER_ELEMENT = 8 };
    size_t words = (size_t)network->arc_count * WORDS_PER_ELEMENT + 1;
    for (uint32_t i = 0; i < network->function_count; i++) {
        const struct function *function = &network->functions[i];
        if (function->kind >= KIND_RANK_CALLBACK) /* it may remember a bit set per element */
            words += (size_t)function->size * function->size / 64;
        if (function->kind != KIND_LINEAR)
            continue;
        size_t rows = function->shape.linear->dimension;
        if (basis_oracle_suits(function))
            words += rows * rows;
        else
            words += function->size * rows / (function->shape.linear->prime == 2 ? 64 : 1);
    }
    size_t count = 1 + WORDS_IN_ALL / words;
    return count < set_count ? (uint32_t)count : set_count;
}

void fill_by_oracles(struct pool *pool, const struct ground_set *ground, uint32_t set_count,
                     const struct engine_options *options, struct partition *answer)
{
    const struct polymatroid *first = &ground->polymatroids[0];
    struct filling filling = {
        .context = {.denominator = INT_ONE,
                    .pool = pool,
                    .scratch = pool_child(pool),
                    .listed = NEW(pool, uint32_t, ground->size),
                    .should_stop = options->should_stop,
                    .stop_context = options->context},
        .search = partition_search_create(pool, ground->size),
        .set_count = set_count,
        .holder_count =
            ground->count == 1 ? affordable_holders(first->network, set_count) : set_count,
        .has_one_matroid = ground->count == 1,
        .last_fitted = NEW(pool, uint32_t, set_count),
        .fitted_before = NEW(pool, uint32_t, ground->size),
        .list = NEW(pool, uint32_t, ground->size),
        .is_wanted = NEW(pool, bool, ground->size),
    };
    filling.scanned = holder_create(&filling.context, first, NULL);
    INVARIANT(pool, filling.holder_count > 0);
    filling.holders = NEW(pool, struct holder, filling.holder_count);
    for (uint32_t i = 0; i < filling.holder_count; i++)
        filling.holders[i] =
            holder_create(&filling.context, partition_matroid(ground, i), &filling.scanned);
    fill_greedily(&filling);
    while (partition_search_start_round(&filling.search))
        run_round(&filling);
    for (uint32_t element = 0; element < ground->size; element++) {
        answer->set_of[element] = filling.search.set_of[element];
        answer->in_witness[element] = filling.search.source[element] != NONE;
    }
}
