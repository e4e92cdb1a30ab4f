/* The level graph of the tight moves: how few of them lead from a root to each vertex. */
#ifndef POLYFLOW_ENGINE_COST_LEVELS_H
#define POLYFLOW_ENGINE_COST_LEVELS_H

#include "engine/cost/residual.h"

/* The members of one function that have one potential: an exchange is tight just within a tier.
 * They stand together in `members`, the labelled ones first, in the order of their labelling. */
struct tier {
    uint32_t first, scanned_end, labelled_end, end; /* positions in `members` */
    uint32_t furthest; /* of the ends whose partners are labelled, if the function is ordered */
    bool has_hub;
    bool is_swept; /* all that the hub can step to are labelled */
};

struct label {
    uint32_t level; /* NONE if the vertex was not reached */
    uint32_t pass;  /* the last that reached it */
    /* Its tight moves, open or not, are tight[first_move] up to tight[tight_end], if `epoch` is the
     * present one. */
    uint32_t epoch, tight_end;
    /* No step from the level before comes by an earlier tight move, or from an earlier member. */
    uint32_t next_move, next_member;
    uint32_t patience;       /* how many more members it asks singly, before it asks for a list */
    uint32_t tier, position; /* of a member */
    bool is_by_exchange;
    bool is_dead; /* no path through the levels leads to it any more */
};

struct cost_levels {
    struct residual *graph;
    enum heading heading;
    uint32_t epoch; /* changes with the potentials */
    uint32_t pass;  /* counts the labellings */
    /* The last pass of this epoch that reached all it could, or 0. What it missed lies on no path
     * from an excess to a deficit, and no augmentation changes that, so later passes keep out. */
    uint32_t full_pass;
    struct label *labels;
    uint32_t *tight;
    uint32_t *queue; /* the labelled vertices, by level */
    uint32_t queue_length;
    uint32_t *targets; /* those that were reached, by level */
    uint32_t target_count;
    uint32_t *path; /* from a target back to a root */
    /* A function's members take the positions that their own numbers span. */
    uint32_t *members;
    uint32_t *next_living; /* per position: a union-find forest that skips the dead */
    struct tier *tiers;    /* by first position */
    struct function_levels *functions;
    struct tournament *tournaments; /* per function */
};

struct cost_levels *cost_levels_create(struct residual *graph);
/* To be called when potentials, costs, rooms or excesses have changed, but by augmenting. */
void cost_levels_forget(struct cost_levels *levels);
/* Labels breadth first from all roots, until it has every target or all that can be reached. */
void cost_levels_label(struct cost_levels *levels, enum heading heading);

/* blocking.c. Augments until no tight path joins an excess to a deficit. The first search has this
 * heading. */
void send_along_tight_moves(struct cost_levels *levels, enum heading heading);

#endif
