/* Augments along paths of tight moves that rise one level with each move. Among all paths from the
 * roots to their target, they have the least reduced cost, and then the fewest moves.
 *
 * Why the loads stay feasible. The amount is what each move of the path could take alone, but a
 * path may make several exchanges u1 → v1, u2 → v2, ... in one function. Sort them by rising
 * potential, and then in the order of the path. No exchange is open from an earlier u to a later v:
 * it would have a negative reduced cost, or be tight and skip a level. So saturated sets part each
 * exchange from those before it, and each lies in a minor of its own. A load that saturates a chain
 * of sets is feasible if it is so in each minor, so together they are as feasible as alone.
 *
 * Invariant 3 and the levels last too, by the fact on opening in residual.h: what opens from a to b
 * gains as much potential, and as many levels, as a → v and u → b did, less the tight u → v.
 *
 * Why it ends. An augmentation empties a root, fills a target or closes a move. Each vertex goes
 * through its possible predecessors once, and those of a tier all use one order. If a → b opens,
 * then v had not passed a, nor b passed u, at which v stands: so b has not passed a either. This is
 * the work of the paper's lexicographic rule (§11). It bounds the augmentations by the number of
 * moves, whatever the capacities, and leaves each unfilled target at a higher level. */
#include "engine/cost/tournament.h"

static void mark_dead(struct cost_levels *levels, uint32_t vertex)
{
    struct label *label = &levels->labels[vertex];
    label->is_dead = true;
    if (vertex < levels->graph->node_count)
        return;
    levels->next_living[label->position] = label->position + 1;
    tournament_replay(levels, vertex);
}

/* The first position before `end`, from the member's `next_member` on, whose member can rise. */
static uint32_t first_riser(struct cost_levels *levels, struct exchanges at,
                            const struct label *label, uint32_t end)
{
    for (uint32_t k = label->next_member; (k = union_find_root(levels->next_living, k)) < end; k++)
        if (levels->labels[levels->members[k]].level >= label->level ||
            can_rise(at, levels->members[k]))
            return k;
    return end;
}

/* Like tournament_skip(), from a list of the partners that the opposite search would have. The next
 * list waits until as many members have been passed, so lists cost no more than passing. */
static uint32_t skip_by_list(struct cost_levels *levels, uint32_t to)
{
    struct label *label = &levels->labels[to];
    const struct tier *tier = &levels->tiers[label->tier];
    struct exchanges back = exchanges_at(levels->graph, to, opposite(levels->heading));
    label->patience = USUAL_PATIENCE;
    if (!oracle_lists_quickly(back.oracle) || !may_have_partners(back, to))
        return label->next_member;
    oracle_start_round(back.oracle->context);
    uint32_t first = tier->labelled_end, count = (uint32_t)list_partners(back, to);
    for (uint32_t i = 0; i < count; i++) {
        const struct label *from = &levels->labels[back.hub + 1 + back.oracle->context->listed[i]];
        if (from->position >= label->next_member && from->position < first && !from->is_dead)
            first = from->position;
    }
    label->patience += count;
    /* The list lacks the steps by way of the hub. By invariant 3, only its own tier has any. */
    return back.lowers_first && tier->has_hub ? first_riser(levels, back, label, first) : first;
}

static uint32_t predecessor_by_exchange(struct cost_levels *levels, uint32_t to)
{
    struct label *label = &levels->labels[to];
    struct exchanges at = exchanges_at(levels->graph, to, levels->heading);
    uint32_t end = levels->tiers[label->tier].labelled_end;
    for (uint32_t refusals = 0;; refusals++, label->next_member++) {
        if (refusals >= USUAL_PATIENCE && is_ordered(at))
            label->next_member = tournament_skip(levels, to, label->next_member);
        else if (refusals > 0 && !is_ordered(at) && --label->patience == 0)
            label->next_member = skip_by_list(levels, to);
        label->next_member = union_find_root(levels->next_living, label->next_member);
        if (label->next_member >= end)
            return NONE;
        uint32_t from = levels->members[label->next_member];
        if (levels->labels[from].level >= label->level)
            return NONE;
        if (can_exchange(at, from, to))
            return from;
    }
}

/* A living vertex of the level before, with an open step to this one; or NONE. That step is
 * against the tight move at which `next_move` is left, or else an exchange. */
static uint32_t predecessor(struct cost_levels *levels, uint32_t to)
{
    const struct residual *graph = levels->graph;
    struct label *label = &levels->labels[to];
    for (; label->next_move < label->tight_end; label->next_move++) {
        const struct residual_move *move = &graph->moves[levels->tight[label->next_move]];
        const struct label *from = &levels->labels[move->to];
        if (is_passable(move, opposite(levels->heading)) && from->level == label->level - 1 &&
            !from->is_dead)
            return move->to;
    }
    return to >= graph->node_count ? predecessor_by_exchange(levels, to) : NONE;
}

/* The move that excess makes between this vertex and its predecessor; NONE for an exchange. */
static uint32_t move_before(const struct cost_levels *levels, uint32_t vertex)
{
    const struct label *label = &levels->labels[vertex];
    if (label->next_move == label->tight_end)
        return NONE;
    uint32_t move = levels->tight[label->next_move];
    return levels->heading == DOWNSTREAM ? levels->graph->moves[move].reverse : move;
}

