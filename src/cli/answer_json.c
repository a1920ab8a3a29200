#include "base/text.h"
#include "cli/answer.h"
#include "cli/messages.h"
#include "search/trip.h"

#include <string.h>

/* Figures are given to a tenth. Each part is the difference of two rounded running totals, so that
 * the parts add up to the rounded whole. */
typedef struct {
    int64_t ms, cm;
} Totals;

static double next_part(int64_t *total, int64_t part, int64_t per_tenth) {
    const int64_t before = (*total + per_tenth / 2) / per_tenth;
    *total += part;
    const int64_t after = (*total + per_tenth / 2) / per_tenth;
    return (double)(after - before) / 10;
}

static double seconds(int64_t ms) {
    return next_part(&(int64_t){0}, ms, 100);
}

static double metres(int64_t cm) {
    return next_part(&(int64_t){0}, cm, 10);
}

/* These take over both values, and turn any failure into NULL, which Jansson passes upwards. */
static json_t *appended(json_t *list, json_t *item) {
    if (json_array_append_new(list, item) == 0)
        return list;
    json_decref(list);
    return NULL;
}

static json_t *merged(json_t *object, json_t *more) {
    const bool good = json_object_update(object, more) == 0;
    json_decref(more);
    if (!good)
        json_decref(object);
    return good ? object : NULL;
}

static json_t *ids(const TmapMap *map, const char *(*id_of)(const TmapMap *, uint32_t),
                   const uint32_t *numbers, uint32_t count) {
    json_t *list = json_array();
    for (uint32_t i = 0; i < count; i++)
        list = appended(list, json_string(id_of(map, numbers[i])));
    return list;
}

static json_t *leg_json(const TmapMap *map, const TmapLeg *leg, Totals *totals) {
    const double wait_s = next_part(&totals->ms, leg->wait_ms, 100);
    const double time_s = next_part(&totals->ms, leg->time_ms, 100);
    json_t *object = json_pack("{ss}", "mode", MODE_NAMES[leg->mode]);
    if (leg->line_count > 0)
        object = merged(object, json_pack("{so}", "lines",
                                          ids(map, tmap_line_id, leg->lines, leg->line_count)));
    if (leg->toward)
        object = merged(object, json_pack("{ss}", "toward", leg->toward));
    return merged(object, json_pack("{so sf sf sf}", "stops",
                                    ids(map, tmap_stop_id, leg->stops, leg->stop_count), "wait_s",
                                    wait_s, "time_s", time_s, "distance_m",
                                    next_part(&totals->cm, leg->distance_cm, 10)));
}

static json_t *trace_json(const Answer *answer) {
    const Costs *costs = &answer->router->costs;
    json_t *list = json_array();
    for (uint32_t i = 0; i < answer->trace->count; i++) {
        const Expansion *step = &answer->trace->items[i];
        const Node *node = &costs->graph->nodes.items[step->turn.node];
        json_t *object =
            json_pack("{sI ss ss sf sf sf}", "node", (json_int_t)step->turn.node + 1, "stop",
                      tmap_stop_id(costs->graph->map, node->stop), "kind",
                      NODE_KIND_NAMES[node->kind], "g", cost_plain(costs, step->g), "h",
                      cost_plain(costs, step->h), "f", cost_plain(costs, step->f));
        if (node->kind == NODE_ABOARD) {
            const Service *service = &costs->graph->services.list.items[node->service];
            object = merged(object,
                            json_pack("{so}", "lines",
                                      ids(costs->graph->map, tmap_line_id,
                                          &costs->graph->services.lines.items[service->first_line],
                                          service->line_count)));
        }
        if (answer->router->algorithm == TMAP_BIDIRECTIONAL)
            object =
                merged(object, json_pack("{ss}", "direction",
                                         step->turn.direction == FORWARD ? "forward" : "backward"));
        list = appended(list, object);
    }
    return list;
}

static json_t *totals_json(const TmapTrip *trip) {
    return json_pack("{sf sf sI}", "time_s", seconds(trip->time_ms), "distance_m",
                     metres(trip->distance_cm), "changes", (json_int_t)trip->changes);
}

