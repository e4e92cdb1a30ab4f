/* Networks with costs through the library: building, answers, solutions that are read, and misuse.
 */
#include "tests/api/support.h"

#include <math.h>
#include <stdio.h>

#define ASSERT_REFUSED(solver, call, wanted, part)                                                 \
    do {                                                                                           \
        ASSERT_STATUS(solver, call, wanted);                                                       \
        assert_contains(polyflow_solver_message(solver), part);                                    \
    } while (0)
#define ASSERT_MISUSE(solver, call, part) ASSERT_REFUSED(solver, call, POLYFLOW_MISUSE, part)

#define TERMINALS "p pmin 2 2\nn 1 s\nn 2 t\n"
#define ROUTES TERMINALS "a 1 2 0 inf 1\na 1 2 1 inf 2\nf 2 in cardinality 4 2\n"

static polyflow_solver *solved(const polyflow_network *network)
{
    polyflow_solver *solver = solver_of(network);
    ASSERT_OK(solver, polyflow_solve(solver));
    ASSERT_OK(solver, polyflow_solve_lp(solver));
    ASSERT_OK(solver, polyflow_verify(solver));
    return solver;
}

static polyflow_solver *claiming(const polyflow_network *network, const char *solution)
{
    polyflow_solver *solver = solver_of(network);
    ASSERT_OK(solver, polyflow_read_solution_memory(solver, solution, strlen(solution)));
    return solver;
}

/* NULL if the question is refused. */
static const char *answer_to(polyflow_status (*question)(polyflow_solver *, const char **),
                             polyflow_solver *solver)
{
    const char *text = NULL;
    polyflow_status status = question(solver, &text);
    ck_assert_int_eq(status, text ? POLYFLOW_OK : POLYFLOW_MISUSE);
    return text;
}

static const char *text_of_network(polyflow_network *network)
{
    const char *text = "";
    ck_assert_int_eq(polyflow_write_network_text(network, &text), POLYFLOW_OK);
    return text;
}

START_TEST(the_stored_cases_and_their_written_solutions)
{
    FILE *expected = fopen("tests/data/costs/EXPECTED.tsv", "r");
    char name[80], cost[80];
    size_t count = 0;
    while (fscanf(expected, "%79s %79s", name, cost) == 2) {
        if (count++ == 0)
            continue;
        polyflow_network *read = network_in(pool_format(test_pool, "tests/data/costs/%s", name));
        polyflow_solver *solver = solved(network_from(text_of_network(read)));
        const char *found = answer_to(polyflow_cost_text, solver), *written;
        ck_assert_str_eq(found ? found : "infeasible", cost);
        ASSERT_OK(solver, polyflow_write_text(solver, POLYFLOW_OUTPUT_SOLUTION, &written));
        polyflow_solver *reader = claiming(read, written);
        ASSERT_OK(reader, polyflow_verify(reader));
        ck_assert_pstr_eq(answer_to(polyflow_flows_text, reader),
                          answer_to(polyflow_flows_text, solver));
    }
    fclose(expected);
    ck_assert_uint_gt(count, 10);
}
END_TEST

static const struct {
    const char *network;
    const char *cost, *value, *ray; /* NULL where there is none */
    polyflow_state state;
    bool has_dual, has_cut;
} outcomes[] = {
    {ROUTES, "8", "6", NULL, POLYFLOW_OPTIMAL, true, true},
    {TERMINALS "a 2 1 3 inf 2\na 1 2 0 1 5\n", "11", "-2", NULL, POLYFLOW_OPTIMAL, true, true},
    {TERMINALS "a 1 2 0 1 1\na 2 2 0 inf -1\n", "-inf", "1", "+2", POLYFLOW_UNBOUNDED_COST, false,
     true},
    {TERMINALS "a 1 2 1 inf 1\na 2 1 0 1 1\n", NULL, "inf", "+1", POLYFLOW_NO_MAXIMUM, false,
     false},
    {TERMINALS "a 1 2 3 3 1\na 1 2 0 1 1\nf 1 out cardinality 2\n", NULL, NULL, NULL,
     POLYFLOW_INFEASIBLE, true, false},
    {"p min 2 1\nn 1 2\nn 2 -2\na 1 2 0 2 -3\n", "-6", NULL, NULL, POLYFLOW_OPTIMAL, true, false},
    {"p min 2 0\nn 1 1\n", NULL, NULL, NULL, POLYFLOW_INFEASIBLE, true, false},
    {"p min 0 0\n", "0", NULL, NULL, POLYFLOW_OPTIMAL, true, false},
};

