#include "experiments/run/row_draft.h"

#include "base/io/files.h"
#include "experiments/fingerprint.h"
#include "gen/gen.h"

#include <string.h>

struct row_draft row_spec_draft(struct pool *pool, const struct row_spec *spec,
                                const char *generated)
{
    struct row_draft made;
    if (!generated && !spec->file) {
        made.draft = gen_any_network(pool, spec->family, spec->size, spec->seed, &made.costs);
    } else {
        struct text *text = generated
                                ? text_from_memory(pool, "the generator's output", generated,
                                                   strlen(generated), NULL)
                                : text_open(pool, path_in(pool, spec->folder, spec->file), NULL);
        made.draft = draft_read_any(pool, text, &made.costs);
    }
    const struct place place = {made.draft->file, 0};
    if (made.costs && !spec->contender.has_costs)
        fail_at(pool, place,
                "the network has costs: it needs a plan with the line '" COST_PLAN_LINE
                "' after 'plan 1'");
    if (!made.costs && spec->contender.has_costs)
        fail_at(pool, place, "the network has no costs, but the plan says '" COST_PLAN_LINE "'");
    return made;
}

uint64_t row_draft_fingerprint(struct pool *pool, struct row_draft draft)
{
    return draft.costs ? cost_draft_fingerprint(pool, draft.costs)
                       : draft_fingerprint(pool, draft.draft);
}
