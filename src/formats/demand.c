#include "formats/demand.h"

#include "base/choice.h"
#include "base/text.h"
#include "formats/headings.h"
#include "formats/rows.h"
#include "formats/sniff.h"
#include "formats/source.h"
#include "map/find.h"
#include "map/limits.h"

#include <stdio.h>
#include <string.h>

enum { MOST_TITLE_ROWS = 12 };
#define UNKNOWN (NONE - 1)

typedef struct {
    Report *report;
    TmapDemand *demand;
    Finder finder;
    HashTable stop_by_name; /* or UNKNOWN */
    uint32_t known;
} Reading;

static bool remember(Reading *reading, const char *name, uint32_t stop) {
    TmapDemand *demand = reading->demand;
    const char *kept = pool_copy(&demand->strings, name);
    return report_memory(reading->report,
                         kept && hash_set_text(&reading->stop_by_name, kept, stop) &&
                             (stop != UNKNOWN || array_push(&demand->unknown, kept)));
}

static uint32_t stop_called(Reading *reading, const char *name, FilePos place) {
    uint32_t stop = hash_get_text(&reading->stop_by_name, name);
    if (stop != NONE)
        return stop;
    if (!finder_resolve(&reading->finder, name, &stop, NULL))
        stop = UNKNOWN;
    reading->known += stop != UNKNOWN;
    if (remember(reading, name, stop) && reading->demand->unknown.count > LIMIT_UNKNOWN_STOPS)
        report_add(reading->report, place, false,
                   "too many names are no stop of this map: the limit is %d; is it the right map?",
                   LIMIT_UNKNOWN_STOPS);
    return stop;
}

static bool add_flow(Reading *reading, const char *from, const char *to, double trips,
                     FilePos place) {
    if (!(trips >= 0 && trips <= LIMIT_TRIPS))
        return report_error(reading->report, place,
                            "trips go from 0 to 10^12, and cannot be negative");
    TmapFlow flow = {.from = stop_called(reading, from, place), .trips = trips};
    flow.to = stop_called(reading, to, place);
    if (flow.from == UNKNOWN || flow.to == UNKNOWN)
        reading->demand->lost += trips;
    else if (trips > 0)
        report_memory(reading->report, array_push(&reading->demand->flows, flow));
    return !report_failed(reading->report);
}

static bool add_cell(Reading *reading, const Rows *rows, uint32_t row, uint32_t column,
                     const char *from, const char *to) {
    const char *cell = rows_cell(rows, row, column);
    double trips = 0;
    if (column == NONE)
        trips = 1;
    else if (*cell && !text_same(cell, "-") && !rows_number(rows, cell, &trips))
        return report_error(reading->report, rows_place(rows, row), "'%.40s' is no number of trips",
                            cell);
    return add_flow(reading, from, to, trips, rows_place(rows, row));
}

static bool is_total(const Reading *reading, const char *name) {
    static const char *const words[] = {"total", "totals",  "grand total", "sum",
                                        "all",   "entries", "exits",       NULL};
    return choice_find(words, name) != NONE &&
           map_transfer_point(reading->demand->map, name).stop == NONE;
}

static bool read_list(Reading *reading, const Rows *rows, uint32_t first, const uint32_t *columns,
                      uint32_t width) {
    for (uint32_t row = first; row < rows->rows.count; row++) {
        const char *from = rows_cell(rows, row, columns[0]);
        const char *to = rows_cell(rows, row, columns[1]);
        if (is_total(reading, rows_cell(rows, row, 0)))
            continue;
        if (!*from || !*to || rows_width(rows, row) > width)
            return report_error(
                reading->report, rows_place(rows, row),
                "this line does not fit a list of trips, where each has from, to and a number");
        if (!add_cell(reading, rows, row, columns[2], from, to))
            return false;
    }
    return true;
}

/* The first column's own heading, in the corner or above it, may say that the rows are where trips
 * end. */
