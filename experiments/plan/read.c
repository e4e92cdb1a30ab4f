/* The syntax of plan files. */
#include "experiments/plan/reader.h"

#include "gen/gen.h"

#include <string.h>

enum { LONGEST_LIST = 100000 };

static void expect_end(struct reader *reader, const char *advice)
{
    const char *word = next_word(&reader->cursor);
    if (word)
        fail_at(reader->pool, reader_place(reader), "'%.40s' is one word too many: %s", word,
                advice);
}

static void add_range(struct reader *reader, struct ranges *list, struct range range)
{
    if (list->count == LONGEST_LIST)
        fail_at(reader->pool, reader_place(reader), "a list has at most %d items", LONGEST_LIST);
    RESERVE(reader->pool, list->items, list->capacity, list->count + 1);
    list->items[list->count++] = range;
}

/* Numbers, and ranges written 1..9 or 1-9. */
static void read_ranges(struct reader *reader, struct ranges *list, const char *what)
{
    list->count = 0;
    for (char *word = reader_first_item(reader, what); word; word = reader_next_item(reader)) {
        char *dots = strstr(word + 1, "..");
        char *mark = dots ? dots : strchr(word + 1, '-');
        if (mark)
            *mark = '\0';
        struct range range;
        range.first = parse_whole(reader->pool, reader_place(reader), what, word, 0, UINT64_MAX);
        range.last = !mark ? range.first
                           : parse_whole(reader->pool, reader_place(reader), "the end of a range",
                                         mark + (dots ? 2 : 1), range.first, UINT64_MAX);
        if (range.last - range.first >= PLAN_MOST_ROWS)
            fail_at(reader->pool, reader_place(reader), "a range has at most %d numbers",
                    PLAN_MOST_ROWS);
        add_range(reader, list, range);
    }
}

static void read_sizes(struct reader *reader)
{
    read_ranges(reader, &reader->sizes, "a size");
}

static void read_seeds(struct reader *reader)
{
    read_ranges(reader, &reader->seeds, "a seed");
}

static void add_contender(struct reader *reader, struct contender contender)
{
    struct batch *pattern = &reader->pattern;
    if (batch_names(pattern, ROLE_SOLVER, contender_name(contender)))
        fail_at(reader->pool, reader_place(reader), "the rule %s is named twice",
                contender_name(contender));
    RESERVE(reader->pool, reader->contenders, reader->contender_capacity,
            pattern->contender_count + 1);
    reader->contenders[pattern->contender_count++] = contender;
    pattern->contenders = reader->contenders;
}

static void read_rules(struct reader *reader)
{
    /* Earlier batches keep the earlier list. */
    reader->contenders = NULL;
    reader->contender_capacity = reader->pattern.contender_count = 0;
    for (const char *word = reader_first_item(reader, "a rule"); word;
         word = reader_next_item(reader)) {
        const struct program *solver = program_named(reader->plan->programs, ROLE_SOLVER, word);
        if (solver)
            add_contender(reader, (struct contender){.solver = solver});
        else if (!same_word(word, "all"))
            add_contender(reader, built_in_contender(parse_built_in_contender(
                                      reader->pool, reader_place(reader), word)));
        else
            for (size_t i = 0; i < RULES_IN_ALL; i++)
                add_contender(reader, built_in_contender(i));
    }
}

static void add_family(struct reader *reader, const char *family)
{
    struct batch batch = reader->pattern;
    struct pool *scratch = pool_child(reader->pool);
    batch.generator = program_named(reader->plan->programs, ROLE_GENERATOR, family);
    batch.family = batch.generator ? batch.generator->name : family;
    for (size_t i = 0; i < reader->sizes.count; i++) {
        struct range sizes = reader->sizes.items[i];
        for (uint64_t step = 0; step <= sizes.last - sizes.first; step++) {
            batch.size = sizes.first + step;
            if (!batch.generator)
                plan_validate_family(scratch, reader_place(reader), family, batch.size,
                                     reader->has_costs);
            pool_clear(scratch);
            reader_add_seeds(reader, batch);
        }
    }
    pool_destroy(scratch);
}

static void read_families(struct reader *reader)
{
    if (reader->sizes.count == 0)
        fail_at(reader->pool, reader_place(reader), "a family needs a 'sizes' line above it");
    for (const char *word = reader_first_item(reader, "a family"); word;
         word = reader_next_item(reader)) {
        if (!same_word(word, "all"))
            add_family(reader, in_lower_case(reader->pool, word));
        else if (reader->has_costs)
            fail_at(reader->pool, reader_place(reader),
                    "'all' stands for families without costs: name those that you want");
        else
            for (size_t i = 0; i < family_count(); i++)
                add_family(reader, family_name(i));
    }
    reader->unused_setting = 0;
}

static const struct keyword {
    const char *singular, *plural;
    void (*read)(struct reader *reader);
} keywords[] = {
    {"size", "sizes", read_sizes}, {"seed", "seeds", read_seeds},
    {"rule", "rules", read_rules}, {"family", "families", read_families},
    {"file", "files", read_files},
};

