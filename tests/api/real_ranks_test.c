/* Ranks with a tolerance: the interval holds the true value, and what is past it is refused. */
#include "base/random.h"
#include "base/ratio.h"
#include "tests/api/support.h"

#include <math.h>

enum { MOST_ARCS = 13, SEEDS = 39, ITEMS = 6 };
enum form { FORM_EXACT, FORM_TABLE, FORM_ORACLE };

static const uint32_t arcs[MOST_ARCS] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13};

static int listed_rank(void *values, const size_t *elements, size_t count, double *rank)
{
    size_t set = 0;
    for (size_t i = 0; i < count; i++) {
        if (i > 0 && elements[i] <= elements[i - 1])
            return 1;
        set |= (size_t)1 << elements[i];
    }
    *rank = ((const double *)values)[set];
    return 0;
}

static void add_values(polyflow_network *network, polyflow_side side, size_t count, double *values,
                       enum form form, double tolerance)
{
    uint32_t node = side == POLYFLOW_OUT ? 1 : 2;
    polyflow_number *numbers = NEW(test_pool, polyflow_number, (size_t)1 << count);
    for (size_t set = 0; set < (size_t)1 << count; set++)
        numbers[set] = polyflow_double(values[set]);
    if (form == FORM_EXACT)
        polyflow_add_table(network, node, side, arcs, count, numbers, false);
    else if (form == FORM_TABLE)
        polyflow_add_real_table(network, node, side, arcs, count, numbers, false,
                                polyflow_double(tolerance));
    else
        polyflow_add_real_rank_oracle(network, node, side, arcs, count, listed_rank, values,
                                      polyflow_double(tolerance));
}

static polyflow_solver *solver_for(size_t count, double *values, enum form form, double tolerance)
{
    polyflow_network *network = parallel_arcs(count);
    add_values(network, POLYFLOW_IN, count, values, form, tolerance);
    return solver_of(network);
}

/* A coverage function with whole values, each moved by `error`, minus it or not at all. */
static double *noisy_coverage(uint64_t seed, size_t count, double error)
{
    struct random random = random_seeded(seed);
    double *values = NEW(test_pool, double, (size_t)1 << count);
    for (int item = 0; item < ITEMS; item++) {
        uint32_t members = (uint32_t)random_below(&random, 1U << count);
        members &= (uint32_t)random_below(&random, 1U << count);
        for (uint32_t set = 1; set < 1U << count; set++)
            values[set] += (set & members) != 0 ? 1 + item : 0;
    }
    for (uint32_t set = 1; set < 1U << count; set++)
        values[set] += error * ((double)random_below(&random, 3) - 1);
    return values;
}

static struct ratio number(const char *text)
{
    return ratio_parse(test_pool, (struct place){NULL, 0}, "the number", text);
}

static polyflow_solver *solved_pair(uint64_t seed, size_t count, enum form form, double error)
{
    polyflow_network *network = parallel_arcs(count);
    add_values(network, POLYFLOW_OUT, count, noisy_coverage(seed, count, error), form, error);
    add_values(network, POLYFLOW_IN, count, noisy_coverage(~seed, count, error), form, error);
    polyflow_solver *solver = solver_of(network);
    ASSERT_OK(solver, polyflow_check_axioms(solver));
    verified_trace(solver);
    return solver;
}

START_TEST(errors_as_large_as_the_tolerance_keep_the_true_value_inside)
{
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        size_t count = 1 + seed % MOST_ARCS;
        int64_t bits = 2 + (int64_t)seed;
        struct ratio truth = number(value_of(solved_pair(seed, count, FORM_EXACT, 0)));
        polyflow_solver *solver = solved_pair(seed, count, (enum form)_i, ldexp(1, (int)-bits));
        const char *least, *most;
        ASSERT_OK(solver, polyflow_value_interval_text(solver, &least, &most));
        ck_assert_str_eq(most, value_of(solver));
        ck_assert_int_le(ratio_compare(test_pool, number(least), truth), 0);
        ck_assert_int_le(ratio_compare(test_pool, truth, number(most)), 0);
        struct ratio widest = ratio_of(test_pool, int_small(4 * (int64_t)(count * count) + 1),
                                       int_small(INT64_C(1) << bits));
        struct ratio width = ratio_sub(test_pool, number(most), number(least));
        ck_assert_int_le(ratio_compare(test_pool, width, widest), 0);
        pool_clear(test_pool);
    }
}
END_TEST

