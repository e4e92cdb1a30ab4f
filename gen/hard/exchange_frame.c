#include "gen/hard/exchange_frame.h"

/* The gates and spacers at s, or their mirror images at t. Each kind is numbered in one run. */
struct ladder {
    enum side terminal_side; /* SIDE_OUT at s, SIDE_IN at t */
    uint32_t first_spacer;
    uint32_t first_gate;
};

uint32_t exchange_frame_arcs(uint32_t rounds)
{
    return 4 * rounds - rounds % 2;
}

uint32_t exchange_frame_augmentations(uint32_t rounds)
{
    return rounds - rounds % 2;
}

/* An unlimited arc per round between the terminal and that round's hub. Returns the first. */
static uint32_t add_rungs(struct draft *draft, enum side terminal_side, uint32_t count)
{
    uint32_t first = (uint32_t)draft->arc_count;
    for (uint32_t round = 0; round < count; round++) {
        if (terminal_side == SIDE_OUT)
            draft_add_arc(draft, FRAME_SOURCE, FRAME_HUB_A + round % 2, RATIO_INFINITY);
        else
            draft_add_arc(draft, FRAME_HUB_B - round % 2, FRAME_SINK, RATIO_INFINITY);
    }
    return first;
}

/* One capacity for two arcs together, at the end that they have in common. */
static void share_capacity(struct draft *draft, enum side side, uint32_t spacer, uint32_t gate,
                           int64_t capacity)
{
    struct ratio limit = ratio_small(capacity);
    uint32_t node = side == SIDE_OUT ? draft->arcs[gate].tail : draft->arcs[gate].head;
    draft_add_function(draft, node, side, KIND_CARDINALITY, &limit, 1);
    draft_add_element(draft, spacer);
    draft_add_element(draft, gate);
}

/* At its hub a gate has room for one load beside its own spacer. Later loads displace that spacer,
 * which makes room for the next gate at the terminal. */
static void link_rungs(struct draft *draft, struct ladder ladder, uint32_t rounds, int64_t load)
{
    enum side hub_side = ladder.terminal_side == SIDE_OUT ? SIDE_IN : SIDE_OUT;
    int64_t spacer_flow = load * rounds;
    for (uint32_t round = 0; round + 1 < rounds; round++) {
        uint32_t spacer = ladder.first_spacer + round, gate = ladder.first_gate + round;
        share_capacity(draft, hub_side, spacer, gate, spacer_flow + load);
        share_capacity(draft, ladder.terminal_side, spacer, gate + 1, spacer_flow);
    }
    draft->arcs[ladder.first_gate + rounds - 1].capacity = ratio_small(load);
}

/* The gates come last, so that the first phase fills all else before it could use them. An odd
 * number of spacers leaves a surplus at A and a shortfall at B, which two more arcs make up. */
void add_exchange_frame(struct draft *draft, uint32_t rounds, struct core_loads loads)
{
    struct ladder entrance = {.terminal_side = SIDE_OUT}, exit = {.terminal_side = SIDE_IN};
    int64_t imbalance = rounds % 2 == 0 ? loads.round * rounds : 0;
    draft_add_arc(draft, FRAME_SOURCE, FRAME_HUB_B, ratio_small(loads.rank + imbalance));
    entrance.first_spacer = add_rungs(draft, SIDE_OUT, rounds - 1);
    exit.first_spacer = add_rungs(draft, SIDE_IN, rounds - 1);
    if (imbalance > 0)
        draft_add_arc(draft, FRAME_HUB_A, FRAME_SINK, ratio_small(imbalance));
    entrance.first_gate = add_rungs(draft, SIDE_OUT, rounds);
    exit.first_gate = add_rungs(draft, SIDE_IN, rounds);
    link_rungs(draft, entrance, rounds, loads.round);
    link_rungs(draft, exit, rounds, loads.round);
}
