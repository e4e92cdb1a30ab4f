/* A timer compares CPU time and resident memory with their limits. RLIMIT_AS would count address
 * space that is never touched, which rules out the sanitizers, and RLIMIT_CPU whole seconds. */
#include "experiments/run/child.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { EXIT_TIME_LIMIT = 121, EXIT_MEMORY_LIMIT = 122 };
enum { WATCH_MICROSECONDS = 5000, NANOSECONDS_IN_A_MILLISECOND = 1000000 };

/* In memory that both processes see. */
struct child {
    pid_t pid; /* 0 once it has been waited for */
    int stage;
    int64_t stage_start;
    bool has_returned;
    struct error error;
    void (*work)(struct pool *, struct child *, void *);
    void *context;
};

/* For the timer's handler, in a child. A limit of 0 is none. */
static atomic_llong deadline_nanoseconds, most_kibibytes, inherited_kibibytes;

static int64_t nanoseconds(clockid_t clock)
{
    struct timespec now = {0};
    clock_gettime(clock, &now);
    return (int64_t)now.tv_sec * 1000 * NANOSECONDS_IN_A_MILLISECOND + now.tv_nsec;
}

double wall_seconds(void)
{
    return (double)nanoseconds(CLOCK_MONOTONIC) / 1e9;
}

uint64_t child_peak_kibibytes(void)
{
    struct rusage usage = {0};
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss > inherited_kibibytes ? (uint64_t)(usage.ru_maxrss - inherited_kibibytes)
                                                 : 0;
}

static void enforce_limits(int64_t now)
{
    if (most_kibibytes != 0 && child_peak_kibibytes() > (uint64_t)most_kibibytes)
        _exit(EXIT_MEMORY_LIMIT);
    if (deadline_nanoseconds != 0 && now > deadline_nanoseconds)
        _exit(EXIT_TIME_LIMIT);
}

static void on_tick(int number)
{
    (void)number;
    enforce_limits(nanoseconds(CLOCK_THREAD_CPUTIME_ID));
}

double child_enter(struct child *child, int stage, const struct settings *limits)
{
    int64_t now = nanoseconds(CLOCK_THREAD_CPUTIME_ID);
    int64_t spent = now - child->stage_start;
    enforce_limits(now);
    deadline_nanoseconds = 0;
    most_kibibytes = 0;
    child->stage = stage;
    child->stage_start = now;
    if (limits) {
        int64_t milliseconds = (int64_t)limits->values[SETTING_TIME_LIMIT];
        deadline_nanoseconds = now + milliseconds * NANOSECONDS_IN_A_MILLISECOND;
        most_kibibytes = (int64_t)limits->values[SETTING_MEMORY_LIMIT] * 1024;
    }
    return (double)spent / 1e9;
}

static void start_watch(void)
{
    inherited_kibibytes = 0;
    inherited_kibibytes = (long long)child_peak_kibibytes();
    deadline_nanoseconds = 0;
    most_kibibytes = 0;
    struct sigaction action = {.sa_handler = on_tick, .sa_flags = SA_RESTART};
    sigaction(SIGPROF, &action, NULL);
    struct timeval period = {.tv_usec = WATCH_MICROSECONDS};
    setitimer(ITIMER_PROF, &(struct itimerval){period, period}, NULL);
}

static void do_work(struct pool *pool, void *context)
{
    struct child *child = context;
    child->work(pool_child(pool), child, child->context);
}

static _Noreturn void be_child(struct pool *pool, struct child *child, pid_t parent)
{
    signal(SIGINT, SIG_DFL);
    signal(SIGTERM, SIG_DFL);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() == parent) {
        start_watch();
        child->error.status = attempt(pool, do_work, child, &child->error);
        child->has_returned = true;
    }
    _exit(0);
}

/* False if the status cannot be had. */
static bool reap(struct child *child, int *status)
{
    pid_t reaped;
    do
        reaped = waitpid(child->pid, status, 0);
    while (reaped < 0 && errno == EINTR);
    child->pid = 0;
    return reaped > 0;
}

static void release_child(void *resource)
{
    struct child *child = resource;
    if (child->pid > 0) {
        kill(child->pid, SIGKILL);
        reap(child, NULL);
    }
    munmap(child, sizeof *child);
}

struct child *child_start(struct pool *pool, void (*work)(struct pool *, struct child *, void *),
                          void *context)
{
    struct child *child =
        mmap(NULL, sizeof *child, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (child == MAP_FAILED)
        fail(pool, STATUS_NO_MEMORY, "out of memory");
    *child = (struct child){.stage = -1, .work = work, .context = context};
    pool_defer(pool, release_child, child);

    pid_t parent = getpid();
    pid_t pid = fork();
    if (pid < 0)
        fail(pool, STATUS_NO_MEMORY, "cannot start a process: %s", strerror(errno));
    if (pid == 0)
        be_child(pool, child, parent);
    child->pid = pid;
    return child;
}

struct ending child_wait(struct pool *pool, struct child *child)
{
    int status = 0;
    if (!reap(child, &status))
        fail(pool, STATUS_UNDECIDED, "cannot wait for a process: %s", strerror(errno));
    struct ending ending = {.stage = child->stage, .error = child->error};
    if (child->has_returned)
        return ending;

    const char *message;
    if (WIFSIGNALED(status)) {
        int number = WTERMSIG(status);
        ending.from_outside = number == SIGKILL || number == SIGTERM || number == SIGINT ||
                              number == SIGHUP || number == SIGQUIT;
        ending.fate = ending.from_outside ? "killed" : "crash";
        message = pool_format(pool, "ended by signal %d (%s)", number, strsignal(number));
    } else if (WEXITSTATUS(status) == EXIT_TIME_LIMIT) {
        ending.fate = "time-limit";
        message = "reached the time limit";
    } else if (WEXITSTATUS(status) == EXIT_MEMORY_LIMIT) {
        ending.fate = "memory-limit";
        message = "reached the memory limit";
    } else {
        ending.fate = "crash";
        message = pool_format(pool, "ended with exit code %d", WEXITSTATUS(status));
    }
    ending.error.status = STATUS_UNDECIDED;
    snprintf(ending.error.message, sizeof ending.error.message, "%s", message);
    return ending;
}
