#include "draw/paint.h"

#include "draw/cells.h"
#include "draw/diagram/paint.h"
#include "draw/markers.h"
#include "draw/overlays.h"
#include "draw/scale.h"
#include "draw/stop_labels.h"

/* Labels may cover buses and streets. Only one that must be shown cuts a stroke, and none the trip.
 */
static void set_label_costs(Painter *painter, const Scene *scene) {
    static const uint8_t of_layer[] = {[LAYER_BUS] = 1, [LAYER_TRAM] = 4, [LAYER_RAIL] = 9};
    const bool is_small = map_is_small(scene->map);
    const bool avoids_trip = !scene->is_preview && (map_has(scene->map, HAS_TIMES) || !is_small);
    for (int32_t y = 0; y < scene->view.height; y++) {
        for (int32_t x = 0; x < scene->view.width; x++) {
            const CellPos pos = {x, y};
            const Layer layer = canvas_layer(&painter->backdrop.canvas, pos);
            uint8_t cost = of_layer[is_small && layer != LAYER_NONE ? LAYER_RAIL : layer];
            if (layer == LAYER_RAIL && map_has(scene->map, HAS_LINES) && !scene->reach)
                cost = CELL_STROKE;
            if (avoids_trip && canvas_layer(&painter->canvas, pos) == LAYER_TRIP)
                cost = CELL_TAKEN;
            painter->labels.cells.items[y * scene->view.width + x].cost = cost;
        }
    }
}

/* A search heads for its goal, so names keep out of its way. */
static void keep_corridor_clear(Painter *painter, const Scene *scene) {
    enum { STEPS = 64 };
    for (int32_t i = 0; i <= STEPS; i++) {
        const CellPos pos = view_cell(
            &scene->view, point_between(scene->from->at, scene->to->at, (double)i / STEPS));
        labels_mark(&painter->labels, (Rect){pos.x, pos.y - 1, 1, 3}, 6);
    }
}

bool scene_paint(Painter *painter, const Scene *scene) {
    if (scene->diagram)
        return diagram_paint(painter, scene);
    if (cells_suit(scene))
        return cells_paint(painter, scene);
    const View *view = &scene->view;
    const BackdropPlan plan = {*view, scene->look, scene_is_dimmed(scene), scene->closed,
                               scene->revision};
    if (!backdrop_update(&painter->backdrop, scene->index, &plan) ||
        !canvas_copy(&painter->canvas, &painter->backdrop.canvas) ||
        !grid_reset(&painter->grid, view->width, view->height, scene->look.theme->ground) ||
        !labels_reset(&painter->labels, view_rect(view)) || !paint_overlays(painter, scene))
        return false;
    canvas_print(&painter->canvas, &painter->grid);
    if (scene->reach && !reach_bands_sample(&painter->bands, scene->reach, scene->index, view,
                                            &painter->backdrop.water))
        return false;
    if (scene->reach)
        reach_bands_print(&painter->bands, scene->reach, &painter->grid, &scene->look);
    set_label_costs(painter, scene);
    if (scene->playback && scene->to && !map_is_small(scene->map))
        keep_corridor_clear(painter, scene);
    paint_markers(painter, scene);
    paint_scale(painter, scene);
    paint_stop_labels(painter, scene);
    paint_cursor(painter, scene);
    water_print(&painter->backdrop.water, view, &painter->grid, &scene->look,
                map_has(scene->map, HAS_CELLS), plan.dimmed);
    return true;
}
