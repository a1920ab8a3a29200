/* Closing the stop or the link at the cursor, and opening everything again. */
#ifndef TUI_CLOSURES_H
#define TUI_CLOSURES_H

#include "tui/state.h"

Action closures_toggle, closures_reopen;

#endif
