#include "experiments/trial.h"

#include <inttypes.h>
#include <string.h>

const char *const check_names[CHECK_COUNT] = {"engine",   "feasible", "value",    "cut",
                                              "integral", "bound",    "searches", "audit"};

_Static_assert(CHECK_COUNT == VERIFIER_COUNT + 2, "a trial makes every verifier's check");

struct examination {
    const struct trial_options *options;
    struct trial *trial;
    struct lp_outcome *lp;
    struct verification found;
    enum check check; /* the one being made */
    struct conclusion conclusion;
};

struct step {
    struct finding (*check)(struct pool *, void *);
    void *context;
    struct finding finding;
};

static void take_step(struct pool *pool, void *context)
{
    struct step *step = context;
    step->finding = step->check(pool, step->context);
}

struct finding trial_step(struct pool *pool, struct conclusion *conclusion, const char *name,
                          struct finding (*check)(struct pool *, void *), void *context)
{
    struct step step = {.check = check, .context = context};
    struct error error;
    enum status status = attempt(pool, take_step, &step, &error);
    if (status == STATUS_CANCELLED)
        fail(pool, status, "%s", error.message);
    if (status != STATUS_OK)
        step.finding =
            (struct finding){status == STATUS_INTERNAL ? VERDICT_FAIL : VERDICT_UNDECIDED,
                             pool_format(pool, "%s", error.message)};
    enum verdict verdict = step.finding.verdict;
    if (verdict_worse(conclusion->verdict, verdict) == conclusion->verdict)
        return step.finding;
    *conclusion = (struct conclusion){verdict, "memory-limit", step.finding.detail};
    if (status != STATUS_NO_MEMORY)
        conclusion->status =
            pool_format(pool, "%s-%s", name, verdict == VERDICT_FAIL ? "failed" : "undecided");
    return step.finding;
}

void trial_enter(const struct trial_options *options, enum stage stage)
{
    if (options->on_stage)
        options->on_stage(options->context, stage);
}

/* Traces, their audit and the two searches are those of the paper's algorithm. */
static bool augments_along_paths(const struct trial *trial)
{
    return !trial->answer && trial->counts.algorithm == ALGORITHM_PATHS;
}

/* Those of the main counts that the algorithm keeps. */
static const char *counts_text(struct pool *pool, const struct counts *counts)
{
    static const enum counter shown[] = {COUNTER_AUGMENTATIONS, COUNTER_PHASES, COUNTER_PUSHES,
                                         COUNTER_RELABELLINGS};
    const char *text = "";
    for (size_t i = 0; i < COUNT_OF(shown); i++)
        if (counts_find(counts, shown[i]))
            text = pool_format(pool, "%s%s%s %" PRIu64, text, *text ? ", " : "",
                               counter_name(shown[i]), *counts_find(counts, shown[i]));
    return text;
}

static struct finding run_engine(struct pool *pool, struct examination *exam)
{
    const struct trial_options *options = exam->options;
    struct trial *trial = exam->trial;
    if (trial->answer) {
        trial->solution = trial->answer->stated.solution;
        return (struct finding){VERDICT_PASS, "the solver gave an answer"};
    }
    bool needs_trace = options->audit || options->compare_searches;
    trial->solution = engine_solve(pool, trial->network, &options->engine, &trial->counts,
                                   needs_trace ? &trial->trace : NULL);
    return (struct finding){VERDICT_PASS, counts_text(pool, &trial->counts)};
}

static struct finding verify(struct pool *pool, struct examination *exam, enum verifier verifier)
{
    const struct trial_options *options = exam->options;
    struct trial *trial = exam->trial;
    if (verifier == VERIFIER_VALUE && !options->skip_lp) {
        if (exam->lp->error.status != STATUS_OK)
            fail(pool, exam->lp->error.status, "%s", exam->lp->error.message);
        trial->optimum = pool_copy(pool, &exam->lp->optimum, 1, sizeof *trial->optimum);
    }
    if (trial->answer)
        return answer_check(pool, verifier, trial->answer, options->skip_lp, trial->optimum,
                            &exam->found);
    const struct evidence evidence = {
        .network = trial->network,
        .solution = trial->solution,
        .promises_cut = true,
        .promises_integers = true,
        .optimum = trial->optimum,
        .start = options->engine.start,
        .counts = &trial->counts,
        .trace = options->audit && augments_along_paths(trial) ? &trial->trace : NULL,
        .rule = options->engine.rule,
        .seed = options->engine.seed,
        .why_missing[VERIFIER_VALUE] = "the LP was not run; the cut is the proof",
        .why_missing[VERIFIER_AUDIT] =
            options->audit ? "the algorithm has no augmenting paths" : NULL,
    };
    return verifier_run(pool, verifier, &evidence, &exam->found);
}

static bool same_augmentation(struct pool *pool, const struct augmentation *a,
                              const struct augmentation *b)
{
    return a->phase == b->phase && ratio_compare(pool, a->delta, b->delta) == 0 &&
           a->path.length == b->path.length &&
           memcmp(a->path.steps, b->path.steps, a->path.length * sizeof(signed_arc)) == 0;
}

