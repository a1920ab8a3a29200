#include "tui/view/map_view.h"

#include "draw/paint.h"
#include "tui/view/diagrams.h"

Scene usual_scene(const Explorer *explorer) {
    const Planner *planner = &explorer->planner;
    const TmapRouter *router = planner->router;

    return (Scene){.map = explorer->map,
                   .index = &explorer->map_index,
                   .look = explorer->look,
                   .view = explorer->view,
                   .closed = planner->closed,
                   .edition = explorer->edition,
                   .lit = explorer->lit,
                   .line = NONE,
                   .is_preview = explorer->from != NONE && explorer->to == NONE,
                   .costs = &router->costs,
                   .diagram = explorer_diagram(explorer),
                   .from = explorer->from != NONE ? &planner->ends.from : NULL,
                   .to = explorer->to != NONE ? &planner->ends.to : NULL,
                   .cursor = &explorer->cursor,
                   .trip = explorer_trip(explorer),
                   .landmarks = router_landmarks(router, planner->algorithm)};
}

bool draw_scene(Explorer *explorer, const Scene *scene, int32_t x) {
    if (!scene_paint(&explorer->painter, scene))
        return false;
    grid_paste(&explorer->frame, (Spot){x, explorer->layout.map.y}, &explorer->painter.grid);
    const Spot spot = scene_expanded(scene) ? scene_expanded_spot(scene)
                      : scene->cursor       ? scene_cursor_spot(scene)
                                            : view_spot(&scene->view, explorer->cursor);
    explorer->caret = (Spot){x + CLAMP(spot.x, 0, scene->view.width - 1),
                             explorer->layout.map.y + CLAMP(spot.y, 0, scene->view.height - 1)};
    return true;
}
