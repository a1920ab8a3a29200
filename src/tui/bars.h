/* The title bar, the hint bar, and notices over the map. */
#ifndef TUI_BARS_H
#define TUI_BARS_H

#include "tui/state.h"

void bar_title(Explorer *explorer);
void bar_hints(Explorer *explorer);
void bar_notices(Explorer *explorer);

#endif
