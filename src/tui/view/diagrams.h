/* The diagram that a small graph is drawn as, for each size that a screen has asked for. */
#pragma once

#include "tui/state.h"

/* The one for the map's area, laid out on first need; or NULL where the map is of another kind or
 * there is no room. */
const Diagram *diagrams_for(Explorer *explorer, Rect area);

/* The one on show. Zooming in, walks and trips from a position need the map as it really lies. */
const Diagram *explorer_diagram(const Explorer *explorer);

/* Whether the panel is a few rows below the map, with room for two columns. */
static inline bool explorer_has_low_panel(const Explorer *explorer) {
    return explorer->layout.panel.height <= LOW_PANEL_ROWS &&
           explorer->layout.panel.width >= SIDE_BY_SIDE_WIDTH;
}
