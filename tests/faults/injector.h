/* Failed allocations on demand. A program that links injector.c has its malloc(), calloc() and
 * realloc() in place of the C library's, for GLPK, GMP, zlib and stdio too.
 *
 * A command is armed by its environment: FAULT_AT is `allocation`, FAULT_LASTS (if not empty) is
 * `lasts`, and the file FAULT_MARK is made when a failure is injected. */
#ifndef POLYFLOW_TESTS_FAULTS_INJECTOR_H
#define POLYFLOW_TESTS_FAULTS_INJECTOR_H

#include <stdbool.h>

/* Fails that allocation, counting from 1 and from now; with `lasts`, all later ones too. */
void injector_arm(long allocation, bool lasts);
/* Returns whether a failure was injected. */
bool injector_disarm(void);
/* Allocations less releases so far. */
long injector_live_blocks(void);

#endif
