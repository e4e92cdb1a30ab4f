/* With costs, every style of oracle gives the answer of the same function as a kind. */
#include "base/random.h"
#include "tests/api/support.h"

enum { ARCS = 12, ITEMS = 5 };

/* A coverage function. */
struct cover {
    int64_t weights[ITEMS];
    unsigned items[ARCS];     /* a mask per arc */
    polyflow_solver *to_stop; /* or NULL */
};

static int64_t weight_of(const struct cover *cover, unsigned items)
{
    int64_t weight = 0;
    for (size_t item = 0; item < ITEMS; item++)
        weight += items >> item & 1 ? cover->weights[item] : 0;
    polyflow_interrupt(cover->to_stop);
    return weight;
}

static int prefixes(void *user, const size_t *elements, size_t count, int64_t *ranks)
{
    const struct cover *cover = user;
    unsigned items = 0;
    for (size_t i = 0; i < count; i++)
        ranks[i] = weight_of(cover, items |= cover->items[elements[i]]);
    return 0;
}

static int rank(void *user, const size_t *elements, size_t count, int64_t *answer)
{
    int64_t ranks[ARCS + 1] = {0};
    prefixes(user, elements, count, ranks + 1);
    *answer = ranks[count];
    return 0;
}

static int thirds(void *user, const size_t *elements, size_t count, int64_t *answer)
{
    rank(user, elements, count, answer);
    *answer *= 3;
    return 0;
}

static int real_rank(void *user, const size_t *elements, size_t count, double *answer)
{
    int64_t whole;
    rank(user, elements, count, &whole);
    *answer = (double)whole;
    return 0;
}

/* The least room in a set of items that has all of `needed`, under the arcs that it holds. */
static int64_t least_room(const struct cover *cover, const int64_t *flow, unsigned needed)
{
    int64_t least = INT64_MAX;
    for (unsigned items = 0; items < 1U << ITEMS; items++) {
        int64_t room = weight_of(cover, items);
        for (size_t arc = 0; arc < ARCS; arc++)
            room -= cover->items[arc] & ~items ? 0 : flow[arc];
        least = (needed & ~items) == 0 && room < least ? room : least;
    }
    return least;
}

static int delta(void *user, const int64_t *flow, size_t count, size_t element, int64_t *answer)
{
    (void)count;
    *answer = least_room(user, flow, ((const struct cover *)user)->items[element]);
    return 0;
}

static int feasible(void *user, const int64_t *flow, size_t count, bool *answer)
{
    (void)count;
    *answer = least_room(user, flow, 0) >= 0;
    return 0;
}

enum style { KIND, RANK, PREFIX, SCALED, REAL, DELTA, FEASIBILITY, STYLE_COUNT };

static void add_cover(polyflow_network *network, uint32_t node, polyflow_side side,
                      enum style style, struct cover *cover)
{
    const uint32_t *arcs = arcs_up_to(ARCS);
    uint32_t members[ITEMS][ARCS];
    polyflow_group items[ITEMS];
    for (size_t item = 0; item < ITEMS; item++) {
        items[item] = (polyflow_group){polyflow_whole(cover->weights[item]), members[item], 0};
        for (uint32_t arc = 0; arc < ARCS; arc++)
            if (cover->items[arc] >> item & 1)
                members[item][items[item].arc_count++] = arc + 1;
    }
    if (style == KIND)
        polyflow_add_coverage(network, node, side, items, ITEMS);
    else if (style == RANK)
        polyflow_add_rank_oracle(network, node, side, arcs, ARCS, rank, cover);
    else if (style == PREFIX)
        polyflow_add_prefix_oracle(network, node, side, arcs, ARCS, prefixes, cover);
    else if (style == SCALED)
        polyflow_add_scaled_rank_oracle(network, node, side, arcs, ARCS, thirds, cover,
                                        polyflow_fraction(1, 3));
    else if (style == REAL)
        polyflow_add_real_rank_oracle(network, node, side, arcs, ARCS, real_rank, cover,
                                      polyflow_whole(0));
    else if (style == DELTA)
        polyflow_add_delta_oracle(network, node, side, arcs, ARCS, delta, cover);
    else
        polyflow_add_feasibility_oracle(network, node, side, arcs, ARCS, feasible, cover);
}

/* Parallel arcs between two functions; with supplies for odd seeds. */
static polyflow_network *network_for(uint64_t seed, enum style style, struct cover covers[2])
{
    struct random random = random_seeded(seed);
    polyflow_network *network = empty_network();
    if (seed % 2 == 0) {
        polyflow_set_nodes(network, 2, 1, 2);
    } else {
        int64_t supply = (int64_t)random_below(&random, 30);
        polyflow_set_supply_nodes(network, 2);
        polyflow_set_supply(network, 1, polyflow_whole(supply));
        polyflow_set_supply(network, 2, polyflow_whole(-supply));
    }
    for (size_t arc = 0; arc < ARCS; arc++) {
        polyflow_number lower = polyflow_whole(random_below(&random, 4) == 0);
        polyflow_number cost = polyflow_fraction((int64_t)random_below(&random, 99) - 30, 7);
        polyflow_add_cost_arc(network, 1, 2, lower, polyflow_infinity(), cost, NULL);
    }
    for (uint32_t end = 0; end < 2; end++) {
        covers[end] = (struct cover){0};
        for (size_t item = 0; item < ITEMS; item++)
            covers[end].weights[item] = 1 + (int64_t)random_below(&random, 9);
        for (size_t arc = 0; arc < ARCS; arc++)
            covers[end].items[arc] = 1U << arc % ITEMS | 1U << random_below(&random, ITEMS);
        add_cover(network, end + 1, end ? POLYFLOW_IN : POLYFLOW_OUT, style, &covers[end]);
    }
    return network;
}

