/* libpolyflow: maximal and cheapest polymatroidal network flows, exactly.
 *
 * The algorithm is that of E. L. Lawler and C. U. Martel, "Computing Maximal 'Polymatroidal'
 * Network Flows", Memo UCB/ERL M80/52, 1980. Section signs refer to that paper.
 *
 * Use       Describe a polyflow_network, make a polyflow_solver of it, solve, read and verify.
 *           Link with `pkg-config --libs polyflow`; only polyflow_solve_lp() needs more.
 * Numbering Nodes and arcs count from 1, as in files and messages.
 * Errors    No function prints or exits. One that can fail returns a polyflow_status, leaves its
 *           outputs alone if it does, and puts a message in its object. A failure that would
 *           change the answer (in building, reading, setting or solving) is kept: every later call
 *           on the object returns it again. So it is enough to check the last call. Only GMP may
 *           abort: without memory in polyflow_solve_lp(), or on numbers of some 100,000 bits.
 *           A failed question, write, verification or LP leaves the object usable. A NULL object
 *           is POLYFLOW_MISUSE. Ignore SIGPIPE and SIGXFSZ to have them as POLYFLOW_WRITE_FAILED.
 * Memory    Arrays and texts that you pass are copied. Those that you get belong to the object.
 * Threads   There is no global state. One thread uses an object at a time, except as
 *           polyflow_solver_create() and polyflow_cancel() say.
 * Time      m is the number of arcs. An operation on numbers counts as one step, which it is up to
 *           62 bits; larger numbers take the time that GMP needs.
 * Releases  Nothing here is ever removed, renumbered or laid out anew. Enumerations may grow. */
#ifndef POLYFLOW_H
#define POLYFLOW_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define POLYFLOW_VERSION_MAJOR 1
#define POLYFLOW_VERSION_MINOR 1
#define POLYFLOW_VERSION_PATCH 0

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

typedef struct polyflow_network polyflow_network;
typedef struct polyflow_solver polyflow_solver;
typedef struct polyflow_answer polyflow_answer;

/* The version of the library that is running, as "MAJOR.MINOR.PATCH". O(1). */
const char *polyflow_version(void);

/* ---- Errors ---- */

typedef enum polyflow_status {
    POLYFLOW_OK = 0,
    POLYFLOW_CHECK_FAILED = 1, /* polyflow_verify() found the solution wrong */
    POLYFLOW_BAD_INPUT = 2,    /* a file, number, function or start flow is not valid */
    POLYFLOW_UNDECIDED = 3,    /* a limit on work was reached, or GLPK gave up */
    POLYFLOW_MISUSE = 4,       /* NULL, an argument out of range, or calls in the wrong order */
    POLYFLOW_NO_MEMORY = 5,
    POLYFLOW_WRITE_FAILED = 6,
    POLYFLOW_ORACLE_FAILED = 7, /* your oracle reported a failure or contradicted the axioms */
    POLYFLOW_CANCELLED = 8,
    POLYFLOW_DOES_NOT_FIT = 9, /* the number cannot be given as int64_t: ask for its text */
    POLYFLOW_INTERNAL = 10     /* a bug in the library */
} polyflow_status;

/* A few words on a status, for any value. O(1). */
const char *polyflow_status_text(polyflow_status status);
/* One line on the object's last failure, or "". Good until its next failure. Accepts NULL. O(1). */
const char *polyflow_network_message(const polyflow_network *network);
const char *polyflow_solver_message(const polyflow_solver *solver);
/* The failure that the object keeps, or POLYFLOW_OK. O(1). */
polyflow_status polyflow_network_status(const polyflow_network *network);
polyflow_status polyflow_solver_status(const polyflow_solver *solver);

/* ---- Exact numbers ---- */

/* `text` if that is not NULL, else numerator / denominator. */
typedef struct polyflow_number {
    int64_t numerator;
    int64_t denominator;
    const char *text;
} polyflow_number;

/* Each is O(1). A number is judged by the call that it is passed to. */
polyflow_number polyflow_whole(int64_t value);
polyflow_number polyflow_fraction(int64_t numerator, int64_t denominator);
/* As in a file and of any size: "12", "0.25", "1e-30", "7/3". Refers to `text` until it is used. */
polyflow_number polyflow_text(const char *text);
/* Exactly that double, so 0.1 is not 1/10. Pass it on whole: its members mean nothing. */
polyflow_number polyflow_double(double value);
/* Only an arc's own capacity may be infinite. */
polyflow_number polyflow_infinity(void);

/* ---- Networks (§3) ---- */

/* An empty network, or NULL without memory. It first takes one of polyflow_set_nodes(),
 * polyflow_set_supply_nodes(), polyflow_read_network_file(), polyflow_read_network_memory(),
 * polyflow_generate() and polyflow_set_ground_set(), then any additions. O(1). */
polyflow_network *polyflow_network_create(void);
/* Accepts NULL. Linear in the network's size. */
void polyflow_network_free(polyflow_network *network);

/* The nodes are 1 to node_count, and the source is not the sink. O(1). */
polyflow_status polyflow_set_nodes(polyflow_network *network, uint32_t node_count, uint32_t source,
                                   uint32_t sink);
/* Read a .pmf file, with costs or without, or a DIMACS `p max` or `p min` file, gzipped or not. The
 * path "-" is standard input. Linear in the file's size. */
polyflow_status polyflow_read_network_file(polyflow_network *network, const char *path);
polyflow_status polyflow_read_network_memory(polyflow_network *network, const void *bytes,
                                             size_t size);
/* The reader's warnings, a line each, or "". Accepts NULL. O(1). */
const char *polyflow_network_warnings(const polyflow_network *network);

/* Arcs are numbered as they are added, and that number breaks ties (§11). `arc` receives it, and
 * may be NULL. Amortised O(1). */
polyflow_status polyflow_add_arc(polyflow_network *network, uint32_t tail, uint32_t head,
                                 polyflow_number capacity, uint32_t *arc);

/* Adds `count` arcs at once, in linear time. With NULL for `capacities`, all are infinite. Doubles
 * are taken exactly, and may be infinite. The text holds `count` numbers as in a file, with blanks
 * or line ends between them. */
