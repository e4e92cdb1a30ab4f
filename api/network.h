/* The public network: a draft, which each solver validates and copies. */
#ifndef POLYFLOW_API_NETWORK_H
#define POLYFLOW_API_NETWORK_H

#include "api/handle.h"
#include "base/io/text.h"
#include "model/costs.h"

struct polyflow_network {
    struct handle handle;
    struct draft *draft;                             /* NULL until it has nodes */
    struct cost_draft *costs;                        /* beside the draft, or NULL */
    const char *warnings;                            /* NULL unless it was read */
    char *text;                                      /* the last one that was written, or NULL */
    struct pool *arcs_pool, *costs_pool, *help_pool; /* for the last such answers, or NULL */
};

/* The draft; refuses the present call if there is none yet. */
struct draft *require_draft(polyflow_network *network);
/* Refuses it if there is one. */
void require_empty(polyflow_network *network);
/* Refuses it unless the network is empty, and may have so many nodes. */
void require_room_for_nodes(polyflow_network *network, uint32_t count);
/* Refuses it unless the network has nodes, may have `count` more arcs, and is given their ends. */
void require_room_for_arcs(polyflow_network *network, const uint32_t *tails, const uint32_t *heads,
                           size_t count);
/* The same as require_draft() in a call on another object, which takes on the network's failure. */
const struct draft *draft_of(struct handle *handle, const polyflow_network *network);
/* What a user gives a reader: a path, or else bytes in memory. It lasts for the present call. */
struct text *open_input(struct handle *handle, const char *path, const void *bytes, size_t size,
                        const struct warnings *warnings);

#endif
