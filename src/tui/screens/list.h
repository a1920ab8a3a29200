/* Every screen. To add one, write its file and name it in list.c. */
#ifndef TUI_SCREENS_LIST_H
#define TUI_SCREENS_LIST_H

#include "tui/screen.h"

/* The map first, and ending with NULL. */
extern const Screen *const SCREENS[];

#endif