struct exchange {
    struct oracle *oracle;
    uint32_t lowered, raised; /* elements, or NONE for the hub */
};

static struct exchange exchange_before(const struct cost_levels *levels, uint32_t index)
{
    struct exchanges at = exchanges_at(levels->graph, levels->path[index], levels->heading);
    uint32_t from = element_of(at, levels->path[index + 1]);
    uint32_t to = element_of(at, levels->path[index]);
    return (struct exchange){at.oracle, at.lowers_first ? from : to, at.lowers_first ? to : from};
}

static pf_int exchange_room(struct exchange exchange, pf_int limit)
{
    if (exchange.lowered != NONE)
        limit = int_min(limit, oracle_flow(exchange.oracle, exchange.lowered));
    /* Amounts are whole, so an open exchange has room for 1. */
    if (exchange.raised != NONE && !int_equal(limit, INT_ONE))
        limit = oracle_slack(exchange.oracle, exchange.raised, exchange.lowered, limit);
    if (int_sign(limit) <= 0)
        oracle_contradiction(exchange.oracle, "an open exchange has no room");
    return limit;
}

static void change_load(struct oracle *oracle, uint32_t element, pf_int amount)
{
    if (element != NONE)
        oracle_set_flow(oracle, element,
                        int_add(oracle->context->scratch, oracle_flow(oracle, element), amount));
}

static void augment(struct cost_levels *levels, uint32_t length)
{
    struct residual *graph = levels->graph;
    const uint32_t *path = levels->path;
    uint32_t start = path[levels->heading == DOWNSTREAM ? length : 0];
    uint32_t finish = path[levels->heading == DOWNSTREAM ? 0 : length];
    oracle_poll(&graph->loads->context);
    pf_int amount = int_min(graph->excess[start].value,
                            int_negate(graph->scratch, graph->excess[finish].value));
    for (uint32_t i = 0; i < length; i++)
        if (move_before(levels, path[i]) != NONE)
            amount = int_min(amount, graph->room[move_before(levels, path[i])].value);
    for (uint32_t i = 0; i < length; i++)
        if (move_before(levels, path[i]) == NONE)
            amount = int_copy(graph->scratch, exchange_room(exchange_before(levels, i), amount));
    amount = int_copy(graph->scratch, amount);
    pf_int fall = int_negate(graph->scratch, amount);
    INVARIANT(graph->pool, int_sign(amount) > 0);

    /* Loads fall before any rises, so the oracles see only feasible ones. */
    for (uint32_t i = 0; i < length; i++) {
        if (move_before(levels, path[i]) != NONE) {
            residual_use_room(graph, move_before(levels, path[i]), amount);
            continue;
        }
        struct exchange exchange = exchange_before(levels, i);
        change_load(exchange.oracle, exchange.lowered, fall);
    }
    for (uint32_t i = 0; i < length; i++) {
        if (move_before(levels, path[i]) != NONE)
            continue;
        struct exchange exchange = exchange_before(levels, i);
        change_load(exchange.oracle, exchange.raised, amount);
    }
    for (uint32_t i = 0; i <= length; i++)
        if (path[i] >= graph->node_count)
            tournament_replay(levels, path[i]);
    residual_add_excess(graph, start, fall);
    residual_add_excess(graph, finish, amount);
    graph->augmentations++;
}

/* Searches depth first from the target, back through the levels. */
static void serve(struct cost_levels *levels, uint32_t target)
{
    const struct residual *graph = levels->graph;
    uint32_t length = 0;
    levels->path[0] = target;
    while (!levels->labels[target].is_dead && is_target(graph, target, levels->heading)) {
        uint32_t vertex = levels->path[length];
        uint32_t before = levels->labels[vertex].level > 0 ? predecessor(levels, vertex) : NONE;
        if (before != NONE) {
            levels->path[++length] = before;
        } else if (is_root(graph, vertex, levels->heading)) {
            augment(levels, length);
            length = 0;
            pool_clear(graph->scratch);
        } else {
            mark_dead(levels, vertex);
            length -= length > 0;
        }
    }
    pool_clear(graph->scratch);
}

/* False if no target can be reached. */
static bool send_blocking_flow(struct cost_levels *levels, enum heading heading)
{
    struct residual *graph = levels->graph;
    uint64_t before = graph->augmentations;
    cost_levels_label(levels, heading);
    for (uint32_t i = 0; i < levels->target_count; i++)
        serve(levels, levels->targets[i]);
    if (levels->target_count > 0 && graph->augmentations == before)
        flow_contradiction(graph->loads, "a path that was found is not open");
    residual_count_unbalanced(graph);
    return levels->target_count > 0;
}

/* Either heading lengthens the shortest path. By taking turns, each rules out what the other would
 * search in vain. */
void send_along_tight_moves(struct cost_levels *levels, enum heading heading)
{
    cost_levels_forget(levels);
    while (levels->graph->unbalanced_count > 0 && send_blocking_flow(levels, heading))
        heading = opposite(heading);
}
