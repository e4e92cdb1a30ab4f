#include "experiments/shrink/command.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { KILLED = -1, FIRST_PAUSE_MICROSECONDS = 200, LONGEST_PAUSE_MICROSECONDS = 20000 };

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place)
{
    (void)status, (void)type, (void)place;
    remove(path);
    return 0;
}

/* The command may have left files of its own beside the network. */
static void remove_folder(void *folder)
{
    nftw(folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
}

static char *make_folder(struct pool *pool)
{
    const char *base = getenv("TMPDIR");
    base = base && *base ? base : "/tmp";
    char *folder = pool_format(pool, "%s/polyflow-shrink-XXXXXX", base);
    if (!mkdtemp(folder))
        fail(pool, STATUS_WRITE_FAILED, "cannot make a folder in %s: %s", base, strerror(errno));
    pool_defer(pool, remove_folder, folder);
    return folder;
}

static char *fill_in(struct pool *pool, const char *word, const char *path)
{
    const char *done = "";
    for (const char *mark; (mark = strstr(word, "{}")); word = mark + 2)
        done = pool_format(pool, "%s%.*s%s", done, (int)(mark - word), word, path);
    return pool_format(pool, "%s%s", done, word);
}

struct failing_command *failing_command_create(struct pool *pool,
                                               const struct command_request *request)
{
    struct failing_command *command = NEW(pool, struct failing_command, 1);
    char *path = pool_format(pool, "%s/network.pmf", make_folder(pool));
    char **arguments = NEW(pool, char *, request->word_count + 2);
    arguments[request->word_count] = path;
    for (size_t i = 0; i < request->word_count; i++) {
        arguments[i] = fill_in(pool, request->words[i], path);
        if (strstr(request->words[i], "{}"))
            arguments[request->word_count] = NULL;
    }
    *command = (struct failing_command){.request = *request, .path = path, .arguments = arguments};
    return command;
}

/* In a process group of its own, so that Ctrl-C does not pass for a failure of the command, and
 * with the signals that polyflow ignores set back. Returns an error number. */
static int spawn(const struct failing_command *command, posix_spawn_file_actions_t *files,
                 pid_t *process)
{
    posix_spawnattr_t attributes;
    int error = posix_spawnattr_init(&attributes);
    if (error)
        return error;
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGPIPE);
    sigaddset(&signals, SIGXFSZ);
    posix_spawnattr_setsigdefault(&attributes, &signals);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
    if (posix_spawn_file_actions_addopen(files, STDIN_FILENO, command->path, O_RDONLY, 0) ||
        posix_spawn_file_actions_addopen(files, STDOUT_FILENO, "/dev/null", O_WRONLY, 0) ||
        posix_spawn_file_actions_adddup2(files, STDOUT_FILENO, STDERR_FILENO))
        error = ENOMEM;
    else
        error = posix_spawnp(process, command->arguments[0], files, &attributes, command->arguments,
                             environ);
    posix_spawnattr_destroy(&attributes);
    return error;
}

static pid_t start(struct pool *pool, const struct failing_command *command)
{
    pid_t process = 0;
    posix_spawn_file_actions_t files;
    int error = posix_spawn_file_actions_init(&files);
    if (!error) {
        error = spawn(command, &files, &process);
        posix_spawn_file_actions_destroy(&files);
    }
    if (error)
        fail(pool, error == ENOMEM || error == EAGAIN ? STATUS_NO_MEMORY : STATUS_BAD_INPUT,
             "cannot run %s: %s", command->arguments[0], strerror(error));
    return process;
}

static uint64_t milliseconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000 + (uint64_t)now.tv_nsec / 1000000;
}

static int await_exit_code(struct pool *pool, const struct command_request *request, pid_t process)
{
    uint64_t deadline = milliseconds_now() + 1000 * request->seconds;
    for (useconds_t pause = FIRST_PAUSE_MICROSECONDS;;) {
        int status;
        pid_t ended = waitpid(process, &status, WNOHANG);
        if (ended < 0)
            fail(pool, STATUS_UNDECIDED, "cannot wait for the command: %s", strerror(errno));
        if (ended > 0)
            return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
        if (milliseconds_now() >= deadline ||
            (request->should_stop && request->should_stop(request->context)))
            break;
        usleep(pause);
        pause += pause < LONGEST_PAUSE_MICROSECONDS ? pause / 4 : 0;
    }
    kill(-process, SIGKILL);
    waitpid(process, NULL, 0);
    return KILLED;
}

bool shrink_command_fails(struct pool *scratch, const struct draft *draft,
                          const struct network *network, void *failing_command)
{
    (void)network;
    struct failing_command *command = failing_command;
    draft_save(scratch, command->path, draft);
    int code = await_exit_code(scratch, &command->request, start(scratch, command));
    command->last_exit_code = code;
    command->killed_runs += code == KILLED ? 1 : 0;
    return command->request.exit_code ? code == command->request.exit_code : code > 0;
}
