/* A random function of each kind. For gen/polymatroid.c. */
#ifndef POLYFLOW_GEN_KINDS_KINDS_H
#define POLYFLOW_GEN_KINDS_KINDS_H

#include "gen/numbers.h"
#include "gen/polymatroid.h"

/* A function in the making. */
struct sketch {
    struct draft *draft;
    struct pool *scratch;
    struct random *random;
    const struct polymatroid_request *request;
    uint64_t total; /* the rank to aim for, of all the arcs */
};

/* units / the request's denominator. */
struct ratio sketch_amount(const struct sketch *sketch, uint64_t units);
/* Adds the function's header. */
struct draft_function *sketch_open(const struct sketch *sketch, const struct ratio *parameters,
                                   size_t count);
/* Whether to make something zero: now and then, and only if the request allows it. */
bool sketch_zero(const struct sketch *sketch);
/* The arcs in a random order. */
uint32_t *sketch_shuffled_arcs(const struct sketch *sketch);
/* A rank for a matroid on the arcs, from a third to two thirds of their number. */
uint32_t sketch_matroid_rank(const struct sketch *sketch);
/* The scale that brings a matroid of that rank to the total. */
struct ratio sketch_scale(const struct sketch *sketch, uint32_t rank);

void sketch_cardinality(const struct sketch *sketch);
void sketch_concave(const struct sketch *sketch);
void sketch_laminar(const struct sketch *sketch);
void sketch_coverage(const struct sketch *sketch);
void sketch_table(const struct sketch *sketch);
void sketch_graphic(const struct sketch *sketch);
void sketch_linear(const struct sketch *sketch);

#endif
