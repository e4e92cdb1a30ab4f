/* Lemmas 11.1 to 11.4: what shortest augmentations can never undo. */
#include "verify/audit/statements.h"

#include <string.h>

static void compare_distances(struct ledger *ledger, const struct step_graph *graph,
                              const char *name, const uint32_t *before, const uint32_t *after)
{
    uint64_t finite = 0;
    for (signed_arc step = 0; step < graph->first; step++) {
        finite += after[step] != NONE;
        if (after[step] < before[step])
            ledger_fail(ledger, STATEMENT_DISTANCES, "%s of %s fell from %s to %u", name,
                        step_text(ledger->scratch, graph, step),
                        before[step] == NONE ? "inf"
                                             : pool_format(ledger->scratch, "%u", before[step]),
                        after[step]);
    }
    ledger_meet(ledger, STATEMENT_DISTANCES, finite);
}

void check_distances(struct ledger *ledger, const struct move *move)
{
    const struct flow_state *before = move->before, *after = move->after;
    compare_distances(ledger, before->graph, "sigma", before->sigma, after->sigma);
    compare_distances(ledger, before->graph, "tau", before->tau, after->tau);
}

void check_next_length(struct ledger *ledger, const struct move *move)
{
    uint32_t distance = move->after->sigma[move->after->graph->last];
    ledger_meet(ledger, STATEMENT_LENGTHS, distance != NONE);
    if (distance - 1 < move->length)
        ledger_fail(ledger, STATEMENT_LENGTHS, "a path of length %u follows one of length %zu",
                    distance - 1, move->length);
}

/* Compares the least paths to a step before and after, which have one length. */
static int compare_least_paths(const struct move *move, signed_arc step)
{
    const struct step_graph *graph = move->before->graph;
    for (signed_arc a = step, b = step; a != graph->first && b != graph->first;) {
        if (graph->index[a] != graph->index[b])
            return graph->index[a] < graph->index[b] ? -1 : 1;
        a = move->before->previous[a];
        b = move->after->previous[b];
    }
    return 0;
}

void check_least_paths(struct ledger *ledger, const struct move *move)
{
    const struct step_graph *graph = move->before->graph;
    for (signed_arc step = 0; step < graph->step_count; step++) {
        uint32_t distance = move->before->sigma[step];
        if (distance == NONE || distance != move->after->sigma[step])
            continue;
        int order = compare_least_paths(move, step);
        ledger_meet(ledger, STATEMENT_LEAST_PATHS, order != 0);
        if (order > 0)
            ledger_fail(
                ledger, STATEMENT_LEAST_PATHS,
                "the least path to %s kept its length, but became lexicographically smaller",
                step_text(ledger->scratch, graph, step));
    }
}

void check_no_return(struct ledger *ledger, const struct move *move, struct spent_pairs *spent)
{
    const struct step_graph *graph = move->before->graph;
    size_t width = graph->step_count;
    if (move->length == spent->length)
        ledger_meet(ledger, STATEMENT_NO_RETURN, spent->unproven);
    else
        memset(spent->bits, 0, bit_words(width * width) * sizeof *spent->bits);
    spent->length = move->length;
    spent->unproven = 0;
    for (size_t i = 0; i <= move->length; i++) {
        signed_arc a = move->steps[i], b = move->steps[i + 1];
        if (bit_test(spent->bits, a * width + b))
            ledger_fail(ledger, STATEMENT_NO_RETURN,
                        "the pair %s was critical earlier in the phase",
                        pair_text(ledger->scratch, graph, a, b));
        if (move->is_critical[i]) {
            bit_insert(spent->bits, a * width + b);
            spent->unproven++;
        }
    }
}
