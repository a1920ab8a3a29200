#include "formats/osm/streets.h"

#include "base/text.h"
#include "formats/osm/coast.h"
#include "formats/osm/restrictions.h"
#include "formats/osm/shores.h"
#include "map/limits.h"
#include "map/streets.h"
#include "map/turns.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static const double TOLERANCE_M = 1;

static double length_m(const OsmData *data, Span nodes) {
    double metres = 0;
    for (uint32_t i = 1; i < nodes.count; i++)
        if (osm_has_node(data, osm_node(data, nodes, i - 1)) &&
            osm_has_node(data, osm_node(data, nodes, i)))
            metres += map_distance_m(data->map, data->points[osm_node(data, nodes, i - 1)],
                                     data->points[osm_node(data, nodes, i)]);
    return metres;
}

static void time_ferries(OsmData *data) {
    for (OsmWay *way = data->ways.items; way < array_end(&data->ways); way++)
        for (uint32_t back = 0; back < 2 && way->access.duration_s >= 1; back++)
            if (way->access.speeds_kmh[back] > 0)
                way->access.speeds_kmh[back] =
                    MAX(length_m(data, way->nodes) * 3.6 / way->access.duration_s, 0.01);
}

static StopPair stops_of(const Streets *streets, Segment stretch) {
    return (StopPair){streets->stop_of[stretch_end(streets, stretch, false)],
                      streets->stop_of[stretch_end(streets, stretch, true)]};
}

/* Whatever does not join two junctions of the public streets is only for those who go there. */
static bool add_links(const Streets *streets, Segment stretch, const bool *is_public) {
    const OsmData *data = &streets->data;
    const WayAccess *access = &stretch.way->access;
    const double *speeds = access->speeds_kmh;
    const StopPair ends = stops_of(streets, stretch);
    const double metres = ends.from != NONE && ends.to != NONE ? length_m(data, stretch.nodes) : -1;
    const bool joins_public = !is_public || (is_public[stretch_end(streets, stretch, false)] &&
                                             is_public[stretch_end(streets, stretch, true)]);
    const bool is_oneway =
        speeds[0] != speeds[1] || access->is_destination_only[0] != access->is_destination_only[1];
    for (uint32_t back = 0; metres >= 0 && back <= is_oneway; back++)
        if (speeds[back] > 0 &&
            !array_push(&data->map->links,
                        (Link){.from = back ? ends.to : ends.from,
                               .to = back ? ends.from : ends.to,
                               .mode = data->travel == TRAVEL_FOOT ? TMAP_WALK : TMAP_ROAD,
                               .oneway = is_oneway,
                               .is_destination_only =
                                   !joins_public || stretch_is_private(streets, stretch, back),
                               .grade = (uint8_t)access->grade,
                               .form = (uint8_t)access->form,
                               .time_ms = MIN(travel_ms(metres, speeds[back]),
                                              (int64_t)LIMIT_MINUTES * MINUTE_MS),
                               .distance_cm = metres_to_cm(MIN(metres, LIMIT_DISTANCE_M)),
                               .street = stretch.way->street}))
            return false;
    return true;
}

/* Makes the map afresh of the junctions that are kept, with stops that as yet have no names. */
static bool lay_out(Streets *streets, const bool *is_kept, const bool *is_public) {
    const OsmData *data = &streets->data;
    TmapMap *map = data->map;
    bool allocated = true;
    map->stops.count = map->links.count = map->roads.turns.count = map->roads.turn_stops.count = 0;
    for (uint32_t node = 0; node < data->ids.count && allocated; node++) {
        streets->stop_of[node] = is_kept[node] ? map->stops.count : NONE;
        allocated = !is_kept[node] ||
                    array_push(&map->stops, (Stop){.at = data->points[node],
                                                   .is_dead_end = osm_is_barrier(data, node)});
    }
    for (uint32_t i = 0; i < streets->stretches.count && allocated; i++)
        allocated = add_links(streets, streets->stretches.items[i], is_public);
    return allocated && restrictions_add(streets);
}

