#include "graph/describe.h"
#include "base/date.h"
#include "base/number.h"

#include <string.h>

const char *const NODE_KIND_NAMES[] = {"stop", "platform", "waited", "aboard", "arrived",
                                       "bay",  "end",      "turn",   "place"};
const char *const NODE_KIND_SYMBOLS[] = {"●", "◆", "○", "▸", "○", "◆", "★", "○", "◉"};
const char *const ARC_KIND_NAMES[] = {"enter",  "wait", "board", "change", "ride",
                                      "alight", "stay", "walk",  "road"};

static Text join_labels(const TmapMap *map, const uint32_t *lines, uint32_t count,
                        const char *between, const char *before_last) {
    Text words = {{0}};
    for (uint32_t i = 0; i < count; i++) {
        if (i > 0)
            text_add(&words, "%s", i + 1 < count ? between : before_last);
        text_add(&words, "%s", map->lines.items[lines[i]].label);
    }
    return words;
}

Text describe_lines(const TmapMap *map, const uint32_t *lines, uint32_t count) {
    return join_labels(map, lines, count, ", ", " or ");
}

Text describe_service(const Graph *graph, uint32_t service) {
    const Service *served = &graph->services.list.items[service];
    return join_labels(graph->map, &graph->services.lines.items[served->first_line],
                       served->line_count, "/", "/");
}

Text describe_node(const Graph *graph, uint32_t node) {
    const Node *this_node = &graph->nodes.items[node];
    Text words = {{0}};
    text_add(&words, "%s", graph->map->stops.items[this_node->stop].name);
    if (this_node->kind != NODE_STOP)
        text_add(&words, ", %s", NODE_KIND_NAMES[this_node->kind]);
    if (this_node->service != NONE)
        text_add(&words, " %s", describe_service(graph, this_node->service).text);
    if (graph->first_copy && node >= graph->first_copy)
        text_add(&words, ", before any ride");
    return words;
}

Text describe_query_node(const Access *access, uint32_t node) {
    if (node < access->graph->nodes.count)
        return describe_node(access->graph, node);
    Text words = {{0}};
    text_add(&words, "%s", end_name(access->graph->map, access_end(access, node), &(EndText){0}));
    return words;
}

Text describe_in_words_of(const TmapMap *map, const char *text) {
    Text words = {{0}};
    for (const char *word = strstr(text, "stop"); word; word = strstr(text, "stop")) {
        text_add(&words, "%.*s%s", (int)(word - text), text, map_noun(map));
        text = word + strlen("stop");
    }
    text_add(&words, "%s", text);
    return words;
}

static void tell_no_way(Text *words, const Graph *graph, TripEnd site, const char *verb) {
    const char *name = end_name(graph->map, site, &(EndText){0});
    if (graph_is_closed(graph, site.stop))
        text_add(words, "%s is closed.", name);
    else if (site.stop != NONE)
        text_add(words, "No open %s %s %s.", map_kind(graph->map)->way, verb, name);
    else if (map_snaps_to_links(graph->map))
        text_add(words, "No open street %s %s.", verb, name);
    else if (graph->longest_m > 0)
        text_add(words, "No stop is within a walk of %s of %s; --walk allows a longer one.",
                 number_distance(metres_to_cm(graph->longest_m)).text, name);
    else
        text_add(words, "%s is no stop, and this map has no walks; --walk allows them.", name);
}

Text describe_no_route(const Access *access) {
    const Graph *graph = access->graph;
    bool leaves = access->at_first[FORWARD].count > 0;
    bool arrives = access->at_first[BACKWARD].count > 0;
    bool is_forbidden = false;
    for (uint32_t i = 0; i < graph->arc_count; i++) {
        const Arc *arc = &graph->arcs[i];
        const uint32_t tail = graph->nodes.items[arc->tail].stop;
        const uint32_t head = graph->nodes.items[arc->head].stop;
        leaves |= tail == access->from.stop &&
                  (arc->kind == ARC_BOARD || (head != tail && arc->kind >= ARC_WALK));
        arrives |= head == access->to.stop && head != tail &&
                   (arc->kind == ARC_ALIGHT || arc->kind >= ARC_WALK);
    }
    for (uint32_t i = 0; i < graph->map->transfers.count; i++)
        is_forbidden |= graph->map->transfers.items[i].time_ms == FORBIDDEN;
    Text words = {{0}};
    if (!leaves)
        tell_no_way(&words, graph, access->from, "leaves");
    else if (!arrives)
        tell_no_way(&words, graph, access->to, "reaches");
    else
        text_add(&words, "No chain of %s leads from the one to the other%s.",
                 map_kind(graph->map)->ways, is_forbidden ? " without a forbidden change" : "");
    return words;
}
