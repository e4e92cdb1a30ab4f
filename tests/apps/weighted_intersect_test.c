/* Weighted intersection: against trying every vector, and its check against wrong claims. */
#include "api/network.h"
#include "apps/intersect/check.h"
#include "apps/intersect/solve.h"
#include "experiments/oracle_calls/callback_network.h"
#include "tests/support/applications.h"
#include "tests/support/harness.h"

enum { MOST_ELEMENTS = 5, GOAL_COUNT = 2 };

static struct ratio random_weight(struct random *random, uint64_t seed)
{
    static const char *const factors[] = {"1", "1", "1/7", "1000003", "1e30", "2/3", "1e-20"};
    struct ratio weight = ratio_small((int64_t)random_below(random, 14) - 4);
    uint64_t factor = seed % 3 == 0 ? random_below(random, COUNT_OF(factors)) : seed;
    return ratio_mul(test_pool, weight, number_of(factors[factor % COUNT_OF(factors)]));
}

static void add_weights(struct random *random, struct ground_set *ground, uint64_t seed)
{
    struct ratio *weights = NEW(test_pool, struct ratio, ground->size);
    for (uint32_t element = 0; element < ground->size; element++)
        weights[element] = random_weight(random, seed);
    ground->weights = weights;
}

static void add_bounds(struct random *random, struct ground_set *ground, uint32_t divisor)
{
    struct ratio *bounds = NEW(test_pool, struct ratio, ground->size);
    for (uint32_t element = 0; element < ground->size; element++) {
        uint32_t bound = random_below(random, 4);
        bounds[element] =
            bound == 3 ? RATIO_INFINITY : ratio_of(test_pool, int_small(bound), int_small(divisor));
    }
    ground->bounds = bounds;
}

/* random_ground_set() draws neither of the next two kinds. */
static const struct draft *concave_draft(struct random *random, uint32_t size, uint32_t divisor)
{
    const char *file = pool_format(test_pool, "p polymatroid %u\nf concave 0 2/%u 2/%u 1/%u 5/%u 0",
                                   size, divisor, divisor, divisor, divisor);
    for (uint32_t element = 1; element <= size; element++)
        file = pool_format(test_pool, "%s\ne %u %u", file, element, random_below(random, 3));
    return ground_set_of(file).polymatroids[0].draft;
}

static const struct draft *table_draft(const struct polymatroid *polymatroid)
{
    uint32_t size = polymatroid->network->arc_count;
    const struct ratio *ranks = all_ranks(polymatroid);
    const char *file = pool_format(test_pool, "p polymatroid %u\nf table", size);
    for (uint32_t set = 1; set < 1U << size; set++) {
        file = pool_format(test_pool, "%s\ng %s", file, ratio_text(test_pool, ranks[set]));
        for (uint32_t element = 0; element < size; element++)
            if (set >> element & 1)
                file = pool_format(test_pool, "%s %u", file, element + 1);
    }
    return ground_set_of(file).polymatroids[0].draft;
}

static struct ground_set random_problem(struct random *random, uint64_t seed, uint32_t divisor)
{
    uint32_t size = random_between(random, 1, MOST_ELEMENTS);
    struct ground_set drawn = random_ground_set(random, size, 2, divisor), ground = {0};
    for (size_t i = 0; i < 2; i++) {
        uint32_t form = random_below(random, 6);
        ground_set_add(test_pool, &ground,
                       form == 0   ? concave_draft(random, size, divisor)
                       : form == 1 ? table_draft(&drawn.polymatroids[i])
                                   : drawn.polymatroids[i].draft);
    }
    add_weights(random, &ground, seed);
    if (random_percent(random, 40))
        add_bounds(random, &ground, divisor);
    return ground;
}

