/* The names that users give to jobs, vertices, elements and polymatroids. */
#ifndef POLYFLOW_APPS_COMMON_NAME_H
#define POLYFLOW_APPS_COMMON_NAME_H

#include "base/pool.h"

/* A copy that is safe to show on one line: no outer blanks, and a blank for each control
 * character. Fails at `place` if it is empty or past the limit. */
const char *name_parse(struct pool *pool, struct place place, const char *what, const char *text);
/* The number of characters in a UTF-8 name. */
size_t name_width(const char *name);
/* "one--other". */
const char *edge_name(struct pool *pool, const char *one, const char *other);

/* "1 vertex" or "2 vertices". */
const char *counted(struct pool *pool, uint64_t count, const char *one, const char *many);

/* Per name: the index of the first that equals it. Unlike first_equals(), it takes linear time. */
uint32_t *first_equal_names(struct pool *pool, const char *const *names, size_t count);

#endif
