#include "formats/osm/data.h"

#include "base/text.h"
#include "formats/osm/extract.h"
#include "map/limits.h"

#include <string.h>

enum { LONGEST_NAME = 512, MOST_SAMPLES = 1024 };

typedef struct {
    OsmData *data;
    HashTable members; /* from a way's id to its place in `spans`, for the ways
                       that relations need */
    ARRAY(Span) spans;
    uint32_t next; /* the place in `ids` after the last node, since files are mostly in order */
} Reading;

static bool keep_refs(OsmData *data, const Element *way, Span *nodes) {
    *nodes = (Span){data->refs.count, way->refs.count};
    if ((uint64_t)nodes->first + nodes->count > LIMIT_WAY_NODES)
        return error_set(
            data->error,
            "%s: its streets and water have too many nodes: the limit is %d; cut a city out of it",
            data->path, LIMIT_WAY_NODES);
    if (!array_reserve(&data->refs, nodes->first + nodes->count + 1))
        return error_memory(data->error);
    for (uint32_t i = 0; i < nodes->count; i++)
        data->refs.items[data->refs.count++] = way->refs.items[i];
    return true;
}

static bool name_street(TmapMap *map, const Element *way, StreetClass kind, uint32_t *number) {
    char safe[LONGEST_NAME];
    Pool scratch = {0};
    text_printable(safe, sizeof safe, element_tag(way, *element_tag(way, "name") ? "name" : "ref"));
    const char *name = text_is_ascii(safe) ? safe : text_composed(&scratch, safe, strlen(safe));
    const bool allocated = name && map_add_street(map, (Street){*name ? name : NULL, kind}, number);
    pool_free(&scratch);
    return allocated;
}

static bool is_open(WayAccess access) {
    return access.speeds_kmh[0] + access.speeds_kmh[1] > 0;
}

static bool on_way(void *context, const Element *way) {
    OsmData *data = ((Reading *)context)->data;
    OsmWay street = {.id = way->id, .access = tags_access(way, data->travel)};
    Outline shore = {.way = way->id, .body = data->body_count};
    if (way->refs.count < 2)
        return true;
    const bool is_closed = way->refs.items[0] == array_last(&way->refs);
    Span coast = {0};
    if (text_same(element_tag(way, "natural"), "coastline") &&
        !(keep_refs(data, way, &coast) &&
          (array_push(&data->coasts, coast) || error_memory(data->error))))
        return false;
    if (is_open(street.access))
        return keep_refs(data, way, &street.nodes) &&
               ((name_street(data->map, way, street.access.kind, &street.street) &&
                 array_push(&data->ways, street) &&
                 (!is_closed || !text_same(element_tag(way, "area"), "yes") ||
                  (array_push(&data->square_edges,
                              (Outline){way->id, street.nodes, data->squares.count, false}) &&
                   array_push(&data->squares, street)))) ||
                error_memory(data->error));
    if (!is_closed || !tags_are_water(way))
        return true;
    data->body_count++;
    return keep_refs(data, way, &shore.nodes) &&
           (array_push(&data->shorelines, shore) || error_memory(data->error));
}

static uint32_t member_place(const Reading *reading, int64_t way) {
    return hash_get_id(&reading->members, way);
}

static bool keep_restriction(OsmData *data, const Element *relation, bool is_only) {
    const OsmRestriction restriction = {{data->members.count, relation->roles.count}, is_only};
    if (relation->roles.count < 3 || relation->roles.count > LIMIT_TURN_STOPS ||
        data->members.count > LIMIT_WAY_NODES)
        return true;
    for (uint32_t i = 0; i < relation->roles.count; i++)
        if (!array_push(&data->members,
                        (OsmMember){relation->refs.items[i], relation->roles.items[i]}))
            return false;
    return array_push(&data->restrictions, restriction);
}

/* Its ways come before it in the file, so they are only noted, for a second pass. */
static bool keep_outline(Reading *reading, const Element *relation, Outlines *outlines,
                         uint32_t body) {
    for (uint32_t i = 0;
         i < MIN(relation->refs.count, relation->roles.count) && outlines->count < LIMIT_WAY_NODES;
         i++) {
        const int64_t way = relation->refs.items[i];
        if (!array_push(outlines,
                        (Outline){way, {0}, body, relation->roles.items[i] == ROLE_INNER}) ||
            (member_place(reading, way) == NONE &&
             !(hash_set_id(&reading->members, way, reading->spans.count) &&
               array_push(&reading->spans, (Span){0}))))
            return false;
    }
    return true;
}

static bool on_relation(void *context, const Element *relation) {
    Reading *reading = context;
    OsmData *data = reading->data;
    const Restricting restricting = tags_restriction(relation, data->travel);
    if (restricting != RESTRICTS_NOTHING)
        return keep_restriction(data, relation, restricting == RESTRICTS_ALL_BUT_TURN) ||
               error_memory(data->error);
    if (!text_same(element_tag(relation, "type"), "multipolygon"))
        return true;
    if (tags_are_water(relation))
        return keep_outline(reading, relation, &data->shorelines, data->body_count++) ||
               error_memory(data->error);
    OsmWay square = {.access = tags_access(relation, data->travel)};
    return data->travel == TRAVEL_CAR || !is_open(square.access) ||
           (name_street(data->map, relation, square.access.kind, &square.street) &&
            keep_outline(reading, relation, &data->square_edges, data->squares.count) &&
            array_push(&data->squares, square)) ||
           error_memory(data->error);
}

static bool on_member(void *context, const Element *way) {
    Reading *reading = context;
    const uint32_t place = member_place(reading, way->id);
    return place >= reading->spans.count ||
           keep_refs(reading->data, way, &reading->spans.items[place]);
}

