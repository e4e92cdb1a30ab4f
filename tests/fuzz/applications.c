/* The targets for the applications' files. A small problem is solved too, and must then verify. */
#include "apps/common/ground_set_read.h"
#include "apps/common/weights.h"
#include "apps/intersect/check.h"
#include "apps/intersect/solve.h"
#include "apps/partition/check.h"
#include "apps/partition/solve.h"
#include "apps/schedule/check.h"
#include "apps/schedule/solve.h"
#include "tests/fuzz/target.h"

#include <string.h>

enum { MOST_ELEMENTS_SOLVED = 30, MOST_JOBS_SOLVED = 12, MOST_WEIGHT_BITS_SOLVED = 2000 };

static void require_pass(struct pool *pool, struct finding finding)
{
    if (finding.verdict != VERDICT_PASS)
        fail(pool, STATUS_INTERNAL, "the answer does not verify: %s", finding.detail);
}

static struct ground_set read_ground_set(struct pool *pool, struct text *text,
                                         enum parallel_edges parallel_edges)
{
    struct ground_set ground = {0};
    ground_set_read(pool, &ground, text, NULL, parallel_edges);
    return ground;
}

static void solve_intersection(struct pool *pool, void *ground)
{
    intersection_require_problem(pool, ground);
    struct intersection answer = intersection_solve(pool, ground, NULL);
    require_pass(pool,
                 verify_intersection(pool, ground, &answer, &(struct intersection_figures){0}));
}

static void solve_weighted(struct pool *pool, void *context)
{
    const struct ground_set *ground = context;
    for (enum weighted_goal goal = GOAL_HEAVIEST; goal <= GOAL_HEAVIEST_OF_LARGEST; goal++) {
        weighted_intersection_require_problem(pool, ground, goal);
        struct weighted_intersection answer = weighted_intersection_solve(pool, ground, goal, NULL);
        require_pass(pool,
                     verify_weighted_intersection(pool, ground, goal, &answer,
                                                  &(struct weighted_intersection_figures){0}));
    }
}

/* Solving takes time for each digit. */
static bool has_short_weights(const struct ground_set *ground)
{
    size_t bits = 0;
    for (uint32_t element = 0; ground->weights && element < ground->size; element++)
        bits += int_bits(ground->weights[element].numerator) +
                int_bits(ground->weights[element].denominator);
    return ground->weights && bits <= MOST_WEIGHT_BITS_SOLVED;
}

static void solve_partition(struct pool *pool, void *ground)
{
    struct partition_problem problem = partition_problem(pool, ground, FEWEST_SETS);
    struct partition answer = partition_solve(pool, &problem, NULL);
    require_pass(pool, verify_partition(pool, &problem, &answer, &(struct partition_figures){0}));
}

/* A valid file need not pose that problem. */
static void try_solving(struct pool *pool, void (*solve)(struct pool *, void *), void *problem)
{
    struct error error;
    enum status status = attempt(pool, solve, problem, &error);
    if (status != STATUS_OK && status != STATUS_BAD_INPUT)
        fail(pool, status, "%s", error.message);
}

/* The size picks the options: half of all inputs have none, and the rest name a format or columns.
 */
static struct graph_options options_for(struct pool *pool, size_t size)
{
    static const char *const columns[] = {"1,3", "3,2", "from,to"};
    struct graph_options options = {.parallel_edges =
                                        size % 2 ? PARALLEL_EDGES_KEPT : PARALLEL_EDGES_MERGED};
    size_t choices = GRAPH_FORMAT_COUNT + COUNT_OF(columns), choice = size / 2 % (2 * choices);
    if (choice < GRAPH_FORMAT_COUNT)
        options.format = (enum graph_format)choice;
    else if (choice < choices)
        graph_options_parse_columns(pool, &options, columns[choice - GRAPH_FORMAT_COUNT]);
    return options;
}

void fuzz_ground_set(struct pool *pool, const struct fuzz_input *input)
{
    struct graph_options options = options_for(pool, input->size);
    struct ground_set ground = {0};
    ground_set_read_as(pool, &ground, input_text(pool, input), NULL, &options);
    if (ground.size > MOST_ELEMENTS_SOLVED)
        return;
    try_solving(pool, solve_intersection, &ground);
    try_solving(pool, solve_partition, &ground);
    if (has_short_weights(&ground))
        try_solving(pool, solve_weighted, &ground);
}

