#include "cli/heap.h"

#include <stdint.h>
#include <stdlib.h>

#if defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 33)
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

/* The first step is only address space until it is used. It holds a network of 100,000 arcs. */
enum { HUGE_PAGE = 2 << 20, LARGEST_ON_HEAP = 2 * HUGE_PAGE, FIRST_STEP = 32 * HUGE_PAGE };

void heap_tune_for_one_network(void)
{
    mallopt(M_MMAP_THRESHOLD, LARGEST_ON_HEAP);
    mallopt(M_TRIM_THRESHOLD, 2 * FIRST_STEP);
    mallopt(M_TOP_PAD, FIRST_STEP);
    /* One block that is never touched makes the heap take its step, and leads up to a huge page. */
    char *end = sbrk(0);
    size_t gap = HUGE_PAGE - (uintptr_t)end % HUGE_PAGE;
    static void *volatile spacer;
    spacer = malloc(mallinfo2().keepcost + gap);
    if (spacer && (char *)sbrk(0) >= end + gap + FIRST_STEP)
        madvise(end + gap, FIRST_STEP, MADV_HUGEPAGE);
    mallopt(M_TOP_PAD, HUGE_PAGE);
}
#else
void heap_tune_for_one_network(void)
{
}
#endif