polyflow_status polyflow_add_arcs_int64(polyflow_network *network, const uint32_t *tails,
                                        const uint32_t *heads, const int64_t *capacities,
                                        size_t count);
polyflow_status polyflow_add_arcs_double(polyflow_network *network, const uint32_t *tails,
                                         const uint32_t *heads, const double *capacities,
                                         size_t count);
polyflow_status polyflow_add_arcs_text(polyflow_network *network, const uint32_t *tails,
                                       const uint32_t *heads, const char *capacities, size_t count);

/* Any output of these three may be NULL. With supplies, the source and the sink are 0. Each is
 * O(1). */
polyflow_status polyflow_network_size(polyflow_network *network, uint32_t *node_count,
                                      uint32_t *arc_count);
polyflow_status polyflow_network_terminals(polyflow_network *network, uint32_t *source,
                                           uint32_t *sink);
polyflow_status polyflow_arc_ends(polyflow_network *network, uint32_t arc, uint32_t *tail,
                                  uint32_t *head);

/* All arcs: entry i is for arc i + 1, and `capacities` has their numbers with a blank between. Any
 * output may be NULL. They are good until the next call of this function. O(m). */
polyflow_status polyflow_network_arcs(polyflow_network *network, const uint32_t **tails,
                                      const uint32_t **heads, const char **capacities,
                                      size_t *count);

/* Write a .pmf file, which appears whole or not at all, or its text, which is good until the next
 * one is written. A network with an oracle cannot be written. Linear in the output. */
polyflow_status polyflow_write_network_file(polyflow_network *network, const char *path);
polyflow_status polyflow_write_network_text(polyflow_network *network, const char **text);

/* ---- Generators ---- */

/* The families count from 0, and past the last one these are NULL. The summary is one line. O(1).
 */
const char *polyflow_family_name(size_t family);
const char *polyflow_family_summary(size_t family);
/* The same for a family's parameters. `help` says what one means, which values it takes and its
 * default, and is good until the next call of this function. The network may be empty. O(1). */
polyflow_status polyflow_family_parameter(polyflow_network *network, size_t family,
                                          size_t parameter, const char **name, const char **help);
/* Fills an empty network as `polyflow gen` would, with about `size` arcs. Parameters follow the
 * family's name, as in "layered:depth=4". Some families have costs. About linear in the size. */
polyflow_status polyflow_generate(polyflow_network *network, const char *family, uint64_t size,
                                  uint64_t seed);

/* ---- Capacity functions (§2) ----
 *
 * A function ρ governs some arcs of one side of a node: the flow on any set X of them is at most
 * ρ(X). A side may carry several functions on disjoint arcs. Each call below is linear in the
 * arrays that it is given; the axioms are checked by polyflow_solver_create(). */

typedef enum polyflow_side {
    POLYFLOW_OUT = 0, /* arcs that leave the node: the paper's α */
    POLYFLOW_IN = 1   /* arcs that enter it: β */
} polyflow_side;

typedef struct polyflow_group {
    polyflow_number value;
    const uint32_t *arcs;
    size_t arc_count;
} polyflow_group;

/* ρ(X) is the sum of the first |X| increments, which never rise; missing ones are 0. With
 * arc_count 0 it governs every arc of the side. */
polyflow_status polyflow_add_cardinality(polyflow_network *network, uint32_t node,
                                         polyflow_side side, const uint32_t *arcs, size_t arc_count,
                                         const polyflow_number *increments, size_t increment_count);
/* ρ(X) is the least of intercepts[k] + slopes[k] · weight(X); arcs[i] weighs weights[i]. */
polyflow_status polyflow_add_concave(polyflow_network *network, uint32_t node, polyflow_side side,
                                     const uint32_t *arcs, size_t arc_count,
                                     const polyflow_number *weights,
                                     const polyflow_number *intercepts,
                                     const polyflow_number *slopes, size_t piece_count);
/* Groups are nested or disjoint, and each carries at most its value. */
polyflow_status polyflow_add_laminar(polyflow_network *network, uint32_t node, polyflow_side side,
                                     const polyflow_group *groups, size_t group_count);
/* ρ(X) is the total value of the items that name an arc of X. */
polyflow_status polyflow_add_coverage(polyflow_network *network, uint32_t node, polyflow_side side,
                                      const polyflow_group *items, size_t item_count);
/* ρ(X) is values[x], where bit i of x says whether arcs[i] is in X. There are 2^arc_count values,
 * values[0] is 0, and arc_count is at most 20. With `closure`, ρ(X) is the least value of a
 * superset, so the table need not be monotone (§3). O(k 2^k) for k arcs. */
polyflow_status polyflow_add_table(polyflow_network *network, uint32_t node, polyflow_side side,
                                   const uint32_t *arcs, size_t arc_count,
                                   const polyflow_number *values, bool closure);
/* arcs[i] is an edge between the vertices ends[2i] and ends[2i + 1], and ρ(X) is `scale` times the
 * size of a largest forest in X. */
polyflow_status polyflow_add_graphic(polyflow_network *network, uint32_t node, polyflow_side side,
                                     const uint32_t *arcs, size_t arc_count, const uint64_t *ends,
                                     polyflow_number scale);
/* Row i of the arc_count × dimension matrix `vectors` belongs to arcs[i]; list an arc again for
 * each further vector. ρ(X) is `scale` times the rank of X's vectors over GF(prime). The prime is
 * below 2^62, and coordinates are taken modulo it. */
polyflow_status polyflow_add_linear(polyflow_network *network, uint32_t node, polyflow_side side,
                                    const uint32_t *arcs, size_t arc_count, const int64_t *vectors,
                                    size_t dimension, uint64_t prime, polyflow_number scale);

/* Functions of any kind, as the lines of a .pmf file: "f 2 in cardinality 3 2 1". Their arcs must
 * have been added. Linear in the text. */
polyflow_status polyflow_add_functions_text(polyflow_network *network, const char *lines);

