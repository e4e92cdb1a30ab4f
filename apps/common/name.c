#include "apps/common/name.h"

#include "apps/common/limits.h"

#include <inttypes.h>
#include <string.h>

/* The length in bytes of the control character or noncharacter at the start of UTF-8 text. */
static size_t control_length(const char *text)
{
    const unsigned char *bytes = (const unsigned char *)text;
    if (bytes[0] < 0x20 || bytes[0] == 0x7F)
        return 1;
    if (bytes[0] == 0xC2 && bytes[1] >= 0x80 && bytes[1] < 0xA0)
        return 2;
    return bytes[0] == 0xEF && bytes[1] == 0xBF && bytes[2] >= 0xBE ? 3 : 0;
}

const char *name_parse(struct pool *pool, struct place place, const char *what, const char *text)
{
    size_t size = strlen(text);
    if (size > LIMIT_NAME_BYTES)
        fail_at(pool, place, "%s is past the limit of %d bytes", what, LIMIT_NAME_BYTES);
    char *name = NEW(pool, char, size + 1);
    size_t length = 0;
    while (*text != '\0') {
        size_t control = control_length(text);
        name[length++] = (char)(control > 0 ? ' ' : *text);
        text += control > 0 ? control : 1;
    }
    while (length > 0 && name[length - 1] == ' ')
        name[--length] = '\0';
    if (length == 0)
        fail_at(pool, place, "%s is empty", what);
    return name + strspn(name, " ");
}

size_t name_width(const char *name)
{
    size_t width = 0;
    for (; *name != '\0'; name++)
        width += ((unsigned char)*name & 0xC0) != 0x80;
    return width;
}

const char *edge_name(struct pool *pool, const char *one, const char *other)
{
    char *name = NEW(pool, char, strlen(one) + sizeof "--" + strlen(other));
    stpcpy(stpcpy(stpcpy(name, one), "--"), other);
    return name;
}

const char *counted(struct pool *pool, uint64_t count, const char *one, const char *many)
{
    return pool_format(pool, "%" PRIu64 " %s", count, count == 1 ? one : many);
}

/* FNV-1a. */
static uint64_t hash_name(const char *name)
{
    uint64_t hash = 0xCBF29CE484222325;
    for (; *name != '\0'; name++)
        hash = (hash ^ (unsigned char)*name) * 0x100000001B3;
    return hash;
}

/* A hash table with linear probing, at most half full. A slot holds an index plus 1, or 0. */
uint32_t *first_equal_names(struct pool *pool, const char *const *names, size_t count)
{
    uint32_t *first = NEW(pool, uint32_t, count);
    struct pool *scratch = pool_child(pool);
    size_t size = 2 * count + 1;
    uint32_t *slots = NEW(scratch, uint32_t, size);
    for (uint32_t i = 0; i < count; i++) {
        size_t slot = hash_name(names[i]) % size;
        while (slots[slot] != 0 && strcmp(names[slots[slot] - 1], names[i]) != 0)
            slot = (slot + 1) % size;
        if (slots[slot] == 0)
            slots[slot] = i + 1;
        first[i] = slots[slot] - 1;
    }
    pool_destroy(scratch);
    return first;
}
