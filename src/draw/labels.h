/* Puts names beside their stops, first come first served, so that none covers another. */
#pragma once

#include "draw/grid.h"

/* What it costs to write over a cell, or to leave a reader in doubt whose label it is. */
enum { CELL_FREE = 0, COST_OF_DOUBT = 60, CELL_STROKE = 250, CELL_TAKEN = 255 };

/* The most that a label will pay: one that can be left out, one that may stand further off but
 * cuts no stroke, and one that has to be shown. */
enum { USUAL_COST = 40, FAIR_COST = CELL_STROKE - 1, ANY_COST = INT32_MAX / 2 };

typedef struct {
    uint8_t cost;
    bool has_stop;
    bool is_by_label; /* anything here would seem to belong to a label that is there already */
} LabelCell;

/* A zeroed one is ready to be reset. */
typedef struct {
    Rect area;
    ARRAY(LabelCell) cells;
} LabelGrid;

/* Fails only for lack of memory. */
bool labels_reset(LabelGrid *labels, Rect area);
void labels_free(LabelGrid *labels);

/* Raises the cost of some cells. */
void labels_mark(LabelGrid *labels, Rect rect, uint8_t cost);

/* Notes the symbol of a stop, which the labels of others keep away from. */
void labels_mark_stop(LabelGrid *labels, CellPos pos);

/* Whether one more stop could be marked there, and not be taken for another's. */
bool labels_have_room_for_stop(const LabelGrid *labels, CellPos pos);

typedef struct {
    CellPos anchor;
    int32_t width;
    int32_t most_cost;
    int32_t clearance; /* how many columns the strokes at the anchor reach to either side */
} LabelRequest;

/* Finds the cheapest place beside the anchor, and takes it. Returns a rectangle of no width where
 * all cost too much. */
Rect labels_place(LabelGrid *labels, LabelRequest request);

bool labels_is_free(const LabelGrid *labels, CellPos start, int32_t width);

/* Takes the place centred on `middle`, if it costs at most `most`. */
Rect labels_place_on(LabelGrid *labels, CellPos middle, int32_t width, int32_t most);
