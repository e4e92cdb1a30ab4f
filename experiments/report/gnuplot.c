#include "experiments/report/gnuplot.h"

#include "experiments/digest.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { TAIL_BYTES = 64 };

const char *script_stamp(struct pool *pool, const char *script)
{
    struct digest digest = {0};
    digest_text(&digest, script);
    return pool_format(pool, "polyflow script %s", digest_hex(pool, digest));
}

/* Overwrites the PDF's date in place, since the file lists its objects by their offsets. */
static void blank_date(struct bytes pdf)
{
    static const char key[] = "/CreationDate (";
    char *start = memmem(pdf.data, pdf.size, key, strlen(key));
    const char *end = start ? strchr(start, ')') : NULL;
    if (end)
        memset(start, ' ', (size_t)(end + 1 - start));
}

/* The comment goes just before the end, past all that a PDF's offsets point to. */
static struct bytes with_stamp(struct pool *pool, struct bytes image, bool is_pdf,
                               const char *stamp)
{
    const char *mark = is_pdf ? "startxref" : "</svg>";
    const char *comment = pool_format(pool, is_pdf ? "%% %s\n" : "<!-- %s -->\n", stamp);
    size_t tail = image.size < TAIL_BYTES ? image.size : TAIL_BYTES;
    const char *at = memmem(image.data + image.size - tail, tail, mark, strlen(mark));
    if (!at)
        fail(pool, STATUS_UNDECIDED, "gnuplot's output is cut short");
    size_t before = (size_t)(at - image.data);
    struct bytes stamped = {.size = image.size + strlen(comment)};
    stamped.data = NEW(pool, char, stamped.size + 1);
    memcpy(stpcpy(mempcpy(stamped.data, image.data, before), comment), at, image.size - before);
    return stamped;
}

static pid_t start_gnuplot(struct pool *pool, const char *format, int input, int output)
{
    char name[] = "gnuplot", no_settings[] = "-d", execute[] = "-e", script[] = "/dev/stdin";
    char *words[] = {name,   no_settings, execute, pool_format(pool, "format = '%s'", format),
                     script, NULL};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    pid_t pid;
    int cause = posix_spawnp(&pid, name, &actions, NULL, words, environ);
    posix_spawn_file_actions_destroy(&actions);
    if (cause != 0)
        fail(pool, STATUS_UNDECIDED, "cannot run gnuplot (Debian's gnuplot-nox): %s",
             strerror(cause));
    return pid;
}

struct bytes gnuplot_render(struct pool *pool, const char *script_path, const char *format,
                            const char *stamp)
{
    int script = open_descriptor(pool, script_path, O_RDONLY);
    if (script < 0)
        fail(pool, STATUS_UNDECIDED, "%s: cannot read: %s", script_path, strerror(errno));
    struct pipe *pipe = pipe_open(pool);
    pid_t pid = start_gnuplot(pool, format, script, pipe->write_end);
    close_descriptor(&pipe->write_end);
    struct bytes image = read_whole(pool, pipe->read_end, "gnuplot's output");
    int status;
    if (waitpid(pid, &status, 0) != pid || !WIFEXITED(status) || WEXITSTATUS(status) != 0)
        fail(pool, STATUS_UNDECIDED, "gnuplot failed");

    bool is_pdf = strcmp(format, "pdf") == 0;
    if (is_pdf)
        blank_date(image);
    return with_stamp(pool, image, is_pdf, stamp);
}
