/* Whether a vector lies in a polymatroid. For the checks in verify/apps/. */
#ifndef POLYFLOW_VERIFY_APPS_MEMBERSHIP_H
#define POLYFLOW_VERIFY_APPS_MEMBERSHIP_H

#include "model/apps/polymatroid.h"
#include "verify/verify.h"

/* Decides for every set of elements. Unless it passes, the detail starts with `context`. */
struct finding verify_membership(struct pool *pool, const struct polymatroid *polymatroid,
                                 const struct ratio *amounts, const char *context);

#endif