static struct finding check_searches(struct pool *pool, struct examination *exam)
{
    struct engine_options other = exam->options->engine;
    if (!exam->options->compare_searches || !augments_along_paths(exam->trial) ||
        !rule_is_lexicographic(other.rule))
        return (struct finding){VERDICT_NA, "only one search was run"};
    other.method = other.method == SEARCH_PHASED ? SEARCH_LITERAL : SEARCH_PHASED;
    const struct trace *first = &exam->trial->trace;
    struct trace second = {0};
    engine_solve(pool, exam->trial->network, &other, NULL, &second);

    size_t same = 0;
    while (same < first->count && same < second.count &&
           same_augmentation(pool, &first->rows[same], &second.rows[same]))
        same++;
    if (same == first->count && same == second.count)
        return (struct finding){VERDICT_PASS, "the literal and phased searches give one trace"};
    return (struct finding){
        VERDICT_FAIL,
        pool_format(pool, "the literal and phased searches differ at augmentation %zu", same + 1)};
}

static struct finding make_present_check(struct pool *pool, void *context)
{
    struct examination *exam = context;
    if (exam->check == CHECK_ENGINE)
        return run_engine(pool, exam);
    for (enum verifier verifier = 0; verifier < VERIFIER_COUNT; verifier++)
        if (strcmp(verifier_name(verifier), check_names[exam->check]) == 0)
            return verify(pool, exam, verifier);
    INVARIANT(pool, exam->check == CHECK_SEARCHES);
    return check_searches(pool, exam);
}

static void make_check(struct pool *pool, struct examination *exam, enum check check)
{
    exam->check = check;
    exam->trial->findings[check] =
        trial_step(pool, &exam->conclusion, check_names[check], make_present_check, exam);
}

static void solve_lp(struct pool *pool, void *context)
{
    struct examination *exam = context;
    exam->lp->optimum = lp_solve(pool, exam->trial->network, &exam->options->lp);
}

static void judge_solution(struct pool *pool, struct examination *exam)
{
    if (!exam->options->skip_lp && !exam->lp->attempted) {
        trial_enter(exam->options, STAGE_LP);
        exam->lp->attempted = true;
        exam->lp->error.status = attempt(pool, solve_lp, exam, &exam->lp->error);
    }
    trial_enter(exam->options, STAGE_VERIFY);
    for (enum check check = CHECK_FEASIBLE; check < CHECK_COUNT; check++)
        make_check(pool, exam, check);
}

/* For a solver that gave no answer. */
static void conclude_unanswered(struct trial *trial)
{
    trial->status = trial->answer->status;
    trial->detail = trial->answer->detail;
    trial->verdict = status_verdict(trial->status);
    for (enum check check = CHECK_ENGINE; check < CHECK_COUNT; check++)
        trial->findings[check] = (struct finding){
            check == CHECK_ENGINE || trial->verdict == VERDICT_NA ? trial->verdict
                                                                  : VERDICT_UNDECIDED,
            trial->detail};
}

const struct trial *trial_run(struct pool *pool, const struct network *network,
                              const struct trial_options *options)
{
    static const struct trial_options defaults;
    struct lp_outcome own_lp = {0};
    struct trial *trial = NEW(pool, struct trial, 1);
    struct examination exam = {
        .options = options ? options : &defaults, .trial = trial, .conclusion = CONCLUSION_OK};
    exam.lp = exam.options->shared_lp ? exam.options->shared_lp : &own_lp;
    trial->network = network;
    exam.found.cut_capacity = RATIO_INFINITY;
    for (enum check check = CHECK_ENGINE; check < CHECK_COUNT; check++)
        trial->findings[check].detail = "the engine did not finish";

    trial->answer = exam.options->answer;
    if (trial->answer && trial->answer->status) {
        conclude_unanswered(trial);
        return trial;
    }

    trial_enter(exam.options, STAGE_ENGINE);
    make_check(pool, &exam, CHECK_ENGINE);
    if (trial->solution)
        judge_solution(pool, &exam);
    trial->cut_capacity = exam.found.cut_capacity;
    trial->audit = exam.found.audit;
    trial->verdict = exam.conclusion.verdict;
    trial->status = exam.conclusion.status;
    trial->detail = exam.conclusion.detail;
    return trial;
}

const uint64_t *trial_count(const struct trial *trial, enum counter counter)
{
    if (!trial->answer)
        return counts_find(&trial->counts, counter);
    if (trial->findings[CHECK_AUDIT].verdict == VERDICT_PASS &&
        counts_find(&trial->audit->counts, counter))
        return counts_find(&trial->audit->counts, counter);
    return trial->answer->stated.counts[counter];
}

enum verdict status_verdict(const char *status)
{
    if (strcmp(status, "ok") == 0)
        return VERDICT_PASS;
    if (strcmp(status, NOT_APPLICABLE) == 0)
        return VERDICT_NA;
    bool has_failed = strstr(status, "-failed") || strcmp(status, "crash") == 0 ||
                      strcmp(status, "bad-output") == 0;
    return has_failed ? VERDICT_FAIL : VERDICT_UNDECIDED;
}

bool status_is_trouble(const char *status)
{
    return status_verdict(status) == VERDICT_FAIL || status_verdict(status) == VERDICT_UNDECIDED;
}
