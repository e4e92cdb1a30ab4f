/* Whole arrays in and out, generators, functions as text, and the choice of algorithm. */
#include "gen/gen.h"
#include "tests/api/support.h"
#include "tests/support/loads.h"

#include <math.h>

static const uint32_t ones[] = {1, 1, 1}, twos[] = {2, 2, 2};

#define ASSERT_REFUSED(network, call, wanted, part)                                                \
    do {                                                                                           \
        ck_assert_int_eq((call), (wanted));                                                        \
        assert_contains(polyflow_network_message(network), (part));                                \
    } while (0)

START_TEST(arcs_go_in_and_come_out_exactly)
{
    polyflow_network *network = parallel_arcs(0);
    polyflow_add_arcs_int64(network, ones, twos, (int64_t[]){0, INT64_MAX}, 2);
    polyflow_add_arcs_double(network, twos, ones, (double[]){0.1, INFINITY}, 2);
    polyflow_add_arcs_text(network, ones, twos, " 7/3\r\n1e25\tinf\n", 3);
    polyflow_add_arcs_int64(network, ones, ones, NULL, 1);
    polyflow_add_arcs_text(network, NULL, NULL, "", 0);
    const uint32_t *tails, *heads;
    const char *capacities;
    size_t count;
    ck_assert_int_eq(polyflow_network_arcs(network, &tails, &heads, &capacities, &count), 0);
    ck_assert_str_eq(steps_text((const int32_t *)tails, count), "+1 +1 +2 +2 +1 +1 +1 +1");
    ck_assert_str_eq(steps_text((const int32_t *)heads, count), "+2 +2 +1 +1 +2 +2 +2 +1");
    ck_assert_str_eq(capacities, "0 9223372036854775807 "
                                 "0.1000000000000000055511151231257827021181583404541015625 inf "
                                 "7/3 10000000000000000000000000 inf inf");
}
END_TEST

START_TEST(a_wrong_entry_is_named)
{
    polyflow_network *network = parallel_arcs(1);
    ASSERT_REFUSED(network, polyflow_add_arcs_int64(network, ones, twos, (int64_t[]){1, -1}, 2),
                   POLYFLOW_BAD_INPUT, "of arc 3 is negative");
    ck_assert_int_eq(polyflow_network_status(network), POLYFLOW_BAD_INPUT);
    network = parallel_arcs(0);
    ASSERT_REFUSED(network, polyflow_add_arcs_double(network, ones, twos, (double[]){NAN}, 1),
                   POLYFLOW_BAD_INPUT, "of arc 1 is NaN");
    network = parallel_arcs(0);
    ASSERT_REFUSED(network, polyflow_add_arcs_text(network, ones, twos, "1 2 3", 2),
                   POLYFLOW_MISUSE, "3 capacities, not 2");
    network = parallel_arcs(0);
    ASSERT_REFUSED(network, polyflow_add_arcs_int64(network, ones, NULL, NULL, 2), POLYFLOW_MISUSE,
                   "`heads` is NULL");
    network = parallel_arcs(0);
    ASSERT_REFUSED(network, polyflow_add_arcs_int64(network, ones, twos, NULL, SIZE_MAX),
                   POLYFLOW_MISUSE, "past the limit");
}
END_TEST

static polyflow_solver *solved_arcs(const char *capacities)
{
    polyflow_network *network = parallel_arcs(0);
    polyflow_add_arcs_text(network, ones, twos, capacities, 3);
    polyflow_solver *solver = solver_of(network);
    ASSERT_OK(solver, polyflow_solve(solver));
    return solver;
}

START_TEST(flows_come_over_one_denominator_or_not_at_all)
{
    polyflow_solver *solver = solved_arcs("1/2 2/3 5");
    const int64_t *flows;
    int64_t denominator;
    size_t count;
    const char *text;
    ASSERT_OK(solver, polyflow_flows_int64(solver, &flows, &count, &denominator));
    ck_assert(count == 3 && denominator == 6 && flows[0] == 3 && flows[1] == 4 && flows[2] == 30);
    ASSERT_STATUS(solver, polyflow_flows_int64(solver, &flows, &count, NULL),
                  POLYFLOW_DOES_NOT_FIT);
    solver = solved_arcs("1/3 0 9e18");
    ASSERT_STATUS(solver, polyflow_flows_int64(solver, &flows, &count, &denominator),
                  POLYFLOW_DOES_NOT_FIT);
    ASSERT_OK(solver, polyflow_flows_text(solver, &text));
    ck_assert_str_eq(text, "1/3 0 9000000000000000000");
}
END_TEST

