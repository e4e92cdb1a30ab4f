#include "lp/kinds/kinds.h"

enum {
    THRESHOLD_SIZE = 24,
    SCAN_SIZE = 10,      /* up to here, scanning subsets beats the other methods */
    WIDE_SCAN_SIZE = 16, /* and up to here, it is worth its cost to keep long numbers exact */
    WIDE_BITS = 24
};

static const struct kind_forms kinds[KIND_COUNT] = {
    [KIND_CARDINALITY] = {&all_pieces_method, &threshold_method, &lazy_pieces_method,
                          THRESHOLD_SIZE, cardinality_envelope, NULL},
    [KIND_CONCAVE] = {&all_pieces_method, &threshold_method, &lazy_pieces_method, THRESHOLD_SIZE,
                      concave_envelope, NULL},
    [KIND_LAMINAR] = {&laminar_method, NULL, &laminar_method, 0, NULL, NULL},
    [KIND_COVERAGE] = {&coverage_method, &lazy_subsets_method, &coverage_method, SCAN_SIZE, NULL,
                       NULL},
    [KIND_TABLE] = {NULL, NULL, &lazy_subsets_method, 0, NULL, NULL},
    [KIND_GRAPHIC] = {&orientation_method, &lazy_subsets_method, &flats_method, SCAN_SIZE, NULL,
                      graphic_spans},
    [KIND_LINEAR] = {NULL, &lazy_subsets_method, &flats_method, SCAN_SIZE, NULL, linear_spans},
    [KIND_RANK_CALLBACK] = {NULL, &lazy_subsets_method, &rank_method, SCAN_SIZE, NULL, NULL},
    [KIND_DELTA_CALLBACK] = {NULL, &lazy_subsets_method, &rank_method, SCAN_SIZE, NULL, NULL},
    [KIND_FEASIBLE_CALLBACK] = {NULL, &lazy_subsets_method, &rank_method, SCAN_SIZE, NULL, NULL},
};

const struct kind_forms *forms_of(const struct function *function)
{
    return &kinds[function->kind];
}

static const struct method *default_method(const struct function *function)
{
    const struct kind_forms *forms = forms_of(function);
    if (function->size <= forms->small_size)
        return forms->small;
    /* Only search() can leave a doubt, and values[0] is the unit of the kinds that need it. */
    if (forms->large->search != NULL && function->size <= WIDE_SCAN_SIZE &&
        int_bits(function->values[0]) > WIDE_BITS)
        return &lazy_subsets_method;
    return forms->large;
}

const struct method *choose_method(struct pool *pool, const struct network *network,
                                   const struct function *function, enum formulation formulation,
                                   bool complete)
{
    const struct method *compact = forms_of(function)->compact;
    if (compact != NULL &&
        (formulation == FORMULATION_COMPACT || (complete && formulation == FORMULATION_AUTO)))
        return compact;
    if (!complete && formulation != FORMULATION_SUBSETS)
        return formulation == FORMULATION_RANK ? &rank_method : default_method(function);
    if (function->size > SUBSETS_ARC_LIMIT)
        fail(pool, STATUS_UNDECIDED,
             "the %s function `%s` of node %u has %u arcs, but %s a row per subset, which is "
             "limited to %d arcs",
             kind_name(function->kind), side_name(function->side),
             network_node_label(network, function->node), function->size,
             complete ? "a complete program needs" : "this formulation has", SUBSETS_ARC_LIMIT);
    return complete ? &all_subsets_method : &lazy_subsets_method;
}
