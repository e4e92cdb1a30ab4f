/* A finished row as workers send it and journals keep it: one line, with tabs between fields. */
#ifndef POLYFLOW_EXPERIMENTS_RUN_ENTRY_H
#define POLYFLOW_EXPERIMENTS_RUN_ENTRY_H

#include "experiments/row.h"

#define TIMING_COLUMNS "load_seconds,engine_seconds,lp_seconds,verify_seconds,peak_kib"
#define NO_TIMINGS ",,,,"

struct entry {
    uint64_t index;           /* the row's number in its plan */
    const char *row;          /* as in augmentations.csv */
    const char *timings;      /* the cells of TIMING_COLUMNS */
    const char *detail;       /* what went wrong, on one line; "" if nothing did */
    uint64_t network;         /* its fingerprint; 0 if that is not known */
    const char *wall_seconds; /* of a user's solver; NULL or empty for none */
    /* What only a plan's commands could make again, in lines of their own. Each may be NULL. */
    const char *generated, *shrunk; /* networks, as text */
    uint64_t arcs; /* of that network; not stored, and 0 until entries_with_networks() */
};

/* Without a line end. */
char *entry_text(struct pool *pool, const struct entry *entry);
/* Cuts up a line. False unless it is an entry whose row has the columns of some release. */
bool entry_split(char *line, struct entry *entry);
/* Gives the row of an earlier release empty cells in the later columns. */
void entry_pad(struct pool *pool, struct entry *entry);
bool entry_has_costs(const struct entry *entry);
struct row entry_row(struct pool *pool, const struct entry *entry);
/* One line for a person: which row this is, its status and the detail. */
const char *entry_complaint(struct pool *pool, const struct entry *entry);

#endif
