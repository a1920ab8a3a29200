/* The keys that belong to no one screen. */
#ifndef TUI_CONTROLS_H
#define TUI_CONTROLS_H

#include "tui/screen.h"

/* Ending with a rank of 0. */
extern const Binding CONTROLS[];

#endif