START_TEST(each_outcome_has_what_it_should_and_refuses_the_rest)
{
    polyflow_solver *solver = solved(network_from(outcomes[_i].network));
    polyflow_state state, lp_state;
    const char *lp_cost, *lp_value = NULL, *least = NULL, *most = NULL;
    ASSERT_OK(solver, polyflow_get_state(solver, &state));
    ASSERT_OK(solver, polyflow_lp_cost_text(solver, &lp_state, &lp_cost));
    ck_assert(state == outcomes[_i].state && lp_state == state);
    ck_assert_pstr_eq(answer_to(polyflow_cost_text, solver), outcomes[_i].cost);
    ck_assert_pstr_eq(lp_cost, outcomes[_i].cost);
    polyflow_lp_value_text(solver, &lp_value, NULL);
    polyflow_value_interval_text(solver, &least, &most);
    const char *const values[] = {answer_to(polyflow_value_text, solver), lp_value, least, most};
    for (size_t i = 0; i < COUNT_OF(values); i++)
        ck_assert_pstr_eq(values[i], outcomes[_i].value);
    ck_assert((answer_to(polyflow_flows_text, solver) == NULL) == (state == POLYFLOW_INFEASIBLE));
    const int32_t *ray;
    size_t length;
    bool has_ray = polyflow_path(solver, &ray, &length) == POLYFLOW_OK;
    ck_assert_pstr_eq(has_ray ? steps_text(ray, length) : NULL, outcomes[_i].ray);
    const polyflow_dual *dual;
    ck_assert((polyflow_get_dual(solver, &dual) == POLYFLOW_OK) == outcomes[_i].has_dual);
    ck_assert((polyflow_get_cut_dual(solver, &dual) == POLYFLOW_OK) == outcomes[_i].has_cut);
    ck_assert_int_eq(verdict_of(solver, POLYFLOW_CHECK_PROOF), POLYFLOW_VERDICT_PASS);
    ck_assert_int_eq(verdict_of(solver, POLYFLOW_CHECK_LP), POLYFLOW_VERDICT_PASS);
    ck_assert_int_eq(verdict_of(solver, POLYFLOW_CHECK_MAXIMAL),
                     outcomes[_i].has_cut ? POLYFLOW_VERDICT_PASS : POLYFLOW_VERDICT_NA);
}
END_TEST

START_TEST(a_network_is_written_and_listed_as_it_was_built)
{
    polyflow_network *network = empty_network();
    uint32_t arc, source, sink;
    polyflow_set_supply_nodes(network, 3);
    polyflow_set_supply(network, 3, polyflow_fraction(-1, 3));
    polyflow_add_arc(network, 1, 2, polyflow_whole(5), NULL);
    polyflow_add_cost_arc(network, 2, 3, polyflow_whole(-4), polyflow_text("-1"),
                          polyflow_double(-0.25), &arc);
    polyflow_add_cost_arcs_text(network, arcs_up_to(2), arcs_up_to(2), "1 2", "3\n4", NULL, 2);
    polyflow_add_arc(network, 3, 1, polyflow_whole(6), NULL);
    ck_assert_str_eq(text_of_network(network),
                     "p min 3 5\nn 3 -1/3\na 1 2 0 5 0\na 2 3 -4 -1 -0.25\n"
                     "a 1 1 1 3 0\na 2 2 2 4 0\na 3 1 0 6 0\n");
    const polyflow_costs *costs;
    ck_assert_int_eq(polyflow_network_costs(network, &costs), POLYFLOW_OK);
    ck_assert_str_eq(costs->lowers, "0 -4 1 2 0");
    ck_assert_str_eq(costs->costs, "0 -0.25 0 0 0");
    ck_assert_str_eq(costs->supplies, "-1/3");
    polyflow_network_terminals(network, &source, &sink);
    ck_assert(costs->supply_count == 1 && costs->nodes[0] == 3 && arc == 2 && !source && !sink);

    network = parallel_arcs(1);
    ck_assert(!polyflow_network_has_costs(network) && !polyflow_network_has_costs(NULL));
    ck_assert_int_eq(polyflow_network_costs(network, &costs), POLYFLOW_MISUSE);
    polyflow_add_cost_arcs_text(network, arcs_up_to(1), arcs_up_to(1), NULL, NULL, "7", 1);
    ck_assert(polyflow_network_has_costs(network));
    ck_assert_str_eq(text_of_network(network), TERMINALS "a 1 2 0 inf 0\na 1 1 0 inf 7\n");
}
END_TEST

