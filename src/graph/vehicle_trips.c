#include "graph/vehicle_trips.h"

#include "base/daytime.h"

/* A trip is tried behind the last of this many services, so that a wild timetable costs no more. */
enum { MOST_TRIED = 32 };

typedef struct {
    VehicleTrip trip;
    uint32_t service; /* among the route's */
} SortedTrip;

typedef struct {
    const TmapMap *map;
    const Route *route;
    ARRAY(StopTime) own; /* the route's own times, in milliseconds */
    ARRAY(SortedTrip) sorted;
    ARRAY(VehicleTrip) lasts; /* of each service */
} Sorting;

bool trip_days_find(TripDays *days, const TmapMap *map, const ServiceDay *day) {
    for (uint32_t calendar = 0; calendar <= map->schedule.calendars.count; calendar++) {
        CalendarShifts shifts;
        for (int32_t i = 0; i < DAYS_SEEN; i++)
            shifts.shift_s[i] = service_day_runs(map, day, calendar, i - DAYS_BEFORE)
                                    ? service_day_shift_s(map, day, calendar, i - DAYS_BEFORE)
                                    : IDLE;
        if (!array_push(days, shifts))
            return false;
    }
    return true;
}

/* In milliseconds from midnight. */
static StopTime stop_time_of(const Sorting *sorting, VehicleTrip trip, uint32_t route_stop) {
    const int32_t unit = trip.timing == NONE ? 1 : 1000;
    const StopTime after = trip.timing == NONE && sorting->own.items
                               ? sorting->own.items[route_stop]
                               : sorting->map->schedule.stop_times.items[trip.timing + route_stop];
    return (StopTime){trip.start_s * 1000 + after.arrival * unit,
                      trip.start_s * 1000 + after.departure * unit};
}

/* No two leave a stop together, so that the time of leaving tells which one a rider is on. */
static bool stays_behind(const Sorting *sorting, VehicleTrip trip, VehicleTrip ahead) {
    for (uint32_t route_stop = 0; route_stop < sorting->route->stop_count; route_stop++) {
        const StopTime own = stop_time_of(sorting, trip, route_stop);
        const StopTime other = stop_time_of(sorting, ahead, route_stop);
        if (own.departure <= other.departure || own.arrival < other.arrival)
            return false;
    }
    return trip.is_approximate == ahead.is_approximate;
}

static int compare_sorted(const void *left, const void *right) {
    const SortedTrip *a = left;
    const SortedTrip *b = right;
    if (a->service != b->service)
        return COMPARE(a->service, b->service);
    return a->trip.start_s != b->trip.start_s ? COMPARE(a->trip.start_s, b->trip.start_s)
                                              : COMPARE(a->trip.timing, b->trip.timing);
}

/* Each trip on each day when it runs, back to those that are still out on the day before. */
static bool list_trips(Sorting *sorting, const TripDays *days) {
    const TmapMap *map = sorting->map;
    const Route *route = sorting->route;
    const RouteStop *route_stops = stops_of_route(map, route);
    int32_t clock_ms = 0;
    for (uint32_t i = 0; i < route->stop_count; i++) {
        const StopTime stop_time = {clock_ms,
                                    clock_ms + (i > 0 ? (int32_t)route_stops[i].dwell_ms : 0)};
        clock_ms = stop_time.departure + (int32_t)route_stops[i].time_ms;
        if (!array_push(&sorting->own, stop_time))
            return false;
    }
    for (uint32_t i = 0; i < route->trips.count; i++) {
        const VehicleTrip trip = map->schedule.trips.items[route->trips.first + i];
        const int32_t *shifts_s =
            days->items[trip.calendar > 0 ? trip.calendar : route->calendar].shift_s;
        const int32_t end_s = stop_time_of(sorting, trip, route->stop_count - 1).arrival / 1000;
        for (uint32_t day = 0; day < DAYS_SEEN; day++) {
            if (shifts_s[day] == IDLE || end_s + shifts_s[day] < -DAY_SECONDS)
                continue;
            if (!array_push(&sorting->sorted, (SortedTrip){{trip.start_s + shifts_s[day],
                                                            trip.timing, 0, trip.is_approximate},
                                                           0}))
                return false;
        }
    }
    array_sort(&sorting->sorted, compare_sorted);
    /* Two calendars may have the same trip on a day. */
    SortedTrip *sorted = sorting->sorted.items;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < sorting->sorted.count; i++)
        if (kept == 0 || compare_sorted(&sorted[kept - 1], &sorted[i]) != 0)
            sorted[kept++] = sorted[i];
    sorting->sorted.count = kept;
    return true;
}

static bool assign_services(Sorting *sorting) {
    for (SortedTrip *entry = sorting->sorted.items; entry < array_end(&sorting->sorted); entry++) {
        uint32_t service = MAX(sorting->lasts.count, MOST_TRIED) - MOST_TRIED;
        while (service < sorting->lasts.count &&
               !stays_behind(sorting, entry->trip, sorting->lasts.items[service]))
            service++;
        if (service == sorting->lasts.count && !array_push(&sorting->lasts, entry->trip))
            return false;
        sorting->lasts.items[service] = entry->trip;
        entry->service = service;
    }
    array_sort(&sorting->sorted, compare_sorted);
    return true;
}

static bool add_times(Services *services, const Sorting *sorting, const SortedTrip *sorted,
                      uint32_t trips) {
    Service *service = &array_last(&services->list);
    const uint32_t first = services->departures.count;
    const uint32_t count = service->stop_count;
    const size_t end = first + (size_t)trips * count;
    if (!array_reserve(&services->departures, end) || !array_reserve(&services->arrivals, end))
        return false;
    services->departures.count = services->arrivals.count = (uint32_t)end;
    service->first_time = first;
    service->trip_count = trips;
    service->headway_ms = 0;
    service->is_approximate = sorted->trip.is_approximate;
    RouteStop *route_stops = &services->stops.items[service->first_stop];
    for (uint32_t trip = 0; trip < trips; trip++) {
        for (uint32_t i = 0; i < count; i++) {
            const StopTime here = stop_time_of(sorting, sorted[trip].trip, i);
            const int64_t hop_ms =
                i + 1 < count
                    ? stop_time_of(sorting, sorted[trip].trip, i + 1).arrival - here.departure
                    : 0;
            services->departures.items[first + i * trips + trip] = here.departure;
            services->arrivals.items[first + trip * count + i] = here.arrival;
            route_stops[i].time_ms = MIN(trip ? route_stops[i].time_ms : INT64_MAX, hop_ms);
            route_stops[i].dwell_ms =
                MIN(trip ? route_stops[i].dwell_ms : INT64_MAX, here.departure - here.arrival);
        }
    }
    return true;
}

bool services_add_timetable(Services *services, const TmapMap *map, uint32_t route,
                            const TripDays *days) {
    Sorting sorting = {.map = map, .route = &map->routes.items[route]};
    bool allocated = list_trips(&sorting, days) && assign_services(&sorting);
    const SortedTrip *sorted = sorting.sorted.items;
    for (uint32_t first = 0, end = 0; allocated && first < sorting.sorted.count; first = end) {
        while (end < sorting.sorted.count && sorted[end].service == sorted[first].service)
            end++;
        allocated = services_add_route(services, map, route) &&
                    add_times(services, &sorting, sorted + first, end - first);
    }
    array_free(&sorting.own);
    array_free(&sorting.sorted);
    array_free(&sorting.lasts);
    return allocated;
}
