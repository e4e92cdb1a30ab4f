/* The property of making a command fail. */
#ifndef POLYFLOW_EXPERIMENTS_SHRINK_COMMAND_H
#define POLYFLOW_EXPERIMENTS_SHRINK_COMMAND_H

#include "model/network.h"

struct command_request {
    /* Run without a shell. Each {} stands for the network's file; with none, the file is added as
     * the last argument. It is also the standard input. The command's output is discarded. */
    char *const *words;
    size_t word_count;
    int exit_code;    /* the one that counts, with signal n as 128 + n; 0 for any but 0 */
    uint64_t seconds; /* a longer run is killed, and does not count as failing */
    bool (*should_stop)(void *context); /* may be NULL; true kills the run in the same way */
    void *context;
};

struct failing_command {
    struct command_request request;
    const char *path;
    char **arguments;
    int last_exit_code; /* -1 if the last run was killed */
    uint64_t killed_runs;
};

/* Makes a temporary folder under $TMPDIR, which goes with the pool. */
struct failing_command *failing_command_create(struct pool *pool,
                                               const struct command_request *request);
/* A shrink_predicate. Fails if the command cannot be started. */
bool shrink_command_fails(struct pool *scratch, const struct draft *draft,
                          const struct network *network, void *failing_command);

#endif
