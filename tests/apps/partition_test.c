#include "apps/partition/solve.h"

#include "apps/partition/check.h"
#include "base/io/memory_stream.h"
#include "gen/polymatroid.h"
#include "tests/support/applications.h"
#include "tests/support/harness.h"

enum { SEEDS = 150 };

struct outcome {
    uint32_t set_count;
    uint32_t left_out;
};

static struct outcome checked_outcome(const struct ground_set *ground, uint32_t set_count)
{
    struct partition_problem problem = partition_problem(test_pool, ground, set_count);
    struct partition answer = partition_solve(test_pool, &problem, NULL);
    struct partition_figures figures;
    assert_verdict(verify_partition(test_pool, &problem, &answer, &figures), VERDICT_PASS, "");
    return (struct outcome){answer.set_count, figures.left_out};
}

/* The fewest elements that so many sets leave out, from every choice of the sets. */
static uint32_t least_left_out(const struct ground_set *ground, uint32_t set_count)
{
    uint32_t all = (1U << ground->size) - 1;
    bool *is_union = NEW(test_pool, bool, (size_t)all + 1);
    const bool *independent = NULL;
    is_union[0] = true;
    for (uint32_t set = 0; set < set_count; set++) {
        if (set < ground->count)
            independent = all_independent(&ground->polymatroids[set]);
        for (uint32_t whole = all; whole > 0; whole--)
            for (uint32_t part = whole; part > 0; part = (part - 1) & whole)
                is_union[whole] = is_union[whole] || (independent[part] && is_union[whole ^ part]);
    }
    uint32_t least = ground->size;
    for (uint32_t whole = 0; whole <= all; whole++)
        if (is_union[whole] && (uint32_t)__builtin_popcount(all ^ whole) < least)
            least = (uint32_t)__builtin_popcount(all ^ whole);
    return least;
}

START_TEST(the_fewest_sets_agree_with_brute_force)
{
    struct random random = random_seeded(1);
    uint32_t with_loops = 0, with_many_sets = 0;
    for (uint32_t i = 0; i < SEEDS; i++) {
        struct ground_set ground = random_ground_set(&random, 1 + i % 8, 1, 1);
        struct outcome outcome = checked_outcome(&ground, FEWEST_SETS);
        uint32_t loops = least_left_out(&ground, ground.size);
        ck_assert_uint_eq(outcome.left_out, loops);
        ck_assert_uint_eq(least_left_out(&ground, outcome.set_count), loops);
        ck_assert(outcome.set_count == 0 || least_left_out(&ground, outcome.set_count - 1) > loops);
        with_loops += loops > 0;
        with_many_sets += outcome.set_count > 2;
        pool_clear(test_pool);
    }
    ck_assert(with_loops >= 10 && with_many_sets >= 10);
}
END_TEST

START_TEST(given_sets_agree_with_brute_force)
{
    struct random random = random_seeded(2);
    for (uint32_t i = 0; i < SEEDS; i++) {
        uint32_t sets = 1 + i % 3;
        struct ground_set ground = random_ground_set(&random, 1 + i % 8, i % 5 < 2 ? sets : 1, 1);
        ck_assert_uint_eq(checked_outcome(&ground, sets).left_out, least_left_out(&ground, sets));
        pool_clear(test_pool);
    }
}
END_TEST

/* The sets hold as much as the network's maximal flow, and the witness is its smallest cut. */
static void compare_with_network(const struct ground_set *ground, uint32_t set_count)
{
    struct partition_problem problem = partition_problem(test_pool, ground, set_count);
    struct partition answer = partition_solve(test_pool, &problem, NULL);
    struct partition_figures figures;
    assert_verdict(verify_partition(test_pool, &problem, &answer, &figures), VERDICT_PASS, "");
    const struct network *network =
        network_build(test_pool, partition_network(test_pool, ground, set_count));
    const struct solution *flow = engine_solve(test_pool, network, NULL, NULL, NULL);
    ck_assert_int_eq(int_small_value(flow->value), ground->size - figures.left_out);
    for (uint32_t element = 0; element < ground->size; element++)
        ck_assert(answer.in_witness[element] == flow->source_side[network->arcs[element].head]);
}

