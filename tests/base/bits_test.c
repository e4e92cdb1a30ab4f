#include "base/bits.h"
#include "tests/support/harness.h"

START_TEST(a_set_takes_whole_words)
{
    ck_assert_uint_eq(bit_words(0), 0);
    ck_assert_uint_eq(bit_words(64), 1);
    ck_assert_uint_eq(bit_words(65), 2);
}
END_TEST

START_TEST(changing_one_item_leaves_the_others)
{
    enum { SIZE = 130 };
    uint64_t *set = NEW(test_pool, uint64_t, bit_words(SIZE));
    for (uint32_t item = 0; item < SIZE; item += 2)
        bit_insert(set, item);
    for (uint32_t item = 0; item < SIZE; item += 3)
        bit_assign(set, item, item > 64);
    for (uint32_t item = 0; item < SIZE; item++)
        ck_assert_int_eq(bit_test(set, item), item % 3 == 0 ? item > 64 : item % 2 == 0);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_set_takes_whole_words);
    tcase_add_test(tests, changing_one_item_leaves_the_others);
}
