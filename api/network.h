/* The public network: a draft, which each solver validates and copies. */
#ifndef POLYFLOW_API_NETWORK_H
#define POLYFLOW_API_NETWORK_H

#include "api/handle.h"
#include "model/draft.h"

struct polyflow_network {
    struct handle handle;
    struct draft *draft;    /* NULL until it has nodes */
    const char *warnings;   /* NULL unless it was read */
    struct pool *text_pool; /* holds the last text that was handed out; may be NULL */
};

static inline struct handle *network_handle(polyflow_network *network)
{
    return network ? &network->handle : NULL;
}

/* The draft; refuses the present call if there is none yet. */
struct draft *require_draft(polyflow_network *network);

#endif
