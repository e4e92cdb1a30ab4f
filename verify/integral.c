/* Theorem 9.2: from the zero flow, integer capacities give an integral flow. */
#include "verify/verdict.h"

struct finding verify_integral(struct pool *pool, const struct network *network,
                               const struct solution *solution)
{
    if (!int_equal(network->denominator, INT_ONE))
        return (struct finding){VERDICT_NA, "the network has fractional data"};
    if (int_is_infinite(solution->value))
        return (struct finding){VERDICT_NA, "an unbounded network has no maximal flow"};
    pf_int one = solution->network->denominator;
    for (uint32_t arc = 0; arc < network->arc_count; arc++) {
        pf_int flow = solution->flow[arc];
        pf_int remainder = int_is_infinite(flow) ? INT_ONE : INT_ZERO;
        if (!int_is_infinite(flow) && !int_equal(one, INT_ONE))
            int_divide(pool, flow, one, &remainder);
        if (!int_is_zero(remainder))
            return finding_of(pool, VERDICT_FAIL, "arc %u carries %s, which is not an integer",
                              arc + 1, flow_amount_text(pool, solution->network, flow));
    }
    return (struct finding){VERDICT_PASS, "every arc carries an integer"};
}