/* Edges crowd at the low vertices, with loops and parallel ones. */
static void add_skewed_graph(struct draft *draft, struct random *random, uint32_t first)
{
    uint32_t vertices = random_between(random, 2, 2 + (uint32_t)draft->arc_count / 3);
    draft_add_function(draft, POLYMATROID_SINK, SIDE_IN, KIND_GRAPHIC, NULL, 0);
    for (uint32_t edge = first; edge < draft->arc_count; edge++) {
        struct draft_line *line = draft_add_element(draft, edge);
        line->ends[0] = random_below(random, vertices);
        line->ends[1] = random_below(random, 1 + random_below(random, vertices));
    }
}

START_TEST(graphs_agree_with_the_network)
{
    struct random random = random_seeded(3);
    for (uint32_t i = 0; i < 10 * SEEDS; i++) {
        struct ground_set ground = {0};
        uint32_t sets = 1 + i % 5, size = random_between(&random, 2, 120);
        for (uint32_t count = i % 4 == 0 ? sets : 1; count > 0; count--) {
            struct draft *draft = polymatroid_draft(test_pool, NULL, size);
            add_skewed_graph(draft, &random, i % 3 == 0); /* a free element makes it no graph */
            ground_set_add(test_pool, &ground, draft);
        }
        compare_with_network(&ground, sets);
        checked_outcome(&ground, FEWEST_SETS);
        pool_clear(test_pool);
    }
}
END_TEST

START_TEST(every_kind_agrees_with_the_network)
{
    struct random random = random_seeded(4);
    for (uint32_t i = 0; i < SEEDS / 3; i++) {
        struct ground_set ground = {0};
        uint32_t sets = 1 + i % 3;
        uint32_t size = random_between(&random, 1, _i == KIND_TABLE ? 7 : 24);
        for (uint32_t count = i % 4 == 0 ? sets : 1; count > 0; count--) {
            struct draft *draft = polymatroid_draft(test_pool, NULL, size);
            polymatroid_add(draft, &random,
                            &(struct polymatroid_request){(enum kind)_i, POLYMATROID_SINK, SIDE_IN,
                                                          indices_up_to(test_pool, size), size, 1,
                                                          1, true});
            ground_set_add(test_pool, &ground, draft);
        }
        compare_with_network(&ground, sets);
        pool_clear(test_pool);
        ground = random_ground_set(&random, 10 + i, i % 4 == 0 ? sets : 1, 1);
        compare_with_network(&ground, sets);
        checked_outcome(&ground, FEWEST_SETS);
        pool_clear(test_pool);
    }
}
END_TEST

/* Sparse vectors, many more than their dimension, in which the later coordinates are rare. */
START_TEST(many_vectors_agree_with_the_network)
{
    static const uint64_t primes[] = {2, 3, 7, 2305843009213693951};
    struct random random = random_seeded(9);
    for (uint32_t i = 0; i < SEEDS / 3; i++) {
        struct ratio prime = ratio_small((int64_t)primes[i % COUNT_OF(primes)]);
        uint32_t dimension = 2 + i % 5, size = i % 4 == 0 ? 200 : 10 + i;
        struct draft *draft = polymatroid_draft(test_pool, NULL, size);
        draft_add_function(draft, POLYMATROID_SINK, SIDE_IN, KIND_LINEAR, &prime, 1);
        for (uint32_t element = 0; element < size; element++) {
            uint64_t vector[6] = {0};
            for (uint32_t k = 0; k < dimension; k++)
                if (random_below(&random, 2 + k) == 0)
                    vector[k] = random_percent(&random, 50) ? 1 : primes[i % COUNT_OF(primes)] - 1;
            draft_add_vector(draft, element, vector, dimension);
        }
        struct ground_set ground = {0};
        ground_set_add(test_pool, &ground, draft);
        uint32_t fewest = checked_outcome(&ground, FEWEST_SETS).set_count;
        compare_with_network(&ground, fewest > 1 ? fewest - 1 : 1);
        pool_clear(test_pool);
    }
}
END_TEST

static int rank_of_matroid(void *matroid, const size_t *elements, size_t count, int64_t *rank)
{
    bool member[64] = {false};
    for (size_t i = 0; i < count; i++)
        member[elements[i]] = true;
    struct pool *scratch = pool_child(test_pool);
    *rank = int_small_value(polymatroid_rank(scratch, matroid, member).numerator);
    pool_destroy(scratch);
    return 0;
}

