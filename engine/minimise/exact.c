/* Wolfe's algorithm in integers, for values that doubles cannot tell apart. Weights matter only in
 * proportion, so no fraction is needed. */
#include "engine/minimise/corral.h"

static pf_int dot(struct pool *pool, const pf_int *a, const pf_int *b, size_t count)
{
    pf_int sum = INT_ZERO;
    for (size_t i = 0; i < count; i++)
        sum = int_add(pool, sum, int_mul(pool, a[i], b[i]));
    return sum;
}

/* The later vertices less the first, divided by their common factor, which goes to *unit. Where
 * only the flows and the scale are long numbers, these are short. */
static pf_int **directions(struct pool *pool, const struct corral *corral, pf_int *unit)
{
    size_t count = corral->count - 1, size = corral->g->size;
    pf_int **columns = NEW(pool, pf_int *, count);
    *unit = INT_ZERO;
    for (size_t k = 0; k < count; k++) {
        columns[k] = NEW(pool, pf_int, size);
        for (size_t i = 0; i < size; i++) {
            columns[k][i] = int_sub(pool, corral->vertices[k + 1][i], corral->vertices[0][i]);
            *unit = int_gcd(pool, *unit, columns[k][i]);
        }
    }
    *unit = int_max(*unit, INT_ONE);
    for (size_t k = 0; k < count; k++)
        for (size_t i = 0; i < size; i++)
            columns[k][i] = int_divide(pool, columns[k][i], *unit, NULL);
    return columns;
}

/* For directions D from the first vertex v: the upper triangle of DᵀD, and a last column -Dᵀv. */
static struct cell **normal_equations(struct pool *pool, struct pool *work,
                                      const struct corral *corral, pf_int *unit)
{
    size_t count = corral->count - 1, size = corral->g->size;
    pf_int **columns = directions(pool, corral, unit);
    struct cell **rows = NEW(pool, struct cell *, count);
    for (size_t r = 0; r < count; r++, pool_clear(work)) {
        rows[r] = NEW(pool, struct cell, count + 1);
        for (size_t c = r; c < count; c++)
            cell_set(pool, &rows[r][c], dot(work, columns[r], columns[c], size));
        cell_set(pool, &rows[r][count],
                 int_negate(work, dot(work, columns[r], corral->vertices[0], size)));
    }
    return rows;
}

/* Bareiss's fraction-free elimination. Returns the determinant. */
static pf_int eliminate(struct pool *pool, struct pool *work, struct cell **rows, size_t count)
{
    pf_int determinant = INT_ONE;
    for (size_t k = 0; k < count && !int_is_zero(determinant); k++) {
        pf_int pivot = rows[k][k].value;
        for (size_t r = k + 1; r < count; r++, pool_clear(work))
            for (size_t c = r; c <= count; c++) {
                pf_int minor = int_sub(work, int_mul(work, rows[r][c].value, pivot),
                                       int_mul(work, rows[k][r].value, rows[k][c].value));
                cell_set(pool, &rows[r][c], int_divide(work, minor, determinant, NULL));
            }
        determinant = pivot;
    }
    return determinant;
}

/* Weights in proportion to those of the point of least norm in the vertices' affine hull, or NULL
 * if they are affinely dependent. */
static const pf_int *affine_minimiser(struct pool *pool, const struct corral *corral)
{
    struct pool *work = pool_child(pool);
    size_t count = corral->count - 1;
    pf_int unit;
    struct cell **rows = normal_equations(pool, work, corral, &unit);
    pf_int determinant = eliminate(pool, work, rows, count);
    if (int_is_zero(determinant))
        return NULL;
    pf_int *affine = NEW(pool, pf_int, count + 1);
    affine[0] = int_mul(pool, determinant, unit);
    for (size_t r = count; r-- > 0; pool_clear(work)) {
        pf_int sum = int_mul(work, rows[r][count].value, determinant);
        for (size_t c = r + 1; c < count; c++)
            sum = int_sub(work, sum, int_mul(work, rows[r][c].value, affine[c + 1]));
        affine[r + 1] = int_copy(pool, int_divide(work, sum, rows[r][r].value, NULL));
        affine[0] = int_sub(pool, affine[0], affine[r + 1]);
    }
    return affine;
}

/* Takes new weights, in lowest terms, and drops the vertices that have none. */
static void adopt_weights(struct pool *scratch, struct corral *corral, const pf_int *weights)
{
    pf_int divisor = INT_ZERO;
    for (size_t k = 0; k < corral->count; k++)
        divisor = int_gcd(scratch, divisor, weights[k]);
    size_t kept = 0;
    for (size_t k = 0; k < corral->count; k++)
        if (!int_is_zero(weights[k])) {
            corral->vertices[kept] = corral->vertices[k];
            corral->weights[kept++] =
                int_copy(corral->pool, int_divide(scratch, weights[k], divisor, NULL));
        }
    corral->count = kept;
}

/* One minor cycle. True once the point is the affine minimiser of its vertices. */
static bool descend(struct pool *scratch, struct corral *corral)
{
    const pf_int *affine = affine_minimiser(scratch, corral), *weights = corral->weights;
    if (!affine) {
        corral->count = 1; /* only a guess can leave dependent vertices: start again */
        return false;
    }
    size_t count = corral->count, blocking = count;
    for (size_t k = 0; k < count; k++)
        if (int_sign(affine[k]) < 0 &&
            (blocking == count || int_less(int_mul(scratch, weights[blocking], affine[k]),
                                           int_mul(scratch, weights[k], affine[blocking]))))
            blocking = k;
    if (blocking == count) {
        adopt_weights(scratch, corral, affine);
        return true;
    }
    pf_int *mixed = NEW(scratch, pf_int, count);
    for (size_t k = 0; k < count; k++)
        mixed[k] = int_sub(scratch, int_mul(scratch, weights[blocking], affine[k]),
                           int_mul(scratch, affine[blocking], weights[k]));
    adopt_weights(scratch, corral, mixed);
    return false;
}

static void sort_by_point(uint32_t *order, const pf_int *point, size_t size)
{
    for (size_t i = 1; i < size; i++)
        for (size_t at = i; at > 0 && int_less(point[order[at]], point[order[at - 1]]); at--) {
            uint32_t moved = order[at];
            order[at] = order[at - 1];
            order[at - 1] = moved;
        }
}

/* The norm falls in every round, so no set of vertices comes twice and the search ends. */
void settle_in_integers(struct corral *corral)
{
    struct pool *scratch = pool_child(corral->pool);
    size_t size = corral->g->size;
    for (size_t rounds_left = 1000 + 100 * size * size; rounds_left > 0; rounds_left--) {
        while (!descend(scratch, corral))
            pool_clear(scratch);
        pf_int total;
        const pf_int *point = corral_point(scratch, corral, &total);
        sort_by_point(corral->order, point, size);
        const pf_int *vertex = corral_greedy_vertex(corral);
        if (corral_settles(scratch, corral))
            return;
        pf_int along = int_mul(scratch, dot(scratch, point, vertex, size), total);
        if (!int_less(along, dot(scratch, point, point, size))) {
            corral->best.contradiction = "its ranks are not submodular";
            return;
        }
        corral->vertices[corral->count] = vertex;
        corral->weights[corral->count++] = INT_ZERO;
        pool_clear(scratch);
    }
    fail(scratch, STATUS_UNDECIDED, "the minimiser reached its limit of rounds on %zu arcs", size);
}
