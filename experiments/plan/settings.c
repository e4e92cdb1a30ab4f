#include "experiments/plan/settings.h"

#include <inttypes.h>
#include <string.h>

enum { LP_NONE = FORMULATION_COUNT, ENGINE_BOTH = SEARCH_METHOD_COUNT };
enum { MILLISECONDS = 1000, LONGEST_SECONDS = 100000000, MOST_MEBIBYTES = 100000000 };

/* A setting is a choice among `words` and then `last_word`, or else a number in `unit`. */
struct setting_form {
    const char *name;
    const char *const *words;
    size_t word_count;
    const char *last_word;
    const char *unit;
    uint64_t fallback;
};

static const char *const no_or_yes[] = {"no", "yes"};

static const struct setting_form forms[SETTING_COUNT] = {
    [SETTING_LP] = {"lp", formulation_names, FORMULATION_COUNT, .last_word = "none"},
    [SETTING_EXACT] = {"exact", exact_mode_names, .word_count = EXACT_MODE_COUNT},
    [SETTING_ENGINE] = {"engine", search_method_names, SEARCH_METHOD_COUNT, .last_word = "both"},
    [SETTING_AUDIT] = {"audit", no_or_yes, .word_count = COUNT_OF(no_or_yes)},
    [SETTING_AUGMENTATION_LIMIT] = {"augmentation-limit", .unit = "the augmentation limit"},
    [SETTING_TIME_LIMIT] = {"time-limit", .unit = "the time limit in seconds",
                            .fallback = UINT64_C(600) * MILLISECONDS},
    [SETTING_MEMORY_LIMIT] = {"memory-limit", .unit = "the memory limit in MiB", .fallback = 4096},
    [SETTING_OUTPUT_LIMIT] = {"output-limit", .unit = "the output limit in MiB", .fallback = 64},
};

struct settings settings_default(void)
{
    struct settings settings;
    for (enum setting setting = 0; setting < SETTING_COUNT; setting++)
        settings.values[setting] = forms[setting].fallback;
    return settings;
}

enum setting setting_named(const char *name)
{
    enum setting setting = 0;
    while (setting < SETTING_COUNT && !same_word(name, forms[setting].name))
        setting++;
    return setting;
}

bool setting_suits_costs(enum setting setting)
{
    return setting != SETTING_ENGINE && setting != SETTING_AUDIT &&
           setting != SETTING_AUGMENTATION_LIMIT;
}

static const char *choice_word(const struct setting_form *form, uint64_t choice)
{
    return choice < form->word_count ? form->words[choice] : form->last_word;
}

static uint64_t parse_setting_choice(struct pool *pool, struct place place,
                                     const struct setting_form *form, const char *word)
{
    const char **words = NEW(pool, const char *, form->word_count + 1);
    for (size_t i = 0; i <= form->word_count; i++)
        words[i] = choice_word(form, i);
    return parse_choice(pool, place, form->name, word, words,
                        form->word_count + (form->last_word ? 1 : 0));
}

/* A plan can give the default again, which is 0. */
static uint64_t parse_augmentation_limit(struct pool *pool, struct place place, const char *what,
                                         const char *word)
{
    struct engine_options engine = {0};
    if (!*word || word[strspn(word, "0")])
        engine_option_set(pool, place, what, &engine, ENGINE_OPTION_AUGMENTATION_LIMIT, word);
    return engine.augmentation_limit;
}

static uint64_t parse_milliseconds(struct pool *pool, struct place place, const char *what,
                                   const char *word)
{
    struct ratio seconds = ratio_parse_amount(pool, place, what, word);
    struct ratio scaled = ratio_mul(pool, seconds, ratio_small(MILLISECONDS));
    if (int_is_zero(scaled.numerator) || !int_equal(scaled.denominator, INT_ONE) ||
        ratio_compare(pool, seconds, ratio_small(LONGEST_SECONDS)) > 0)
        fail_at(pool, place, "%s is '%.40s', but must be from 0.001 to %d, in steps of 0.001", what,
                word, LONGEST_SECONDS);
    return (uint64_t)int_small_value(scaled.numerator);
}

void settings_set(struct pool *pool, struct place place, struct settings *settings,
                  enum setting setting, const char *word)
{
    const struct setting_form *form = &forms[setting];
    if (form->words)
        settings->values[setting] = parse_setting_choice(pool, place, form, word);
    else if (setting == SETTING_TIME_LIMIT)
        settings->values[setting] = parse_milliseconds(pool, place, form->unit, word);
    else if (setting == SETTING_AUGMENTATION_LIMIT)
        settings->values[setting] = parse_augmentation_limit(pool, place, form->unit, word);
    else
        settings->values[setting] = parse_whole(pool, place, form->unit, word, 1, MOST_MEBIBYTES);
}

static const char *value_text(struct pool *pool, enum setting setting, uint64_t value)
{
    if (forms[setting].words)
        return choice_word(&forms[setting], value);
    if (setting == SETTING_TIME_LIMIT)
        return scaled_text(pool, int_small((int64_t)value), int_small(MILLISECONDS));
    return pool_format(pool, "%" PRIu64, value);
}

const char *settings_text(struct pool *pool, const struct settings *settings)
{
    const char *text = "";
    for (enum setting setting = 0; setting < SETTING_COUNT; setting++)
        if (settings->values[setting] != forms[setting].fallback)
            text = pool_format(pool, "%s%s%s=%s", text, *text ? " " : "", forms[setting].name,
                               value_text(pool, setting, settings->values[setting]));
    return *text ? text : "default";
}

struct settings settings_parse(struct pool *pool, struct place place, const char *text)
{
    struct settings settings = settings_default();
    char *cursor = pool_format(pool, "%s", same_word(text, "default") ? "" : text);
    for (char *word; (word = next_word(&cursor));) {
        const char *name = strsep(&word, "=");
        enum setting setting = setting_named(name);
        if (!word || setting == SETTING_COUNT)
            fail_at(pool, place, "'%.40s' is not a setting with its value, like lp=none", name);
        settings_set(pool, place, &settings, setting, word);
    }
    return settings;
}

struct trial_options settings_trial_options(const struct settings *settings, enum rule rule,
                                            uint64_t seed)
{
    const uint64_t *values = settings->values;
    struct trial_options options = {
        .engine = {.rule = rule,
                   .seed = seed,
                   .augmentation_limit = values[SETTING_AUGMENTATION_LIMIT]},
        .lp.exact = (enum exact_mode)values[SETTING_EXACT],
        .skip_lp = values[SETTING_LP] == LP_NONE,
        .compare_searches = values[SETTING_ENGINE] == ENGINE_BOTH,
        .audit = values[SETTING_AUDIT] != 0,
    };
    if (!options.skip_lp)
        options.lp.formulation = (enum formulation)values[SETTING_LP];
    if (!options.compare_searches)
        options.engine.method = (enum search_method)values[SETTING_ENGINE];
    return options;
}
