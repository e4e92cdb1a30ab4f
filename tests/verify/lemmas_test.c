/* No trace can break a true lemma, so each check is shown a doctored state in which it fails. */
#include "tests/support/harness.h"
#include "tests/support/loads.h"
#include "verify/audit/statements.h"

struct scene {
    struct ledger ledger;
    struct flow_state *before, *after;
    struct move move;
};

static struct flow_state *state_of(const struct network *network, const int *amounts)
{
    pf_int *flow = NEW(test_pool, pf_int, network->arc_count);
    for (uint32_t arc = 0; arc < network->arc_count; arc++)
        flow[arc] = int_small(amounts[arc]);
    return flow_state_create(test_pool, step_graph_create(test_pool, network, RULE_LEX, 0), flow,
                             NULL);
}

/* The move +3 -1 +2 from a flow with `carried` on arc 1. It is a true one for 2 and δ = 2. */
static struct scene exchange(int carried, int delta)
{
    const signed_arc steps[] = {forward_arc(2), backward_arc(0), forward_arc(1)};
    struct scene scene = {.ledger = ledger_open(test_pool, RULE_LEX)};
    scene.before = state_of(network_of(test_pool, crossing_network), (int[]){carried, 0, 0, 1, 1});
    scene.move = move_along(test_pool, scene.before, (struct path){steps, 3}, int_small(delta));
    scene.after = flow_state_create(test_pool, scene.before->graph,
                                    augmented_flow(test_pool, &scene.move), scene.before);
    scene.move.after = scene.after;
    return scene;
}

static void assert_clean(const struct ledger *ledger)
{
    ck_assert_msg(ledger->audit->finding.verdict != VERDICT_FAIL, "%s",
                  ledger->audit->finding.detail);
}

static void assert_broken(const struct ledger *ledger, enum statement statement, const char *part)
{
    struct finding finding = ledger->audit->statements[statement].finding;
    ck_assert_int_eq(finding.verdict, VERDICT_FAIL);
    assert_contains(finding.detail, part);
}

/* The check passes on the true move. The scene is then ready to be doctored. */
static struct scene passing(void (*check)(struct ledger *, const struct move *))
{
    struct scene scene = exchange(2, 2);
    ck_assert(check_path_capacity(&scene.ledger, &scene.move));
    check(&scene.ledger, &scene.move);
    assert_clean(&scene.ledger);
    return scene;
}

/* Loop tests run once where subsets are enumerated, and once above that size. */
static struct flow_state *uniform_state(int round, const char *increments, const int *amounts)
{
    const char *text = "";
    int size = round == 0 ? 4 : 10;
    for (int arc = 0; arc < size; arc++)
        text = pool_format(test_pool, "%sa 1 2\n", text);
    text = pool_format(test_pool, "p pmf 2 %d\nn 1 s\nn 2 t\n%sf 1 out cardinality %s\n", size,
                       text, increments);
    struct flow_state *state = state_of(network_of(test_pool, text), amounts);
    struct ledger ledger = ledger_open(test_pool, RULE_LEX);
    check_saturated_sets(&ledger, state);
    assert_clean(&ledger);
    return state;
}

static void assert_sets_break(const struct flow_state *state, enum statement statement,
                              const char *part)
{
    struct ledger ledger = ledger_open(test_pool, RULE_LEX);
    check_saturated_sets(&ledger, state);
    assert_broken(&ledger, statement, part);
}

/* Rising increments are not submodular. */
static void set_increments(struct flow_state *state, int first, int second, int third)
{
    struct network *network = pool_copy(test_pool, state->graph->network, 1, sizeof *network);
    struct function *function = pool_copy(test_pool, network->functions, 1, sizeof *function);
    struct step_graph *graph = pool_copy(test_pool, state->graph, 1, sizeof *graph);
    const pf_int values[] = {int_small(first), int_small(second), int_small(third)};
    function->values = pool_copy(test_pool, values, 3, sizeof *values);
    function->value_count = 3;
    network->functions = function;
    graph->network = network;
    state->graph = graph;
}

