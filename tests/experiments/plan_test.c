#include "tests/support/harness.h"

#include "experiments/names.h"
#include "experiments/run/journal.h"
#include "gen/gen.h"

#include <string.h>

static const struct plan *plan_of(const char *contents)
{
    return plan_read(test_pool, text_of(test_pool, contents));
}

static const char *work_of(const struct plan *plan)
{
    const char *text = "";
    for (size_t i = 0; i < plan->batch_count; i++)
        text = pool_format(test_pool, "%s%s\n", text, batch_text(test_pool, &plan->batches[i]));
    return text;
}

START_TEST(settings_hold_until_they_are_changed)
{
    const struct plan *plan =
        plan_of("plan 1\nsizes 8\nfamily grid\n"
                "seeds 3..5 9\nrules queue lex\nlp none\ntime-limit 0.25\n"
                "family layered:depth=3\nlp auto\nfiles \"a #b/*\" as Mine\n");
    ck_assert_str_eq(
        work_of(plan),
        "grid, size 8, seeds 1..1, rules lex, settings default\n"
        "layered:depth=3, size 8, seeds 3..5, rules queue lex, settings lp=none time-limit=0.25\n"
        "layered:depth=3, size 8, seeds 9..9, rules queue lex, settings lp=none time-limit=0.25\n"
        "files:mine, a~20~23b/~2A, seeds 3..3, rules queue lex, settings time-limit=0.25\n");
    ck_assert_uint_eq(plan->instance_count, 6);
    ck_assert_uint_eq(plan->row_count, 11);
}
END_TEST

START_TEST(rows_go_by_family_size_seed_and_rule)
{
    const struct plan *plan =
        plan_of("plan 1\nsizes 8 16\nseeds 4-5\nrules lex depth\nfamily grid dense\n");
    for (uint64_t row = 0; row < plan->row_count; row++) {
        struct row_spec spec = plan_row_spec(plan, row);
        ck_assert_str_eq(spec.family, row < 8 ? "grid" : "dense");
        ck_assert_uint_eq(spec.size, row / 4 % 2 ? 16 : 8);
        ck_assert_uint_eq(spec.seed, 4 + row / 2 % 2);
        ck_assert_int_eq(spec.contender.rule, row % 2 ? RULE_DEPTH : RULE_LEX);
        ck_assert_uint_eq(spec.instance, row / 2);
    }
    ck_assert_uint_eq(plan->row_count, 16);
}
END_TEST

START_TEST(all_means_every_family_and_rule)
{
    const struct plan *plan = plan_of("plan 1\nsizes 16\nrules all\nfamily all\n");
    ck_assert_uint_eq(plan->row_count, family_count() * 5);
}
END_TEST

START_TEST(files_get_more_seeds_only_for_seeded_rules)
{
    ck_assert_uint_eq(plan_of("plan 1\nseeds 1..9\nrules lex queue\nfiles *\n")->row_count, 2);
    ck_assert_uint_eq(plan_of("plan 1\nsolver a x\nseeds 1..9\nrules a\nfiles *\n")->row_count, 1);
    ck_assert_uint_eq(
        plan_of("plan 1\nsolver a x {seed}\nseeds 1..9\nrules a\nfiles *\n")->row_count, 9);
    ck_assert_uint_eq(plan_of("plan 1\nseeds 1..9\nrules lex random\nfiles *\n")->row_count, 18);
}
END_TEST

START_TEST(plans_are_read_as_people_write_them)
{
    static const char *const variants[] = {
        "\xEF\xBB\xBFplan 1\r\nsizes 8 16\r\nseeds 1..3\r\nfamily grid",
        "My caf\xE9 plan\n\nPLAN\t1\rSizes:\t8, 16\r\rSEED 1-3 # few\rFamilies GRID\r",
        "Solver comparison\nplan 1\nsizes 8 16\nseeds 1..3\nfamily grid\n",
        "plan 1\n  size 8 , 16  \nseeds 1..3\nlp AUTO\nrule Lex\nfamily grid,\n\n\x1A",
    };
    const char *clean = work_of(plan_of("plan 1\nsizes 8 16\nseeds 1..3\nfamily grid\n"));
    for (size_t i = 0; i < COUNT_OF(variants); i++)
        ck_assert_str_eq(work_of(plan_of(variants[i])), clean);
}
END_TEST

static void read_plan(struct pool *pool, void *contents)
{
    plan_read(pool, text_of(pool, contents));
}