/* Per bit set: the most that it may hold, in units of 1 / divisor. */
static int64_t *common_limits(const struct ground_set *ground, uint32_t divisor)
{
    const struct ratio *first = all_ranks(&ground->polymatroids[0]);
    const struct ratio *second = all_ranks(&ground->polymatroids[1]);
    int64_t *limits = NEW(test_pool, int64_t, 1U << ground->size);
    for (uint32_t set = 1; set < 1U << ground->size; set++) {
        pf_int limit = int_min(ratio_over(test_pool, first[set], int_small(divisor)),
                               ratio_over(test_pool, second[set], int_small(divisor)));
        struct ratio bound = element_bound(ground, (uint32_t)__builtin_ctz(set));
        if (__builtin_popcount(set) == 1 && !int_is_infinite(bound.numerator))
            limit = int_min(limit, ratio_over(test_pool, bound, int_small(divisor)));
        limits[set] = int_small_value(limit);
    }
    return limits;
}

static bool fits(const int64_t *units, uint32_t size, const int64_t *limits)
{
    int64_t sums[1U << MOST_ELEMENTS] = {0};
    for (uint32_t set = 1; set < 1U << size; set++) {
        sums[set] = sums[set & (set - 1)] + units[__builtin_ctz(set)];
        if (sums[set] > limits[set])
            return false;
    }
    return true;
}

/* Counts through the common vectors, which are closed downward. False after the last. */
static bool next_vector(int64_t *units, uint32_t size, const int64_t *limits)
{
    for (uint32_t element = 0; element < size; element++) {
        units[element]++;
        if (fits(units, size, limits))
            return true;
        units[element] = 0;
    }
    return false;
}

/* Some best vector is a multiple of 1 / divisor if all ranks and bounds are. */
static struct ratio best_weight(const struct ground_set *ground, enum weighted_goal goal,
                                uint32_t divisor)
{
    const int64_t *limits = common_limits(ground, divisor);
    int64_t units[MOST_ELEMENTS] = {0}, best_size = 0;
    struct ratio best = ratio_small(0);
    while (next_vector(units, ground->size, limits)) {
        struct ratio weight = ratio_small(0);
        int64_t size = 0;
        for (uint32_t element = 0; element < ground->size; element++) {
            weight = ratio_add(
                test_pool, weight,
                ratio_mul(test_pool, ratio_small(units[element]), ground->weights[element]));
            size += goal == GOAL_HEAVIEST ? 0 : units[element];
        }
        if (size > best_size || (size == best_size && ratio_compare(test_pool, weight, best) > 0)) {
            best = weight;
            best_size = size;
        }
    }
    return ratio_div(test_pool, best, ratio_small(divisor));
}

static struct ratio checked_weight(const struct ground_set *ground, enum weighted_goal goal)
{
    weighted_intersection_require_problem(test_pool, ground, goal);
    struct weighted_intersection answer =
        weighted_intersection_solve(test_pool, ground, goal, NULL);
    struct weighted_intersection_figures figures;
    assert_verdict(verify_weighted_intersection(test_pool, ground, goal, &answer, &figures),
                   VERDICT_PASS, "");
    return figures.weight;
}

static void assert_same(struct ratio a, struct ratio b)
{
    ck_assert_str_eq(ratio_text(test_pool, a), ratio_text(test_pool, b));
}

START_TEST(agrees_with_trying_every_vector)
{
    enum weighted_goal goal = (enum weighted_goal)_i;
    struct random random = random_seeded(1);
    for (uint64_t seed = 0; seed < seed_count(900); seed++) {
        uint32_t divisor = random_between(&random, 1, 3);
        struct ground_set ground = random_problem(&random, seed, divisor);
        assert_same(checked_weight(&ground, goal), best_weight(&ground, goal, divisor));
        pool_clear(test_pool);
    }
}
END_TEST

START_TEST(callbacks_agree_with_trying_every_vector)
{
    struct random random = random_seeded(2);
    for (uint64_t seed = 0; seed < seed_count(120); seed++) {
        struct ground_set ground = random_problem(&random, seed, 1), twin = ground;
        twin.polymatroids = NULL;
        twin.count = twin.capacity = 0;
        for (size_t i = 0; i < 2; i++)
            ground_set_add(test_pool, &twin,
                           callback_network_of(test_pool, ground.polymatroids[i].network,
                                               (enum oracle_model)_i, 1)
                               ->network->draft);
        for (enum weighted_goal goal = 0; goal <= GOAL_HEAVIEST_OF_LARGEST; goal++)
            assert_same(checked_weight(&twin, goal), best_weight(&ground, goal, 1));
        pool_clear(test_pool);
    }
}
END_TEST