static bool has_exits_in_rows(const Rows *rows, uint32_t heading) {
    static const char *const starts[] = {"exit", "to\\",        "to \\", "to/",
                                         "to /", "destination", "alight"};
    for (uint32_t row = 0; row <= heading; row++)
        for (size_t i = 0; i < COUNT_OF(starts); i++)
            if (text_starts(rows_cell(rows, row, 0), starts[i]) ||
                text_same(rows_cell(rows, row, 0), "to"))
                return true;
    return false;
}

static bool read_matrix_of_trips(Reading *reading, const Rows *rows, uint32_t heading) {
    const bool is_turned = has_exits_in_rows(rows, heading);
    const uint32_t shift =
        rows->delimiter == ' ' && rows_width(rows, heading + 1) > rows_width(rows, heading);
    report_remark(reading->report, "This is a matrix, with trips from each %s to each %s.",
                  is_turned ? "column" : "row", is_turned ? "row" : "column");
    for (uint32_t row = heading + 1; row < rows->rows.count; row++) {
        const char *own = rows_cell(rows, row, 0);
        for (uint32_t column = 1; column < rows_width(rows, row) && !is_total(reading, own);
             column++) {
            const char *other = rows_cell(rows, heading, column - shift);
            if (is_total(reading, other) || !*rows_cell(rows, row, column))
                continue;
            if (!*own || !*other)
                return report_error(
                    reading->report, rows_place(rows, row),
                    "this line does not fit the matrix: '%.40s' has no name for its %s",
                    rows_cell(rows, row, column), *own ? "column" : "row");
            if (!add_cell(reading, rows, row, column, is_turned ? other : own,
                          is_turned ? own : other))
                return false;
        }
    }
    return true;
}

/* A row heads a matrix where most of its names also start rows below it, or where its corner is
 * empty. */
static bool heads_matrix(const Rows *rows, uint32_t heading) {
    const uint32_t width = rows_width(rows, heading);
    uint32_t repeated = 0;
    if (heading + 1 >= rows->rows.count || width < 2)
        return false;
    for (uint32_t column = 1; column < MIN(width, 40); column++) {
        bool is_repeated = false;
        for (uint32_t row = heading + 1;
             row < MIN(rows->rows.count, heading + 2000) && !is_repeated; row++)
            is_repeated = *rows_cell(rows, heading, column) &&
                          text_same(rows_cell(rows, heading, column), rows_cell(rows, row, 0));
        repeated += is_repeated;
    }
    const bool could_be_trip =
        width == 3 && *rows_cell(rows, heading, 0) && rows_has_number(rows, heading, 2);
    return !could_be_trip && (2 * repeated >= MIN(width, 40) ||
                              (!*rows_cell(rows, heading, 0) && *rows_cell(rows, heading, 1) &&
                               rows_has_number(rows, heading + 1, 1)));
}

/* With no names at all, it has a row and a column for each stop, in the order of the map. */
static bool is_bare_matrix(const Rows *rows, const TmapMap *map) {
    bool is_bare = rows->rows.count == map->stops.count && map->stops.count > 3;
    for (uint32_t row = 0; is_bare && row < rows->rows.count; row++)
        is_bare = rows_width(rows, row) == map->stops.count && rows_has_number(rows, row, 0);
    return is_bare;
}

