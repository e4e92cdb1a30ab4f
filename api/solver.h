/* The public solver: a validated network, its run and what was found of it. */
#ifndef POLYFLOW_API_SOLVER_H
#define POLYFLOW_API_SOLVER_H

#include "api/handle.h"
#include "engine/engine.h"
#include "model/costs.h"
#include "verify/checks.h"

#include <stdatomic.h>

enum solver_stage {
    SOLVER_NEW, /* settings are still taken */
    SOLVER_RUNNING,
    SOLVER_OVER /* the run has ended, or a solution was read in its place */
};

enum { PUBLIC_CHECK_COUNT = POLYFLOW_CHECK_LP + 1 };

struct polyflow_solver {
    struct handle handle;
    const struct network *network;
    /* NULL until the axioms are checked; then the network with a table in place of each δ or
     * feasibility callback that was checked. */
    const struct network *tabulated;
    struct engine_options options;
    enum solver_stage stage;
    struct engine *engine; /* NULL before the run, with costs, and for a solution that was read */
    atomic_bool cancelled;
    bool keeps_trace, has_read_trace, has_read_solution;
    bool has_chosen_paths; /* of the user's, so the run follows no rule that is known */
    struct trace trace;
    struct pool *trace_pool;
    struct lists arcs_at[2];            /* by side; zero until steps are first listed */
    struct pool *steps_pool;            /* for the last answer on steps, sets or paths */
    struct pool *rank_pool;             /* for the last rank */
    const polyflow_function *functions; /* NULL until they are asked for */
    struct pool *results;               /* cleared when the flow changes */
    const struct solution *solution;    /* in `results`; NULL until it is asked for */
    const struct optimum *optimum;      /* NULL until the LP is solved */
    struct pool *findings_pool;
    const struct finding *findings;             /* per public check; NULL until it is verified */
    const char *conditions[PUBLIC_CHECK_COUNT]; /* of those findings, or NULL */
    struct pool *audit_pool;
    const polyflow_statement *statements; /* NULL until it is audited */
    /* With costs, these take the place of the engine, `solution` and `optimum`. */
    const struct cost_network *costs;          /* of `network`, or NULL */
    const struct cost_solution *cost_solution; /* in `results`; NULL until the run is over */
    const struct cost_optimum *cost_optimum;   /* NULL until the LP is solved */
    const polyflow_dual *dual, *cut_dual;      /* NULL until they are asked for */
};

/* These refuse the present call at any other stage. */
void require_new(polyflow_solver *solver);
void require_over(polyflow_solver *solver);
/* Refuses it if the solver holds a solution that was read. */
void require_own_run(polyflow_solver *solver);
/* Refuses it if the network has costs. `what` is the subject of "... is only for". */
void require_no_costs(polyflow_solver *solver, const char *what);
/* Refuses it unless the algorithm is the one that has paths. */
void require_paths(polyflow_solver *solver);
/* The trace that was kept or read; refuses the present call if there is none. */
const struct trace *require_trace(polyflow_solver *solver);
/* Refuses it if the last polyflow_verify() gave this check that verdict: a failure or undecided. */
void refuse_verdict(polyflow_solver *solver, size_t check, enum verdict verdict);

/* Makes the engine, unless there is one. */
void solver_begin(polyflow_solver *solver);
/* Takes note of what engine_augment() or engine_augment_along() has returned. */
void solver_note_step(polyflow_solver *solver, bool augmented);

/* The present flow of a network without costs, with its cut once the run is over. */
const struct solution *solver_solution(polyflow_solver *solver);
/* The same; refuses the present call if the network is unbounded. */
const struct solution *solver_bounded_solution(polyflow_solver *solver);
/* Refuses the present call unless the last step was an augmentation. */
const struct augmentation *solver_last_augmentation(polyflow_solver *solver);
/* What is assumed of the callbacks, as "if ...", or NULL if nothing is. */
const char *solver_condition(struct pool *pool, const polyflow_solver *solver);
/* Whether polyflow_check_axioms() has tabulated a δ or feasibility callback. Ranks that obey the
 * axioms say nothing of its other answers, so a proof is then repeated on the ranks alone. Such
 * callbacks have whole flows: the denominators agree. */
bool solver_has_tables(const polyflow_solver *solver);
/* Drops what was handed out about the flow, since it changes. */
void solver_forget_results(polyflow_solver *solver);

#endif
