/* What the LP knows about each kind beyond its rank values. */
#ifndef POLYFLOW_LP_KINDS_KINDS_H
#define POLYFLOW_LP_KINDS_KINDS_H

#include "lp/block.h"

/* ρ(X) = the least, over the pieces, of intercept + slope * weight(X), for X not empty. */
struct piece {
    pf_int intercept;
    pf_int slope;
};

struct envelope {
    const struct piece *pieces;
    size_t count;
    const pf_int *weights; /* per element; NULL if all are 1 */
};

/* For a function that is values[0] times a matroid's rank: a basis chosen greedily from the
 * elements in some order, its members numbered as they join. List i names those members on which
 * element order[i] depends, or that it brings itself. */
typedef struct lists spans_finder(struct pool *pool, const struct function *function,
                                  const uint32_t *order);

struct kind_forms {
    const struct method *compact; /* a complete one of polynomial size, if there is any */
    const struct method *small;   /* the default up to small_size arcs */
    const struct method *large;   /* the default above that */
    uint32_t small_size;
    struct envelope (*envelope)(struct pool *pool, const struct function *function);
    spans_finder *spans;
};

const struct kind_forms *forms_of(const struct function *function);

struct envelope cardinality_envelope(struct pool *pool, const struct function *function);
struct envelope concave_envelope(struct pool *pool, const struct function *function);
spans_finder graphic_spans, linear_spans;

extern const struct method all_pieces_method, lazy_pieces_method, threshold_method;
extern const struct method laminar_method, coverage_method, orientation_method, flats_method;

#endif
