#include "base/marks.h"
#include "tests/support/harness.h"

/* Long enough for the stamps to start over, in every build. */
START_TEST(a_mark_lasts_until_the_next_clearing_and_never_returns)
{
    struct marks marks = marks_create(test_pool, 3);
    ck_assert(mark(&marks, 2));
    ck_assert(!mark(&marks, 2));
    bool is_right = true;
    for (uint32_t i = 0; i < 3 * UINT16_MAX; i++) {
        marks_clear(&marks);
        is_right = is_right && !is_marked(&marks, 0) && !is_marked(&marks, 2) && mark(&marks, 1) &&
                   is_marked(&marks, 1);
    }
    ck_assert(is_right);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_mark_lasts_until_the_next_clearing_and_never_returns);
}
