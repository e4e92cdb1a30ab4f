#include "engine/cost/levels.h"

#include "base/sort.h"
#include "engine/cost/tournament.h"

enum {
    LARGEST_SORTED_BY_INSERTION = 32,
    SCANS_PER_CLEARING = 8,
    MOST_ASKED_SINGLY = 8 /* with more unlabelled members in a tier, the oracle lists partners */
};

struct function_levels {
    uint32_t epoch; /* of its tiers */
    /* A listing round serves one tier, as it labels no member of another. */
    uint32_t listing_tier;
    uint64_t round;
};

struct cost_levels *cost_levels_create(struct residual *graph)
{
    struct pool *pool = graph->pool;
    size_t count = graph->vertex_count;
    struct cost_levels *levels = NEW(pool, struct cost_levels, 1);
    *levels = (struct cost_levels){
        .graph = graph,
        .epoch = 1,
        .labels = NEW(pool, struct label, count),
        .tight = NEW(pool, uint32_t, graph->first_move[count]),
        .queue = NEW(pool, uint32_t, count),
        .targets = NEW(pool, uint32_t, count),
        .path = NEW(pool, uint32_t, count),
        .members = indices_up_to(pool, count),
        .next_living = indices_up_to(pool, count + 1),
        .tiers = NEW(pool, struct tier, count),
        .functions = NEW(pool, struct function_levels, graph->costs->network->function_count),
        .tournaments = NEW(pool, struct tournament, graph->costs->network->function_count),
    };
    for (size_t vertex = 0; vertex < count; vertex++)
        levels->labels[vertex].level = NONE;
    return levels;
}

void cost_levels_forget(struct cost_levels *levels)
{
    levels->epoch++;
    levels->full_pass = 0;
}

static int compare_potentials(struct pool *scratch, const void *graph, uint32_t a, uint32_t b)
{
    (void)scratch;
    return int_compare(potential_of(graph, a), potential_of(graph, b));
}

static void sort_by_potential(const struct residual *graph, uint32_t *members, uint32_t count)
{
    if (count > LARGEST_SORTED_BY_INSERTION) {
        sort_indices_in_scratch(graph->scratch, members, count, graph, compare_potentials);
        return;
    }
    for (uint32_t i = 1; i < count; i++) {
        uint32_t member = members[i], at = i;
        pf_int potential = potential_of(graph, member);
        for (; at > 0 && int_less(potential, potential_of(graph, members[at - 1])); at--)
            members[at] = members[at - 1];
        members[at] = member;
    }
}

static void find_tiers(struct cost_levels *levels, uint32_t function)
{
    const struct residual *graph = levels->graph;
    uint32_t hub = graph->hub[function], *members = levels->members;
    uint32_t count = 1 + graph->costs->network->functions[function].size;
    sort_by_potential(graph, &members[hub], count);
    for (uint32_t at = hub, first = hub; at < hub + count; at++) {
        if (!int_equal(potential_of(graph, members[at]), potential_of(graph, members[first])))
            first = at;
        if (at == first)
            levels->tiers[first] = (struct tier){first, first, first, first, NONE, false, false};
        levels->tiers[first].end++;
        levels->tiers[first].has_hub |= members[at] == hub;
        levels->labels[members[at]].tier = first;
        levels->labels[members[at]].position = at;
    }
    levels->functions[function].epoch = levels->epoch;
}

static void find_tight_moves(struct cost_levels *levels, uint32_t from)
{
    const struct residual *graph = levels->graph;
    uint32_t end = graph->first_move[from];
    for (uint32_t m = end, last = graph->first_move[from + 1]; m < last; m++) {
        levels->tight[end] = m;
        end += int_is_zero(reduced_cost(graph, from, &graph->moves[m]));
    }
    levels->labels[from].epoch = levels->epoch;
    levels->labels[from].tight_end = end;
}

static void join_labelled_members(struct cost_levels *levels, uint32_t member)
{
    uint32_t function = levels->graph->function_of[member];
    if (levels->functions[function].epoch != levels->epoch)
        find_tiers(levels, function);
    struct label *label = &levels->labels[member];
    struct tier *tier = &levels->tiers[label->tier];
    uint32_t position = tier->labelled_end++, displaced = levels->members[position];
    levels->members[label->position] = displaced;
    levels->labels[displaced].position = label->position;
    levels->members[position] = member;
    label->position = levels->next_living[position] = position;
    label->next_member = tier->scanned_end;
    label->patience = USUAL_PATIENCE;
}

/* Whether the last full pass has reached the vertex, and the present one has not. */
static inline bool needs_label(const struct cost_levels *levels, uint32_t vertex)
{
    uint32_t pass = levels->labels[vertex].pass;
    return pass >= levels->full_pass && pass < levels->pass;
}

