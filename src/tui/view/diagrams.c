#include "tui/view/diagrams.h"

#include "draw/diagram/layout.h"
#include "draw/diagram/roles.h"

const Diagram *diagrams_for(Explorer *explorer, Rect area) {
    Diagrams *kept = &explorer->diagrams;
    DiagramPlan plan = {explorer->map, area.width, area.height, 0};
    if (!diagram_suits(plan.map) || !explorer_fits(explorer))
        return NULL;
    if (explorer_stack_has(explorer, SHOWS_LOADS))
        plan.label_width = track_loads_label_width(plan.map);
    Diagram *diagram = kept->items;
    while (diagram < &kept->items[KEPT_DIAGRAMS] &&
           (diagram->plan.width != plan.width || diagram->plan.height != plan.height ||
            diagram->plan.label_width != plan.label_width))
        diagram++;
    if (diagram == &kept->items[KEPT_DIAGRAMS]) {
        diagram = &kept->items[kept->made++ % KEPT_DIAGRAMS];
        diagram_lay_out(diagram, plan);
    }
    return diagram->is_laid_out ? diagram : NULL;
}

const Diagram *explorer_diagram(const Explorer *explorer) {
    const Diagrams *kept = &explorer->diagrams;
    return kept->fitting && !kept->is_zoomed && explorer->selection.from != AT_PLACE &&
                   explorer->selection.to != AT_PLACE &&
                   roles_suit(&explorer->planner.router->graph)
               ? kept->fitting
               : NULL;
}
