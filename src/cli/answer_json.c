#include "base/daytime.h"
#include "base/text.h"
#include "cli/answer.h"
#include "search/trips/trip.h"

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

static json_t *line_ids(const TmapMap *map, const uint32_t *lines, uint32_t count) {
    json_t *list = json_array();
    for (uint32_t i = 0; i < count; i++)
        list = json_appended(list, json_string(tmap_line_id(map, lines[i])));
    return json_pack("{so}", "lines", list);
}

/* A departure is never given as later than it is. */
static json_t *clock_json(const TmapTrip *trip, int64_t depart_ms, int64_t arrive_ms) {
    depart_ms = trip_shown_ms(trip, depart_ms);
    arrive_ms = trip_shown_ms(trip, arrive_ms);
    return json_pack("{ss ss}", "depart",
                     daytime_exact((int32_t)floor((double)depart_ms / 1000)).text, "arrive",
                     daytime_exact((int32_t)floor((double)arrive_ms / 1000 + 0.5)).text);
}

static json_t *way_json(const TmapMap *map, const TmapTrip *trip, const TmapLeg *leg) {
    const Instruction *instruction = trip_instruction(trip, leg);
    const StreetWalk *walk = trip_street_walk(trip, map, leg);
    if (instruction->maneuver == MANEUVER_ROUNDABOUT)
        return json_pack("{ss si}", "turn", MANEUVER_NAMES[instruction->maneuver], "exit",
                         (int)instruction->exit);
    if (instruction->maneuver != MANEUVER_NONE)
        return json_pack("{ss}", "turn", MANEUVER_NAMES[instruction->maneuver]);
    if (!walk)
        return trip_walk_is_estimate(trip, map, leg) ? json_pack("{sb}", "estimate", true)
                                                     : json_object();
    json_t *names = json_array();
    for (uint32_t i = 0; i < walk->streets.count; i++)
        names = json_appended(names, json_string(walk->streets.items[i]));
    return json_pack("{so}", "streets", names);
}

static json_t *leg_json(const TmapMap *map, const TmapTrip *trip, const TmapLeg *leg,
                        Totals *totals) {
    const double wait_s = next_part(&totals->ms, leg->wait_ms, 100);
    const double time_s = next_part(&totals->ms, leg->time_ms, 100);
    if (!map_has(map, HAS_TIMES))
        return json_pack("{ss s[ss] sf}", "mode", "edge", "stops", tmap_stop_id(map, leg->stops[0]),
                         tmap_stop_id(map, leg->stops[1]), "cost",
                         (double)leg->time_ms / map->per_weight);
    json_t *object = json_pack("{ss}", "mode", MODE_NAMES[leg->mode]);
    if (leg->line_count > 0)
        object = json_merged(object, line_ids(map, leg->lines, leg->line_count));
    if (leg->toward)
        object = json_merged(object, json_pack("{ss}", "toward", leg->toward));
    if (trip_stays_aboard(trip, leg))
        object = json_merged(object, json_pack("{sb}", "stays_aboard", true));
    const uint32_t index = (uint32_t)(leg - trip->legs);
    if (trip_is_timed(trip))
        object = json_merged(object, clock_json(trip, tmap_leg_depart_ms(trip, index),
                                                tmap_leg_depart_ms(trip, index) + leg->time_ms));
    if (tmap_leg_street(trip, index))
        object = json_merged(object, json_pack("{ss}", "street", tmap_leg_street(trip, index)));
    object = json_merged(object, way_json(map, trip, leg));
    if (tmap_leg_is_averaged(trip, index))
        object = json_merged(object, json_pack("{sb}", "average_wait", true));
    if (tmap_leg_is_approximate(trip, index))
        object = json_merged(object, json_pack("{sb}", "approximate", true));
    if (tmap_leg_must_be_booked(trip, index))
        object = json_merged(object, json_pack("{sb}", "must_be_booked", true));
    json_t *stops = json_array();
    for (uint32_t i = 0; i < leg->stop_count; i++)
        stops = json_appended(stops,
                              json_string(end_id(map, trip_end(trip, map, leg, i), &(EndText){0})));
    return json_merged(object, json_pack("{so sf sf sf}", "stops", stops, "wait_s", wait_s,
                                         "time_s", time_s, "distance_m",
                                         next_part(&totals->cm, leg->distance_cm, 10)));
}

