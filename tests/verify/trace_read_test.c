#include "tests/support/harness.h"
#include "tests/support/loads.h"

#define HEADER "augmentation,phase,length,delta,path\n"

static struct trace read_trace(struct pool *pool, const char *text)
{
    return trace_read(pool, text_of(pool, text), network_of(pool, crossing_network));
}

static const char *const variants[] = {
    HEADER "1,1,1,2,+1\n2,2,3,7.5,+3 -1 +2\n",
    HEADER "1,1,1,2.0,1\n\n,,,,\n2, 2, 3, 15/2,  +3  -1 +2 ",
    "\xEF\xBB\xBF" HEADER "1,1,1,2,'+1\r\n2,2,3,75e-1,\"+3 \xE2\x88\x92"
    "1 +2\"\r\n",
    "A run\n\nPath;Delta;Note;LENGTH;Phase;Augmentation\n+1;2;;1;1;1\n+3 -1 +2;7,5;x;3;2;2\n",
    "augmentation\tphase\tlength\tdelta\tpath\r1\t1\t1\t2\t+1\r2\t2\t3\t7.5\t+3 -1 +2\r",
};

START_TEST(each_variant_gives_the_same_trace)
{
    struct trace trace = read_trace(test_pool, variants[_i]);
    const signed_arc steps[] = {forward_arc(2), backward_arc(0), forward_arc(1)};
    ck_assert_uint_eq(trace.count, 2);
    ck_assert_uint_eq(trace.rows[0].path.steps[0], forward_arc(0));
    ck_assert_uint_eq(trace.rows[1].number, 2);
    ck_assert_uint_eq(trace.rows[1].phase, 2);
    ck_assert_str_eq(ratio_text(test_pool, trace.rows[1].delta), "7.5");
    ck_assert_uint_eq(trace.rows[1].path.length, 3);
    ck_assert_mem_eq(trace.rows[1].path.steps, steps, sizeof steps);
}
END_TEST

static const char *const refusals[][2] = {
    {"", "test"},
    {"augmentation,phase,length,path\n1,1,1,+1\n", "delta"},
    {HEADER "1,1,1,2,+6\n", "test:2: an arc of the path"},
    {HEADER "1,1,1,2,+0\n", "test:2: an arc of the path"},
    {HEADER "1,1,1,2,+-1\n", "'+-1' in the path"},
    {HEADER "1,1,2,2,+ 1\n", "'+' in the path"},
    {HEADER "1,1,1,2,+1\n2,1,2,2,+1\n",
     "test:3: the length is 2, but the arcs of the path number 1"},
    {HEADER "1,1,1,2,\n", "number 0"},
    {HEADER "1,1,3,2,#NAME?\n", "a spreadsheet took it for a formula"},
    {HEADER "1,1,1,two,+1\n", "test:2: "},
    {HEADER "1.5,1,1,2,+1\n", "test:2: "},
};

static void read_refused(struct pool *pool, void *index)
{
    read_trace(pool, refusals[*(int *)index][0]);
}

START_TEST(what_is_no_trace_is_refused)
{
    assert_fails(read_refused, &_i, STATUS_BAD_INPUT, refusals[_i][1]);
}
END_TEST

START_TEST(a_delta_may_be_longer_than_any_input)
{
    const char *text = pool_format(test_pool, HEADER "1,1,1,1%0120000d,+1\n", 0);
    ck_assert(int_equal(read_trace(test_pool, text).rows[0].delta.numerator,
                        int_power(test_pool, int_small(10), 120000)));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_variant_gives_the_same_trace, 0, (int)COUNT_OF(variants));
    tcase_add_loop_test(tests, what_is_no_trace_is_refused, 0, (int)COUNT_OF(refusals));
    tcase_add_test(tests, a_delta_may_be_longer_than_any_input);
}
