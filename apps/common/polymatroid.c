#include "apps/common/polymatroid.h"

#include "apps/common/limits.h"
#include "base/sort.h"

#include <inttypes.h>

struct draft *polymatroid_draft(struct pool *pool, const char *file, uint32_t size)
{
    struct draft *draft = draft_create(pool, 2, POLYMATROID_SOURCE, POLYMATROID_SINK);
    draft->file = file;
    for (uint32_t element = 0; element < size; element++)
        draft_add_arc(draft, POLYMATROID_SOURCE, POLYMATROID_SINK, RATIO_INFINITY);
    return draft;
}

void ground_set_add(struct pool *pool, struct ground_set *ground, const struct draft *draft)
{
    struct place place = {draft->file, 0};
    if (ground->count > 0 && draft->arc_count != ground->size)
        fail_at(pool, place, "the ground set has %zu elements here, but %" PRIu32 " before",
                draft->arc_count, ground->size);
    if (ground->count == LIMIT_POLYMATROIDS ||
        (ground->count + 1) * draft->arc_count > LIMIT_POLYMATROID_ELEMENTS)
        fail_at(pool, place, "past the limit of %d polymatroids, with %d elements in all",
                LIMIT_POLYMATROIDS, LIMIT_POLYMATROID_ELEMENTS);
    struct polymatroid polymatroid = {draft, network_build(pool, draft)};
    RESERVE(pool, ground->polymatroids, ground->capacity, ground->count + 1);
    ground->polymatroids[ground->count++] = polymatroid;
    ground->size = (uint32_t)draft->arc_count;
    ground->is_graph = false;
}

static void copy_line(struct draft *target, uint32_t offset, enum body_form form,
                      const struct draft_line *line)
{
    if (form != BODY_GROUP) {
        struct draft_line *copy = draft_add_element(target, 0);
        *copy = *line;
        copy->arc += offset;
        return;
    }
    struct draft_line *copy =
        draft_add_group(target, line->value, line->group.arcs, line->group.count);
    copy->line = line->line;
    for (size_t i = 0; i < copy->group.count; i++)
        copy->group.arcs[i] += offset;
}

void draft_copy_function(struct draft *target, uint32_t node, enum side side, uint32_t offset,
                         const struct draft *source, const struct draft_function *function)
{
    struct draft_function *copy = draft_add_function(
        target, node, side, function->kind, function->parameters, function->parameter_count);
    copy->closure = function->closure;
    copy->callback = function->callback;
    copy->line = function->line;
    for (size_t i = 0; i < function->line_count; i++)
        copy_line(target, offset, kind_body_form(function->kind),
                  &source->lines[function->first_line + i]);
}

void polymatroid_attach(struct draft *target, uint32_t node, enum side side, uint32_t offset,
                        const struct polymatroid *polymatroid)
{
    const struct draft *source = polymatroid->draft;
    for (size_t i = 0; i < source->function_count; i++)
        draft_copy_function(target, node, side, offset, source, &source->functions[i]);
}

bool polymatroid_limits(const struct polymatroid *polymatroid, uint32_t element)
{
    return polymatroid->network->arcs[element].at[SIDE_IN].function != NONE;
}

static pf_int scaled_rank(struct pool *scratch, const struct network *network, const bool *member)
{
    for (uint32_t arc = 0; arc < network->arc_count; arc++)
        if (member[arc] && network->arcs[arc].at[SIDE_IN].function == NONE)
            return INT_INFINITY;
    uint32_t *elements = NEW(scratch, uint32_t, network->arc_count);
    pf_int rank = INT_ZERO;
    for (uint32_t i = 0; i < network->function_count; i++) {
        const struct function *function = &network->functions[i];
        size_t count = 0;
        for (uint32_t element = 0; element < function->size; element++)
            if (member[function->arcs[element]])
                elements[count++] = element;
        if (count > 0)
            rank = int_add(scratch, rank, function_rank(scratch, function, elements, count));
    }
    return rank;
}

struct ratio polymatroid_rank(struct pool *pool, const struct polymatroid *polymatroid,
                              const bool *member)
{
    const struct network *network = polymatroid->network;
    struct pool *scratch = pool_child(pool);
    pf_int scaled = scaled_rank(scratch, network, member);
    struct ratio rank = int_is_infinite(scaled)
                            ? RATIO_INFINITY
                            : ratio_copy(pool, ratio_of(scratch, scaled, network->denominator));
    pool_destroy(scratch);
    return rank;
}

/* Takes the elements of positive weight from the heaviest down, and sums each weight times the rise
 * in rank. The ranks, and so the result, are over the network's denominator. */
