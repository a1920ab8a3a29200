/* The graph behind one stop: how the paper's Algorithm 1 has split it. */
#include "base/text.h"
#include "tui/panels.h"

static void write_service(Sheet *sheet, const Graph *graph, const Node *node) {
    const uint32_t number = node->service;
    const char *toward = graph->services.calls.items[node->call].toward;
    const Service *service = &graph->services.list.items[number];
    if (service->line_count == 1)
        sheet_badge(sheet, graph->map, graph->services.lines.items[service->first_line]);
    else
        sheet_text(sheet, style_bold(sheet->theme->text), "%s ",
                   describe_service(graph, number).text);
    if (toward && sheet_room(sheet) > 3)
        sheet_text(sheet, style_plain(sheet->theme->dim), "%s", toward);
}

static void write_arc(Sheet *sheet, const Costs *costs, uint32_t number, bool is_last) {
    const Graph *graph = costs->graph;
    const Arc *arc = &graph->arcs[number];
    const Node *head = &graph->nodes.items[arc->head];
    const Style plain = style_plain(sheet->theme->text);
    sheet_right(sheet, plain, "%s", cost_figure(costs, costs_of_arc(costs, number)).text);
    sheet_text(sheet, style_plain(sheet->theme->dim), "%s %s → ", is_last ? "└" : "├",
               ARC_KIND_NAMES[arc->kind]);
    if (arc->kind == ARC_BOARD)
        write_service(sheet, graph, head);
    else if (arc->kind == ARC_ENTER || arc->kind == ARC_WAIT)
        sheet_text(sheet, plain, "%s", NODE_KIND_NAMES[head->kind]);
    else
        sheet_text(sheet, plain, "%s", graph->map->stops.items[head->stop].name);
    sheet_end(sheet);
}

static void write_node(Sheet *sheet, const Costs *costs, uint32_t number) {
    static const char *const symbols[] = {
        [NODE_STOP] = "●",    [NODE_PLATFORM] = "◆", [NODE_WAITED] = "○", [NODE_ABOARD] = "▸",
        [NODE_ARRIVED] = "○", [NODE_BAY] = "◆",      [NODE_END] = "★"};
    const Graph *graph = costs->graph;
    const Node *node = &graph->nodes.items[number];
    sheet_text(sheet, style_bold(sheet->theme->accent), "%s %s ", symbols[node->kind],
               NODE_KIND_NAMES[node->kind]);
    if (node->kind == NODE_ABOARD)
        write_service(sheet, graph, node);
    sheet_end(sheet);
    for (uint32_t arc = graph->first_out[number]; arc < graph->first_out[number + 1]; arc++)
        write_arc(sheet, costs, arc, arc + 1 == graph->first_out[number + 1]);
}

void section_graph(Sheet *sheet, const Explorer *explorer) {
    const Costs *costs = &explorer->planner.router->costs;
    const Graph *graph = costs->graph;
    uint32_t nodes = 0;
    uint32_t arcs = 0;
    for (uint32_t node = 0; node < graph->nodes.count; node++) {
        if (graph->nodes.items[node].stop != explorer->lit)
            continue;
        nodes++;
        arcs += graph->first_out[node + 1] - graph->first_out[node];
    }
    sheet_wrap(sheet, style_bold(sheet->theme->strong), "%s",
               explorer->map->stops.items[explorer->lit].name);
    sheet_wrap(sheet, style_plain(sheet->theme->dim), "%u node%s, %u arc%s. %s", nodes,
               text_plural(nodes), arcs, text_plural(arcs),
               nodes == 1 ? "This stop needs no split." : "Split, so that each wait is an arc:");
    if (nodes > 1)
        sheet_line(sheet, style_plain(sheet->theme->text),
                   graph->platform_node[explorer->lit] != graph->stop_node[explorer->lit]
                       ? "● stop → ◆ platform → ▸ aboard"
                       : "● stop → ▸ aboard");
    sheet_end(sheet);
    for (uint32_t node = 0; node < graph->nodes.count; node++)
        if (graph->nodes.items[node].stop == explorer->lit)
            write_node(sheet, costs, node);
}