START_TEST(the_cut_and_the_trace_come_whole)
{
    polyflow_solver *solver =
        solver_of(network_from("p max 1000 3\nn 900 s\nn 2 t\na 900 7 9\na 7 2 1/2\na 900 2 4\n"));
    const uint32_t *nodes;
    const polyflow_charge *charges;
    const polyflow_trace *trace;
    size_t count;
    ASSERT_STATUS(solver, polyflow_cut_nodes(solver, &nodes, &count), POLYFLOW_MISUSE);
    verified_trace(solver);
    ASSERT_OK(solver, polyflow_cut_nodes(solver, &nodes, &count));
    ck_assert_str_eq(steps_text((const int32_t *)nodes, count), "+7 +900");
    ASSERT_OK(solver, polyflow_cut_arcs(solver, &charges, &count));
    ck_assert(count == 3 && charges[0] == POLYFLOW_CHARGE_NONE &&
              charges[1] == POLYFLOW_CHARGE_OWN && charges[2] == POLYFLOW_CHARGE_OWN);
    ASSERT_OK(solver, polyflow_get_trace(solver, &trace));
    ck_assert(trace->count == 2 && trace->phases[1] == 2 && trace->starts[1] == 1);
    ck_assert_str_eq(trace->deltas, "4 0.5");
    ck_assert_str_eq(steps_text(trace->steps, trace->starts[2]), "+3 +1 +2");
}
END_TEST

START_TEST(functions_go_in_as_text_and_come_out_as_ranks)
{
    polyflow_network *network = parallel_arcs(4);
    polyflow_add_functions_text(network, "c two\nf 2 in cardinality 3 1/2\ne 3\ne 1\n\n"
                                         "f 2 in coverage\ng 7 2");
    polyflow_solver *solver = solver_of(network);
    const polyflow_function *functions;
    size_t count;
    const char *rank;
    ASSERT_OK(solver, polyflow_get_functions(solver, &functions, &count));
    ck_assert(count == 2 && functions[0].node == 2 && functions[0].side == POLYFLOW_IN);
    ck_assert_str_eq(functions[1].kind, "coverage");
    ck_assert_str_eq(steps_text((const int32_t *)functions->arcs, functions->arc_count), "+1 +3");
    const char *const ranks[] = {"0", "3", "10", "10.5", "inf"};
    for (uint32_t size = 0; size < COUNT_OF(ranks); size++) {
        ASSERT_OK(solver, polyflow_rank_text(solver, POLYFLOW_IN, arcs_up_to(size), size, &rank));
        ck_assert_str_eq(rank, ranks[size]);
    }
    ASSERT_STATUS(solver, polyflow_rank_text(solver, POLYFLOW_IN, ones, 2, &rank), POLYFLOW_MISUSE);
    ASSERT_REFUSED(network, polyflow_add_functions_text(network, "\ng 1 4"), POLYFLOW_BAD_INPUT,
                   "lines:2: a function is");
    network = parallel_arcs(1);
    polyflow_add_functions_text(network, "f 2 in coverage\ng 1 5");
    solver = solver_of(network);
    ASSERT_STATUS(solver, polyflow_solve(solver), POLYFLOW_BAD_INPUT);
}
END_TEST

START_TEST(every_family_is_listed_and_generated)
{
    size_t family = 0, parameters = 0;
    for (const char *name, *help; polyflow_family_name(family); family++) {
        polyflow_network *network = network_named(polyflow_family_name(family), 60, 3);
        uint32_t arc_count = 0;
        ck_assert_int_eq(polyflow_network_size(network, NULL, &arc_count), POLYFLOW_OK);
        struct cost_draft *costs;
        ck_assert_uint_eq(
            arc_count,
            gen_any_network(test_pool, polyflow_family_name(family), 60, 3, &costs)->arc_count);
        ck_assert(polyflow_network_has_costs(network) == (costs != NULL));
        ck_assert_ptr_nonnull(polyflow_family_summary(family));
        for (size_t i = 0; !polyflow_family_parameter(network, family, i, &name, &help) && name;
             i++)
            parameters += strlen(help) > 0;
    }
    ck_assert(family == total_family_count() && parameters > 0);
    polyflow_network *network = empty_network();
    ASSERT_REFUSED(network, polyflow_generate(network, "layered:dept=3", 9, 1), POLYFLOW_BAD_INPUT,
                   "dept");
    ck_assert_int_eq(polyflow_network_status(network_named("layered", 0, 1)), POLYFLOW_BAD_INPUT);
    ck_assert_int_eq(polyflow_network_status(network_named("grid", UINT64_MAX, 1)),
                     POLYFLOW_BAD_INPUT);
}
END_TEST