static json_t *legs_json(const TmapMap *map, const TmapTrip *trip) {
    Totals totals = {0};
    json_t *legs = json_array();
    for (uint32_t i = 0; i < trip->leg_count; i++)
        legs = json_appended(legs, leg_json(map, trip, &trip->legs[i], &totals));
    return json_pack("{so}", "legs", legs);
}

static json_t *trace_json(const Answer *answer) {
    const Costs *costs = &answer->router->costs;
    const Access *access = answer->playback->access;
    json_t *list = json_array();
    for (uint32_t i = 0; i < answer->trace->count; i++) {
        const Expansion *step = &answer->trace->items[i];
        const Node node = access_node(access, step->at.node);
        json_t *object =
            json_pack("{sI ss ss sf sf sf}", "node", (json_int_t)step->at.node + 1, "stop",
                      end_id(costs->graph->map, access_end(access, step->at.node), &(EndText){0}),
                      "kind", NODE_KIND_NAMES[node.kind], "g", cost_plain(costs, step->g), "h",
                      cost_plain(costs, step->h), "f", cost_plain(costs, step->f));
        for (const char *const *key = (const char *const[]){"g", "h", "f", NULL};
             step->g == COST_INFINITE && *key; key++)
            json_object_del(object, *key);
        if (node.kind == NODE_ABOARD) {
            const Service *service = &costs->graph->services.list.items[node.service];
            object = json_merged(object,
                                 line_ids(costs->graph->map,
                                          &costs->graph->services.lines.items[service->first_line],
                                          service->line_count));
        }
        if (step->at.path > 0)
            object = json_merged(
                object, json_pack("{ss}", "path",
                                  playback_entry_name(answer->playback, step->at, 100).text));
        if (step->is_again)
            object = json_merged(object, json_pack("{sb}", "reopened", true));
        if (step->rank != NONE)
            object = json_merged(
                object, json_pack("{sI}", answer->playback->terms.rank, (json_int_t)step->rank));
        if (answer->playback->side_count == 2)
            object = json_merged(object,
                                 json_pack("{ss}", "direction",
                                           step->at.direction == FORWARD ? "forward" : "backward"));
        list = json_appended(list, object);
    }
    return list;
}

static json_t *totals_json(const TmapMap *map, const TmapTrip *trip) {
    if (!map_has(map, HAS_TIMES))
        return json_pack("{sf}", "cost", tmap_trip_cost(map, trip));
    json_t *totals = json_pack("{sf sf sI}", "time_s", seconds(trip->time_ms), "distance_m",
                               metres(trip->distance_cm), "changes", (json_int_t)trip->changes);
    return trip_is_timed(trip)
               ? json_merged(clock_json(trip, trip_depart_ms(trip), trip_arrive_ms(trip)), totals)
               : totals;
}

static json_t *cycle_json(const TmapMap *map, const TmapTrip *cycle) {
    json_t *list = json_array();
    for (uint32_t i = 0; i < cycle->leg_count; i++)
        list = json_appended(list, json_string(tmap_stop_id(map, cycle->legs[i].stops[0])));
    return list;
}

static json_t *tree_stop_json(const TmapMap *map, const TreeStop *stop) {
    return json_merged(json_pack("{ss ss?}", "stop", tmap_stop_id(map, stop->stop), "parent",
                                 tmap_stop_id(map, stop->parent)),
                       map_has(map, HAS_TIMES)
                           ? json_pack("{sf sf}", "time_s", seconds(stop->time_ms), "distance_m",
                                       metres(stop->distance_cm))
                           : json_pack("{sf}", "cost", (double)stop->time_ms / map->per_weight));
}

