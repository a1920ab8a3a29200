#include "draw/labels.h"

#include <string.h>

/* Within so many columns along its row, a label would be read together with what stands there. */
enum { READ_TOGETHER = 3 };

bool labels_reset(LabelGrid *labels, Rect area) {
    labels->area = area;
    labels->cells.count = (uint32_t)(area.width * area.height);
    return array_reserve(&labels->cells, labels->cells.count + 1) &&
           memset(labels->cells.items, 0, labels->cells.count * sizeof(LabelCell));
}

void labels_free(LabelGrid *labels) {
    array_free(&labels->cells);
}

/* NULL outside the area. */
static LabelCell *cell_at(const LabelGrid *labels, int32_t x, int32_t y) {
    return rect_holds(labels->area, (CellPos){x, y})
               ? &labels->cells.items[y * labels->area.width + x]
               : NULL;
}

void labels_mark(LabelGrid *labels, Rect rect, uint8_t cost) {
    for (int32_t y = rect.y; y < rect.y + rect.height; y++) {
        for (int32_t x = rect.x; x < rect.x + rect.width; x++) {
            LabelCell *cell = cell_at(labels, x, y);
            if (cell)
                cell->cost = MAX(cell->cost, cost);
        }
    }
}

void labels_mark_stop(LabelGrid *labels, CellPos pos) {
    LabelCell *cell = cell_at(labels, pos.x, pos.y);
    if (cell)
        *cell = (LabelCell){CELL_TAKEN, true, cell->is_by_label};
}

/* How far to either side of a label its neighbourhood goes: along its own row, and the next two. */
static int32_t margin_in_row(int32_t row) {
    return row == 0 ? READ_TOGETHER : 1;
}

static bool has_stop_near(const LabelGrid *labels, Rect rect, CellPos except) {
    for (int32_t row = -1; row <= 1; row++) {
        for (int32_t x = rect.x - margin_in_row(row); x < rect.x + rect.width + margin_in_row(row);
             x++) {
            const LabelCell *cell = cell_at(labels, x, rect.y + row);
            if (cell && cell->has_stop && (x != except.x || rect.y + row != except.y))
                return true;
        }
    }
    return false;
}

bool labels_have_room_for_stop(const LabelGrid *labels, CellPos pos) {
    const LabelCell *cell = cell_at(labels, pos.x, pos.y);
    return cell && !cell->is_by_label && !cell->has_stop &&
           !has_stop_near(labels, (Rect){pos.x, pos.y, 1, 1}, pos);
}

static int32_t cost_of(const LabelGrid *labels, CellPos start, int32_t width) {
    if (!rect_holds(labels->area, start) || start.x + width > labels->area.width)
        return INT32_MAX;
    int32_t sum = 0;
    bool is_by_label = false;
    for (int32_t x = start.x; x < start.x + width; x++) {
        const LabelCell *cell = &labels->cells.items[start.y * labels->area.width + x];
        if (cell->cost == CELL_TAKEN)
            return INT32_MAX;
        sum += cell->cost;
        is_by_label |= cell->is_by_label;
    }
    return sum + is_by_label * COST_OF_DOUBT;
}

/* However crowded the map is, two columns stay clear between labels. */
static Rect take(LabelGrid *labels, CellPos start, int32_t width) {
    labels_mark(labels, (Rect){start.x - 2, start.y, width + 4, 1}, CELL_TAKEN);
    for (int32_t row = -1; row <= 1; row++) {
        for (int32_t x = start.x - margin_in_row(row); x < start.x + width + margin_in_row(row);
             x++) {
            LabelCell *cell = cell_at(labels, x, start.y + row);
            if (cell)
                cell->is_by_label = true;
        }
    }
    return (Rect){start.x, start.y, width, 1};
}

Rect labels_place(LabelGrid *labels, LabelRequest request) {
    enum { NEAR_PLACES = 14, PRICE_A_PLACE = 2 };
    /* In order of preference: beside, on the corners, above and below. A label that must be shown
     * may also slide in from the edge, or stand further off. */
    const CellPos anchor = request.anchor;
    const int32_t width = request.width;
    const int32_t right = 1 + request.clearance;
    const int32_t left = -width - request.clearance;
    const int32_t down = 1 + request.clearance / 2;
    const int32_t slid = CLAMP(anchor.x - width / 2, 0, labels->area.width - width) - anchor.x;
    const CellPos offsets[] = {
        {right + 1, 0},   {left - 1, 0},      {right, -1},       {right, 1},      {left, -1},
        {left, 1},        {slid, -down},      {slid, down},      {right + 1, -1}, {right + 1, 1},
        {left - 1, -1},   {left - 1, 1},      {right + 2, 0},    {left - 2, 0},   {-1, -down},
        {-1, down},       {2 - width, -down}, {2 - width, down}, {right + 2, -1}, {right + 2, 1},
        {left - 2, -1},   {left - 2, 1},      {right + 3, 0},    {left - 3, 0},   {slid, -down - 1},
        {slid, down + 1}, {right, -2},        {right, 2},        {left, -2},      {left, 2}};
    const int32_t tried = request.most_cost > USUAL_COST ? (int32_t)COUNT_OF(offsets) : NEAR_PLACES;
    int32_t least = INT32_MAX;
    CellPos best = {0};
    for (int32_t i = 0; i < tried; i++) {
        const CellPos start = {anchor.x + offsets[i].x, anchor.y + offsets[i].y};
        int32_t cost = cost_of(labels, start, width);
        if (cost <= request.most_cost &&
            has_stop_near(labels, (Rect){start.x, start.y, width, 1}, anchor))
            cost += COST_OF_DOUBT;
        if (cost <= request.most_cost && cost < least - PRICE_A_PLACE * i) {
            least = cost + PRICE_A_PLACE * i;
            best = start;
        }
    }
    return least < INT32_MAX ? take(labels, best, width) : (Rect){0};
}

bool labels_is_free(const LabelGrid *labels, CellPos start, int32_t width) {
    return cost_of(labels, start, width) < INT32_MAX;
}

Rect labels_place_on(LabelGrid *labels, CellPos middle, int32_t width, int32_t most) {
    const CellPos start = {middle.x - width / 2, middle.y};
    if (cost_of(labels, start, width) > most)
        return (Rect){0};
    labels_mark(labels, (Rect){start.x - 1, start.y, width + 2, 1}, CELL_TAKEN);
    return (Rect){start.x, start.y, width, 1};
}
