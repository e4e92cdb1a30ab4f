#include "model/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* The bytes go to a file without a name where the file system can do that, so that even kill -9
 * leaves nothing behind, and else to a temporary name beside the target. */
struct output {
    struct pool *pool;
    const char *path;   /* as the user gave it */
    const char *target; /* with links followed; NULL when writing in place */
    const char *temporary;
    FILE *stream;
    bool temporary_exists;
};

struct memory_stream {
    struct pool *pool;
    FILE *file;
    char *bytes;
    size_t size, capacity;
};

static _Noreturn void fail_to_write(struct pool *pool, const char *name)
{
    if (errno == ENOMEM)
        fail(pool, STATUS_NO_MEMORY, "out of memory");
    fail(pool, STATUS_WRITE_FAILED, "%s: cannot write: %s", name, strerror(errno ? errno : EIO));
}

static void abandon(void *resource)
{
    struct output *output = resource;
    if (output->stream)
        fclose(output->stream);
    if (output->temporary_exists)
        unlink(output->temporary);
}

static int open_temporary(struct output *output)
{
    const char *slash = strrchr(output->target, '/');
    int folder_length = slash ? (int)(slash - output->target) + 1 : 0;
    const char *folder = pool_format(output->pool, "%.*s.", folder_length, output->target);
    output->temporary =
        pool_format(output->pool, "%spolyflow-%ld-%p.tmp", folder, (long)getpid(), (void *)output);
    if (access("/proc/self/fd", F_OK) == 0) {
        int descriptor = open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
        if (descriptor >= 0)
            return descriptor;
    }
    int descriptor = open(output->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    output->temporary_exists = descriptor >= 0;
    return descriptor;
}

/* Names such as /dev/stdout may lead to a regular file that this process already writes. */
static int open_standard_stream(const struct stat *file)
{
    for (int descriptor = STDOUT_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        struct stat standard;
        if (fstat(descriptor, &standard) == 0 && standard.st_dev == file->st_dev &&
            standard.st_ino == file->st_ino)
            return fcntl(descriptor, F_DUPFD_CLOEXEC, 0);
    }
    return -1;
}

static int open_descriptor(struct output *output)
{
    struct stat old;
    if (stat(output->path, &old) != 0) {
        output->target = output->path;
        return open_temporary(output);
    }
    int descriptor = open_standard_stream(&old);
    if (descriptor >= 0)
        return descriptor;
    if (!S_ISREG(old.st_mode))
        return open(output->path, O_WRONLY | O_CLOEXEC);
    output->target = realpath(output->path, NEW(output->pool, char, PATH_MAX));
    if (!output->target || access(output->target, W_OK) != 0)
        return -1;
    descriptor = open_temporary(output);
    if (descriptor >= 0)
        fchmod(descriptor, old.st_mode & 0777);
    return descriptor;
}

struct output *output_open(struct pool *pool, const char *path)
{
    struct output *output = NEW(pool, struct output, 1);
    output->pool = pool;
    output->path = pool_format(pool, "%s", path);
    pool_defer(pool, abandon, output);
    int descriptor =
        strcmp(path, "-") == 0 ? fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0) : open_descriptor(output);
    if (descriptor < 0)
        fail_to_write(pool, path);
    output->stream = fdopen(descriptor, "w");
    if (!output->stream) {
        close(descriptor);
        fail(pool, STATUS_NO_MEMORY, "out of memory");
    }
    return output;
}

FILE *output_stream(const struct output *output)
{
    return output->stream;
}

static bool give_temporary_name(struct output *output)
{
    char nameless[40];
    snprintf(nameless, sizeof nameless, "/proc/self/fd/%d", fileno(output->stream));
    output->temporary_exists =
        output->temporary_exists ||
        linkat(AT_FDCWD, nameless, AT_FDCWD, output->temporary, AT_SYMLINK_FOLLOW) == 0;
    return output->temporary_exists;
}

void output_commit(struct output *output)
{
    FILE *stream = output->stream;
    stream_finish(output->pool, stream, output->path);
    if (output->target && (fsync(fileno(stream)) != 0 || !give_temporary_name(output)))
        fail_to_write(output->pool, output->path);
    output->stream = NULL;
    if (fclose(stream) != 0 || (output->target && rename(output->temporary, output->target) != 0))
        fail_to_write(output->pool, output->path);
    output->temporary_exists = false;
}

void stream_finish(struct pool *pool, FILE *stream, const char *name)
{
    if (fflush(stream) != 0 || ferror(stream))
        fail_to_write(pool, name);
}

/* Unlike open_memstream(), this reports a failed allocation as an error of the stream. */
static ssize_t collect(void *cookie, const char *bytes, size_t count)
{
    struct memory_stream *stream = cookie;
    if (stream->size + count >= stream->capacity) {
        size_t capacity = 2 * (stream->size + count) + 1;
        char *grown = realloc(stream->bytes, capacity);
        if (!grown)
            return 0;
        stream->bytes = grown;
        stream->capacity = capacity;
    }
    memcpy(stream->bytes + stream->size, bytes, count);
    stream->size += count;
    stream->bytes[stream->size] = '\0';
    return (ssize_t)count;
}

static void close_memory_stream(void *resource)
{
    struct memory_stream *stream = resource;
    fclose(stream->file);
    free(stream->bytes);
}

struct memory_stream *memory_stream_open(struct pool *pool)
{
    struct memory_stream *stream = NEW(pool, struct memory_stream, 1);
    stream->pool = pool;
    stream->file = fopencookie(stream, "w", (cookie_io_functions_t){.write = collect});
    if (!stream->file)
        fail(pool, STATUS_NO_MEMORY, "out of memory");
    pool_defer(pool, close_memory_stream, stream);
    return stream;
}

FILE *memory_stream_file(const struct memory_stream *stream)
{
    return stream->file;
}

const char *memory_stream_text(struct memory_stream *stream)
{
    if (fflush(stream->file) != 0 || ferror(stream->file))
        fail(stream->pool, STATUS_NO_MEMORY, "out of memory");
    return stream->bytes ? stream->bytes : "";
}
