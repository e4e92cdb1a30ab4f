#include "engine/cost/cost.h"
#include "gen/gen.h"
#include "tests/support/harness.h"
#include "verify/costs.h"

#include <stdlib.h>

static const char *const planted[] = {"sparse-costs", "dense-costs", "fractional-costs",
                                      "tangle-costs"};

static struct cost_draft *generated(const char *family, uint64_t size, uint64_t seed)
{
    struct cost_draft *costs;
    gen_any_network(test_pool, family, size, seed, &costs);
    ck_assert_ptr_nonnull(costs);
    return costs;
}

static enum cost_outcome proved_outcome(const struct cost_draft *draft)
{
    struct pool *pool = pool_child(test_pool);
    const struct cost_network *costs = cost_network_build(pool, draft);
    struct cost_evidence evidence = {costs, cost_solve(pool, costs), true, NULL};
    ck_assert_msg(verify_costs(pool, &evidence).verdict == VERDICT_PASS, "%s",
                  draft->draft->comment);
    enum cost_outcome outcome = evidence.solution->outcome;
    pool_destroy(pool);
    return outcome;
}

static const char *text_without_costs(struct draft *draft)
{
    char *text;
    size_t length;
    FILE *stream = open_memstream(&text, &length);
    draft->comment = NULL;
    draft_write(test_pool, stream, draft);
    ck_assert_int_eq(fclose(stream), 0);
    const char *copy = pool_format(test_pool, "%s", text);
    free(text);
    return copy;
}

START_TEST(layered_costs_has_the_network_of_layered)
{
    ck_assert_str_eq(text_without_costs(generated("layered-costs:digits=9", 150, 4)->draft),
                     text_without_costs(gen_network(test_pool, "layered", 150, 4)));
    ck_assert_str_eq(text_without_costs(generated("layered-costs:kind=laminar", 30, 5)->draft),
                     text_without_costs(gen_network(test_pool, "layered:kind=laminar", 30, 5)));
}
END_TEST

START_TEST(more_digits_only_lengthen_the_costs)
{
    const char *name = family_name(listed_family_count() + (size_t)_i);
    const struct cost_draft *few = generated(pool_format(test_pool, "%s:digits=2", name), 80, 3);
    const struct cost_draft *many = generated(pool_format(test_pool, "%s:digits=40", name), 80, 3);
    ck_assert_uint_eq(few->term_count, many->term_count);
    size_t most_bits = 0;
    for (size_t arc = 0; arc < few->term_count; arc++) {
        ck_assert_uint_eq(few->draft->arcs[arc].head, many->draft->arcs[arc].head);
        ck_assert_int_eq(ratio_compare(test_pool, few->terms[arc].lower, many->terms[arc].lower),
                         0);
        ck_assert_uint_le(int_bits(few->terms[arc].cost.numerator), 7);
        size_t bits = int_bits(many->terms[arc].cost.numerator);
        most_bits = bits > most_bits ? bits : most_bits;
    }
    ck_assert_uint_eq(most_bits, 133);
    ck_assert_int_eq(proved_outcome(few) == COST_INFEASIBLE,
                     proved_outcome(many) == COST_INFEASIBLE);
}
END_TEST

START_TEST(transshipment_is_feasible_at_every_size)
{
    for (uint64_t size = 1; size < 400; size += 1 + size / 8) {
        const struct cost_draft *costs = generated("transshipment", size, size);
        ck_assert(costs->draft->arc_count == size || size < 6);
        ck_assert_int_eq(proved_outcome(costs), COST_OPTIMAL);
        ck_assert_int_eq(proved_outcome(generated("transshipment:degree=2", size, 1)),
                         COST_OPTIMAL);
    }
}
END_TEST

START_TEST(a_planted_load_is_feasible)
{
    const char *name = pool_format(test_pool, "%s:overloaded=0:open=0", planted[_i]);
    for (uint64_t seed = 1; seed <= 60; seed++)
        ck_assert_int_eq(proved_outcome(generated(name, seed, seed)), COST_OPTIMAL);
}
END_TEST

START_TEST(all_outcomes_occur_and_only_functions_make_one_infeasible)
{
    size_t counts[COST_NO_MAXIMUM + 1] = {0};
    for (uint64_t seed = 1; seed <= 200; seed++) {
        struct cost_draft *costs = generated(planted[_i], 30, seed);
        enum cost_outcome outcome = proved_outcome(costs);
        counts[outcome]++;
        costs->draft->function_count = costs->draft->line_count = 0;
        if (outcome == COST_INFEASIBLE)
            ck_assert_int_ne(proved_outcome(costs), COST_INFEASIBLE);
    }
    ck_assert_uint_ge(counts[COST_OPTIMAL], 100);
    ck_assert_uint_ge(counts[COST_INFEASIBLE], 20);
    ck_assert_uint_ge(counts[COST_UNBOUNDED], 3);
    ck_assert_uint_ge(counts[COST_NO_MAXIMUM], 1);
}
END_TEST

static void generate_without_costs(struct pool *pool, void *family)
{
    gen_network(pool, family, 10, 1);
}

START_TEST(costs_are_never_dropped_in_silence)
{
    char family[] = "layered-costs";
    struct error error;
    ck_assert_int_eq(attempt(test_pool, generate_without_costs, family, &error), STATUS_BAD_INPUT);
    assert_contains(error.message, "layered-costs has costs");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, layered_costs_has_the_network_of_layered);
    tcase_add_loop_test(tests, more_digits_only_lengthen_the_costs, 0,
                        (int)(total_family_count() - listed_family_count()));
    tcase_add_test(tests, transshipment_is_feasible_at_every_size);
    tcase_add_loop_test(tests, a_planted_load_is_feasible, 0, (int)COUNT_OF(planted));
    tcase_add_loop_test(tests, all_outcomes_occur_and_only_functions_make_one_infeasible, 0,
                        (int)COUNT_OF(planted));
    tcase_add_test(tests, costs_are_never_dropped_in_silence);
}
