/* The cursor, and the stop that it lights. */
#pragma once

#include "tui/state.h"

void cursor_put_on(Explorer *explorer, uint32_t stop);
void cursor_put_on_end(Explorer *explorer, TripEnd site);
void cursor_put_at(Explorer *explorer, CellPos pos);

/* On a grid whose cells can be seen, the cursor goes from cell to cell, walls included. */
bool cursor_is_by_cell(const Explorer *explorer);
void cursor_put_in_cell(Explorer *explorer, CellPos cell);

void cursor_step(Explorer *explorer, CellPos step);
void cursor_tab(Explorer *explorer, bool backward);

/* Does nothing during an animation, which has no cursor. */
void cursor_keep_in_view(Explorer *explorer);

static inline bool cursor_is_on_stop(const Explorer *explorer) {
    return point_distance(explorer->selection.cursor,
                          explorer->map->stops.items[explorer->selection.lit].at) == 0;
}
