/* What is said beside any search that plays. */
#pragma once

#include "tui/panels/panel.h"

/* "playing, 2/s", at the right of the row. */
void legend_state(Sheet *sheet, const Explorer *explorer);

/* The symbols on the map, and with `with_nodes` those in the queue. */
void legend_symbols(Sheet *sheet, const Playback *playback, bool with_nodes);

/* The colours of boxes and cells. */
void legend_badges(Sheet *sheet, const Look *look, const Playback *playback);
