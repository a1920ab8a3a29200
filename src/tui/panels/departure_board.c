#include "tui/panels/departure_board.h"

#include "base/top_k.h"
#include "graph/clock.h"

enum { MOST_LISTED = 12 };

/* The arcs out of a stop's own nodes. */
static Span arcs_of(const Graph *graph, uint32_t stop) {
    const uint32_t first = graph->first_out[graph->stop_node[stop]];
    return (Span){first, graph->first_out[graph->stop_node[stop + 1]] - first};
}

static uint32_t line_of(const Graph *graph, uint32_t aboard) {
    return graph->services.lines
        .items[graph->services.list.items[graph->nodes.items[aboard].service].first_line];
}

bool board_lacks(const Explorer *explorer, uint32_t line) {
    const Graph *graph = &explorer->planner.router->graph;
    const Span arcs = arcs_of(graph, explorer->selection.lit);
    for (const Arc *arc = &graph->arcs[arcs.first]; arc < &graph->arcs[arcs.first + arcs.count];
         arc++)
        if (arc->kind == ARC_BOARD && line_of(graph, arc->head) == line &&
            graph->services.list.items[graph->nodes.items[arc->head].service].trip_count == 0)
            return true;
    return false;
}

void board_write(Sheet *sheet, const Explorer *explorer) {
    const Graph *graph = &explorer->planner.router->graph;
    const Span arcs = arcs_of(graph, explorer->selection.lit);
    TopK next = {(Ranked[MOST_LISTED]){{0}}, explorer->layout.panel.height > 24 ? MOST_LISTED : 7,
                 0};
    int32_t last_ms = INT32_MIN;
    for (const Arc *arc = &graph->arcs[arcs.first]; arc < &graph->arcs[arcs.first + arcs.count];
         arc++) {
        const Node *node = &graph->nodes.items[arc->head];
        const Service *service =
            arc->kind == ARC_BOARD ? &graph->services.list.items[node->service] : NULL;
        if (!service || service->trip_count == 0)
            continue;
        const int32_t *times =
            clock_departures(&graph->services, service, node->route_stop - service->first_stop);
        const uint32_t first =
            clock_first_from(times, service->trip_count, planner_leave_ms(&explorer->planner));
        for (uint32_t trip = first; trip < MIN(service->trip_count, first + MOST_LISTED); trip++)
            top_k_offer(&next, (uint64_t)times[trip], arc->head);
        last_ms = MAX(last_ms, times[service->trip_count - 1]);
    }
    for (uint32_t i = 0; i < next.count; i++) {
        sheet_text(sheet, style_bold(sheet->theme->strong), "%s ",
                   planner_clock(&explorer->planner, (int64_t)next.best[i].key).text);
        sheet_badge(sheet, graph->map, line_of(graph, next.best[i].item));
        sheet_line(
            sheet, style_plain(sheet->theme->text), "%s",
            graph->services.stops.items[graph->nodes.items[next.best[i].item].route_stop].toward);
    }
    if (next.count == 0 && last_ms != INT32_MIN)
        sheet_wrap(sheet, style_plain(sheet->theme->warning), "The last left at %s.",
                   planner_clock(&explorer->planner, last_ms).text);
}