/* ---- Functions of your own: the oracle models of §12 ----
 *
 * An oracle describes a polymatroid with whole values. It knows the arcs as elements 0 to
 * arc_count - 1, in the order that you listed them. It returns 0, or anything else to end the run
 * with POLYFLOW_ORACLE_FAILED. It must not throw, longjmp, keep the arrays that it is given, change
 * its network, or call its solver but to cancel. It runs in the thread that makes or calls the
 * solver, and `user` must last as long as any solver of the network. δ and feasibility oracles need
 * all of the network's data but its costs to be whole numbers. */

/* Sets *rank to ρ of `count` distinct elements, which come in any order. */
typedef int polyflow_rank_oracle(void *user, const size_t *elements, size_t count, int64_t *rank);
/* Sets *delta to the most that flow[element] can rise while the flow, which is feasible and has an
 * entry for each of the `count` elements, stays so. */
typedef int polyflow_delta_oracle(void *user, const int64_t *flow, size_t count, size_t element,
                                  int64_t *delta);
/* Sets *feasible to whether flow(X) <= ρ(X) for every set X. No entry is negative. */
typedef int polyflow_feasibility_oracle(void *user, const int64_t *flow, size_t count,
                                        bool *feasible);

/* Each is O(arc_count). A run makes O(m^5) calls of δ oracles (Theorem 12.1), or O(m^4 (m + log r))
 * feasibility tests where no arc's rank exceeds r (Theorem 12.2). With a rank oracle, the library
 * answers the engine's questions by exact submodular minimisation. */
polyflow_status polyflow_add_rank_oracle(polyflow_network *network, uint32_t node,
                                         polyflow_side side, const uint32_t *arcs, size_t arc_count,
                                         polyflow_rank_oracle *oracle, void *user);
polyflow_status polyflow_add_delta_oracle(polyflow_network *network, uint32_t node,
                                          polyflow_side side, const uint32_t *arcs,
                                          size_t arc_count, polyflow_delta_oracle *oracle,
                                          void *user);
polyflow_status polyflow_add_feasibility_oracle(polyflow_network *network, uint32_t node,
                                                polyflow_side side, const uint32_t *arcs,
                                                size_t arc_count,
                                                polyflow_feasibility_oracle *oracle, void *user);

/* ---- Real-valued ranks ----
 *
 * You state that each value is within `tolerance` of a polymatroid's. The library repairs the
 * function: on n arcs it raises the ranks to an exact polymatroid, at most (2n^2 + 1) · tolerance
 * above the true one. Every flow, cut, value and verdict is then the repaired network's, and
 * polyflow_value_interval_text() bounds the true value. A violation of the axioms that the
 * tolerance cannot explain is refused. The tolerance 0 repairs nothing. */

/* polyflow_add_table() for such values, which may be as low as -tolerance. With `closure` they are
 * within the tolerance of a submodular function that is not negative. */
polyflow_status polyflow_add_real_table(polyflow_network *network, uint32_t node,
                                        polyflow_side side, const uint32_t *arcs, size_t arc_count,
                                        const polyflow_number *values, bool closure,
                                        polyflow_number tolerance);
/* A rank oracle with such values. The elements come in ascending order, and it must always give
 * the same finite double for the same set. To keep numbers short, its answers are cut to a multiple
 * of a power of 2 below tolerance / 8n^2; the bound above allows for that. Adding one is
 * O(arc_count). */
typedef int polyflow_real_rank_oracle(void *user, const size_t *elements, size_t count,
                                      double *rank);
polyflow_status polyflow_add_real_rank_oracle(polyflow_network *network, uint32_t node,
                                              polyflow_side side, const uint32_t *arcs,
                                              size_t arc_count, polyflow_real_rank_oracle *oracle,
                                              void *user, polyflow_number tolerance);

/* ---- Rank oracles that answer all prefixes of an order, as one Cholesky factorisation does ----
 *
 * They set ranks[i] to ρ(elements[0..i]) for each i < count. Adding one is O(arc_count). */

/* A set must get the same rank in every order. Rounded doubles do not: give those as they are to
 * the real-valued form. */
typedef int polyflow_prefix_oracle(void *user, const size_t *elements, size_t count,
                                   int64_t *ranks);
polyflow_status polyflow_add_prefix_oracle(polyflow_network *network, uint32_t node,
                                           polyflow_side side, const uint32_t *arcs,
                                           size_t arc_count, polyflow_prefix_oracle *oracle,
                                           void *user);
/* Answers may depend on the order, if each is within the tolerance of the true rank and the same
 * list always gets the same doubles. To give each set one rank they are rounded, so on n arcs the
 * interval for the value is that of a tolerance up to 4n times as large. */
typedef int polyflow_real_prefix_oracle(void *user, const size_t *elements, size_t count,
                                        double *ranks);
polyflow_status polyflow_add_real_prefix_oracle(polyflow_network *network, uint32_t node,
                                                polyflow_side side, const uint32_t *arcs,
                                                size_t arc_count,
                                                polyflow_real_prefix_oracle *oracle, void *user,
                                                polyflow_number tolerance);

/* Exact fractions: ρ is the whole answer times `scale`, which is positive. Adding one is
 * O(arc_count). */
polyflow_status polyflow_add_scaled_rank_oracle(polyflow_network *network, uint32_t node,
                                                polyflow_side side, const uint32_t *arcs,
                                                size_t arc_count, polyflow_rank_oracle *oracle,
                                                void *user, polyflow_number scale);
polyflow_status polyflow_add_scaled_prefix_oracle(polyflow_network *network, uint32_t node,
                                                  polyflow_side side, const uint32_t *arcs,
                                                  size_t arc_count, polyflow_prefix_oracle *oracle,
                                                  void *user, polyflow_number scale);

/* ---- Solvers (§5) ---- */

/* A solver of the network as it is now, or NULL without memory. If the network is not valid, the
 * solver keeps that failure, with a witness where an axiom fails. It holds a copy, so the network
 * may then be changed or freed, and several threads may make solvers of one network at once.
 * O(s log s) for a network of size s, plus O(k^2 2^k) for each table on k arcs and each
 * rank oracle on k <= 10 arcs. */
polyflow_solver *polyflow_solver_create(const polyflow_network *network);
/* Accepts NULL, and does nothing if one of the solver's oracles calls it. Linear in its size. */
void polyflow_solver_free(polyflow_solver *solver);