START_TEST(huge_and_fractional_numbers_stay_exact)
{
    polyflow_network *network = empty_network();
    polyflow_set_supply_nodes(network, 2000000000);
    polyflow_set_supply(network, 7, polyflow_text("1e30"));
    polyflow_set_supply(network, 2000000000, polyflow_text("-1e30"));
    polyflow_add_cost_arc(network, 7, 2000000000, polyflow_fraction(1, 3), polyflow_infinity(),
                          polyflow_text("1e-30"), NULL);
    polyflow_add_cost_arc(network, 7, 2000000000, polyflow_whole(0), polyflow_infinity(),
                          polyflow_text("-1/1000000000000000000000000000000"), NULL);
    polyflow_solver *solver = solved(network);
    int64_t above, below;
    ck_assert_str_eq(answer_to(polyflow_cost_text, solver),
                     "-1499999999999999999999999999999/1500000000000000000000000000000");
    ASSERT_STATUS(solver, polyflow_cost_int64(solver, &above, &below), POLYFLOW_DOES_NOT_FIT);
    ASSERT_OK(solver, polyflow_flow_int64(solver, 1, &above, &below));
    ck_assert(above == 1 && below == 3);
    const polyflow_dual *dual;
    ASSERT_OK(solver, polyflow_get_dual(solver, &dual));
    size_t last = dual->node_count - 1;
    ck_assert(dual->node_count < 9 && dual->nodes[last - 1] == 7 &&
              dual->nodes[last] == 2000000000);
    struct ratio rise = ratio_sub(test_pool, number_of(dual->potentials[last]),
                                  number_of(dual->potentials[last - 1]));
    ck_assert_int_eq(ratio_compare(test_pool, rise, number_of("-1e-30")), 0);

    solver = solved(network_from("p pmin 1 1\na 1 1 -1/3 inf 1/7\n"));
    ASSERT_STATUS(solver, polyflow_cost_int64(solver, &above, NULL), POLYFLOW_DOES_NOT_FIT);
    ASSERT_OK(solver, polyflow_cost_int64(solver, &above, &below));
    ck_assert(above == -1 && below == 21);
    solver = solved(network_from("p pmin 1 1\na 1 1 0 inf -1\n"));
    ASSERT_STATUS(solver, polyflow_cost_int64(solver, &above, &below), POLYFLOW_DOES_NOT_FIT);
}
END_TEST

#define FLOW "f 1 2 4\nf 1 2 2\n"
#define DUAL "d 2 2\ny 1 0 1\n"
#define CUT "u 2 1\nw 1 0 1\nw 2 0 1\n"

START_TEST(the_duals_of_a_solution_that_was_read_are_its_own)
{
    polyflow_solver *solver =
        claiming(network_from(ROUTES), "s 8\nv 6\n" FLOW "d 1 -1/3\nd 2 5/3\ny 1 0 1\n" CUT);
    ASSERT_OK(solver, polyflow_verify(solver));
    const polyflow_dual *dual, *cut;
    ASSERT_OK(solver, polyflow_get_dual(solver, &dual));
    ASSERT_OK(solver, polyflow_get_cut_dual(solver, &cut));
    ck_assert(dual->node_count == 2 && dual->arc_count == 2);
    ck_assert_str_eq(dual->potentials[0], "-1/3");
    ck_assert_str_eq(dual->tail_prices[0], "0");
    ck_assert_str_eq(dual->head_prices[0], "1");
    ck_assert_str_eq(cut->potentials[1], "1");
    ck_assert_str_eq(cut->head_prices[1], "1");
    ASSERT_MISUSE(solver, polyflow_count(solver, POLYFLOW_COUNT_AUGMENTATIONS, &(uint64_t){0}),
                  "read");
    ASSERT_MISUSE(solver, polyflow_solve(solver), "read");
}
END_TEST

