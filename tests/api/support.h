/* What the tests of the public API share. Objects are freed with the test's pool. */
#ifndef POLYFLOW_TESTS_API_SUPPORT_H
#define POLYFLOW_TESTS_API_SUPPORT_H

#include "tests/support/harness.h"

#include <polyflow.h>
#include <string.h>

#define ASSERT_STATUS(solver, call, wanted)                                                        \
    do {                                                                                           \
        polyflow_status status_ = (call);                                                          \
        ck_assert_msg(status_ == (wanted), "%s: %s: %s", #call, polyflow_status_text(status_),     \
                      polyflow_solver_message(solver));                                            \
    } while (0)
#define ASSERT_OK(solver, call) ASSERT_STATUS(solver, call, POLYFLOW_OK)

static inline void release_network(void *network)
{
    polyflow_network_free(network);
}

static inline void release_solver(void *solver)
{
    polyflow_solver_free(solver);
}

static inline polyflow_network *empty_network(void)
{
    polyflow_network *network = polyflow_network_create();
    pool_defer(test_pool, release_network, network);
    return network;
}

static inline polyflow_network *network_from(const char *text)
{
    polyflow_network *network = empty_network();
    polyflow_read_network_memory(network, text, strlen(text));
    return network;
}

static inline polyflow_network *network_in(const char *path)
{
    polyflow_network *network = empty_network();
    polyflow_read_network_file(network, path);
    return network;
}

/* `count` arcs from the source, node 1, to the sink, node 2, with no capacity of their own. */
static inline polyflow_network *parallel_arcs(size_t count)
{
    polyflow_network *network = empty_network();
    polyflow_set_nodes(network, 2, 1, 2);
    for (size_t i = 0; i < count; i++)
        polyflow_add_arc(network, 1, 2, polyflow_infinity(), NULL);
    return network;
}

static inline polyflow_solver *solver_of(const polyflow_network *network)
{
    polyflow_solver *solver = polyflow_solver_create(network);
    pool_defer(test_pool, release_solver, solver);
    return solver;
}

/* Solves, verifies and returns the trace. */
static inline const char *verified_trace(polyflow_solver *solver)
{
    const char *trace = "";
    polyflow_set_keep_trace(solver, true);
    ASSERT_OK(solver, polyflow_solve(solver));
    ASSERT_OK(solver, polyflow_verify(solver));
    ASSERT_OK(solver, polyflow_write_text(solver, POLYFLOW_OUTPUT_TRACE, &trace));
    return trace;
}

static inline const char *value_of(polyflow_solver *solver)
{
    const char *value = "";
    ASSERT_OK(solver, polyflow_value_text(solver, &value));
    return value;
}

static inline polyflow_verdict verdict_of(polyflow_solver *solver, polyflow_check check)
{
    polyflow_verdict verdict = POLYFLOW_VERDICT_UNDECIDED;
    ASSERT_OK(solver, polyflow_get_verdict(solver, check, &verdict, NULL));
    return verdict;
}

/* "+3 -1". */
static inline const char *steps_text(const int32_t *steps, size_t count)
{
    const char *text = "";
    for (size_t i = 0; i < count; i++)
        text = pool_format(test_pool, "%s%s%+d", text, i > 0 ? " " : "", steps[i]);
    return text;
}

static inline polyflow_network *network_named(const char *family, uint64_t size, uint64_t seed)
{
    polyflow_network *network = empty_network();
    polyflow_generate(network, family, size, seed);
    return network;
}

/* The uniform matroid of rank *(int64_t *)user. */
static inline int uniform_rank(void *user, const size_t *elements, size_t count, int64_t *rank)
{
    (void)elements;
    int64_t most = *(const int64_t *)user;
    *rank = (int64_t)count < most ? (int64_t)count : most;
    return 0;
}

static inline const uint32_t *arcs_up_to(uint32_t count)
{
    uint32_t *arcs = NEW(test_pool, uint32_t, count);
    for (uint32_t i = 0; i < count; i++)
        arcs[i] = i + 1;
    return arcs;
}

static inline uint64_t count_of(polyflow_solver *solver, polyflow_counter counter)
{
    uint64_t count = 0;
    ASSERT_OK(solver, polyflow_count(solver, counter, &count));
    return count;
}

#endif
