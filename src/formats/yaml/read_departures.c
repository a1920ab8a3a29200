/* A route's timetable. */
#include "base/text.h"
#include "formats/yaml/reader.h"
#include "map/limits.h"

#include <string.h>

enum { LATEST_S = LIMIT_HOURS * HOUR_SECONDS };

/* Some departures that keep the same times on the way. */
typedef struct {
    Reader *reader;
    Route *route;
    VehicleTrip like; /* all but its start */
    int32_t shift_s, latest_s;
    int64_t headway_ms;
} Batch;

/* Times go on past midnight, so 0:10 after 23:40 is 24:10. Returns what follows it, or NULL. */
static const char *read_clock(Batch *batch, const char *text, FilePos place, int32_t *seconds) {
    const char *rest = daytime_parse(text + strspn(text, " "), seconds);
    if (!rest || *seconds > LATEST_S || (*rest && !strchr(" -/", *rest))) {
        report_add(batch->reader->report, place, false,
                   "'%.20s' is no time of day; write one such as 7:20 or 25:10, up to %d:00", text,
                   LIMIT_HOURS);
        return NULL;
    }
    *seconds += *seconds < batch->latest_s - DAY_SECONDS / 2 ? DAY_SECONDS : 0;
    batch->latest_s = *seconds;
    return rest + strspn(rest, " ");
}

static bool add_vehicle_trips(Batch *batch, FilePos place, int32_t first_s, int32_t last_s,
                              int64_t headway_ms) {
    Reader *reader = batch->reader;
    last_s += last_s < first_s ? DAY_SECONDS : 0;
    if (last_s != first_s && headway_ms < 1000)
        return report_error(reader->report, place,
                            "a first and a last time need a 'headway' of a second or more");
    for (int64_t ms = first_s * INT64_C(1000); ms < last_s * INT64_C(1000) + 500;
         ms += MAX(headway_ms, 1000)) {
        reader->stop_times += batch->route->stop_count;
        if (reader->map->schedule.trips.count >= LIMIT_VEHICLE_TRIPS ||
            reader->stop_times > LIMIT_STOP_TIMES) {
            reader->gave_up = true;
            return report_error(reader->report, place,
                                "too many departures: the limit is %d, and %d times at stops",
                                LIMIT_VEHICLE_TRIPS, LIMIT_STOP_TIMES);
        }
        batch->like.start_s = (int32_t)((ms + 500) / 1000) + batch->shift_s;
        if (!report_memory(reader->report, array_push(&reader->map->schedule.trips, batch->like)))
            return false;
    }
    return true;
}

/* "7:00", "7:00 7:20", "7:00-9:00" at the headway, or "7:00-9:00/10" every ten minutes. */
static void read_starts(Batch *batch, const Value *value) {
    for (const char *text = value->kind == VALUE_TEXT ? value->text : "[...]"; text && *text;) {
        int32_t first_s = 0;
        text = read_clock(batch, text, value->place, &first_s);
        int32_t last_s = first_s;
        double minutes = (double)batch->headway_ms / MINUTE_MS;
        if (text && *text == '-')
            text = read_clock(batch, text + 1, value->place, &last_s);
        if (text && *text == '/' && number_parse(text + 1, &minutes))
            text = number_parse(text + 1, &minutes);
        if (text && !add_vehicle_trips(batch, value->place, first_s, last_s,
                                       llround(CLAMP(minutes, 0, LIMIT_MINUTES) * MINUTE_MS)))
            return;
    }
}

static void read_series(Batch *batch, Field first, Field last) {
    const Value *given = value_is_null(first.value) ? last.value : first.value;
    int32_t first_s = 0;
    int32_t last_s = 0;
    if (value_is_null(given))
        return;
    if (value_is_null(first.value) || value_is_null(last.value))
        report_add(batch->reader->report, given->place, false,
                   "'first' and 'last' go together; give both");
    else if (read_clock(batch, first.value->text, first.value->place, &first_s) &&
             read_clock(batch, last.value->text, last.value->place, &last_s))
        add_vehicle_trips(batch, given->place, first_s, last_s, batch->headway_ms);
}