static void assert_heaviest_is_no_lighter(const struct ground_set *ground)
{
    ck_assert_int_ge(ratio_compare(test_pool, checked_weight(ground, GOAL_HEAVIEST),
                                   checked_weight(ground, GOAL_HEAVIEST_OF_LARGEST)),
                     0);
}

START_TEST(larger_answers_pass_their_check)
{
    struct random random = random_seeded(3);
    for (uint64_t seed = 0; seed < seed_count(90); seed++) {
        struct ground_set ground = random_ground_set(&random, 10 + (uint32_t)seed % 70, 2, 2);
        add_weights(&random, &ground, seed);
        if (seed % 2)
            add_bounds(&random, &ground, 3);
        assert_heaviest_is_no_lighter(&ground);
        pool_clear(test_pool);
    }
}
END_TEST

static const struct draft *random_forests(struct random *random, uint32_t size)
{
    struct draft *draft = polymatroid_draft(test_pool, NULL, size);
    draft_add_function(draft, POLYMATROID_SINK, SIDE_IN, KIND_GRAPHIC, NULL, 0);
    for (uint32_t element = 0; element < size; element++) {
        struct draft_line *edge = draft_add_element(draft, element);
        edge->ends[0] = random_below(random, size / 4);
        edge->ends[1] = random_below(random, size / 4);
    }
    return draft;
}

/* Many equal weights make the long levels on which the engine takes its short cuts. */
START_TEST(large_common_forests_pass_their_check)
{
    struct random random = random_seeded(5);
    for (uint64_t seed = 0; seed < seed_count(9); seed++) {
        struct ground_set ground = {0};
        ground_set_add(test_pool, &ground, random_forests(&random, 400));
        ground_set_add(test_pool, &ground, random_forests(&random, 400));
        add_weights(&random, &ground, 1);
        assert_heaviest_is_no_lighter(&ground);
        pool_clear(test_pool);
    }
}
END_TEST

/* Whatever else is changed, a vector that passes must be a best one. */
static void corrupt(struct random *random, const struct ground_set *ground,
                    struct weighted_intersection *answer)
{
    uint32_t element = random_below(random, ground->size);
    struct ratio step = ratio_small(random_percent(random, 50) ? 1 : -1);
    struct ratio *amount = &answer->vector.amounts[element];
    *amount = ratio_add(test_pool, *amount, step);
    if (random_percent(random, 50)) {
        amount = &answer->vector.amounts[random_below(random, ground->size)];
        *amount = ratio_sub(test_pool, *amount, step);
    }
    for (uint32_t changes = random_below(random, 3); changes > 0; changes--) {
        element = random_below(random, ground->size);
        struct ratio *raised = &answer->shares[random_below(random, LIMITER_COUNT)][element];
        struct ratio *lowered = &answer->shares[random_below(random, LIMITER_COUNT)][element];
        *raised = ratio_add(test_pool, *raised, ground->weights[element]);
        *lowered = ratio_sub(test_pool, *lowered, ground->weights[element]);
    }
}

START_TEST(no_worse_vector_passes)
{
    enum weighted_goal goal = (enum weighted_goal)_i;
    struct random random = random_seeded(4);
    uint64_t seeds = seed_count(600), caught = 0;
    for (uint64_t seed = 0; seed < seeds; seed++) {
        struct ground_set ground = random_problem(&random, seed, 1);
        struct weighted_intersection answer =
            weighted_intersection_solve(test_pool, &ground, goal, NULL);
        corrupt(&random, &ground, &answer);
        struct weighted_intersection_figures figures;
        if (verify_weighted_intersection(test_pool, &ground, goal, &answer, &figures).verdict ==
            VERDICT_PASS)
            assert_same(figures.weight, best_weight(&ground, goal, 1));
        else
            caught++;
        pool_clear(test_pool);
    }
    ck_assert_uint_gt(caught, seeds / 2);
}
END_TEST

