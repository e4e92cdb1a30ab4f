#include "apps/intersect/check.h"
#include "apps/intersect/solve.h"
#include "cli/application.h"
#include "cli/commands.h"
#include "cli/findings.h"

static const char *const allows[LIMITER_COUNT] = {
    "the first polymatroid allows", "the second polymatroid allows", "their own bounds allow"};

static bool are_all_zero(const struct ratio *numbers, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!int_is_zero(numbers[i].numerator))
            return false;
    return true;
}

/* Ends a list with the elements whose numbers are not 0. */
static void print_support(struct pool *pool, struct list_printer list,
                          const struct ground_set *ground, const struct ratio *numbers,
                          bool shows_numbers)
{
    for (uint32_t element = 0; element < ground->size; element++) {
        if (int_is_zero(numbers[element].numerator))
            continue;
        const char *name = element_name(pool, ground, element);
        list_add(&list, shows_numbers
                            ? pool_format(pool, "%s = %s", name, ratio_text(pool, numbers[element]))
                            : name);
    }
    list_end(&list);
}

static void print_vector(struct pool *pool, const struct ground_set *ground,
                         const struct intersection *answer, const char *best, const char *measures)
{
    bool is_set = intersection_is_set(ground, answer);
    struct list_printer list =
        list_start("A %s common %s has %s:", best, is_set ? "independent set" : "vector", measures);
    print_support(pool, list, ground, answer->amounts, !is_set);
}

static void print_witness(struct pool *pool, const struct ground_set *ground,
                          const struct intersection *answer,
                          const struct intersection_figures *figures)
{
    puts("None is larger, because every element is in one of these parts:");
    for (enum limiter limiter = 0; limiter < LIMITER_COUNT; limiter++) {
        if (limiter == LIMITER_OWN && !ground->bounds)
            continue;
        struct list_printer list =
            list_start("  %s %s of:", allows[limiter], ratio_text(pool, figures->limits[limiter]));
        for (uint32_t element = 0; element < ground->size; element++)
            if (answer->limiters[element] == limiter)
                list_add(&list, element_name(pool, ground, element));
        list_end(&list);
    }
}

static enum exit_code find_largest(struct pool *pool, const struct arguments *arguments,
                                   const struct ground_set *ground)
{
    intersection_require_problem(pool, ground);
    const char *network = option_text(arguments, "network");
    if (network)
        draft_save(pool, network, intersection_network(pool, ground));

    struct text *claim = open_claimed_answer(pool, arguments);
    struct intersection answer =
        claim ? intersection_read(pool, claim, ground)
              : intersection_solve(pool, ground, options_with_progress(pool));
    struct intersection_figures figures;
    struct finding finding = verify_intersection(pool, ground, &answer, &figures);
    if (!answer_stands(finding))
        return exit_code_for_verdict(finding.verdict);

    const char *note = intersection_repair_note(pool, ground, figures.size);
    if (option_text(arguments, "csv")) {
        intersection_write(pool, stdout, ground, &answer);
        if (note)
            fprintf(stderr, "polyflow: %s\n", note);
    } else {
        print_vector(pool, ground, &answer, "largest",
                     pool_format(pool, "size %s", ratio_text(pool, figures.size)));
        print_witness(pool, ground, &answer, &figures);
        print_checked(finding);
        if (note)
            printf("Note: %s.\n", note);
    }
    return EXIT_PASSED;
}

