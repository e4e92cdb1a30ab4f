/* Subgradient steps on Lovász's extension, in integers. Each round serves first the elements that
 * the rounds so far have left furthest short of their load. Saturated and violated sets gain on
 * the rest until they are prefixes.
 *
 * After k rounds, k·(load(X) - ρ(X)) is at most the sum of the positive shortfalls, for every X.
 * All loads and ranks are multiples of a grain, so a sum below k grains proves feasibility. */
#include "verify/solvers/block.h"

enum { ROUNDS_PER_ELEMENT = 20, MOST_ROUNDS = 6000 };

enum block_outcome block_average(struct pool *scratch, struct block *block)
{
    struct element_set set = block_elements(block);
    pf_int *shortfall = NEW(scratch, pf_int, block->function->size);
    pf_int *vertex = NEW(scratch, pf_int, block->function->size);
    struct cell *cells = NEW(scratch, struct cell, block->function->size);
    struct pool *round = pool_child(scratch);
    pf_int grain = block->unit;
    for (size_t i = 0; i < set.count; i++)
        grain = int_gcd(scratch, grain, block->load[set.elements[i]]);
    for (size_t k = 1; k <= ROUNDS_PER_ELEMENT * set.count && k <= MOST_ROUNDS; k++) {
        pool_clear(round);
        enum block_outcome outcome = block_greedy(round, block, shortfall, vertex);
        if (outcome != BLOCK_OPEN)
            return outcome;
        pf_int total = INT_ZERO;
        for (size_t i = 0; i < set.count; i++) {
            uint32_t element = set.elements[i];
            pf_int missed = int_sub(round, block->load[element], vertex[element]);
            cell_set(scratch, &cells[element], int_add(round, shortfall[element], missed));
            shortfall[element] = cells[element].value;
            total = int_add(round, total, int_max(shortfall[element], INT_ZERO));
        }
        if (int_less(total, int_mul(round, grain, int_small((int64_t)k))))
            return BLOCK_COVERED;
    }
    return BLOCK_OPEN;
}
