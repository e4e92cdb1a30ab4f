/* A graphic function whose flow is a forest. An edge is saturated when its ends are in one tree,
 * and its set is the cycle that it closes.
 *
 * The trees are rooted by parent pointers. Adding an edge turns one tree over to hang from it, and
 * removing one costs nothing. A question about an edge costs the length of its cycle, or the
 * smaller side of a cut, and a whole listing round costs little more than the size of the graph. */
#include "base/marks.h"
#include "engine/oracles/oracles.h"

struct neighbour {
    uint32_t vertex;
    uint32_t edge;
};

/* One of the two parts of a tree without an edge, as far as it has been explored. */
struct part {
    uint32_t *vertices;
    size_t count, explored;
    struct marks holds;
};

struct forest {
    struct oracle oracle;
    const uint32_t *ends;
    uint32_t vertex_count;
    const uint32_t *first_neighbour; /* per vertex, and one more */
    struct neighbour *neighbours;
    uint32_t *parent;      /* per vertex; NONE at a root */
    uint32_t *parent_edge; /* likewise */
    struct marks met;      /* the vertices of the last climb */

    /* A union-find of the vertices that edges have joined. Removing an edge does not split it,
     * since an exchange joins the same vertices again. Its sets are the trees if none is split. */
    uint32_t *leader;
    uint32_t split_count; /* how many more trees than sets there are */
    size_t steps_climbed; /* to roots since the last change, for want of true sets */

    uint64_t round;            /* the last listing round */
    struct marks listed;       /* the edges that were dependents or members in it */
    struct marks has_shortcut; /* the vertices whose edges it has listed in a cycle */
    uint32_t *shortcut;        /* per such vertex: an ancestor, over listed edges */

    uint32_t cycle_edge; /* whose cycle has just the lower ends in `met`, or NONE */
    uint32_t *climbed[2];
    size_t cycle_length;

    uint32_t cut_edge; /* whose parts are being explored, or NONE */
    struct part parts[2];
};

/* Whether a search keeps off the edges that this listing round has dealt with. */
enum extent { ALL_EDGES, UNLISTED_EDGES };

static const uint32_t *ends_of(const struct forest *forest, uint32_t edge)
{
    return &forest->ends[2 * (size_t)edge];
}

/* The end of a forest edge that is further from the root. */
static uint32_t lower_end(const struct forest *forest, uint32_t edge)
{
    const uint32_t *ends = ends_of(forest, edge);
    return forest->parent_edge[ends[0]] == edge ? ends[0] : ends[1];
}

static uint32_t root_of(struct forest *forest, uint32_t vertex)
{
    for (; forest->parent[vertex] != NONE; vertex = forest->parent[vertex])
        forest->steps_climbed++;
    return vertex;
}

static void make_sets_of_trees(struct forest *forest)
{
    for (uint32_t vertex = 0; vertex < forest->vertex_count; vertex++) {
        uint32_t parent = forest->parent[vertex];
        forest->leader[vertex] = parent == NONE ? vertex : parent;
    }
    forest->split_count = 0;
}

static bool are_connected(struct forest *forest, uint32_t u, uint32_t v)
{
    if (forest->split_count > 0 && forest->steps_climbed > forest->vertex_count)
        make_sets_of_trees(forest);
    uint32_t *leader = forest->leader;
    return (leader[u] == leader[v] || union_find_root(leader, u) == union_find_root(leader, v)) &&
           (forest->split_count == 0 || root_of(forest, u) == root_of(forest, v));
}

/* At scale 0 the forest stays empty, and yet every edge is saturated. */
static bool is_saturated(struct oracle *oracle, uint32_t edge)
{
    struct forest *forest = (struct forest *)oracle;
    return int_is_zero(oracle->function->values[0]) ||
           are_connected(forest, ends_of(forest, edge)[0], ends_of(forest, edge)[1]);
}