START_TEST(bad_plans_are_refused_with_line_and_cause)
{
    static const char *const cases[][2] = {
        {"", "no line 'plan 1'"},
        {"plan 2\n", "test:1: this is a plan of version 2"},
        {"lp none\nplan 1\nsizes 8\nfamily grid\n", "test:1: the line 'plan 1' must come before"},
        {"plan 1\nsizes 8\n", "no 'family' or 'files' line"},
        {"plan 1\nfamily grid\n", "test:2: a family needs a 'sizes' line"},
        {"plan 1\nsizes 8\nfamily grid\nseeds 1..9\n", "test:4: this line applies to nothing"},
        {"plan 1\nsizes 8\nfamily gird\n", "test:3: "},
        {"plan 1\nsizes 8\nfamily grid:nothing=1\n", "test:3: "},
        {"plan 1\nsizes 1,000\n", "test:2: "},
        {"plan 1\nsizes -8\n", "test:2: "},
        {"plan 1\nsizes\n", "test:2: a size is missing"},
        {"plan 1\nseeds 9..1\n", "test:2: the end of a range"},
        {"plan 1\nseeds 0..18446744073709551615\n", "test:2: a range has at most"},
        {"plan 1\nsizes 8 9\nseeds 1..9000000\nfamily grid\n", "test:4: the plan has more than"},
        {"plan 1\nrules lex all\n", "the rule lex is named twice"},
        {"plan 1\nrules best\n", "'best' is not a rule"},
        {"plan 1\nlp fast\n", "auto, subsets, compact, rank, none"},
        {"plan 1\ntime-limit 0\n", "from 0.001"},
        {"plan 1\ntime-limit 5 min\n", "limits are in seconds and MiB"},
        {"plan 1\nmemory-limit 0\n", "test:2: the memory limit in MiB"},
        {"plan 1\nfiles my nets/*\n", "in double quotes if it has blanks"},
        {"plan 1\nfiles \"nets\n", "closing quote"},
        {"plan 1\nfiles * as a'b\n", "letters, digits and hyphens"},
        {"plan 1\nsieds 1\n", "test:2: 'sieds' is none of"},
        {"plan 1\nsolver\n", "test:2: write 'solver NAME COMMAND...'"},
        {"plan 1\nsolver a,b x\n", "letters, digits and . _ -"},
        {"plan 1\ngenerator -a x\n", "starts with a letter or digit"},
        {"plan 1\nsolver a # x\n", "the command of a is missing"},
        {"plan 1\nsolver a x 'y\n", "test:2: the closing quote"},
        {"plan 1\nsolver Lex x\n", "the name Lex is polyflow's own"},
        {"plan 1\ngenerator grid x\n", "the name grid is polyflow's own"},
        {"plan 1\nsolver a x\nsolver A y\n", "test:3: the name A has another meaning"},
        {"plan 1\nrules push\nsolver push x\n", "test:3: the name push has another meaning"},
        {"plan 1\nrules a\nsolver a x\n", "test:2: 'a' is not a rule"},
        {"plan 1\nrules shortest\n", "'shortest' is not a rule"},
        {"plan 1\ndeclare a classical\n", "'a' is no solver named above"},
        {"plan 1\nsolver a x\ndeclare a\n", "say what a is"},
        {"plan 1\nsolver a x\ndeclare a fast\n", "'fast' is neither"},
        {"plan 1\nsolver a x\ndeclare a lex\n", "give it {trace}"},
        {"plan 1\nsolver a x {trace}\ndeclare a lex any\n", "claims a rule already"},
        {"plan 1\ngenerator a x\ndepends a\n", "name the files"},
        {"plan 1\nfiles * by size\n", "'by size' needs a 'sizes' line"},
        {"plan 1\nsizes 0\nfiles * by size\n", "and not 0"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_fails(read_plan, pool_format(test_pool, "%s", cases[i][0]), STATUS_BAD_INPUT,
                     cases[i][1]);
}
END_TEST

START_TEST(a_row_names_its_job_again)
{
    const char *settings =
        "lp=rank exact=never engine=both audit=yes augmentation-limit=7 time-limit=1.5 "
        "memory-limit=9";
    struct place place = {"test", 1};
    struct row_spec spec = {
        .family = "files", .file = "./=1+1,\"\n~41\xC3\xA9", .seed = UINT64_MAX};
    spec.contender.rule = RULE_SHUFFLE;
    spec.settings = settings_parse(test_pool, place, settings);
    struct row row = row_without_trial(test_pool, &spec, "crash");
    ck_assert_uint_eq(row_split(row_text(test_pool, &row), &row), FLOW_COLUMNS);
    ck_assert_str_eq(row.cells[COLUMN_FILE], "./~3D1~2B1~2C~22~0A~7E41~C3~A9");

    struct row_spec again = row_spec_of(test_pool, place, &row, "", NULL);
    ck_assert_str_eq(again.file, spec.file);
    ck_assert(again.seed == spec.seed && again.contender.rule == RULE_SHUFFLE);
    ck_assert_str_eq(settings_text(test_pool, &again.settings), settings);
    struct trial_options options = settings_trial_options(&again.settings, RULE_SHUFFLE, 3);
    ck_assert(options.lp.formulation == FORMULATION_RANK && options.lp.exact == EXACT_NEVER);
    ck_assert(options.compare_searches && options.audit && !options.skip_lp);
    ck_assert(options.engine.augmentation_limit == 7 && options.engine.seed == 3);
}
END_TEST

START_TEST(a_broken_escape_is_left_alone)
{
    ck_assert_str_eq(name_unescape(test_pool, "a~4~zz~41~"), "a~4~zzA~");
}
END_TEST

START_TEST(the_default_plan_is_large_and_has_every_family)
{
    const struct plan *plan = plan_load(test_pool, "plans/default.plan", NULL);
    ck_assert_uint_ge(plan->instance_count, 10000);
    for (size_t i = 0; i < family_count(); i++) {
        uint64_t least = UINT64_MAX, most = 0;
        for (const struct batch *batch = plan->batches; batch < plan->batches + plan->batch_count;
             batch++) {
            if (strcmp(batch->family, family_name(i)) == 0) {
                least = batch->size < least ? batch->size : least;
                most = batch->size > most ? batch->size : most;
            }
        }
        ck_assert_msg(least <= 16 && most >= 128, "the default plan neglects %s", family_name(i));
    }
    ck_assert_uint_gt(plan_load(test_pool, "plans/large.plan", NULL)->row_count, 0);
}
END_TEST

START_TEST(a_file_or_a_hard_family_is_one_instance_for_all_seeds)
{
    const struct plan *plan = plan_load(test_pool, "tests/data/faults/one-file.plan", NULL);
    ck_assert_uint_eq(plan_most_instances(test_pool, plan, 0, 0), 1);
    plan = plan_of("plan 1\nsizes 8\nseeds 1..4\nfamily zadeh grid\nrules queue\nfamily grid\n");
    ck_assert_uint_eq(plan_most_instances(test_pool, plan, 0, 0), 5);
    ck_assert_uint_eq(plan_most_instances(test_pool, plan, 2, 2), 3);
}
END_TEST

START_TEST(every_count_has_a_column)
{
    for (enum counter counter = 0; counter < COUNTER_COUNT; counter++)
        ck_assert_uint_lt(find_choice(counter_name(counter), column_names, FLOW_COLUMNS),
                          FLOW_COLUMNS);
}
END_TEST

static struct entry lost_entry(const char *plan)
{
    struct row_spec spec = plan_row_spec(plan_of(plan), 0);
    struct row row = row_without_trial(test_pool, &spec, "crash");
    return (struct entry){.row = row_text(test_pool, &row), .timings = NO_TIMINGS, .detail = ""};
}

static void refuse_mixture(struct pool *pool, void *journal)
{
    journal_refuse_mixture(pool, journal);
}

START_TEST(rows_with_and_without_costs_stay_apart)
{
    struct entry entries[] = {lost_entry(
                                  "plan 1\nproblem min-cost\nsizes 8\nfamily transshipment\n"),
                              lost_entry("plan 1\nsizes 8\nfamily grid\n")},
                 read;
    ck_assert(entry_split(entry_text(test_pool, entries), &read) && entry_has_costs(&read));
    read.row = pool_format(test_pool, "%s,", read.row); /* as long as a row of release 1.0 */
    ck_assert(!entry_split(entry_text(test_pool, &read), &read));
    struct journal journal = {.path = "shard", .entries = entries, .entry_count = 1};
    journal_refuse_mixture(test_pool, &journal);
    journal.entry_count = 2;
    assert_fails(refuse_mixture, &journal, STATUS_BAD_INPUT, "rows with costs and rows without");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, rows_with_and_without_costs_stay_apart);
    tcase_add_test(tests, every_count_has_a_column);
    tcase_add_test(tests, settings_hold_until_they_are_changed);
    tcase_add_test(tests, rows_go_by_family_size_seed_and_rule);
    tcase_add_test(tests, all_means_every_family_and_rule);
    tcase_add_test(tests, files_get_more_seeds_only_for_seeded_rules);
    tcase_add_test(tests, plans_are_read_as_people_write_them);
    tcase_add_test(tests, bad_plans_are_refused_with_line_and_cause);
    tcase_add_test(tests, a_row_names_its_job_again);
    tcase_add_test(tests, a_broken_escape_is_left_alone);
    tcase_add_test(tests, a_file_or_a_hard_family_is_one_instance_for_all_seeds);
    tcase_add_test(tests, the_default_plan_is_large_and_has_every_family);
}