static json_t *tree_json(const TmapMap *map, const StopTree *tree) {
    json_t *list = json_array();
    for (const TreeStop *stop = tree->items; stop < array_end(tree); stop++)
        list = json_appended(list, tree_stop_json(map, stop));
    return json_pack("{so}", "tree", list);
}

/* The date whose timetable was used; with several feeds, the first one's, and then all of them. */
static json_t *day_json(const Graph *graph) {
    const TmapMap *map = graph->map;
    const ServiceDay *day = &graph->day;
    const Text caveat = service_day_caveat(map, day);
    json_t *object = json_object();
    json_t *dates = json_array();
    for (uint32_t i = 0; i < map->schedule.feeds.count; i++)
        dates = json_appended(dates, day->of_feed[i] == NO_DAY
                                         ? json_null()
                                         : json_string(date_text(day->of_feed[i]).text));
    if (day->is_dated)
        object = json_merged(
            object, json_pack("{ss}", "date",
                              date_text(map->schedule.feeds.count > 0 && day->of_feed[0] != NO_DAY
                                            ? day->of_feed[0]
                                            : day->date)
                                  .text));
    if (map->schedule.feeds.count > 1)
        object = json_merged(object, json_pack("{sO}", "dates", dates));
    json_decref(dates);
    return *caveat.text ? json_merged(object, json_pack("{ss}", "date_note",
                                                        text_printable((char[sizeof(Text)]){0},
                                                                       sizeof(Text), caveat.text)))
                        : object;
}

/* How far a position is from where it joins the streets. */
static json_t *with_move(json_t *object, const char *key, const TmapMap *map, TripEnd end) {
    const Joint joint = end.stop == NONE ? map_join(map, end.at) : (Joint){.way = NONE};
    return joint.way == NONE
               ? object
               : json_merged(
                     object,
                     json_pack("{sf}", key,
                               metres(metres_to_cm(map_distance_m(map, end.at, joint.at)))));
}

/* Everything but the legs. */
static json_t *summary_json(const Answer *answer) {
    const TmapRouter *router = answer->router;
    const TmapMap *map = router->graph.map;
    json_t *object = json_pack(
        "{ss ss ss ss ss ss sb}", "from", end_id(map, answer->request.ends.from, &(EndText){0}),
        "to", end_id(map, answer->request.ends.to, &(EndText){0}), "by",
        !map_has(map, HAS_TIMES) ? "cost" : OBJECTIVE_NAMES[router->settings.by], "algorithm",
        ALGORITHMS[answer->request.algorithm].name, "heap", HEAP_NAMES[answer->request.heap],
        "waits", router->graph.is_timed ? "timetable" : waits_name(router->graph.waits), "found",
        answer->trip->found);
    if (!map_has(map, HAS_TIMES))
        json_object_del(object, "waits");
    if (answer->lacks_heuristic && !map_has(map, HAS_POSITIONS))
        object = json_merged(object,
                             json_pack("{ss}", "note", "no estimate: the positions are invented"));
    if (answer->router->graph.is_timed)
        object = json_merged(object, day_json(&answer->router->graph));
    object = with_move(object, "from_moved_m", map, answer->request.ends.from);
    if (!answer->request.has_no_goal)
        object = with_move(object, "to_moved_m", map, answer->request.ends.to);
    if (answer->request.has_no_goal)
        json_object_del(object, "to");
    else if (answer->trip->found)
        object = json_merged(object, totals_json(map, answer->trip));
    object = json_merged(object, json_pack("{sI}", "expanded", (json_int_t)answer->trip->expanded));
    if (answer->limit)
        object = json_merged(
            object, json_pack("{so}", answer->request.when.direction == FORWARD ? "last" : "first",
                              clock_json(answer->limit, trip_depart_ms(answer->limit),
                                         trip_arrive_ms(answer->limit))));
    if (*trip_caveat(answer->trip, map).text)
        object =
            json_merged(object, json_pack("{ss}", "note", trip_caveat(answer->trip, map).text));
    const TmapTrip *cycle = tmap_trip_negative_cycle(answer->best ? answer->best : answer->trip);
    if (answer->best || cycle)
        object = json_merged(object, json_pack("{ss}", "note",
                                               text_printable((char[sizeof(Text)]){0}, sizeof(Text),
                                                              answer->warning.text)));
    if (cycle)
        object = json_merged(object, json_pack("{so}", "negative_cycle", cycle_json(map, cycle)));
    else if (answer->best)
        object = json_merged(object, json_pack("{so}", "best",
                                               answer->best_tree ? tree_json(map, answer->best_tree)
                                                                 : totals_json(map, answer->best)));
    return answer->trace ? json_merged(object, json_pack("{so}", "trace", trace_json(answer)))
                         : object;
}