/* Elements 1 and 2 share a unit in the first polymatroid, and 2 and 3 in the second. Element 4 has
 * only its own bound. So {2, 4} is heaviest, and {1, 3, 4} alone is largest. */
static struct ground_set path_problem(void)
{
    static const char *const weights[] = {"1", "5", "2", "1/2"};
    struct ground_set ground =
        ground_set_of("p pmf 2 4\nn 1 s\nn 2 t\na 1 2\na 1 2\na 1 2\na 1 2 1\n"
                      "f 1 out laminar\ng 1 1 2\nf 2 in laminar\ng 1 2 3\n");
    struct ratio *parsed = NEW(test_pool, struct ratio, COUNT_OF(weights));
    for (size_t i = 0; i < COUNT_OF(weights); i++)
        parsed[i] = number_of(weights[i]);
    ground.weights = parsed;
    return ground;
}

static const char header[] = "element,amount,witness,first_share,second_share,own_share,shift";

static const struct {
    enum weighted_goal goal;
    enum verdict verdict;
    const char *rows, *detail;
} claims[] = {
    {GOAL_HEAVIEST, VERDICT_PASS, "1,0,,1,0,0,0\n2,1,,2,3,0,0\n3,0,,0,2,0,0\n4,1,,0,0,.5,0",
     "no more than weight 5.5"},
    {GOAL_HEAVIEST, VERDICT_PASS, "1,0,,2,-1,0,0\n2,1,,2,3,0,0\n3,0,,0,3,-1,0\n4,1,,0,0,.5,0",
     "no more than weight 5.5"},
    {GOAL_HEAVIEST, VERDICT_FAIL, "1,1,,1,0,0,0\n2,0,,2,3,0,0\n3,1,,0,2,0,0\n4,1,,0,0,.5,0",
     "has weight 3.5, but the witness allows 2 + 3 + 0.5 = 5.5"},
    {GOAL_HEAVIEST, VERDICT_FAIL, "1,1,,1,0,0,0\n2,1,,2,3,0,0\n3,0,,0,2,0,0\n4,1,,0,0,.5,0",
     "the first polymatroid"},
    {GOAL_HEAVIEST, VERDICT_FAIL, "1,0,,1,0,0,0\n2,1,,2,3,0,0\n3,1,,0,2,0,0\n4,1,,0,0,.5,0",
     "the second polymatroid"},
    {GOAL_HEAVIEST, VERDICT_FAIL, "1,0,,1,0,0,0\n2,1,,2,3,0,0\n3,0,,0,2,0,0\n4,2,,0,0,.5,0",
     "more than its own bound"},
    {GOAL_HEAVIEST, VERDICT_FAIL, "1,-1,,1,0,0,0\n2,1,,2,3,0,0\n3,0,,0,2,0,0\n4,1,,0,0,.5,0",
     "is negative"},
    {GOAL_HEAVIEST, VERDICT_FAIL, "1,0,,1,0,0,0\n2,.5,,2,3,0,0\n3,0,,0,2,0,0\n4,1,,0,0,.5,0",
     "is not whole"},
    {GOAL_HEAVIEST, VERDICT_FAIL, "1,1,,1,0,0,0\n2,0,,1,2,0,0\n3,1,,0,2,0,0\n4,1,,0,0,.5,0",
     "shares of element 2 add up to 3, but its weight is 5"},
    {GOAL_HEAVIEST, VERDICT_FAIL, "1,0,,1,0,0,0\n2,1,,0,5,0,0\n3,0,,0,2,0,0\n4,1,,0,0,.5,0",
     "allows 1 + 5 + 0.5 = 6.5"},
    {GOAL_HEAVIEST, VERDICT_FAIL, "1,0,,0,1,0,0\n2,1,,2,3,0,0\n3,0,,0,2,0,0\n4,1,,0,0,.5,0",
     "allows 2 + inf + 0.5 = inf"},
    {GOAL_HEAVIEST, VERDICT_FAIL, "1,0,,0,0,1,0\n2,1,,2,3,0,0\n3,0,,0,2,0,0\n4,1,,0,0,.5,0",
     "allows 2 + 3 + inf = inf"},
    {GOAL_HEAVIEST, VERDICT_FAIL, "1,1,,3,0,0,2\n2,0,,3,4,0,2\n3,1,,0,4,0,2\n4,1,,0,0,2.5,2",
     "has the shift 2"},
    {GOAL_HEAVIEST_OF_LARGEST, VERDICT_PASS,
     "1,1,first,3,0,0,2\n2,0,first,3,4,0,2\n3,1,second,0,4,0,2\n4,1,own,0,0,2.5,2",
     "no more than size 3, and at that size weight 3.5"},
    {GOAL_HEAVIEST_OF_LARGEST, VERDICT_FAIL,
     "1,0,first,1,0,0,0\n2,1,first,2,3,0,0\n3,0,second,0,2,0,0\n4,1,own,0,0,.5,0",
     "has size 2, but the witness allows"},
    {GOAL_HEAVIEST_OF_LARGEST, VERDICT_FAIL,
     "1,1,first,3,0,0,2\n2,0,first,3,4,0,2\n3,1,first,0,4,0,2\n4,1,own,0,0,2.5,2",
     "has size 3, but the witness allows inf"},
    {GOAL_HEAVIEST_OF_LARGEST, VERDICT_FAIL,
     "1,1,first,3,0,0,1\n2,0,first,3,4,0,1\n3,1,second,0,4,0,1\n4,1,own,0,0,2.5,1",
     "add up to 3, but its weight plus the shift is 2"},
    {GOAL_HEAVIEST_OF_LARGEST, VERDICT_FAIL,
     "1,1,first,2,0,0,1\n2,0,first,3,3,0,1\n3,1,second,0,3,0,1\n4,1,own,0,0,1.5,1",
     "has weight 3.5, but the witness allows 3 + 3 + 1.5 - 3 x (1) = 4.5"},
};

