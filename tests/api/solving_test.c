/* Runs, their results and their verdicts, through the public API. */
#include "tests/api/support.h"

#include <inttypes.h>
#include <pthread.h>
#include <semaphore.h>

static const char RICH[] = "tests/data/cases/laminar-rich.pmf";
static const char PATH[] = "p max 3 2\nn 1 s\nn 3 t\na 1 2 5\na 2 3 3\n";

static const char *contents_of(const char *path)
{
    struct text *text = text_open(test_pool, path, NULL);
    const char *contents = "";
    for (const char *line; (line = text_next_line(text));)
        contents = pool_format(test_pool, "%s%s\n", contents, line);
    return contents;
}

static const char *last_row(polyflow_solver *solver)
{
    const int32_t *path = NULL;
    size_t length = 0;
    int64_t delta = 0;
    ASSERT_OK(solver, polyflow_path(solver, &path, &length));
    ASSERT_OK(solver, polyflow_delta_int64(solver, &delta, NULL));
    const char *row = pool_format(test_pool, "%" PRIu64 ",%" PRIu64 ",%zu,%" PRId64 ",",
                                  count_of(solver, POLYFLOW_COUNT_AUGMENTATIONS),
                                  count_of(solver, POLYFLOW_COUNT_PHASES), length, delta);
    for (size_t i = 0; i < length; i++)
        row = pool_format(test_pool, "%s%s%+d", row, i > 0 ? " " : "", (int)path[i]);
    return row;
}

START_TEST(steps_give_the_stored_trace)
{
    polyflow_solver *solver = solver_of(network_in(RICH));
    polyflow_set_search(solver, _i ? POLYFLOW_SEARCH_LITERAL : POLYFLOW_SEARCH_PHASED);
    const char *trace = "augmentation,phase,length,delta,path\n";
    int64_t total = 0, value = -1, delta = 0;
    for (bool augmented = true; augmented;) {
        ASSERT_OK(solver, polyflow_value_int64(solver, &value, NULL));
        ck_assert_int_eq(value, total);
        ASSERT_OK(solver, polyflow_augment(solver, &augmented));
        if (polyflow_delta_int64(solver, &delta, NULL) == POLYFLOW_OK) {
            total += delta;
            trace = pool_format(test_pool, "%s%s\n", trace, last_row(solver));
        }
    }
    ck_assert_str_eq(trace, contents_of("tests/data/cases/laminar-rich.trace.csv"));
    ck_assert_int_eq(total, 79);
    ck_assert_uint_eq(count_of(solver, POLYFLOW_COUNT_HEAD_PAIRS), 35);
    ck_assert_uint_eq(count_of(solver, POLYFLOW_COUNT_ORACLE_CALLS), 0);
    ASSERT_OK(solver, polyflow_solve(solver));
    ck_assert_uint_eq(count_of(solver, POLYFLOW_COUNT_AUGMENTATIONS), 40);
}
END_TEST

START_TEST(every_rule_passes_every_check)
{
    polyflow_solver *solver = solver_of(network_in(RICH));
    polyflow_set_rule(solver, (polyflow_rule)_i, 5);
    bool is_lex = strcmp(verified_trace(solver), verified_trace(solver_of(network_in(RICH)))) == 0;
    ck_assert(is_lex == (_i == POLYFLOW_RULE_LEX));
    ck_assert_int_eq(verdict_of(solver, POLYFLOW_CHECK_VALUE), POLYFLOW_VERDICT_NA);
    ASSERT_OK(solver, polyflow_solve_lp(solver));
    ASSERT_OK(solver, polyflow_verify(solver));
    for (polyflow_check check = POLYFLOW_CHECK_FEASIBLE; check < POLYFLOW_CHECK_BOUND; check++)
        ck_assert_int_eq(verdict_of(solver, check), POLYFLOW_VERDICT_PASS);
    ck_assert_int_eq(verdict_of(solver, POLYFLOW_CHECK_BOUND), is_lex || _i == POLYFLOW_RULE_SHUFFLE
                                                                   ? POLYFLOW_VERDICT_PASS
                                                                   : POLYFLOW_VERDICT_NA);
    const char *optimum = "", *tolerance = "";
    ASSERT_OK(solver, polyflow_lp_value_text(solver, &optimum, &tolerance));
    ck_assert_str_eq(optimum, "79");
    ck_assert_str_eq(tolerance, "0");
}
END_TEST

START_TEST(the_cut_is_given_by_the_files_node_numbers)
{
    polyflow_solver *solver =
        solver_of(network_from("p max 90000 2\nn 7 s\nn 9 t\na 7 80000 5\na 80000 9 3\n"));
    verified_trace(solver);
    const uint32_t nodes[] = {7, 80000, 9, 90000};
    for (size_t i = 0; i < COUNT_OF(nodes); i++) {
        bool inside = i >= 2;
        ASSERT_OK(solver, polyflow_cut_node(solver, nodes[i], &inside));
        ck_assert(inside == (i < 2));
    }
    polyflow_charge charges[2] = {POLYFLOW_CHARGE_HEAD, POLYFLOW_CHARGE_HEAD};
    ASSERT_OK(solver, polyflow_cut_arc(solver, 1, &charges[0]));
    ASSERT_OK(solver, polyflow_cut_arc(solver, 2, &charges[1]));
    ck_assert(charges[0] == POLYFLOW_CHARGE_NONE && charges[1] == POLYFLOW_CHARGE_OWN);
}
END_TEST