START_TEST(lemma_2_2_fails_without_submodularity)
{
    struct flow_state *state = uniform_state(_i, "2 2 2", (int[10]){2, 2});
    set_increments(state, 2, 3, 0);
    assert_sets_break(state, STATEMENT_LATTICE,
                      "arcs {1, 2} out of node 1, the union of two saturated sets, carry 4 but "
                      "have capacity 5");
    state = uniform_state(_i, "3 1 1", (int[10]){3, 1, 1});
    set_increments(state, 4, 0, 1);
    assert_sets_break(state, STATEMENT_LATTICE, "arcs {1} out of node 1, the intersection");
}
END_TEST

START_TEST(lemma_2_3_fails_on_wrong_minimal_sets)
{
    struct flow_state *state = uniform_state(_i, "3 1", (int[10]){2, 2});
    *minimal_set(state->sets[0], 0) = 1;
    assert_sets_break(state, STATEMENT_MINIMAL_SET, "carry 2 but have capacity 3");
    state = uniform_state(_i, "3 1", (int[10]){2, 2});
    bit_insert(minimal_set(state->sets[0], 2), 3);
    assert_sets_break(state, STATEMENT_MINIMAL_SET, _i == 0 ? "of arc 3" : "the void arc 4");
    state = uniform_state(_i, "3 1", (int[10]){2, 2});
    *minimal_set(state->sets[0], 1) = 0;
    assert_sets_break(state, STATEMENT_MINIMAL_SET,
                      "are saturated, but do not hold the minimal saturated set of arc 2");
}
END_TEST

START_TEST(lemma_8_1_fails_on_paths_with_shortcuts)
{
    struct scene scene = passing(check_pair_order);
    struct scene loose = exchange(1, 1);
    check_pair_order(&loose.ledger, &loose.move);
    assert_broken(&loose.ledger, STATEMENT_ONE_PAIR, "(*, +3) at node 1 and (-1, +2) at node 1");
    const signed_arc steps[] = {forward_arc(1), backward_arc(0), forward_arc(2), backward_arc(0)};
    struct move move = move_along(test_pool, scene.before, (struct path){steps, 4}, INT_ONE);
    check_pair_order(&scene.ledger, &move);
    assert_broken(&scene.ledger, STATEMENT_PAIR_ORDER,
                  "the unsaturated pair (+2, -1) at node 2 comes before the head pair (+3, -1)");
}
END_TEST

START_TEST(lemma_8_1_fails_when_sets_lose_flow)
{
    struct scene scene = passing(check_sets_stay_saturated);
    scene.after->flow[_i == 0 ? 2 : 1] = INT_ONE;
    check_sets_stay_saturated(&scene.ledger, &scene.move);
    assert_broken(&scene.ledger, _i == 0 ? STATEMENT_HEAD_SETS : STATEMENT_TAIL_SETS,
                  _i == 0 ? "arcs {1, 3} into node 2" : "arcs {1, 2} out of node 1");
}
END_TEST

START_TEST(theorem_9_1_fails_when_delta_is_short)
{
    passing(check_path_exhausted);
    passing(check_critical_pairs);
    struct scene scene = exchange(2, 1);
    scene.move.is_critical[1] = true;
    check_path_exhausted(&scene.ledger, &scene.move);
    check_critical_pairs(&scene.ledger, &scene.move);
    assert_broken(&scene.ledger, STATEMENT_CAPACITY, "could carry more than delta = 1");
    assert_broken(&scene.ledger, STATEMENT_CRITICAL, "(+3, -1) at node 2 is still admissible");
}
END_TEST

START_TEST(lemma_10_1_fails_on_a_pair_from_nowhere)
{
    struct scene scene = passing(check_splicing);
    scene.after->closes[forward_arc(3)] = true;
    check_splicing(&scene.ledger, &scene.move);
    assert_broken(&scene.ledger, STATEMENT_SPLICING, ", +4) at node 1 became admissible");
}
END_TEST

