/* Running another program, with no shell between. */
#ifndef BASE_SPAWN_H
#define BASE_SPAWN_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum { SPAWN_MISSING = -1, SPAWN_STOPPED = -2 };

/* Runs it to its end, and returns its exit status or one of those. `words` ends with NULL.
 * `streams` are its input, output and errors, or NULL for ours. It is killed after `seconds`, which
 * may be INFINITY. */
int32_t spawn_wait(const char *const *words, FILE *const *streams, double seconds);

#endif