/* A function of the solver's network. The arcs are in ascending order. */
typedef struct polyflow_function {
    uint32_t node;
    polyflow_side side;
    const char *kind; /* as a file names it */
    const uint32_t *arcs;
    size_t arc_count;
} polyflow_function;

/* All functions that govern an arc. They last as long as the solver. Linear in their arcs. */
polyflow_status polyflow_get_functions(polyflow_solver *solver, const polyflow_function **functions,
                                       size_t *count);
/* The most that distinct arcs, all on one side of one node, can carry under its functions, whatever
 * their own capacities: α(X) or β(X). It is "inf" if one is not governed. The text is good until
 * the next call of this function. Costs a rank of each function that governs one. */
polyflow_status polyflow_rank_text(polyflow_solver *solver, polyflow_side side,
                                   const uint32_t *arcs, size_t arc_count, const char **text);

typedef enum polyflow_rule {
    POLYFLOW_RULE_LEX = 0,     /* the paper's (§11), and the default */
    POLYFLOW_RULE_QUEUE = 1,   /* shortest paths, ties by the order of labelling */
    POLYFLOW_RULE_RANDOM = 2,  /* shortest paths, ties at random */
    POLYFLOW_RULE_DEPTH = 3,   /* paths without shortcuts (§8) that need not be shortest */
    POLYFLOW_RULE_SHUFFLE = 4, /* lex, with the arcs in a random order */
    /* These two choose no paths. They are claims, for polyflow_audit(). */
    POLYFLOW_RULE_SHORTEST = 5, /* shortest augmenting paths, by any amounts */
    POLYFLOW_RULE_ANY = 6,      /* any augmenting paths, by any amounts */
    POLYFLOW_RULE_WORST = 7     /* a rule: the shortest path of least δ, and then as lex */
} polyflow_rule;

typedef enum polyflow_search {
    POLYFLOW_SEARCH_PHASED = 0, /* one labelling per phase: the default */
    POLYFLOW_SEARCH_LITERAL = 1 /* one per augmentation, as in the paper; the same paths */
} polyflow_search;

typedef enum polyflow_algorithm {
    POLYFLOW_ALGORITHM_PATHS = 0, /* the paper's augmenting paths: the default */
    POLYFLOW_ALGORITHM_PUSH = 1,  /* push-relabel */
    POLYFLOW_ALGORITHM_AUTO = 2   /* the fastest way to a flow and a cut */
} polyflow_algorithm;

/* All give the same value and cut. Rules, searches, limits, traces and single augmentations are for
 * POLYFLOW_ALGORITHM_PATHS: a run that combines one with another algorithm is refused. O(1). */
polyflow_status polyflow_set_algorithm(polyflow_solver *solver, polyflow_algorithm algorithm);
/* Settings come before the first augmentation. These four are O(1). Only the rules random and
 * shuffle use the seed. */
polyflow_status polyflow_set_rule(polyflow_solver *solver, polyflow_rule rule, uint64_t seed);
polyflow_status polyflow_set_search(polyflow_solver *solver, polyflow_search search);
/* A run that needs more ends with POLYFLOW_UNDECIDED. 0 is the default, m^3 + 1,000,000. */
polyflow_status polyflow_set_augmentation_limit(polyflow_solver *solver, uint64_t limit);
/* Whether to keep every path in memory, for POLYFLOW_OUTPUT_TRACE. Off by default. */
polyflow_status polyflow_set_keep_trace(polyflow_solver *solver, bool keep);
/* Step 0: start from a feasible flow, where flow[i] is on arc i + 1 and arc_count is the network's.
 * Costs a feasibility check. */
polyflow_status polyflow_set_start(polyflow_solver *solver, const polyflow_number *flow,
                                   size_t arc_count);

/* Augments until the flow is maximal or the network proves unbounded. Under the lexicographic
 * rules that takes at most m^3 augmentations (Theorem 11.5). */
polyflow_status polyflow_solve(polyflow_solver *solver);
/* Augments once, or sets *augmented to false if the run is over. At most one labelling: O(m)
 * questions to the capacity functions. */
polyflow_status polyflow_augment(polyflow_solver *solver, bool *augmented);
/* Ends the run with POLYFLOW_CANCELLED before its next augmentation, and within arc_count calls of
 * an oracle. Any thread, a signal handler or an oracle may call it while the solver exists. It does
 * not touch a run that is over, polyflow_verify(), polyflow_check_axioms() or
 * polyflow_solve_lp(). A run that is cancelled or reaches its limit has no results: to stop early
 * and keep the flow, call polyflow_augment() in a loop of your own. O(1). */
polyflow_status polyflow_cancel(polyflow_solver *solver);
/* Ends the call that the solver is in with POLYFLOW_CANCELLED, soon, and does nothing if it is in
 * none. Any thread, a signal handler or an oracle may call it. It also reaches polyflow_verify(),
 * polyflow_audit(), polyflow_check_axioms() and polyflow_solve_lp(), which may then be called
 * again; a run of GLPK's simplex method ends first. A run that it ends is cancelled. O(1). */
polyflow_status polyflow_interrupt(polyflow_solver *solver);

/* In place of solving: read anyone's solution file, to query and verify it. If it has no cut,
 * polyflow_verify() finds one or names an augmenting path. Linear in its size. */
polyflow_status polyflow_read_solution_file(polyflow_solver *solver, const char *path);
polyflow_status polyflow_read_solution_memory(polyflow_solver *solver, const void *bytes,
                                              size_t size);

/* ---- A rule of your own (§4, §8, §9) ----
 *
 * A step is an arc's number, negative if the arc is used backward. An augmenting path is a list of
 * steps on distinct arcs, of which each may follow the one before and the last may end a path. A
 * path may pass a node more than once, so search over steps and not over nodes.
 *
 * These calls concern the present flow, and begin the run, so settings come first. An array or text
 * that they give is good until the next of them. Your paths and those of polyflow_augment() may
 * alternate. When you find no more, call polyflow_solve(), which ends the run and finds the cut. */

/* The steps that may follow `step`, or with 0 begin a path, by ascending arc. `may_end`, which may
 * be NULL, receives whether a path may end with `step`. Costs a question to a function for each arc
 * at the node where the step ends. */
