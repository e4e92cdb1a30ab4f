/* A flow fits just if the edges within each vertex set S carry at most scale * (|S| - 1). */
#include "lp/kinds/kinds.h"

/* The sets whose least vertex is `root` hold just if each edge among the vertices from `root` on
 * can charge its flow to its two ends, at most the scale to each and nothing to the root. */
static void add_orientation(struct block *block, struct pool *scratch, uint32_t root)
{
    const struct function *function = block->function;
    const struct graphic_shape *graph = function->shape.graphic;
    struct program *program = block->program;
    uint32_t first_column = (uint32_t)program->column_count;
    uint32_t *charged = NEW(scratch, uint32_t, 2 * (size_t)function->size);
    size_t count = 0;
    for (size_t edge = 0; edge < function->size; edge++) {
        const uint32_t *ends = graph->ends + 2 * edge;
        if (ends[0] < root || ends[1] < root || ends[0] == ends[1])
            continue;
        program_add_equation(program);
        program_plus(program, function->arcs[edge]);
        for (size_t end = 0; end < 2; end++) {
            if (ends[end] != root) {
                program_minus(program, program_add_column(program, INT_INFINITY));
                charged[count++] = ends[end];
            }
        }
    }
    struct lists charges = lists_by_key(scratch, charged, count, graph->vertex_count);
    for (uint32_t vertex = root + 1; vertex < graph->vertex_count; vertex++) {
        if (charges.start[vertex] < charges.start[vertex + 1])
            program_add_row(program, function->values[0]);
        for (uint32_t i = charges.start[vertex]; i < charges.start[vertex + 1]; i++)
            program_plus(program, first_column + charges.items[i]);
    }
}

static void open_orientations(struct block *block, struct pool *scratch)
{
    enum { TERMS_PER_EDGE = 5 };
    const struct function *function = block->function;
    const struct graphic_shape *graph = function->shape.graphic;
    uint64_t term_count = 0;
    for (size_t edge = 0; edge < function->size; edge++) {
        const uint32_t *ends = graph->ends + 2 * edge;
        program_tighten(block->program, function->arcs[edge],
                        ends[0] == ends[1] ? INT_ZERO : function->values[0]);
        term_count += TERMS_PER_EDGE * ((uint64_t)(ends[0] < ends[1] ? ends[0] : ends[1]) + 1);
    }
    program_require_room(block->program, term_count);
    for (uint32_t root = 0; root + 1 < graph->vertex_count; root++) {
        add_orientation(block, scratch, root);
        pool_clear(scratch);
    }
}

const struct method orientation_method = {.name = "compact", .open = open_orientations};

/* Per vertex: the next one toward its tree's root, and the basis member that leads there. */
struct tree_link {
    uint32_t parent;
    uint32_t member;
    uint32_t visit; /* the last climb that came by */
};

/* Turns the path from `vertex` to its root around, and hangs it below `parent`. */
static void graft(struct tree_link *links, uint32_t vertex, uint32_t parent, uint32_t member)
{
    while (vertex != NONE) {
        struct tree_link old = links[vertex];
        links[vertex].parent = parent;
        links[vertex].member = member;
        parent = vertex;
        member = old.member;
        vertex = old.parent;
    }
}

/* The lowest vertex above both, or NONE. */
static uint32_t meeting_vertex(struct tree_link *links, const uint32_t *ends, uint32_t visit)
{
    for (uint32_t vertex = ends[0]; vertex != NONE; vertex = links[vertex].parent)
        links[vertex].visit = visit;
    uint32_t vertex = ends[1];
    while (vertex != NONE && links[vertex].visit != visit)
        vertex = links[vertex].parent;
    return vertex;
}

struct lists graphic_spans(struct pool *pool, const struct function *function,
                           const uint32_t *order)
{
    const struct graphic_shape *graph = function->shape.graphic;
    struct tree_link *links = NEW(pool, struct tree_link, graph->vertex_count);
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++)
        links[vertex] = (struct tree_link){NONE, NONE, NONE};
    uint32_t *start = NEW(pool, uint32_t, (size_t)function->size + 1);
    uint32_t *members = NULL;
    size_t capacity = 0;
    uint32_t count = 0, rank = 0;
    for (uint32_t i = 0; i < function->size; i++) {
        const uint32_t *ends = graph->ends + 2 * (size_t)order[i];
        RESERVE(pool, members, capacity, (size_t)count + graph->vertex_count);
        uint32_t meeting = meeting_vertex(links, ends, i);
        if (meeting == NONE) {
            graft(links, ends[0], ends[1], rank);
            members[count++] = rank++;
        }
        for (size_t end = 0; end < 2 && meeting != NONE; end++)
            for (uint32_t vertex = ends[end]; vertex != meeting; vertex = links[vertex].parent)
                members[count++] = links[vertex].member;
        start[i + 1] = count;
    }
    return (struct lists){start, members};
}
