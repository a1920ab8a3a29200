#include "graph/describe.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

const char *const NODE_KIND_NAMES[] = {"stop", "platform", "waited", "aboard"};
const char *const ARC_KIND_NAMES[] = {"enter", "wait", "board", "ride", "alight", "walk", "road"};

void phrase_add(Phrase *phrase, const char *format, ...) {
    const size_t used = strlen(phrase->text);
    va_list values;
    va_start(values, format);
    vsnprintf(phrase->text + used, sizeof phrase->text - used, format, values);
    va_end(values);
}

static Phrase join_labels(const TmapMap *map, const uint32_t *lines, uint32_t count,
                          const char *between, const char *before_last) {
    Phrase phrase = {{0}};
    for (uint32_t i = 0; i < count; i++) {
        if (i > 0)
            phrase_add(&phrase, "%s", i + 1 < count ? between : before_last);
        phrase_add(&phrase, "%s", map->lines.items[lines[i]].label);
    }
    return phrase;
}

Phrase describe_lines(const TmapMap *map, const uint32_t *lines, uint32_t count) {
    return join_labels(map, lines, count, ", ", " or ");
}

Phrase describe_service(const Graph *graph, uint32_t service) {
    const Service *served = &graph->services.list.items[service];
    return join_labels(graph->map, &graph->services.lines.items[served->first_line],
                       served->line_count, "/", "/");
}

Phrase describe_node(const Graph *graph, uint32_t node) {
    const Node *it = &graph->nodes.items[node];
    Phrase phrase = {{0}};
    phrase_add(&phrase, "%s", graph->map->stops.items[it->stop].name);
    if (it->kind != NODE_STOP)
        phrase_add(&phrase, ", %s", NODE_KIND_NAMES[it->kind]);
    if (it->kind == NODE_ABOARD)
        phrase_add(&phrase, " %s", describe_service(graph, it->service).text);
    return phrase;
}

Phrase describe_no_route(const Graph *graph, uint32_t from, uint32_t to) {
    bool leaves = false;
    bool arrives = false;
    for (uint32_t i = 0; i < graph->arc_count; i++) {
        const Arc *arc = &graph->arcs[i];
        const uint32_t tail = graph->nodes.items[arc->tail].stop;
        const uint32_t head = graph->nodes.items[arc->head].stop;
        leaves |= tail == from && arc->kind != ARC_RIDE &&
                  (arc->kind == ARC_BOARD || (head != from && arc->kind != ARC_ALIGHT));
        arrives |= head == to && tail != to && arc->kind != ARC_RIDE;
    }
    const Stop *stops = graph->map->stops.items;
    Phrase phrase = {{0}};
    if (!leaves)
        phrase_add(&phrase, "No open line, link or walk leaves %s.", stops[from].name);
    else if (!arrives)
        phrase_add(&phrase, "No open line, link or walk reaches %s.", stops[to].name);
    else
        phrase_add(&phrase,
                   "No chain of rides, links and single walks leads from the one to the other.");
    return phrase;
}
