/* The frame of the cubic families: four nodes, s, t and the hubs A and B.
 *
 * The core is some arcs from A to t and some from B to t, under one function at t. A first phase
 * saturates that function through B's arcs. Each later phase is a round: even rounds move one load
 * from B's arcs to A's, by saturated head pairs, and odd rounds move it back.
 *
 * Round j enters by a gate from s to one hub, and leaves by a gate from the other hub to t. Each
 * gate shares one capacity with the last round's spacer, an arc that the first phase has filled. So
 * the path of round j is forced to be
 *
 *     +gate 0  -spacer 0 ... +gate j   +core -core   +gate j ... -spacer 0  +gate 0
 *
 * and each round costs four arcs and is four arcs longer than the last. */
#ifndef POLYFLOW_GEN_HARD_EXCHANGE_FRAME_H
#define POLYFLOW_GEN_HARD_EXCHANGE_FRAME_H

#include "gen/hard/rounds.h"

enum frame_node { FRAME_SOURCE, FRAME_SINK, FRAME_HUB_A, FRAME_HUB_B, FRAME_NODES };

struct core_loads {
    int64_t rank;  /* of the whole core, and of B's arcs alone */
    int64_t round; /* what one round moves */
};

uint32_t exchange_frame_arcs(uint32_t rounds);
/* Of the first phase, which also takes one augmentation for each of B's arcs. */
uint32_t exchange_frame_augmentations(uint32_t rounds);
/* The draft holds the core and nothing else, with B's arcs first. */
void add_exchange_frame(struct draft *draft, uint32_t rounds, struct core_loads loads);

#endif