START_TEST(a_rank_callback_gives_the_same_answer)
{
    struct random random = random_seeded(5);
    for (uint32_t i = 0; i < SEEDS / 3; i++) {
        struct ground_set written = {0}, called = {0};
        if (i % 2 == 0) {
            written = random_ground_set(&random, 1 + i % 16, 1, 1);
        } else {
            struct draft *graph = polymatroid_draft(test_pool, NULL, 10 + i);
            add_skewed_graph(graph, &random, 0);
            ground_set_add(test_pool, &written, graph);
        }
        struct callback callback = {.rank = rank_of_matroid, .user = written.polymatroids};
        struct draft *draft = polymatroid_draft(test_pool, NULL, written.size);
        draft_add_function(draft, POLYMATROID_SINK, SIDE_IN, KIND_RANK_CALLBACK, NULL, 0)
            ->callback = &callback;
        for (uint32_t element = 0; element < written.size; element++)
            draft_add_element(draft, element);
        ground_set_add(test_pool, &called, draft);
        struct outcome one = checked_outcome(&written, i % 3);
        struct outcome other = checked_outcome(&called, i % 3);
        ck_assert(one.set_count == other.set_count && one.left_out == other.left_out);
        compare_with_network(&called, 1 + i % 3);
        pool_clear(test_pool);
    }
}
END_TEST

/* Beside so many free elements, oracles are too large for every set to have its own. */
START_TEST(many_sets_share_oracles)
{
    enum { EDGES = 600, FREE_ELEMENTS = 40000 };
    struct outcome outcomes[2];
    for (size_t i = 0; i < 2; i++) {
        struct random random = random_seeded(6 + (uint64_t)_i);
        struct draft *draft = polymatroid_draft(test_pool, NULL, EDGES);
        add_skewed_graph(draft, &random, 0);
        for (size_t k = 0; k < i * FREE_ELEMENTS; k++)
            draft_add_arc(draft, POLYMATROID_SOURCE, POLYMATROID_SINK, RATIO_INFINITY);
        for (size_t edge = 0; edge < EDGES; edge++) {
            draft->lines[edge].ends[0] %= 25;
            draft->lines[edge].ends[1] %= 25;
        }
        struct ground_set ground = {0};
        ground_set_add(test_pool, &ground, draft);
        outcomes[i] = checked_outcome(&ground, _i == 0 ? FEWEST_SETS : 22);
    }
    ck_assert_uint_eq(outcomes[0].set_count, outcomes[1].set_count);
    ck_assert_uint_eq(outcomes[0].left_out, outcomes[1].left_out);
}
END_TEST

/* Each set is checked in a restriction of the matroid, which must let no dependent set pass. */
START_TEST(the_check_knows_the_independent_sets)
{
    struct random random = random_seeded(8);
    uint32_t refused = 0;
    for (uint32_t i = 0; i < 4 * SEEDS; i++) {
        struct ground_set ground = random_ground_set(&random, 1 + i % 8, 1, 1);
        struct partition_problem problem = partition_problem(test_pool, &ground, 3);
        struct partition claim = partition_create(test_pool, &ground, 3);
        uint32_t sets[3] = {0};
        for (uint32_t element = 0; element < ground.size; element++) {
            claim.set_of[element] = random_below(&random, 3);
            sets[claim.set_of[element]] |= 1U << element;
        }
        const bool *independent = all_independent(&ground.polymatroids[0]);
        bool holds = independent[sets[0]] && independent[sets[1]] && independent[sets[2]];
        struct partition_figures figures;
        assert_verdict(verify_partition(test_pool, &problem, &claim, &figures),
                       holds ? VERDICT_PASS : VERDICT_FAIL, holds ? "" : "is not shown");
        refused += !holds;
        pool_clear(test_pool);
    }
    ck_assert(refused >= SEEDS && refused <= 3 * SEEDS);
}
END_TEST

START_TEST(the_check_knows_a_function_without_a_body)
{
    struct ground_set ground = ground_set_of("p polymatroid 3\nf cardinality 1 1\n");
    struct partition_problem problem = partition_problem(test_pool, &ground, 1);
    struct partition claim = {1, (uint32_t[]){0, 0, 0}, (bool[]){false, false, false}};
    struct partition_figures figures;
    assert_verdict(verify_partition(test_pool, &problem, &claim, &figures), VERDICT_FAIL,
                   "set 1 is not shown");
}
END_TEST

