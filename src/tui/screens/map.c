/* The map itself, which is under every other screen: the trip, or else the stop at the cursor. */
#include "base/text.h"
#include "tui/panels/departure_board.h"
#include "tui/panels/itinerary.h"
#include "tui/view/diagrams.h"

#include <string.h>

/* The shortest wait for one line by itself, or -1 where it takes nobody on. */
static int64_t wait_for(const Graph *graph, uint32_t stop, uint32_t line) {
    int64_t least = -1;
    for (const Arc *arc = &graph->arcs[graph->first_out[graph->stop_node[stop]]];
         arc < &graph->arcs[graph->first_out[graph->stop_node[stop + 1]]]; arc++) {
        if (arc->kind != ARC_BOARD)
            continue;
        const Service *service = &graph->services.list.items[graph->nodes.items[arc->head].service];
        if (service->line_count > 1 || graph->services.lines.items[service->first_line] != line ||
            (least >= 0 && arc->wait_ms >= least))
            continue;
        least = arc->wait_ms;
    }
    return least;
}

/* Where a line goes from a stop: the ends of its longest route, and of the longest the other way.
 * Either may be NULL. */
static void find_destinations(const TmapMap *map, uint32_t line, uint32_t stop,
                              const char *names[2]) {
    uint32_t firsts[2] = {NONE, NONE};
    for (uint32_t way = 0; way < 2; way++) {
        uint32_t most = 0;
        names[way] = NULL;
        for (const Route *route = map->routes.items; route < array_end(&map->routes); route++) {
            const RouteStop *stops = stops_of_route(map, route);
            for (uint32_t i = 0; route->line == line && i + 1 < route->stop_count; i++) {
                if (stops[i].stop != stop || (way == 1 && stops[i + 1].stop == firsts[0]) ||
                    route->stop_count - i <= most)
                    continue;
                most = route->stop_count - i;
                firsts[way] = stops[i + 1].stop;
                names[way] = tmap_stop_name(map, stops[route->stop_count - 1].stop);
            }
        }
    }
    if (names[1] && strcmp(names[0], names[1]) == 0)
        names[1] = NULL;
}

static void write_line(Sheet *sheet, const Explorer *explorer, uint32_t line, int32_t indent) {
    const Theme *theme = sheet->theme;
    const int64_t wait_ms =
        wait_for(&explorer->planner.router->graph, explorer->selection.lit, line);
    const char *names[2];
    find_destinations(explorer->map, line, explorer->selection.lit, names);
    sheet_right(sheet, style_plain(theme->dim), "%s",
                wait_ms >= 0                     ? number_brief((double)wait_ms / MINUTE_MS).text
                : explorer->planner.closed[line] ? "closed"
                : names[0]                       ? "no boarding"
                                                 : "");
    sheet_badge(sheet, explorer->map, line);
    sheet->column = indent;
    sheet_text(sheet, style_plain(names[0] ? theme->text : theme->dim), "%s",
               names[0] ? names[0] : "ends here");
    if (names[1] && text_width(names[1]) + 2 <= sheet_room(sheet)) {
        sheet_text(sheet, style_plain(theme->text), ", %s", names[1]);
    } else if (names[1]) {
        sheet_end(sheet);
        sheet->column = indent;
        sheet_text(sheet, style_plain(theme->text), "%s", names[1]);
    }
    sheet_end(sheet);
}

static void write_lines(Sheet *sheet, const Explorer *explorer) {
    const bool is_timed = explorer->planner.settings.is_timed;
    uint32_t count = 0;
    const uint32_t *lines = map_lines_at(explorer->map, explorer->selection.lit, &count);
    int32_t indent = 0;
    for (uint32_t i = 0; i < count; i++)
        indent = MAX(indent, sheet_badge_width(explorer->map, lines[i]) + 1);
    if (count > 0 && !is_timed)
        sheet_right(sheet, style_plain(sheet->theme->dim), "wait, min");
    if (count > 0)
        sheet_end(sheet);
    if (is_timed)
        board_write(sheet, explorer);
    for (uint32_t i = 0; i < count; i++)
        if (!is_timed || board_lacks(explorer, lines[i]))
            write_line(sheet, explorer, lines[i], indent);
}

