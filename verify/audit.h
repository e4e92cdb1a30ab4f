/* Replays a trace without the engine, and holds every step to the statements of the paper. */
#ifndef POLYFLOW_VERIFY_AUDIT_H
#define POLYFLOW_VERIFY_AUDIT_H

#include "verify/verify.h"

/* Past these sizes the audit answers undecided. */
enum { AUDIT_LIMIT_ARCS = 2000, AUDIT_LIMIT_AUGMENTATIONS = 100000 };

enum statement {
    STATEMENT_START,         /* Step 0: the first flow is feasible */
    STATEMENT_ROWS,          /* the rows are numbered, and their phases are those of §11 */
    STATEMENT_AUGMENTING,    /* §4 */
    STATEMENT_SHORTCUT_FREE, /* §8 */
    STATEMENT_SHORTEST,      /* §5 */
    STATEMENT_LEAST,         /* §11: lexicographically */
    STATEMENT_LATTICE,       /* Lemma 2.2 */
    STATEMENT_MINIMAL_SET,   /* Lemma 2.3 */
    STATEMENT_POSITIVE,      /* Lemma 4.1 */
    STATEMENT_MAXIMAL,       /* Theorem 6.1 */
    STATEMENT_ONE_PAIR,      /* Lemma 8.1 (i) */
    STATEMENT_PAIR_ORDER,    /* Lemma 8.1 (ii) */
    STATEMENT_HEAD_SETS,     /* Lemma 8.1 (iii) */
    STATEMENT_TAIL_SETS,     /* Lemma 8.1 (iv) */
    STATEMENT_CAPACITY,      /* Theorem 9.1: δ(P) is the most possible */
    STATEMENT_CRITICAL,      /* Theorem 9.1: critical pairs become inadmissible */
    STATEMENT_SPLICING,      /* Lemma 10.1 */
    STATEMENT_DISTANCES,     /* Lemma 11.1 */
    STATEMENT_LENGTHS,       /* Corollary 11.2 */
    STATEMENT_LEAST_PATHS,   /* Lemma 11.3 */
    STATEMENT_NO_RETURN,     /* Lemma 11.4 */
    STATEMENT_BOUND,         /* Theorem 11.5 */
    STATEMENT_FINAL_FLOW,    /* the trace ends at the solution's flow */
    STATEMENT_COUNTS,        /* the claimed counts are the trace's */
    STATEMENT_COUNT
};

/* One word, such as "lemma-10.1". */
const char *statement_name(enum statement statement);
/* What the statement's `premises` counts, such as "pairs that became admissible". */
const char *statement_premise(enum statement statement);

/* Zeroed options are the defaults: rule lex, from the zero flow. */
struct audit_options {
    enum rule rule;
    uint64_t seed;                /* for RULE_SHUFFLE */
    const struct solution *start; /* Step 0; may be NULL */
    const struct counts *counts;  /* claimed; may be NULL */
};

struct statement_report {
    /* na if the paper does not claim it for the rule; undecided if the replay ended early. */
    struct finding finding;
    uint64_t premises; /* how often its premise was met: a pass with 0 is vacuous */
};

struct audit {
    struct finding finding; /* the first failure, else the worst of the statements */
    struct statement_report statements[STATEMENT_COUNT];
    struct counts counts; /* recomputed from the rows that were replayed */
};

/* The trace of an unbounded network holds the finite augmentations that came before the path
 * without a limit. `options` may be NULL. */
const struct audit *audit_trace(struct pool *pool, const struct solution *solution,
                                const struct trace *trace, const struct audit_options *options);

#endif
