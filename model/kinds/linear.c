/* ρ(X) = scale × the rank over GF(p) of all vectors of X. */
#include "base/bits.h"
#include "base/field.h"
#include "model/kind.h"
#include "model/limits.h"

static struct sparse_vector take_vector(const struct function_builder *builder,
                                        const struct linear_shape *shape,
                                        const struct draft_line *line)
{
    struct place place = builder_place(builder, line);
    struct sparse_vector vector = line->vector;
    if (vector.dimension == 0 || vector.dimension > LIMIT_VECTOR_LENGTH)
        fail_at(builder->pool, place, "the vector's length %u is outside the limits 1 to %d",
                vector.dimension, LIMIT_VECTOR_LENGTH);
    if (vector.dimension != shape->dimension)
        fail_at(builder->pool, place, "the vector has length %u, but the function's first has %u",
                vector.dimension, shape->dimension);
    for (uint32_t k = 0; k < vector.count; k++)
        if (vector.coordinates[k].value >= shape->prime)
            fail_at(builder->pool, place, "a coordinate is not below the prime");
    vector.coordinates =
        pool_copy(builder->pool, vector.coordinates, vector.count, sizeof *vector.coordinates);
    return vector;
}

static void build(struct function_builder *builder)
{
    size_t count = builder->header->line_count;
    struct linear_shape *shape = NEW(builder->pool, struct linear_shape, 1);
    shape->prime = header_prime(builder->scratch, builder->place, builder->header);
    shape->dimension = count > 0 ? builder->lines[0].vector.dimension : 0;
    uint32_t *owner = NEW(builder->scratch, uint32_t, count);
    for (size_t i = 0; i < count; i++)
        owner[i] = builder_element(builder, builder->lines[i].arc);
    struct lists lines = lists_by_key(builder->pool, owner, count, builder->function->size);
    struct sparse_vector *vectors = NEW(builder->pool, struct sparse_vector, count);
    for (size_t i = 0; i < count; i++)
        vectors[i] = take_vector(builder, shape, &builder->lines[lines.items[i]]);
    shape->first_vector = lines.start;
    shape->vectors = vectors;
    builder->function->shape.linear = shape;
    builder_set_scale(builder, 1);
}

/* Rows in echelon form, by the column of their leading 1. Over GF(2) a word holds 64 columns. */
struct echelon {
    struct pool *pool;
    uint64_t prime;
    size_t width; /* in words */
    uint64_t **rows;
    uint64_t *work; /* all zero between insertions */
    uint32_t rank;
};

/* The work vector becomes a row. */
static bool keep_row(struct echelon *echelon, size_t column)
{
    echelon->rows[column] = echelon->work;
    echelon->work = NEW(echelon->pool, uint64_t, echelon->width);
    echelon->rank++;
    return true;
}

static bool insert_binary(struct echelon *echelon, const struct sparse_vector *vector)
{
    uint64_t *work = echelon->work;
    for (uint32_t k = 0; k < vector->count; k++)
        bit_insert(work, vector->coordinates[k].index);
    for (size_t word = 0; word < echelon->width; word++)
        while (work[word] != 0) {
            size_t column = 64 * word + (size_t)__builtin_ctzll(work[word]);
            const uint64_t *row = echelon->rows[column];
            if (!row)
                return keep_row(echelon, column);
            for (size_t w = word; w < echelon->width; w++)
                work[w] ^= row[w];
        }
    return false;
}

static bool insert_modular(struct echelon *echelon, const struct sparse_vector *vector)
{
    uint64_t *work = echelon->work, prime = echelon->prime;
    for (uint32_t k = 0; k < vector->count; k++)
        work[vector->coordinates[k].index] = vector->coordinates[k].value;
    for (size_t column = 0; column < echelon->width; column++) {
        uint64_t leading = work[column];
        const uint64_t *row = echelon->rows[column];
        if (leading == 0)
            continue;
        if (!row) {
            uint64_t inverse = field_inverse(prime, leading);
            for (size_t c = column; c < echelon->width; c++)
                work[c] = work[c] == 0 ? 0 : field_mul(prime, work[c], inverse);
            return keep_row(echelon, column);
        }
        for (size_t c = column; c < echelon->width; c++)
            if (row[c] != 0)
                work[c] = field_sub(prime, work[c], field_mul(prime, row[c], leading));
    }
    return false;
}

static void prefix_ranks(struct pool *scratch, const struct function *function,
                         const uint32_t *elements, size_t count, pf_int *ranks)
{
    const struct linear_shape *shape = function->shape.linear;
    bool is_binary = shape->prime == 2;
    struct echelon echelon = {.pool = scratch, .prime = shape->prime};
    echelon.width = is_binary ? bit_words(shape->dimension) : shape->dimension;
    echelon.rows = NEW(scratch, uint64_t *, shape->dimension);
    echelon.work = NEW(scratch, uint64_t, echelon.width);
    pf_int rank = INT_ZERO;
    for (size_t i = 0; i < count; i++) {
        for (uint32_t v = shape->first_vector[elements[i]];
             v < shape->first_vector[elements[i] + 1] && echelon.rank < shape->dimension; v++)
            if ((is_binary ? insert_binary : insert_modular)(&echelon, &shape->vectors[v]))
                rank = int_add(scratch, rank, function->values[0]);
        ranks[i] = rank;
    }
}

const struct kind_definition linear_kind = {
    .name = "linear",
    .header = " PRIME [SCALE]",
    .body = BODY_VECTOR,
    .least_parameters = 1,
    .most_parameters = 2,
    .build = build,
    .prefix_ranks = prefix_ranks,
};
