/* The rules that choose among augmenting paths. */
#ifndef POLYFLOW_MODEL_RULE_H
#define POLYFLOW_MODEL_RULE_H

#include "base/pool.h"

enum rule {
    RULE_LEX,     /* §11: shortest, ties by arc index from the last arc back */
    RULE_QUEUE,   /* shortest, ties by the order of labelling */
    RULE_RANDOM,  /* shortest, ties at random */
    RULE_DEPTH,   /* the arc labelled last is scanned first: shortcut-free (§8), not shortest */
    RULE_SHUFFLE, /* lex, with the arcs indexed in a random order */
    RULE_WORST,   /* shortest, of least δ, and then as lex */
    RULE_COUNT,
    /* Claims that a trace may make. No search of ours stands behind them. */
    RULE_SHORTEST = RULE_COUNT,
    RULE_ANY,
    CLAIM_COUNT
};

extern const char *const rule_names[CLAIM_COUNT];

/* Whether Corollary 11.2 applies. */
bool rule_is_shortest(enum rule rule);
/* Whether Theorem 11.5 applies. */
bool rule_is_lexicographic(enum rule rule);
/* Whether its paths depend on a seed. */
bool rule_is_seeded(enum rule rule);
/* The arcs from least to greatest index: in file order, unless a lexicographic rule is seeded. */
uint32_t *rule_arc_order(struct pool *pool, enum rule rule, uint64_t seed, uint32_t arc_count);

#endif
