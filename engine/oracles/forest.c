/* A graphic function whose flow is a forest. An edge is saturated when its ends are in one tree,
 * and its set is the cycle that it closes.
 *
 * The trees are rooted by parent pointers. Adding an edge turns one tree over to hang from it, and
 * removing one costs nothing, so an exchange costs the depth of a tree and not its size. Questions
 * walk up the trees, until so many come between two changes that numbering the vertices pays. */
#include "engine/oracles/oracles.h"

struct vertex {
    uint32_t parent; /* NONE at a root */
    uint32_t edge;   /* to the parent */
    uint32_t root;   /* this and the next two hold while the forest is numbered */
    uint32_t first;  /* its subtree is `size` vertices of the preorder, from this position */
    uint32_t size;
    uint64_t mark; /* of the listing that last met it */
};

struct forest {
    struct oracle oracle;
    const uint32_t *ends;
    uint32_t vertex_count;
    struct lists ends_at; /* per vertex: positions in `ends` */
    struct vertex *vertices;
    uint32_t *preorder;
    uint32_t *lists[2]; /* work space for the two parts of a tree */
    uint64_t mark;
    bool is_numbered;
    size_t steps_walked; /* since the last change: numbering pays once these pass its cost */
};

static const uint32_t *ends_of(const struct forest *forest, uint32_t edge)
{
    return &forest->ends[2 * (size_t)edge];
}

/* The end of a forest edge that is further from the root. */
static uint32_t lower_end(const struct forest *forest, uint32_t edge)
{
    const uint32_t *ends = ends_of(forest, edge);
    return forest->vertices[ends[0]].edge == edge ? ends[0] : ends[1];
}

static void number_tree(struct forest *forest, uint32_t root, uint32_t *numbered)
{
    struct vertex *vertices = forest->vertices;
    uint32_t tree_start = *numbered;
    /* The unnumbered end of the preorder serves as the stack. */
    uint32_t top = forest->vertex_count;
    forest->preorder[--top] = root;
    while (top < forest->vertex_count) {
        uint32_t vertex = forest->preorder[top++];
        vertices[vertex].root = root;
        vertices[vertex].size = 1;
        vertices[vertex].first = *numbered;
        forest->preorder[(*numbered)++] = vertex;
        for (uint32_t k = forest->ends_at.start[vertex]; k < forest->ends_at.start[vertex + 1];
             k++) {
            uint32_t position = forest->ends_at.items[k], other = forest->ends[position ^ 1];
            if (vertices[other].edge == position / 2)
                forest->preorder[--top] = other;
        }
    }
    for (uint32_t i = *numbered - 1; i > tree_start; i--) {
        const struct vertex *child = &vertices[forest->preorder[i]];
        vertices[child->parent].size += child->size;
    }
}

static void number_if_it_pays(struct forest *forest)
{
    enum { STEPS_PER_EDGE_NUMBERED = 4 };
    if (forest->is_numbered ||
        forest->steps_walked <= STEPS_PER_EDGE_NUMBERED * (size_t)forest->oracle.function->size)
        return;
    uint32_t numbered = 0;
    for (uint32_t vertex = 0; vertex < forest->vertex_count; vertex++)
        if (forest->vertices[vertex].parent == NONE)
            number_tree(forest, vertex, &numbered);
    forest->is_numbered = true;
}

/* Whether `vertex` is `top` or hangs below it. */
static bool is_below(struct forest *forest, uint32_t vertex, uint32_t top)
{
    const struct vertex *vertices = forest->vertices;
    if (forest->is_numbered)
        return vertices[vertex].first - vertices[top].first < vertices[top].size;
    for (; vertex != NONE && vertex != top; vertex = vertices[vertex].parent)
        forest->steps_walked++;
    return vertex == top;
}

static uint32_t root_of(struct forest *forest, uint32_t vertex)
{
    if (forest->is_numbered)
        return forest->vertices[vertex].root;
    for (; forest->vertices[vertex].parent != NONE; vertex = forest->vertices[vertex].parent)
        forest->steps_walked++;
    return vertex;
}

/* The end of an edge between two trees that is nearer to its root, as 0 or 1. */
static size_t shallower_end(const struct forest *forest, uint32_t edge)
{
    uint32_t walkers[2] = {ends_of(forest, edge)[0], ends_of(forest, edge)[1]};
    for (size_t end = 0;; end ^= 1)
        if ((walkers[end] = forest->vertices[walkers[end]].parent) == NONE)
            return end;
}

static bool is_saturated(struct oracle *oracle, uint32_t edge)
{
    struct forest *forest = (struct forest *)oracle;
    if (carries_scale(oracle, edge))
        return true;
    number_if_it_pays(forest);
    return root_of(forest, ends_of(forest, edge)[0]) == root_of(forest, ends_of(forest, edge)[1]);
}

