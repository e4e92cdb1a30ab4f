/* The level of a vector is the last row of the echelon form that it needs. */
#include "lp/kinds/kinds.h"

__extension__ typedef unsigned __int128 double_word;

/* A reduced basis member, whose first coordinate is its pivot. */
struct reduced_vector {
    struct coordinate *coordinates;
    size_t count;
    uint64_t cancel; /* -1 / the pivot's value */
};

struct echelon {
    struct pool *pool;
    uint64_t prime;
    uint32_t dimension;
    uint32_t rank;
    struct reduced_vector *members;
    uint64_t *work;
};

static uint64_t multiply_add(uint64_t a, uint64_t b, uint64_t c, uint64_t prime)
{
    if (prime <= UINT32_MAX)
        return (a * b + c) % prime;
    return (uint64_t)(((double_word)a * b + c) % prime);
}

/* By Fermat's little theorem. */
static uint64_t inverse_of(uint64_t value, uint64_t prime)
{
    uint64_t result = 1;
    for (uint64_t exponent = prime - 2; exponent != 0; exponent /= 2) {
        if (exponent % 2 != 0)
            result = multiply_add(result, value, 0, prime);
        value = multiply_add(value, value, 0, prime);
    }
    return result;
}

/* Returns the last member used, or NONE. */
static uint32_t reduce_work(struct echelon *echelon)
{
    uint64_t *work = echelon->work;
    uint32_t last = NONE;
    for (uint32_t k = 0; k < echelon->rank; k++) {
        const struct reduced_vector *member = &echelon->members[k];
        uint64_t lead = work[member->coordinates[0].index];
        if (lead == 0)
            continue;
        uint64_t factor = multiply_add(lead, member->cancel, 0, echelon->prime);
        for (size_t i = 0; i < member->count; i++) {
            struct coordinate term = member->coordinates[i];
            work[term.index] = multiply_add(factor, term.value, work[term.index], echelon->prime);
        }
        last = k;
    }
    return last;
}

/* Moves the working vector, which has `count` nonzero coordinates, into the basis. */
static void add_member(struct echelon *echelon, size_t count)
{
    struct reduced_vector *member = &echelon->members[echelon->rank++];
    member->coordinates = NEW(echelon->pool, struct coordinate, count);
    for (uint32_t index = 0; index < echelon->dimension; index++) {
        if (echelon->work[index] != 0)
            member->coordinates[member->count++] = (struct coordinate){index, echelon->work[index]};
        echelon->work[index] = 0;
    }
    member->cancel = echelon->prime - inverse_of(member->coordinates[0].value, echelon->prime);
}

static uint32_t level_of(struct echelon *echelon, struct sparse_vector vector)
{
    for (size_t i = 0; i < vector.count; i++)
        echelon->work[vector.coordinates[i].index] = vector.coordinates[i].value;
    uint32_t last = reduce_work(echelon);
    size_t left = 0;
    for (uint32_t index = 0; index < echelon->dimension; index++)
        left += echelon->work[index] != 0;
    if (left == 0)
        return last;
    add_member(echelon, left);
    return echelon->rank - 1;
}

struct lists linear_levels(struct pool *pool, const struct function *function,
                           const uint32_t *order)
{
    const struct linear_shape *shape = function->shape.linear;
    struct echelon echelon = {.pool = pool,
                              .prime = shape->prime,
                              .dimension = shape->dimension,
                              .members = NEW(pool, struct reduced_vector, shape->dimension),
                              .work = NEW(pool, uint64_t, shape->dimension)};
    uint32_t *start = NEW(pool, uint32_t, (size_t)function->size + 1);
    uint32_t *levels = NEW(pool, uint32_t, shape->first_vector[function->size]);
    uint32_t count = 0;
    for (uint32_t i = 0; i < function->size; i++) {
        for (uint32_t v = shape->first_vector[order[i]]; v < shape->first_vector[order[i] + 1]; v++)
            if (shape->vectors[v].count > 0)
                levels[count++] = level_of(&echelon, shape->vectors[v]);
        start[i + 1] = count;
    }
    return (struct lists){start, levels};
}