/* Everything but the legs. */
static json_t *summary_json(const Answer *answer) {
    const TmapRouter *router = answer->router;
    const TmapMap *map = router->graph.map;
    json_t *object =
        json_pack("{ss ss ss ss ss ss sb}", "from", tmap_stop_id(map, answer->ends.from), "to",
                  tmap_stop_id(map, answer->ends.to), "by", OBJECTIVE_NAMES[router->costs.by],
                  "algorithm", ALGORITHM_NAMES[router->algorithm], "heap", HEAP_NAMES[router->heap],
                  "waits", waits_name(router->graph.waits), "found", answer->trip->found);
    if (answer->trip->found)
        object = merged(object, totals_json(answer->trip));
    object = merged(object, json_pack("{sI}", "expanded", (json_int_t)answer->trip->expanded));
    if (answer->best)
        object = merged(object,
                        json_pack("{ss+ so}", "note", "not guaranteed best: ",
                                  trip_shortfall(answer->trip, answer->best, router->costs.by).text,
                                  "best", totals_json(answer->best)));
    return answer->trace ? merged(object, json_pack("{so}", "trace", trace_json(answer))) : object;
}

json_t *answer_json(const Answer *answer) {
    Totals totals = {0};
    json_t *legs = json_array();
    for (uint32_t i = 0; i < answer->trip->leg_count; i++)
        legs = appended(legs, leg_json(answer->router->graph.map, &answer->trip->legs[i], &totals));
    return merged(summary_json(answer), json_pack("{so}", "legs", legs));
}

static json_t *position_json(const TmapMap *map, Point point) {
    const Degrees place = geo_unproject(map->origin, point);
    return json_pack("[ff]", round(place.lon * 1e6) / 1e6, round(place.lat * 1e6) / 1e6);
}

static json_t *leg_positions(const Courses *courses, const TmapLeg *leg) {
    const TmapMap *map = courses->map;
    json_t *positions =
        appended(json_array(), position_json(map, map->stops.items[leg->stops[0]].at));
    for (uint32_t hop = 1; hop < leg->stop_count; hop++) {
        const Course course = course_between(courses, leg->stops[hop - 1], leg->stops[hop]);
        for (uint32_t i = leg->line_count > 0 ? 1 : course.count - 1; i < course.count; i++)
            positions = appended(positions, position_json(map, course_point(&course, i)));
    }
    return positions;
}

json_t *answer_geojson(const Answer *answer, const Courses *courses) {
    Totals totals = {0};
    json_t *features = json_array();
    for (uint32_t i = 0; i < answer->trip->leg_count; i++) {
        const TmapLeg *leg = &answer->trip->legs[i];
        char stroke[8];
        snprintf(stroke, sizeof stroke, "#%06x",
                 leg->line_count > 0 ? map_line_color(courses->map, leg->lines[0]) : 0x777777);
        features = appended(features, json_pack("{ss so s{ss so}}", "type", "Feature", "properties",
                                                merged(leg_json(courses->map, leg, &totals),
                                                       json_pack("{ss}", "stroke", stroke)),
                                                "geometry", "type", "LineString", "coordinates",
                                                leg_positions(courses, leg)));
    }
    return json_pack("{ss so so}", "type", "FeatureCollection", "properties", summary_json(answer),
                     "features", features);
}

typedef struct {
    ARRAY(char) bytes;
    bool is_whole; /* kept here, since Jansson overlooks a failure to write a key */
} Dump;

static int append_bytes(const char *bytes, size_t length, void *context) {
    Dump *dump = context;
    dump->is_whole = dump->is_whole && array_reserve(&dump->bytes, dump->bytes.count + length + 1);
    if (!dump->is_whole)
        return -1;
    *(char *)mempcpy(dump->bytes.items + dump->bytes.count, bytes, length) = '\0';
    dump->bytes.count += (uint32_t)length;
    return 0;
}

/* NULL for lack of memory. */
static char *text_of(const json_t *value) {
    Dump dump = {.is_whole = true};
    if (json_dump_callback(value, append_bytes, &dump, JSON_REAL_PRECISION(15)) != 0 ||
        !dump.is_whole)
        array_free(&dump.bytes);
    return dump.bytes.items;
}

/* Jansson escapes only the controls that JSON forbids, and a terminal acts on more. */
bool json_print_line(json_t *value) {
    char *text = value ? text_of(value) : NULL;
    json_decref(value);
    if (!text)
        return refuse("out of memory");
    const char *unwritten = text;
    for (const char *at = text; *at;) {
        const char *start = at;
        const int32_t character = text_next(&at);
        if (text_is_control(character)) {
            printf("%.*s\\u%04X", (int)(start - unwritten), unwritten, (uint32_t)character);
            unwritten = at;
        }
    }
    fputs(unwritten, stdout);
    free(text);
    return putchar('\n') != EOF;
}