/* Leaves the flags of the junctions that are in the map's main part. Returns how many, or NONE. */
static uint32_t keep_main_part(const Streets *streets, bool *flags) {
    const OsmData *data = &streets->data;
    bool *is_main = turns_main_part(data->map, data->error);
    uint32_t count = 0;
    for (uint32_t node = 0; is_main && node < data->ids.count; node++)
        count += flags[node] = streets->stop_of[node] != NONE && is_main[streets->stop_of[node]];
    count = is_main ? count : NONE;
    free(is_main);
    return count;
}

/* The main part of the map without the streets where trips may only start and end. */
static bool find_public_part(Streets *streets, const bool *is_kept, bool *is_public) {
    TmapMap *map = streets->data.map;
    if (!lay_out(streets, is_kept, NULL))
        return error_memory(streets->data.error);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < map->links.count; i++)
        if (!map->links.items[i].is_destination_only)
            map->links.items[kept++] = map->links.items[i];
    map->links.count = kept;
    return keep_main_part(streets, is_public) != NONE;
}

/* Keeps the largest part in which each junction can be reached from each, by legal trips. Dropping
 * some may cut off others. */
static bool choose_junctions(Streets *streets, const TmapMap *earlier, bool *is_kept,
                             bool *is_public) {
    enum { MOST_ROUNDS = 8 };
    const OsmData *data = &streets->data;
    bool has_private = false;
    for (const Segment *segment = streets->stretches.items;
         segment < array_end(&streets->stretches); segment++) {
        is_kept[stretch_end(streets, *segment, false)] =
            is_kept[stretch_end(streets, *segment, true)] = true;
        has_private |=
            stretch_is_private(streets, *segment, 0) || stretch_is_private(streets, *segment, 1);
    }
    if (has_private && !find_public_part(streets, is_kept, is_public))
        return false;
    for (uint32_t round = 0;; round++) {
        if (!lay_out(streets, is_kept, has_private ? is_public : NULL))
            return error_memory(data->error);
        const uint32_t count =
            round < MOST_ROUNDS ? keep_main_part(streets, is_kept) : data->map->stops.count;
        if (count == NONE)
            return false;
        if (count == data->map->stops.count)
            break;
    }
    if (!earlier)
        return true;
    for (const Stop *stop = earlier->stops.items; stop < array_end(&earlier->stops); stop++) {
        const uint32_t node = osm_find_node(data, strtoll(stop->id, NULL, 10));
        if (node != NONE && osm_has_node(data, node) && streets->uses[node] == JUNCTION &&
            !is_kept[node])
            is_kept[node] = is_public[node] = true;
    }
    return lay_out(streets, is_kept, has_private ? is_public : NULL) || error_memory(data->error);
}

static bool add_shape(const Streets *streets, Segment stretch) {
    const OsmData *data = &streets->data;
    TmapMap *map = data->map;
    const StopPair ends = stops_of(streets, stretch);
    const uint32_t first = map->points.count;
    for (uint32_t i = 0; i < stretch.nodes.count; i++)
        if (!array_push(&map->points, data->points[osm_node(data, stretch.nodes, i)]))
            return false;
    const uint32_t bends =
        polyline_simplify(&map->points.items[first], stretch.nodes.count, TOLERANCE_M) - 2;
    memmove(&map->points.items[first], &map->points.items[first + 1], bends * sizeof(Point));
    map->points.count = first + bends;
    return bends == 0 || array_push(&map->shapes, (Shape){ends.from, ends.to, {first, bends}});
}

