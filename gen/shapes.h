/* Arrangements of nodes and arcs that several families use. */
#ifndef POLYFLOW_GEN_SHAPES_H
#define POLYFLOW_GEN_SHAPES_H

#include "gen/family.h"

/* Nodes 1 to `inner_count`, with the source before them and the sink after. */
struct draft *shape_between_terminals(struct recipe *recipe, uint32_t inner_count);
/* The same, where two in five inner nodes get an arc from the source, and as many others one to
 * the sink. Their own capacities are from `supply` to twice that. inner_count >= 2. */
struct draft *shape_scattered_terminals(struct recipe *recipe, uint32_t inner_count,
                                        uint32_t supply);
/* Scattered terminals and the union of `degree` random cycles through all inner nodes, about the
 * recipe's size in all. The arcs between inner nodes come last, from *first_inner_arc on. */
struct draft *shape_sparse(struct recipe *recipe, uint32_t degree, uint32_t supply,
                           uint32_t *first_inner_arc);
/* Arcs both ways between neighbours in a grid whose nodes count by rows from `first_node`. */
void shape_add_grid(struct draft *draft, uint32_t first_node, uint32_t rows, uint32_t columns,
                    struct ratio capacity);
/* Parallel arcs without capacities of their own. */
void shape_add_bundle(struct draft *draft, uint32_t tail, uint32_t head, uint32_t count);

#endif
