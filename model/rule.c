#include "model/rule.h"

#include "base/indices.h"
#include "base/io/text.h"
#include "base/random.h"

enum claim { SHORTEST = 1, LEXICOGRAPHIC = 2, SEEDED = 4 };

/* Each rule's name and what it claims. The verifiers hold a trace to these claims and know nothing
 * else of its rule, so a row needs no search of ours behind it. */
#define RULES(ROW)                                                                                 \
    ROW(RULE_LEX, "lex", SHORTEST | LEXICOGRAPHIC)                                                 \
    ROW(RULE_QUEUE, "queue", SHORTEST)                                                             \
    ROW(RULE_RANDOM, "random", SHORTEST | SEEDED)                                                  \
    ROW(RULE_DEPTH, "depth", 0)                                                                    \
    ROW(RULE_SHUFFLE, "shuffle", SHORTEST | LEXICOGRAPHIC | SEEDED)                                \
    ROW(RULE_WORST, "worst", SHORTEST)                                                             \
    ROW(RULE_SHORTEST, "shortest", SHORTEST)                                                       \
    ROW(RULE_ANY, "any", 0)

#define NAME_OF(rule, name, claims) [rule] = (name),
#define CLAIMS_OF(rule, name, claims) [rule] = (claims),

const char *const rule_names[CLAIM_COUNT] = {RULES(NAME_OF)};
static const unsigned claims[] = {RULES(CLAIMS_OF)};
_Static_assert(COUNT_OF(claims) == CLAIM_COUNT, "every rule needs a row");

bool rule_is_shortest(enum rule rule)
{
    return (claims[rule] & SHORTEST) != 0;
}

bool rule_is_lexicographic(enum rule rule)
{
    return (claims[rule] & LEXICOGRAPHIC) != 0;
}

bool rule_is_seeded(enum rule rule)
{
    return (claims[rule] & SEEDED) != 0;
}

uint32_t *rule_arc_order(struct pool *pool, enum rule rule, uint64_t seed, uint32_t arc_count)
{
    uint32_t *order = indices_up_to(pool, arc_count);
    if (rule_is_lexicographic(rule) && rule_is_seeded(rule)) {
        /* Not the stream of a generator with the same seed, whose shuffles this would repeat. */
        struct random random = random_seeded(~seed);
        random_shuffle(&random, order, arc_count);
    }
    return order;
}
