#include "formats/points.h"

#include "base/choice.h"
#include "formats/headings.h"
#include "formats/source.h"
#include "map/find.h"
#include "map/limits.h"

#include <string.h>

/* Columns that the table lacks are NONE. */
typedef struct {
    Rows rows;
    Finder finder;
    Box stops;      /* the ground that a point may lie on */
    uint32_t first; /* row */
    uint32_t id, stop, x, y, amount;
    bool in_degrees; /* x is the longitude */
    uint32_t blanks, far;
    HashTable line_by_id;
} Reading;

static const char *const IDS[] = {"id",    "point_id", "zone_id", "geoid", "code", "zone",
                                  "point", "name",     "label",   "fid",   NULL};
static const char *const STOPS[] = {"stop",      "stop_id",  "node", "node_id", "station",
                                    "stop_name", "junction", "cell", NULL};
static const char *const LATS[] = {"lat", "latitude", "stop_lat", NULL};
static const char *const LONS[] = {"lon", "lng", "long", "longitude", "stop_lon", NULL};

static bool read_pair(const Reading *reading, uint32_t row, Point *pair) {
    const Rows *rows = &reading->rows;
    return rows_number(rows, rows_cell(rows, row, reading->x), &pair->x) &&
           rows_number(rows, rows_cell(rows, row, reading->y), &pair->y);
}

static bool is_on_map(const Reading *reading, Degrees place) {
    const TmapMap *map = reading->finder.map;
    return map->has_origin && fabs(place.lat) <= 90 && fabs(place.lon) <= 180 &&
           boxes_meet(reading->stops, box_around(geo_project(map->origin, place), 0));
}

/* A title may stand above them. */
static void skip_to_headings(Rows *rows, Report *report) {
    enum { MOST_TITLES = 10 };
    for (uint32_t row = 0; row < MIN(rows->rows.count, MOST_TITLES); row++) {
        if (rows_width(rows, row) < 2 ||
            MIN(MIN(headings_find(rows, row, LATS), headings_find(rows, row, STOPS)),
                headings_find(rows, row, (const char *[]){"x", NULL})) == NONE)
            continue;
        if (row > 0)
            report_warning(report, rows_place(rows, row),
                           "the lines above these headings are left out");
        rows->rows.count -= row;
        memmove(rows->rows.items, &rows->rows.items[row], rows->rows.count * sizeof(TextRow));
        return;
    }
}

/* With no headings, a row is a stop; an id and a stop; or an id and a position as on the command
 * line. A GIS heads degrees X and Y too. */
static void find_columns(Reading *reading) {
    const Rows *rows = &reading->rows;
    const uint32_t width = rows_width(rows, 0);
    Point pair;
    if (width == 1 && map_transfer_point(reading->finder.map, rows_cell(rows, 0, 0)).stop != NONE) {
        reading->x = reading->y = NONE;
        return;
    }
    reading->stop = headings_find(rows, 0, STOPS);
    reading->id = headings_find(rows, 0, IDS);
    reading->in_degrees =
        headings_find(rows, 0, LATS) != NONE || headings_find(rows, 0, LONS) != NONE;
    reading->x = headings_find(rows, 0, reading->in_degrees ? LONS : (const char *[]){"x", NULL});
    reading->y = headings_find(rows, 0, reading->in_degrees ? LATS : (const char *[]){"y", NULL});
    reading->first = MIN(MIN(reading->stop, reading->id), MIN(reading->x, reading->y)) != NONE;
    if (reading->first == 0 && width >= 3) {
        reading->x = 2;
        reading->y = 1;
        reading->in_degrees =
            read_pair(reading, 0, &pair) && (is_on_map(reading, (Degrees){pair.y, pair.x}) ||
                                             is_on_map(reading, (Degrees){pair.x, pair.y}));
        reading->x = reading->in_degrees ? 2 : 1;
        reading->y = 3 - reading->x;
    } else if (!reading->in_degrees && rows->rows.count > 1 && read_pair(reading, 1, &pair)) {
        reading->in_degrees = is_on_map(reading, (Degrees){pair.y, pair.x}) ||
                              is_on_map(reading, (Degrees){pair.x, pair.y});
    }
    if (reading->stop == NONE && reading->x == NONE && reading->y == NONE)
        reading->stop = reading->first == 0 ? width - 1 : reading->id;
    if (reading->id == NONE)
        reading->id = reading->first > 0 && reading->stop != NONE ? reading->stop
                      : reading->x > 0 && reading->y > 0          ? 0
                                                                  : NONE;
}

