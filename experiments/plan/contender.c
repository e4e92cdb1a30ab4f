#include "experiments/plan/contender.h"

#include "engine/options.h"

_Static_assert(ALGORITHM_PATHS == 0, "the other algorithms follow the paper's");

struct contender built_in_contender(size_t number)
{
    if (number == COST_CONTENDER)
        return (struct contender){.has_costs = true};
    if (number < RULE_COUNT)
        return (struct contender){.rule = (enum rule)number};
    return (struct contender){.algorithm = (enum algorithm)(number - RULE_COUNT + 1)};
}

size_t parse_built_in_contender(struct pool *pool, struct place place, const char *name)
{
    const char *names[BUILT_IN_CONTENDERS];
    for (size_t i = 0; i < BUILT_IN_CONTENDERS; i++)
        names[i] = contender_name(built_in_contender(i));
    size_t number = find_choice(name, names, BUILT_IN_CONTENDERS);
    if (number == BUILT_IN_CONTENDERS)
        fail_at(pool, place, "'%.40s' is not a rule: use %s or a solver that the plan names first",
                name, choices_text(pool, names, BUILT_IN_CONTENDERS));
    return number;
}

const char *contender_name(struct contender contender)
{
    if (contender.has_costs)
        return COST_CONTENDER_NAME;
    if (contender.solver)
        return contender.solver->name;
    return contender.algorithm == ALGORITHM_PATHS ? rule_names[contender.rule]
                                                  : algorithm_names[contender.algorithm];
}

bool contender_is_seeded(struct contender contender)
{
    return contender.solver ? program_takes(contender.solver, PLACEHOLDER_SEED)
                            : rule_is_seeded(contender.rule);
}
