/* How a family and its parameters are described. A new family is a file that defines a struct
 * family, a row in gen/registry.c, and some networks pinned in tests/gen/hashes.txt. A released one
 * never changes: a better version gets a new name, or a parameter whose default keeps the old. */
#ifndef POLYFLOW_GEN_FAMILY_H
#define POLYFLOW_GEN_FAMILY_H

#include "base/random.h"
#include "model/costs.h"

enum { MOST_FAMILY_PARAMETERS = 6 };

/* A whole number from `least` to `most`. With `choices`, `least` is 0 and number i is written
 * choices[i]. */
struct family_parameter {
    const char *name;
    const char *help;
    uint32_t fallback; /* may be 0, below `least`, where the size decides */
    uint32_t least;
    uint32_t most;
    const char *const *choices;
};

/* One instance that was asked for. */
struct recipe {
    struct pool *pool;                       /* for the draft */
    struct pool *scratch;                    /* freed once the draft is made */
    uint32_t size;                           /* about how many arcs; at least 1 */
    uint32_t values[MOST_FAMILY_PARAMETERS]; /* per parameter */
    struct random random;                    /* seeded */
};

struct family {
    const char *name;
    const char *summary;                                        /* one line */
    struct family_parameter parameters[MOST_FAMILY_PARAMETERS]; /* unused ones have no name */
    /* The same draft with every compiler: one draw per statement, no floating point, and no sort
     * that leaves ties open. The draft's comment is set afterwards. */
    struct draft *(*make)(struct recipe *recipe);
    /* A family with costs has this in its place. */
    struct cost_draft *(*make_with_costs)(struct recipe *recipe);
    /* May be NULL. Why these values and this size do not go together, or NULL if they do. It may
     * neither draw nor allocate. */
    const char *(*objection)(const struct recipe *recipe);
};

size_t family_parameter_count(const struct family *family);
/* A value as a family's name spells it. */
const char *parameter_value_text(struct pool *pool, const struct family_parameter *parameter,
                                 uint32_t value);
/* The values that it takes: "1 to 100", or "a, b, c". */
const char *parameter_range_text(struct pool *pool, const struct family_parameter *parameter);

#endif
