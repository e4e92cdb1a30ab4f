#include "cli/application.h"

#include "apps/common/ground_set_read.h"
#include "apps/common/name.h"
#include "apps/common/weights.h"
#include "base/io/clock.h"
#include "cli/progress.h"

#include <inttypes.h>
#include <unistd.h>

enum { LINE_WIDTH = 100, INDENT = 4 };

static struct ground_set read_operands(struct pool *pool, const struct arguments *arguments,
                                       bool merge_parallel_edges)
{
    struct graph_options options = {
        .format = (enum graph_format)option_choice(pool, arguments, "format", graph_format_names,
                                                   GRAPH_FORMAT_COUNT),
        .parallel_edges = merge_parallel_edges ? PARALLEL_EDGES_MERGED : PARALLEL_EDGES_KEPT,
    };
    if (option_text(arguments, "columns"))
        graph_options_parse_columns(pool, &options, option_text(arguments, "columns"));
    struct ground_set ground = {0};
    for (size_t i = 0; i < arguments->operand_count; i++)
        ground_set_read_as(pool, &ground, text_open(pool, arguments->operands[i], &print_warnings),
                           &print_warnings, &options);
    return ground;
}

struct ground_set load_ground_set(struct pool *pool, const struct arguments *arguments,
                                  bool merge_parallel_edges)
{
    struct ground_set ground = read_operands(pool, arguments, merge_parallel_edges);
    if (ground.weights)
        fprintf(stderr, "polyflow: warning: the weights play no part in %s\n",
                arguments->command->name);
    return ground;
}

struct ground_set load_weighted_ground_set(struct pool *pool, const struct arguments *arguments)
{
    struct ground_set ground = read_operands(pool, arguments, false);
    const char *path = option_text(arguments, "weights");
    if (!path)
        return ground;
    struct text *table = text_open(pool, path, &print_warnings);
    if (ground.weights)
        text_warn(table, (struct place){text_place(table).file, 0},
                  "these weights replace those of the w lines");
    ground.weights = weights_read(pool, table, &ground);
    return ground;
}

struct text *open_claimed_answer(struct pool *pool, const struct arguments *arguments)
{
    const char *path = option_text(arguments, "verify");
    return path ? text_open(pool, path, &print_warnings) : NULL;
}

/* A check reports nothing, and a solver's first step can be long.
 * So a large problem does not wait for the line to fall due. */
void announce_work(const char *work, const struct ground_set *ground)
{
    enum { LARGE_GROUND_SET = 2000 };
    if (progress_is_due() || (ground->size >= LARGE_GROUND_SET && isatty(STDERR_FILENO)))
        progress_line("%s %" PRIu32 " %s", work, ground->size,
                      ground->is_graph ? "edges" : "elements");
}

/* Solvers ask after steps of very different sizes, so the line counts seconds. */
static bool show_progress(void *start)
{
    if (progress_is_due())
        progress_line("solving, %.0f s", wall_seconds() - *(const double *)start);
    return false;
}

const struct engine_options *options_with_progress(struct pool *pool)
{
    struct engine_options *options = NEW(pool, struct engine_options, 1);
    options->algorithm = ALGORITHM_AUTO;
    options->should_stop = show_progress;
    options->context = pool_copy(pool, &(double){wall_seconds()}, 1, sizeof(double));
    return options;
}

bool answer_stands(struct finding finding)
{
    progress_clear();
    if (finding.verdict != VERDICT_PASS)
        fprintf(stderr, "polyflow: the check of the answer %s: %s\n",
                finding.verdict == VERDICT_FAIL ? "failed" : "is undecided", finding.detail);
    return finding.verdict == VERDICT_PASS;
}

void print_checked(struct finding finding)
{
    printf("Checked: %s.\n", finding.detail);
}

struct list_printer list_start(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int width = vprintf(format, arguments);
    va_end(arguments);
    return (struct list_printer){.column = width > 0 ? (size_t)width : 0};
}

void list_add(struct list_printer *list, const char *item)
{
    size_t width = name_width(item) + sizeof ", " - 1;
    if (list->has_items)
        putchar(',');
    if (list->column + width >= LINE_WIDTH) {
        printf("\n%*s", INDENT - 1, "");
        list->column = INDENT - 1;
    }
    putchar(' ');
    fputs(item, stdout);
    list->column += width;
    list->has_items = true;
}

void list_end(const struct list_printer *list)
{
    puts(list->has_items ? "" : " none");
}
