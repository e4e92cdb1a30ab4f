/* The applications through the library. */
#include "tests/api/support.h"

#define ASSERT_ANSWER(call, wanted)                                                                \
    do {                                                                                           \
        polyflow_status status_ = (call);                                                          \
        ck_assert_msg(status_ == (wanted), "%s: %s", #call, polyflow_answer_message(answer));      \
    } while (0)

static void release_answer(void *answer)
{
    polyflow_answer_free(answer);
}

static polyflow_answer *new_answer(void)
{
    polyflow_answer *answer = polyflow_answer_create();
    pool_defer(test_pool, release_answer, answer);
    return answer;
}

static polyflow_network *polymatroid(uint32_t size, const char *functions)
{
    polyflow_network *network = empty_network();
    polyflow_set_ground_set(network, size);
    polyflow_add_functions_text(network, functions);
    return network;
}

static const polyflow_network *by_oracle(uint32_t size, polyflow_rank_oracle *oracle, void *user)
{
    polyflow_network *network = polymatroid(size, "");
    polyflow_add_rank_oracle(network, 2, POLYFLOW_IN, arcs_up_to(size), size, oracle, user);
    return network;
}

START_TEST(an_intersection_has_its_witness)
{
    polyflow_answer *answer = new_answer();
    const polyflow_network *first = polymatroid(3, "f 2 in coverage\ng 1/3 1");
    const polyflow_network *second = polymatroid(3, "f 2 in coverage\ng 5 1\ng 2 2");
    const polyflow_intersection *found;
    ASSERT_ANSWER(polyflow_intersect(answer, first, second, NULL, 0, &found), POLYFLOW_BAD_INPUT);
    assert_contains(polyflow_answer_message(answer), "limits element 3");
    polyflow_number bounds[] = {polyflow_infinity(), polyflow_whole(9), polyflow_whole(4)};
    ASSERT_ANSWER(polyflow_intersect(answer, first, second, bounds, 3, &found), POLYFLOW_OK);
    const char *const parts[] = {"1/3", "2", "4"};
    for (size_t i = 0; i < 3; i++) {
        ck_assert_str_eq(found->amounts[i], parts[i]);
        ck_assert_str_eq(found->limits[i], parts[i]);
        ck_assert_uint_eq(found->limiters[i], i);
    }
    ck_assert_str_eq(found->size, "19/3");
    ck_assert_str_eq(found->least_size, "19/3");
    ck_assert_ptr_null(found->condition);
    ASSERT_ANSWER(polyflow_intersect(answer, first, second, bounds, 2, &found), POLYFLOW_MISUSE);
    ASSERT_ANSWER(polyflow_intersect(answer, first, NULL, NULL, 0, &found), POLYFLOW_MISUSE);
    ASSERT_ANSWER(polyflow_intersect(answer, first, polymatroid(2, ""), NULL, 0, &found),
                  POLYFLOW_BAD_INPUT);
    second = polymatroid(3, "f 1 out cardinality 1");
    ASSERT_ANSWER(polyflow_intersect(answer, first, second, NULL, 0, &found), POLYFLOW_MISUSE);
}
END_TEST

START_TEST(a_repair_or_an_oracle_qualifies_an_intersection)
{
    polyflow_answer *answer = new_answer();
    const polyflow_intersection *found;
    const polyflow_network *real = polymatroid(1, "f 2 in table tolerance 0.01\ng 1 1");
    ASSERT_ANSWER(polyflow_intersect(answer, real, real, NULL, 0, &found), POLYFLOW_OK);
    ck_assert(ratio_compare(test_pool, number_of(found->least_size), number_of("1")) < 0);
    ck_assert(ratio_compare(test_pool, number_of(found->size), number_of("1")) > 0);
    int64_t rank = 4;
    ASSERT_ANSWER(polyflow_intersect(answer, polymatroid(15, "f 2 in cardinality 3 3"),
                                     by_oracle(15, uniform_rank, &rank), NULL, 0, &found),
                  POLYFLOW_OK);
    ck_assert_str_eq(found->size, "4");
    assert_contains(found->condition, "polymatroid 2 obey");
}
END_TEST

START_TEST(an_oracle_may_count_in_fractions)
{
    polyflow_answer *answer = new_answer();
    const polyflow_intersection *found;
    const polyflow_partitioning *parts;
    int64_t rank = 4;
    polyflow_network *thirds = polymatroid(12, "");
    polyflow_add_scaled_rank_oracle(thirds, 2, POLYFLOW_IN, arcs_up_to(12), 12, uniform_rank, &rank,
                                    polyflow_fraction(1, 3));
    ASSERT_ANSWER(polyflow_intersect(answer, thirds, thirds, NULL, 0, &found), POLYFLOW_OK);
    ck_assert_str_eq(found->size, "4/3");
    const polyflow_network *matroid = thirds;
    ASSERT_ANSWER(polyflow_partition(answer, &matroid, 1, 0, &parts), POLYFLOW_BAD_INPUT);
    polyflow_add_scaled_prefix_oracle(thirds, 2, POLYFLOW_IN, arcs_up_to(1), 1, uniform_rank, &rank,
                                      polyflow_whole(-1));
    assert_contains(polyflow_network_message(thirds), "the scale is negative");
}
END_TEST

static size_t count_in(const polyflow_partitioning *found, uint32_t set)
{
    size_t count = 0;
    for (size_t i = 0; i < found->element_count; i++)
        count += found->sets[i] == set;
    return count;
}

START_TEST(oracles_are_partitioned)
{
    polyflow_answer *answer = new_answer();
    int64_t four = 4, two = 2;
    const polyflow_network *matroids[] = {by_oracle(13, uniform_rank, &four),
                                          by_oracle(13, uniform_rank, &two)};
    const polyflow_partitioning *found;
    ASSERT_ANSWER(polyflow_partition(answer, matroids, 1, 0, &found), POLYFLOW_OK);
    ck_assert(found->set_count == 4 && count_in(found, 0) == 0 && found->in_witness[12]);
    ck_assert_str_eq(found->witness_rank, "4");
    ck_assert_ptr_nonnull(found->condition);
    ASSERT_ANSWER(polyflow_partition(answer, matroids, 2, 0, &found), POLYFLOW_OK);
    ck_assert(count_in(found, 1) == 4 && count_in(found, 2) == 2 && count_in(found, 0) == 7);
    ASSERT_ANSWER(polyflow_partition(answer, matroids, 2, 3, &found), POLYFLOW_BAD_INPUT);
    ASSERT_ANSWER(polyflow_partition(answer, matroids, 0, 0, &found), POLYFLOW_MISUSE);
}
END_TEST

static int interrupting_rank(void *answer, const size_t *elements, size_t count, int64_t *rank)
{
    polyflow_answer_interrupt(answer);
    return uniform_rank(&(int64_t){3}, elements, count, rank);
}

START_TEST(a_graph_is_split_into_forests_after_an_interruption)
{
    polyflow_answer *answer = new_answer();
    const polyflow_partitioning *found;
    const polyflow_network *matroid = by_oracle(13, interrupting_rank, answer);
    ASSERT_ANSWER(polyflow_partition(answer, &matroid, 1, 0, &found), POLYFLOW_CANCELLED);
    const uint64_t far = UINT64_MAX, ends[] = {0, 1, 0, 2, 0, far, 1, 2, 1, far, 2, far, 5, 5};
    ASSERT_ANSWER(polyflow_partition_graph(answer, ends, 7, 0, &found), POLYFLOW_OK);
    ck_assert(found->set_count == 2 && count_in(found, 1) == 3 && found->sets[6] == 0);
    ASSERT_ANSWER(polyflow_partition_graph(answer, ends, 7, 1, &found), POLYFLOW_OK);
    ck_assert_uint_eq(count_in(found, 0), 4);
    ASSERT_ANSWER(polyflow_partition_graph(answer, NULL, 0, 0, &found), POLYFLOW_OK);
    ck_assert_uint_eq(found->set_count, 0);
    ASSERT_ANSWER(polyflow_partition_graph(answer, NULL, 1, 0, &found), POLYFLOW_MISUSE);
}
END_TEST

START_TEST(a_schedule_names_the_overloaded_jobs)
{
    polyflow_answer *answer = new_answer();
    polyflow_job jobs[] = {{polyflow_whole(5), polyflow_whole(-1), polyflow_whole(1)},
                           {polyflow_text("1/3"), polyflow_whole(4), polyflow_whole(9)}};
    polyflow_number speeds[] = {polyflow_whole(1), polyflow_whole(2)};
    const polyflow_timetable *found;
    ASSERT_ANSWER(polyflow_schedule(answer, jobs, 2, speeds, 2, &found), POLYFLOW_OK);
    ck_assert(found->overloaded[0] && !found->overloaded[1] && found->slice_count == 2);
    ck_assert(found->slices[0].job == 1 && found->slices[0].machine == 2);
    ck_assert_str_eq(pool_format(test_pool, "%s..%s %s=%s-%s", found->slices[0].start,
                                 found->slices[0].end, found->undone, found->needed,
                                 found->available),
                     "-1..1 1=5-4");
    ASSERT_ANSWER(polyflow_schedule(answer, NULL, 0, speeds, 2, &found), POLYFLOW_OK);
    ASSERT_ANSWER(polyflow_schedule(answer, jobs, 2, speeds, 0, &found), POLYFLOW_MISUSE);
    speeds[1] = polyflow_whole(0);
    ASSERT_ANSWER(polyflow_schedule(answer, jobs, 2, speeds, 2, &found), POLYFLOW_BAD_INPUT);
    jobs[1].deadline = polyflow_whole(3);
    ASSERT_ANSWER(polyflow_schedule(answer, jobs, 2, speeds, 1, &found), POLYFLOW_BAD_INPUT);
    assert_contains(polyflow_answer_message(answer), "job 2 is before");
}
END_TEST

START_TEST(a_weighted_intersection_has_its_witness)
{
    polyflow_answer *answer = new_answer();
    const polyflow_network *first = by_oracle(12, uniform_rank, &(int64_t){2});
    const polyflow_network *second = polymatroid(12, "f 2 in laminar\ng 1 1 2");
    polyflow_number weights[12], bounds[12];
    for (int i = 0; i < 12; i++) {
        weights[i] = polyflow_fraction(2 - i, 3);
        bounds[i] = polyflow_fraction(1, i == 2 ? 2 : 1);
    }
    const polyflow_weighted_intersection *found;
    for (int largest = 0; largest < 2; largest++) {
        ASSERT_ANSWER(polyflow_intersect_weighted(answer, first, second, bounds, 12, weights, 12,
                                                  largest, &found),
                      POLYFLOW_OK);
        ck_assert_str_eq(found->weight, largest ? "0.5" : "2/3");
        ck_assert_str_eq(found->vector.amounts[3], largest ? "0.5" : "0");
        ck_assert_pstr_eq(found->vector.limits[POLYFLOW_LIMITER_FIRST], largest ? "2" : NULL);
        ck_assert((found->vector.limiters != NULL) == largest && found->vector.condition);
        struct ratio shift = number_of(found->shift), shares = number_of("-2/3");
        struct ratio limit = ratio_add(test_pool, number_of(found->weight),
                                       ratio_mul(test_pool, shift, number_of(found->vector.size)));
        for (size_t part = 0; part < 3; part++) {
            shares = ratio_add(test_pool, shares, number_of(found->shares[part][0]));
            limit = ratio_sub(test_pool, limit, number_of(found->share_limits[part]));
        }
        ck_assert(ratio_compare(test_pool, shares, shift) == 0 && int_is_zero(limit.numerator));
    }
    ASSERT_ANSWER(
        polyflow_intersect_weighted(answer, first, second, NULL, 0, weights, 11, false, &found),
        POLYFLOW_MISUSE);
    ASSERT_ANSWER(
        polyflow_intersect_weighted(answer, first, second, NULL, 0, NULL, 12, false, &found),
        POLYFLOW_MISUSE);
    weights[5] = polyflow_infinity();
    ASSERT_ANSWER(
        polyflow_intersect_weighted(answer, first, second, NULL, 0, weights, 12, false, &found),
        POLYFLOW_BAD_INPUT);
}
END_TEST

START_TEST(a_network_with_costs_is_no_polymatroid)
{
    polyflow_answer *answer = new_answer();
    const polyflow_network *priced =
        network_from("p pmin 2 1\nn 1 s\nn 2 t\na 1 2 1 inf 5\nf 2 in cardinality 1\n");
    const polyflow_intersection *found;
    ASSERT_ANSWER(polyflow_intersect(answer, priced, priced, NULL, 0, &found), POLYFLOW_MISUSE);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_weighted_intersection_has_its_witness);
    tcase_add_test(tests, a_network_with_costs_is_no_polymatroid);
    tcase_add_test(tests, an_intersection_has_its_witness);
    tcase_add_test(tests, a_repair_or_an_oracle_qualifies_an_intersection);
    tcase_add_test(tests, an_oracle_may_count_in_fractions);
    tcase_add_test(tests, oracles_are_partitioned);
    tcase_add_test(tests, a_graph_is_split_into_forests_after_an_interruption);
    tcase_add_test(tests, a_schedule_names_the_overloaded_jobs);
}
