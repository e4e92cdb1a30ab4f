/* The cycles and cuts of a forest, which are the saturated sets and their dependents. */
#include "engine/oracles/forest.h"

/* Whether a search keeps off the edges that this listing round has dealt with. */
enum extent { ALL_EDGES, UNLISTED_EDGES };

/* carries_scale(), from bits that stay in the cache. */
static bool is_saturated_alone(const struct forest *forest, uint32_t edge)
{
    return bit_test(forest->edges, edge) || int_is_zero(forest->oracle.function->values[0]);
}

/* Climbs for as long as the edges were listed in this round, and shortens the way for next time. */
static inline uint32_t skip_listed(struct forest *forest, uint32_t vertex, enum extent extent)
{
    if (extent == ALL_EDGES)
        return vertex;
    uint32_t top = vertex;
    while (is_marked(&forest->has_shortcut, top))
        top = forest->shortcut[top];
    for (uint32_t next; vertex != top; vertex = next) {
        next = forest->shortcut[vertex];
        forest->shortcut[vertex] = top;
    }
    return top;
}

/* Notes a vertex in a way's list and goes on to its parent, unless the way has passed its root.
 * False if the other way has been there. */
static inline bool climb(struct forest *forest, uint32_t *at, uint32_t *way, size_t *count,
                         enum extent extent)
{
    if (*at == NONE)
        return true;
    *at = skip_listed(forest, *at, extent);
    if (!mark(&forest->met, *at))
        return false;
    way[(*count)++] = *at;
    *at = forest->parent[*at];
    return true;
}

/* Climbs from both ends of a saturated edge in turn, until one way meets the other. Leaves in
 * climbed[0] the lower ends of the cycle's edges that the round has not listed, and counts them. */
static inline size_t trace_cycle(struct forest *forest, uint32_t edge, enum extent extent)
{
    uint32_t at[2] = {ends_of(forest, edge)[0], ends_of(forest, edge)[1]};
    size_t counts[2] = {0, 0}, end = 0;
    marks_clear(&forest->met);
    /* Written out for each end, so that the two ways wait for memory at the same time. */
    while (climb(forest, &at[0], forest->climbed[0], &counts[0], extent))
        if (!climb(forest, &at[1], forest->climbed[1], &counts[1], extent)) {
            end = 1;
            break;
        }
    /* The other way has gone on from the meeting. */
    while (forest->climbed[end ^ 1][--counts[end ^ 1]] != at[end])
        continue;
    for (size_t i = 0; i < counts[1]; i++)
        forest->climbed[0][counts[0] + i] = forest->climbed[1][i];
    forest->cycle_edge = NONE;
    forest->steps_searched += counts[0] + counts[1];
    return counts[0] + counts[1];
}

/* True if the listing round is a new one. */
static bool enter_round(struct forest *forest)
{
    if (forest->round == forest->oracle.context->listing_round)
        return false;
    forest->round = forest->oracle.context->listing_round;
    marks_clear(&forest->listed);
    marks_clear(&forest->has_shortcut);
    return true;
}

size_t forest_list_set(struct oracle *oracle, uint32_t edge)
{
    struct forest *forest = (struct forest *)oracle;
    if (is_saturated_alone(forest, edge))
        return 0;
    enter_round(forest);
    const uint32_t *ends = ends_of(forest, edge);
    if (skip_listed(forest, ends[0], UNLISTED_EDGES) ==
        skip_listed(forest, ends[1], UNLISTED_EDGES))
        return 0;
    size_t count = trace_cycle(forest, edge, UNLISTED_EDGES);
    for (size_t i = 0; i < count; i++) {
        uint32_t lower = forest->climbed[0][i];
        forest->shortcut[lower] = forest->parent[lower];
        mark(&forest->has_shortcut, lower);
        oracle->context->listed[i] = forest->parent_edge[lower];
    }
    return count;
}

static void start_parts(struct forest *forest, uint32_t left_out)
{
    for (size_t end = 0; end < 2; end++) {
        struct part *part = &forest->parts[end];
        part->count = 1;
        part->explored = 0;
        part->vertices[0] = ends_of(forest, left_out)[end];
        marks_clear(&part->holds);
        mark(&part->holds, part->vertices[0]);
    }
    forest->cut_edge = left_out;
    forest->cut_fence = forest->oracle.context->fence.number;
}

static bool can_resume_parts(const struct forest *forest, uint32_t left_out)
{
    return left_out == forest->cut_edge &&
           forest->cut_fence == forest->oracle.context->fence.number;
}

/* The edges pass these tests at random, so the loops have no branches. The first leaves positions
 * of neighbours at the end of the list, which has spare places for the ones that fail. */
