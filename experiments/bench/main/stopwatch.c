/* usage: stopwatch CAP OUTPUT COMMAND...
 * Times a whole process, repeating it while that is cheap, with its output and errors in OUTPUT.
 * Prints "STATUS RUNS SECONDS BYTES": ok, capped or failed; the median wall time, which is the cap
 * for a capped run; and the largest resident size. */
#include <fcntl.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { MOST_RUNS = 101, USUAL_RUNS = 3, EXIT_NOT_RUN = 127 };

/* Runs repeat until they add up to the first time; the first USUAL_RUNS, to the second. */
static const double ENOUGH_SECONDS = 0.3, PATIENCE_SECONDS = 2;

struct run {
    const char *failure; /* NULL, "capped" or "failed" */
    double seconds;
    long peak_bytes;
};

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static _Noreturn void give_up(const char *what)
{
    perror(what);
    exit(EXIT_FAILURE);
}

/* In a process group of its own, so that the cap also ends what it starts. */
static pid_t start(char **command, int output, const sigset_t *awaited)
{
    pid_t child = fork();
    if (child < 0)
        give_up("fork");
    setpgid(child, child);
    if (child > 0)
        return child;
    sigprocmask(SIG_UNBLOCK, awaited, NULL);
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    execvp(command[0], command);
    perror(command[0]);
    _exit(EXIT_NOT_RUN);
}

/* The signal that came, or 0 at the deadline. */
static int await_signal(const sigset_t *awaited, double deadline)
{
    for (;;) {
        double left = deadline - now();
        if (left <= 0)
            return 0;
        struct timespec wait = {(time_t)left, (long)((left - (double)(time_t)left) * 1e9)};
        int number = sigtimedwait(awaited, NULL, &wait);
        if (number > 0)
            return number;
    }
}

static struct run run_once(char **command, const char *path, double cap, const sigset_t *awaited)
{
    int output = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
    if (output < 0)
        give_up(path);
    double started = now();
    pid_t child = start(command, output, awaited);
    int number = await_signal(awaited, started + cap);
    struct run run = {.seconds = now() - started};
    if (number != SIGCHLD)
        kill(-child, SIGKILL);
    int status;
    struct rusage usage;
    if (wait4(child, &status, 0, &usage) < 0)
        give_up("wait4");
    close(output);
    if (number != SIGCHLD && number != 0)
        exit(EXIT_FAILURE);
    run.peak_bytes = usage.ru_maxrss * 1024;
    if (number == 0)
        return (struct run){"capped", cap, run.peak_bytes};
    run.failure = WIFEXITED(status) && WEXITSTATUS(status) == 0 ? NULL : "failed";
    return run;
}

static int shortest_first(const void *first, const void *second)
{
    const double *a = first, *b = second;
    return (*a > *b) - (*a < *b);
}

static bool wants_more(size_t count, double total)
{
    return count < MOST_RUNS && total < (count < USUAL_RUNS ? PATIENCE_SECONDS : ENOUGH_SECONDS);
}

int main(int count, char **words)
{
    double cap = count > 3 ? strtod(words[1], NULL) : 0;
    if (!(cap > 0)) {
        fputs("usage: stopwatch CAP OUTPUT COMMAND...\n", stderr);
        return EXIT_FAILURE;
    }
    sigset_t awaited;
    sigemptyset(&awaited);
    const int signals[] = {SIGCHLD, SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < sizeof signals / sizeof *signals; i++)
        sigaddset(&awaited, signals[i]);
    sigprocmask(SIG_BLOCK, &awaited, NULL);

    double seconds[MOST_RUNS], total = 0;
    size_t runs = 0;
    long peak_bytes = 0;
    while (wants_more(runs, total)) {
        struct run run = run_once(words + 3, words[2], cap, &awaited);
        if (run.failure != NULL) {
            printf("%s 1 %.6f %ld\n", run.failure, run.seconds, run.peak_bytes);
            return EXIT_SUCCESS;
        }
        total += seconds[runs++] = run.seconds;
        peak_bytes = run.peak_bytes > peak_bytes ? run.peak_bytes : peak_bytes;
    }
    qsort(seconds, runs, sizeof *seconds, shortest_first);
    printf("ok %zu %.6f %ld\n", runs, (seconds[(runs - 1) / 2] + seconds[runs / 2]) / 2,
           peak_bytes);
    return EXIT_SUCCESS;
}
