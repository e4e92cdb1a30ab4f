#include "gen/gen.h"
#include "tests/support/harness.h"

static bool has_hash(struct pool *pool, const char *family, uint64_t size, uint64_t seed,
                     const char *hash)
{
    struct cost_draft *costs;
    const struct draft *draft = gen_any_network(pool, family, size, seed, &costs);
    FILE *pipe = popen(pool_format(pool, "sha256sum | grep -q '^%s'", hash), "w");
    ck_assert_ptr_nonnull(pipe);
    if (costs)
        cost_draft_write(pool, pipe, costs);
    else
        draft_write(pool, pipe, draft);
    return pclose(pipe) == 0;
}

START_TEST(networks_never_change)
{
    struct text *text = text_open(test_pool, "tests/gen/hashes.txt", NULL);
    struct pool *scratch = pool_child(test_pool);
    size_t count = 0;
    for (char *line; (line = text_next_line(text));) {
        const char *hash = next_word(&line);
        if (!hash)
            continue;
        struct place place = text_place(text);
        const char *family = next_word(&line);
        uint64_t size = parse_whole(scratch, place, "the size", next_word(&line), 1, UINT64_MAX);
        uint64_t seed = parse_whole(scratch, place, "the seed", next_word(&line), 0, UINT64_MAX);
        ck_assert_msg(has_hash(scratch, family, size, seed, hash), "changed: %s %s", hash, family);
        if (count++ == 0)
            ck_assert(!has_hash(scratch, family, size, seed + 1, hash));
        pool_clear(scratch);
    }
    ck_assert_uint_ge(count, total_family_count());
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, networks_never_change);
}
