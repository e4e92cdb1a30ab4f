/* What the commands intersect, partition and schedule share. */
#ifndef POLYFLOW_CLI_APPLICATION_H
#define POLYFLOW_CLI_APPLICATION_H

#include "apps/common/polymatroid.h"
#include "cli/command.h"
#include "engine/engine.h"
#include "verify/verify.h"

/* The polymatroids of all operands, read as --format and --columns say if the command has them.
 * It warns that any weights are not used. */
struct ground_set load_ground_set(struct pool *pool, const struct arguments *arguments,
                                  bool merge_parallel_edges);
/* The same for a command that uses weights, which --weights may give. There may be none. */
struct ground_set load_weighted_ground_set(struct pool *pool, const struct arguments *arguments);
/* The file that --verify names, or NULL if the command is to solve. */
struct text *open_claimed_answer(struct pool *pool, const struct arguments *arguments);
/* Shows on a terminal that long work on the ground set begins: "partitioning 103689 edges". */
void announce_work(const char *work, const struct ground_set *ground);
/* Options for the fastest algorithm, which show its progress on a terminal. */
const struct engine_options *options_with_progress(struct pool *pool);

/* Whether the answer passed its check. If not, says why on standard error. */
bool answer_stands(struct finding finding);
/* The last line of an answer in words. */
void print_checked(struct finding finding);

/* A list in running text on standard output, which wraps and indents its lines. */
struct list_printer {
    size_t column;
    bool has_items;
};

struct list_printer list_start(const char *format, ...) PRINTF_LIKE(1, 2);
void list_add(struct list_printer *list, const char *item);
/* Ends the line, after "none" if the list is empty. */
void list_end(const struct list_printer *list);

#endif
