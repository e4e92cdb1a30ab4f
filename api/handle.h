/* What networks and solvers share: a pool, and the passage from fail() to a returned status. */
#ifndef POLYFLOW_API_HANDLE_H
#define POLYFLOW_API_HANDLE_H

#include "base/failure.h"

#include <polyflow.h>

/* A failed query leaves its object as it was; a failed change is kept. So is a failed check, unless
 * it was only interrupted. */
enum call_effect { CALL_QUERY, CALL_CHANGE, CALL_CHECK };

/* The two libraries work together only if these agree. Between releases, append "+" with the first
 * change to a structure that a solver holds, and take it off when the version is raised. */
#define HANDLE_RELEASE POLYFLOW_VERSION

struct handle {
    /* libpolyflow-lp works on solvers with its own copy of model/, so it compares releases before
     * it touches anything else. This member must stay first. */
    const char *release;
    struct pool *pool;
    polyflow_status kept;                                /* the failure that later calls return */
    char message[sizeof((struct error *)NULL)->message]; /* of the last failure */
    /* The present call. If a new one finds `busy` set, it comes from a user's callback. */
    bool busy;
    enum call_effect effect;
    struct pool *scratch; /* cleared after it */
    struct error error;
    polyflow_status refusal; /* set by handle_refuse() on its way out */
};

/* A zeroed object of `size` bytes that starts with a handle and lives in its own pool, or NULL. */
void *handle_create(size_t size);
void handle_free(struct handle *handle);
polyflow_status handle_status(const struct handle *handle);
const char *handle_message(const struct handle *handle);
/* Ends the present call, if there is one, when it next allocates or asks. Any thread may call it.
 */
polyflow_status handle_interrupt(struct handle *handle);
/* A should_stop() for the engine; its context is a handle. */
bool handle_is_interrupted(void *handle);

/* A public function that can fail has this shape, where `object` is a network or a solver:
 *
 *     ENTER(object, CALL_QUERY);
 *     ...                        work that may fail() or refuse, and writes its outputs last
 *     return LEAVE(object);
 *
 * ENTER returns at once if the object is NULL, busy or keeps a failure, and a failure of the work
 * returns from there too. It is a macro because setjmp() must stand in a function that is still
 * running when the failure comes. Nothing but `object`, which the work must not assign, is read
 * after the jump, so no variable need be volatile. The work must not return by itself. */
#define ENTER(object, effect)                                                                      \
    struct handler on_failure;                                                                     \
    if (!(object) || !handle_enter(&(object)->handle, (effect), &on_failure))                      \
        return (object) && !(object)->handle.busy ? (object)->handle.kept : POLYFLOW_MISUSE;       \
    if (setjmp(on_failure.resume) != 0)                                                            \
    return LEAVE(object)
#define LEAVE(object) handle_leave(&(object)->handle)

bool handle_enter(struct handle *handle, enum call_effect effect, struct handler *on_failure);
polyflow_status handle_leave(struct handle *handle);

/* These end the present call, so they belong between ENTER and LEAVE. */
_Noreturn void handle_refuse(struct handle *handle, polyflow_status status, const char *format, ...)
    PRINTF_LIKE(3, 4);
#define MISUSE(handle, ...) handle_refuse((handle), POLYFLOW_MISUSE, __VA_ARGS__)
/* Refuses a NULL argument, by its name in polyflow.h. */
#define REQUIRE_GIVEN(handle, pointer)                                                             \
    ((pointer) ? (void)0 : MISUSE((handle), "`%s` is NULL", #pointer))

/* Empties *pool, or makes it a new pool of the object's if it is NULL, and returns it. */
struct pool *handle_renew_pool(struct handle *handle, struct pool **pool);

/* A node's or arc's number, from 1 to `count`, as an index from 0. */
uint32_t handle_index(struct handle *handle, const char *what, uint32_t number, size_t count);
/* The value of a public enumeration, which must be below `count`. */
size_t handle_choice(struct handle *handle, const char *what, unsigned value, size_t count);

#endif
