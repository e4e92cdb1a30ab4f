/* Networks with costs and their solutions, in memory and in files. */
#include "model/costs.h"
#include "tests/support/harness.h"

#include <stdlib.h>

static const struct cost_network *costs_of(const char *contents)
{
    return cost_network_read(test_pool, text_of(test_pool, contents));
}

static void assert_number(pf_int number, const char *text)
{
    ck_assert_str_eq(int_text(test_pool, number), text);
}

START_TEST(amounts_and_costs_have_their_own_denominators)
{
    const struct cost_network *costs =
        costs_of("p pmin 2 2\na 1 2 1/2 inf -1/7\na 2 1 -1e30 -1/3 2\nn 1 0.2\n"
                 "f 1 out cardinality 1\n");
    assert_number(costs->network->denominator, "30");
    assert_number(costs->network->functions[0].values[0], "30");
    assert_number(costs->network->arcs[1].capacity, "-10");
    assert_number(costs->lower[0], "15");
    assert_number(costs->lower[1], "-30000000000000000000000000000000");
    assert_number(costs->supply[0], "6");
    assert_number(costs->cost_denominator, "7");
    assert_number(costs->cost[0], "-1");
    assert_number(costs->cost[1], "14");
    ck_assert(!costs_have_terminals(costs));
}
END_TEST

START_TEST(a_node_with_only_a_supply_is_kept)
{
    const struct cost_network *costs =
        costs_of("p pmin 2000000000 1\nn 70 5\na 900 80 0 1 1\nf 80 in cardinality 1\n");
    const struct network *network = costs->network;
    ck_assert_uint_lt(network->node_count, 10);
    assert_number(costs->supply[network_find_node(network, 70)], "5");
    ck_assert_uint_eq(network_node_label(network, network->arcs[0].tail), 900);
    ck_assert_uint_eq(network_node_label(network, network->arcs[0].head), 80);
    ck_assert_uint_eq(network->functions[0].node, network->arcs[0].head);
    ck_assert_uint_eq(costs_of("p min 1 1\na 1 1 0 1 -1\n")->network->node_count, 1);
    ck_assert_uint_eq(costs_of("p min 0 0\n")->network->node_count, 0);
}
END_TEST

#define SUPPLIED "p pmin 2 1\na 1 2 0 1 1\n"
#define WITH_ENDS SUPPLIED "n 1 s\nn 2 t\n"

