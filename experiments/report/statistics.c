#include "experiments/report/statistics.h"

#include "base/sort.h"

#include <math.h>

/* Smaller networks are left out of a growth exponent, if enough larger ones remain. */
enum { FIT_LEAST_ARCS = 50 };

int compare_observations(const void *first, const void *second)
{
    const struct observation *a = first, *b = second;
    return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->y > b->y) - (a->y < b->y);
}

double student_quantile(size_t degrees)
{
    static const double table[] = {12.7062, 4.3027, 3.1824, 2.7764, 2.5706,
                                   2.4469,  2.3646, 2.3060, 2.2622, 2.2281};
    if (degrees <= COUNT_OF(table))
        return table[degrees - 1];
    /* Fisher's expansion about the normal quantile, in powers of 1 / degrees. */
    double inverse = 1 / (double)degrees;
    return 1.959964 + inverse * (2.372271 + inverse * (2.822499 + inverse * 2.555850));
}

struct fit fit_power_law(const struct observation *points, size_t count)
{
    double least = INFINITY, most = 0, n = (double)count;
    struct observation mean = {0, 0};
    for (size_t i = 0; i < count; i++) {
        least = fmin(least, points[i].x);
        most = fmax(most, points[i].x);
        mean.x += log(points[i].x) / n;
        mean.y += log(points[i].y) / n;
    }
    if (count < 3 || most < 2 * least)
        return (struct fit){0};

    double xx = 0, xy = 0, residuals = 0;
    for (size_t i = 0; i < count; i++) {
        double x = log(points[i].x) - mean.x;
        xx += x * x;
        xy += x * (log(points[i].y) - mean.y);
    }
    double slope = xy / xx;
    for (size_t i = 0; i < count; i++) {
        double residual = log(points[i].y) - mean.y - slope * (log(points[i].x) - mean.x);
        residuals += residual * residual;
    }
    double standard_error = sqrt(residuals / (n - 2) / xx);
    /* Rounding errors must not give a constant count the exponent -0.000 on some machines. */
    if (fabs(slope) < 1e-9 && standard_error < 1e-9)
        slope = standard_error = 0;
    return (struct fit){count, least, slope, student_quantile(count - 2) * standard_error};
}

/* Whether a row says how much work its network took. Limits cut off just the longest runs. */
static bool is_counted(const struct measure *row)
{
    return row->verdict == VERDICT_PASS && row->augmentations != NO_COUNT;
}

static int compare_networks(struct pool *scratch, const void *items, uint32_t a, uint32_t b)
{
    const struct measure *rows = items;
    (void)scratch;
    return (rows[a].network > rows[b].network) - (rows[a].network < rows[b].network);
}

/* One point for each size, so that more seeds do not pass for more evidence about growth. Sizes
 * that share a network are not independent, and make one point together with those between them.
 * A point with a row that is not counted is left out, unless that is proved to have no optimum.
 * Returns the number of points. */
static size_t find_points(struct pool *pool, const struct measure *rows, size_t count,
                          struct observation *points)
{
    const uint32_t *network = first_equals(pool, rows, count, compare_networks);
    size_t *last_row = NEW(pool, size_t, count), found = 0;
    for (size_t i = 0; i < count; i++)
        if (is_counted(&rows[i]))
            last_row[network[i]] = i;
    for (size_t first = 0, end = 0; first < count; first = end) {
        bool is_whole = true;
        for (size_t reach = first;
             end <= reach || (end < count && rows[end].size == rows[end - 1].size); end++) {
            is_whole &= is_counted(&rows[end]) || rows[end].outcome != COST_OPTIMAL;
            if (is_counted(&rows[end]) && last_row[network[end]] > reach)
                reach = last_row[network[end]];
        }
        struct tally tally = tally_of(pool, rows + first, end - first);
        bool is_repeat = found > 0 && points[found - 1].x == tally.mean_arcs &&
                         points[found - 1].y == tally.mean;
        if (is_whole && tally.mean > 0 && !is_repeat)
            points[found++] = (struct observation){tally.mean_arcs, tally.mean};
    }
    return found;
}

struct fit growth_of(struct pool *pool, const struct measure *rows, size_t count)
{
    struct pool *scratch = pool_child(pool);
    struct observation *points = NEW(scratch, struct observation, count);
    size_t point_count = find_points(scratch, rows, count, points), large_count = 0;
    struct observation *large = NEW(scratch, struct observation, point_count);
    for (size_t i = 0; i < point_count; i++)
        if (points[i].x >= FIT_LEAST_ARCS)
            large[large_count++] = points[i];
    struct fit fit = fit_power_law(large, large_count);
    if (fit.points == 0)
        fit = fit_power_law(points, point_count);
    pool_destroy(scratch);
    return fit;
}
