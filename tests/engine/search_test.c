/* The phased search against the literal one: the same trace and solution, byte for byte. */
#include "base/io/memory_stream.h"
#include "engine/engine.h"
#include "engine/paths/paths.h"
#include "gen/gen.h"
#include "gen/numbers.h"
#include "gen/polymatroid.h"
#include "tests/support/harness.h"
#include "verify/verify.h"

#include <stdlib.h>
#include <string.h>

static const char *run_text(struct pool *pool, const struct network *network,
                            struct engine_options options, enum search_method method)
{
    struct trace trace = {0};
    struct counts counts;
    options.method = method;
    const struct solution *solution = engine_solve(pool, network, &options, &counts, &trace);
    struct memory_stream *text = memory_stream_open(pool);
    for (size_t i = 0; i < trace.count; i++)
        trace_write_row(pool, memory_stream_file(text), &trace.rows[i]);
    solution_write(pool, memory_stream_file(text), solution, &counts);
    return memory_stream_text(text);
}

/* A flow that no shortest-path rule would reach, so that it has cycles and detours. */
static const struct solution *wandering_flow(struct pool *pool, const struct network *network)
{
    struct engine *engine =
        engine_create(pool, network, &(struct engine_options){.rule = RULE_DEPTH});
    for (uint32_t i = 0; i < network->arc_count / 4; i++)
        engine_augment(engine);
    return engine_solution(pool, engine);
}

static bool searches_agree(struct pool *pool, const struct draft *draft, uint64_t seed)
{
    const struct network *network = network_build(pool, draft);
    struct engine_options options = {.rule = seed % 3 == 1 ? RULE_SHUFFLE : RULE_LEX, .seed = seed};
    if (seed % 3 == 2)
        options.start = wandering_flow(pool, network);
    return strcmp(run_text(pool, network, options, SEARCH_LITERAL),
                  run_text(pool, network, options, SEARCH_PHASED)) == 0;
}

static void compare(const char *family, uint64_t size, uint64_t seed)
{
    struct pool *pool = pool_child(test_pool);
    ck_assert_msg(searches_agree(pool, gen_network(pool, family, size, seed), seed),
                  "the searches differ on %s, size %u, seed %u", family, (unsigned)size,
                  (unsigned)seed);
    pool_destroy(pool);
}

START_TEST(every_family_gives_one_trace)
{
    for (uint64_t seed = 0; seed < seed_count(18); seed++)
        compare(family_name((size_t)_i), 8 + seed % 18 * 5, seed);
}
END_TEST

START_TEST(every_kind_gives_one_trace)
{
    static const char *const shapes[] = {"tangle", "layered", "dense", "intersection:group=60"};
    for (size_t shape = 0; shape < COUNT_OF(shapes); shape++) {
        const char *family =
            pool_format(test_pool, "%s:kind=%s", shapes[shape], kind_name((enum kind)_i));
        for (uint64_t seed = 0; seed < seed_count(12); seed++)
            compare(family, 10 + seed % 12 * 8, seed);
    }
}
END_TEST

/* Here levels are long, so the phased search jumps by lists. */
START_TEST(large_functions_give_one_trace)
{
    if (_i == KIND_TABLE)
        compare("rainbow", 300, 0);
    else
        for (uint64_t seed = 0; seed < seed_count(3); seed++)
            compare(pool_format(test_pool, "star:kind=%s", kind_name((enum kind)_i)), 250, seed);
}
END_TEST

/* Large saturated sets at a head and at a tail, which are searched from both ends. */
START_TEST(large_graphs_give_one_trace)
{
    for (uint64_t seed = 0; seed < seed_count(3); seed++)
        compare(_i ? "intersection:group=400:kind=graphic" : "intersection:group=400:kind=coverage",
                _i ? 120 : 400, seed);
}
END_TEST

/* Governs the arcs from `first` on, which all leave one node and enter one. */
static void govern_bundle(struct draft *draft, struct random *random, uint32_t first,
                          enum side side)
{
    uint32_t count = (uint32_t)draft->arc_count - first;
    uint32_t node = side == SIDE_OUT ? draft->arcs[first].tail : draft->arcs[first].head;
    if (random_percent(random, 50)) {
        const uint32_t *arcs = indices_up_to(draft->pool, draft->arc_count) + first;
        polymatroid_add(
            draft, random,
            &(struct polymatroid_request){KIND_COVERAGE, node, side, arcs, count, .share = 1});
        return;
    }
    draft_add_function(draft, node, side, KIND_GRAPHIC, NULL, 0);
    for (uint32_t arc = first; arc < first + count; arc++) {
        struct draft_line *edge = draft_add_element(draft, arc);
        for (size_t end = 0; end < 2; end++)
            edge->ends[end] = random_below(random, count * 2 / 3);
    }
}

/* A plain path of `lead` arcs, then bundles of parallel arcs in series, between oracles that
 * search. Many arcs have capacities of their own. */
static const struct draft *bundles(struct pool *pool, uint32_t lead, uint64_t seed)
{
    struct random random = random_seeded(seed);
    uint32_t sink = lead + random_between(&random, 1, 2);
    struct draft *draft = draft_create(pool, sink + 1, 0, sink);
    for (uint32_t node = 0; node < lead; node++)
        draft_add_arc(draft, node, node + 1, RATIO_INFINITY);
    for (uint32_t node = lead; node < sink; node++) {
        uint32_t first = (uint32_t)draft->arc_count;
        for (uint32_t count = random_between(&random, 40, 90); count > 0; count--)
            draft_add_arc(draft, node, node + 1,
                          random_percent(&random, 60) ? ratio_small(1) : RATIO_INFINITY);
        govern_bundle(draft, &random, first, SIDE_OUT);
        govern_bundle(draft, &random, first, SIDE_IN);
    }
    return draft;
}