START_TEST(numbers_are_never_rounded)
{
    polyflow_network *network = parallel_arcs(0);
    polyflow_add_arc(network, 1, 2, polyflow_whole(INT64_MAX), NULL);
    polyflow_add_arc(network, 1, 2, polyflow_fraction(14, 6), NULL);
    polyflow_solver *solver = solver_of(network);
    verified_trace(solver);
    int64_t numerator = -1, denominator = -1;
    ASSERT_STATUS(solver, polyflow_value_int64(solver, &numerator, &denominator),
                  POLYFLOW_DOES_NOT_FIT);
    ASSERT_STATUS(solver, polyflow_flow_int64(solver, 2, &numerator, NULL), POLYFLOW_DOES_NOT_FIT);
    ck_assert(numerator == -1 && denominator == -1);
    ck_assert_str_eq(value_of(solver), "27670116110564327428/3");
    ASSERT_OK(solver, polyflow_flow_int64(solver, 2, &numerator, &denominator));
    ck_assert(numerator == 7 && denominator == 3);
    ASSERT_OK(solver, polyflow_flow_int64(solver, 1, &numerator, NULL));
    ck_assert(numerator == INT64_MAX);
}
END_TEST

START_TEST(an_unbounded_network_has_a_path_and_no_flow)
{
    polyflow_solver *solver = solver_of(parallel_arcs(1));
    verified_trace(solver);
    polyflow_state state = POLYFLOW_UNFINISHED;
    const int32_t *path = NULL;
    size_t length = 0;
    int64_t amount;
    ASSERT_OK(solver, polyflow_get_state(solver, &state));
    ASSERT_OK(solver, polyflow_path(solver, &path, &length));
    ck_assert(state == POLYFLOW_UNBOUNDED && length == 1 && path[0] == 1);
    ck_assert_str_eq(value_of(solver), "inf");
    ASSERT_STATUS(solver, polyflow_value_int64(solver, &amount, NULL), POLYFLOW_DOES_NOT_FIT);
    ASSERT_STATUS(solver, polyflow_flow_int64(solver, 1, &amount, NULL), POLYFLOW_MISUSE);
}
END_TEST

START_TEST(a_run_starts_from_a_feasible_flow_only)
{
    polyflow_number flow[] = {polyflow_text("0.5"), polyflow_fraction(1, 2)};
    polyflow_solver *solver = solver_of(network_from(PATH));
    ASSERT_OK(solver, polyflow_set_start(solver, flow, 2));
    ck_assert_str_eq(value_of(solver), "0.5");
    assert_contains(verified_trace(solver), ",2.5,+1 +2");
    ck_assert_int_eq(verdict_of(solver, POLYFLOW_CHECK_INTEGRAL), POLYFLOW_VERDICT_NA);

    flow[0] = flow[1] = polyflow_whole(4);
    solver = solver_of(network_from(PATH));
    ASSERT_STATUS(solver, polyflow_set_start(solver, flow, 2), POLYFLOW_BAD_INPUT);
    ASSERT_STATUS(solver, polyflow_solve(solver), POLYFLOW_BAD_INPUT);
    assert_contains(polyflow_solver_message(solver), "arc 2");
}
END_TEST

START_TEST(a_solution_is_written_and_read_back)
{
    polyflow_solver *solver = solver_of(network_in(RICH));
    const char *solution = "", *json = "";
    verified_trace(solver);
    ASSERT_OK(solver, polyflow_write_text(solver, POLYFLOW_OUTPUT_SOLUTION, &solution));
    ASSERT_OK(solver, polyflow_write_text(solver, POLYFLOW_OUTPUT_JSON, &json));
    ck_assert(json[0] == '{');
    ASSERT_STATUS(solver,
                  polyflow_write_file(solver, POLYFLOW_OUTPUT_SOLUTION, "no-such-folder/solution"),
                  POLYFLOW_WRITE_FAILED);
    ck_assert_str_eq(value_of(solver), "79");

    polyflow_solver *judge = solver_of(network_in(RICH));
    polyflow_read_solution_memory(judge, solution, strlen(solution));
    ASSERT_OK(judge, polyflow_verify(judge));
    ck_assert_str_eq(value_of(judge), "79");
    ck_assert_int_eq(verdict_of(judge, POLYFLOW_CHECK_BOUND), POLYFLOW_VERDICT_NA);
    ASSERT_STATUS(judge, polyflow_solve(judge), POLYFLOW_MISUSE);
}
END_TEST