static bool stop_at_once(void *context)
{
    (void)context;
    return true;
}

static void solve_until_stopped(struct pool *pool, void *ground)
{
    struct partition_problem problem = partition_problem(pool, ground, FEWEST_SETS);
    partition_solve(pool, &problem, &(struct engine_options){.should_stop = stop_at_once});
}

START_TEST(can_be_cancelled)
{
    struct ground_set ground =
        ground_set_of(_i == 0 ? "1 2\n2 3\n3 1\n" : "p polymatroid 3\nf cardinality 1\n");
    ck_assert_int_eq(attempt(test_pool, solve_until_stopped, &ground, NULL), STATUS_CANCELLED);
}
END_TEST

/* K_n, or with `side` > 0 the complete bipartite graph whose one side has that many vertices. */
static bool count_poll(void *count)
{
    ++*(size_t *)count;
    return false;
}

/* The solver polls once for each element that it tries in a set. */
START_TEST(sets_do_not_pass_the_same_elements_again_and_again)
{
    enum { SIZE = 2000, RARE = 200 };
    const char *text = pool_format(test_pool, "p polymatroid %d\nf laminar\ng 1", SIZE);
    for (int element = 1; element <= SIZE; element++)
        text = pool_format(test_pool, "%s %d%s", text, element, element == RARE ? "\ng 1" : "");
    struct ground_set ground = ground_set_of(pool_format(test_pool, "%s\n", text));
    struct partition_problem problem = partition_problem(test_pool, &ground, SIZE - RARE);
    size_t tries = 0;
    partition_solve(test_pool, &problem,
                    &(struct engine_options){.should_stop = count_poll, .context = &tries});
    ck_assert_uint_ge(tries, SIZE);
    ck_assert_uint_lt(tries, 20 * (size_t)SIZE);
}
END_TEST

static struct ground_set complete_graph(uint32_t vertices, uint32_t side, const char *more_edges)
{
    struct memory_stream *file = memory_stream_open(test_pool);
    for (uint32_t u = 1; u <= vertices; u++)
        for (uint32_t v = u + 1; v <= vertices; v++)
            if (side == 0 || (u <= side && v > side))
                fprintf(memory_stream_file(file), "%u %u\n", u, v);
    fputs(more_edges, memory_stream_file(file));
    return ground_set_of(memory_stream_text(file));
}

START_TEST(knows_the_arboricity_of_complete_graphs)
{
    for (uint32_t n = 2; n <= 26; n++) {
        struct ground_set graph = complete_graph(n, 0, "");
        ck_assert_uint_eq(checked_outcome(&graph, FEWEST_SETS).set_count, (n + 1) / 2);
    }
    for (uint32_t a = 1, n = 12; a <= n / 2; a++) {
        struct ground_set graph = complete_graph(n, a, "");
        ck_assert_uint_eq(checked_outcome(&graph, FEWEST_SETS).set_count,
                          (a * (n - a) + n - 2) / (n - 1));
    }
}
END_TEST

START_TEST(finds_a_dense_part_among_sparse_ones_and_loops)
{
    const char *tail = "";
    for (uint32_t v = 9; v < 300; v++)
        tail = pool_format(test_pool, "%s%u %u\n%u %u\n", tail, v, v + 1, v, v);
    struct ground_set graph = complete_graph(9, 0, tail);
    struct outcome outcome = checked_outcome(&graph, FEWEST_SETS);
    ck_assert_uint_eq(outcome.set_count, 5);
    ck_assert_uint_eq(outcome.left_out, 291);
}
END_TEST

START_TEST(copes_with_no_elements_free_elements_and_spare_sets)
{
    struct ground_set ground = ground_set_of("p edge 3 0\n");
    ck_assert_uint_eq(checked_outcome(&ground, FEWEST_SETS).set_count, 0);
    ck_assert_uint_eq(checked_outcome(&ground, 2).left_out, 0);
    ground = ground_set_of("p polymatroid 5\nf laminar\ng 1 1 2 3\n");
    ck_assert_uint_eq(checked_outcome(&ground, FEWEST_SETS).set_count, 3);
    ground = ground_set_of("p polymatroid 5\nf cardinality 1 1\n");
    ck_assert_uint_eq(checked_outcome(&ground, FEWEST_SETS).set_count, 3);
    ground = ground_set_of("1 1\n1 2\n1 2\n");
    ck_assert_uint_eq(checked_outcome(&ground, 1000000).left_out, 1);
}
END_TEST

