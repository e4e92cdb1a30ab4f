/* How a plan runs its instances: the LP mode, the search, the audit and the limits. */
#ifndef POLYFLOW_EXPERIMENTS_PLAN_SETTINGS_H
#define POLYFLOW_EXPERIMENTS_PLAN_SETTINGS_H

#include "experiments/trial.h"

enum setting {
    SETTING_LP,
    SETTING_EXACT,
    SETTING_ENGINE,
    SETTING_AUDIT,
    SETTING_AUGMENTATION_LIMIT,
    SETTING_TIME_LIMIT,   /* kept in milliseconds */
    SETTING_MEMORY_LIMIT, /* in MiB */
    SETTING_OUTPUT_LIMIT, /* in MiB, of each file that a user's program writes */
    SETTING_COUNT
};

struct settings {
    uint64_t values[SETTING_COUNT];
};

struct settings settings_default(void);
/* The setting with that name, such as "time-limit", or SETTING_COUNT. */
enum setting setting_named(const char *name);
/* Whether it means anything for a network with costs. */
bool setting_suits_costs(enum setting setting);
void settings_set(struct pool *pool, struct place place, struct settings *settings,
                  enum setting setting, const char *word);
/* Those that differ from their defaults, as in "lp=none engine=both", or "default". */
const char *settings_text(struct pool *pool, const struct settings *settings);
/* The inverse of settings_text(). */
struct settings settings_parse(struct pool *pool, struct place place, const char *text);
struct trial_options settings_trial_options(const struct settings *settings, enum rule rule,
                                            uint64_t seed);

#endif