static void assert_refused(polyflow_solver *solver, const char *words)
{
    ck_assert_int_ne(polyflow_check_axioms(solver), POLYFLOW_OK);
    assert_contains(polyflow_solver_message(solver), words);
}

START_TEST(a_violation_just_past_the_tolerance_is_refused)
{
    enum form form = (enum form)_i;
    double over = nextafter(1, 2);
    assert_refused(solver_for(1, (double[]){0, -over}, form, 1), "negative");
    assert_refused(solver_for(2, (double[]){0, 2 * over, 1, 0}, form, 1), "not monotone");
    assert_refused(solver_for(2, (double[]){0, 0, 0, 3 * over}, form, 1), "past the tolerance");
    verified_trace(solver_for(1, (double[]){0, -1}, form, 1));
    verified_trace(solver_for(2, (double[]){0, 1, 1, -1}, form, 1));
    verified_trace(solver_for(2, (double[]){0, -1, -1, 1}, form, 1));
}
END_TEST

/* Each single step is within the tolerance, so the repair alone would give a polymatroid. */
START_TEST(small_violations_that_add_up_are_refused)
{
    double *convex = NEW(test_pool, double, 1 << MOST_ARCS), *falling = NEW(test_pool, double, 16);
    for (uint32_t set = 1; set < 1U << MOST_ARCS; set++) {
        double count = __builtin_popcount(set);
        convex[set] = count * count / 8;
        falling[set % 16] = set % 16 != 0 ? 10 - __builtin_popcount(set % 16) : 0;
    }
    assert_refused(solver_for(12, convex, (enum form)_i, 1), "a violation of 9,");
    assert_refused(solver_for(13, convex, (enum form)_i, 1), "a violation of 10.5,");
    assert_refused(solver_for(4, falling, (enum form)_i, 1), "a violation of 3,");
}
END_TEST

START_TEST(nothing_is_repaired_unasked_and_the_advice_works)
{
    double values[] = {0, 0.1, 0.2, 0.1 + 0.2};
    assert_refused(solver_for(2, values, (enum form)_i, 0), "a violation of about 2.7e-17; if");
    assert_refused(solver_for(2, values, (enum form)_i, 0), "with the tolerance 1e-16");
    verified_trace(solver_for(2, values, _i == FORM_ORACLE ? FORM_ORACLE : FORM_TABLE, 1e-16));
}
END_TEST

START_TEST(doubles_are_taken_exactly)
{
    const char *least, *most;
    polyflow_solver *solver = solver_for(1, (double[]){0, 0.1}, (enum form)_i, 0);
    ASSERT_STATUS(solver, polyflow_value_interval_text(solver, &least, &most), POLYFLOW_MISUSE);
    verified_trace(solver);
    ASSERT_OK(solver, polyflow_value_interval_text(solver, &least, &most));
    ck_assert_str_eq(least, "0.1000000000000000055511151231257827021181583404541015625");
    ck_assert_str_eq(most, least);
    verified_trace(solver_for(2, (double[]){0, 5e-324, 1e308, 1e308}, (enum form)_i, 0));
    assert_refused(solver_for(1, (double[]){0, INFINITY}, (enum form)_i, 0), "finite");
    assert_refused(solver_for(1, (double[]){0, NAN}, (enum form)_i, 0),
                   _i == FORM_ORACLE ? "finite" : "NaN");
}
END_TEST

START_TEST(a_wrong_sign_is_refused_by_the_call_that_passes_it)
{
    polyflow_network *network = parallel_arcs(2);
    add_values(network, POLYFLOW_IN, 2, (double[]){_i * 1e-17, (_i - 1) * 1e-17, 1, 1}, FORM_EXACT,
               0);
    ck_assert_int_eq(polyflow_network_status(network), POLYFLOW_BAD_INPUT);
    assert_contains(polyflow_network_message(network), "with the tolerance 1e-15");
}
END_TEST

static int square_root_rank(void *user, const size_t *elements, size_t count, double *rank)
{
    (void)user;
    double weight = 0;
    for (size_t i = 0; i < count; i++)
        weight += 0.1 * (double)(1 + elements[i] % 3);
    *rank = sqrt(weight);
    return 0;
}

