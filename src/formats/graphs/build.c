/* Makes the map of a plain graph: settles its weights, its direction and its positions. */
#include "base/text.h"
#include "formats/graphs/plain.h"
#include "formats/graphs/summary.h"
#include "map/layout.h"
#include "map/limits.h"

#include <string.h>

/* Fractions that all lie on the globe may be degrees, whose straight lines are not those of a
 * plane. */
static void warn_of_degrees(const Plain *plain) {
    const TmapMap *map = plain->map;
    bool has_fractions = false;
    double farthest = 0;
    for (const Stop *stop = map->stops.items; stop < array_end(&map->stops); stop++) {
        if (MIN(fabs(stop->at.x), fabs(stop->at.y)) > 90 ||
            MAX(fabs(stop->at.x), fabs(stop->at.y)) > 180)
            return;
        has_fractions |= stop->at.x != floor(stop->at.x) && stop->at.y != floor(stop->at.y);
        farthest = MAX(farthest, MAX(fabs(stop->at.x), fabs(stop->at.y)));
    }
    if (has_fractions && farthest > 10 && !plain->in_degrees)
        report_warning(
            plain->report, (FilePos){0},
            "the positions are taken for x and y on a plane, but they may be degrees; if so, head their columns lon and lat");
}

/* Rounded up, so that the straight line to a goal never overestimates. */
static bool measure_edges(Plain *plain) {
    const Stop *stops = plain->map->stops.items;
    uint32_t measured = 0;
    for (PlainEdge *edge = plain->edges.items; edge < array_end(&plain->edges); edge++) {
        const Point a = stops[edge->from].at;
        const Point b = stops[edge->to].at;
        if (!isnan(edge->weight))
            continue;
        if (isnan(a.x + b.x))
            return report_error(
                plain->report, ((FilePos){edge->line, 1}),
                "--straight-line needs the position of '%s'; give the positions with --positions",
                stops[isnan(a.x) ? edge->from : edge->to].id);
        const double length = plain->in_degrees
                                  ? geo_distance((Degrees){a.y, a.x}, (Degrees){b.y, b.x})
                                  : point_distance(a, b);
        const double parts = length < 1 ? 1e6 : 1e3;
        edge->weight = (double)whole_units(length * parts) / parts;
        measured++;
    }
    warn_of_degrees(plain);
    if (measured == 0)
        report_warning(plain->report, (FilePos){0},
                       "--straight-line changes nothing, since every edge has a weight");
    else
        report_remark(plain->report, "An edge with no weight costs its length%s.",
                      plain->in_degrees ? " in metres" : "");
    return true;
}

/* Weights are counted in thousandths, or more finely where one needs it and there is room. */
static double find_precision(const Plain *plain, double sum) {
    double per_weight = sum > LIMIT_WEIGHTS / 1e3 ? 1 : 1e3;
    const PlainEdge *rounded = NULL;
    for (const PlainEdge *edge = plain->edges.items; edge < array_end(&plain->edges); edge++) {
        const double weight = fabs(edge->weight);
        while (per_weight < 1e9 && sum * per_weight * 10 <= LIMIT_WEIGHTS &&
               fabs(weight * per_weight - round(weight * per_weight)) > 1e-13 * weight * per_weight)
            per_weight *= 10;
        if (!rounded &&
            fabs(weight * per_weight - round(weight * per_weight)) > 1e-3 * weight * per_weight)
            rounded = edge;
    }
    if (rounded)
        report_warning(
            plain->report, ((FilePos){rounded->line, 1}),
            "this weight is rounded to %s, since it is so small%s",
            number_decimal(round(rounded->weight * per_weight) / per_weight, 9).text,
            per_weight < 1e9
                ? " beside the others; if a huge weight stands for no edge, leave that edge out"
                : "");
    return per_weight;
}

