#include "experiments/plan/program.h"

#include "experiments/names.h"
#include "experiments/plan/contender.h"
#include "gen/gen.h"

#include <string.h>

#define LETTERS_AND_DIGITS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"
#define BLANKS " \t\v\f"

enum { LONGEST_NAME = 40 };

const char *const role_names[ROLE_COUNT] = {"solver", "generator"};

static const struct {
    const char *text;
    bool is_for[ROLE_COUNT];
} placeholders[PLACEHOLDER_COUNT] = {
    [PLACEHOLDER_NETWORK] = {"{network}", {true, false}},
    [PLACEHOLDER_TRACE] = {"{trace}", {true, false}},
    [PLACEHOLDER_SEED] = {"{seed}", {true, true}},
    [PLACEHOLDER_SIZE] = {"{size}", {false, true}},
};

bool is_program_name(const char *name)
{
    return strspn(name, LETTERS_AND_DIGITS) > 0 && !name[strspn(name, LETTERS_AND_DIGITS "._-")] &&
           strlen(name) <= LONGEST_NAME;
}

bool name_is_reserved(enum role role, const char *name)
{
    if (role == ROLE_SOLVER)
        return same_word(name, "all") || same_word(name, COST_CONTENDER_NAME) ||
               find_choice(name, rule_names, RULES_IN_ALL) < RULES_IN_ALL;
    for (size_t i = 0; i < family_count(); i++)
        if (same_word(name, family_name(i)))
            return true;
    return same_word(name, "all") || same_word(name, "files");
}

struct program *program_named(struct program *first, enum role role, const char *name)
{
    while (first && (first->role != role || !same_word(first->name, name)))
        first = first->next;
    return first;
}

/* Cuts off the next word and drops its quotes, between which nothing is special. NULL at the end of
 * the line or at a comment. */
static char *next_quoted_word(struct pool *pool, struct place place, char **cursor,
                              bool *has_quotes)
{
    char *word = *cursor + strspn(*cursor, BLANKS), *from = word, *to = word, quote = '\0';
    *has_quotes = false;
    for (; *from && (quote || !strchr(BLANKS "#", *from)); from++) {
        if (*from == quote) {
            quote = '\0';
        } else if (!quote && (*from == '"' || *from == '\'')) {
            quote = *from;
            *has_quotes = true;
        } else {
            *to++ = *from;
        }
    }
    if (quote)
        fail_at(pool, place, "the closing quote is missing");
    *cursor = *from && *from != '#' ? from + 1 : from;
    *from = *to = '\0';
    return from > word ? word : NULL;
}

static void add_word(struct pool *pool, struct names *list, const char *word)
{
    RESERVE(pool, list->items, list->capacity, list->count + 1);
    list->items[list->count++] = pool_format(pool, "%s", word);
}

/* Of a word without quotes that is unlikely to be meant as it stands. */
static void warn_of_word(struct text *text, enum role role, const char *word)
{
    if (word_is_among(word, strlen(word), "| || & && ; < > >> 2> 2>&1"))
        text_warn(text, text_place(text),
                  "no shell runs, so '%s' is only an argument; write sh -c '...' to get one", word);
    if (*word != '{' || !name_ends_in(word, "}"))
        return;
    for (size_t i = 0; i < PLACEHOLDER_COUNT; i++)
        if (placeholders[i].is_for[role] && strstr(word, placeholders[i].text))
            return;
    text_warn(text, text_place(text), "'%.40s' is passed as it is: a %s has only %s and {seed}",
              word, role_names[role], role == ROLE_SOLVER ? "{network}, {trace}" : "{size}");
}

