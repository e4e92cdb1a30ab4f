/* Each allocation of a scenario with the library fails in turn. The scenario then reports that
 * memory ran out, or ends as if nothing had happened, and leaves no block and no file behind. */
#include "tests/api/support.h"
#include "tests/faults/injector.h"

#include <gmp.h>
#include <stdlib.h>
#include <unistd.h>

enum { ARCS = 4 };

struct scenario {
    const char *path; /* of a file to write, alone in its folder */
    polyflow_network *network;
    polyflow_solver *solver;
    polyflow_answer *answer;
    const char *value;
};

static polyflow_status solve_and_verify(struct scenario *scenario)
{
    if (!scenario->network || !(scenario->solver = polyflow_solver_create(scenario->network)))
        return POLYFLOW_NO_MEMORY;
    polyflow_set_keep_trace(scenario->solver, true);
    polyflow_solve(scenario->solver);
    polyflow_status status = polyflow_verify(scenario->solver);
    return status ? status : polyflow_value_text(scenario->solver, &scenario->value);
}

static polyflow_status from_file_to_file(struct scenario *scenario)
{
    const char *text;
    polyflow_read_network_file(scenario->network, "tests/data/cases/all-kinds-small.pmf");
    polyflow_status status = solve_and_verify(scenario);
    status = status ? status : polyflow_write_network_text(scenario->network, &text);
    status = status ? status : polyflow_write_text(scenario->solver, POLYFLOW_OUTPUT_TRACE, &text);
    return status ? status
                  : polyflow_write_file(scenario->solver, POLYFLOW_OUTPUT_SOLUTION, scenario->path);
}

static int two_of_them(void *user, const size_t *elements, size_t count, int64_t *rank)
{
    (void)user, (void)elements;
    *rank = count < 2 ? (int64_t)count : 2;
    return 0;
}

static int one_each(void *user, const int64_t *flow, size_t count, bool *feasible)
{
    (void)user;
    *feasible = true;
    for (size_t i = 0; i < count; i++)
        *feasible = *feasible && flow[i] <= 1;
    return 0;
}

static polyflow_status with_oracles(struct scenario *scenario)
{
    uint32_t arcs[ARCS] = {0};
    polyflow_set_nodes(scenario->network, 2, 1, 2);
    for (size_t i = 0; i < ARCS; i++)
        polyflow_add_arc(scenario->network, 1, 2, polyflow_text("1e40"), &arcs[i]);
    polyflow_add_rank_oracle(scenario->network, 1, POLYFLOW_OUT, arcs, ARCS, two_of_them, NULL);
    polyflow_add_feasibility_oracle(scenario->network, 2, POLYFLOW_IN, arcs, ARCS, one_each, NULL);
    return solve_and_verify(scenario);
}

static polyflow_status with_glpk(struct scenario *scenario)
{
    polyflow_read_network_file(scenario->network, "tests/data/cases/machines.pmf");
    polyflow_status status = solve_and_verify(scenario);
    status = status ? status : polyflow_solve_lp(scenario->solver);
    return status ? status : polyflow_lp_value_text(scenario->solver, &scenario->value, NULL);
}

static polyflow_status with_costs(struct scenario *scenario)
{
    polyflow_network *network = scenario->network;
    const polyflow_dual *dual;
    const char *text;
    polyflow_read_network_file(network, "examples/cheapest.pmf");
    polyflow_add_cost_arc(network, 1, 1, polyflow_text("-1e40"), polyflow_whole(-1),
                          polyflow_text("1e-40"), NULL);
    polyflow_status status = polyflow_network_costs(network, &(const polyflow_costs *){NULL});
    if (!network || !(scenario->solver = polyflow_solver_create(network)))
        return POLYFLOW_NO_MEMORY;
    polyflow_solver *solver = scenario->solver;
    status = status ? status : polyflow_solve(solver);
    status = status ? status : polyflow_verify(solver);
    status = status ? status : polyflow_get_dual(solver, &dual);
    status = status ? status : polyflow_write_text(solver, POLYFLOW_OUTPUT_JSON, &text);
    status = status ? status : polyflow_cost_text(solver, &scenario->value);
    return status ? status : polyflow_write_network_file(network, scenario->path);
}

static polyflow_status with_a_claimed_cost(struct scenario *scenario)
{
    const char claim[] = "s 1.5\nf 1 1 0.5\n";
    const uint32_t node = 1;
    polyflow_set_supply_nodes(scenario->network, 1);
    polyflow_set_supply(scenario->network, 1, polyflow_whole(0));
    polyflow_add_cost_arcs_text(scenario->network, &node, &node, "1/2", NULL, "3", 1);
    if (!scenario->network || !(scenario->solver = polyflow_solver_create(scenario->network)))
        return POLYFLOW_NO_MEMORY;
    polyflow_read_solution_memory(scenario->solver, claim, strlen(claim));
    /* The LP is small, since GLPK loses a block that it fails to enlarge, as polyflow.h says. */
    polyflow_status status = polyflow_solve_lp(scenario->solver);
    status = status ? status : polyflow_verify(scenario->solver);
    return status ? status : polyflow_cost_text(scenario->solver, &scenario->value);
}