static void print_heaviest(struct pool *pool, const struct ground_set *ground,
                           enum weighted_goal goal, const struct weighted_intersection *answer,
                           const struct weighted_intersection_figures *figures)
{
    const char *size = ratio_text(pool, figures->vector.size);
    print_vector(
        pool, ground, &answer->vector, goal == GOAL_HEAVIEST ? "heaviest" : "heaviest largest",
        pool_format(pool, "weight %s and size %s", ratio_text(pool, figures->weight), size));
    if (goal == GOAL_HEAVIEST) {
        puts("None is heavier, because every weight is the sum of its shares:");
    } else {
        print_witness(pool, ground, &answer->vector, &figures->vector);
        printf("None of that size is heavier, because every weight, shifted by %s, is the sum of "
               "its shares:\n",
               ratio_text(pool, answer->shift));
    }
    for (enum limiter part = 0; part < LIMITER_COUNT; part++) {
        /* Without own bounds, only a table from --verify has own shares, and those are negative. */
        if (part == LIMITER_OWN && !ground->bounds &&
            are_all_zero(answer->shares[part], ground->size))
            continue;
        struct list_printer list = list_start("  %s weight %s with:", allows[part],
                                              ratio_text(pool, figures->share_limits[part]));
        print_support(pool, list, ground, answer->shares[part], true);
    }
    if (goal == GOAL_HEAVIEST_OF_LARGEST)
        printf("  of which the shift makes up %s x %s = %s\n", size,
               ratio_text(pool, answer->shift),
               ratio_text(pool, ratio_mul(pool, figures->vector.size, answer->shift)));
}

static enum exit_code find_heaviest(struct pool *pool, const struct arguments *arguments,
                                    const struct ground_set *ground)
{
    enum weighted_goal goal =
        option_text(arguments, "largest") ? GOAL_HEAVIEST_OF_LARGEST : GOAL_HEAVIEST;
    weighted_intersection_require_problem(pool, ground, goal);
    const char *network = option_text(arguments, "network");
    if (network) {
        const struct cost_draft *costs = weighted_intersection_network(pool, ground, goal);
        draft_save_any(pool, network, costs->draft, costs);
    }

    struct text *claim = open_claimed_answer(pool, arguments);
    struct weighted_intersection answer =
        claim ? weighted_intersection_read(pool, claim, ground, goal)
              : weighted_intersection_solve(pool, ground, goal, options_with_progress(pool));
    struct weighted_intersection_figures figures;
    struct finding finding = verify_weighted_intersection(pool, ground, goal, &answer, &figures);
    if (!answer_stands(finding))
        return exit_code_for_verdict(finding.verdict);

    if (option_text(arguments, "csv")) {
        weighted_intersection_write(pool, stdout, ground, goal, &answer);
    } else {
        print_heaviest(pool, ground, goal, &answer, &figures);
        print_checked(finding);
    }
    return EXIT_PASSED;
}

static enum exit_code run(struct pool *pool, const struct arguments *arguments)
{
    struct ground_set ground = load_weighted_ground_set(pool, arguments);
    if (!ground.weights && option_text(arguments, "largest"))
        fputs("polyflow: warning: neither w lines nor --weights give weights, so --largest changes "
              "nothing\n",
              stderr);
    return (ground.weights ? find_heaviest : find_largest)(pool, arguments, &ground);
}

static const struct option_spec options[] = {
    {"weights", "TABLE", "take weights from a CSV file with the columns element (or name), weight"},
    {"largest", NULL, "with weights, find the heaviest of the largest vectors"},
    {"csv", NULL, "print the answer as a table: element, name, amount, witness, and any shares"},
    {"verify", "TABLE", "check the answer in such a table instead of solving"},
    {"network", "FILE", "save the flow network that the problem becomes"},
    {"format", "NAME", "read graphs as auto (the default), edges, dimacs, mtx, konect or metis"},
    {"columns", "A,B", "the two columns of an edge list that hold the ends, by number or name"},
    {NULL, NULL, NULL},
};

const struct command intersect_command = {
    .name = "intersect",
    .usage = "FILE [FILE] [OPTION...]",
    .summary = "Find a largest or heaviest common vector of two matroids or polymatroids",
    .details =
        "The files hold two polymatroids in all. Each is a 'p polymatroid' file, a graph\n"
        "('p edge' or an edge list) for its graphic matroid, or a network whose arcs all go\n"
        "from s to t. With weights, from 'w ELEMENT WEIGHT' lines or from --weights, the\n"
        "vector is a heaviest one. The answer comes with a min-max witness and is checked before\n"
        "it is printed.",
    .options = options,
    .least_operands = 1,
    .most_operands = 2,
    .run = run,
};