static const struct keyword *keyword_named(const char *word)
{
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (same_word(word, keywords[i].singular) || same_word(word, keywords[i].plural))
            return &keywords[i];
    return NULL;
}

/* The first word of the next line that has one, without a colon after it. */
static const char *next_keyword(struct reader *reader)
{
    while ((reader->cursor = text_next_line(reader->text))) {
        char *word = next_word(&reader->cursor);
        if (word && word[1] && word[strlen(word) - 1] == ':')
            word[strlen(word) - 1] = '\0';
        if (word)
            return word;
    }
    return NULL;
}

/* What stands above "plan 1" is a title, unless it could be meant as part of the plan. */
static void read_header(struct reader *reader)
{
    for (const char *word; (word = next_keyword(reader));) {
        const char *version = next_word(&reader->cursor);
        if (same_word(word, "plan") && version && !version[strspn(version, "0123456789")]) {
            if (strcmp(version, "1") != 0)
                fail_at(reader->pool, reader_place(reader),
                        "this is a plan of version %.20s; this release reads version %d", version,
                        PLAN_VERSION);
            expect_end(reader, "the header is 'plan 1'");
            return;
        }
        if (keyword_named(word) || setting_named(word) != SETTING_COUNT)
            fail_at(reader->pool, reader_place(reader),
                    "the line 'plan 1' must come before '%s'; start a title with #", word);
        if (reader_place(reader).line <= 3)
            text_warn(reader->text, reader_place(reader), "passing over a title above 'plan 1'");
    }
    fail_at(reader->pool, (struct place){reader->plan->path, 0},
            "this is not a plan: it has no line 'plan 1'");
}

/* Only the line after the header can say this, so that every other is read in its light. */
static void read_problem(struct reader *reader)
{
    enum { MAX_FLOW, MIN_COST };
    static const char *const problems[] = {[MAX_FLOW] = "max-flow", [MIN_COST] = "min-cost"};
    reader->has_costs = parse_choice(reader->pool, reader_place(reader), "the problem",
                                     reader_first_item(reader, "the problem"), problems,
                                     COUNT_OF(problems)) == MIN_COST;
    expect_end(reader, "a plan has one problem");
    if (reader->has_costs)
        reader->contenders[0] = built_in_contender(COST_CONTENDER);
}

static void refuse_misplaced(struct reader *reader, const char *word)
{
    if (same_word(word, "problem"))
        fail_at(reader->pool, reader_place(reader),
                "a plan has one problem, on the line after 'plan 1'");
    const struct keyword *keyword = keyword_named(word);
    enum setting setting = setting_named(word);
    bool is_for_flows = (keyword && keyword->read == read_rules) ||
                        same_word(word, role_names[ROLE_SOLVER]) ||
                        (setting != SETTING_COUNT && !setting_suits_costs(setting));
    if (reader->has_costs && is_for_flows)
        fail_at(reader->pool, reader_place(reader),
                "'%s' is only for plans without costs; this one runs the engine for costs alone",
                word);
}

static void read_line(struct reader *reader, const char *word)
{
    const struct keyword *keyword = keyword_named(word);
    enum setting setting = setting_named(word);
    if (!reader->unused_setting)
        reader->unused_setting = reader_place(reader).line;
    if (keyword) {
        keyword->read(reader);
    } else if (setting != SETTING_COUNT) {
        settings_set(reader->pool, reader_place(reader), &reader->pattern.settings, setting,
                     reader_first_item(reader, "the value"));
        expect_end(reader, "a setting has one value; limits are in seconds and MiB");
    } else {
        fail_at(reader->pool, reader_place(reader),
                "'%.40s' is none of: sizes, seeds, rules, family, files, lp, exact, engine, audit, "
                "augmentation-limit, time-limit, memory-limit, output-limit, solver, generator, "
                "declare, depends, problem",
                word);
    }
}

struct plan *plan_read(struct pool *pool, struct text *text)
{
    struct reader reader = {
        .pool = pool,
        .text = text,
        .plan = NEW(pool, struct plan, 1),
        .pattern.settings = settings_default(),
    };
    add_contender(&reader, built_in_contender(RULE_LEX));
    const char *path = reader.plan->path = text_place(text).file;
    add_range(&reader, &reader.seeds, (struct range){1, 1});
    read_header(&reader);
    const char *word = next_keyword(&reader);
    if (word && same_word(word, "problem")) {
        read_problem(&reader);
        word = next_keyword(&reader);
    }
    for (; word; word = next_keyword(&reader)) {
        refuse_misplaced(&reader, word);
        if (!read_program_line(&reader, word))
            read_line(&reader, word);
    }
    if (reader.plan->batch_count == 0)
        fail_at(pool, (struct place){path, 0}, "the plan has no 'family' or 'files' line");
    if (reader.unused_setting)
        fail_at(pool, (struct place){path, reader.unused_setting},
                "this line applies to nothing: it must stand above its 'family' or 'files' line");
    drop_idle_programs(&reader);
    return reader.plan;
}