static const struct refusal {
    const char *network, *solution, *message;
} refusals[] = {
    {"p min 2 1\na 1 2 5\n", NULL, "test:2: a number is missing"},
    {"p min 2 1\na 1 2 0 5 1 1\n", NULL, "test:2: "},
    {"p min 2 2\na 1 2 0 1 1\na 1 2 3 2 1\n", NULL, "test:3: the lower bound 3 of arc 2 is above"},
    {"p min 2 1\na 1 2 0 -1 1\n", NULL, "test:2: the lower bound 0 of arc 1 is above"},
    {"p min 2 1\na 1 2 0 1 inf\n", NULL, "test:2: the lower bound and the cost"},
    {"p min 2 1\na 1 2 -inf 1 1\n", NULL, "test:2: the lower bound"},
    {"p min 2 1\na 1 3 0 1 1\n", NULL, "test:2: there is no node 3"},
    {"p min 2 2\na 1 2 0 1 1\n1 2 0 1 1\n", NULL, "'a TAIL HEAD LOWER CAPACITY COST'"},
    {"p pmin 2 2\na 1 2 0 1 1\n", NULL, "test:1: the header declares 2 arcs"},
    {"p mincost 2 0\n", NULL, "'p pmin ...'"},
    {"p max 2 0\nn 1 s\nn 2 t\n", NULL, "has no costs"},
    {SUPPLIED "n 1\n", NULL, "test:3: the supply"},
    {SUPPLIED "n 1 inf\n", NULL, "test:3: the supply of node 1 must be finite"},
    {SUPPLIED "n 1 2\nn 1 2\n", NULL, "test:4: a second supply"},
    {SUPPLIED "n 1 s\n", NULL, "there is no sink"},
    {WITH_ENDS "n 1 2\n", NULL, "test:5: give supplies, or a source and a sink"},
    {"p pmin 2 1\na 1 2 -1 1 1\nf 2 in cardinality 1\n", NULL, "test:2: the lower bound of arc 1"},
    {SUPPLIED "f 2 in table tolerance 0.1\ng 1 1\n", NULL, "test:3: a function with a tolerance"},
    {SUPPLIED, "f 1 2 0\n", "no line 's COST'"},
    {SUPPLIED, "s 0\ns 0\n", "test:2: a second s line"},
    {SUPPLIED, "s inf\n", "test:1: the cost must be finite"},
    {SUPPLIED, "s no-maximum\n", "needs a source and a sink"},
    {SUPPLIED, "s 0\nf 1 2 0\nf 1 2 0\n", "test:3: more f lines"},
    {SUPPLIED, "s 0\nf 2 1 0\n", "test:2: arc 1 goes from 1 to 2"},
    {SUPPLIED, "s 0\nd 1 0\nd 1 1\n", "test:3: node 1 has a second potential"},
    {SUPPLIED, "s 0\nd 3 0\n", "test:2: the node"},
    {SUPPLIED, "s 0\nd 1 inf\n", "test:2: the potential must be finite"},
    {SUPPLIED, "s 0\ny 1 0\n", "test:2: the price at the head"},
    {SUPPLIED, "s 0\ny 1 0 0\ny 1 0 0\n", "test:3: arc 1 has a second line"},
    {SUPPLIED, "s 0\nr 1\n", "test:2: r lines do not go with 's 0'"},
    {SUPPLIED, "s -inf\nr 1\nr 1\n", "test:3: more r lines"},
    {SUPPLIED, "s infeasible\nf 1 2 0\n", "test:2: f lines do not go"},
    {SUPPLIED, "s 0\nu 1 1\n", "test:2: u lines are for networks with a source"},
    {SUPPLIED, "s 0\nx 1 own\n", "test:2: the line that starts with 'x' may be data"},
    {WITH_ENDS, "s 0\nf 1 2 0\n", "no line 'v VALUE'"},
};

static void read_both(struct pool *pool, void *context)
{
    const struct refusal *refusal = context;
    const struct cost_network *costs = cost_network_read(pool, text_of(pool, refusal->network));
    if (refusal->solution)
        cost_solution_read(pool, text_of(pool, refusal->solution), costs);
}

START_TEST(mistakes_are_named)
{
    struct refusal refusal = refusals[_i];
    assert_fails(read_both, &refusal, STATUS_BAD_INPUT, refusal.message);
}
END_TEST

static const struct {
    const char *network, *solution;
} written[] = {
    {"p min 2 1\nn 2 -1/3\na 1 2 -1 2 -0.5\n", "s infeasible\nd 2 -1/3\n"},
    {"p pmin 2 1\na 1 2 0 inf 1\nf 1 out cardinality 1\n", "s -1/7\nf 1 2 0.5\ny 1 2 0\n"},
    {"p pmin 2 1\nn 1 s\nn 2 t\na 1 2 0 1 1\n", "s -inf\nv -1\nf 1 2 1\nr 1\nu 2 1\nw 1 0 1\n"},
    {"p pmin 2 1\nn 1 s\nn 2 t\na 1 2 0 inf 1\n", "s no-maximum\nf 1 2 1\nr 1\n"},
};

START_TEST(what_is_read_is_written_back)
{
    struct cost_draft *draft;
    draft_read_any(test_pool, text_of(test_pool, written[_i].network), &draft);
    const struct cost_solution *solution = cost_solution_read(
        test_pool, text_of(test_pool, written[_i].solution), cost_network_build(test_pool, draft));
    char *bytes;
    size_t size;
    FILE *stream = open_memstream(&bytes, &size);
    cost_draft_write(test_pool, stream, draft);
    cost_solution_write(test_pool, stream, solution);
    ck_assert_int_eq(fclose(stream), 0);
    ck_assert_str_eq(bytes,
                     pool_format(test_pool, "%s%s", written[_i].network, written[_i].solution));
    free(bytes);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, amounts_and_costs_have_their_own_denominators);
    tcase_add_test(tests, a_node_with_only_a_supply_is_kept);
    tcase_add_loop_test(tests, mistakes_are_named, 0, COUNT_OF(refusals));
    tcase_add_loop_test(tests, what_is_read_is_written_back, 0, COUNT_OF(written));
}
