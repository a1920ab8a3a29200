#include "base/text.h"
#include "cli/commands.h"
#include "cli/lesson.h"
#include "cli/load.h"
#include "cli/messages.h"
#include "cli/summary.h"
#include "graph/parts.h"
#include "search/heuristics/estimates.h"
#include "tui/lesson/lesson.h"

#include <stdio.h>
#include <string.h>

enum { MOST_PARTS_LISTED = 20 };

static void print_count(uint32_t count, const char *thing, const char *after) {
    printf("%s %s%s%s", number_count(count).text, thing, text_plural(count), after);
}

static void print_parts(const TmapMap *map, const Parts *parts) {
    if (parts->count == 1) {
        printf("No unreachable parts: every %s can be reached from every other.\n", map_noun(map));
        return;
    }
    print_count(parts->count - 1, "unreachable part",
                ", with no way to or no way from the main part of ");
    print_count(parts->items[0].stop_count, map_noun(map), ":\n");
    for (uint32_t i = 1; i < MIN(parts->count, MOST_PARTS_LISTED + 1); i++) {
        const Stop *stop = &map->stops.items[parts->items[i].example];
        char name[200];
        char id[200];
        printf("  %s", text_printable(name, sizeof name, stop->name));
        if (map_has(map, HAS_TIMES) || strcmp(stop->id, stop->name) != 0)
            printf(" (%s)", text_printable(id, sizeof id, stop->id));
        if (parts->items[i].stop_count > 1)
            printf(" and %s more", number_count(parts->items[i].stop_count - 1).text);
        putchar('\n');
    }
    if (parts->count > MOST_PARTS_LISTED + 1)
        printf("  and %u more parts\n", parts->count - 1 - MOST_PARTS_LISTED);
}

static void print_one_way_parts(const TmapMap *map, const Parts *strong, const Parts *weak) {
    bool has_cycle = strong->count < map->stops.count;
    for (uint32_t i = 0; i < map->links.count; i++)
        has_cycle |= map->links.items[i].from == map->links.items[i].to;
    if (weak->count > 1)
        print_parts(map, weak);
    printf("It is %sdirected%s", weak->count == 1 ? "in one piece, and " : "",
           has_cycle ? ", with " : " with no cycle (a DAG).\n");
    if (has_cycle)
        print_count(strong->count, "strongly connected component", ".\n");
}

static bool print_size(const Graph *graph, const char *title, uint32_t warnings) {
    const TmapMap *map = graph->map;
    Parts parts = {0};
    Parts weak = {0};
    /* Riders need a way back, but a graph with one-way edges is often meant to have none. */
    const bool needs_way_back = map_has(map, HAS_LINES) || map_has(map, HAS_JUNCTIONS);
    const bool found = (parts_find(&parts, graph, STRONGLY_CONNECTED) &&
                        parts_find(&weak, graph, WEAKLY_CONNECTED)) ||
                       refuse("out of memory");
    if (found) {
        char name[200];
        printf("%s: no errors, ", text_printable(name, sizeof name, title));
        print_count(warnings, "warning", "\n");
    }
    if (found && !map_has(map, HAS_TIMES)) {
        print_count(map->stops.count, map_noun(map), ", ");
        print_count(map->links.count, "edge", ", ");
        print_count(graph->arc_count, "arc",
                    !map_has(map, HAS_POSITIONS) ? ", with invented positions\n" : "\n");
    } else if (found && map_has(map, HAS_JUNCTIONS)) {
        print_count(map->stops.count, map_noun(map), ", ");
        print_count(map->links.count, "link", ", ");
        print_count(graph->arc_count, "arc", "\n");
    } else if (found) {
        print_count(map->stops.count, "stop", ", ");
        print_count(map->lines.count, "line", ", ");
        print_count(map->routes.count, "route", ", ");
        print_count(map->links.count, "link", "\n");
        print_count(graph->nodes.count, "node", ", ");
        print_count(graph->arc_count, "arc", ", ");
        printf("with %s waits\n", waits_name(graph->waits));
    }
    if (found && (needs_way_back || weak.count == parts.count))
        print_parts(map, &parts);
    else if (found)
        print_one_way_parts(map, &parts, &weak);
    array_free(&weak);
    array_free(&parts);
    return found;
}

static bool print_flaws(TmapRouter *router, const Estimate *table, uint32_t count, Cost *zeros) {
    /* A bare 0 does not say what the table is of. */
    const Estimate *first = table;
    while (first->units == 0 && first + 1 < table + count)
        first++;
    HeuristicFaults flaws = {0};
    char text[sizeof(Text)];
    const bool good = ((router->costs.by == first->by || router_set_objective(router, first->by)) &&
                       (estimates_are_plainly_sound(&router->costs, table, count, zeros) ||
                        estimates_audit(&router->costs, first->goal, 1, &flaws))) ||
                      refuse("out of memory");
    if (good)
        printf("The estimates for %s %s\n",
               text_printable(text, sizeof text, tmap_stop_name(router->graph.map, first->goal)),
               flaws.count == 0 ? "are admissible and consistent."
               : flaws.items->next == NONE
                   ? "are not admissible, so A* may miss the best trip:"
                   : "are admissible but not consistent, so A* may have to reopen nodes:");
    for (uint32_t i = 0; good && i < MIN(flaws.count, MOST_PARTS_LISTED); i++)
        printf("  %s\n", text_printable(text, sizeof text,
                                        describe_flaw(&router->costs, &flaws.items[i]).text));
    if (flaws.count > MOST_PARTS_LISTED)
        printf("  and %u more\n", flaws.count - MOST_PARTS_LISTED);
    array_free(&flaws);
    return good;
}

static bool print_tables(TmapRouter *router) {
    if (router->graph.map->has_negative_weights) {
        puts(
            "Some weights are negative, so Bellman-Ford is the default, and no estimates are used.");
        return true;
    }
    const TmapMap *map = router->graph.map;
    const Estimate *estimates = map->estimates.items;
    Cost *zeros = array_zeroed(map->stops.count, sizeof *zeros);
    bool good = zeros || refuse("out of memory");
    for (uint32_t first = 0, end = 0; good && first < map->estimates.count; first = end) {
        while (end < map->estimates.count && estimates[end].goal == estimates[first].goal)
            end++;
        good = print_flaws(router, &estimates[first], end - first, zeros);
    }
    free(zeros);
    return good;
}

Status command_check(const Args *args) {
    if (lesson_is_in(map_path(args->words[0]).text))
        return lesson_check(map_path(args->words[0]).text);
    City city;
    const bool good =
        city_open(&city, args, NONE) &&
        print_size(&city.router->graph, city.map->name ? city.map->name : args->words[0],
                   city.opening.report.warnings) &&
        print_tables(city.router);
    if (good && city.opening.format == FORMAT_GTFS)
        summary_print_notes(stdout, &city.opening.summary);
    city_close(&city);
    return good ? STATUS_DONE : STATUS_BAD_INPUT;
}