static void give_label(struct cost_levels *levels, uint32_t vertex, uint32_t level,
                       bool is_by_exchange)
{
    const struct residual *graph = levels->graph;
    struct label *label = &levels->labels[vertex];
    if (label->epoch != levels->epoch)
        find_tight_moves(levels, vertex);
    label->level = level;
    label->pass = levels->pass;
    label->next_move = graph->first_move[vertex];
    label->is_by_exchange = is_by_exchange;
    label->is_dead = false;
    levels->queue[levels->queue_length++] = vertex;
    if (is_target(graph, vertex, levels->heading))
        levels->targets[levels->target_count++] = vertex;
    if (vertex >= graph->node_count)
        join_labelled_members(levels, vertex);
}

static void label_partners(struct cost_levels *levels, struct exchanges at, uint32_t from)
{
    const struct label *label = &levels->labels[from];
    struct tier *tier = &levels->tiers[label->tier];
    uint32_t most_asked = MOST_ASKED_SINGLY;
    if (is_ordered(at)) {
        if (tier->furthest != NONE && !reaches_further(at, from, tier->furthest))
            return;
        tier->furthest = from;
        most_asked += at.oracle->function->size / MOST_ASKED_SINGLY;
    }
    if (tier->end - tier->labelled_end <= most_asked) {
        for (uint32_t k = tier->labelled_end; k < tier->end; k++)
            if (needs_label(levels, levels->members[k]) &&
                can_exchange(at, from, levels->members[k]))
                give_label(levels, levels->members[k], label->level + 1, true);
        return;
    }
    struct function_levels *function = &levels->functions[levels->graph->function_of[from]];
    if (function->round == 0 || function->listing_tier != label->tier)
        function->round = oracle_start_round(at.oracle->context);
    function->listing_tier = label->tier;
    at.oracle->context->listing_round = function->round;
    for (size_t i = 0, count = list_partners(at, from); i < count; i++) {
        uint32_t to = at.hub + 1 + at.oracle->context->listed[i];
        if (levels->labels[to].tier == label->tier && needs_label(levels, to))
            give_label(levels, to, label->level + 1, true);
    }
}

/* By transitivity, a member that was reached by an exchange has nothing to add. */
static void label_by_exchanges(struct cost_levels *levels, uint32_t from)
{
    const struct label *label = &levels->labels[from];
    struct tier *tier = &levels->tiers[label->tier];
    if (!label->is_by_exchange && tier->labelled_end < tier->end) {
        struct exchanges at = exchanges_at(levels->graph, from, levels->heading);
        if (tier->has_hub && !tier->is_swept && steps_to_hub(at, from)) {
            tier->is_swept = true;
            for (uint32_t k = tier->labelled_end; k < tier->end; k++)
                if (needs_label(levels, levels->members[k]) &&
                    steps_from_hub(at, levels->members[k]))
                    give_label(levels, levels->members[k], label->level + 1, true);
        }
        if (tier->labelled_end < tier->end && may_have_partners(at, from))
            label_partners(levels, at, from);
    }
    tier->scanned_end++;
}

static void clear_labels(struct cost_levels *levels)
{
    for (uint32_t i = 0; i < levels->queue_length; i++) {
        uint32_t vertex = levels->queue[i];
        levels->labels[vertex].level = NONE;
        if (vertex < levels->graph->node_count)
            continue;
        struct tier *tier = &levels->tiers[levels->labels[vertex].tier];
        tier->scanned_end = tier->labelled_end = tier->first;
        tier->furthest = NONE;
        tier->is_swept = false;
        levels->functions[levels->graph->function_of[vertex]].round = 0;
    }
    levels->queue_length = levels->target_count = 0;
}

void cost_levels_label(struct cost_levels *levels, enum heading heading)
{
    const struct residual *graph = levels->graph;
    clear_labels(levels);
    levels->heading = heading;
    if (++levels->pass == UINT32_MAX)
        fail(graph->pool, STATUS_UNDECIDED, "the cheapest flow needs over 2^32 searches");
    uint32_t wanted = 0, scanned = 0;
    for (uint32_t i = 0; i < graph->unbalanced_count; i++) {
        if (!needs_label(levels, graph->unbalanced[i]))
            continue;
        if (is_root(graph, graph->unbalanced[i], heading))
            give_label(levels, graph->unbalanced[i], 0, false);
        wanted += is_target(graph, graph->unbalanced[i], heading);
    }
    while (scanned < levels->queue_length && levels->target_count < wanted) {
        uint32_t from = levels->queue[scanned++];
        const struct label *label = &levels->labels[from];
        for (uint32_t k = label->next_move; k < label->tight_end; k++) {
            const struct residual_move *move = &graph->moves[levels->tight[k]];
            if (is_passable(move, heading) && needs_label(levels, move->to))
                give_label(levels, move->to, label->level + 1, false);
        }
        if (from >= graph->node_count)
            label_by_exchanges(levels, from);
        if (scanned % SCANS_PER_CLEARING == 0)
            pool_clear(graph->scratch);
    }
    pool_clear(graph->scratch);
    if (scanned == levels->queue_length)
        levels->full_pass = levels->pass;
}