/* The column of trips is headed so, or is the only one of numbers. Without one, a row is a trip. */
static bool read_headed_list(Reading *reading, const Rows *rows, uint32_t heading, uint32_t from,
                             uint32_t to) {
    static const char *const amounts[] = {"trips",      "demand",   "flow",  "volume",
                                          "passengers", "riders",   "count", "value",
                                          "weight",     "journeys", NULL};
    const uint32_t width = rows_width(rows, heading);
    const uint32_t headed = headings_find(rows, heading, amounts);
    uint32_t amount = headed;
    Text others = {0};
    for (uint32_t column = 0; headed == NONE && column < width && heading + 1 < rows->rows.count;
         column++) {
        const char *title = rows_cell(rows, heading, column);
        if (column == from || column == to || heading_is_id(title) ||
            !rows_has_number(rows, heading + 1, column) ||
            (width > 3 && !heading_has(title, amounts)))
            continue;
        if (amount != NONE)
            return report_error(
                reading->report, rows_place(rows, heading),
                "either '%.40s' or '%.40s' could be the number of trips; head that column 'trips'",
                rows_cell(rows, heading, amount), title);
        amount = column;
    }
    for (uint32_t column = 0; column < width; column++)
        if (column != from && column != to && column != amount)
            text_add(&others, "%s%s", *others.text ? ", " : "",
                     headings_title(rows, heading, column).text);
    for (uint32_t column = 0; amount == NONE && column < width && heading + 1 < rows->rows.count;
         column++)
        if (column != from && column != to && !heading_is_id(rows_cell(rows, heading, column)) &&
            rows_has_number(rows, heading + 1, column))
            report_warning(
                reading->report, rows_place(rows, heading),
                "the numbers in %s are left out; if they count the trips, head that column 'trips'",
                headings_title(rows, heading, column).text);
    if (amount == NONE)
        report_remark(reading->report, "No column is headed 'trips', so each row is one trip.");
    else if (headed == NONE)
        report_remark(reading->report, "The number of trips is taken from %s.",
                      headings_title(rows, heading, amount).text);
    if (*others.text)
        report_remark(reading->report, "Left out: %s.", others.text);
    return read_list(reading, rows, heading + 1, (uint32_t[]){from, to, amount}, width);
}

static bool read_table_of_trips(Reading *reading, const Rows *rows) {
    static const char *const froms[] = {"from_stop_id", "from_id", "origin_id", "from",
                                        "origin",       "source",  "o",         "o_zone_id",
                                        "from_stop",    "start",   "entry",     NULL};
    static const char *const tos[] = {
        "to_stop_id", "to_id",     "destination_id", "to",  "destination", "dest", "target",
        "d",          "d_zone_id", "to_stop",        "end", "exit",        NULL};
    const TmapMap *map = reading->demand->map;
    if (is_bare_matrix(rows, map)) {
        report_remark(
            reading->report,
            "This is a matrix with no names, so its rows and columns are the stops in the order of the map.");
        for (uint32_t row = 0; row < map->stops.count; row++)
            for (uint32_t column = 0; column < map->stops.count; column++)
                if (!add_cell(reading, rows, row, column, tmap_stop_id(map, row),
                              tmap_stop_id(map, column)))
                    return false;
        return true;
    }
    for (uint32_t row = 0; row < MIN(rows->rows.count, MOST_TITLE_ROWS); row++) {
        const uint32_t width = rows_width(rows, row);
        uint32_t from = headings_find(rows, row, froms);
        uint32_t to = headings_find(rows, row, tos);
        if (from != NONE && to != NONE && (width > 2 || !heads_matrix(rows, row)))
            return read_headed_list(reading, rows, row, from, to);
        /* A row that names a stop is no title, but a trip, even if it has a field too many or few.
         */
        uint32_t stop = NONE;
        if (row + 1 < rows->rows.count && rows_width(rows, row + 1) == 3 &&
            rows_has_number(rows, row + 1, 2) && width > 1 && width != 3 &&
            !(heads_matrix(rows, row) && rows_has_number(rows, row + 1, 1)) &&
            finder_resolve(&reading->finder, rows_cell(rows, row, 0), &stop, NULL))
            return report_error(
                reading->report, rows_place(rows, row),
                "this line does not fit a list of trips, where each has from, to and a number");
        if (heads_matrix(rows, row))
            return read_matrix_of_trips(reading, rows, row);
        if (headings_find_ends(rows, row, &from, &to) && !rows_has_number(rows, row, width - 1) &&
            rows_width(rows, MIN(row + 1, rows->rows.count - 1)) <= width && row == 0)
            return read_headed_list(reading, rows, row, from, to);
        if (width == 3 && rows_has_number(rows, row, 2))
            return read_list(reading, rows, row, (uint32_t[]){0, 1, 2}, 3);
    }
    return report_error(
        reading->report, ((FilePos){1, 1}),
        "this is no table of trips; give the columns from, to and trips, or a matrix with the stops along its top and its side");
}