/* Where no edge has a weight each costs 1. Where only some have, it is a slip. */
static bool settle_weights(Plain *plain) {
    if (!plain_check_weights(plain) || (plain->options->is_straight && !measure_edges(plain)))
        return false;
    bool bare = false;
    double sum = 0;
    for (uint32_t i = 0; i < plain->edges.count; i++) {
        PlainEdge *edge = &plain->edges.items[i];
        bare |= isnan(edge->weight) != 0;
        edge->weight = isnan(edge->weight) ? 1 : edge->weight;
        sum += fabs(edge->weight);
    }
    if (bare && plain->options->column)
        return report_error(plain->report, (FilePos){0},
                            "no edge has a number called '%s', which --column asks for",
                            plain->options->column);
    if (bare)
        report_remark(plain->report, "No edge has a weight, so each costs 1%s.",
                      isnan(plain->map->stops.items[0].at.x)
                          ? ""
                          : "; --straight-line has it cost its length");
    plain->map->per_weight = plain->is_in_minutes ? MINUTE_MS : find_precision(plain, sum);
    return sum <= LIMIT_WEIGHTS ||
           report_error(plain->report, (FilePos){0},
                        "the weights add up to too much: the limit is 10^15");
}

/* A pair that is given in both directions shows that direction matters. A stray one among hundreds,
 * in a table with more columns, is rather two lines between the same stations. */
static Directedness assume_way(Plain *plain, const HashTable *given) {
    const PlainEdge *example = NULL;
    uint32_t unsaid = 0;
    uint32_t reversed = 0;
    for (const PlainEdge *edge = plain->edges.items; edge && edge < array_end(&plain->edges);
         edge++) {
        const bool is_reversed = edge->way == DIRECTION_UNSAID && edge->from != edge->to &&
                                 hash_get_pair(given, edge->to, edge->from) != NONE;
        unsaid += edge->way == DIRECTION_UNSAID;
        reversed += is_reversed;
        example = !example && is_reversed ? edge : example;
    }
    if (unsaid == 0)
        return UNDIRECTED;
    if (example && !(plain->has_other_columns && reversed * 100 < unsaid)) {
        report_remark(
            plain->report,
            "Edges go one way, since '%.40s' and '%.40s' are given in both directions; --undirected has them go both ways.",
            tmap_stop_id(plain->map, example->from), tmap_stop_id(plain->map, example->to));
        return DIRECTED;
    }
    report_remark(
        plain->report,
        "Edges go both ways, since %s pair is given in both directions; --directed has them go one way.",
        example ? "hardly any" : "no");
    return UNDIRECTED;
}

/* An edge that only repeats the last between its nodes, or is its way back, makes no link of its
 * own. */
static bool add_link(TmapMap *map, HashTable *laid, Link link, Congestion congestion) {
    const uint32_t low = MIN(link.from, link.to);
    const uint32_t high = MAX(link.from, link.to);
    const uint32_t last = hash_get_pair(laid, low, high);
    if (last >= map->links.count || map->links.items[last].time_ms != link.time_ms ||
        map->links.items[last].distance_cm != link.distance_cm ||
        map->links.items[last].congestion || congestion.capacity > 0)
        return hash_set_pair(laid, low, high, map->links.count) &&
               map_add_link(map, link, congestion);
    map->links.items[last].oneway &= link.oneway && link.from == map->links.items[last].from;
    return true;
}

static bool add_links(Plain *plain) {
    TmapMap *map = plain->map;
    const Directedness query = plain->options->way;
    HashTable pairs = {0};
    uint32_t loops = 0;
    bool has_negatives = false;
    for (uint32_t i = 0; i < plain->edges.count; i++)
        has_negatives |= plain->edges.items[i].weight < 0;
    bool allocated = true;
    bool has_undirected = false;
    for (uint32_t i = 0; allocated && query == DIRECTION_UNSAID && i < plain->edges.count; i++)
        if (plain->edges.items[i].way == DIRECTION_UNSAID)
            allocated =
                hash_set_pair(&pairs, plain->edges.items[i].from, plain->edges.items[i].to, 0);
    const Directedness assumed = query == DIRECTION_UNSAID ? assume_way(plain, &pairs) : query;
    hash_free(&pairs);
    for (uint32_t i = 0; allocated && i < plain->edges.count; i++) {
        const PlainEdge *edge = &plain->edges.items[i];
        const Directedness way =
            query != DIRECTION_UNSAID || edge->way == DIRECTION_UNSAID ? assumed : edge->way;
        /* Rounding up keeps a cycle that sums to 0 from becoming a negative one. */
        const double exact = edge->weight * map->per_weight;
        const int64_t units =
            llround(has_negatives ? ceil(exact - MIN(0.25, 1e-6 + 1e-15 * fabs(exact))) : exact);
        map->has_negative_weights |= units < 0;
        has_undirected |= way != DIRECTED;
        loops += edge->from == edge->to && units >= 0;
        /* A loop is on no shortest path, but a negative one is a negative cycle. */
        allocated = (edge->from == edge->to && units >= 0) ||
                    add_link(map, &pairs,
                             (Link){.from = edge->from,
                                    .to = edge->to,
                                    .mode = TMAP_ROAD,
                                    .oneway = way == DIRECTED || edge->from == edge->to,
                                    .time_ms = units,
                                    .distance_cm = metres_to_cm(edge->metres)},
                             edge->congestion);
    }
    hash_free(&pairs);
    for (uint32_t i = 0; !has_undirected && i < map->links.count; i++)
        map->is_directed |= map->links.items[i].oneway;
    if (loops > 0)
        plain_leave_out(plain, "%u edge%s from a node to itself", loops, text_plural(loops));
    for (uint32_t i = 0; allocated && i < plain->estimates.count; i++) {
        const PlainEstimate *estimate = &plain->estimates.items[i];
        allocated =
            array_push(&map->estimates,
                       (Estimate){estimate->goal, estimate->stop, TMAP_BY_TIME,
                                  llround(MIN(estimate->cost * map->per_weight, LIMIT_WEIGHTS))});
    }
    return allocated;
}

