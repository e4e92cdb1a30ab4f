#include "experiments/run/store.h"

#include "base/io/memory_stream.h"
#include "base/io/output.h"
#include "model/costs.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <unistd.h>

static const char *stored_path(struct pool *pool, const char *folder, const struct row_spec *spec)
{
    return pool_format(pool, "%s/%s-%" PRIu64 "-%" PRIu64 ".pmf", folder, spec->family, spec->size,
                       spec->seed);
}

const char *store_find(struct pool *pool, const char *folder, const struct row_spec *spec)
{
    return file_contents(pool, stored_path(pool, folder, spec)).data;
}

static void rewrite(struct pool *pool, void *context)
{
    struct bytes *output = context;
    struct memory_stream *stream = memory_stream_open(pool);
    struct cost_draft *costs;
    const struct draft *draft = draft_read_any(
        pool, text_from_memory(pool, "output", output->data, output->size, NULL), &costs);
    draft_write_any(pool, memory_stream_file(stream), draft, costs);
    output->data = pool_format(pool, "%s", memory_stream_text(stream));
    output->size = strlen(output->data);
}

/* A journal may have to hold the output, and takes no NUL. Only gzip, UTF-16 and garbage have any.
 */
static void make_text(struct pool *pool, struct bytes *output)
{
    if (strlen(output->data) == output->size)
        return;
    if (attempt(pool, rewrite, output, NULL) == STATUS_NO_MEMORY)
        fail_for_memory(pool);
    for (size_t i = 0; i < output->size; i++)
        if (output->data[i] == '\0')
            output->data[i] = '?';
}

/* Two lines of a plan may ask for one network at the same time. The first to link it wins. */
static void add_unless_there(struct pool *pool, const char *path, struct bytes network)
{
    const char *own = pool_format(pool, "%s.%ld", path, (long)getpid());
    file_save(pool, own, network.data, network.size);
    if (link(own, path) != 0 && errno != EEXIST && rename(own, path) != 0)
        fail_to_write(pool, path);
    unlink(own);
}

struct launch store_obtain(struct pool *pool, const char *folder, const struct row_spec *spec)
{
    const char *path = folder ? stored_path(pool, folder, spec) : NULL;
    struct launch launch = {0};
    if (!path || !path_exists(path)) {
        launch = launch_generator(pool, spec->generator, spec->size, spec->seed, &spec->settings);
        if (launch.status)
            return launch;
        make_text(pool, &launch.output);
        if (!path)
            return launch;
        folder_make(pool, folder);
        add_unless_there(pool, path, launch.output);
    }
    launch.output = file_contents(pool, path);
    if (!launch.output.data)
        fail_to_read(pool, path);
    return launch;
}
