/* Exact numbers on their way in. `what` names one in messages, as in "the capacity". */
#ifndef POLYFLOW_API_NUMBER_H
#define POLYFLOW_API_NUMBER_H

#include "api/handle.h"
#include "base/ratio.h"

/* A number that is not negative, and may be infinite. It lives in `pool`. */
struct ratio import_capacity(struct handle *handle, struct pool *pool, const char *what,
                             polyflow_number number);
/* The same, but finite. */
struct ratio import_amount(struct handle *handle, struct pool *pool, const char *what,
                           polyflow_number number);
/* Of either sign, and may be infinite. */
struct ratio import_upper_bound(struct handle *handle, struct pool *pool, const char *what,
                                polyflow_number number);
/* Finite, and of either sign. */
struct ratio import_finite(struct handle *handle, struct pool *pool, const char *what,
                           polyflow_number number);

#endif