START_TEST(a_large_oracle_has_an_interval_and_a_condition)
{
    enum { COUNT = 24 };
    uint32_t all[COUNT];
    for (uint32_t i = 0; i < COUNT; i++)
        all[i] = COUNT - i;
    polyflow_network *network = parallel_arcs(COUNT);
    polyflow_add_real_rank_oracle(network, 2, POLYFLOW_IN, all, COUNT, square_root_rank, NULL,
                                  polyflow_text("1e-12"));
    polyflow_solver *solver = solver_of(network);
    verified_trace(solver);
    const char *least, *most, *detail;
    ASSERT_OK(solver, polyflow_value_interval_text(solver, &least, &most));
    ck_assert(ratio_approximate(number(least)) < sqrt(4.8));
    ck_assert(sqrt(4.8) < ratio_approximate(number(most)));
    polyflow_verdict verdict;
    ASSERT_OK(solver, polyflow_get_verdict(solver, POLYFLOW_CHECK_CUT, &verdict, &detail));
    assert_contains(detail, pool_format(test_pool, "[%s, %s]), if the rank callback", least, most));
}
END_TEST

START_TEST(a_network_is_written_with_its_tolerance_and_own_values)
{
    static const char file[] = "p pmf 2 2\nn 1 s\nn 2 t\na 1 2\na 1 2\n"
                               "f 1 out table closure tolerance 0.01\n"
                               "g 0.001\ng 1 1\ng 1 2\ng -0.01 1 2\n";
    polyflow_network *network = network_from(file);
    verified_trace(solver_of(network));
    const char *text;
    ck_assert_int_eq(polyflow_write_network_text(network, &text), POLYFLOW_OK);
    ck_assert_str_eq(text, file);
}
END_TEST

static int a_tenth_each(void *user, const size_t *elements, size_t count, double *rank)
{
    (void)user;
    (void)elements;
    *rank = 0.1 * (double)count;
    return 0;
}

/* The tolerance is too long for a machine word, so a sanitizer sees whether it was copied. */
START_TEST(a_solver_outlives_its_network)
{
    static const uint32_t both[] = {1, 2};
    polyflow_number tolerance = polyflow_text("1.000000000000000000000000000001e-9");
    polyflow_number values[] = {polyflow_double(0), polyflow_double(0.1), polyflow_double(0.1),
                                polyflow_double(0.2)};
    polyflow_network *network = polyflow_network_create();
    polyflow_set_nodes(network, 2, 1, 2);
    polyflow_add_arc(network, 1, 2, polyflow_infinity(), NULL);
    polyflow_add_arc(network, 1, 2, polyflow_infinity(), NULL);
    polyflow_add_real_table(network, 1, POLYFLOW_OUT, both, 2, values, false, tolerance);
    polyflow_add_real_rank_oracle(network, 2, POLYFLOW_IN, both, 2, a_tenth_each, NULL, tolerance);
    polyflow_solver *solver = solver_of(network);
    polyflow_network_free(network);
    ASSERT_OK(solver, polyflow_check_axioms(solver));
    ASSERT_OK(solver, polyflow_solve_lp(solver));
    verified_trace(solver);
    const char *least, *most;
    ASSERT_OK(solver, polyflow_value_interval_text(solver, &least, &most));
    assert_contains(least, "0.1999999");
    assert_contains(most, "0.2000000");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_solver_outlives_its_network);
    enum { END = FORM_ORACLE + 1 };
    tcase_add_loop_test(tests, errors_as_large_as_the_tolerance_keep_the_true_value_inside,
                        FORM_TABLE, END);
    tcase_add_loop_test(tests, a_violation_just_past_the_tolerance_is_refused, FORM_TABLE, END);
    tcase_add_loop_test(tests, small_violations_that_add_up_are_refused, FORM_TABLE, END);
    tcase_add_loop_test(tests, nothing_is_repaired_unasked_and_the_advice_works, FORM_EXACT, END);
    tcase_add_loop_test(tests, doubles_are_taken_exactly, FORM_EXACT, END);
    tcase_add_loop_test(tests, a_wrong_sign_is_refused_by_the_call_that_passes_it, 0, 2);
    tcase_add_test(tests, a_large_oracle_has_an_interval_and_a_condition);
    tcase_add_test(tests, a_network_is_written_with_its_tolerance_and_own_values);
}
