/* A set of small numbers that is emptied in a moment, for searches that meet few of many items.
 * The stamps are short so that those of a large graph stay in the cache. */
#ifndef POLYFLOW_BASE_MARKS_H
#define POLYFLOW_BASE_MARKS_H

#include "base/pool.h"

#include <string.h>

struct marks {
    uint16_t *stamps; /* per item; it is marked if it has the present stamp */
    uint32_t size;
    uint32_t stamp;
};

/* None of the items 0 to size - 1 is marked. */
static inline struct marks marks_create(struct pool *pool, uint32_t size)
{
    return (struct marks){NEW(pool, uint16_t, size), size, 1};
}

static inline void marks_clear(struct marks *marks)
{
    /* The checked build starts over early, so that tests come here. */
    if (marks->stamp++ < (IS_CHECKED_BUILD ? 50 : UINT16_MAX))
        return;
    memset(marks->stamps, 0, marks->size * sizeof *marks->stamps);
    marks->stamp = 1;
}

static inline bool is_marked(const struct marks *marks, uint32_t item)
{
    return marks->stamps[item] == marks->stamp;
}

/* False if the item was marked already. */
static inline bool mark(struct marks *marks, uint32_t item)
{
    bool is_new = !is_marked(marks, item);
    marks->stamps[item] = (uint16_t)marks->stamp;
    return is_new;
}

#endif
