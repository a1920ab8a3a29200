#include "draw/painter.h"

void painter_free(Painter *painter) {
    backdrop_free(&painter->backdrop);
    canvas_free(&painter->canvas);
    array_free(&painter->bands);
    labels_free(&painter->labels);
    array_free(&painter->markers);
    grid_free(&painter->grid);
}

uint32_t painter_name_at(const Painter *painter, CellPos pos) {
    for (uint32_t i = 0; i < painter->label_count; i++)
        if (rect_holds(painter->stop_labels[i].rect, pos))
            return painter->stop_labels[i].stop;
    return NONE;
}

bool painter_has_trip_at(const Painter *painter, Rect rect) {
    for (int32_t x = rect.x; x < rect.x + rect.width; x++)
        if (canvas_layer(&painter->canvas, (CellPos){x, rect.y}) == LAYER_TRIP)
            return true;
    return false;
}