START_TEST(a_run_is_drawn_at_each_stage)
{
    polyflow_solver *solver = solver_of(network_from(crossing_network));
    const char *text;
    ASSERT_OK(solver, polyflow_write_text(solver, POLYFLOW_OUTPUT_DRAWING, &text));
    assert_contains(text, "Flow of value 0");
    ASSERT_OK(solver, polyflow_set_keep_trace(solver, true));
    ASSERT_OK(solver, polyflow_augment_along(solver, &(int32_t){2}, 1));
    ASSERT_OK(solver, polyflow_write_text(solver, POLYFLOW_OUTPUT_DRAWING, &text));
    assert_contains(text, "sent 2 along +e2");
    polyflow_solve(solver);
    ASSERT_OK(solver, polyflow_write_text(solver, POLYFLOW_OUTPUT_DRAWING, &text));
    assert_contains(text, "Maximal flow of value 5");
}
END_TEST

START_TEST(other_algorithms_solve_but_have_no_paths)
{
    polyflow_network *network = network_in("tests/data/cases/all-kinds-rich.pmf");
    polyflow_solver *solver = solver_of(network);
    uint64_t count;
    polyflow_set_algorithm(solver, (polyflow_algorithm)_i);
    ASSERT_STATUS(solver, polyflow_augment_along(solver, &(int32_t){1}, 1), POLYFLOW_MISUSE);
    ASSERT_OK(solver, polyflow_solve(solver));
    ASSERT_OK(solver, polyflow_verify(solver));
    ck_assert_str_eq(value_of(solver), "69");
    ASSERT_STATUS(solver, polyflow_audit(solver, POLYFLOW_RULE_ANY, 0), POLYFLOW_MISUSE);
    if (_i == POLYFLOW_ALGORITHM_PUSH) {
        ck_assert_uint_gt(count_of(solver, POLYFLOW_COUNT_PUSHES), 0);
        ASSERT_STATUS(solver, polyflow_count(solver, POLYFLOW_COUNT_PHASES, &count),
                      POLYFLOW_MISUSE);
    }
    solver = solver_of(network);
    polyflow_set_algorithm(solver, (polyflow_algorithm)_i);
    polyflow_set_keep_trace(solver, true);
    ASSERT_STATUS(solver, polyflow_solve(solver), POLYFLOW_MISUSE);
}
END_TEST

START_TEST(the_rule_worst_takes_the_narrow_paths)
{
    polyflow_solver *solver = solver_of(network_named("hidden-squares:weight=1000", 9, 1));
    polyflow_set_rule(solver, POLYFLOW_RULE_WORST, 0);
    ASSERT_OK(solver, polyflow_solve(solver));
    ck_assert_uint_eq(count_of(solver, POLYFLOW_COUNT_AUGMENTATIONS), 2002);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_rule_worst_takes_the_narrow_paths);
    tcase_add_test(tests, arcs_go_in_and_come_out_exactly);
    tcase_add_test(tests, a_wrong_entry_is_named);
    tcase_add_test(tests, flows_come_over_one_denominator_or_not_at_all);
    tcase_add_test(tests, the_cut_and_the_trace_come_whole);
    tcase_add_test(tests, functions_go_in_as_text_and_come_out_as_ranks);
    tcase_add_test(tests, every_family_is_listed_and_generated);
    tcase_add_test(tests, a_run_is_drawn_at_each_stage);
    tcase_add_loop_test(tests, other_algorithms_solve_but_have_no_paths, POLYFLOW_ALGORITHM_PUSH,
                        POLYFLOW_ALGORITHM_AUTO + 1);
}
