#include "tui/view/camera.h"

#include "draw/cells.h"
#include "tui/view/diagrams.h"

static const double ZOOM_STEP = 1.6;
enum { LARGEST_CELL = 12 };

/* A map of one point has no size of its own. */
static double whole_scale(const Explorer *explorer) {
    const double scale = view_scale_for(&explorer->view, explorer->map_index.whole);
    return scale > 0 ? MAX(scale, 1e-4) : 5;
}

static double allowed_scale(const Explorer *explorer, double scale) {
    const double whole = whole_scale(explorer);
    return CLAMP(scale, MIN(0.5, whole / 16), whole * 3);
}

/* A cell is a whole number of columns, and a grid that fits at all is shown whole. */
static void fit_cells(Explorer *explorer, Box box) {
    View whole = explorer->view;
    cells_fit(&whole, &explorer->map->tiles);
    const int32_t size = MIN(cells_size(&explorer->view), 4);
    if (cells_size(&whole) > 0 || explorer->view.scale > 0.8 * whole.scale) {
        explorer->view = whole;
    } else if (size > 0) {
        explorer->view.scale = cells_scale(size);
        view_centre(&explorer->view, point_between(box.low, box.high, 0.5));
    }
}

void camera_fit(Explorer *explorer, Box box) {
    /* An invented layout has no scale bar to leave room for. A plain graph's unit may be anything.
     */
    const double scale =
        view_scale_for(&explorer->view, box) * (!map_has(explorer->map, HAS_POSITIONS) ? 0.97 : 1);
    const double closest = !map_has(explorer->map, HAS_TIMES) && !explorer->map->has_origin
                               ? explorer->map_index.hop_m[0] / 40
                               : 4;
    explorer->view.scale = allowed_scale(
        explorer,
        MAX(scale, MIN(whole_scale(explorer) * (!map_has(explorer->map, HAS_POSITIONS) ? 0.97 : 1),
                       closest)));
    view_centre(&explorer->view, point_between(box.low, box.high, 0.5));
    if (map_has(explorer->map, HAS_CELLS))
        fit_cells(explorer, box);
    explorer->camera.fitted = box;
    explorer->diagrams.is_zoomed = false;
    explorer->camera.fitted_scale = explorer->view.scale;
}

void camera_zoom(Explorer *explorer, Point about, bool inward) {
    View *view = &explorer->view;
    if (explorer_diagram(explorer)) {
        camera_fit(explorer, explorer->map_index.whole);
        about = explorer->selection.cursor = explorer->map->stops.items[explorer->selection.lit].at;
        if (!inward) {
            error_write(&explorer->notice, "All of the graph is in view.");
            return;
        }
    }
    const CellPos pos = view_cell(view, about);
    const int32_t size = cells_size(view);
    view->scale =
        allowed_scale(explorer, inward ? view->scale / ZOOM_STEP : view->scale * ZOOM_STEP);
    if (map_has(explorer->map, HAS_CELLS) && cells_size(view) > 0)
        view->scale = cells_scale(MAX(cells_size(view), inward ? MIN(size + 1, LARGEST_CELL) : 1));
    view_pin(view, about, pos);
    explorer->camera.fitted_scale = 0;
    explorer->diagrams.is_zoomed = view->scale < 0.9 * whole_scale(explorer);
    if (explorer_diagram(explorer))
        explorer->selection.cursor = explorer->map->stops.items[explorer->selection.lit].at;
}

/* Some of the map always stays within a screen of the view. */
void camera_pan(Explorer *explorer, CellPos step) {
    if (explorer_diagram(explorer))
        return;
    View *view = &explorer->view;
    const CellPos low = view_cell(view, explorer->map_index.whole.low);
    const CellPos high = view_cell(view, explorer->map_index.whole.high);
    step.x = CLAMP(step.x, MIN(low.x - view->width, 0), MAX(high.x, 0));
    step.y = CLAMP(step.y, MIN(high.y - view->height, 0), MAX(low.y, 0));
    view->left += step.x;
    view->top += step.y;
    if (step.x || step.y)
        explorer->camera.fitted_scale = 0;
}

static Box trip_box(const Explorer *explorer) {
    const TmapTrip *trip = explorer_trip(explorer);
    Box box = box_spanning(explorer->planner.ends.from.at, explorer->planner.ends.to.at);
    for (uint32_t i = 0; trip && i < trip->leg_count; i++)
        box = trip_leg_box(trip, explorer->map, &trip->legs[i], box);
    return box;
}

bool camera_frame_trip(Explorer *explorer) {
    if (explorer_diagram(explorer) ||
        (map_has(explorer->map, HAS_CELLS) && cells_size(&explorer->view) > 0 &&
         explorer->camera.fitted_scale > 0))
        return false;
    const View *view = &explorer->view;
    const Box box = trip_box(explorer);
    const Rect inner = {1, 0, view->width - 2, view->height - 1};
    const bool in_view =
        rect_holds(inner, view_cell(view, box.low)) && rect_holds(inner, view_cell(view, box.high));
    if (in_view && (map_is_small(explorer->map) || view_scale_for(view, box) > 0.7 * view->scale))
        return false;
    const double margin = 0.03 * point_distance(box.low, box.high);
    camera_fit(explorer,
               map_is_small(explorer->map) ? explorer->map_index.whole : box_grown(box, margin));
    return true;
}

/* A search spreads all round its origin. */
void camera_frame_search(Explorer *explorer) {
    const MapIndex *map_index = &explorer->map_index;
    const Point from = explorer->planner.ends.from.at;
    Box box = trip_box(explorer);
    const Box around = box_around(from, 0.4 * point_distance(box.low, box.high));
    box = box_with(box, (Point){MAX(around.low.x, MIN(map_index->home.low.x, from.x)),
                                MAX(around.low.y, MIN(map_index->home.low.y, from.y))});
    box = box_with(box, (Point){MIN(around.high.x, MAX(map_index->home.high.x, from.x)),
                                MIN(around.high.y, MAX(map_index->home.high.y, from.y))});
    if (explorer->planner.wants_tree)
        box = box_with(map_index->home, from);
    camera_fit(explorer, map_is_small(map_index->map) ? map_index->whole : box);
}

/* Near enough to see a stop's walks and hops apart. */
void camera_close_in(Explorer *explorer) {
    enum { HOP_DOTS = 16 };
    const MapIndex *map_index = &explorer->map_index;
    const double hop = map_index->hop_m[map_index->hop_m[1] > 0 ? 1 : map_index->top_rank];
    if (map_is_small(map_index->map) || explorer->view.scale * HOP_DOTS <= hop)
        return;
    explorer->view.scale = allowed_scale(explorer, hop / HOP_DOTS);
    explorer->camera.fitted_scale = 0;
    explorer->selection.cursor = explorer->map->stops.items[explorer->selection.lit].at;
    view_centre(&explorer->view, explorer->selection.cursor);
}
