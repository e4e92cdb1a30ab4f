/* The families of networks. */
#include "api/network.h"
#include "gen/family.h"
#include "gen/gen.h"

const char *polyflow_family_name(size_t family)
{
    return family < total_family_count() ? family_at(family)->name : NULL;
}

const char *polyflow_family_summary(size_t family)
{
    return family < total_family_count() ? family_at(family)->summary : NULL;
}

static const char *parameter_help(struct pool *pool, const struct family_parameter *parameter)
{
    const char *help =
        pool_format(pool, "%s: %s", parameter->help, parameter_range_text(pool, parameter));
    if (parameter->fallback < parameter->least)
        return help;
    return pool_format(pool, "%s; default %s", help,
                       parameter_value_text(pool, parameter, parameter->fallback));
}

polyflow_status polyflow_family_parameter(polyflow_network *network, size_t family,
                                          size_t parameter, const char **name, const char **help)
{
    ENTER(network, CALL_QUERY);
    REQUIRE_GIVEN(&network->handle, name);
    REQUIRE_GIVEN(&network->handle, help);
    const struct family_parameter *found = NULL;
    if (family < total_family_count() && parameter < family_parameter_count(family_at(family)))
        found = &family_at(family)->parameters[parameter];
    *help = found ? parameter_help(handle_renew_pool(&network->handle, &network->help_pool), found)
                  : NULL;
    *name = found ? found->name : NULL;
    return LEAVE(network);
}

polyflow_status polyflow_generate(polyflow_network *network, const char *family, uint64_t size,
                                  uint64_t seed)
{
    ENTER(network, CALL_CHANGE);
    REQUIRE_GIVEN(&network->handle, family);
    require_empty(network);
    network->draft = gen_any_network(network->handle.pool, family, size, seed, &network->costs);
    return LEAVE(network);
}
