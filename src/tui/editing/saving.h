/* The files that the explorer writes: a scenario of the edits, and a copy of a bundled map. It
 * never writes among the bundled maps, or over a file that it has not made. */
#pragma once

#include "tui/state.h"

Action saving_ask;

/* Has the map's file opened in the editor; or for a bundled map, offers a copy to open. */
Action saving_edit_file;
