/* Floyd-Warshall's matrix, as k advances. */
#pragma once

#include "query/playback.h"
#include "tui/panels/sheet.h"

/* The columns and rows that it takes. */
CellPos matrix_size(const Playback *playback);

/* The row and column of k are lit, and so are the entries that it has just changed. */
void matrix_write(Sheet *sheet, const Playback *playback);
