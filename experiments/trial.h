/* One network through the engine or a user's solver, the linear program and every verifier. */
#ifndef POLYFLOW_EXPERIMENTS_TRIAL_H
#define POLYFLOW_EXPERIMENTS_TRIAL_H

#include "engine/engine.h"
#include "experiments/answer.h"
#include "lp/lp.h"

/* Those of verify/checks.h, and the two that need the engine. */
enum check {
    CHECK_ENGINE, /* the engine ran to its end */
    CHECK_FEASIBLE,
    CHECK_VALUE,
    CHECK_CUT,
    CHECK_INTEGRAL,
    CHECK_BOUND,
    CHECK_SEARCHES, /* the literal and the phased search give one trace */
    CHECK_AUDIT,
    CHECK_COUNT
};

/* "engine", "feasible", "value", "cut", "integral", "bound", "searches", "audit". */
extern const char *const check_names[CHECK_COUNT];

enum stage { STAGE_ENGINE, STAGE_LP, STAGE_VERIFY, STAGE_COUNT };

/* How the LP ended. It does not depend on the rule, so trials of one network can share it. */
struct lp_outcome {
    bool attempted;
    struct error error;     /* STATUS_OK if it was solved */
    struct optimum optimum; /* lives in the pool of the trial that solved it */
};

/* Zeroed options are the defaults: rule lex, the LP, and neither of the two costly checks. */
struct trial_options {
    struct engine_options engine;
    struct lp_options lp;
    bool skip_lp;                 /* the value check is then na, and the cut is the proof */
    bool compare_searches;        /* for the lexicographic rules */
    bool audit;                   /* replay the trace against the paper's lemmas */
    struct lp_outcome *shared_lp; /* may be NULL; filled unless it was already attempted */
    void (*on_stage)(void *context, enum stage stage); /* may be NULL; called as each begins */
    void *context;
    const struct answer *answer; /* may be NULL; is judged in place of the engine's */
};

struct trial {
    const struct network *network;
    const struct solution *solution; /* NULL if the engine did not finish */
    struct counts counts;            /* the engine's */
    const struct answer *answer;     /* as in the options */
    struct trace trace;              /* kept only for the searches check and the audit */
    const struct optimum *optimum;   /* NULL if the LP was skipped or did not finish */
    const struct audit *audit;       /* NULL unless one was made */
    struct ratio cut_capacity;
    struct finding findings[CHECK_COUNT]; /* na where a check was not asked for */
    enum verdict verdict;                 /* the worst of them */
    /* "ok", or the first of the worst findings: "CHECK-failed" or "CHECK-undecided". It is
     * "memory-limit" if that finding is undecided for want of memory, and an answer's own status if
     * that has one. */
    const char *status;
    const char *detail; /* of that finding; "" if all passed */
};

/* A party's failure becomes a finding: an internal error fails, and a limit leaves the check
 * undecided. Only cancellation, or no memory for a message, fails the call itself.
 * `options` may be NULL. */
const struct trial *trial_run(struct pool *pool, const struct network *network,
                              const struct trial_options *options);

/* What the steps of a trial come to, as in struct trial. */
struct conclusion {
    enum verdict verdict;
    const char *status;
    const char *detail;
};

#define CONCLUSION_OK ((struct conclusion){VERDICT_PASS, "ok", ""})

/* Makes the check with that name, and enters its finding in the conclusion. */
struct finding trial_step(struct pool *pool, struct conclusion *conclusion, const char *name,
                          struct finding (*check)(struct pool *, void *), void *context);
void trial_enter(const struct trial_options *options, enum stage stage);

/* The engine's count, or that of a trace that passed the audit, or the one that a solver states.
 * NULL if there is none. */
const uint64_t *trial_count(const struct trial *trial, enum counter counter);
/* Pass for "ok", na for NOT_APPLICABLE, fail for a failed check, a crash or bad output, and
 * undecided for any other status. */
enum verdict status_verdict(const char *status);
/* Whether that is fail or undecided. */
bool status_is_trouble(const char *status);

#endif