polyflow_status polyflow_next_steps(polyflow_solver *solver, int32_t step, const int32_t **steps,
                                    size_t *count, bool *may_end);
/* H(e) for POLYFLOW_IN, or T(e) for POLYFLOW_OUT, in ascending order. It is empty if that end of
 * the arc is not saturated. An arc at its own capacity has T(e) = {e}. Costs one such question. */
polyflow_status polyflow_saturated_set(polyflow_solver *solver, uint32_t arc, polyflow_side side,
                                       const uint32_t **arcs, size_t *count);

/* Theorem 9.1 gives the δ only of a path without shortcuts (§8), as every shortest path is. The
 * next two refuse any other list with POLYFLOW_BAD_INPUT and the reason, and change nothing then.
 * Each costs a question for every pair of steps that meet at a node. */

/* δ(P): what the path can carry. It may be "inf". */
polyflow_status polyflow_path_delta_text(polyflow_solver *solver, const int32_t *steps,
                                         size_t length, const char **text);
/* Augments by δ(P), as polyflow_augment() does along a path of its own. If δ(P) is infinite the run
 * is over, as POLYFLOW_UNBOUNDED. POLYFLOW_CHECK_BOUND is NA for a run with a path of yours: claim
 * a rule in polyflow_audit(). */
polyflow_status polyflow_augment_along(polyflow_solver *solver, const int32_t *steps,
                                       size_t length);
/* What is left of an augmenting path when its shortcuts are taken: a path for the two calls above.
 * Here arcs may repeat, though not in two steps running. */
polyflow_status polyflow_take_shortcuts(polyflow_solver *solver, const int32_t *steps,
                                        size_t length, const int32_t **kept, size_t *kept_length);

/* ---- Results ----
 *
 * Texts and arrays are kept until the solver next sets, augments or reads a flow. The first
 * question on the flow or the cut after that is O(m), and each further one O(1).
 *
 * An _int64 function gives a fraction in lowest terms. If `denominator` is NULL the number must be
 * whole. Nothing is rounded: a number that cannot be given so is POLYFLOW_DOES_NOT_FIT. A _text
 * function gives an integer, else a finite decimal, else a fraction; or "inf". */

typedef enum polyflow_state {
    POLYFLOW_UNFINISHED = 0,
    POLYFLOW_MAXIMAL = 1,
    POLYFLOW_UNBOUNDED = 2, /* the value is "inf", and there is neither flow nor cut */
    /* A network with costs ends in one of these. */
    POLYFLOW_OPTIMAL = 3,
    POLYFLOW_INFEASIBLE = 4,     /* there is no flow, cost or value */
    POLYFLOW_UNBOUNDED_COST = 5, /* the cost is "-inf"; the flow is feasible */
    POLYFLOW_NO_MAXIMUM = 6 /* the value is "inf", and there is no cost; the flow is feasible */
} polyflow_state;

/* For a solution that was read, this is its claim. */
polyflow_status polyflow_get_state(polyflow_solver *solver, polyflow_state *state);

/* The value of the present flow, and the flow on an arc. */
polyflow_status polyflow_value_int64(polyflow_solver *solver, int64_t *numerator,
                                     int64_t *denominator);
polyflow_status polyflow_value_text(polyflow_solver *solver, const char **text);
polyflow_status polyflow_flow_int64(polyflow_solver *solver, uint32_t arc, int64_t *numerator,
                                    int64_t *denominator);
polyflow_status polyflow_flow_text(polyflow_solver *solver, uint32_t arc, const char **text);

/* All flows at once: entry i is for arc i + 1. They stand over one denominator, which is the least
 * possible; `denominator` may be NULL as above. The text has their numbers with a blank between.
 * Each is O(m). */
polyflow_status polyflow_flows_int64(polyflow_solver *solver, const int64_t **numerators,
                                     size_t *count, int64_t *denominator);
polyflow_status polyflow_flows_text(polyflow_solver *solver, const char **text);

/* The true maximal value is from `least` to `most`, once the run is over. They are the value
 * itself unless ranks were repaired; then the value is `most`. For a solution that was read, this
 * is its claim. With an oracle it holds under the condition of POLYFLOW_CHECK_CUT. If the last
 * polyflow_verify() failed the flow or its cut, there is no interval but POLYFLOW_CHECK_FAILED.
 * Linear in the number of functions. */
polyflow_status polyflow_value_interval_text(polyflow_solver *solver, const char **least,
                                             const char **most);

typedef enum polyflow_charge {
    POLYFLOW_CHARGE_NONE = 0, /* the arc does not go from the source side to the sink side */
    POLYFLOW_CHARGE_TAIL = 1, /* to the function at its tail: the paper's U */
    POLYFLOW_CHARGE_HEAD = 2, /* to the function at its head: L */
    POLYFLOW_CHARGE_OWN = 3   /* to its own capacity */
} polyflow_charge;

/* The arc-partitioned cut (§7) of a maximal flow. For a solution that was read it is the cut in the
 * file, and without one no node is on the source side: polyflow_verify() does not keep the cut that
 * it finds. The first is O(log m) if most nodes are idle. */
polyflow_status polyflow_cut_node(polyflow_solver *solver, uint32_t node, bool *on_source_side);
polyflow_status polyflow_cut_arc(polyflow_solver *solver, uint32_t arc, polyflow_charge *charge);

/* The whole cut: the nodes of the source side in ascending order, and each arc's charge. O(m). */
polyflow_status polyflow_cut_nodes(polyflow_solver *solver, const uint32_t **nodes, size_t *count);
polyflow_status polyflow_cut_arcs(polyflow_solver *solver, const polyflow_charge **charges,
                                  size_t *count);

/* The path from source to sink that polyflow_augment() has just used, or the path without a limit
 * of an unbounded network. An arc that is used backward is negative. Linear in its length. */
polyflow_status polyflow_path(polyflow_solver *solver, const int32_t **arcs, size_t *length);
/* What that augmentation added to the value: δ(P) of §9. O(1). */
polyflow_status polyflow_delta_int64(polyflow_solver *solver, int64_t *numerator,
                                     int64_t *denominator);
