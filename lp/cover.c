/* Row i + 1 is shortfall(i) + the sum of weight(v) * v(i) >= flow(i), and the last row adds the
 * weights up to 1. The shortfalls are the first columns, and their sum is minimised. */
#include "lp/cover.h"

#include "lp/solver/guard.h"

#include <math.h>
#include <stdlib.h>

enum { TOTAL_BITS = 10, WEIGHT_BITS = 52, BASE_VERTICES = 1000, VERTICES_PER_ELEMENT = 100 };

static const double NEGLIGIBLE = 1e-9; /* a shortfall, as GLPK sees it */
static const double LEAST_GAIN = 1e-6; /* above GLPK's own tolerance for reduced costs */
static const double SMOOTHING = 0.8;

struct priced_element {
    double price;
    double flow;
    uint32_t element;
};

struct cover {
    struct pool *pool;
    struct guard *guard;
    glp_prob *problem;
    const pf_int *flow;
    const uint32_t *elements;
    size_t count;
    pf_int total; /* of the flow; no coordinate needs to be larger */
    size_t shift; /* GLPK sees amounts over 2^shift */
    pf_int *vertices;
    size_t vertex_count, capacity;
    double *prices;   /* a moving average, as GLPK's own swing between extremes */
    bool is_smoothed; /* the next order follows that average */
    int *rows;
    double *column;
    struct priced_element *sorted;
};

static void load_flow(struct cover *cover)
{
    int count = (int)cover->count;
    glp_add_rows(cover->problem, count + 1);
    glp_add_cols(cover->problem, count);
    for (int row = 1; row <= count + 1; row++)
        cover->rows[row] = row;
    for (int row = 1; row <= count; row++) {
        double flow = int_approximate(cover->flow[cover->elements[row - 1]], cover->shift);
        glp_set_row_bnds(cover->problem, row, GLP_LO, flow, 0);
        glp_set_col_bnds(cover->problem, row, GLP_LO, 0, 0);
        glp_set_obj_coef(cover->problem, row, 1);
        glp_set_mat_col(cover->problem, row, 1, (const int[]){0, row}, (const double[]){0, 1});
    }
    glp_set_row_bnds(cover->problem, count + 1, GLP_FX, 1, 1);
}

struct cover *cover_create(struct pool *pool, const struct inspection *inspection,
                           const uint32_t *elements, size_t count)
{
    struct cover *cover = NEW(pool, struct cover, 1);
    *cover = (struct cover){.pool = pool,
                            .guard = inspection->guard,
                            .problem = guard_problem(inspection->guard, pool),
                            .flow = inspection->flow,
                            .elements = pool_copy(pool, elements, count, sizeof *elements),
                            .count = count,
                            .prices = NEW(pool, double, count),
                            .rows = NEW(pool, int, count + 2),
                            .column = NEW(pool, double, count + 2),
                            .sorted = NEW(pool, struct priced_element, count)};
    for (size_t i = 0; i < count; i++)
        cover->total = int_add(pool, cover->total, cover->flow[elements[i]]);
    if (int_bits(cover->total) > TOTAL_BITS)
        cover->shift = int_bits(cover->total) - TOTAL_BITS;
    load_flow(cover);
    return cover;
}

/* Puts the vertex after those kept so far, and returns what GLPK's prices say it is worth. */
static double stage_vertex(struct cover *cover, const pf_int *vertex)
{
    size_t count = cover->count;
    RESERVE(cover->pool, cover->vertices, cover->capacity, (cover->vertex_count + 1) * count);
    pf_int *staged = cover->vertices + cover->vertex_count * count;
    cover->column[count + 1] = 1;
    double gain = glp_get_row_dual(cover->problem, (int)count + 1);
    for (size_t i = 0; i < count; i++) {
        staged[i] = int_min(vertex[cover->elements[i]], cover->total);
        double amount = int_approximate(staged[i], cover->shift);
        cover->column[i + 1] = amount < NEGLIGIBLE ? 0 : amount;
        gain += cover->column[i + 1] * glp_get_row_dual(cover->problem, (int)i + 1);
    }
    return gain;
}

bool cover_add_vertex(struct cover *cover, const pf_int *vertex)
{
    if (stage_vertex(cover, vertex) < LEAST_GAIN && cover->vertex_count > 0) {
        bool may_help = cover->is_smoothed;
        cover->is_smoothed = false;
        return may_help;
    }
    if (cover->vertex_count++ == BASE_VERTICES + VERTICES_PER_ELEMENT * cover->count)
        fail(cover->pool, STATUS_UNDECIDED, "column generation reached its iteration limit");
    int column = glp_add_cols(cover->problem, 1);
    glp_set_col_bnds(cover->problem, column, GLP_LO, 0, 0);
    glp_set_mat_col(cover->problem, column, (int)cover->count + 1, cover->rows, cover->column);
    (void)guard_simplex(cover->guard, cover->problem, GLP_PRIMAL);
    for (size_t i = 0; i < cover->count; i++)
        cover->prices[i] = SMOOTHING * cover->prices[i] +
                           (1 - SMOOTHING) * glp_get_row_dual(cover->problem, (int)i + 1);
    cover->is_smoothed = true;
    double shortfall = glp_get_obj_val(cover->problem);
    return shortfall > NEGLIGIBLE && shortfall >= int_approximate(INT_ONE, cover->shift + 1);
}

static int dearest_first(const void *first, const void *second)
{
    const struct priced_element *a = first, *b = second;
    if (a->price != b->price)
        return a->price > b->price ? -1 : 1;
    if (a->flow != b->flow)
        return a->flow > b->flow ? -1 : 1;
    return (a->element > b->element) - (a->element < b->element);
}

void cover_next_order(struct cover *cover, uint32_t *order)
{
    for (size_t i = 0; i < cover->count; i++) {
        int row = (int)i + 1;
        cover->sorted[i] = (struct priced_element){
            cover->is_smoothed ? cover->prices[i] : glp_get_row_dual(cover->problem, row),
            glp_get_row_lb(cover->problem, row), cover->elements[i]};
    }
    qsort(cover->sorted, cover->count, sizeof *cover->sorted, dearest_first);
    for (size_t i = 0; i < cover->count; i++)
        order[i] = cover->sorted[i].element;
}

pf_int cover_shortfall(const struct cover *cover)
{
    struct pool *pool = cover->pool;
    pf_int *covered = NEW(pool, pf_int, cover->count);
    pf_int weight_sum = INT_ZERO;
    for (size_t v = 0; v < cover->vertex_count; v++) {
        double share = glp_get_col_prim(cover->problem, (int)(cover->count + v + 1));
        if (!(share > 0))
            continue;
        pf_int weight = int_small(llrint(ldexp(fmin(share, 1), WEIGHT_BITS)));
        weight_sum = int_add(pool, weight_sum, weight);
        const pf_int *vertex = cover->vertices + v * cover->count;
        for (size_t i = 0; i < cover->count; i++)
            covered[i] = int_add(pool, covered[i], int_mul(pool, weight, vertex[i]));
    }
    INVARIANT(pool, int_sign(weight_sum) > 0);
    pf_int shortfall = INT_ZERO;
    for (size_t i = 0; i < cover->count; i++) {
        pf_int wanted = int_mul(pool, weight_sum, cover->flow[cover->elements[i]]);
        shortfall = int_add(pool, shortfall, int_max(INT_ZERO, int_sub(pool, wanted, covered[i])));
    }
    return int_divide(pool, shortfall, weight_sum, NULL);
}
