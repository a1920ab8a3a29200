#include "draw/scene.h"

/* Labels may cover a bus, think twice about rail, and never cover the trip. */
static void price_cells(Painter *painter, const Scene *scene) {
    static const uint8_t prices[] = {[LAYER_BUS] = 1,
                                     [LAYER_TRAM] = 3,
                                     [LAYER_RAIL] = 6,
                                     [LAYER_SEARCH] = 1,
                                     [LAYER_TRIP] = CELL_TAKEN};
    for (int32_t y = 0; y < scene->view.height; y++) {
        for (int32_t x = 0; x < scene->view.width; x++) {
            Layer layer = canvas_layer(&painter->canvas, (Spot){x, y});
            if (layer != LAYER_TRIP || scene->is_preview)
                layer = canvas_layer(&painter->backdrop.canvas, (Spot){x, y});
            if (layer == LAYER_BUS && atlas_is_small(scene->atlas))
                layer = LAYER_RAIL;
            painter->labels.costs.items[y * scene->view.width + x] = prices[layer];
        }
    }
}

bool scene_paint(Painter *painter, const Scene *scene) {
    const View *view = &scene->view;
    const BackdropPlan plan = {*view, scene->look.theme, scene_is_dimmed(scene), scene->closed,
                               scene->edition};
    if (!backdrop_update(&painter->backdrop, scene->atlas, &plan) ||
        !canvas_copy(&painter->canvas, &painter->backdrop.canvas) ||
        !grid_reset(&painter->grid, view->width, view->height, scene->look.theme->ground) ||
        !labels_reset(&painter->labels, view_rect(view)) || !paint_overlays(painter, scene))
        return false;
    canvas_print(&painter->canvas, &painter->grid, scene->look.charset);
    price_cells(painter, scene);
    paint_markers(painter, scene);
    paint_scale(painter, scene);
    paint_captions(painter, scene);
    paint_cursor(painter, scene);
    water_print(&painter->backdrop.wetness, view, &painter->grid, &scene->look);
    return true;
}

void painter_free(Painter *painter) {
    backdrop_free(&painter->backdrop);
    canvas_free(&painter->canvas);
    labels_free(&painter->labels);
    array_free(&painter->findings);
    grid_free(&painter->grid);
}
