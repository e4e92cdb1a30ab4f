/* Named families of networks. A family, a size and a seed give the same network everywhere and in
 * every release: a changed generator gets a new name. */
#ifndef POLYFLOW_GEN_GEN_H
#define POLYFLOW_GEN_GEN_H

#include "model/costs.h"

struct family;

enum family_class {
    FAMILY_RANDOM,
    FAMILY_HARD,   /* built to need many augmentations; it draws nothing, so it ignores the seed */
    FAMILY_STRESS, /* random, with numbers or functions that are hard on arithmetic and solvers */
    FAMILY_COSTS   /* random, with costs */
};

/* The random families and five hard ones. A plan's `family all` and a hunt go through these, so
 * their number is fixed: a stored plan or hunt must keep its meaning. */
size_t family_count(void);
/* Those, and after them the other families without costs, which are only asked for by name. */
size_t listed_family_count(void);
/* Those, and after them the families with costs. */
size_t total_family_count(void);
const struct family *family_at(size_t index);
const char *family_name(size_t index);
enum family_class family_class(size_t index);

/* A family is named with any parameters that differ from their defaults, as in
 * "layered:depth=8:degree=4". Fails at `place` unless the name, parameters and size are valid. */
void gen_validate(struct pool *pool, struct place place, const char *family, uint64_t size);
/* The one spelling of such a name: lower case, parameters in order, defaults left out. */
const char *gen_canonical_name(struct pool *pool, struct place place, const char *family);
/* The class of the family in such a name. */
enum family_class gen_class(struct pool *pool, struct place place, const char *family);
/* A network of about `size` arcs. A family with costs is refused. */
struct draft *gen_network(struct pool *pool, const char *family, uint64_t size, uint64_t seed);
/* The same for any family. As in draft_read_any(), *costs is set to NULL if it has none. */
struct draft *gen_any_network(struct pool *pool, const char *family, uint64_t size, uint64_t seed,
                              struct cost_draft **costs);

#endif
