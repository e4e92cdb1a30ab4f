/* Numbers that tell networks apart. An instance is a network, whatever names, sizes and seeds led
 * to it. Like digests, they guard against accidents, not forgery: among ten million networks, two
 * share one with a chance of 3 in a million. */
#ifndef POLYFLOW_EXPERIMENTS_FINGERPRINT_H
#define POLYFLOW_EXPERIMENTS_FINGERPRINT_H

#include "model/costs.h"

/* Equal for drafts with the same arcs and functions in the same order. Comments, layout and the
 * spelling of numbers do not count. Journals store it, so it never changes. */
uint64_t draft_fingerprint(struct pool *pool, const struct draft *draft);
/* The same with its lower bounds, costs and supplies, these in any order. */
uint64_t cost_draft_fingerprint(struct pool *pool, const struct cost_draft *costs);
uint64_t text_fingerprint(const char *text);
/* Of a file's bytes, or of its path if it cannot be read. */
uint64_t file_fingerprint(struct pool *pool, const char *path);
/* Of a fingerprint followed by one more number. */
uint64_t fingerprint_with(uint64_t fingerprint, uint64_t number);

#endif
