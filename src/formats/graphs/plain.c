#include "formats/graphs/plain.h"

#include "base/text.h"
#include "map/limits.h"

#include <string.h>

uint32_t plain_node(Plain *plain, const char *id, FilePos place) {
    TmapMap *map = plain->map;
    const uint32_t known = hash_get_text(&map->lookup.stop_by_id, id);
    if (known != NONE)
        return known;
    if (!*id || strlen(id) > LIMIT_TEXT_BYTES)
        report_add(plain->report, place, false, "a node needs a name, of %d bytes at most",
                   LIMIT_TEXT_BYTES);
    else if (map->stops.count == LIMIT_STOPS)
        report_add(plain->report, place, false, "too many nodes: the limit is %d", LIMIT_STOPS);
    else if (report_memory(plain->report,
                           array_push(&map->source_lines, place.line) &&
                               map_add_stop(map, (Stop){.id = id, .name = id, .at = {NAN, NAN}})))
        return map->stops.count - 1;
    return NONE;
}

bool plain_edge(Plain *plain, PlainEdge edge) {
    const FilePos place = {edge.line, 1};
    if (edge.from == NONE || edge.to == NONE)
        return false;
    if (edge.weight < 0 && plain->is_in_minutes)
        return report_error(plain->report, place, "a time cannot be negative");
    if (fabs(edge.weight) > LIMIT_WEIGHT)
        return report_error(
            plain->report, place,
            "this weight is too large: the limit is 10^12; where there is no edge, leave it out");
    if (plain->edges.count == LIMIT_EDGES)
        return report_error(plain->report, place, "too many edges: the limit is %d", LIMIT_EDGES);
    return report_memory(plain->report, array_push(&plain->edges, edge));
}

bool plain_name(Plain *plain, uint32_t node, const char *name) {
    if (node == NONE || !*name)
        return node != NONE;
    const char *copy =
        text_composed(&plain->map->strings, name, text_fitting(name, LIMIT_TEXT_BYTES / 32));
    plain->map->stops.items[node].name = copy;
    return report_memory(plain->report, copy != NULL);
}

bool plain_place(Plain *plain, uint32_t node, Point at, FilePos place) {
    if (node == NONE)
        return false;
    plain->map->stops.items[node].at = at;
    if (plain->in_degrees)
        return (fabs(at.x) <= 180 && fabs(at.y) <= 90) ||
               report_error(
                   plain->report, place,
                   "this position is off the globe; are the latitude and the longitude swapped?");
    return (fabs(at.x) <= LIMIT_COORDINATE_M && fabs(at.y) <= LIMIT_COORDINATE_M) ||
           report_error(plain->report, place,
                        "this position is too far out: the limit is %d either way",
                        LIMIT_COORDINATE_M);
}

bool plain_check_weights(const Plain *plain) {
    const PlainEdge *bare = NULL;
    bool any = false;
    for (const PlainEdge *edge = plain->edges.items; edge < array_end(&plain->edges); edge++) {
        any |= !isnan(edge->weight);
        bare = !bare && isnan(edge->weight) ? edge : bare;
    }
    return !bare || !any || plain->options->is_straight ||
           report_error(plain->report, ((FilePos){bare->line, 1}),
                        "the edge from '%s' to '%s' has no weight, though others have; give it one",
                        tmap_stop_id(plain->map, bare->from), tmap_stop_id(plain->map, bare->to));
}

bool plain_unit(Plain *plain, QuantityUnit unit, FilePos place) {
    if (!*plain->unit.text)
        plain->unit = unit;
    return !*unit.text || quantity_same_unit(unit, plain->unit) ||
           report_error(plain->report, place,
                        "this weight is in %s, and others are in %s; give them all in one unit",
                        unit.text, plain->unit.text);
}

void plain_trip(Plain *plain, uint32_t from, uint32_t to) {
    plain->map->has_default_trip = true;
    plain->map->default_trip = (StopPair){from, to};
}

void plain_leave_out(Plain *plain, const char *format, ...) {
    char text[240];
    FORMAT_INTO(text, format);
    if (++plain->left_out_count <= MOST_LEFT_OUT)
        text_add(&plain->left_out, "%s%s", *plain->left_out.text ? "; " : "", text);
}

void plain_leave_line(Plain *plain, uint32_t line) {
    enum { SHOWN = 24 };
    const Excerpt excerpt = report_excerpt(plain->report, (FilePos){line, 1});
    const size_t length = text_fitting(excerpt.text, SHOWN);
    plain_leave_out(plain, "line %u ('%.*s%s')", line, (int)length, excerpt.text,
                    excerpt.text[length] ? "..." : "");
}

bool plain_weight(const char *text, double *weight) {
    const char *rest = number_parse(text + strspn(text, " \t\n"), weight);
    return rest && !rest[strspn(rest, " \t\n")];
}