static json_t *with_list(json_t *object, const char *key, const TmapMap *map, const Trips *trips) {
    if (!trips)
        return object;
    json_t *list = json_array();
    for (uint32_t i = 0; i < trips->count; i++)
        list = json_appended(
            list, json_merged(totals_json(map, trips->items[i]), legs_json(map, trips->items[i])));
    return json_merged(object, json_pack("{so}", key, list));
}

static json_t *with_lists(json_t *object, const Answer *answer) {
    const TmapMap *map = answer->router->graph.map;
    return with_list(with_list(object, "alternatives", map, answer->alternatives), "departures",
                     map, answer->departures);
}

json_t *answer_json(const Answer *answer) {
    if (answer->request.has_no_goal)
        return json_merged(
            summary_json(answer),
            tree_json(answer->router->graph.map, answer->tree ? answer->tree : &(StopTree){0}));
    return with_lists(
        json_merged(summary_json(answer), legs_json(answer->router->graph.map, answer->trip)),
        answer);
}

static json_t *leg_positions(const TmapMap *map, const TmapTrip *trip, const TmapLeg *leg) {
    json_t *positions =
        json_appended(json_array(), json_position(map, trip_end(trip, map, leg, 0).at));
    for (uint32_t hop = 0; hop + 1 < leg->stop_count; hop++) {
        const Polyline polyline = trip_hop_line(trip, map, leg, hop);
        for (uint32_t i = 1; i < polyline.count; i++)
            positions = json_appended(positions, json_position(map, polyline_point(&polyline, i)));
    }
    return positions;
}

/* A line from its parent; or where it has none, a point. */
static json_t *branch_geojson(const TmapMap *map, const TreeStop *stop) {
    json_t *own = json_position(map, map->stops.items[stop->stop].at);
    return json_pack(
        "{ss so s{ss so}}", "type", "Feature", "properties", tree_stop_json(map, stop), "geometry",
        "type", stop->parent == NONE ? "Point" : "LineString", "coordinates",
        stop->parent == NONE
            ? own
            : json_pack("[oo]", json_position(map, map->stops.items[stop->parent].at), own));
}

json_t *answer_geojson(const Answer *answer) {
    const TmapMap *map = answer->router->graph.map;
    Totals totals = {0};
    json_t *features = json_array();
    for (uint32_t i = 0; i < answer->trip->leg_count; i++) {
        const TmapLeg *leg = &answer->trip->legs[i];
        char stroke[8];
        snprintf(stroke, sizeof stroke, "#%06x",
                 leg->line_count > 0 ? map_line_color(map, leg->lines[0]) : 0x777777);
        features =
            json_appended(features, json_pack("{ss so s{ss so}}", "type", "Feature", "properties",
                                              json_merged(leg_json(map, answer->trip, leg, &totals),
                                                          json_pack("{ss}", "stroke", stroke)),
                                              "geometry", "type", "LineString", "coordinates",
                                              leg_positions(map, answer->trip, leg)));
    }
    for (uint32_t i = 0; answer->tree && i < answer->tree->count; i++)
        features = json_appended(features, branch_geojson(map, &answer->tree->items[i]));
    return geojson_collection(with_lists(summary_json(answer), answer), features);
}

/* RFC 7946 keeps "properties" for a Feature. */
json_t *geojson_collection(json_t *trip, json_t *features) {
    return json_pack("{ss so so}", "type", "FeatureCollection", "trip", trip, "features", features);
}