static struct ratio greedy_weight(struct pool *scratch, const struct function *function,
                                  const struct ratio *weights)
{
    struct ratio *negated = NEW(scratch, struct ratio, function->size), total = ratio_small(0);
    uint32_t *order = NEW(scratch, uint32_t, function->size);
    size_t count = 0;
    for (uint32_t element = 0; element < function->size; element++) {
        struct ratio weight = weights[function->arcs[element]];
        negated[element] = ratio_sub(scratch, ratio_small(0), weight);
        if (int_sign(weight.numerator) > 0)
            order[count++] = element;
    }
    if (count == 0)
        return total;
    sort_indices_in_scratch(scratch, order, count, negated, compare_ratio_items);
    pf_int *ranks = NEW(scratch, pf_int, count + 1);
    function_prefix_ranks(scratch, function, order, count, ranks + 1);
    for (size_t i = 0; i < count; i++) {
        struct ratio rise = ratio_whole(int_sub(scratch, ranks[i + 1], ranks[i]));
        total =
            ratio_add(scratch, total, ratio_mul(scratch, rise, weights[function->arcs[order[i]]]));
    }
    return total;
}

struct ratio polymatroid_greatest_weight(struct pool *pool, const struct polymatroid *polymatroid,
                                         const struct ratio *weights)
{
    const struct network *network = polymatroid->network;
    for (uint32_t element = 0; element < network->arc_count; element++)
        if (int_sign(weights[element].numerator) > 0 && !polymatroid_limits(polymatroid, element))
            return RATIO_INFINITY;
    struct pool *scratch = pool_child(pool);
    struct ratio total = ratio_small(0);
    for (uint32_t i = 0; i < network->function_count; i++) {
        struct ratio part = greedy_weight(scratch, &network->functions[i], weights);
        total = ratio_copy(pool, ratio_add(scratch, total, part));
        pool_clear(scratch);
    }
    pool_destroy(scratch);
    return ratio_div(pool, total, ratio_whole(int_copy(pool, network->denominator)));
}

/* A rank can cost as much for one element as for many, so loops are sought in batches. */
enum { LOOP_BATCH = 256 };

/* An element that raises the rank of those before it is no loop. Drops such elements until only
 * loops are left, and returns their number. */
static size_t keep_loops(struct pool *scratch, const struct function *function, uint32_t *elements,
                         size_t count)
{
    for (size_t before = SIZE_MAX; count > 0 && count < before; pool_clear(scratch)) {
        pf_int ranks[LOOP_BATCH + 1] = {INT_ZERO};
        function_prefix_ranks(scratch, function, elements, count, ranks + 1);
        before = count;
        count = 0;
        for (size_t i = 0; i < before; i++)
            if (int_equal(ranks[i], ranks[i + 1]))
                elements[count++] = elements[i];
    }
    return count;
}

bool *polymatroid_loops(struct pool *pool, const struct polymatroid *polymatroid)
{
    const struct network *network = polymatroid->network;
    bool *is_loop = NEW(pool, bool, network->arc_count);
    struct pool *scratch = pool_child(pool);
    for (uint32_t i = 0; i < network->function_count; i++) {
        const struct function *function = &network->functions[i];
        if (function->kind == KIND_GRAPHIC && !int_is_zero(function->values[0])) {
            const uint32_t *ends = function->shape.graphic->ends; /* a rank costs every vertex */
            for (size_t edge = 0; edge < function->size; edge++)
                is_loop[function->arcs[edge]] = ends[2 * edge] == ends[2 * edge + 1];
            continue;
        }
        for (uint32_t next = 0; next < function->size;) {
            uint32_t batch[LOOP_BATCH];
            size_t count = 0;
            while (count < LOOP_BATCH && next < function->size)
                batch[count++] = next++;
            for (count = keep_loops(scratch, function, batch, count); count > 0; count--)
                is_loop[function->arcs[batch[count - 1]]] = true;
        }
    }
    pool_destroy(scratch);
    return is_loop;
}

struct ratio element_bound(const struct ground_set *ground, uint32_t element)
{
    return ground->bounds ? ground->bounds[element] : RATIO_INFINITY;
}

const char *element_given_name(const struct ground_set *ground, uint32_t element)
{
    return ground->names ? ground->names[element] : NULL;
}

const char *element_name(struct pool *pool, const struct ground_set *ground, uint32_t element)
{
    const char *name = element_given_name(ground, element);
    return name ? name : pool_format(pool, "%" PRIu32, element + 1);
}
