/* Networks that are built by calls are the networks that files describe. */
#include "tests/api/support.h"

static const uint32_t ARCS[] = {3, 1, 2};

/* The network's solution is that of three parallel arcs with these function lines, and so is the
 * solution of the file that it writes. */
static void assert_same_as(polyflow_network *built, const char *lines, const char *value)
{
    const char *file =
        pool_format(test_pool, "p pmf 2 3\nn 1 s\nn 2 t\na 1 2\na 1 2\na 1 2\n%s", lines);
    polyflow_solver *solver = solver_of(built);
    const char *trace = verified_trace(solver);
    ck_assert_str_eq(value_of(solver), value);
    ck_assert_str_eq(trace, verified_trace(solver_of(network_from(file))));
    const char *written = "";
    ck_assert_int_eq(polyflow_write_network_text(built, &written), POLYFLOW_OK);
    ck_assert_str_eq(trace, verified_trace(solver_of(network_from(written))));
}

START_TEST(cardinality)
{
    polyflow_number increments[] = {polyflow_whole(5), polyflow_fraction(-7, -2)};
    polyflow_network *network = parallel_arcs(3);
    polyflow_add_cardinality(network, 2, POLYFLOW_IN, _i ? ARCS : NULL, _i ? 3 : 0, increments, 2);
    assert_same_as(network, "f 2 in cardinality 5 3.5\n", "8.5");
}
END_TEST

START_TEST(concave)
{
    polyflow_number weights[] = {polyflow_whole(4), polyflow_whole(1), polyflow_text("2")};
    polyflow_number intercepts[] = {polyflow_whole(0), polyflow_whole(3)};
    polyflow_number slopes[] = {polyflow_whole(2), polyflow_text("1/3")};
    polyflow_network *network = parallel_arcs(3);
    polyflow_add_concave(network, 1, POLYFLOW_OUT, ARCS, 3, weights, intercepts, slopes, 2);
    assert_same_as(network, "f 1 out concave 0 2 3 1/3\ne 1 1\ne 2 2\ne 3 4\n", "16/3");
}
END_TEST

START_TEST(laminar_and_coverage)
{
    polyflow_group groups[] = {{polyflow_whole(7), ARCS, 3}, {polyflow_whole(2), ARCS + 1, 2}};
    polyflow_network *laminar = parallel_arcs(3);
    polyflow_add_laminar(laminar, 2, POLYFLOW_IN, groups, 2);
    assert_same_as(laminar, "f 2 in laminar\ng 7 1 2 3\ng 2 1 2\n", "7");
    polyflow_network *coverage = parallel_arcs(3);
    polyflow_add_coverage(coverage, 2, POLYFLOW_IN, groups, 2);
    assert_same_as(coverage, "f 2 in coverage\ng 7 1 2 3\ng 2 1 2\n", "9");
}
END_TEST

START_TEST(table_with_closure)
{
    const int64_t ranks[] = {0, 4, 2, 6, 3, 7, 5, 5};
    polyflow_number values[COUNT_OF(ranks)];
    for (size_t i = 0; i < COUNT_OF(ranks); i++)
        values[i] = polyflow_whole(ranks[i]);
    polyflow_network *network = parallel_arcs(3);
    polyflow_add_table(network, 2, POLYFLOW_IN, ARCS, 3, values, true);
    assert_same_as(network,
                   "f 2 in table closure\ng 4 3\ng 2 1\ng 6 1 3\ng 3 2\ng 7 2 3\ng 5 1 2\n"
                   "g 5 1 2 3\n",
                   "5");

    network = parallel_arcs(3);
    polyflow_add_table(network, 2, POLYFLOW_IN, ARCS, 3, values, false);
    polyflow_solver *solver = solver_of(network);
    ASSERT_STATUS(solver, polyflow_solve(solver), POLYFLOW_BAD_INPUT);
    assert_contains(polyflow_solver_message(solver), "{1, 2, 3}");
}
END_TEST

START_TEST(graphic)
{
    const uint64_t ends[] = {0, 900, 7, 0, 0, 7};
    polyflow_network *network = parallel_arcs(3);
    polyflow_add_graphic(network, 2, POLYFLOW_IN, ARCS, 3, ends, polyflow_whole(3));
    assert_same_as(network, "f 2 in graphic 3\ne 1 1 2\ne 2 1 2\ne 3 1 3\n", "6");
}
END_TEST

START_TEST(linear)
{
    const uint32_t arcs[] = {1, 2, 3, 3};
    const int64_t vectors[] = {1, -1, 0, 7, 3, 5, 0, 1, 0, INT64_MIN, 0, 1};
    polyflow_network *network = parallel_arcs(3);
    polyflow_add_linear(network, 2, POLYFLOW_IN, arcs, 4, vectors, 3, 5, polyflow_text("0.5"));
    assert_same_as(network, "f 2 in linear 5 0.5\ne 1 1 4 0\ne 2 2 3 0\ne 3 0 1 0\ne 3 2 0 1\n",
                   "1.5");
}
END_TEST

START_TEST(a_file_can_be_queried_and_extended)
{
    polyflow_network *network = network_in("tests/data/cases/machines.pmf");
    polyflow_solver *before = solver_of(network);
    uint32_t first = 0, second = 0, arc = 0;
    polyflow_network_terminals(network, &first, &second);
    ck_assert_int_eq(polyflow_add_arc(network, first, second, polyflow_whole(2), &arc), 0);
    ck_assert_uint_eq(arc, 8);
    polyflow_network_size(network, &first, &second);
    ck_assert(first == 5 && second == 8);
    polyflow_arc_ends(network, 4, &first, &second);
    ck_assert(first == 2 && second == 5);
    polyflow_solver *after = solver_of(network);
    verified_trace(before);
    verified_trace(after);
    ck_assert_str_eq(value_of(before), "7.5");
    ck_assert_str_eq(value_of(after), "9.5");
}
END_TEST

START_TEST(readers_report_warnings_and_errors)
{
    polyflow_network *network = network_in("tests/data/inputs/count-too-high.max");
    assert_contains(polyflow_network_warnings(network), "count-too-high.max:");
    network = network_from("p max 2 1\nn 1 s\nn 2 t\na 1 2 x\n");
    ck_assert_int_eq(polyflow_network_status(network), POLYFLOW_BAD_INPUT);
    assert_contains(polyflow_network_message(network), "memory:4:");
    ck_assert_str_eq(polyflow_network_warnings(network), "");
    polyflow_solver *solver = solver_of(network_in("tests/data/inputs/not-submodular.pmf"));
    ck_assert_int_eq(polyflow_solver_status(solver), POLYFLOW_BAD_INPUT);
    assert_contains(polyflow_solver_message(solver), "not-submodular.pmf:");
}
END_TEST

START_TEST(the_header_names_the_release)
{
    ck_assert_str_eq(polyflow_version(),
                     pool_format(test_pool, "%d.%d.%d", POLYFLOW_VERSION_MAJOR,
                                 POLYFLOW_VERSION_MINOR, POLYFLOW_VERSION_PATCH));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, cardinality, 0, 2);
    tcase_add_test(tests, concave);
    tcase_add_test(tests, laminar_and_coverage);
    tcase_add_test(tests, table_with_closure);
    tcase_add_test(tests, graphic);
    tcase_add_test(tests, linear);
    tcase_add_test(tests, a_file_can_be_queried_and_extended);
    tcase_add_test(tests, readers_report_warnings_and_errors);
    tcase_add_test(tests, the_header_names_the_release);
}