static bool settle_positions(Plain *plain) {
    TmapMap *map = plain->map;
    Stop *stops = map->stops.items;
    uint32_t placed = 0;
    uint32_t lacking = NONE;
    for (uint32_t stop = map->stops.count; stop-- > 0;) {
        placed += isnan(stops[stop].at.x) ? 0 : 1;
        lacking = isnan(stops[stop].at.x) ? stop : lacking;
    }
    if (lacking != NONE && placed > 0)
        report_warning(plain->report, ((FilePos){map->source_lines.items[lacking], 1}),
                       "'%s' has no position, so those of all the nodes are invented",
                       stops[lacking].id);
    if (lacking != NONE) {
        map->has_origin = false;
        return layout_invent(map);
    }
    if (!plain->in_degrees)
        return true;
    Degrees *places = array_zeroed(placed, sizeof *places);
    if (!places)
        return false;
    for (uint32_t stop = 0; stop < placed; stop++)
        places[stop] = (Degrees){stops[stop].at.y, stops[stop].at.x};
    map->origin = geo_middle(places, placed);
    map->has_origin = true;
    for (uint32_t stop = 0; stop < placed; stop++)
        stops[stop].at = geo_project(map->origin, places[stop]);
    free(places);
    return true;
}

/* Only a map that tmap has saved may have no edges. In any other file they have been missed. */
static bool check_edges(const Plain *plain) {
    const FilePos place = {1, 1};
    if (plain->options->has_no_edge && !plain->is_matrix)
        return report_error(plain->report, place, "--no-edge is for a matrix, and this is none");
    return plain->edges.count > 0 || plain->is_saved_map ||
           report_error(plain->report, place,
                        "this graph has nodes, but no edges were found in it");
}

TmapMap *plain_read(Report *report, const PlainOptions *options, PlainReader *read_graph,
                    const void *context) {
    Plain plain = {.report = report, .options = options, .map = map_new()};
    if (options->skip > 0)
        plain_leave_out(&plain, options->skip > 1 ? "lines 1 to %u" : "line %u", options->skip);
    if (options->last_line > 0 && options->last_line < UINT32_MAX)
        plain_leave_out(&plain, "any lines after %u", options->last_line);
    const bool good = report_memory(report, plain.map != NULL) && read_graph(&plain, context) &&
                      !report_failed(report) &&
                      (plain.map->stops.count > 0 ||
                       report_error(report, ((FilePos){1, 1}), "this graph has no nodes")) &&
                      (plain.map->tiles.width > 0 ||
                       (settle_weights(&plain) &&
                        report_memory(report, add_links(&plain) && settle_positions(&plain)) &&
                        check_edges(&plain))) &&
                      report_memory(report, map_finish(plain.map) && graph_warn(&plain));
    if (good)
        graph_summarise(&plain);
    else if (plain.shape)
        error_write(&report->remarks, "This was taken for %s.", plain.shape);
    if (good && plain.is_in_minutes)
        plain.map->per_weight = 0;
    array_free(&plain.edges);
    array_free(&plain.estimates);
    report_sort(report);
    if (good)
        return plain.map;
    tmap_map_free(plain.map);
    return NULL;
}