static bool read_position(Reading *reading, uint32_t row, Point *at) {
    const Rows *rows = &reading->rows;
    const TmapMap *map = reading->finder.map;
    if (!read_pair(reading, row, at))
        return report_error(
            rows->report, rows_place(rows, row),
            "this row has no stop, and '%.30s' and '%.30s' are no position; the table needs an id, and either lat and lon, x and y, or stop",
            rows_cell(rows, row, reading->y), rows_cell(rows, row, reading->x));
    const Degrees place = {at->y, at->x};
    if (reading->in_degrees && !map->has_origin)
        return report_error(
            rows->report, rows_place(rows, row),
            "this position is in degrees, and the map has only x and y; give the map an 'origin'");
    if (reading->in_degrees && !is_on_map(reading, place) &&
        is_on_map(reading, (Degrees){place.lon, place.lat}))
        return report_error(rows->report, rows_place(rows, row),
                            "this point is far from the map; its lat and lon look swapped");
    if (reading->in_degrees ? fabs(place.lat) > 90 || fabs(place.lon) > 180
                            : MAX(fabs(at->x), fabs(at->y)) > LIMIT_COORDINATE_M)
        return report_error(rows->report, rows_place(rows, row), "this position is off the globe");
    *at = reading->in_degrees ? geo_project(map->origin, place) : *at;
    reading->far += !boxes_meet(reading->stops, box_around(*at, 0));
    return map_has(map, HAS_TIMES | HAS_POSITIONS) ||
           report_error(
               rows->report, rows_place(rows, row),
               "a trip on this map cannot start at a position; name a %s in a column headed '%s'",
               map_noun(map), map_noun(map));
}

static bool read_amount(Reading *reading, uint32_t row, double *amount) {
    const Rows *rows = &reading->rows;
    const char *cell = rows_cell(rows, row, reading->amount);
    const bool is_blank =
        choice_find((const char *[]){"", "na", "n/a", "nan", "null", "-", NULL}, cell) != NONE;
    *amount = reading->amount == NONE;
    reading->blanks += reading->amount != NONE && is_blank;
    return is_blank || (rows_number(rows, cell, amount) && fabs(*amount) <= LIMIT_TRIPS) ||
           report_error(rows->report, rows_place(rows, row),
                        "'%.40s' is no number of up to 10^12, so it cannot be summed", cell);
}

/* Where a row has both, an id of the map's comes first, and then the position. */
static bool read_row(Reading *reading, PointTable *table, uint32_t row) {
    const Rows *rows = &reading->rows;
    Report *report = rows->report;
    const FilePos place = rows_place(rows, row);
    const char *stop = rows_cell(rows, row, reading->stop);
    NamedPoint point = {pool_copy(&table->strings, reading->id == NONE
                                                       ? number_decimal(row, 0).text
                                                       : rows_cell(rows, row, reading->id)),
                        .end.stop = NONE};
    TmapError error;
    if (!report_memory(report, point.id != NULL))
        return false;
    if (row + 1 == rows->rows.count && heading_is_total(point.id) && !*stop &&
        row > reading->first) {
        report_warning(report, place, "this row of totals is left out");
        return true;
    }
    if (!*point.id || strlen(point.id) > LIMIT_TEXT_BYTES)
        return report_error(report, place, "this point needs an id, of %d bytes at most",
                            LIMIT_TEXT_BYTES);
    if (hash_get_text(&reading->line_by_id, point.id) != NONE)
        return report_error(report, place,
                            "the id '%.60s' is repeated from line %u; give each point its own",
                            point.id, hash_get_text(&reading->line_by_id, point.id));
    if (*stop && (map_transfer_point(reading->finder.map, stop).stop != NONE ||
                  !read_pair(reading, row, &(Point){0}))) {
        if (!finder_resolve_end(&reading->finder, stop, &point.end, &error))
            return report_error(report, place, "%s", text_in_one_line(error.message).text);
        if (*reading->finder.remarks.text)
            report_warning(report, place, "%s", reading->finder.remarks.text);
        reading->finder.remarks = (Text){""};
    } else if (!read_position(reading, row, &point.end.at)) {
        return false;
    }
    return read_amount(reading, row, &point.amount) &&
           report_memory(report, hash_set_text(&reading->line_by_id, point.id, place.line) &&
                                     array_push(&table->list, point));
}