START_TEST(each_check_of_a_claim_can_fail)
{
    static const char *const claims[] = {
        [POLYFLOW_CHECK_FEASIBLE] = "s 3\nf 1 2 3\nf 2 3 2\nn 1\nn 2\nx 2 own\n",
        [POLYFLOW_CHECK_VALUE] = "s 2\nf 1 2 2\nf 2 3 2\nn 1\nn 2\nx 2 own\n",
        [POLYFLOW_CHECK_CUT] = "s 3\nf 1 2 3\nf 2 3 3\nn 1\nx 1 own\n",
    };
    polyflow_solver *solver = solver_of(network_from(PATH));
    polyflow_solve_lp(solver);
    polyflow_read_solution_memory(solver, claims[_i], strlen(claims[_i]));
    ASSERT_STATUS(solver, polyflow_verify(solver), POLYFLOW_CHECK_FAILED);
    ck_assert_int_eq(verdict_of(solver, (polyflow_check)_i), POLYFLOW_VERDICT_FAIL);
}
END_TEST

START_TEST(a_limit_or_a_cancellation_ends_the_run)
{
    polyflow_solver *solver = solver_of(network_in(RICH));
    polyflow_set_augmentation_limit(solver, 39);
    ASSERT_STATUS(solver, polyflow_solve(solver), POLYFLOW_UNDECIDED);
    bool augmented = false;
    solver = solver_of(network_in(RICH));
    ASSERT_OK(solver, polyflow_augment(solver, &augmented));
    ASSERT_OK(solver, polyflow_cancel(solver));
    ASSERT_STATUS(solver, polyflow_solve(solver), POLYFLOW_CANCELLED);
    ASSERT_STATUS(solver, polyflow_verify(solver), POLYFLOW_CANCELLED);
}
END_TEST

struct rendezvous {
    polyflow_solver *solver;
    sem_t asked, cancelled;
    int calls;
};

static int wait_for_cancellation(void *user, const int64_t *flow, size_t count, size_t element,
                                 int64_t *delta)
{
    struct rendezvous *rendezvous = user;
    *delta = element < count ? 1 - flow[element] : 0;
    if (++rendezvous->calls > 1)
        return 0;
    sem_post(&rendezvous->asked);
    return sem_wait(&rendezvous->cancelled);
}

static void *cancel_when_asked(void *argument)
{
    struct rendezvous *rendezvous = argument;
    sem_wait(&rendezvous->asked);
    polyflow_cancel(rendezvous->solver);
    sem_post(&rendezvous->cancelled);
    return NULL;
}

START_TEST(another_thread_can_cancel)
{
    struct rendezvous rendezvous = {0};
    sem_init(&rendezvous.asked, 0, 0);
    sem_init(&rendezvous.cancelled, 0, 0);
    polyflow_network *network = parallel_arcs(3);
    polyflow_add_delta_oracle(network, 2, POLYFLOW_IN, (const uint32_t[]){1, 2, 3}, 3,
                              wait_for_cancellation, &rendezvous);
    polyflow_solver *solver = rendezvous.solver = solver_of(network);
    pthread_t thread;
    ck_assert_int_eq(pthread_create(&thread, NULL, cancel_when_asked, &rendezvous), 0);
    ASSERT_STATUS(solver, polyflow_solve(solver), POLYFLOW_CANCELLED);
    pthread_join(thread, NULL);
    ck_assert_int_eq(rendezvous.calls, 1);
}
END_TEST

START_TEST(anyones_maximal_flow_may_be_fractional)
{
    const char *text = "s 1\nf 1 2 1/2\nf 1 2 1/2\n";
    polyflow_network *network = parallel_arcs(2);
    polyflow_add_functions_text(network, "f 2 in cardinality 1");
    polyflow_solver *solver = solver_of(network);
    polyflow_verdict verdict;
    polyflow_read_solution_memory(solver, text, strlen(text));
    ASSERT_OK(solver, polyflow_verify(solver));
    ASSERT_OK(solver, polyflow_get_verdict(solver, POLYFLOW_CHECK_INTEGRAL, &verdict, NULL));
    ck_assert_int_eq(verdict, POLYFLOW_VERDICT_NA);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, anyones_maximal_flow_may_be_fractional);
    tcase_add_loop_test(tests, steps_give_the_stored_trace, 0, 2);
    tcase_add_loop_test(tests, every_rule_passes_every_check, 0, POLYFLOW_RULE_SHUFFLE + 1);
    tcase_add_test(tests, the_cut_is_given_by_the_files_node_numbers);
    tcase_add_test(tests, numbers_are_never_rounded);
    tcase_add_test(tests, an_unbounded_network_has_a_path_and_no_flow);
    tcase_add_test(tests, a_run_starts_from_a_feasible_flow_only);
    tcase_add_test(tests, a_solution_is_written_and_read_back);
    tcase_add_loop_test(tests, each_check_of_a_claim_can_fail, 0, POLYFLOW_CHECK_INTEGRAL);
    tcase_add_test(tests, a_limit_or_a_cancellation_ends_the_run);
    tcase_add_test(tests, another_thread_can_cancel);
}
