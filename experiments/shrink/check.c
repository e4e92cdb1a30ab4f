/* The property of failing a check. */
#include "experiments/shrink.h"

bool shrink_check_fails(struct pool *scratch, const struct draft *draft,
                        const struct network *network, void *failing_check)
{
    (void)draft;
    const struct failing_check *wanted = failing_check;
    struct trial_options options = wanted->options;
    options.shared_lp = NULL;
    if (wanted->check != CHECK_COUNT) {
        /* Of the costly stages, only the one that this check needs. */
        options.skip_lp = wanted->check != CHECK_VALUE;
        options.compare_searches = wanted->check == CHECK_SEARCHES;
        options.audit = wanted->check == CHECK_AUDIT;
    }
    const struct trial *trial = trial_run(scratch, network, &options);
    return VERDICT_FAIL ==
           (wanted->check == CHECK_COUNT ? trial->verdict : trial->findings[wanted->check].verdict);
}
