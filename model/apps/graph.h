/* Graph files, and the graphic matroids of their edges. For model/apps/ground_set_read.c. */
#ifndef POLYFLOW_MODEL_APPS_GRAPH_H
#define POLYFLOW_MODEL_APPS_GRAPH_H

#include "model/apps/ground_set_read.h"

/* Zeroed memory has no edge. Edge e joins the vertices named ends[2e] and ends[2e + 1]. */
struct graph {
    const char **ends;
    size_t edge_count, capacity;
    struct place start; /* of the first edge */
};

/* The names must live as long as the graph. Fails at `place` past the limit. */
void graph_add_edge(struct pool *pool, struct graph *graph, struct place place, const char *one,
                    const char *other);
/* Appends the graphic matroid of a graph that was read from `text`. */
void ground_set_add_graph(struct pool *pool, struct ground_set *ground, struct text *text,
                          const struct graph *graph, enum parallel_edges parallel_edges);

struct graph dimacs_graph_read(struct pool *pool, struct text *text);
struct graph edge_list_read(struct pool *pool, struct text *text);

#endif
