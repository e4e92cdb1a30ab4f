/* The files that hold polymatroids; docs/applications.md describes them. */
#ifndef POLYFLOW_MODEL_APPS_GROUND_SET_READ_H
#define POLYFLOW_MODEL_APPS_GROUND_SET_READ_H

#include "model/apps/polymatroid.h"

enum parallel_edges { PARALLEL_EDGES_KEPT, PARALLEL_EDGES_MERGED };

/* Appends the polymatroids of a `p polymatroid` file, the graphic matroid of a `p edge` graph or
 * an edge list, or the two sides of a network whose arcs all join s to t. It reads the text
 * twice, and so must be told again where the warnings go. */
void ground_set_read(struct pool *pool, struct ground_set *ground, struct text *text,
                     const struct warnings *warnings, enum parallel_edges parallel_edges);

/* The reader of one of those formats, from the file's first line. */
void polymatroid_file_read(struct pool *pool, struct ground_set *ground, struct text *text);

#endif