static const char *checked_cost(polyflow_solver *solver)
{
    const char *cost = "infeasible";
    ASSERT_OK(solver, polyflow_solve(solver));
    ASSERT_OK(solver, polyflow_solve_lp(solver));
    ASSERT_OK(solver, polyflow_verify(solver));
    polyflow_cost_text(solver, &cost);
    return cost;
}

static bool has_condition(polyflow_solver *solver, polyflow_check check)
{
    const char *condition, *detail;
    ASSERT_OK(solver, polyflow_get_condition(solver, check, &condition));
    ASSERT_OK(solver, polyflow_get_verdict(solver, check, &(polyflow_verdict){0}, &detail));
    ck_assert((strstr(detail, "axioms") != NULL) == (condition != NULL));
    return condition != NULL;
}

START_TEST(an_oracle_gives_the_cost_of_its_kind)
{
    size_t infeasible = 0, count = 12;
    for (uint64_t seed = 0; seed < count; seed++) {
        struct cover covers[2];
        const char *wanted = checked_cost(solver_of(network_for(seed, KIND, covers)));
        ck_assert_str_eq(checked_cost(solver_of(network_for(seed, (enum style)_i, covers))),
                         wanted);
        infeasible += strcmp(wanted, "infeasible") == 0;
    }
    ck_assert(infeasible > 0 && infeasible < count / 2);
}
END_TEST

START_TEST(verdicts_have_a_condition_until_the_axioms_are_checked)
{
    struct cover covers[2];
    polyflow_solver *solver = solver_of(network_for(0, (enum style)_i, covers));
    const polyflow_check conditional[] = {POLYFLOW_CHECK_FEASIBLE, POLYFLOW_CHECK_PROOF,
                                          POLYFLOW_CHECK_MAXIMAL, POLYFLOW_CHECK_LP};
    for (int is_checked = 0; is_checked < 2; is_checked++) {
        checked_cost(solver);
        for (size_t i = 0; i < COUNT_OF(conditional); i++)
            ck_assert(has_condition(solver, conditional[i]) == !is_checked);
        ck_assert(!has_condition(solver, POLYFLOW_CHECK_COST));
        ASSERT_OK(solver, polyflow_check_axioms(solver));
    }
}
END_TEST

/* Allows one unit in all, or anything once *(bool *)user is set. */
static int lenient(void *user, const int64_t *flow, size_t count, bool *answer)
{
    (void)count;
    *answer = flow[0] + flow[1] <= 1 || *(const bool *)user;
    return 0;
}

START_TEST(a_proof_is_repeated_on_the_ranks_that_were_checked)
{
    bool is_lenient = false;
    polyflow_network *network =
        network_from("p min 2 2\nn 1 2\nn 2 -2\na 1 2 0 1 0\na 1 2 0 1 0\n");
    polyflow_add_feasibility_oracle(network, 2, POLYFLOW_IN, arcs_up_to(2), 2, lenient,
                                    &is_lenient);
    polyflow_solver *solver = solver_of(network);
    const char claim[] = "s 0\nf 1 2 1\nf 1 2 1\n";
    polyflow_read_solution_memory(solver, claim, strlen(claim));
    ASSERT_OK(solver, polyflow_check_axioms(solver));
    is_lenient = true;
    ASSERT_STATUS(solver, polyflow_verify(solver), POLYFLOW_CHECK_FAILED);
}
END_TEST

START_TEST(an_oracle_of_whole_flows_refuses_a_fractional_bound)
{
    struct cover covers[2];
    polyflow_network *network = network_for(0, DELTA, covers);
    polyflow_add_cost_arc(network, 2, 1, polyflow_fraction(1, 2), polyflow_whole(1),
                          polyflow_whole(1), NULL);
    polyflow_solver *solver = solver_of(network);
    ASSERT_STATUS(solver, polyflow_solve(solver), POLYFLOW_BAD_INPUT);
    assert_contains(polyflow_solver_message(solver), "must be integers");
}
END_TEST

START_TEST(an_interrupt_ends_a_run_for_good_and_a_check_for_once)
{
    struct cover covers[2];
    polyflow_network *network = network_for(0, RANK, covers);
    polyflow_solver *stopped = solver_of(network), *solver = solver_of(network);
    covers[0].to_stop = stopped;
    ASSERT_STATUS(stopped, polyflow_solve(stopped), POLYFLOW_CANCELLED);
    ck_assert_int_eq(polyflow_solver_status(stopped), POLYFLOW_CANCELLED);
    ASSERT_OK(solver, polyflow_solve(solver));
    covers[0].to_stop = solver;
    ASSERT_STATUS(solver, polyflow_solve_lp(solver), POLYFLOW_CANCELLED);
    ASSERT_STATUS(solver, polyflow_verify(solver), POLYFLOW_CANCELLED);
    covers[0].to_stop = NULL;
    checked_cost(solver);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, an_oracle_gives_the_cost_of_its_kind, RANK, STYLE_COUNT);
    tcase_add_loop_test(tests, verdicts_have_a_condition_until_the_axioms_are_checked, RANK,
                        STYLE_COUNT);
    tcase_add_test(tests, a_proof_is_repeated_on_the_ranks_that_were_checked);
    tcase_add_test(tests, an_oracle_of_whole_flows_refuses_a_fractional_bound);
    tcase_add_test(tests, an_interrupt_ends_a_run_for_good_and_a_check_for_once);
}