static void find_members(const Reading *reading, const Outlines *outlines) {
    for (Outline *line = outlines->items; line < array_end(outlines); line++)
        if (member_place(reading, line->way) < reading->spans.count)
            line->nodes = reading->spans.items[member_place(reading, line->way)];
}

static int compare_ids(const void *a, const void *b) {
    return COMPARE(*(const int64_t *)a, *(const int64_t *)b);
}

/* Of the first id that is not below this one. */
static uint32_t place_of(const Ids *ids, int64_t id) {
    uint32_t low = 0;
    for (uint32_t high = ids->count; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (ids->items[middle] < id)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* For now x is the longitude. */
static bool on_node(void *context, int64_t id, Degrees place) {
    Reading *reading = context;
    const Ids *ids = &reading->data->ids;
    if ((reading->next > 0 && ids->items[reading->next - 1] >= id) ||
        (reading->next < ids->count && ids->items[reading->next] < id))
        reading->next = place_of(ids, id);
    if (reading->next < ids->count && ids->items[reading->next] == id && fabs(place.lat) <= 90 &&
        fabs(place.lon) <= 180)
        reading->data->points[reading->next++] = (Point){place.lon, place.lat};
    return true;
}

uint32_t osm_find_node(const OsmData *data, int64_t id) {
    const uint32_t place = place_of(&data->ids, id);
    return place < data->ids.count && data->ids.items[place] == id ? place : NONE;
}

static bool on_tagged_node(void *context, const Element *node) {
    OsmData *data = ((Reading *)context)->data;
    const Permission permission = tags_barrier(node, data->travel);
    if (permission != ACCESS_UNSAID && osm_find_node(data, node->id) != NONE)
        data->barriers[osm_find_node(data, node->id)] = (uint8_t)permission;
    return true;
}

static bool list_ids(OsmData *data) {
    Ids *ids = &data->ids;
    if (!array_reserve(ids, data->refs.count + 1))
        return false;
    memcpy(ids->items, data->refs.items, data->refs.count * sizeof *ids->items);
    qsort(ids->items, data->refs.count, sizeof *ids->items, compare_ids);
    for (uint32_t i = 0; i < data->refs.count; i++)
        if (i == 0 || ids->items[i] != array_last(ids))
            ids->items[ids->count++] = ids->items[i];
    for (uint32_t i = 0; i < data->refs.count; i++)
        data->refs.items[i] = place_of(ids, data->refs.items[i]);
    data->points = array_zeroed(ids->count, sizeof(Point));
    for (uint32_t i = 0; data->points && i < ids->count; i++)
        data->points[i].x = NAN;
    data->barriers = array_zeroed(ids->count, sizeof(uint8_t));
    return data->points && data->barriers;
}

/* Positions are rounded as a saved map has them, so that it gives the same answers. */
static bool project(OsmData *data) {
    Degrees samples[MOST_SAMPLES];
    uint32_t count = 0;
    for (uint32_t i = 0; i < data->ids.count && count < MOST_SAMPLES;
         i += osm_has_node(data, i) ? data->ids.count / MOST_SAMPLES + 1 : 1)
        if (osm_has_node(data, i))
            samples[count++] = (Degrees){data->points[i].y, data->points[i].x};
    if (count == 0)
        return error_set(data->error,
                         "%s: it has streets, but none of their nodes; export the nodes too",
                         data->path);
    const Degrees middle = geo_middle(samples, count);
    const bool has_origin = data->map->has_origin;
    if (!has_origin)
        data->map->origin = (Degrees){round(middle.lat * 1e4) / 1e4, round(middle.lon * 1e4) / 1e4};
    data->map->has_origin = true;
    for (Point *at = data->points; at < data->points + data->ids.count; at++) {
        const Point exact = geo_project(data->map->origin, (Degrees){at->y, at->x});
        *at = (Point){round(exact.x * 10) / 10, round(exact.y * 10) / 10};
        data->map->is_round |=
            !has_origin && !isnan(at->x) && fabs(geo_stretch(data->map->origin, *at) - 1) > 0.02;
    }
    return true;
}

bool osm_data_read(OsmData *data, const Progress *progress) {
    Reading reading = {.data = data};
    const Scan scan = {
        .path = data->path, .progress = progress, .error = data->error, .context = &reading};
    Scan passes[] = {scan, scan, scan};
    for (uint32_t i = 0; i < COUNT_OF(passes); i++) {
        passes[i].done_before = i / 3.0;
        passes[i].done_after = (i + 1) / 3.0;
    }
    passes[0].on_way = on_way;
    passes[0].on_relation = on_relation;
    passes[1].on_way = on_member;
    passes[2].on_node = on_node;
    passes[2].on_tagged_node = on_tagged_node;
    passes[0].remark = data->remark;
    const bool good =
        extract_scan(passes[0]) &&
        (data->ways.count + data->squares.count > 0 ||
         error_set(
             data->error,
             "%s: it has no way that is open to travel by %s; --travel chooses car, bike or foot",
             data->path, TRAVEL_NAMES[data->travel])) &&
        (reading.spans.count == 0 || extract_scan(passes[1])) &&
        (list_ids(data) || error_memory(data->error)) && extract_scan(passes[2]) && project(data);
    find_members(&reading, &data->shorelines);
    find_members(&reading, &data->square_edges);
    hash_free(&reading.members);
    array_free(&reading.spans);
    return good;
}

void osm_data_free(OsmData *data) {
    array_free(&data->ways);
    array_free(&data->shorelines);
    array_free(&data->refs);
    array_free(&data->ids);
    free(data->points);
    free(data->barriers);
    array_free(&data->squares);
    array_free(&data->square_edges);
    array_free(&data->coasts);
    array_free(&data->restrictions);
    array_free(&data->members);
}
