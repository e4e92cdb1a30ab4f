/* From a name such as "layered:depth=8" to a family and its recipe. */
#include "gen/gen.h"

#include "gen/family.h"
#include "model/limits.h"

#include <inttypes.h>
#include <string.h>

/* Its index in the registry. Parameters after the name are ignored. */
static size_t find_family(struct pool *pool, struct place place, const char *name)
{
    name = pool_format(pool, "%.*s", (int)strcspn(name, ":"), name);
    for (size_t i = 0; i < total_family_count(); i++)
        if (same_word(name, family_name(i)))
            return i;
    fail_at(pool, place, "there is no family '%.60s'; 'polyflow gen --list' names them", name);
}

static size_t find_parameter(struct pool *pool, struct place place, const struct family *family,
                             const char *name)
{
    const char *known = "none";
    for (size_t i = 0; i < family_parameter_count(family); i++) {
        const char *candidate = family->parameters[i].name;
        if (same_word(name, candidate))
            return i;
        known = i == 0 ? candidate : pool_format(pool, "%s, %s", known, candidate);
    }
    fail_at(pool, place, "family %s has no parameter '%.60s'; it has %s", family->name, name,
            known);
}

static uint32_t parse_value(struct pool *pool, struct place place, const struct family *family,
                            const struct family_parameter *parameter, const char *word)
{
    const char *what = pool_format(pool, "parameter %s of %s", parameter->name, family->name);
    if (!word || !*word)
        fail_at(pool, place, "%s needs a value, as in %s:%s=%s", what, family->name,
                parameter->name, parameter_value_text(pool, parameter, parameter->least));
    if (!parameter->choices)
        return (uint32_t)parse_whole(pool, place, what, word, parameter->least, parameter->most);
    size_t choice = find_choice(word, parameter->choices, parameter->most + 1);
    if (choice <= parameter->most)
        return (uint32_t)choice;
    fail_at(pool, place, "%s is '%.60s', but must be one of %s", what, word,
            parameter_range_text(pool, parameter));
}

static const struct family *parse_name(struct pool *pool, struct place place, const char *name,
                                       uint32_t values[MOST_FAMILY_PARAMETERS])
{
    char *rest = pool_format(pool, "%s", name);
    const struct family *family = family_at(find_family(pool, place, strsep(&rest, ":")));
    bool is_given[MOST_FAMILY_PARAMETERS] = {false};
    for (size_t i = 0; i < MOST_FAMILY_PARAMETERS; i++)
        values[i] = family->parameters[i].fallback;
    while (rest) {
        char *setting = strsep(&rest, ":");
        size_t index = find_parameter(pool, place, family, strsep(&setting, "="));
        const struct family_parameter *parameter = &family->parameters[index];
        if (is_given[index])
            fail_at(pool, place, "parameter %s of %s is given twice", parameter->name,
                    family->name);
        is_given[index] = true;
        values[index] = parse_value(pool, place, family, parameter, setting);
    }
    return family;
}

/* Fills in the recipe's size and values. */
static const struct family *parse_recipe(struct pool *pool, struct place place, const char *name,
                                         uint64_t size, struct recipe *recipe)
{
    const struct family *family = parse_name(pool, place, name, recipe->values);
    if (size < 1 || size > LIMIT_ARCS)
        fail_at(pool, place, "the size is %" PRIu64 ", but must be from 1 to %d arcs", size,
                LIMIT_ARCS);
    recipe->size = (uint32_t)size;
    const char *objection = family->objection ? family->objection(recipe) : NULL;
    if (objection)
        fail_at(pool, place, "%s at size %" PRIu64 ": %s", name, size, objection);
    return family;
}

void gen_validate(struct pool *pool, struct place place, const char *family, uint64_t size)
{
    struct recipe recipe = {.pool = pool_child(pool)};
    parse_recipe(recipe.pool, place, family, size, &recipe);
    pool_destroy(recipe.pool);
}

const char *gen_canonical_name(struct pool *pool, struct place place, const char *family)
{
    uint32_t values[MOST_FAMILY_PARAMETERS];
    const struct family *found = parse_name(pool, place, family, values);
    const char *name = found->name;
    for (size_t i = 0; i < family_parameter_count(found); i++) {
        const struct family_parameter *parameter = &found->parameters[i];
        if (values[i] != parameter->fallback)
            name = pool_format(pool, "%s:%s=%s", name, parameter->name,
                               parameter_value_text(pool, parameter, values[i]));
    }
    return name;
}

enum family_class gen_class(struct pool *pool, struct place place, const char *family)
{
    return family_class(find_family(pool, place, family));
}

struct draft *gen_any_network(struct pool *pool, const char *family, uint64_t size, uint64_t seed,
                              struct cost_draft **costs)
{
    const struct place nowhere = {NULL, 0};
    struct recipe recipe = {.pool = pool, .scratch = pool_child(pool)};
    recipe.random = random_seeded(seed);
    const struct family *found = parse_recipe(recipe.scratch, nowhere, family, size, &recipe);
    *costs = found->make_with_costs ? found->make_with_costs(&recipe) : NULL;
    struct draft *draft = *costs ? (*costs)->draft : found->make(&recipe);
    draft->comment = pool_format(pool, "polyflow gen %s --arcs %" PRIu64 " --seed %" PRIu64,
                                 gen_canonical_name(recipe.scratch, nowhere, family), size, seed);
    pool_destroy(recipe.scratch);
    return draft;
}

struct draft *gen_network(struct pool *pool, const char *family, uint64_t size, uint64_t seed)
{
    if (gen_class(pool, (struct place){NULL, 0}, family) == FAMILY_COSTS)
        fail(pool, STATUS_BAD_INPUT, "%.60s has costs, but a family without them is needed here",
             family);
    struct cost_draft *none;
    return gen_any_network(pool, family, size, seed, &none);
}
