/* Every stored input of every fuzz target: the seeds, and what once was a finding. */
#include "tests/fuzz/target.h"
#include "tests/support/harness.h"

#include <glob.h>

#undef fail /* Check has a macro of that name */

enum { LARGEST_INPUT = 65536 };

static enum status replay(const struct fuzz_target *target, const struct fixture *fixture,
                          const char *path)
{
    char *bytes = NEW(test_pool, char, LARGEST_INPUT);
    FILE *file = fopen(path, "rb");
    ck_assert_ptr_nonnull(file);
    size_t size = fread(bytes, 1, LARGEST_INPUT, file);
    ck_assert_int_eq(fclose(file), 0);
    ck_assert_uint_lt(size, LARGEST_INPUT);
    struct error error;
    bool is_fine = fuzz_once(target, &(struct fuzz_input){fixture, bytes, size}, &error);
    ck_assert_msg(is_fine, "%s: %s", path, error.message);
    return error.status;
}

START_TEST(stored_inputs_are_no_findings)
{
    const struct fuzz_target *target = &fuzz_targets[_i];
    const struct fixture *fixture = fixture_create(test_pool);
    glob_t inputs;
    const char *pattern = pool_format(test_pool, "tests/data/fuzz/%s/*", target->name);
    ck_assert_int_eq(glob(pattern, 0, NULL, &inputs), 0);
    size_t accepted = 0;
    for (size_t i = 0; i < inputs.gl_pathc; i++)
        accepted += replay(target, fixture, inputs.gl_pathv[i]) == STATUS_OK;
    globfree(&inputs);
    ck_assert_msg(accepted > 0, "no seed of %s is valid", target->name);
}
END_TEST

static void break_an_invariant(struct pool *pool, const struct fuzz_input *input)
{
    INVARIANT(pool, input->size > 0);
}

static void refuse_without_a_place(struct pool *pool, const struct fuzz_input *input)
{
    fail(pool, STATUS_BAD_INPUT, "%zu bytes are too few", input->size);
}

START_TEST(findings_are_told_from_refusals)
{
    struct fuzz_input input = {fixture_create(test_pool), "", 0};
    struct error error;
    ck_assert(!fuzz_once(&(struct fuzz_target){"", break_an_invariant}, &input, &error));
    ck_assert(!fuzz_once(&(struct fuzz_target){"", refuse_without_a_place}, &input, &error));
    ck_assert(fuzz_once(&(struct fuzz_target){"", fuzz_network}, &input, &error));
    ck_assert_int_eq(error.status, STATUS_BAD_INPUT);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, stored_inputs_are_no_findings, 0, (int)fuzz_target_count);
    tcase_add_test(tests, findings_are_told_from_refusals);
}
