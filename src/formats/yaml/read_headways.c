/* Where a headway and a timetable are at odds: in a scenario the headway holds, and in a whole map
 * the timetable does. */
#include "base/daytime.h"
#include "formats/yaml/reader.h"
#include "map/calendar.h"
#include "map/headway.h"
#include "map/limits.h"

void set_headways(Reader *reader) {
    for (uint32_t i = 0; i < reader->headways.count && !report_failed(reader->report); i++) {
        const GivenHeadway wanted = reader->headways.items[i];
        int64_t headway_ms = 0;
        bool is_set = false;
        for (uint32_t earlier = 0; earlier < i; earlier++)
            is_set |= reader->headways.items[earlier].owner == wanted.owner;
        if (!is_set && field_ms(reader->report, wanted.field, HEADWAY, &headway_ms) &&
            !line_set_headway(reader->map, wanted.owner, headway_ms))
            report_add(
                reader->report, wanted.field.value->place, false,
                "this headway makes too many departures: the limit is %d, and %d times at stops",
                LIMIT_VEHICLE_TRIPS, LIMIT_STOP_TIMES);
    }
}

/* The mean gap within the busiest and the quietest stretch of some departures, in seconds. */
typedef struct {
    double least, most;
} Gaps;

/* Each start has its calendar in the high half. Returns whether there are enough to tell. */
static bool find_gaps(const uint64_t *starts, uint32_t count, Gaps *gaps) {
    enum { STRETCH = 3 };
    *gaps = (Gaps){INFINITY, 0};
    for (uint32_t i = STRETCH; i < count; i++) {
        if (starts[i] >> 32 != starts[i - STRETCH] >> 32)
            continue;
        const double gap = (double)(starts[i] - starts[i - STRETCH]) / STRETCH;
        *gaps = (Gaps){MIN(gaps->least, gap), MAX(gaps->most, gap)};
    }
    return gaps->most > 0;
}

/* An import averages its own day, over some hours in which a route may hardly run. So there a long
 * headway can be true, and only a short one cannot. */
static void audit_headway(Reader *reader, const Route *route, FilePos place,
                          const ServiceDay *day) {
    enum { FEW_TRIPS = 8 };
    const TmapMap *map = reader->map;
    const bool is_import = map->schedule.days.count > 0;
    const double headway_s = (double)route->headway_ms / 1000;
    uint64_t *starts = array_zeroed(route->trips.count, sizeof *starts);
    uint32_t count = 0;
    if (!report_memory(reader->report, starts != NULL))
        return;
    for (uint32_t i = 0; i < route->trips.count; i++) {
        const VehicleTrip trip = map->schedule.trips.items[route->trips.first + i];
        if (!is_import ||
            service_day_runs(map, day, trip.calendar ? trip.calendar : route->calendar, 0))
            starts[count++] = (uint64_t)(is_import ? 0 : trip.calendar) << 32 |
                              (uint32_t)(trip.start_s + DAY_SECONDS);
    }
    qsort(starts, count, sizeof *starts, compare_uint64s);
    Gaps gaps;
    const bool can_tell = find_gaps(starts, count, &gaps) && headway_s > 0 &&
                          (!is_import || (count >= FEW_TRIPS && headway_s < HOUR_SECONDS));
    if (can_tell && (headway_s < (is_import ? 0.7 : 0.9) * gaps.least ||
                     (!is_import && headway_s > 1.1 * gaps.most)))
        report_warning(
            reader->report, place,
            "by the clock the departures overrule this headway, and run every %s at %s; in a scenario a new headway replaces them",
            number_duration(llround(1000 * (headway_s < gaps.least ? gaps.least : gaps.most))).text,
            headway_s < gaps.least ? "best" : "worst");
    free(starts);
}

void audit_headways(Reader *reader) {
    const ServiceDay day = service_day(reader->map, (Day){0});
    for (const GivenHeadway *given = reader->audited.items; given < array_end(&reader->audited);
         given++)
        audit_headway(reader, &reader->map->routes.items[given->owner], given->field.value->place,
                      &day);
}
