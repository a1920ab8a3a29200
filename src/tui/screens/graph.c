/* The graph behind one stop: how the paper's Algorithm 1 has split it, and what a query adds. */
#include "base/text.h"
#include "tui/panels/panel.h"
#include "tui/stack.h"
#include "tui/view/camera.h"

extern const Screen GRAPH_SCREEN;

static void write_service(Sheet *sheet, const Graph *graph, const Node *node) {
    const uint32_t number = node->service;
    const char *toward = graph->services.stops.items[node->route_stop].toward;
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
    sheet_right(sheet, plain, "%s", cost_text(costs, costs_of_arc(costs, number)).text);
    sheet_text(sheet, style_plain(sheet->theme->dim), "%s %s → ", is_last ? "└" : "├",
               ARC_KIND_NAMES[arc->kind]);
    if (arc->kind == ARC_BOARD)
        write_service(sheet, graph, head);
    else if (arc->kind < ARC_RIDE)
        sheet_text(sheet, plain, "%s", NODE_KIND_NAMES[head->kind]);
    else
        sheet_text(sheet, plain, "%s", graph->map->stops.items[head->stop].name);
    sheet_end(sheet);
}

static void write_node(Sheet *sheet, const Costs *costs, uint32_t number) {
    const Graph *graph = costs->graph;
    const Node *node = &graph->nodes.items[number];
    sheet_text(sheet, style_bold(sheet->theme->accent), "%s %s ", NODE_KIND_SYMBOLS[node->kind],
               NODE_KIND_NAMES[node->kind]);
    if (node->service != NONE)
        write_service(sheet, graph, node);
    sheet_end(sheet);
    for (uint32_t arc = graph->first_out[number]; arc < graph->first_out[number + 1]; arc++)
        write_arc(sheet, costs, arc, arc + 1 == graph->first_out[number + 1]);
}

/* The walks of one stop come together, so those that only board different lines are listed once. */
static void write_query_walks(Sheet *sheet, const Explorer *explorer) {
    const Access *access = explorer_state(explorer);
    const Costs *costs = &explorer->planner.router->costs;
    const Style dim = style_plain(sheet->theme->dim);
    Ends last = {{NONE, {NAN, NAN}}, {NONE, {NAN, NAN}}};
    for (const Arc *walk = access->walks.items; walk && walk < array_end(&access->walks); walk++) {
        const Ends ends = {access_end(access, walk->tail), access_end(access, walk->head)};
        if (!access_touches(access, walk, explorer->selection.lit) ||
            (end_equal(ends.from, last.from) && end_equal(ends.to, last.to)))
            continue;
        if (isnan(last.from.at.x))
            sheet_line(sheet, style_bold(sheet->theme->accent),
                       explorer->selection.from != NONE ? "┊ in this query only"
                                                        : "┊ only in a query from here");
        last = ends;
        const bool leaves = ends.from.stop == explorer->selection.lit;
        sheet_right(sheet, style_plain(sheet->theme->text), "%s",
                    costs->by == TMAP_BY_DISTANCE ? number_distance(walk->distance_cm).text
                                                  : number_duration(walk->time_ms).text);
        sheet_text(sheet, dim, "┊ walk %s ", leaves ? "→" : "←");
        sheet_line(sheet, style_plain(sheet->theme->text), "%s",
                   end_name(explorer->map, leaves ? ends.to : ends.from, &(EndText){0}));
    }
}

static void section_graph(Sheet *sheet, const Explorer *explorer) {
    const Costs *costs = &explorer->planner.router->costs;
    const Graph *graph = costs->graph;
    uint32_t nodes = 0;
    uint32_t arcs = 0;
    for (uint32_t node = 0; node < graph->nodes.count; node++) {
        if (graph->nodes.items[node].stop != explorer->selection.lit)
            continue;
        nodes++;
        arcs += graph->first_out[node + 1] - graph->first_out[node];
    }
    sheet_wrap(sheet, style_bold(sheet->theme->strong), "%s",
               explorer->map->stops.items[explorer->selection.lit].name);
    sheet_wrap(sheet, style_plain(sheet->theme->dim), "%u node%s, %u arc%s. %s", nodes,
               text_plural(nodes), arcs, text_plural(arcs),
               nodes == 1 ? "This stop needs no split." : "Split, so that each wait is an arc:");
    if (nodes > 1)
        sheet_line(sheet, style_plain(sheet->theme->text),
                   graph->platform_node[explorer->selection.lit] !=
                           graph->stop_node[explorer->selection.lit]
                       ? "● stop → ◆ platform → ▸ aboard"
                       : "● stop → ▸ aboard");
    sheet_end(sheet);
    for (uint32_t node = 0; node < graph->nodes.count; node++)
        if (graph->nodes.items[node].stop == explorer->selection.lit)
            write_node(sheet, costs, node);
    write_query_walks(sheet, explorer);
}

static double work(Explorer *explorer, UNUSED double deadline) {
    const Planner *planner = &explorer->planner;
    if (!access_find(explorer_state(explorer), &planner->router->graph,
                     planner->has_origin ? planner->ends.from
                                         : end_at_stop(explorer->map, explorer->selection.lit),
                     planner->has_goal ? &planner->ends.to : NULL))
        error_memory(&explorer->notice);
    return INFINITY;
}

/* The graph is seen from close by, so the trip is brought back into view after it. */
static void leave(Explorer *explorer, void *state) {
    access_free(state);
    explorer->camera.frames_trip = true;
}

static void fill_scene(const Explorer *explorer, Scene *scene) {
    scene_drop_trip(scene);
    scene->from = NULL;
    scene->arcs = explorer_state(explorer);
}

static void act_open(Explorer *explorer, UNUSED uint32_t which) {
    if (stack_toggle(explorer, &GRAPH_SCREEN))
        camera_close_in(explorer);
}

// clang-format off
static const Binding KEYS[] = {
    {RANK_NETWORK + 20, act_open, {'g'}, ON_MAP | NEEDS_TRANSIT, NO_END | BOTH_ENDS,
     "g", "graph", "Show the nodes and arcs behind this stop", NULL},
    {0},
};
// clang-format on

const Screen GRAPH_SCREEN = {.name = "graph",
                             .key = 'g',
                             .keys = KEYS,
                             .traits = ON_MAP | WITH_CURSOR | SCROLLING | ROAMING | INSPECTING,
                             .state_size = sizeof(Access),
                             .leave = leave,
                             .survives_reload = explorer_has_map,
                             .work = work,
                             .scene = fill_scene,
                             .section = section_graph};