static struct schedule_problem read_schedule_problem(struct pool *pool, struct text *text)
{
    struct schedule_problem problem = {0};
    schedule_read_jobs(pool, &problem, text);
    schedule_parse_speeds(pool, &problem, "2,2");
    return problem;
}

static void solve_schedule(struct pool *pool, void *problem)
{
    struct schedule answer = schedule_solve(pool, problem, NULL);
    require_pass(pool, verify_schedule(pool, problem, &answer, &(struct schedule_figures){0}));
}

void fuzz_jobs(struct pool *pool, const struct fuzz_input *input)
{
    struct schedule_problem problem = read_schedule_problem(pool, input_text(pool, input));
    if (problem.job_count <= MOST_JOBS_SOLVED)
        try_solving(pool, solve_schedule, &problem);
}

static bool input_holds(const struct fuzz_input *input, const char *word)
{
    return memmem(input->bytes, input->size, word, strlen(word)) != NULL;
}

static struct text *stored(struct pool *pool, const char *name)
{
    return text_open(pool, pool_format(pool, "tests/data/compat/1.0/%s", name), NULL);
}

/* Its elements have names of every sort: an edge's, shared, a number, and none. */
static struct ground_set weighted_ground_set(struct pool *pool)
{
    return read_ground_set(pool, text_open(pool, "tests/data/fuzz/matroid/seed-weights.poly", NULL),
                           PARALLEL_EDGES_KEPT);
}

static void check_weighted_claim(struct pool *pool, struct text *text, enum weighted_goal goal)
{
    struct ground_set ground = weighted_ground_set(pool);
    struct weighted_intersection claim = weighted_intersection_read(pool, text, &ground, goal);
    struct weighted_intersection_figures figures;
    if (verify_weighted_intersection(pool, &ground, goal, &claim, &figures).verdict == VERDICT_PASS)
        INVARIANT(pool, strcmp(ratio_text(pool, figures.weight),
                               goal == GOAL_HEAVIEST ? "7.5" : "6.5") == 0);
}

/* A table of weights, or the saved answer of one of the three commands. The names of their columns
 * tell them apart. */
void fuzz_answer(struct pool *pool, const struct fuzz_input *input)
{
    struct text *text = input_text(pool, input);
    if (input_holds(input, "job")) {
        struct schedule_problem problem = read_schedule_problem(pool, stored(pool, "jobs.csv"));
        struct schedule claim = schedule_read(pool, text, &problem);
        verify_schedule(pool, &problem, &claim, &(struct schedule_figures){0});
    } else if (input_holds(input, "share")) {
        check_weighted_claim(
            pool, text, input_holds(input, "first,") ? GOAL_HEAVIEST_OF_LARGEST : GOAL_HEAVIEST);
    } else if (input_holds(input, "weight")) {
        struct ground_set ground = weighted_ground_set(pool);
        ground.weights = weights_read(pool, text, &ground);
        if (has_short_weights(&ground))
            try_solving(pool, solve_weighted, &ground);
    } else if (input_holds(input, "set")) {
        struct ground_set ground =
            read_ground_set(pool, stored(pool, "graph.col"), PARALLEL_EDGES_KEPT);
        struct partition_problem problem = partition_problem(pool, &ground, FEWEST_SETS);
        struct partition claim = partition_read(pool, text, &problem);
        struct finding finding =
            verify_partition(pool, &problem, &claim, &(struct partition_figures){0});
        /* The Petersen graph has arboricity 2. */
        INVARIANT(pool, finding.verdict != VERDICT_PASS || claim.set_count == 2);
    } else {
        struct ground_set ground =
            read_ground_set(pool, stored(pool, "two.poly"), PARALLEL_EDGES_KEPT);
        struct intersection claim = intersection_read(pool, text, &ground);
        verify_intersection(pool, &ground, &claim, &(struct intersection_figures){0});
    }
}
