#include "base/text.h"
#include "cli/commands.h"
#include "cli/load.h"
#include "cli/messages.h"
#include "cli/summary.h"
#include "graph/parts.h"

#include <stdio.h>

enum { MOST_PARTS_LISTED = 20 };

static void print_count(uint32_t count, const char *thing, const char *after) {
    printf("%s %s%s%s", number_count(count).text, thing, text_plural(count), after);
}

static void print_parts(const TmapMap *map, const Parts *parts) {
    if (parts->count == 1) {
        puts("No unreachable parts: every stop can be reached from every other.");
        return;
    }
    print_count(parts->count - 1, "unreachable part",
                ", with no way to or no way from the main part of ");
    print_count(parts->items[0].stop_count, "stop", ":\n");
    for (uint32_t i = 1; i < MIN(parts->count, MOST_PARTS_LISTED + 1); i++) {
        const Stop *stop = &map->stops.items[parts->items[i].example];
        char name[200];
        char id[200];
        printf("  %s (%s)", text_printable(name, sizeof name, stop->name),
               text_printable(id, sizeof id, stop->id));
        if (parts->items[i].stop_count > 1)
            printf(" and %s more", number_count(parts->items[i].stop_count - 1).text);
        putchar('\n');
    }
    if (parts->count > MOST_PARTS_LISTED + 1)
        printf("  and %u more parts\n", parts->count - 1 - MOST_PARTS_LISTED);
}

static bool print_size(const Graph *graph, const char *title, uint32_t warnings) {
    const TmapMap *map = graph->map;
    Parts parts = {0};
    const bool found = parts_find(&parts, graph) || refuse("out of memory");
    if (found) {
        char name[200];
        printf("%s: no errors, ", text_printable(name, sizeof name, title));
        print_count(warnings, "warning", "\n");
        print_count(map->stops.count, "stop", ", ");
        print_count(map->lines.count, "line", ", ");
        print_count(map->routes.count, "route", ", ");
        print_count(map->links.count, "link", "\n");
        print_count(graph->nodes.count, "node", ", ");
        print_count(graph->arc_count, "arc", ", ");
        printf("with %s waits\n", waits_name(graph->waits));
        print_parts(map, &parts);
    }
    array_free(&parts);
    return found;
}

Status command_check(const Args *args) {
    City city;
    const bool good =
        city_open(&city, args, NONE) &&
        print_size(&city.router->graph, city.map->name ? city.map->name : args->words[0],
                   city.opening.report.warnings);
    if (good && city.opening.format == FORMAT_GTFS)
        summary_print_notes(stdout, &city.opening.summary);
    city_close(&city);
    return good ? STATUS_DONE : STATUS_BAD_INPUT;
}
