/* Making the public network, from its nodes or from a file. */
#include "api/network.h"

#include "base/io/memory_stream.h"
#include "model/limits.h"

#include <inttypes.h>

polyflow_network *polyflow_network_create(void)
{
    return handle_create(sizeof(polyflow_network));
}

void polyflow_network_free(polyflow_network *network)
{
    handle_free(network ? &network->handle : NULL);
}

polyflow_status polyflow_network_status(const polyflow_network *network)
{
    return handle_status(network ? &network->handle : NULL);
}

const char *polyflow_network_message(const polyflow_network *network)
{
    return handle_message(network ? &network->handle : NULL);
}

const char *polyflow_network_warnings(const polyflow_network *network)
{
    return network && network->warnings ? network->warnings : "";
}

struct draft *require_draft(polyflow_network *network)
{
    if (!network->draft)
        MISUSE(&network->handle, "the network has no nodes yet: set them, or read a file");
    return network->draft;
}

const struct draft *draft_of(struct handle *handle, const polyflow_network *network)
{
    if (polyflow_network_status(network) != POLYFLOW_OK)
        handle_refuse(handle, polyflow_network_status(network), "%s",
                      polyflow_network_message(network));
    if (!network->draft)
        MISUSE(handle, "the network has no nodes");
    return network->draft;
}

void require_empty(polyflow_network *network)
{
    if (network->draft)
        MISUSE(&network->handle, "the network already has its nodes");
}

void require_room_for_nodes(polyflow_network *network, uint32_t count)
{
    require_empty(network);
    if (count > LIMIT_NODES)
        MISUSE(&network->handle, "%" PRIu32 " nodes are past the limit of %d", count, LIMIT_NODES);
}

polyflow_status polyflow_set_nodes(polyflow_network *network, uint32_t node_count, uint32_t source,
                                   uint32_t sink)
{
    ENTER(network, CALL_CHANGE);
    struct handle *handle = &network->handle;
    require_room_for_nodes(network, node_count);
    uint32_t first = handle_index(handle, "node", source, node_count);
    uint32_t last = handle_index(handle, "node", sink, node_count);
    if (source == sink)
        MISUSE(handle, "the source is also the sink");
    network->draft = draft_create(handle->pool, node_count, first, last);
    return LEAVE(network);
}

struct text *open_input(struct handle *handle, const char *path, const void *bytes, size_t size,
                        const struct warnings *warnings)
{
    if (path)
        return text_open(handle->scratch, path, warnings);
    if (!bytes)
        MISUSE(handle, "there is nothing to read: NULL was passed");
    return text_from_memory(handle->scratch, "memory", bytes, size, warnings);
}

static void note_warning(void *stream, const char *message)
{
    fprintf(stream, "%s\n", message);
}

static polyflow_status read_network(polyflow_network *network, const char *path, const void *bytes,
                                    size_t size)
{
    ENTER(network, CALL_CHANGE);
    struct handle *handle = &network->handle;
    require_empty(network);
    struct memory_stream *notes = memory_stream_open(handle->scratch);
    struct warnings warnings = {note_warning, memory_stream_file(notes)};
    struct text *text = open_input(handle, path, bytes, size, &warnings);
    network->draft = draft_read_any(handle->pool, text, &network->costs);
    network->draft->file = pool_format(handle->pool, "%s", text_place(text).file);
    network->warnings = pool_format(handle->pool, "%s", memory_stream_text(notes));
    return LEAVE(network);
}

polyflow_status polyflow_read_network_file(polyflow_network *network, const char *path)
{
    return read_network(network, path, NULL, 0);
}

polyflow_status polyflow_read_network_memory(polyflow_network *network, const void *bytes,
                                             size_t size)
{
    return read_network(network, NULL, bytes, size);
}