static void change(struct oracle *oracle, uint32_t edge, pf_int amount)
{
    struct forest *forest = (struct forest *)oracle;
    struct vertex *vertices = forest->vertices;
    if (int_is_zero(amount)) {
        struct vertex *lower = &vertices[lower_end(forest, edge)];
        lower->parent = lower->edge = NONE;
    } else {
        if (is_saturated(oracle, edge))
            oracle_contradiction(oracle, "the flow closes a cycle");
        size_t end = shallower_end(forest, edge);
        uint32_t above = ends_of(forest, edge)[end ^ 1];
        for (uint32_t vertex = ends_of(forest, edge)[end]; vertex != NONE;) {
            struct vertex old = vertices[vertex];
            vertices[vertex].parent = above;
            vertices[vertex].edge = edge;
            above = vertex;
            edge = old.edge;
            vertex = old.parent;
        }
    }
    forest->is_numbered = false;
    forest->steps_walked = 0;
}

static bool in_set(struct oracle *oracle, uint32_t edge, uint32_t member)
{
    struct forest *forest = (struct forest *)oracle;
    number_if_it_pays(forest);
    uint32_t top = lower_end(forest, member);
    return is_below(forest, ends_of(forest, edge)[0], top) !=
           is_below(forest, ends_of(forest, edge)[1], top);
}

/* The two ways up from the edge's ends, as far as where they meet. */
static size_t list_set(struct oracle *oracle, uint32_t edge)
{
    struct forest *forest = (struct forest *)oracle;
    if (carries_scale(oracle, edge))
        return 0;
    struct vertex *vertices = forest->vertices;
    const uint32_t *ends = ends_of(forest, edge);
    uint64_t mark = ++forest->mark;
    for (uint32_t vertex = ends[0]; vertex != NONE; vertex = vertices[vertex].parent)
        vertices[vertex].mark = mark;
    size_t count = 0;
    uint32_t meeting = ends[1];
    for (; vertices[meeting].mark != mark; meeting = vertices[meeting].parent)
        oracle->context->listed[count++] = vertices[meeting].edge;
    for (uint32_t vertex = ends[0]; vertex != meeting; vertex = vertices[vertex].parent)
        oracle->context->listed[count++] = vertices[vertex].edge;
    return count;
}

/* One of the two parts of a tree without an edge, as far as it has been explored. */
struct part {
    uint32_t *vertices;
    size_t count, explored;
    uint64_t mark;
};

static void explore_next(struct forest *forest, struct part *part, uint32_t left_out)
{
    uint32_t vertex = part->vertices[part->explored++];
    for (uint32_t k = forest->ends_at.start[vertex]; k < forest->ends_at.start[vertex + 1]; k++) {
        uint32_t position = forest->ends_at.items[k], other = forest->ends[position ^ 1];
        if (position / 2 != left_out && !oracle_is_void(&forest->oracle, position / 2) &&
            forest->vertices[other].mark != part->mark) {
            forest->vertices[other].mark = part->mark;
            part->vertices[part->count++] = other;
        }
    }
}

/* Explores both parts in turn, so that it costs only the smaller, which it returns. */
static struct part smaller_part(struct forest *forest, uint32_t left_out)
{
    struct part parts[2];
    for (size_t end = 0; end < 2; end++) {
        parts[end] = (struct part){forest->lists[end], 1, 0, ++forest->mark};
        parts[end].vertices[0] = ends_of(forest, left_out)[end];
        forest->vertices[parts[end].vertices[0]].mark = parts[end].mark;
    }
    size_t end = 0;
    for (; parts[end].explored < parts[end].count; end ^= 1)
        explore_next(forest, &parts[end], left_out);
    return parts[end];
}

/* The edges that would join the member's tree again without it. */
static size_t list_dependents(struct oracle *oracle, uint32_t member)
{
    struct forest *forest = (struct forest *)oracle;
    struct part part = smaller_part(forest, member);
    uint32_t root = root_of(forest, part.vertices[0]);
    size_t count = 0;
    for (size_t i = 0; i < part.count; i++) {
        const uint32_t *start = &forest->ends_at.start[part.vertices[i]];
        for (uint32_t k = start[0]; k < start[1]; k++) {
            uint32_t position = forest->ends_at.items[k], other = forest->ends[position ^ 1];
            if (forest->vertices[other].mark != part.mark && root_of(forest, other) == root)
                oracle->context->listed[count++] = position / 2;
        }
        number_if_it_pays(forest);
    }
    return count;
}

static const struct oracle_kind forest_kind = {
    .change = change,
    .is_saturated = is_saturated,
    .in_set = in_set,
    .slack = matroid_slack,
    .list_set = list_set,
    .list_dependents = list_dependents,
};

struct oracle *forest_oracle(struct oracle_context *context, const struct function *function)
{
    const struct graphic_shape *shape = function->shape.graphic;
    struct forest *forest = oracle_allocate(context, function, &forest_kind, sizeof *forest);
    forest->ends = shape->ends;
    forest->vertex_count = shape->vertex_count;
    forest->ends_at =
        lists_by_key(context->pool, shape->ends, 2 * (size_t)function->size, shape->vertex_count);
    forest->vertices = NEW(context->pool, struct vertex, shape->vertex_count);
    forest->preorder = NEW(context->pool, uint32_t, shape->vertex_count);
    for (size_t end = 0; end < 2; end++)
        forest->lists[end] = NEW(context->pool, uint32_t, shape->vertex_count);
    for (uint32_t vertex = 0; vertex < shape->vertex_count; vertex++)
        forest->vertices[vertex].parent = forest->vertices[vertex].edge = NONE;
    return &forest->oracle;
}
