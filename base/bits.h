/* Sets of small numbers, with a bit for each. Zeroed memory is the empty set. */
#ifndef POLYFLOW_BASE_BITS_H
#define POLYFLOW_BASE_BITS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* How many words a set of the items 0 to size - 1 takes. */
static inline size_t bit_words(size_t size)
{
    return (size + 63) / 64;
}

static inline void bit_insert(uint64_t *set, size_t item)
{
    set[item / 64] |= (uint64_t)1 << item % 64;
}

static inline void bit_assign(uint64_t *set, size_t item, bool is_member)
{
    uint64_t others = set[item / 64] & ~((uint64_t)1 << item % 64);
    set[item / 64] = others | (uint64_t)is_member << item % 64;
}

static inline bool bit_test(const uint64_t *set, size_t item)
{
    return (set[item / 64] >> item % 64 & 1) != 0;
}

#endif
