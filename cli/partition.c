#include "apps/common/limits.h"
#include "apps/partition/check.h"
#include "apps/partition/solve.h"
#include "base/io/output.h"
#include "cli/application.h"
#include "cli/commands.h"
#include "cli/findings.h"
#include "cli/heap.h"

#include <inttypes.h>

/* An answer that has passed its check, and the words for it. */
struct report {
    struct pool *pool;
    const struct ground_set *ground;
    const struct partition *answer;
    const struct partition_figures *figures;
    const char *element; /* "edge" or "element" */
    const char *set;     /* "forest" or "independent set" */
};

static const char *count_of(const struct report *report, uint32_t count, const char *noun)
{
    return pool_format(report->pool, "%" PRIu32 " %s%s", count, noun, count == 1 ? "" : "s");
}

static void print_sets(const struct report *report, const char *left_out)
{
    const struct ground_set *ground = report->ground;
    const struct partition *answer = report->answer;
    struct lists sets = lists_by_key(report->pool, answer->set_of, ground->size, answer->set_count);
    for (uint32_t set = 0; set < answer->set_count; set++) {
        if (sets.start[set] == sets.start[set + 1] && ground->count == 1)
            continue;
        struct list_printer list =
            list_start("  %s %" PRIu32 ":", ground->is_graph ? "forest" : "set", set + 1);
        for (uint32_t i = sets.start[set]; i < sets.start[set + 1]; i++)
            list_add(&list, element_name(report->pool, ground, sets.items[i]));
        list_end(&list);
    }
    if (report->figures->left_out == 0)
        return;
    struct list_printer list = list_start("  %s:", left_out);
    for (uint32_t element = 0; element < ground->size; element++)
        if (answer->set_of[element] == NONE)
            list_add(&list, element_name(report->pool, ground, element));
    list_end(&list);
}

static void print_witness(const struct report *report, const char *claim, uint32_t set_count)
{
    struct pool *pool = report->pool;
    const struct ground_set *ground = report->ground;
    struct ratio rank = report->figures->witness_rank;
    const char *size = count_of(report, report->figures->witness_size, report->element);
    if (ground->count == 1)
        printf("%s: %s can hold at most %" PRIu32 " x %s = %s of the %s in the witness.\n", claim,
               count_of(report, set_count, report->set), set_count, ratio_text(pool, rank),
               ratio_text(pool, ratio_mul(pool, rank, ratio_small(set_count))), size);
    else
        printf("%s: the sets can hold at most %s of the %s in the witness.\n", claim,
               ratio_text(pool, rank), size);
    struct list_printer list = list_start(
        "  witness, of %srank %s:", ground->count == 1 ? "" : "total ", ratio_text(pool, rank));
    for (uint32_t element = 0; element < ground->size; element++)
        if (report->answer->in_witness[element])
            list_add(&list, element_name(pool, ground, element));
    list_end(&list);
}

static void print_fewest(const struct report *report)
{
    uint32_t set_count = report->answer->set_count, loops = report->figures->left_out;
    const char *sets = count_of(report, set_count, report->set);
    const char *rest = count_of(report, report->ground->size - loops, report->element);
    if (loops > 0)
        printf("There is no partition, because no %s holds a loop.\n"
               "Without the %s, it takes %s to hold the %s.\n",
               report->set, count_of(report, loops, "loop"), sets, rest);
    else if (report->ground->is_graph)
        printf("The arboricity is %" PRIu32 ": it takes %s to hold the %s.\n", set_count, sets,
               rest);
    else
        printf("It takes %s to hold the %s.\n", sets, rest);
    print_sets(report, "loops");
    if (set_count > 1)
        print_witness(report, "Fewer will not do", set_count - 1);
}

static void print_most(const struct report *report)
{
    uint32_t size = report->ground->size, left_out = report->figures->left_out;
    const char *sets = count_of(report, report->answer->set_count, report->set);
    const char *all = count_of(report, size, report->element);
    if (left_out == 0)
        printf("There is a partition of the %s into %s.\n", all, sets);
    else
        printf("There is no partition of the %s into %s: at most %" PRIu32 " fit.\n", all, sets,
               size - left_out);
    print_sets(report, "left out");
    if (left_out > 0)
        print_witness(report, "No more fit", report->answer->set_count);
}

static enum exit_code run(struct pool *pool, const struct arguments *arguments)
{
    uint32_t wanted =
        (uint32_t)option_whole(pool, arguments, "sets", FEWEST_SETS, 1, LIMIT_ELEMENTS);
    heap_tune_for_one_network();
    struct ground_set ground = load_ground_set(pool, arguments, option_text(arguments, "simple"));
    struct partition_problem problem = partition_problem(pool, &ground, wanted);
    const char *network = option_text(arguments, "network");
    if (network)
        output_check(pool, network);

    struct text *claim = open_claimed_answer(pool, arguments);
    if (!claim)
        announce_work("partitioning", &ground);
    struct partition answer = claim ? partition_read(pool, claim, &problem)
                                    : partition_solve(pool, &problem, options_with_progress(pool));
    if (network)
        draft_save(pool, network, partition_network(pool, &ground, answer.set_count));
    announce_work("checking the partition of", &ground);
    struct partition_figures figures;
    struct finding finding = verify_partition(pool, &problem, &answer, &figures);
    if (!answer_stands(finding))
        return exit_code_for_verdict(finding.verdict);

    const char *reading = ground.reading ? ground.reading : "";
    if (option_text(arguments, "csv")) {
        fputs(reading, stderr);
        partition_write(stdout, &ground, &answer);
        return EXIT_PASSED;
    }
    struct report report = {pool,
                            &ground,
                            &answer,
                            &figures,
                            ground.is_graph ? "edge" : "element",
                            ground.is_graph ? "forest" : "independent set"};
    (problem.set_count == FEWEST_SETS ? print_fewest : print_most)(&report);
    fputs(reading, stdout);
    print_checked(finding);
    return EXIT_PASSED;
}

static const struct option_spec options[] = {
    {"sets", "K", "fill K sets as far as they go, instead of using the fewest"},
    {"simple", NULL, "count the parallel edges of a graph once"},
    {"format", "NAME", "read graphs as auto (the default), edges, dimacs, mtx, konect or metis"},
    {"columns", "A,B", "the two columns of an edge list that hold the ends, by number or name"},
    {"csv", NULL, "print the answer as a table: element, name, set, witness"},
    {"verify", "TABLE", "check the answer in such a table instead of solving"},
    {"network", "FILE", "save the flow network for the answer's number of sets"},
    {NULL, NULL, NULL},
};

const struct command partition_command = {
    .name = "partition",
    .usage = "FILE... [OPTION...]",
    .summary = "Split a matroid into independent sets, or a graph into forests",
    .details =
        "A file is a 'p polymatroid' file, or a graph, whose fewest forests are its arboricity:\n"
        "an edge list, DIMACS ('p edge', 'p sp'), Matrix Market, KONECT, or METIS (NAME.graph).\n"
        "Several matroids on one ground set get one set each.\n"
        "The answer comes with Edmonds' witness and is checked before it is printed.",
    .options = options,
    .least_operands = 1,
    .most_operands = SIZE_MAX,
    .run = run,
};
