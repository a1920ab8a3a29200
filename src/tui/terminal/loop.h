/* Runs the explorer on the terminal, until it is quit. */
#ifndef TUI_LOOP_H
#define TUI_LOOP_H

#include "tui/explorer.h"

/* Reloads the map at `path` when it changes, unless that is NULL. A signal that ends the explorer
 * ends the process too, once the terminal is restored. */
bool loop_run(Explorer *explorer, const char *path, TmapError *error);

#endif
