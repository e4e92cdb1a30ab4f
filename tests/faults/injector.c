#include "tests/faults/injector.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

/* The allocator underneath: AddressSanitizer's if it is there, else glibc's. */
void *sanitizer_calloc(size_t count, size_t size) __asm__("__interceptor_calloc")
    __attribute__((weak));
void *sanitizer_realloc(void *block, size_t size) __asm__("__interceptor_realloc")
    __attribute__((weak));
void sanitizer_free(void *block) __asm__("__interceptor_free") __attribute__((weak));
void *glibc_calloc(size_t count, size_t size) __asm__("__libc_calloc");
void *glibc_realloc(void *block, size_t size) __asm__("__libc_realloc");
void glibc_free(void *block) __asm__("__libc_free");

/* The loader allocates before the sanitizers are ready. */
#define EARLY __attribute__((no_sanitize("address", "undefined")))
#define REPLACEMENT EARLY __attribute__((visibility("default")))

static long countdown; /* 0 when no failure is to come */
static bool failure_lasts, has_failed;
static long live_blocks;
static const char *mark;

void injector_arm(long allocation, bool lasts)
{
    countdown = allocation;
    failure_lasts = lasts;
    has_failed = false;
}

bool injector_disarm(void)
{
    countdown = 0;
    return has_failed;
}

long injector_live_blocks(void)
{
    return live_blocks;
}

__attribute__((constructor)) static void arm_from_environment(void)
{
    const char *allocation = getenv("FAULT_AT");
    const char *lasts = getenv("FAULT_LASTS");
    mark = getenv("FAULT_MARK");
    if (allocation)
        injector_arm(strtol(allocation, NULL, 10), lasts && *lasts);
}

EARLY static bool must_fail(void)
{
    if (countdown == 0 || --countdown > 0)
        return false;
    countdown = failure_lasts ? 1 : 0;
    if (mark && !has_failed)
        close(open(mark, O_WRONLY | O_CREAT, 0666));
    has_failed = true;
    errno = ENOMEM;
    return true;
}

EARLY static void *resize(void *block, size_t size)
{
    live_blocks += (block == NULL) - (block != NULL && size == 0);
    return sanitizer_realloc ? sanitizer_realloc(block, size) : glibc_realloc(block, size);
}

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): glibc's names are reserved */
REPLACEMENT void *malloc(size_t size)
{
    return must_fail() ? NULL : resize(NULL, size);
}

REPLACEMENT void *realloc(void *block, size_t size)
{
    return size > 0 && must_fail() ? NULL : resize(block, size);
}

REPLACEMENT void *calloc(size_t count, size_t size)
{
    if (must_fail())
        return NULL;
    live_blocks++;
    return sanitizer_calloc ? sanitizer_calloc(count, size) : glibc_calloc(count, size);
}

REPLACEMENT void free(void *block)
{
    live_blocks -= block != NULL;
    if (sanitizer_free)
        sanitizer_free(block);
    else
        glibc_free(block);
}
/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */
