#include "gen/family.h"
#include "gen/gen.h"
#include "tests/support/harness.h"

#include <string.h>

static const struct place place = {"plan", 7};

static const struct refusal {
    const char *family;
    uint64_t size;
    const char *message;
} refusals[] = {
    {"", 10, "plan:7: there is no family ''"},
    {"layred", 10, "there is no family 'layred'"},
    {"layered:", 10, "has no parameter ''"},
    {"layered:width=3", 10, "has no parameter 'width'; it has kind, degree, depth"},
    {"rainbow:kind=table", 10, "it has none"},
    {"layered:depth", 10, "needs a value, as in layered:depth=1"},
    {"layered:depth=", 10, "needs a value"},
    {"layered:depth=0", 10, "parameter depth of layered"},
    {"layered:depth=2.5", 10, "parameter depth of layered"},
    {"layered:depth=4294967297", 10, "parameter depth of layered"},
    {"layered:depth=2:depth=2", 10, "is given twice"},
    {"layered:kind=convex", 10, "'convex', but must be one of cardinality, concave"},
    {"star:kind=mixed", 10, "must be one of"},
    {"star:kind=table", 11, "at most 10 arcs"},
    {"layered", 0, "the size is 0"},
    {"layered", 4294967306, "the size is 4294967306"},
    {"frames:side=10000:depth=10000000", 10, "the limit on arcs"},
    {"rainbow-linear", 1000000, "the limit on their length"},
};

static void validate(struct pool *pool, void *context)
{
    const struct refusal *refusal = context;
    gen_validate(pool, place, refusal->family, refusal->size);
}

static void generate(struct pool *pool, void *context)
{
    const struct refusal *refusal = context;
    gen_network(pool, refusal->family, refusal->size, 1);
}

START_TEST(wrong_requests_are_refused_with_their_cause)
{
    for (size_t i = 0; i < COUNT_OF(refusals); i++) {
        struct refusal refusal = refusals[i];
        assert_fails(validate, &refusal, STATUS_BAD_INPUT, refusal.message);
        assert_fails(generate, &refusal, STATUS_BAD_INPUT, "");
    }
}
END_TEST

START_TEST(a_name_has_one_canonical_spelling)
{
    ck_assert_str_eq(gen_canonical_name(test_pool, place, "Layered:DEPTH=03:kind=Table"),
                     "layered:kind=table:depth=3");
    ck_assert_str_eq(gen_canonical_name(test_pool, place, "layered:kind=cardinality"), "layered");
    ck_assert_str_eq(gen_network(test_pool, "GRID", 20, 5)->comment,
                     "polyflow gen grid --arcs 20 --seed 5");
}
END_TEST

START_TEST(the_registry_is_consistent)
{
    for (size_t i = 0; i < total_family_count(); i++) {
        const struct family *family = family_at(i);
        ck_assert_int_eq(family_class(i) == FAMILY_COSTS, i >= listed_family_count());
        ck_assert_int_eq(family_class(i) == FAMILY_COSTS, family->make_with_costs != NULL);
        ck_assert_str_eq(gen_canonical_name(test_pool, place, family->name), family->name);
        ck_assert_uint_gt(strlen(family->summary), 0);
        for (size_t j = 0; j < i; j++)
            ck_assert_str_ne(family_name(j), family->name);
        for (size_t k = 0; k < family_parameter_count(family); k++) {
            const struct family_parameter *parameter = &family->parameters[k];
            ck_assert_ptr_nonnull(parameter->help);
            ck_assert_uint_le(parameter->fallback, parameter->most);
            ck_assert(parameter->fallback >= parameter->least || parameter->fallback == 0);
        }
    }
}
END_TEST

START_TEST(only_hard_families_ignore_the_seed)
{
    size_t counts[FAMILY_STRESS + 1] = {0};
    for (size_t i = 0; i < listed_family_count(); i++) {
        counts[family_class(i)]++;
        ck_assert_int_ne(family_class(i), i < family_count() ? FAMILY_STRESS : FAMILY_RANDOM);
        struct recipe recipe = {test_pool, pool_child(test_pool), 60, {0}, random_seeded(1)};
        for (size_t k = 0; k < MOST_FAMILY_PARAMETERS; k++)
            recipe.values[k] = family_at(i)->parameters[k].fallback;
        struct random unused = recipe.random;
        family_at(i)->make(&recipe);
        ck_assert_int_eq(random_next(&recipe.random) == random_next(&unused),
                         family_class(i) == FAMILY_HARD);
    }
    ck_assert_uint_eq(counts[FAMILY_RANDOM], 17);
    ck_assert_uint_eq(counts[FAMILY_HARD], 11);
    ck_assert_int_eq(gen_class(test_pool, place, "Seesaw:rounds=1"), FAMILY_HARD);
    ck_assert_int_eq(gen_class(test_pool, place, "wide"), FAMILY_STRESS);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, only_hard_families_ignore_the_seed);
    tcase_add_test(tests, wrong_requests_are_refused_with_their_cause);
    tcase_add_test(tests, a_name_has_one_canonical_spelling);
    tcase_add_test(tests, the_registry_is_consistent);
}
