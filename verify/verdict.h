/* Making findings. */
#ifndef POLYFLOW_VERIFY_VERDICT_H
#define POLYFLOW_VERIFY_VERDICT_H

#include "verify/verify.h"

struct finding finding_of(struct pool *pool, enum verdict verdict, const char *format, ...)
    PRINTF_LIKE(3, 4);
/* An amount of flow as files write it. */
const char *flow_amount_text(struct pool *pool, const struct network *network, pf_int amount);

#endif