polyflow_status polyflow_delta_text(polyflow_solver *solver, const char **text);

/* Augmentation i + 1 goes along steps[starts[i]] to steps[starts[i + 1] - 1]. */
typedef struct polyflow_trace {
    size_t count;
    const uint64_t *phases;
    const char *deltas;   /* their numbers, with a blank between */
    const size_t *starts; /* count + 1 of them */
    const int32_t *steps;
} polyflow_trace;

/* The trace that was kept so far, or read. Linear in its size. */
polyflow_status polyflow_get_trace(polyflow_solver *solver, const polyflow_trace **trace);

typedef enum polyflow_counter {
    POLYFLOW_COUNT_AUGMENTATIONS = 0,
    POLYFLOW_COUNT_PHASES = 1, /* runs of paths of one length (§11) */
    POLYFLOW_COUNT_MAX_PHASE_AUGMENTATIONS = 2,
    POLYFLOW_COUNT_LONGEST_PATH = 3,
    POLYFLOW_COUNT_BACKWARD_ARCS = 4, /* this and the saturated pairs (§8) are sums over paths */
    POLYFLOW_COUNT_HEAD_PAIRS = 5,
    POLYFLOW_COUNT_TAIL_PAIRS = 6,
    POLYFLOW_COUNT_ORACLE_CALLS = 7, /* of your oracles by the engine, not by the checks or LP */
    POLYFLOW_COUNT_PUSHES = 8,
    POLYFLOW_COUNT_RELABELLINGS = 9
} polyflow_counter;

/* A count of the run so far. One that its algorithm does not keep is POLYFLOW_MISUSE: paths lacks
 * the last two, and push all but the last three. O(1). */
polyflow_status polyflow_count(polyflow_solver *solver, polyflow_counter counter, uint64_t *count);

typedef enum polyflow_output {
    POLYFLOW_OUTPUT_SOLUTION = 0, /* of a run that is over, as `polyflow solve` prints it */
    POLYFLOW_OUTPUT_JSON = 1,     /* the same, as with --json */
    POLYFLOW_OUTPUT_TRACE = 2,    /* the augmentations so far; needs polyflow_set_keep_trace() */
    POLYFLOW_OUTPUT_DRAWING = 3   /* the run as it stands, for Graphviz, as with --dot */
} polyflow_output;

/* Write a file, which appears whole or not at all, or its text. Linear in the output. */
polyflow_status polyflow_write_file(polyflow_solver *solver, polyflow_output output,
                                    const char *path);
polyflow_status polyflow_write_text(polyflow_solver *solver, polyflow_output output,
                                    const char **text);

/* ---- Verifying ---- */

typedef enum polyflow_check {
    POLYFLOW_CHECK_FEASIBLE = 0, /* conservation, and the capacity of every set */
    POLYFLOW_CHECK_VALUE = 1,    /* value = the LP's optimum; NA without polyflow_solve_lp() */
    POLYFLOW_CHECK_CUT = 2,      /* value = the cut's capacity, which proves the flow maximal */
    POLYFLOW_CHECK_INTEGRAL = 3, /* Theorem 9.2; NA for fractions in data, start or a flow read */
    POLYFLOW_CHECK_BOUND = 4,    /* §11; NA for a solution read, or where the rule has no m^3 */
    /* A network with costs has these in place of VALUE, CUT and BOUND. To ask for a check that the
     * network lacks is POLYFLOW_MISUSE. */
    POLYFLOW_CHECK_COST = 5,    /* the flow costs what is claimed */
    POLYFLOW_CHECK_PROOF = 6,   /* the dual, cycle or path proves the state and the cost */
    POLYFLOW_CHECK_MAXIMAL = 7, /* the cut's dual proves the value; NA with supplies */
    POLYFLOW_CHECK_LP = 8       /* the LP's state, cost and value; NA without polyflow_solve_lp() */
} polyflow_check;

typedef enum polyflow_verdict {
    POLYFLOW_VERDICT_UNDECIDED = 0,
    POLYFLOW_VERDICT_PASS = 1,
    POLYFLOW_VERDICT_FAIL = 2,
    POLYFLOW_VERDICT_NA = 3
} polyflow_verdict;

/* Runs the checks above on a run that is over, exactly and without the engine. Returns POLYFLOW_OK,
 * POLYFLOW_CHECK_FAILED or POLYFLOW_UNDECIDED, unless an error ends it. O(m), plus a feasibility
 * test and a rank of each function. With an oracle, see polyflow_get_condition(). */
polyflow_status polyflow_verify(polyflow_solver *solver);
/* What the last polyflow_verify() found. `detail`, which may be NULL, receives one line that is
 * good until the next polyflow_verify(). O(1). */
polyflow_status polyflow_get_verdict(polyflow_solver *solver, polyflow_check check,
                                     polyflow_verdict *verdict, const char **detail);
/* The checks ask an oracle about few sets, so a pass of FEASIBLE, and a pass or failure of VALUE,
 * CUT, MAXIMAL, LP and a dual's PROOF, hold only if it obeys the axioms. `condition` receives that
 * proviso, with which the detail ends too, or NULL if the verdict has none. It is good until the
 * next polyflow_verify(). O(1). */
polyflow_status polyflow_get_condition(polyflow_solver *solver, polyflow_check check,
                                       const char **condition);
/* Checks every oracle on up to 20 arcs against the axioms, on all sets and at any stage. After
 * POLYFLOW_OK, the verdicts of a later polyflow_verify() have no condition. A violation is
 * POLYFLOW_ORACLE_FAILED, with a witness, and is kept. If an oracle has more arcs, the result is
 * POLYFLOW_UNDECIDED and its condition stays. On k arcs: O(k^2 2^k), with 2^k calls of a rank
 * oracle, twice as many of a δ oracle, or O(2^k log r) feasibility tests.
 *
 * A δ or feasibility oracle cannot be asked about every flow. Its ρ(X) is taken to be the flow that
 * it allows when the arcs of X are filled one by one, which must be the same in ascending and in
 * descending order. polyflow_verify() then holds the flow and the cut against those ranks too. */
polyflow_status polyflow_check_axioms(polyflow_solver *solver);

