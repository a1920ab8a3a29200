#include "formats/gtfs/water.h"

#include <jansson.h>
#include <string.h>

typedef struct {
    TmapMap *map;
    const char *path;
    TmapError *error;
} Outline;

static bool add_ring(const Outline *outline, const json_t *ring, RingKind kind) {
    TmapMap *map = outline->map;
    const uint32_t first = map->points.count;
    for (size_t i = 0; i < json_array_size(ring); i++) {
        const json_t *lon = json_array_get(json_array_get(ring, i), 0);
        const json_t *lat = json_array_get(json_array_get(ring, i), 1);
        if (!json_is_number(lon) || !json_is_number(lat) || fabs(json_number_value(lat)) > 90 ||
            fabs(json_number_value(lon)) > 360)
            return error_set(
                outline->error,
                "%s: a polygon has a point that is not [longitude, latitude] in degrees",
                outline->path);
        const Point at =
            geo_project(map->origin, (Degrees){json_number_value(lat), json_number_value(lon)});
        if (!array_push(&map->points, (Point){round(at.x), round(at.y)}))
            return error_memory(outline->error);
    }
    const Span span = {first, map->points.count - first};
    return span.count < 3 || array_push(&map->water, (Ring){span, kind}) ||
           error_memory(outline->error);
}

/* A polygon's coordinates are its shore and then its holes. A multipolygon's are one level deeper.
 */
static bool add_rings(const Outline *outline, const json_t *list, uint32_t depth) {
    if (depth == 1 && json_array_size(json_array_get(list, 0)) < 3)
        return true;
    for (size_t i = 0; i < json_array_size(list); i++)
        if (!(depth > 1
                  ? add_rings(outline, json_array_get(list, i), depth - 1)
                  : add_ring(outline, json_array_get(list, i), i == 0 ? RING_SHORE : RING_ISLAND)))
            return false;
    return true;
}

static bool add_polygons(const Outline *outline, const json_t *value) {
    for (size_t i = 0; i < json_array_size(value); i++)
        if (!add_polygons(outline, json_array_get(value, i)))
            return false;
    const char *type = json_string_value(json_object_get(value, "type"));
    if (!type)
        return true;
    if (strcmp(type, "Polygon") == 0)
        return add_rings(outline, json_object_get(value, "coordinates"), 1);
    if (strcmp(type, "MultiPolygon") == 0)
        return add_rings(outline, json_object_get(value, "coordinates"), 2);
    return add_polygons(outline, json_object_get(value, "features")) &&
           add_polygons(outline, json_object_get(value, "geometry")) &&
           add_polygons(outline, json_object_get(value, "geometries"));
}

bool water_import(TmapMap *map, const char *path, TmapError *error) {
    json_error_t fault;
    json_t *root = json_load_file(path, 0, &fault);
    if (!root && fault.line < 1)
        return error_set(error, "%s", fault.text);
    if (!root)
        return error_set(error, "%s:%d:%d: this is not GeoJSON: %s", path, fault.line, fault.column,
                         fault.text);
    const bool good = add_polygons(&(Outline){map, path, error}, root);
    json_decref(root);
    return good &&
           (map->water.count > 0 ||
            error_set(error, "%s: there is no Polygon or MultiPolygon in it to draw as water",
                      path));
}
