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
                   .revision = explorer->revision,
                   .lit = explorer->selection.lit,
                   .line = NONE,
                   .is_preview = explorer->selection.from != NONE && explorer->selection.to == NONE,
                   .costs = &router->costs,
                   .diagram = explorer_diagram(explorer),
                   .from = explorer->selection.from != NONE ? &planner->ends.from : NULL,
                   .to = explorer->selection.to != NONE ? &planner->ends.to : NULL,
                   .cursor = &explorer->selection.cursor,
                   .trip = explorer_trip(explorer),
                   .landmarks = router_landmarks(router, planner->algorithm)};
}

bool draw_scene(Explorer *explorer, const Scene *scene, int32_t x) {
    if (!scene_paint(&explorer->output.painter, scene))
        return false;
    grid_paste(&explorer->output.frame, (CellPos){x, explorer->layout.map.y},
               &explorer->output.painter.grid);
    const CellPos pos = scene_expanded(scene) ? scene_expanded_cell(scene)
                        : scene->cursor       ? scene_cursor_cell(scene)
                                              : view_cell(&scene->view, explorer->selection.cursor);
    explorer->output.caret =
        (CellPos){x + CLAMP(pos.x, 0, scene->view.width - 1),
                  explorer->layout.map.y + CLAMP(pos.y, 0, scene->view.height - 1)};
    return true;
}