/* ---- Auditing ---- */

/* Anyone's trace, for a solution that was read. It starts from the flow of polyflow_set_start(), or
 * from zero. Linear in its size. */
polyflow_status polyflow_read_trace_file(polyflow_solver *solver, const char *path);
polyflow_status polyflow_read_trace_memory(polyflow_solver *solver, const void *bytes, size_t size);
/* Replays the trace that was kept or read, without the engine, and holds it to all that the paper
 * says of the rule that you claim. The run must be over. Only POLYFLOW_RULE_SHUFFLE uses the seed.
 * Returns as polyflow_verify() does, and POLYFLOW_UNDECIDED past 2,000 arcs or 100,000
 * augmentations. Each augmentation costs a look at every pair of arcs that meet. */
polyflow_status polyflow_audit(polyflow_solver *solver, polyflow_rule claim, uint64_t seed);

typedef struct polyflow_statement {
    const char *name; /* such as "lemma-10.1" */
    polyflow_verdict verdict;
    const char *detail;
    uint64_t premise_count; /* how often its premise was met: a pass with 0 is vacuous */
    const char *premise;    /* what that counts, such as "critical pairs" */
} polyflow_statement;

/* What the last polyflow_audit() found, good until the next. With an oracle, the verdicts hold if
 * it obeys the axioms. O(1). */
polyflow_status polyflow_get_statements(polyflow_solver *solver,
                                        const polyflow_statement **statements, size_t *count);

/* ---- The linear program ---- */

/* Solves the network as a linear program without the engine, at any stage, so that
 * polyflow_verify() can check the value. This one function is in libpolyflow-lp (`pkg-config --libs
 * polyflow-lp`), and a program that links GLPK falls under the GPL. Costs a run of the simplex
 * method, as a rule far more than polyflow_solve().
 *
 * It takes this thread's terminal and error hooks of GLPK, and leaves them unset. After a fatal
 * error in GLPK the thread's GLPK environment is freed, with any problems of your own. An error
 * within glp_exact leaks that run's numbers, and GLPK leaks a block that it fails to enlarge. If
 * the two libraries are of different releases, the result is POLYFLOW_MISUSE without a message. */
polyflow_status polyflow_solve_lp(polyflow_solver *solver);
/* The LP's optimum, and how far from it the true one may be: "0" unless an oracle's ranks had
 * to be rounded. `tolerance` may be NULL. The texts last as long as the solver. O(1). */
polyflow_status polyflow_lp_value_text(polyflow_solver *solver, const char **text,
                                       const char **tolerance);

/* ---- Costs and lower bounds (docs/costs.md) ----
 *
 * With supplies, the problem is the cheapest flow whose outflow less inflow is each node's supply.
 * With a source and a sink, it is the cheapest of the flows of greatest value, which may be
 * negative.
 *
 * Such a network takes every function and oracle, but no tolerance above 0. It is written as
 * `p pmin`, or as `p min` if that can hold it. The calls above solve and interrupt it, give its
 * state, value, flow and count of augmentations, read, write and verify solutions, and solve its
 * LP. polyflow_path() gives the cycle of POLYFLOW_UNBOUNDED_COST, or the path of
 * POLYFLOW_NO_MAXIMUM. A solution that is read must bring its proof. These are POLYFLOW_MISUSE: any
 * algorithm but POLYFLOW_ALGORITHM_AUTO, rules, searches, limits, start flows, steps, traces,
 * drawings, audits, other counts, the polyflow_cut_ calls, and results before the run is over. */

/* In place of polyflow_set_nodes(): the nodes are 1 to node_count, and have supplies. O(1). */
polyflow_status polyflow_set_supply_nodes(polyflow_network *network, uint32_t node_count);
/* At most once for a node; without it the supply is 0. A demand is negative. Amortised O(1). */
polyflow_status polyflow_set_supply(polyflow_network *network, uint32_t node,
                                    polyflow_number supply);
/* As polyflow_add_arc(), and makes the network one with costs, in which the arcs of other calls
 * have lower bound 0 and cost 0. The cost is that of a unit, and of either sign. So are the bounds,
 * unless a function governs the arc. polyflow_solver_create() checks the bounds. */
polyflow_status polyflow_add_cost_arc(polyflow_network *network, uint32_t tail, uint32_t head,
                                      polyflow_number lower, polyflow_number capacity,
                                      polyflow_number cost, uint32_t *arc);
/* The same, as polyflow_add_arcs_text(). With NULL for `lowers` or `costs`, all are 0. */
polyflow_status polyflow_add_cost_arcs_text(polyflow_network *network, const uint32_t *tails,
                                            const uint32_t *heads, const char *lowers,
                                            const char *capacities, const char *costs,
                                            size_t count);

/* Each text has its numbers with a blank between. */
typedef struct polyflow_costs {
    const char *lowers; /* per arc */
    const char *costs;
    const uint32_t *nodes; /* those that were given a supply */
    const char *supplies;
    size_t supply_count;
} polyflow_costs;

/* Whether it was built, read or generated with costs, lower bounds or supplies. Accepts NULL. O(1).
 */
bool polyflow_network_has_costs(const polyflow_network *network);
/* What polyflow_network_arcs() leaves out. It is good until the next call of this function. O(m).
 */
polyflow_status polyflow_network_costs(polyflow_network *network, const polyflow_costs **costs);

/* The least cost, given as the value is. The text may be "-inf". O(1). */
polyflow_status polyflow_cost_int64(polyflow_solver *solver, int64_t *numerator,
                                    int64_t *denominator);
polyflow_status polyflow_cost_text(polyflow_solver *solver, const char **text);
/* The LP's state and its exact cost, or NULL if that state has none. polyflow_lp_value_text() gives
 * its value. The text lasts as long as the solver. O(1). */
polyflow_status polyflow_lp_cost_text(polyflow_solver *solver, polyflow_state *state,
                                      const char **text);

/* Potentials d and prices a, b. An arc's reduced cost is cost + d(tail) - d(head) + a + b. */
typedef struct polyflow_dual {
    size_t node_count;
    const uint32_t *nodes;         /* ascending: all, or if most are idle only those in use */
    const char *const *potentials; /* of those nodes */
    size_t arc_count;
    const char *const *tail_prices; /* entry i is for arc i + 1 */
    const char *const *head_prices;
} polyflow_dual;

