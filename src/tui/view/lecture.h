/* The panel of a search on a diagram or a grid: each edge with its arithmetic, the queue, and
 * the pseudocode. */
#pragma once

#include "tui/state.h"

/* Beside the map, and in a few rows below it. */
Section section_lecture, section_low_lecture;

/* Whether Floyd-Warshall's matrix has room in the panel. */
bool lecture_holds_matrix(const Explorer *explorer);
