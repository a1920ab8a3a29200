/* A click picks, a drag pans, and the wheel zooms the map or scrolls the panel. */
#ifndef TUI_MOUSE_H
#define TUI_MOUSE_H

#include "tui/state.h"

void mouse_handle(Explorer *explorer, Event event);

#endif
