/* libFuzzer's entry points. The first argument is --target=NAME; libFuzzer takes the rest. */
#include "tests/fuzz/target.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerInitialize(int *count, char ***words);
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static const struct fuzz_target *target;
static struct pool *fixture_pool;
static const struct fixture *fixture;

static void report(const struct error *error)
{
    fprintf(stderr, "finding: %s\n", error->message);
    abort();
}

static void drop_fixture(void)
{
    pool_destroy(fixture_pool);
}

/* NOLINTNEXTLINE(readability-non-const-parameter): the prototype is libFuzzer's */
int LLVMFuzzerInitialize(int *count, char ***words)
{
    static const char option[] = "--target=";
    const char *first = *count > 1 ? (*words)[1] : "";
    for (size_t i = 0; i < fuzz_target_count; i++) {
        if (strcmp(first, "--list") == 0)
            puts(fuzz_targets[i].name);
        else if (strncmp(first, option, strlen(option)) == 0 &&
                 strcmp(first + strlen(option), fuzz_targets[i].name) == 0)
            target = &fuzz_targets[i];
    }
    if (strcmp(first, "--list") == 0)
        exit(EXIT_SUCCESS);
    fixture_pool = pool_create();
    if (!target || !fixture_pool) {
        fputs("usage: fuzzer --list | --target=NAME [LIBFUZZER-ARGUMENT...]\n", stderr);
        exit(EXIT_FAILURE);
    }
    atexit(drop_fixture);
    pool_on_uncaught(fixture_pool, report);
    fixture = fixture_create(fixture_pool);
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct error error;
    if (!fuzz_once(target, &(struct fuzz_input){fixture, bytes, size}, &error))
        report(&error);
    return 0;
}