START_TEST(judges_claimed_answers)
{
    struct ground_set ground = path_problem();
    enum weighted_goal goal = claims[_i].goal;
    const char *table = pool_format(test_pool, "%s\n%s\n", header, claims[_i].rows);
    struct weighted_intersection answer =
        weighted_intersection_read(test_pool, text_of(test_pool, table), &ground, goal);
    struct weighted_intersection_figures figures;
    assert_verdict(verify_weighted_intersection(test_pool, &ground, goal, &answer, &figures),
                   claims[_i].verdict, claims[_i].detail);
}
END_TEST

static void read_table(struct pool *pool, void *table)
{
    struct ground_set ground = path_problem();
    weighted_intersection_read(pool, text_of(pool, table), &ground, GOAL_HEAVIEST_OF_LARGEST);
}

START_TEST(refuses_what_is_no_table_of_a_splitting)
{
    static const char *const tables[][2] = {
        {"1,0,first,0,0,0,1\n2,0,first,0,0,0,2\n",
         "test:3: the shift is 2 here, but 1 in the rows"},
        {"1,0,first,inf,0,0,1\n", "test:2: the first_share must be finite"},
        {"1,0,,0,0,0,0\n", "test:2: the witness is ''"},
    };
    for (size_t i = 0; i < COUNT_OF(tables); i++)
        assert_fails(read_table, pool_format(test_pool, "%s\n%s", header, tables[i][0]),
                     STATUS_BAD_INPUT, tables[i][1]);
    assert_fails(read_table, pool_format(test_pool, "element,amount,witness\n"), STATUS_BAD_INPUT,
                 "test:1: the header has no column for the first_share");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, agrees_with_trying_every_vector, 0, GOAL_COUNT);
    tcase_add_loop_test(tests, callbacks_agree_with_trying_every_vector, 0, MODEL_COUNT);
    tcase_add_test(tests, larger_answers_pass_their_check);
    tcase_add_test(tests, large_common_forests_pass_their_check);
    tcase_add_loop_test(tests, no_worse_vector_passes, 0, GOAL_COUNT);
    tcase_add_loop_test(tests, judges_claimed_answers, 0, COUNT_OF(claims));
    tcase_add_test(tests, refuses_what_is_no_table_of_a_splitting);
}