struct program *program_read(struct pool *pool, struct text *text, enum role role, char *cursor)
{
    struct place place = text_place(text);
    const char *name = next_word(&cursor);
    if (!name || !is_program_name(name))
        fail_at(pool, place,
                "write '%s NAME COMMAND...'; a name has up to %d letters, digits and . _ -, and "
                "starts with a letter or digit",
                role_names[role], LONGEST_NAME);
    struct program *program = NEW(pool, struct program, 1);
    *program = (struct program){role, pool_format(pool, "%s", name), place, .claim = RULE_ANY};
    bool has_quotes;
    for (const char *word; (word = next_quoted_word(pool, place, &cursor, &has_quotes));) {
        if (!has_quotes)
            warn_of_word(text, role, word);
        add_word(pool, &program->words, word);
    }
    if (program->words.count == 0)
        fail_at(pool, place, "the command of %s is missing: write '%s NAME COMMAND...'",
                program->name, role_names[role]);
    return program;
}

static void set_claim(struct pool *pool, struct place place, struct program *solver,
                      const char *word)
{
    size_t claim = find_choice(word, rule_names, CLAIM_COUNT);
    if (claim == CLAIM_COUNT)
        fail_at(pool, place, "'%.40s' is neither 'classical' nor a rule, such as shortest or lex",
                word);
    if (solver->has_claim)
        fail_at(pool, place, "%s claims a rule already", solver->name);
    if (!program_takes(solver, PLACEHOLDER_TRACE))
        fail_at(pool, place, "only a trace can show that %s keeps to a rule: give it {trace}",
                solver->name);
    solver->claim = (enum rule)claim;
    solver->has_claim = true;
}

void program_read_traits(struct pool *pool, struct place place, struct program *solver,
                         char *cursor)
{
    const char *word = next_word(&cursor);
    if (!word)
        fail_at(pool, place, "say what %s is: 'classical', the rule of its traces, or both",
                solver->name);
    for (; word; word = next_word(&cursor)) {
        if (same_word(word, "classical"))
            solver->is_classical = true;
        else
            set_claim(pool, place, solver, word);
    }
}

void program_read_dependencies(struct pool *pool, struct place place, struct program *program,
                               char *cursor)
{
    size_t before = program->dependencies.count;
    bool has_quotes;
    for (const char *word; (word = next_quoted_word(pool, place, &cursor, &has_quotes));)
        add_word(pool, &program->dependencies, word);
    if (program->dependencies.count == before)
        fail_at(pool, place, "name the files that %s depends on", program->name);
}

bool program_takes(const struct program *program, enum placeholder placeholder)
{
    for (size_t i = 0; i < program->words.count; i++)
        if (strstr(program->words.items[i], placeholders[placeholder].text))
            return true;
    return false;
}

char *placeholders_filled(struct pool *pool, const char *word,
                          const char *const values[PLACEHOLDER_COUNT])
{
    const char *done = "";
    for (const char *at = word; (at = strchr(at, '{')); at++) {
        for (size_t i = 0; i < PLACEHOLDER_COUNT; i++) {
            size_t length = strlen(placeholders[i].text);
            if (values[i] && strncmp(at, placeholders[i].text, length) == 0) {
                done = pool_format(pool, "%s%.*s%s", done, (int)(at - word), word, values[i]);
                word = at + length;
            }
        }
    }
    return pool_format(pool, "%s%s", done, word);
}

const char *solver_traits(struct pool *pool, const struct program *solver)
{
    bool has_trace = program_takes(solver, PLACEHOLDER_TRACE);
    return pool_format(pool, "%s%s%s%s", solver->is_classical ? "classical" : "polymatroidal",
                       program_takes(solver, PLACEHOLDER_SEED) ? " seeded" : "",
                       has_trace ? " " : "", has_trace ? rule_names[solver->claim] : "");
}

const char *program_text(struct pool *pool, const struct program *program)
{
    const char *traits = program->role == ROLE_SOLVER ? solver_traits(pool, program) : "";
    const char *text = pool_format(pool, "%s %s (%s%schecksum %s):", role_names[program->role],
                                   program->name, traits, *traits ? ", " : "", program->checksum);
    for (size_t i = 0; i < program->words.count; i++) {
        const char *word = program->words.items[i];
        bool is_plain = *word && !strpbrk(word, BLANKS "#'\"");
        const char *quote = is_plain ? "" : strchr(word, '"') ? "'" : "\"";
        text = pool_format(pool, "%s %s%s%s", text, quote, word, quote);
    }
    return message_on_one_line(pool, text);
}
