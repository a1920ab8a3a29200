#include "formats/estimate_table.h"

#include "base/units.h"
#include "formats/headings.h"
#include "formats/punctuation.h"
#include "formats/rows.h"
#include "formats/source.h"
#include "map/find.h"
#include "map/limits.h"

#include <math.h>
#include <string.h>

typedef struct {
    TmapMap *map;
    Rows rows;
    Finder finder;
    ARRAY(Estimate) estimates;
    uint32_t zero, zeros; /* a stop whose estimate is 0, and how many are */
} Reading;

/* A plain graph's weights have no unit. On any other map the unit says which objective it serves.
 */
static bool convert(const Reading *reading, double number, QuantityUnit unit, Estimate *estimate) {
    const Unit *length = *unit.text ? unit_find(LENGTHS, unit.text) : NULL;
    const Unit *duration = *unit.text || number == 0 ? unit_find(DURATIONS, unit.text) : NULL;
    const bool is_plain = reading->map->per_weight > 0;
    const double size = is_plain   ? reading->map->per_weight
                        : length   ? length->size * 100
                        : duration ? duration->size * MINUTE_MS
                                   : NAN;
    estimate->by = !is_plain && length ? TMAP_BY_DISTANCE : TMAP_BY_TIME;
    estimate->units = isnan(size) ? 0 : llround(MIN(number * size, LIMIT_WEIGHTS));
    return !isnan(size);
}

static bool read_row(Reading *reading, uint32_t row) {
    const Rows *rows = &reading->rows;
    const FilePos place = rows_place(rows, row);
    const uint32_t width = rows_width(rows, row);
    Estimate estimate = {0};
    QuantityUnit unit = {0};
    double number = 0;
    TmapError error;
    /* Blanks may have split the name, and parted the number from its unit. */
    uint32_t last = width - 1;
    last -= width > 2 && !rows_has_quantity(rows, row, last);
    if (width < 2 || !rows_quantity(rows, rows_join(rows, row, last, width).text, &number, &unit) ||
        number < 0) {
        if (number >= 0 &&
            (row == 0 || (row + 1 == rows->rows.count && rows_is_end_mark(rows, row))))
            return true;
        return report_error(
            rows->report, place,
            "this line does not fit a table of estimates, where each has a node and a number from 0 up, as in 'A 7'");
    }
    if (!finder_resolve(&reading->finder, rows_join(rows, row, 0, last).text, &estimate.stop,
                        &error))
        return report_error(rows->report, place, "%s", error.message);
    if (!convert(reading, number, unit, &estimate))
        return report_error(
            rows->report, place,
            "this estimate needs a unit, such as km or min, since the map has times and distances");
    reading->zero = number == 0 ? estimate.stop : reading->zero;
    reading->zeros += number == 0;
    return report_memory(rows->report, array_push(&reading->estimates, estimate));
}

/* The headings may say that h comes before the node. */
static void put_node_first(Rows *rows) {
    static const char *const words[] = {"h", "heuristic", "estimate", "sld", NULL};
    if (rows_width(rows, 0) != 2 || headings_find(rows, 0, words) != 0 ||
        rows_has_quantity(rows, 0, 1))
        return;
    for (const TextRow *row = rows->rows.items; row < array_end(&rows->rows); row++) {
        const char **cells = &rows->cells.items[row->cells.first];
        const char *first = cells[0];
        memmove(cells, cells + 1, (row->cells.count - 1) * sizeof *cells);
        cells[row->cells.count - 1] = first;
    }
}

static bool replace_estimates(Reading *reading, uint32_t goal) {
    TmapMap *map = reading->map;
    uint32_t kept = 0;
    bool allocated = true;
    for (uint32_t i = 0; i < map->estimates.count; i++)
        if (map->estimates.items[i].goal != goal)
            map->estimates.items[kept++] = map->estimates.items[i];
    map->estimates.count = kept;
    for (uint32_t i = 0; allocated && i < reading->estimates.count; i++) {
        reading->estimates.items[i].goal = goal;
        allocated = array_push(&map->estimates, reading->estimates.items[i]);
    }
    map->whole_day->estimates = map->estimates;
    return report_memory(reading->rows.report, allocated);
}

static uint32_t find_goal(Reading *reading, const char *name) {
    const TmapMap *map = reading->map;
    Report *report = reading->rows.report;
    uint32_t goal = NONE;
    if (!name || !finder_resolve(&reading->finder, name, &goal, NULL))
        goal = map->has_default_trip ? map->default_trip.to
               : reading->zeros == 1 ? reading->zero
                                     : NONE;
    if (goal == NONE)
        report_add(
            report, (FilePos){0}, false,
            "it is not clear which goal they are for; name the trip, or give that node alone an estimate of 0");
    else if (reading->zeros == 1 && reading->zero != goal)
        report_warning(
            report, (FilePos){0},
            "h is 0 at %.60s, and the goal is %.60s; are these estimates for another trip?",
            tmap_stop_name(map, reading->zero), tmap_stop_name(map, goal));
    return goal;
}

bool estimate_table_read(TmapMap *map, const char *path, const char *goal, Report *report) {
    Report own = {.path = path};
    Reading reading = {.map = map, .finder = {.map = map}};
    bool good = source_from_file(&own) &&
                (punctuation_is_used(&own) ? punctuation_split(&reading.rows, &own)
                                           : rows_read(&reading.rows, &own, 0));
    if (good && reading.rows.rows.count > 0)
        put_node_first(&reading.rows);
    for (uint32_t row = 0; good && row < reading.rows.rows.count; row++)
        good = read_row(&reading, row);
    good = good && (reading.estimates.count > 0 ||
                    report_error(&own, (FilePos){0},
                                 "there are none; write a node and a number on each line"));
    const uint32_t stop = good ? find_goal(&reading, goal) : NONE;
    good = stop != NONE && replace_estimates(&reading, stop);
    if (good)
        report_remark(report, "The estimates give h for trips to %.60s, at %u of %u nodes.",
                      tmap_stop_name(map, stop), reading.estimates.count, map->stops.count);
    report_pass_on(report, &own, "its estimates");
    array_free(&reading.estimates);
    finder_free(&reading.finder);
    rows_free(&reading.rows);
    report_free(&own);
    return good;
}