START_TEST(lemma_11_1_fails_when_a_distance_falls)
{
    struct scene scene = passing(check_distances);
    (_i == 0 ? scene.after->sigma : scene.after->tau)[backward_arc(0)] = 1;
    check_distances(&scene.ledger, &scene.move);
    assert_broken(&scene.ledger, STATEMENT_DISTANCES,
                  _i == 0 ? "sigma of -1 fell from 2 to 1" : "tau of -1 fell from 2 to 1");
}
END_TEST

START_TEST(corollary_11_2_fails_when_a_shorter_path_appears)
{
    struct scene scene = passing(check_next_length);
    scene.move.after = state_of(scene.before->graph->network, (int[5]){0});
    check_next_length(&scene.ledger, &scene.move);
    assert_broken(&scene.ledger, STATEMENT_LENGTHS, "length 1 follows one of length 3");
}
END_TEST

START_TEST(lemma_11_3_fails_when_time_runs_backward)
{
    struct scene scene = passing(check_least_paths);
    const struct network *network =
        network_of(test_pool, "p max 2 2\nn 1 s\nn 2 t\na 1 2 1\na 1 2 1\n");
    const struct flow_state *empty = state_of(network, (int[]){0, 0});
    const struct flow_state *half = state_of(network, (int[]){1, 0});
    check_least_paths(&scene.ledger, &(struct move){.before = empty, .after = half});
    assert_clean(&scene.ledger);
    check_least_paths(&scene.ledger, &(struct move){.before = half, .after = empty});
    assert_broken(&scene.ledger, STATEMENT_LEAST_PATHS, "became lexicographically smaller");
}
END_TEST

START_TEST(lemma_11_4_fails_when_a_path_is_repeated_in_its_phase)
{
    struct scene scene = passing(check_critical_pairs);
    struct spent_pairs spent = {.bits = NEW(test_pool, uint64_t, 3)};
    check_no_return(&scene.ledger, &scene.move, &spent);
    spent.length = 1; /* another phase has come between */
    check_no_return(&scene.ledger, &scene.move, &spent);
    assert_clean(&scene.ledger);
    check_no_return(&scene.ledger, &scene.move, &spent);
    assert_broken(&scene.ledger, STATEMENT_NO_RETURN, "(+3, -1) at node 2 was critical");
}
END_TEST

START_TEST(theorem_11_5_fails_on_too_many_augmentations)
{
    struct ledger ledger = ledger_open(test_pool, RULE_LEX);
    ledger.audit->counts.augmentations = 126;
    check_counts(&ledger, network_of(test_pool, crossing_network), RULE_LEX, NULL);
    assert_broken(&ledger, STATEMENT_BOUND, "126 augmentations > m^3 = 125");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, lemma_2_2_fails_without_submodularity, 0, 2);
    tcase_add_loop_test(tests, lemma_2_3_fails_on_wrong_minimal_sets, 0, 2);
    tcase_add_test(tests, lemma_8_1_fails_on_paths_with_shortcuts);
    tcase_add_loop_test(tests, lemma_8_1_fails_when_sets_lose_flow, 0, 2);
    tcase_add_test(tests, theorem_9_1_fails_when_delta_is_short);
    tcase_add_test(tests, lemma_10_1_fails_on_a_pair_from_nowhere);
    tcase_add_loop_test(tests, lemma_11_1_fails_when_a_distance_falls, 0, 2);
    tcase_add_test(tests, corollary_11_2_fails_when_a_shorter_path_appears);
    tcase_add_test(tests, lemma_11_3_fails_when_time_runs_backward);
    tcase_add_test(tests, lemma_11_4_fails_when_a_path_is_repeated_in_its_phase);
    tcase_add_test(tests, theorem_11_5_fails_on_too_many_augmentations);
}