/* A fence must not bar a full arc, and its distances end at 255. */
START_TEST(fenced_searches_give_one_trace)
{
    for (uint64_t seed = 0; seed < seed_count(_i ? 60 : 240); seed++) {
        struct pool *pool = pool_child(test_pool);
        ck_assert_msg(
            searches_agree(pool, bundles(pool, _i ? 250 + (uint32_t)seed % 7 : 0, seed), seed),
            "the searches differ on seed %u", (unsigned)seed);
        pool_destroy(pool);
    }
}
END_TEST

/* Large enough for every build to renumber the forest's vertices, and to fetch ahead. */
START_TEST(a_forest_beyond_the_cache_reaches_a_verified_maximum)
{
    const struct network *network = network_build(
        test_pool, gen_network(test_pool, "star:kind=graphic", IS_CHECKED_BUILD ? 2000 : 20000, 1));
    const struct solution *solution = engine_solve(test_pool, network, NULL, NULL, NULL);
    ck_assert_int_eq(verify_feasible(test_pool, solution).verdict, VERDICT_PASS);
    ck_assert_int_eq(verify_cut(test_pool, solution, NULL).verdict, VERDICT_PASS);
}
END_TEST

/* Two large functions of nested sets, at heads and at tails, over many levels. */
START_TEST(nested_sets_give_one_trace)
{
    static const char *const families[] = {"intersection:group=150:kind=cardinality",
                                           "intersection:group=150:kind=concave",
                                           "layered:degree=40:depth=2:kind=concave",
                                           "layered:degree=40:depth=2",
                                           "sorter",
                                           "sorter:rounds=3"};
    for (uint64_t seed = 0; seed < seed_count(3); seed++)
        compare(families[_i], (_i < 4 ? 300 : 70) + seed % 30, seed);
}
END_TEST

/* Over a larger denominator the network is the same, but every amount takes several words. */
START_TEST(large_numbers_give_the_same_trace)
{
    pf_int factor = int_power(test_pool, int_small(1000003), 7);
    for (uint64_t seed = 0; seed < seed_count(4); seed++) {
        struct pool *pool = pool_child(test_pool);
        const struct network *network =
            network_build(pool, gen_network(pool, family_name((size_t)_i), 40, seed));
        const struct network *large =
            network_over(pool, network, int_mul(pool, network->denominator, factor));
        struct engine_options options = {0};
        ck_assert_str_eq(run_text(pool, network, options, SEARCH_PHASED),
                         run_text(pool, large, options, seed % 2 ? SEARCH_PHASED : SEARCH_LITERAL));
        pool_destroy(pool);
    }
}
END_TEST

START_TEST(every_rule_reaches_a_verified_maximum)
{
    for (uint64_t seed = 0; seed < seed_count(60); seed++) {
        struct pool *pool = pool_child(test_pool);
        const struct network *network = network_build(
            pool, gen_network(pool, seed % 2 ? "tangle" : "mixed", 12 + seed % 60, seed));
        struct engine_options options = {.rule = (enum rule)_i, .seed = seed};
        if (seed % 3 == 0)
            options.start = wandering_flow(pool, network);
        const struct solution *solution = engine_solve(pool, network, &options, NULL, NULL);
        ck_assert_int_eq(verify_feasible(pool, solution).verdict, VERDICT_PASS);
        ck_assert_int_eq(verify_cut(pool, solution, NULL).verdict, VERDICT_PASS);
        pool_destroy(pool);
    }
}
END_TEST

START_TEST(other_rules_take_other_paths_and_repeat_from_their_seed)
{
    const struct network *network =
        network_build(test_pool, gen_network(test_pool, "mixed", 150, 1));
    struct engine_options options = {.rule = (enum rule)_i, .seed = 7};
    const char *text = run_text(test_pool, network, options, SEARCH_PHASED);
    ck_assert(strcmp(text, run_text(test_pool, network, options, SEARCH_PHASED)) == 0);
    ck_assert(
        strcmp(text, run_text(test_pool, network, (struct engine_options){0}, SEARCH_PHASED)) != 0);
    options.seed++;
    ck_assert_int_eq(strcmp(text, run_text(test_pool, network, options, SEARCH_PHASED)) != 0,
                     _i == RULE_RANDOM || _i == RULE_SHUFFLE);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_family_gives_one_trace, 0, (int)family_count());
    tcase_add_loop_test(tests, every_kind_gives_one_trace, 0, GENERATED_KIND_COUNT);
    tcase_add_loop_test(tests, large_functions_give_one_trace, 0, GENERATED_KIND_COUNT);
    tcase_add_loop_test(tests, large_graphs_give_one_trace, 0, 2);
    tcase_add_loop_test(tests, fenced_searches_give_one_trace, 0, 2);
    tcase_add_test(tests, a_forest_beyond_the_cache_reaches_a_verified_maximum);
    tcase_add_loop_test(tests, nested_sets_give_one_trace, 0, 6);
    tcase_add_loop_test(tests, large_numbers_give_the_same_trace, 0, (int)family_count());
    tcase_add_loop_test(tests, every_rule_reaches_a_verified_maximum, 0, RULE_COUNT);
    tcase_add_loop_test(tests, other_rules_take_other_paths_and_repeat_from_their_seed, RULE_QUEUE,
                        RULE_COUNT);
}
