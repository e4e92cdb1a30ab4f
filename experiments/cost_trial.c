#include "experiments/cost_trial.h"

#include "engine/cost/cost.h"
#include "verify/verdict.h"

#include <inttypes.h>

struct examination {
    const struct trial_options *options;
    struct cost_trial *trial;
    struct error lp_error;
    enum cost_check check; /* the one being made */
};

static struct finding run_engine(struct pool *pool, void *context)
{
    const struct examination *exam = context;
    exam->trial->solution = cost_solve(pool, exam->trial->costs);
    return finding_of(pool, VERDICT_PASS, "augmentations %" PRIu64,
                      exam->trial->solution->augmentations);
}

static void solve_lp(struct pool *pool, void *context)
{
    const struct examination *exam = context;
    struct lp_cost_report report =
        lp_solve_costs_and_report(pool, exam->trial->costs, &exam->options->lp);
    exam->trial->lp = pool_copy(pool, &report, 1, sizeof report);
}

static void attempt_lp(struct pool *pool, struct examination *exam)
{
    const struct lp_outcome *earlier = exam->options->shared_lp;
    if (earlier && earlier->attempted) {
        INVARIANT(pool, earlier->error.status != STATUS_OK);
        exam->lp_error = earlier->error;
        return;
    }
    trial_enter(exam->options, STAGE_LP);
    exam->lp_error.status = attempt(pool, solve_lp, exam, &exam->lp_error);
}

static struct finding make_check(struct pool *pool, void *context)
{
    const struct examination *exam = context;
    const struct cost_trial *trial = exam->trial;
    if (exam->check == COST_CHECK_LP && exam->lp_error.status != STATUS_OK)
        fail(pool, exam->lp_error.status, "%s", exam->lp_error.message);
    const struct cost_evidence evidence = {.costs = trial->costs,
                                           .solution = trial->solution,
                                           .promises_integers = true,
                                           .optimum = trial->lp ? &trial->lp->optimum : NULL};
    return cost_check_run(pool, exam->check, &evidence);
}

const struct cost_trial *cost_trial_run(struct pool *pool, const struct cost_network *costs,
                                        const struct trial_options *options)
{
    struct cost_trial *trial = NEW(pool, struct cost_trial, 1);
    struct examination exam = {.options = options, .trial = trial};
    trial->costs = costs;
    trial->conclusion = CONCLUSION_OK;
    trial_enter(options, STAGE_ENGINE);
    trial->engine = trial_step(pool, &trial->conclusion, "engine", run_engine, &exam);
    if (trial->solution && !options->skip_lp)
        attempt_lp(pool, &exam);
    trial_enter(options, STAGE_VERIFY);
    for (exam.check = 0; exam.check < COST_CHECK_COUNT; exam.check++)
        trial->findings[exam.check] =
            trial->solution ? trial_step(pool, &trial->conclusion, cost_check_name(exam.check),
                                         make_check, &exam)
                            : (struct finding){VERDICT_UNDECIDED, "the engine did not finish"};
    return trial;
}
