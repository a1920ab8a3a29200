/* From the explorer's state to a whole screen of cells. */
#ifndef TUI_FRAME_H
#define TUI_FRAME_H

#include "tui/state.h"

/* Fails only for lack of memory. */
bool explorer_draw(Explorer *explorer);

#endif
