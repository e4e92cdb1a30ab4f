/* The stated limits on input. Past one, a reader refuses at once. */
#ifndef POLYFLOW_MODEL_LIMITS_H
#define POLYFLOW_MODEL_LIMITS_H

enum {
    LIMIT_NODES = 2147483647, /* memory goes only to the nodes that arcs touch */
    LIMIT_ARCS = 100000000,
    LIMIT_TABLE_ARCS = 20,
    LIMIT_VECTOR_LENGTH = 100000,
    LIMIT_DIGITS = 100000,           /* of one number in a network */
    LIMIT_EXPONENT = 10000,          /* its size, as in 1e-10000 */
    LIMIT_DENOMINATOR_BITS = 400000, /* of a file's common denominator */
    LIMIT_LINE_BYTES = 64 * 1024 * 1024,
    LIMIT_LINES = 2000000000
};

#endif
