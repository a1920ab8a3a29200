/* The editing loop: a changed file takes the place of the map, and everything else stays. */
#ifndef TUI_RELOAD_H
#define TUI_RELOAD_H

#include "formats/open.h"
#include "tui/state.h"

/* Keeps the view, the trip and the closures; or the whole of the last good map. */
void explorer_reload(Explorer *explorer, const char *path, OpenOptions options);

#endif