/* Each is added again, with its id and its name. */
static bool add_stops(const Streets *streets, uint32_t count) {
    TmapMap *map = streets->data.map;
    JunctionName *names = junction_names_find(map, count);
    bool allocated = names != NULL;
    map->stops.count = 0;
    for (uint32_t node = 0; allocated && node < streets->data.ids.count; node++) {
        if (streets->stop_of[node] == NONE)
            continue;
        const JunctionName *meeting = &names[streets->stop_of[node]];
        const Street *const *two = meeting->streets;
        char id[24];
        char name[1100];
        snprintf(id, sizeof id, "%" PRId64, streets->data.ids.items[node]);
        snprintf(name, sizeof name, "%s%s%s%s", meeting->is_only_near ? "near " : "",
                 two[0] ? two[0]->name : id, two[1] ? " / " : "", two[1] ? two[1]->name : "");
        Stop stop = map->stops.items[streets->stop_of[node]];
        stop.id = id;
        stop.name = name;
        allocated = map_add_stop(map, stop);
    }
    free(names);
    return allocated;
}

static bool build(Streets *streets, const TmapMap *earlier, Report *report) {
    const OsmData *data = &streets->data;
    TmapMap *map = data->map;
    bool *flags = array_zeroed(2 * (size_t)data->ids.count, sizeof *flags);
    streets->stop_of = array_zeroed(data->ids.count, sizeof(uint32_t));
    time_ferries(&streets->data);
    const bool is_chosen =
        ((flags && streets->stop_of && streets_find_junctions(streets) && streets_cut(streets)) ||
         error_memory(data->error)) &&
        choose_junctions(streets, earlier, flags, flags + data->ids.count);
    const uint32_t count = map->stops.count;
    free(flags);
    if (!is_chosen)
        return false;
    if (count < 2)
        return error_set(data->error,
                         "%s: no two of its junctions can be reached from each other by %s",
                         data->path, TRAVEL_NAMES[data->travel]);
    if (count > LIMIT_STOPS)
        return error_set(data->error,
                         "%s: too many junctions: %u, and the limit is %d; cut a city out of it",
                         data->path, count, LIMIT_STOPS);
    bool allocated = true;
    uint32_t cut_water = 0;
    uint32_t scraps = 0;
    for (uint32_t i = 0; allocated && i < streets->stretches.count; i++) {
        const StopPair ends = stops_of(streets, streets->stretches.items[i]);
        if (ends.from == NONE || ends.to == NONE)
            scraps++;
        else
            allocated = add_shape(streets, streets->stretches.items[i]);
    }
    const char *file = strrchr(data->path, '/') ? strrchr(data->path, '/') + 1 : data->path;
    char name[256];
    text_printable(name, sizeof name, file);
    map->name = pool_format(&map->strings, "%.*s, %s", (int)strcspn(name, "."), name,
                            (const char *[]){"by car", "by bike", "on foot"}[data->travel]);
    map->roads.has_directions = true;
    map->credit = "© OpenStreetMap contributors (ODbL)";
    if (!allocated || !map->name || !add_stops(streets, count) || !coast_add(data) ||
        !shores_add(data, &cut_water) || !map_finish(map))
        return error_memory(data->error);
    streets_report_remark(streets, report);
    if (scraps > 0)
        report_remark(report,
                      "Dropped %s of %s stretches of street, which are cut off from the rest.",
                      number_count(scraps).text, number_count(streets->stretches.count).text);
    if (cut_water > 0)
        report_remark(report, "Left out %u bod%s of water that the extract cuts.", cut_water,
                      cut_water == 1 ? "y" : "ies");
    return true;
}

TmapMap *streets_import(Report *report, Travel travel, const TmapMap *earlier,
                        const Progress *progress, TmapError *error) {
    Streets streets = {
        .data = {.map = map_new(), .travel = travel, .path = report->path, .error = error}};
    const bool good = (streets.data.map || error_memory(error)) &&
                      osm_data_read(&streets.data, progress) && build(&streets, earlier, report);
    streets_free(&streets);
    if (good)
        return streets.data.map;
    tmap_map_free(streets.data.map);
    return NULL;
}