/* The end of an edge between two trees that is nearer to its root, as 0 or 1. */
static size_t shallower_end(const struct forest *forest, uint32_t edge)
{
    uint32_t climbers[2] = {ends_of(forest, edge)[0], ends_of(forest, edge)[1]};
    for (size_t end = 0;; end ^= 1)
        if ((climbers[end] = forest->parent[climbers[end]]) == NONE)
            return end;
}

static void add_edge(struct forest *forest, uint32_t edge)
{
    if (is_saturated(&forest->oracle, edge))
        oracle_contradiction(&forest->oracle, "the flow closes a cycle");
    size_t end = shallower_end(forest, edge);
    uint32_t vertex = ends_of(forest, edge)[end], above = ends_of(forest, edge)[end ^ 1];
    uint32_t lower_set = union_find_root(forest->leader, vertex),
             upper_set = union_find_root(forest->leader, above);
    forest->split_count -= lower_set == upper_set;
    forest->leader[lower_set] = upper_set;
    while (vertex != NONE) {
        uint32_t old_parent = forest->parent[vertex], old_edge = forest->parent_edge[vertex];
        forest->parent[vertex] = above;
        forest->parent_edge[vertex] = edge;
        above = vertex;
        edge = old_edge;
        vertex = old_parent;
    }
}