/* The proof of POLYFLOW_OPTIMAL or POLYFLOW_INFEASIBLE. It lasts as long as the solver. O(m). */
polyflow_status polyflow_get_dual(polyflow_solver *solver, const polyflow_dual **dual);
/* The same for the cut, which proves a finite value the greatest. */
polyflow_status polyflow_get_cut_dual(polyflow_solver *solver, const polyflow_dual **dual);

/* ---- Applications (§1, §12) ----
 *
 * Each call solves a problem and checks the answer against its witness, without the engine. Only an
 * answer that passes is given; otherwise the status is that of polyflow_verify(). What you get is
 * good until the object's next problem, and a failure leaves the object usable. Elements, sets,
 * jobs and machines count from 1, so entry i of an array is for number i + 1. Numbers are texts. */

/* NULL without memory. The others are as for a solver, and accept NULL. Each is O(1). */
polyflow_answer *polyflow_answer_create(void);
void polyflow_answer_free(polyflow_answer *answer);
const char *polyflow_answer_message(const polyflow_answer *answer);
polyflow_status polyflow_answer_interrupt(polyflow_answer *answer);

/* Makes an empty network stand for a polymatroid: its arcs, all from node 1 to node 2, are the
 * elements. Give it functions or oracles at node 2, side POLYFLOW_IN; the polymatroid is their
 * direct sum, and an element in none has infinite rank. O(size). */
polyflow_status polyflow_set_ground_set(polyflow_network *network, uint32_t size);

/* The witness splits the elements in three. No common vector exceeds the sum of the three limits:
 * the first rank of one part, the second rank of the next, and the bounds of the last. */
typedef enum polyflow_limiter {
    POLYFLOW_LIMITER_FIRST = 0,
    POLYFLOW_LIMITER_SECOND = 1,
    POLYFLOW_LIMITER_OWN = 2
} polyflow_limiter;

typedef struct polyflow_intersection {
    size_t element_count;
    const char *const *amounts;
    const polyflow_limiter *limiters;
    const char *size;       /* the sum of the amounts, and of the limits */
    const char *least_size; /* the true size is from this to `size`; less only after a repair */
    const char *limits[3];  /* by polyflow_limiter */
    const char *condition;  /* as of polyflow_get_condition(), or NULL */
} polyflow_intersection;

/* A largest vector in both polymatroids, whole if the data are. `bounds` has an upper bound for
 * each element, which may be infinite, or bound_count is 0. */
polyflow_status polyflow_intersect(polyflow_answer *answer, const polyflow_network *first,
                                   const polyflow_network *second, const polyflow_number *bounds,
                                   size_t bound_count, const polyflow_intersection **result);

/* The witness splits each element's weight, plus the shift, into three shares of any sign. Each
 * limit is the greatest weight that its polymatroid, or the bounds, allow by its shares. So no
 * common vector of size s weighs more than the sum of the limits less shift · s. */
typedef struct polyflow_weighted_intersection {
    polyflow_intersection vector; /* its limiters and limits are NULL without `largest` */
    const char *weight;           /* the sum of each amount times its element's weight */
    const char *shift;            /* "0" without `largest` */
    const char *const *shares[3]; /* by polyflow_limiter, then per element */
    const char *share_limits[3];
} polyflow_weighted_intersection;

/* A heaviest vector in both polymatroids, or with `largest` the heaviest of the largest. It is
 * whole if the ranks and bounds are. Each element has a finite weight of either sign. No function
 * may have a tolerance above 0. */
polyflow_status polyflow_intersect_weighted(polyflow_answer *answer, const polyflow_network *first,
                                            const polyflow_network *second,
                                            const polyflow_number *bounds, size_t bound_count,
                                            const polyflow_number *weights, size_t weight_count,
                                            bool largest,
                                            const polyflow_weighted_intersection **result);

/* The witness is Edmonds' set X. With k sets given, they miss as many elements as X has beyond the
 * sum of its k ranks. With the fewest, X has more elements than k - 1 times its rank. */
typedef struct polyflow_partitioning {
    size_t element_count;
    uint32_t set_count;
    const uint32_t *sets; /* of each element, or 0 if it is left out */
    const bool *in_witness;
    const char *witness_rank; /* with several matroids, the sum of its ranks */
    const char *condition;
} polyflow_partitioning;

/* Splits the elements into independent sets. With one matroid and a set_count of 0, into as few as
 * hold all but the loops; else into set_count sets that hold as many as they can. With several
 * matroids, each gets one set, and set_count is 0 or their number. */
polyflow_status polyflow_partition(polyflow_answer *answer, const polyflow_network *const *matroids,
                                   size_t matroid_count, uint32_t set_count,
                                   const polyflow_partitioning **result);
/* The same for forests. Edge i + 1 joins the vertices ends[2i] and ends[2i + 1]. */
polyflow_status polyflow_partition_graph(polyflow_answer *answer, const uint64_t *ends,
                                         size_t edge_count, uint32_t set_count,
                                         const polyflow_partitioning **result);

typedef struct polyflow_job {
    polyflow_number work;
    polyflow_number release;
    polyflow_number deadline;
} polyflow_job;

typedef struct polyflow_slice {
    uint32_t job;
    uint32_t machine;
    const char *start;
    const char *end;
} polyflow_slice;

/* The witness is a set of overloaded jobs, which is empty if no work is left undone. */
typedef struct polyflow_timetable {
    const polyflow_slice *slices; /* by start, then machine */
    size_t slice_count;
    const bool *overloaded; /* per job */
    const char *undone;     /* needed - available */
    const char *needed;     /* the work of the overloaded jobs */
    const char *available;  /* the most that the machines can do for them */
} polyflow_timetable;

/* A preemptive schedule that does as much work as any, on machines that do speeds[i] work in a unit
 * of time. */
polyflow_status polyflow_schedule(polyflow_answer *answer, const polyflow_job *jobs,
                                  size_t job_count, const polyflow_number *speeds,
                                  size_t machine_count, const polyflow_timetable **result);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