static const struct {
    const char *solution;
    polyflow_check check;
    const char *message;
} corruptions[] = {
    {"s 7\nv 6\nf 1 2 5\nf 1 2 1\n" DUAL CUT, POLYFLOW_CHECK_FEASIBLE, "feasible: "},
    {"s 8\nv 6\nf 1 2 3\nf 1 2 3\n" DUAL CUT, POLYFLOW_CHECK_COST, "cost: the flow costs 9"},
    {"s 9\nv 6\nf 1 2 3\nf 1 2 3\n" DUAL CUT, POLYFLOW_CHECK_PROOF, "proof: "},
    {"s 8\nv 6\n" FLOW "d 2 1\ny 1 0 1\n" CUT, POLYFLOW_CHECK_PROOF, "proof: "},
    {"s 8\nv 6\n" FLOW "d 2 2\ny 1 0 2\n" CUT, POLYFLOW_CHECK_PROOF, "proof: "},
    {"s 8\nv 6\n" FLOW DUAL "u 2 1\nw 1 0 1\n", POLYFLOW_CHECK_MAXIMAL, "maximal: "},
    {"s 6\nv 5\nf 1 2 4\nf 1 2 1\n" DUAL CUT, POLYFLOW_CHECK_LP, "maximal: "},
    {"s infeasible\n" DUAL, POLYFLOW_CHECK_PROOF, "proof: "},
    {"s no-maximum\n" FLOW "r 1\n", POLYFLOW_CHECK_PROOF, "limits arc 1"},
};

START_TEST(a_corrupted_solution_is_caught)
{
    polyflow_solver *solver = claiming(network_from(ROUTES), corruptions[_i].solution);
    ASSERT_OK(solver, polyflow_solve_lp(solver));
    ASSERT_REFUSED(solver, polyflow_verify(solver), POLYFLOW_CHECK_FAILED, corruptions[_i].message);
    ck_assert_int_eq(verdict_of(solver, corruptions[_i].check), POLYFLOW_VERDICT_FAIL);
}
END_TEST

START_TEST(only_the_engine_promises_integers)
{
    polyflow_network *network = network_from("p min 1 1\na 1 1 0 1 0\n");
    polyflow_solver *solver = claiming(network, "s 0\nf 1 1 1/2\n");
    ASSERT_OK(solver, polyflow_verify(solver));
    ck_assert_int_eq(verdict_of(solver, POLYFLOW_CHECK_INTEGRAL), POLYFLOW_VERDICT_NA);
    ck_assert_int_eq(verdict_of(solver, POLYFLOW_CHECK_LP), POLYFLOW_VERDICT_NA);
    ck_assert_str_eq(answer_to(polyflow_flows_text, solver), "0.5");
    ck_assert_int_eq(verdict_of(solved(network), POLYFLOW_CHECK_INTEGRAL), POLYFLOW_VERDICT_PASS);
}
END_TEST

