/* Signals, turned into bytes on a pipe so that the loop can sleep on them. */
#pragma once

#include <stdbool.h>

/* Returns the end of the pipe to sleep on, or a negative number. A signal that the parent has us
 * ignore stays ignored. */
int signals_open(void);
void signals_close(void);

/* From now on a fatal signal first writes these bytes, which must last, and puts the terminal's
 * modes back as they are now. */
void signals_guard_terminal(const char *farewell);

/* The next that has come, or 0. */
int signals_next(void);

/* Lets a signal do what it would have done. After a stop, returns once the terminal is ours again,
 * and until then any other signal acts at once. */
void signals_let_through(int number);
