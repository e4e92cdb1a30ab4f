/* Whether a flow lies in a polymatroid, from rank values alone. */
#ifndef POLYFLOW_LP_MEMBERSHIP_H
#define POLYFLOW_LP_MEMBERSHIP_H

#include "lp/block.h"

/* `order` lists the `count` elements with flow; the more of its prefixes are saturated, the less
 * work there is. Reorders it, and returns the length of a prefix that is violated. 0 means that
 * the flow fits, but for what was added to inspection->doubt. */
size_t find_violated_prefix(const struct function *function, struct inspection *inspection,
                            uint32_t *order, size_t count);

#endif