static const char *read_seconds(const char *text, int32_t *clock_s) {
    int32_t seconds = 0;
    const char *start = text;
    for (; *text >= '0' && *text <= '9' && seconds <= LATEST_S; text++)
        seconds = seconds * 10 + (*text - '0');
    *clock_s += seconds;
    return text > start && *clock_s <= LATEST_S ? text : NULL;
}

/* The seconds of each hop, and after a '+' those of the stand at its end: "60 45+20 120". */
static void read_timing(Batch *batch, Field field) {
    Report *report = batch->reader->report;
    TmapMap *map = batch->reader->map;
    const uint32_t first = map->schedule.stop_times.count;
    StopTime stop_time = {0};
    const char *text = "";
    report_memory(report, array_push(&map->schedule.stop_times, stop_time));
    for (Children pieces = field_items(field); text && pieces.left;) {
        for (text = children_next(&pieces)->text; text && *text;
             text = text ? text + (*text == ' ') : NULL) {
            text = read_seconds(text, &stop_time.departure);
            stop_time.arrival = stop_time.departure;
            text = text && *text == '+' ? read_seconds(text + 1, &stop_time.departure) : text;
            report_memory(report, array_push(&map->schedule.stop_times, stop_time));
        }
    }
    if (text && map->schedule.stop_times.count - first == batch->route->stop_count)
        batch->like.timing = first;
    else
        report_add(
            report, field.value->place, false,
            "'seconds' takes a whole number for each of the %u hops, such as 60 45+20 120, and %d hours in all at most",
            batch->route->stop_count - 1, LIMIT_HOURS);
}

static void read_batch(Batch batch, const Value *mapping) {
    enum { AT, SECONDS, FIRST, LAST, EVERY, DAY_BEFORE, DAYS, APPROXIMATE, KEY_COUNT };
    static const char *const keys[] = {"at",         "seconds", "first",       "last", "headway",
                                       "day_before", "days",    "approximate", NULL};
    Report *report = batch.reader->report;
    Field fields[KEY_COUNT];
    bool is_day_before = false;
    fields_read(report, mapping, "some departures", keys, fields);
    field_flag(report, fields[DAY_BEFORE], &is_day_before);
    field_ms(report, fields[EVERY], HEADWAY, &batch.headway_ms);
    field_flag(report, fields[APPROXIMATE], &batch.like.is_approximate);
    batch.like.calendar = read_calendar_of(batch.reader, fields[DAYS]);
    batch.shift_s = is_day_before ? -DAY_SECONDS : 0;
    batch.latest_s = 0;
    field_yield(&fields[SECONDS], batch.reader->pace);
    if (!value_is_null(fields[SECONDS].value))
        read_timing(&batch, fields[SECONDS]);
    read_series(&batch, fields[FIRST], fields[LAST]);
    for (Children starts = field_items(fields[AT]); starts.left && reader_going(batch.reader);)
        read_starts(&batch, children_next(&starts));
}

void read_departures(Reader *reader, Field departures, Field first, Field last) {
    TmapMap *map = reader->map;
    Route *route = &array_last(&map->routes);
    Batch batch = {reader, route, {.timing = NONE}, 0, 0, route->headway_ms};
    route->trips.first = map->schedule.trips.count;
    for (Children items = field_items(departures); items.left && reader_going(reader);) {
        const Value *item = children_next(&items);
        if (item->kind == VALUE_MAPPING)
            read_batch(batch, item);
        else
            read_starts(&batch, item);
    }
    batch.latest_s = 0;
    read_series(&batch, first, last);
    route->trips.count = map->schedule.trips.count - route->trips.first;
    int64_t whole_ms = 0;
    for (uint32_t i = 0; i < route->stop_count && route->trips.count > 0; i++)
        whole_ms += stops_of_route(map, route)[i].time_ms + stops_of_route(map, route)[i].dwell_ms;
    if (whole_ms > LATEST_S * INT64_C(1000))
        report_add(reader->report, (departures.value ? departures : first).value->place, false,
                   "a route with departures may take %d hours at most", LIMIT_HOURS);
}
