/* Moving the view. */
#pragma once

#include "tui/state.h"

void camera_fit(Explorer *explorer, Box box);
void camera_zoom(Explorer *explorer, Point about, bool inward);
void camera_pan(Explorer *explorer, CellPos step);

/* Returns false where the view stays as it is, the trip being all there and large enough to read.
 */
bool camera_frame_trip(Explorer *explorer);
void camera_frame_search(Explorer *explorer);
void camera_close_in(Explorer *explorer);