/* "Origin 1", and then "2 : 100.0; 3 : 50.0;" */
static bool read_tntp_trips(Reading *reading) {
    Report *report = reading->report;
    double origin = NAN;
    for (FilePos place = {1, 1}; place.line <= report->line_starts.count; place.line++) {
        const char *at = report_line(report, place.line);
        at += strspn(at, " \t");
        if (text_starts(at, "origin"))
            at = number_parse(at + 6 + strspn(at + 6, " \t"), &origin);
        while (at && !strchr("<~\n", *(at += strspn(at, " \t;")))) {
            double destination = 0;
            double trips = 0;
            at = number_parse(at, &destination);
            at = at && at[strspn(at, " \t")] == ':' && fabs(origin) + fabs(destination) < 1e15
                     ? number_parse(at + strspn(at, " \t:"), &trips)
                     : NULL;
            if (at && !add_flow(reading, number_decimal(origin, 0).text,
                                number_decimal(destination, 0).text, trips, place))
                return false;
        }
        if (!at)
            return report_error(
                report, place,
                "this line does not fit TNTP trips, which are 'Origin 1' and then '2 : 100.0;'");
    }
    return true;
}

static bool read_codes(Reading *reading, const char *path) {
    Report report = {.path = path};
    Rows rows = {0};
    bool good = source_from_file(&report) && rows_read(&rows, &report, 0);
    for (uint32_t row = 0; good && row < rows.rows.count; row++) {
        uint32_t stop = NONE;
        if (finder_resolve(&reading->finder, rows_cell(&rows, row, 1), &stop, NULL))
            good = remember(reading, rows_cell(&rows, row, 0), stop);
        else if (row > 0)
            good = report_error(
                &report, rows_place(&rows, row),
                "'%s' is no stop; each row has a code, and then the id or the name of its stop",
                rows_cell(&rows, row, 1));
        reading->known += stop != NONE;
    }
    report_pass_on(reading->report, &report, "its codes");
    rows_free(&rows);
    report_free(&report);
    return good;
}

static bool check_names(const Reading *reading) {
    const TmapDemand *demand = reading->demand;
    const uint32_t count = demand->unknown.count;
    if (count + reading->known == 0)
        return report_error(reading->report, (FilePos){0}, "there are no trips in it");
    if (count <= 4 * reading->known)
        return true;
    return report_error(
        reading->report, (FilePos){0},
        "%u of its %u names are no id or name of a stop, such as '%.40s' and '%.40s'. If they are codes of its own, give --codes FILE, with a row for each: the code, a comma, and its stop, such as %.40s",
        count, count + reading->known, demand->unknown.items[0], array_last(&demand->unknown),
        tmap_stop_id(demand->map, 0));
}

TmapDemand *demand_read_source(const TmapMap *map, Report *report, const char *codes) {
    Reading reading = {.report = report, .demand = demand_new(map), .finder = {.map = map}};
    Rows rows = {0};
    const bool good =
        report_memory(report, reading.demand != NULL) && (!codes || read_codes(&reading, codes)) &&
        (sniff_tntp(report)
             ? read_tntp_trips(&reading)
             : rows_read(&rows, report, 0) && read_table_of_trips(&reading, &rows)) &&
        check_names(&reading) && report_memory(report, demand_finish(reading.demand)) &&
        (reading.demand->total <= LIMIT_TRIPS ||
         report_error(report, (FilePos){0}, "too many trips: the limit is 10^12"));
    rows_free(&rows);
    finder_free(&reading.finder);
    hash_free(&reading.stop_by_name);
    if (good)
        return reading.demand;
    tmap_demand_free(reading.demand);
    return NULL;
}

TmapDemand *demand_read(const TmapMap *map, Report *report, const char *codes) {
    return source_from_file(report) ? demand_read_source(map, report, codes) : NULL;
}

TmapDemand *tmap_demand_load(const TmapMap *map, const char *path, TmapError *error) {
    Report report = {.path = path};
    TmapDemand *demand = demand_read(map, &report, NULL);
    if (!demand)
        report_first_error(&report, error);
    report_free(&report);
    return demand;
}
