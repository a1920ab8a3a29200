#include "map/trip_end.h"

#include "base/number.h"
#include "map/limits.h"
#include "map/ways.h"

#include <stdio.h>
#include <string.h>

/* A position this close to some stop is on the map. */
enum { ON_THE_MAP_M = LIMIT_RADIUS_M };

/* Degrees always get a point, which is how they are told from metres. */
static const char *position_text(const TmapMap *map, Point at, EndText *room) {
    const Degrees place = geo_unproject(map->origin, at);
    const NumberText first =
        map->has_origin ? number_decimal(place.lat, 6) : number_decimal(at.x, 2);
    const NumberText second =
        map->has_origin ? number_decimal(place.lon, 6) : number_decimal(at.y, 2);
    snprintf(room->text, sizeof room->text, "%s%s,%s", first.text,
             map->has_origin && !strchr(first.text, '.') ? ".0" : "", second.text);
    return room->text;
}

const char *end_id(const TmapMap *map, TripEnd site, EndText *room) {
    return site.stop != NONE ? map->stops.items[site.stop].id : position_text(map, site.at, room);
}

const char *end_name(const TmapMap *map, TripEnd site, EndText *room) {
    if (site.stop != NONE)
        return map->stops.items[site.stop].name;
    const uint32_t way =
        ways_join(map->ways, site.at, map->foot_network ? 0.01 : MOST_SNAPPING_M).way;
    const Street *street = way != NONE ? map->ways->list.items[way].street : NULL;
    return street && street->name ? street->name : position_text(map, site.at, room);
}

static bool read_pair(const char *text, Point *pair) {
    text = number_parse(text + strspn(text, " (["), &pair->x);
    if (!text || text[strspn(text, " ")] != ',')
        return false;
    text = strchr(text, ',') + 1;
    text = number_parse(text + strspn(text, " "), &pair->y);
    return text && !text[strspn(text, " )]")];
}

bool end_is_position(const char *typed) {
    return read_pair(typed, &(Point){0});
}

static bool is_on_globe(Degrees place) {
    return fabs(place.lat) <= 90 && fabs(place.lon) <= 180;
}

static bool is_on_map(const TmapMap *map, Degrees place) {
    const Point at = geo_project(map->origin, place);
    for (uint32_t i = 0; is_on_globe(place) && i < map->stops.count; i++)
        if (point_distance(at, map->stops.items[i].at) <= ON_THE_MAP_M)
            return true;
    return false;
}

bool end_parse(const TmapMap *map, const char *typed, TripEnd *site, TmapError *error) {
    *site = (TripEnd){.stop = NONE};
    if (!read_pair(typed, &site->at) || !(fabs(site->at.x) <= LIMIT_COORDINATE_M) ||
        !(fabs(site->at.y) <= LIMIT_COORDINATE_M))
        return error_set(error, "'%s' is no position: write lat,lon, or x,y of up to %s m", typed,
                         number_count(LIMIT_COORDINATE_M).text);
    const Degrees place = {site->at.x, site->at.y};
    const Degrees swapped = {place.lon, place.lat};
    if (map->has_origin && is_on_map(map, place)) {
        site->at = geo_project(map->origin, place);
        return true;
    }
    if (!map->has_origin || !strchr(typed, '.') || !(is_on_globe(place) || is_on_globe(swapped)))
        return true;
    return error_set(error, "'%s' is far from every stop of this map; %s", typed,
                     is_on_map(map, swapped) ? "write the latitude first"
                                             : "for x and y, write whole metres");
}
