/* The state of reading a plan, shared by the readers of its kinds of line. */
#ifndef POLYFLOW_EXPERIMENTS_PLAN_READER_H
#define POLYFLOW_EXPERIMENTS_PLAN_READER_H

#include "experiments/plan/plan.h"

struct range {
    uint64_t first, last;
};

struct ranges {
    struct range *items;
    size_t count, capacity;
};

struct reader {
    struct pool *pool;
    struct text *text;
    struct plan *plan;
    char *cursor;
    struct ranges sizes, seeds;
    struct batch pattern;         /* the rules and settings in force */
    struct contender *contenders; /* the pattern's, while they are read */
    size_t contender_capacity;
    bool has_costs;
    size_t unused_setting; /* the line of one that no family or files line has followed */
};

struct place reader_place(const struct reader *reader);

/* The next item of a list, which may have a comma after it; or NULL. */
char *reader_next_item(struct reader *reader);
/* The same, but fails with "WHAT is missing". */
char *reader_first_item(struct reader *reader, const char *what);
char *in_lower_case(struct pool *pool, const char *word);

/* Adds the batch to the plan once for each range of seeds in force. */
void reader_add_seeds(struct reader *reader, struct batch batch);
bool batch_names(const struct batch *batch, enum role role, const char *name);

/* Reads the rest of a 'files' line. */
void read_files(struct reader *reader);
/* Reads a line about a user's program; false if it is none. */
bool read_program_line(struct reader *reader, const char *word);
void drop_idle_programs(struct reader *reader);

#endif
