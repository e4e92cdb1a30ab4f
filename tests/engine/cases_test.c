/* Values, counts and full traces from an independent brute-force implementation. */
#include "engine/engine.h"
#include "tests/support/harness.h"

#include <string.h>

#define CASES "tests/data/cases/"

static void assert_same_trace(const char *name, struct trace got, struct trace wanted)
{
    ck_assert_uint_eq(got.count, wanted.count);
    for (size_t i = 0; i < got.count; i++) {
        const struct augmentation *a = &got.rows[i], *b = &wanted.rows[i];
        ck_assert_msg(
            a->number == b->number && a->phase == b->phase &&
                ratio_compare(test_pool, a->delta, b->delta) == 0 &&
                a->path.length == b->path.length &&
                memcmp(a->path.steps, b->path.steps, a->path.length * sizeof(signed_arc)) == 0,
            "%s differs in augmentation %zu", name, i + 1);
    }
}

static void check_case(char *row, enum search_method method)
{
    const char *name = next_word(&row);
    const struct network *network =
        network_load(test_pool, pool_format(test_pool, CASES "%s", name), NULL);
    struct counts counts;
    struct trace trace = {0};
    const struct solution *solution = engine_solve(
        test_pool, network, &(struct engine_options){.method = method}, &counts, &trace);
    ck_assert_str_eq(scaled_text(test_pool, solution->value, network->denominator),
                     ratio_text(test_pool, number_of(next_word(&row))));
    const uint64_t columns[] = {counts.augmentations, counts.phase_count, counts.head_pairs,
                                counts.tail_pairs};
    for (size_t i = 0; i < COUNT_OF(columns); i++)
        ck_assert_uint_eq(columns[i],
                          (uint64_t)int_small_value(number_of(next_word(&row)).numerator));
    const char *path =
        pool_format(test_pool, CASES "%.*s.trace.csv", (int)strcspn(name, "."), name);
    assert_same_trace(name, trace,
                      trace_read(test_pool, text_open(test_pool, path, NULL), network));
}

START_TEST(every_case_matches)
{
    struct text *table = text_open(test_pool, CASES "EXPECTED.tsv", NULL);
    text_next_line(table);
    size_t count = 0;
    for (char *row; (row = text_next_line(table)) != NULL; count++)
        check_case(row, (enum search_method)_i);
    ck_assert_uint_eq(count, 21);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_case_matches, 0, SEARCH_METHOD_COUNT);
}