static void write_ways_on_foot(Sheet *sheet, const Explorer *explorer) {
    const Graph *graph = &explorer->planner.router->graph;
    const uint32_t first = graph->stop_node[explorer->selection.lit];
    bool has_heading = false;
    for (uint32_t node = first; node <= graph->platform_node[explorer->selection.lit]; node++) {
        for (const Arc *arc = &graph->arcs[graph->first_out[node]];
             arc < &graph->arcs[graph->first_out[node + 1]]; arc++) {
            if (arc->kind != ARC_WALK && arc->kind != ARC_ROAD)
                continue;
            if (!has_heading && !explorer_has_low_panel(explorer))
                sheet_end(sheet);
            has_heading = true;
            const bool by_distance = explorer->planner.settings.by == TMAP_BY_DISTANCE;
            const bool is_weighted = !map_has(graph->map, HAS_TIMES);
            sheet_right(sheet, style_plain(sheet->theme->dim), "%s",
                        is_weighted   ? map_weight(graph->map, arc->time_ms).text
                        : by_distance ? number_distance(arc->distance_cm).text
                                      : number_duration(arc->time_ms).text);
            const Street *street = map_street(graph->map, arc->link);
            sheet_text(sheet, style_plain(sheet->theme->dim), "%s ",
                       is_weighted || street ? "→" : ARC_KIND_NAMES[arc->kind]);
            sheet_line(sheet, style_plain(sheet->theme->text), "%s",
                       street
                           ? describe_street(street)
                           : explorer->map->stops.items[graph->nodes.items[arc->head].stop].name);
        }
    }
}

static void section_stop(Sheet *sheet, const Explorer *explorer) {
    const Theme *theme = sheet->theme;
    const Stop *stop = &explorer->map->stops.items[explorer->selection.lit];
    const bool is_origin = explorer->selection.lit == explorer->selection.from;
    sheet_text(sheet, style_bold(is_origin ? theme->origin : theme->accent),
               is_origin ? "◉ " : "● ");
    sheet_wrap(sheet, style_bold(theme->strong), "%s", stop->name);
    write_lines(sheet, explorer);
    /* Walks are many and matter little, so they are listed only where they all fit. */
    Sheet trial = *sheet;
    trial.grid = NULL;
    write_ways_on_foot(&trial, explorer);
    if (map_importance(explorer->map, explorer->selection.lit) == 0 ||
        trial.row <= explorer->layout.panel.height - 14)
        write_ways_on_foot(sheet, explorer);
}

static void section_next_keys(Sheet *sheet, const Explorer *explorer) {
    if (explorer->selection.from == NONE) {
        sheet_line(sheet, style_bold(sheet->theme->strong), "Where from?");
        panel_key(sheet, "Enter", describe_in_words_of(explorer->map, "start at this stop").text);
    } else {
        sheet_line(sheet, style_bold(sheet->theme->strong), "Where to?");
        panel_key(sheet, "arrows", "move, and see the trip");
        panel_key(sheet, "Enter", "pick the destination");
    }
    panel_key(sheet, "/",
              map_has(explorer->map, HAS_JUNCTIONS)
                  ? "find a street by name"
                  : describe_in_words_of(explorer->map, "find a stop by name").text);
}

static void draw_panel(Explorer *explorer, Rect area) {
    if (explorer->planner.has_goal) {
        itinerary_draw(explorer, area);
        return;
    }
    if (explorer_has_low_panel(explorer)) {
        const Rect right = panel_split(&area, area.width / 2);
        Sheet keys = panel_sheet(explorer, area);
        section_next_keys(&keys, explorer);
        panel_scrolled(explorer, right, section_stop);
        return;
    }
    panel_foot(explorer, &area, 10, section_credit);
    panel_foot(explorer, &area, 6, section_next_keys);
    panel_scrolled(explorer, area, section_stop);
}

static uint32_t more_traits(const Explorer *explorer) {
    if (explorer->selection.to != NONE)
        return BOTH_ENDS;
    return ROAMING | INSPECTING | (explorer->selection.from != NONE ? ONE_END : NO_END);
}

const Screen MAP_SCREEN = {.name = "map",
                           .traits =
                               FITS_LOW | ON_MAP | WITH_CURSOR | SCROLLING | PICKS | FOLLOWS_TRIP,
                           .more_traits = more_traits,
                           .panel = draw_panel};