static bool find_amounts(Reading *reading, const char *sum) {
    const Rows *rows = &reading->rows;
    Text headings = {{0}};
    reading->amount = NONE;
    for (uint32_t column = reading->first > 0 ? rows_width(rows, 0) : 0; sum && column-- > 0;)
        reading->amount = text_same(rows_cell(rows, 0, column), sum) ? column : reading->amount;
    for (uint32_t column = 0; column < rows_width(rows, 0); column++)
        text_add(&headings, "%s%s", column ? ", " : "", rows_cell(rows, 0, column));
    return !sum || reading->amount != NONE ||
           report_error(rows->report, rows_place(rows, 0),
                        "no column is headed '%s', which --sum asks for; the first row has %s", sum,
                        headings.text);
}

/* Blanks part the cells only of rows that end in numbers. Elsewhere they are within names. */
static bool split(Rows *rows, Report *report) {
    if (!rows_read(rows, report, 0))
        return false;
    const uint32_t last = rows->rows.count - 1;
    if (rows->delimiter != ' ' || rows->rows.count == 0 ||
        (rows_has_number(rows, last, 1) && rows_has_number(rows, last, 2)))
        return true;
    rows_free(rows);
    return rows_read(rows, report, '\t');
}

bool points_read(PointTable *table, const TmapMap *map, const char *sum, Report *report) {
    Reading reading = {.finder.map = map, .stops = box_grown(map_box(map), LIMIT_RADIUS_M)};
    bool good = source_from_file(report) && split(&reading.rows, report);
    skip_to_headings(&reading.rows, report);
    const uint32_t count = reading.rows.rows.count;
    if (good && count > 0)
        find_columns(&reading);
    good = good &&
           (count > reading.first ||
            report_error(
                report, (FilePos){0},
                "this table has no points; give each a row, under headings such as id,lat,lon")) &&
           (count - reading.first <= LIMIT_STOPS ||
            report_error(report, (FilePos){0}, "too many points: the limit is %d", LIMIT_STOPS)) &&
           find_amounts(&reading, sum);
    for (uint32_t row = reading.first; good && row < count; row++)
        good = read_row(&reading, table, row);
    if (good && reading.far == table->list.count)
        good = report_error(
            report, (FilePos){0},
            "every point is over %d km from the map; positions are lat and lon, or the map's own x and y",
            LIMIT_RADIUS_M / 1000);
    if (good && reading.blanks > 0)
        report_warning(report, (FilePos){0}, "'%s' is blank in %u row%s, which count%s as 0", sum,
                       reading.blanks, text_plural(reading.blanks), reading.blanks == 1 ? "s" : "");
    rows_free(&reading.rows);
    finder_free(&reading.finder);
    hash_free(&reading.line_by_id);
    return good;
}

bool points_of_stops(PointTable *table, const TmapMap *map) {
    for (uint32_t stop = 0; stop < map->stops.count; stop++)
        if (!array_push(&table->list,
                        (NamedPoint){tmap_stop_id(map, stop), end_at_stop(map, stop), 1}))
            return false;
    return true;
}

void points_free(PointTable *table) {
    array_free(&table->list);
    pool_free(&table->strings);
}