static void change(struct oracle *oracle, uint32_t edge, pf_int amount)
{
    struct forest *forest = (struct forest *)oracle;
    if (int_is_zero(amount)) {
        uint32_t lower = lower_end(forest, edge);
        forest->parent[lower] = forest->parent_edge[lower] = NONE;
        forest->split_count++;
    } else {
        add_edge(forest, edge);
    }
    forest->cycle_edge = forest->cut_edge = NONE;
    forest->steps_climbed = 0;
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

static size_t list_set(struct oracle *oracle, uint32_t edge)
{
    struct forest *forest = (struct forest *)oracle;
    if (carries_scale(oracle, edge))
        return 0;
    enter_round(forest);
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
}

/* Few edges pass the test, at random, so it has no branch. The list has a spare place for that. */
static inline void explore_next(struct forest *forest, struct part *part, enum extent extent)
{
    const uint32_t *first = forest->first_neighbour;
    uint32_t vertex = part->vertices[part->explored++], up = forest->parent_edge[vertex];
    size_t count = part->count;
    for (uint32_t k = first[vertex]; k < first[vertex + 1]; k++) {
        struct neighbour next = forest->neighbours[k];
        part->vertices[count] = next.vertex;
        bool is_in_forest = (next.edge == up) | (next.edge == forest->parent_edge[next.vertex]);
        count += (size_t)is_in_forest & (next.edge != forest->cut_edge) &
                 !is_marked(&part->holds, next.vertex) &
                 (extent == ALL_EDGES || !is_marked(&forest->listed, next.edge));
    }
    for (; part->count < count; part->count++) {
        mark(&part->holds, part->vertices[part->count]);
        prefetch(&forest->neighbours[first[part->vertices[part->count]]]);
    }
}

/* A part that is explored in full, or NULL. */
static inline const struct part *explored_part(const struct forest *forest)
{
    for (size_t end = 0; end < 2; end++)
        if (forest->parts[end].explored == forest->parts[end].count)
            return &forest->parts[end];
    return NULL;
}

/* Explores both parts in turn, so that it costs only the smaller, which it returns; or NULL after
 * `most_turns`. It crosses no edge that the round has asked about. */
static inline const struct part *smaller_part(struct forest *forest, enum extent extent,
                                              size_t most_turns)
{
    for (size_t turn = 0; turn < most_turns && !explored_part(forest); turn++)
        explore_next(forest, &forest->parts[turn % 2], extent);
    return explored_part(forest);
}

/* The edges that would join the member's tree again without it. The members asked about before have
 * cut that tree into pieces, and all edges between pieces are listed. So only the member's own
 * piece is explored, and a vertex is in the smaller part at most log n times a round. */
static size_t list_dependents(struct oracle *oracle, uint32_t member)
{
    struct forest *forest = (struct forest *)oracle;
    bool is_first = enter_round(forest);
    if (!mark(&forest->listed, member))
        return 0;
    if (member != forest->cut_edge || !is_first)
        start_parts(forest, member);
    const struct part *part = smaller_part(forest, UNLISTED_EDGES, SIZE_MAX);
    forest->cut_edge = NONE;
    size_t count = 0;
    for (size_t i = 0; i < part->count; i++) {
        const uint32_t *first = &forest->first_neighbour[part->vertices[i]];
        for (uint32_t k = first[0]; k < first[1]; k++) {
            struct neighbour next = forest->neighbours[k];
            if (!is_marked(&part->holds, next.vertex) && !is_marked(&forest->listed, next.edge) &&
                are_connected(forest, part->vertices[i], next.vertex)) {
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
static bool in_set(struct oracle *oracle, uint32_t edge, uint32_t member)
{
    enum { LEAST_TURNS = 16, CLIMBS_PER_TURN = 4 };
    struct forest *forest = (struct forest *)oracle;
    if (carries_scale(oracle, edge))
        return false;
    if (edge != forest->cycle_edge && oracle->function->side == SIDE_IN) {
        if (member != forest->cut_edge)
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

static uint32_t patience(struct oracle *oracle, uint32_t edge)
{
    const struct forest *forest = (struct forest *)oracle;
    if (oracle->function->side == SIDE_OUT || edge != forest->cut_edge)
        return USUAL_PATIENCE;
    return explored_part(forest) ? 0 : UINT32_MAX;
}

static const struct oracle_kind forest_kind = {
    .change = change,
    .is_saturated = is_saturated,
    .in_set = in_set,
    .slack = matroid_slack,
    .list_set = list_set,
    .list_dependents = list_dependents,
    .patience = patience,
};

static void list_neighbours(struct pool *pool, struct forest *forest)
{
    size_t end_count = 2 * (size_t)forest->oracle.function->size;
    struct pool *work = pool_child(pool);
    struct lists ends_at = lists_by_key(work, forest->ends, end_count, forest->vertex_count);
    forest->first_neighbour =
        pool_copy(pool, ends_at.start, (size_t)forest->vertex_count + 1, sizeof(uint32_t));
    forest->neighbours = NEW(pool, struct neighbour, end_count);
    for (size_t k = 0; k < end_count; k++)
        forest->neighbours[k] =
            (struct neighbour){forest->ends[ends_at.items[k] ^ 1], ends_at.items[k] / 2};
    pool_destroy(work);
}

struct oracle *forest_oracle(struct oracle_context *context, const struct function *function)
{
    struct pool *pool = context->pool;
    struct forest *forest = oracle_allocate(context, function, &forest_kind, sizeof *forest);
    uint32_t count = forest->vertex_count = function->shape.graphic->vertex_count;
    forest->ends = function->shape.graphic->ends;
    list_neighbours(pool, forest);
    forest->parent = NEW(pool, uint32_t, count);
    forest->parent_edge = NEW(pool, uint32_t, count);
    forest->met = marks_create(pool, count);
    forest->has_shortcut = marks_create(pool, count);
    forest->leader = NEW(pool, uint32_t, count);
    forest->listed = marks_create(pool, function->size);
    forest->shortcut = NEW(pool, uint32_t, count);
    for (size_t end = 0; end < 2; end++) {
        forest->climbed[end] = NEW(pool, uint32_t, count);
        forest->parts[end].vertices = NEW(pool, uint32_t, (size_t)count + 1);
        forest->parts[end].holds = marks_create(pool, count);
    }
    for (uint32_t vertex = 0; vertex < count; vertex++)
        forest->parent[vertex] = forest->parent_edge[vertex] = NONE;
    make_sets_of_trees(forest);
    forest->cycle_edge = forest->cut_edge = NONE;
    return &forest->oracle;
}