static polyflow_status with_weights(struct scenario *scenario)
{
    polyflow_network *network = scenario->network;
    const polyflow_number weights[] = {polyflow_text("-1e40"), polyflow_whole(-2),
                                       polyflow_text("1/3")};
    const polyflow_weighted_intersection *found;
    polyflow_set_ground_set(network, 3);
    polyflow_add_functions_text(network, "f 2 in cardinality 1 1");
    if (!network || !(scenario->answer = polyflow_answer_create()))
        return POLYFLOW_NO_MEMORY;
    polyflow_status status = polyflow_intersect_weighted(scenario->answer, network, network, NULL,
                                                         0, weights, 3, true, &found);
    scenario->value = status ? "" : found->weight;
    return status;
}

static const struct {
    polyflow_status (*run)(struct scenario *scenario);
    const char *value;
} scripts[] = {{from_file_to_file, "47"}, {with_oracles, "2"},          {with_glpk, "7.5"},
               {with_costs, "11"},        {with_a_claimed_cost, "1.5"}, {with_weights, "-5/3"}};

/* GMP cannot be told of a failure, as polyflow.h says, and GLPK drops the numbers of an exact run
 * that it abandons. So GMP draws on a reserve that is neither made to fail nor counted. */
static _Alignas(16) char reserve[1 << 22];
static size_t reserve_used;

static void *allocate_for_gmp(size_t size)
{
    if (size > sizeof reserve - reserve_used)
        abort();
    void *block = reserve + reserve_used;
    reserve_used += (size + 15) / 16 * 16;
    return block;
}

static void *reallocate_for_gmp(void *block, size_t old_size, size_t size)
{
    return memcpy(allocate_for_gmp(size), block, old_size < size ? old_size : size);
}

static void free_for_gmp(void *block, size_t size)
{
    (void)block, (void)size;
}

/* Returns whether the scenario got as far as that allocation. 0 fails none. */
static bool try_failing(size_t script, const char *path, long allocation, bool lasts)
{
    long blocks = injector_live_blocks();
    reserve_used = 0;
    injector_arm(allocation, lasts);
    struct scenario scenario = {path, .network = polyflow_network_create(), .value = ""};
    polyflow_status status = scripts[script].run(&scenario);
    bool was_injected = injector_disarm();
    bool is_right = status == POLYFLOW_OK ? strcmp(scenario.value, scripts[script].value) == 0
                                          : status == POLYFLOW_NO_MEMORY && was_injected;
    if (!is_right)
        ck_abort_msg("allocation %ld: %s: %s", allocation, polyflow_status_text(status),
                     polyflow_solver_message(scenario.solver));
    polyflow_answer_free(scenario.answer);
    polyflow_solver_free(scenario.solver);
    polyflow_network_free(scenario.network);
    blocks = injector_live_blocks() - blocks;
    ck_assert_msg(allocation == 0 || blocks == 0, "allocation %ld: %ld leaks", allocation, blocks);
    ck_assert_msg(unlink(path) != 0 || status == POLYFLOW_OK, "allocation %ld left a file",
                  allocation);
    return was_injected;
}

START_TEST(every_allocation_fails_in_turn)
{
    const char *temporary = getenv("TMPDIR");
    char *folder = pool_format(test_pool, "%s/polyflow-XXXXXX", temporary ? temporary : "/tmp");
    ck_assert_ptr_nonnull(mkdtemp(folder));
    const char *path = pool_format(test_pool, "%s/solution", folder);
    mp_set_memory_functions(allocate_for_gmp, reallocate_for_gmp, free_for_gmp);
    size_t script = (size_t)_i / 2;
    try_failing(script, path, 0, false); /* the C library keeps what it first allocates */
    long allocation = 1;
    while (try_failing(script, path, allocation, _i % 2 == 1))
        allocation++;
    ck_assert_int_gt(allocation, 20);
    ck_assert_int_eq(rmdir(folder), 0);
}
END_TEST

START_TEST(a_glpk_error_is_undecided_and_spoils_nothing)
{
    polyflow_solver *solver = solver_of(network_in("tests/data/cases/machines.pmf"));
    setenv("FAULT_GLPK", "1", true);
    ASSERT_STATUS(solver, polyflow_solve_lp(solver), POLYFLOW_UNDECIDED);
    assert_contains(polyflow_solver_message(solver), "glp_set_row_bnds");
    unsetenv("FAULT_GLPK");
    ASSERT_OK(solver, polyflow_solve_lp(solver));
    verified_trace(solver);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_glpk_error_is_undecided_and_spoils_nothing);
    tcase_add_loop_test(tests, every_allocation_fails_in_turn, 0, 2 * (int)COUNT_OF(scripts));
}
