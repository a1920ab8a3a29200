/* Opening and closing screens, and laying them out. */
#pragma once

#include "tui/state.h"

/* Closes all but the map first, unless the screen is laid over them. Fails only for lack of memory,
 * and says so. */
bool stack_open(Explorer *explorer, const Screen *screen);

/* Closes the top screen, or all of them down to the map. */
void stack_close(Explorer *explorer);
void stack_close_all(Explorer *explorer);

/* After a reload: closes them all unless all survive it. A prompt stays open whatever was under it,
 * or the rest of the typing would be taken for keys. */
void stack_keep_survivors(Explorer *explorer);

/* Closes the screen if it is on top, and opens it otherwise. Returns whether it has opened. */
bool stack_toggle(Explorer *explorer, const Screen *screen);

/* Those of the top screen, as it is now. */
uint32_t stack_traits(const Explorer *explorer);

void explorer_resize(Explorer *explorer, int32_t width, int32_t height);
