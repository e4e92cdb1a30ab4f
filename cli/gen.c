#include "gen/gen.h"

#include "cli/commands.h"
#include "gen/family.h"
#include "model/limits.h"

static void list_parameter(struct pool *pool, const struct family_parameter *parameter)
{
    printf("    %-12s %s\n    %-12s %s", parameter->name, parameter->help, "",
           parameter_range_text(pool, parameter));
    if (parameter->fallback >= parameter->least)
        printf("; default %s", parameter_value_text(pool, parameter, parameter->fallback));
    putchar('\n');
}

static void list_families(struct pool *pool)
{
    for (size_t i = 0; i < total_family_count(); i++) {
        const struct family *family = family_at(i);
        printf("%-16s %s\n", family->name, family->summary);
        for (size_t k = 0; k < family_parameter_count(family); k++)
            list_parameter(pool, &family->parameters[k]);
    }
}

static bool wants_dimacs(struct pool *pool, const struct arguments *arguments)
{
    enum { FORMAT_PMF, FORMAT_DIMACS };
    static const char *const formats[] = {[FORMAT_PMF] = "pmf", [FORMAT_DIMACS] = "dimacs"};
    bool has_flag = option_text(arguments, "dimacs") != NULL;
    if (!option_text(arguments, "format"))
        return has_flag;
    size_t choice = option_choice(pool, arguments, "format", formats, COUNT_OF(formats));
    if (has_flag && choice != FORMAT_DIMACS)
        fail(pool, STATUS_BAD_INPUT, "--dimacs contradicts --format %s", formats[choice]);
    return choice == FORMAT_DIMACS;
}

/* A family that has functions may draw a tiny network without any. */
static bool fits_dimacs(const struct draft *draft, const struct cost_draft *costs)
{
    bool fits = draft->function_count == 0 && (!costs || draft->source == NONE);
    for (size_t arc = 0; costs && arc < draft->arc_count; arc++)
        fits &= !int_is_infinite(draft->arcs[arc].capacity.numerator);
    return fits;
}

static enum exit_code run_gen(struct pool *pool, const struct arguments *arguments)
{
    bool wants_list = option_text(arguments, "list") != NULL;
    if (wants_list == (arguments->operand_count > 0))
        fail(pool, STATUS_BAD_INPUT, "give either a family or --list");
    if (wants_list) {
        list_families(pool);
        return EXIT_PASSED;
    }
    const char *family = arguments->operands[0];
    uint64_t size = option_whole(pool, arguments, "arcs", 100, 1, LIMIT_ARCS);
    uint64_t seed = option_whole(pool, arguments, "seed", 1, 0, UINT64_MAX);
    bool is_dimacs = wants_dimacs(pool, arguments);
    struct cost_draft *costs;
    const struct draft *draft = gen_any_network(pool, family, size, seed, &costs);
    if (is_dimacs && !fits_dimacs(draft, costs))
        fail(pool, STATUS_BAD_INPUT,
             "%s has capacity functions, which a DIMACS file cannot hold; that format is for "
             "families such as classical, frames and transshipment",
             family);
    if (is_dimacs && !costs)
        draft_write_dimacs(pool, stdout, draft);
    else
        draft_write_any(pool, stdout, draft, costs);
    return EXIT_PASSED;
}

static const struct option_spec options[] = {
    {"arcs", "SIZE", "about how many arcs (default 100)"},
    {"seed", "SEED", "which network of that size (default 1)"},
    {"format", "FORMAT", "pmf (the default), or dimacs: 'p max' or 'p min', without functions"},
    {"dimacs", NULL, "the same as --format dimacs"},
    {"list", NULL, "describe the families and their parameters"},
    {NULL, NULL, NULL},
};

const struct command gen_command = {
    .name = "gen",
    .usage = "FAMILY[:PARAMETER=VALUE...] [OPTION...] | --list",
    .summary = "Print a network of a named family",
    .details = "A family, a size and a seed give the same network on every machine and in every\n"
               "release. Parameters follow the name, as in layered:depth=4:kind=laminar.",
    .options = options,
    .least_operands = 0,
    .most_operands = 1,
    .run = run_gen,
};
