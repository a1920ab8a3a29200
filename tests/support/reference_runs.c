/* Every whole ride by the clock: on each vehicle, from each route stop to each later one. */
#include "base/daytime.h"
#include "support/reference.h"
#include "support/testing.h"

enum { MOST_SEQUELS = 3, DAYS = 4 };

static Berths transfer_points_at(const TmapMap *map, const Route *route, uint32_t route_stop) {
    return (Berths){{{stops_of_route(map, route)[route_stop].stop,
                      stops_of_route(map, route)[route_stop].platform, route->line,
                      (uint32_t)(route - map->routes.items) + 1}},
                    1};
}

/* From the start of a run, which is NULL on a route with none. */
static void times_at(const TmapMap *map, const Route *route, const VehicleTrip *run,
                     uint32_t route_stop, int64_t *arrival_ms, int64_t *departure_ms) {
    const RouteStop *route_stops = stops_of_route(map, route);
    *arrival_ms = *departure_ms = 0;
    for (uint32_t i = 1; i <= route_stop; i++) {
        *arrival_ms = *departure_ms + route_stops[i - 1].time_ms;
        *departure_ms = *arrival_ms + route_stops[i].dwell_ms;
    }
    if (run && run->timing != NONE) {
        *arrival_ms =
            map->schedule.stop_times.items[run->timing + route_stop].arrival * INT64_C(1000);
        *departure_ms =
            map->schedule.stop_times.items[run->timing + route_stop].departure * INT64_C(1000);
    }
}

/* The calendars of these maps have only days of the week. */
static bool runs(const Reference *reference, uint32_t calendar, int32_t days_on) {
    return calendar == 0 || (reference->map->schedule.calendars.items[calendar - 1].weekdays >>
                                 ((int32_t)reference->weekday + 7 + days_on) % 7 &
                             1);
}

/* Each run may go two days before, if it is still out a day before, and so on until tomorrow. */
static bool vehicle_of(const Reference *reference, const Route *route, uint32_t index,
                       const VehicleTrip **run, int64_t *start_ms) {
    const TmapMap *map = reference->map;
    const int32_t days_on = route->trips.count > 0 ? (int32_t)(index % DAYS) - 2 : 0;
    int64_t arrival_ms = 0;
    *run = route->trips.count > 0 ? &map->schedule.trips.items[route->trips.first + index / DAYS]
                                  : NULL;
    *start_ms = *run ? ((*run)->start_s + days_on * DAY_SECONDS) * INT64_C(1000) : 0;
    times_at(map, route, *run, route->stop_count - 1, &arrival_ms, &(int64_t){0});
    return runs(reference, *run && (*run)->calendar ? (*run)->calendar : route->calendar,
                days_on) &&
           *start_ms + arrival_ms >= INT64_C(-1000) * DAY_SECONDS;
}

/* `start_ms` is on the ride's own clock, which for one with no timetable yet starts with the wait.
 */
static void ride_on(Reference *reference, const Route *route, const VehicleTrip *run,
                    int64_t start_ms, uint32_t route_stop, Ride ride, uint32_t continuations) {
    const TmapMap *map = reference->map;
    int64_t arrival_ms = 0;
    int64_t departure_ms = 0;
    while (++route_stop < route->stop_count) {
        times_at(map, route, run, route_stop, &arrival_ms, &departure_ms);
        ride.totals.time_ms = start_ms + arrival_ms;
        ride.off = transfer_points_at(map, route, route_stop);
        require(stops_of_route(map, route)[route_stop].no_dropoff ||
                    array_push(&reference->rides, ride),
                "out of memory");
    }
    const uint32_t loops = !run && stops_of_route(map, route)->stop ==
                                       stops_of_route(map, route)[route->stop_count - 1].stop;
    for (uint32_t i = 0; i < route->onward.count + loops && continuations < MOST_SEQUELS; i++) {
        const Route *next = i < route->onward.count
                                ? &map->routes.items[map->onward.items[route->onward.first + i]]
                                : route;
        const int64_t end_ms = start_ms + departure_ms;
        if (next->trips.count == 0 && runs(reference, next->calendar, 0))
            ride_on(reference, next, NULL, end_ms, 0, ride, continuations + 1);
        for (uint32_t index = 0; index < DAYS * next->trips.count; index++) {
            const VehicleTrip *onward = NULL;
            int64_t onward_ms = 0;
            Ride longer = ride;
            if (!vehicle_of(reference, next, index, &onward, &onward_ms) ||
                (ride.is_timed && onward_ms < end_ms))
                continue;
            longer.departs_ms = ride.is_timed ? ride.departs_ms : onward_ms - end_ms;
            longer.is_timed = true;
            ride_on(reference, next, onward, onward_ms, 0, longer, continuations + 1);
            if (ride.is_timed)
                index += DAYS - 1 - index % DAYS; /* the same on a later day is no use */
        }
    }
}

Reference reference_by_clock(const TmapMap *map, int64_t slack_ms, uint32_t weekday) {
    Reference reference = {.map = map,
                           .waits = TMAP_WAITS_BOARDING,
                           .longest_m = map->walking.longest_m,
                           .is_timed = true,
                           .weekday = weekday,
                           .slack_ms = slack_ms};
    for (const Route *route = map->routes.items; route && route < array_end(&map->routes);
         route++) {
        for (uint32_t on = 0; on + 1 < route->stop_count; on++) {
            const RouteStop *route_stop = &stops_of_route(map, route)[on];
            const int64_t wait_ms = route->headway_ms > 0
                                        ? (route->headway_ms + 1) / 2
                                        : map->stops.items[route_stop->stop].wait_ms;
            for (uint32_t index = 0;
                 index < MAX(DAYS * route->trips.count, 1) && !route_stop->no_pickup; index++) {
                const VehicleTrip *run = NULL;
                int64_t start_ms = 0;
                int64_t leaves_ms = 0;
                if (!vehicle_of(&reference, route, index, &run, &start_ms))
                    continue;
                times_at(map, route, run, on, &(int64_t){0}, &leaves_ms);
                ride_on(&reference, route, run, run ? start_ms : wait_ms - leaves_ms, on,
                        (Ride){.on = transfer_points_at(map, route, on),
                               .totals = {0, 0, 1},
                               .is_timed = run != NULL,
                               .departs_ms = start_ms + leaves_ms},
                        0);
            }
        }
    }
    return reference;
}