/* For a triangle with a loop, edge 4. */
static const struct {
    const char *rows;
    const char *detail;
    uint32_t set_count;
    enum verdict verdict;
} claims[] = {
    {"1,1,yes\n2,1,yes\n3,2,yes\n4,,no\n", "but the loops", FEWEST_SETS, VERDICT_PASS},
    {"1,1,yes\n2,1,yes\n3,,yes\n4,,yes\n", "no more elements in", 1, VERDICT_PASS},
    {"1,1,yes\n2,1,no\n3,1,no\n4,,no\n", "set 1 is not shown", FEWEST_SETS, VERDICT_FAIL},
    {"1,1,yes\n2,1,yes\n3,2,yes\n4,2,no\n", "set 2 is not shown", FEWEST_SETS, VERDICT_FAIL},
    {"1,1,yes\n2,1,no\n3,,no\n4,,no\n", "not all loops", FEWEST_SETS, VERDICT_FAIL},
    {"1,1,yes\n2,2,yes\n3,3,yes\n4,,no\n", "not rule out 2 sets", FEWEST_SETS, VERDICT_FAIL},
    {"1,1,yes\n2,1,yes\n3,2,no\n4,,no\n", "not rule out 1 sets", FEWEST_SETS, VERDICT_FAIL},
    {"1,1,no\n2,2,no\n3,3,no\n4,,yes\n", "in the witness but in no set", FEWEST_SETS, VERDICT_FAIL},
    {"1,1,no\n2,1,no\n3,2,no\n4,,yes\n", "element 3 is in set 2 of only 1", 1, VERDICT_FAIL},
    {"1,1,yes\n2,,yes\n3,,yes\n4,,yes\n", "leave out 3 elements", 1, VERDICT_FAIL},
    {"1,1,no\n2,1,no\n3,,no\n4,,no\n", "the witness has 0", 1, VERDICT_FAIL},
};

START_TEST(judges_claimed_answers)
{
    struct ground_set ground = ground_set_of("a b\nb d\nd a\na a\n");
    struct partition_problem problem = partition_problem(test_pool, &ground, claims[_i].set_count);
    const char *table = pool_format(test_pool, "element,set,witness\n%s", claims[_i].rows);
    struct partition answer = partition_read(test_pool, text_of(test_pool, table), &problem);
    struct partition_figures figures;
    assert_verdict(verify_partition(test_pool, &problem, &answer, &figures), claims[_i].verdict,
                   claims[_i].detail);
    problem.set_count = 9;
    assert_verdict(verify_partition(test_pool, &problem, &answer, &figures), VERDICT_FAIL, "not 9");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_fewest_sets_agree_with_brute_force);
    tcase_add_test(tests, given_sets_agree_with_brute_force);
    tcase_add_test(tests, graphs_agree_with_the_network);
    tcase_add_loop_test(tests, every_kind_agrees_with_the_network, 0, GENERATED_KIND_COUNT);
    tcase_add_test(tests, many_vectors_agree_with_the_network);
    tcase_add_test(tests, a_rank_callback_gives_the_same_answer);
    tcase_add_loop_test(tests, many_sets_share_oracles, 0, 2);
    tcase_add_test(tests, the_check_knows_the_independent_sets);
    tcase_add_test(tests, the_check_knows_a_function_without_a_body);
    tcase_add_loop_test(tests, can_be_cancelled, 0, 2);
    tcase_add_test(tests, sets_do_not_pass_the_same_elements_again_and_again);
    tcase_add_test(tests, knows_the_arboricity_of_complete_graphs);
    tcase_add_test(tests, finds_a_dense_part_among_sparse_ones_and_loops);
    tcase_add_test(tests, copes_with_no_elements_free_elements_and_spare_sets);
    tcase_add_loop_test(tests, judges_claimed_answers, 0, COUNT_OF(claims));
}