/* Makes one of the calls that are only for networks without costs. */
static polyflow_status call_for_maximal_flows(polyflow_solver *solver, int call)
{
    const polyflow_number start[] = {polyflow_whole(0), polyflow_whole(1)};
    const int32_t path[] = {1}, *steps;
    const uint32_t *arcs;
    const char *text;
    size_t count;
    bool flag;
    switch (call) {
    case 0:
        return polyflow_set_algorithm(solver, POLYFLOW_ALGORITHM_PATHS);
    case 1:
        return polyflow_set_rule(solver, POLYFLOW_RULE_QUEUE, 0);
    case 2:
        return polyflow_set_search(solver, POLYFLOW_SEARCH_LITERAL);
    case 3:
        return polyflow_set_augmentation_limit(solver, 9);
    case 4:
        return polyflow_set_keep_trace(solver, true);
    case 5:
        return polyflow_set_start(solver, start, 2);
    case 6:
        return polyflow_augment(solver, &flag);
    case 7:
        return polyflow_next_steps(solver, 0, &steps, &count, NULL);
    case 8:
        return polyflow_saturated_set(solver, 1, POLYFLOW_IN, &arcs, &count);
    case 9:
        return polyflow_path_delta_text(solver, path, 1, &text);
    case 10:
        return polyflow_augment_along(solver, path, 1);
    case 11:
        return polyflow_take_shortcuts(solver, path, 1, &steps, &count);
    case 12:
        return polyflow_cut_node(solver, 1, &flag);
    case 13:
        return polyflow_cut_arc(solver, 1, &(polyflow_charge){0});
    case 14:
        return polyflow_cut_nodes(solver, &arcs, &count);
    case 15:
        return polyflow_cut_arcs(solver, &(const polyflow_charge *){NULL}, &count);
    case 16:
        return polyflow_delta_text(solver, &text);
    case 17:
        return polyflow_get_trace(solver, &(const polyflow_trace *){NULL});
    case 18:
        return polyflow_count(solver, POLYFLOW_COUNT_PHASES, &(uint64_t){0});
    case 19:
        return polyflow_write_text(solver, POLYFLOW_OUTPUT_TRACE, &text);
    case 20:
        return polyflow_write_text(solver, POLYFLOW_OUTPUT_DRAWING, &text);
    case 21:
        return polyflow_read_trace_memory(solver, "", 0);
    default:
        return polyflow_audit(solver, POLYFLOW_RULE_ANY, 0);
    }
}

enum { CALLS_FOR_MAXIMAL_FLOWS = 23 };

START_TEST(no_call_ignores_the_costs)
{
    polyflow_network *network = network_from(ROUTES);
    for (int call = 0; call < CALLS_FOR_MAXIMAL_FLOWS; call++) {
        polyflow_solver *solver = solver_of(network);
        ASSERT_MISUSE(solver, call_for_maximal_flows(solver, call), "the network has costs");
        solver = solved(network);
        ASSERT_STATUS(solver, call_for_maximal_flows(solver, call), POLYFLOW_MISUSE);
    }
    polyflow_solver *solver = solver_of(network);
    const char *text;
    polyflow_state state;
    ASSERT_MISUSE(solver, polyflow_value_text(solver, &text), "solve first");
    ASSERT_MISUSE(solver, polyflow_flow_text(solver, 1, &text), "solve first");
    ASSERT_MISUSE(solver, polyflow_lp_cost_text(solver, &state, &text), "not run");
    ASSERT_OK(solver, polyflow_set_algorithm(solver, POLYFLOW_ALGORITHM_AUTO));
    ASSERT_OK(solver, polyflow_solve(solver));
    ck_assert_uint_gt(count_of(solver, POLYFLOW_COUNT_AUGMENTATIONS), 0);
    ASSERT_MISUSE(solver, polyflow_cost_text(solver, NULL), "`text` is NULL");
    ASSERT_MISUSE(solver, polyflow_get_dual(solver, NULL), "`dual` is NULL");
    ASSERT_OK(solver, polyflow_verify(solver));
    ASSERT_MISUSE(solver, polyflow_get_condition(solver, POLYFLOW_CHECK_CUT, &text), "with costs");
}
END_TEST

START_TEST(a_network_without_costs_has_none_to_give)
{
    polyflow_solver *solver = solved(network_in("examples/exchange.pmf"));
    const char *text;
    const polyflow_dual *dual;
    ASSERT_MISUSE(solver, polyflow_cost_text(solver, &text), "no costs");
    ASSERT_MISUSE(solver, polyflow_cost_int64(solver, &(int64_t){0}, NULL), "no costs");
    ASSERT_MISUSE(solver, polyflow_lp_cost_text(solver, &(polyflow_state){0}, &text), "no costs");
    ASSERT_MISUSE(solver, polyflow_get_dual(solver, &dual), "no costs");
    ASSERT_MISUSE(solver, polyflow_get_cut_dual(solver, &dual), "no costs");
    ASSERT_MISUSE(solver, polyflow_get_condition(solver, POLYFLOW_CHECK_PROOF, &text),
                  "without costs");
}
END_TEST

