/* The weights of a ground set's elements, as files give them: each element has exactly one. */
#ifndef POLYFLOW_APPS_COMMON_WEIGHTS_H
#define POLYFLOW_APPS_COMMON_WEIGHTS_H

#include "apps/common/polymatroid.h"

struct weight_list;

struct weight_list *weight_list_create(struct pool *pool, uint32_t size);
/* Fails at `place` for a second or an infinite weight, or past the limits on denominators. */
void weight_list_set(struct weight_list *list, struct place place, uint32_t element,
                     struct ratio weight);
/* Per element. Fails if the file left one out. */
const struct ratio *weight_list_finish(const struct weight_list *list, const char *file,
                                       const struct ground_set *ground);

/* Reads a CSV table of weights, whose rows give elements by number, by name, or by an edge's ends
 * (docs/applications.md). */
const struct ratio *weights_read(struct pool *pool, struct text *text,
                                 const struct ground_set *ground);

#endif