static inline void explore_next(struct forest *forest, struct part *part, enum extent extent)
{
    const uint32_t *first = forest->first_neighbour;
    const struct fence fence = forest->oracle.context->fence;
    uint32_t vertex = part->vertices[part->explored++];
    size_t end = part->count, count = part->count;
    for (uint32_t k = first[vertex]; k < first[vertex + 1]; k++) {
        part->vertices[end] = k;
        end += bit_test(forest->edges, forest->neighbours[k].edge);
    }
    for (size_t i = count; i < end; i++) {
        struct neighbour next = forest->neighbours[part->vertices[i]];
        part->vertices[count] = next.vertex;
        count += (size_t)(next.edge != forest->cut_edge) & !is_marked(&part->holds, next.vertex) &
                 !is_barred(&fence, next.edge) &
                 (extent == ALL_EDGES || !is_marked(&forest->listed, next.edge));
    }
    for (; part->count < count; part->count++) {
        mark(&part->holds, part->vertices[part->count]);
        prefetch(&forest->neighbours[first[part->vertices[part->count]]]);
    }
    forest->steps_searched += first[vertex + 1] - first[vertex];
}

/* A part that is explored in full, or NULL. */
static inline const struct part *explored_part(const struct forest *forest)
{
    for (size_t end = 0; end < 2; end++)
        if (forest->parts[end].explored == forest->parts[end].count)
            return &forest->parts[end];
    return NULL;
}

/* Explores both parts until one is finished, which it returns; or NULL after `most_turns`. It
 * crosses no edge that the round has asked about, nor one that is barred.
 *
 * With equal turns it costs only the smaller part. Behind a fence a search serves one question, and
 * the lower part is nearly always the smaller, so that gets seven turns in eight. */
static inline const struct part *smaller_part(struct forest *forest, enum extent extent,
                                              size_t most_turns)
{
    bool favours_lower = forest->oracle.context->fence.number != 0;
    size_t first =
        favours_lower && lower_end(forest, forest->cut_edge) != forest->parts[0].vertices[0];
    size_t last_turn = favours_lower ? 7 : 1; /* of a cycle, which the other part gets */
    for (size_t turn = 0; turn < most_turns && !explored_part(forest); turn++)
        explore_next(forest, &forest->parts[first ^ ((turn & last_turn) == last_turn)], extent);
    return explored_part(forest);
}

/* The edges that would join the member's tree again without it. The members asked about before have
 * cut that tree into pieces, and all edges between pieces are listed. So only the member's own
 * piece is explored, and a vertex is in the smaller part at most log n times a round. Behind a
 * fence the barred edges cut it further, and what passes over them may be listed too. */
size_t forest_list_dependents(struct oracle *oracle, uint32_t member)
{
    struct forest *forest = (struct forest *)oracle;
    bool is_first = enter_round(forest);
    if (!mark(&forest->listed, member))
        return 0;
    if (!can_resume_parts(forest, member) || !is_first)
        start_parts(forest, member);
    const struct part *part = smaller_part(forest, UNLISTED_EDGES, SIZE_MAX);
    forest->cut_edge = NONE;
    size_t count = 0;
    for (size_t i = 0; i < part->count; i++) {
        const uint32_t *first = &forest->first_neighbour[part->vertices[i]];
        for (uint32_t k = first[0]; k < first[1]; k++) {
            struct neighbour next = forest->neighbours[k];
            if (!is_marked(&part->holds, next.vertex) &&
                !is_barred(&oracle->context->fence, next.edge) &&
                !is_marked(&forest->listed, next.edge) && forest_is_saturated(oracle, next.edge)) {
                mark(&forest->listed, next.edge);
                oracle->context->listed[count++] = next.edge;
            }
        }
    }
    return count;
}

static void mark_cycle(struct forest *forest, uint32_t edge)
{
    forest->cycle_length = trace_cycle(forest, edge, ALL_EDGES);
    forest->cycle_edge = edge;
    marks_clear(&forest->met);
    for (size_t i = 0; i < forest->cycle_length; i++)
        mark(&forest->met, forest->climbed[0][i]);
}

/* The cycle answers a run of questions at a tail, and the cut one at a head. But a cut can be far
 * larger than a cycle, so each question explores it only for about as long as a cycle takes. */
bool forest_in_set(struct oracle *oracle, uint32_t edge, uint32_t member)
{
    enum { LEAST_TURNS = 8, CLIMBS_PER_TURN = 12 };
    struct forest *forest = (struct forest *)oracle;
    if (is_saturated_alone(forest, edge))
        return false;
    if (edge != forest->cycle_edge && oracle->function->side == SIDE_IN) {
        if (!can_resume_parts(forest, member))
            start_parts(forest, member);
        const struct part *part =
            smaller_part(forest, ALL_EDGES, LEAST_TURNS + forest->cycle_length / CLIMBS_PER_TURN);
        if (part)
            return is_marked(&part->holds, ends_of(forest, edge)[0]) !=
                   is_marked(&part->holds, ends_of(forest, edge)[1]);
    }
    if (edge != forest->cycle_edge)
        mark_cycle(forest, edge);
    return is_marked(&forest->met, lower_end(forest, member));
}

uint32_t forest_patience(struct oracle *oracle, uint32_t edge)
{
    const struct forest *forest = (struct forest *)oracle;
    if (oracle->function->side == SIDE_OUT || edge != forest->cut_edge)
        return USUAL_PATIENCE;
    return explored_part(forest) ? 0 : UINT32_MAX;
}