static void assert_invalid(const polyflow_network *network, polyflow_status status,
                           const char *part)
{
    polyflow_solver *solver = solver_of(network);
    ASSERT_REFUSED(solver, polyflow_solve(solver), status, part);
}

static polyflow_network *with_arc(uint32_t head, polyflow_number lower, polyflow_number cost)
{
    polyflow_network *network = network_from("p min 2 0\n");
    polyflow_add_cost_arc(network, 1, head, lower, polyflow_whole(5), cost, NULL);
    return network;
}

START_TEST(a_wrong_network_is_refused_with_its_cause)
{
    const polyflow_number one = polyflow_whole(1);
    assert_invalid(with_arc(3, one, one), POLYFLOW_MISUSE, "no node 3");
    assert_invalid(with_arc(2, polyflow_whole(6), one), POLYFLOW_BAD_INPUT, "above its capacity");
    assert_invalid(with_arc(2, polyflow_infinity(), one), POLYFLOW_BAD_INPUT, "must be finite");
    assert_invalid(with_arc(2, one, polyflow_double(NAN)), POLYFLOW_BAD_INPUT,
                   "cost of arc 1 is NaN");
    polyflow_network *network = with_arc(2, polyflow_whole(-1), one);
    polyflow_add_functions_text(network, "f 2 in cardinality 1");
    assert_invalid(network, POLYFLOW_BAD_INPUT, "a function governs it");
    network = with_arc(2, one, one);
    polyflow_add_functions_text(network, "f 2 in table tolerance 0.1\ng 2 1");
    assert_invalid(network, POLYFLOW_BAD_INPUT, "tolerance");
    network = with_arc(2, one, one);
    polyflow_set_supply(network, 1, one);
    polyflow_set_supply(network, 1, one);
    assert_invalid(network, POLYFLOW_BAD_INPUT, "a second supply for node 1");
    polyflow_set_supply(network = parallel_arcs(1), 1, one);
    assert_invalid(network, POLYFLOW_MISUSE, "polyflow_set_supply_nodes()");
    polyflow_set_supply_nodes(network = parallel_arcs(1), 2);
    assert_invalid(network, POLYFLOW_MISUSE, "already");
    polyflow_set_supply_nodes(network = empty_network(), UINT32_MAX);
    assert_invalid(network, POLYFLOW_MISUSE, "limit");
    polyflow_add_cost_arc(network = empty_network(), 1, 2, one, one, one, NULL);
    assert_invalid(network, POLYFLOW_MISUSE, "no nodes");
    polyflow_add_cost_arcs_text(network = parallel_arcs(1), arcs_up_to(2), arcs_up_to(2), NULL,
                                NULL, "1", 2);
    assert_invalid(network, POLYFLOW_MISUSE, "1 costs, not 2");
    assert_invalid(network_from("p min 2 1\na 1 2 3 2 1\n"), POLYFLOW_BAD_INPUT, "memory:2: ");
}
END_TEST

START_TEST(a_run_can_be_cancelled)
{
    polyflow_solver *solver = solver_of(network_named("transshipment", 100, 1));
    polyflow_cancel(solver);
    ASSERT_STATUS(solver, polyflow_solve(solver), POLYFLOW_CANCELLED);
    ASSERT_STATUS(solver, polyflow_cost_text(solver, &(const char *){NULL}), POLYFLOW_CANCELLED);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_stored_cases_and_their_written_solutions);
    tcase_add_loop_test(tests, each_outcome_has_what_it_should_and_refuses_the_rest, 0,
                        COUNT_OF(outcomes));
    tcase_add_test(tests, a_network_is_written_and_listed_as_it_was_built);
    tcase_add_test(tests, huge_and_fractional_numbers_stay_exact);
    tcase_add_test(tests, the_duals_of_a_solution_that_was_read_are_its_own);
    tcase_add_loop_test(tests, a_corrupted_solution_is_caught, 0, COUNT_OF(corruptions));
    tcase_add_test(tests, only_the_engine_promises_integers);
    tcase_add_test(tests, no_call_ignores_the_costs);
    tcase_add_test(tests, a_network_without_costs_has_none_to_give);
    tcase_add_test(tests, a_wrong_network_is_refused_with_its_cause);
    tcase_add_test(tests, a_run_can_be_cancelled);
}
