/* The allocator's settings. */
#ifndef POLYFLOW_CLI_HEAP_H
#define POLYFLOW_CLI_HEAP_H

/* For a command that handles one network and exits, where page faults would take a third of a
 * short run: keeps freed memory for reuse, and asks for huge pages. Not for one that forks. */
void heap_tune_for_one_network(void);

#endif
