#include "map/headway.h"

#include "base/daytime.h"
#include "map/limits.h"

/* A route, and which of its hops is the busiest of the line. */
typedef struct {
    uint32_t route, hop;
} Passage;

typedef ARRAY(Passage) Passages;

static bool list_routes(const TmapMap *map, uint32_t line, Indices *routes) {
    for (uint32_t route = 0; route < map->routes.count; route++)
        if (map->routes.items[route].line == line && !array_push(routes, route))
            return false;
    return true;
}

static bool find_busiest_hop(const TmapMap *map, const Indices *routes, StopPair *busiest) {
    HashTable trips_by_hop = {0};
    uint32_t most = 0;
    bool allocated = true;
    for (uint32_t i = 0; i < routes->count; i++) {
        const Route *route = &map->routes.items[routes->items[i]];
        const RouteStop *stops = stops_of_route(map, route);
        const uint32_t own = route->trips.count > 0 || route->headway_ms == 0
                                 ? route->trips.count
                                 : (uint32_t)(DAY_SECONDS / (1 + route->headway_ms / 1000));
        for (uint32_t hop = 0; hop + 1 < route->stop_count; hop++) {
            const StopPair ends = {stops[hop].stop, stops[hop + 1].stop};
            const uint32_t before = hash_get_pair(&trips_by_hop, ends.from, ends.to);
            const uint32_t sum = (before == NONE ? 0 : before) + MAX(own, 1);
            allocated = allocated && hash_set_pair(&trips_by_hop, ends.from, ends.to, sum);
            *busiest = sum > most ? ends : *busiest;
            most = MAX(most, sum);
        }
    }
    hash_free(&trips_by_hop);
    return allocated;
}

/* Moves the routes that take the busiest hop from `routes` to `direction`. */
static bool take_direction(const TmapMap *map, Indices *routes, Passages *direction) {
    StopPair busiest = {0};
    uint32_t left = 0;
    direction->count = 0;
    if (!find_busiest_hop(map, routes, &busiest))
        return false;
    for (uint32_t i = 0; i < routes->count; i++) {
        const Route *route = &map->routes.items[routes->items[i]];
        const RouteStop *stops = stops_of_route(map, route);
        uint32_t hop = 0;
        while (hop + 1 < route->stop_count &&
               (stops[hop].stop != busiest.from || stops[hop + 1].stop != busiest.to))
            hop++;
        if (hop + 1 == route->stop_count)
            routes->items[left++] = routes->items[i];
        else if (!array_push(direction, (Passage){routes->items[i], hop}))
            return false;
    }
    routes->count = left;
    return true;
}

/* Vehicles a millisecond, of those routes that come before `route_count`. */
static double frequency_of(const TmapMap *map, const Passages *direction, uint32_t route_count) {
    double frequency = 0;
    for (const Passage *passage = direction->items; passage < array_end(direction); passage++)
        if (passage->route < route_count && map->routes.items[passage->route].headway_ms > 0)
            frequency += 1 / (double)map->routes.items[passage->route].headway_ms;
    return frequency;
}

int64_t line_headway_ms(const TmapMap *map, uint32_t line) {
    Indices routes = {0};
    Passages direction = {0};
    const double frequency =
        list_routes(map->averaged, line, &routes) && take_direction(map, &routes, &direction)
            ? frequency_of(map, &direction, NONE)
            : 0;
    array_free(&routes);
    array_free(&direction);
    return frequency > 0 ? llround(1 / frequency) : 0;
}

/* A trip as it starts on the busiest hop. */
typedef struct {
    VehicleTrip trip;
    uint32_t route, calendar;
    int32_t at_s;
} Departure;

typedef ARRAY(Departure) Departures;

static int compare_departures(const void *left, const void *right) {
    const Departure *a = left;
    const Departure *b = right;
    if (a->calendar != b->calendar)
        return COMPARE(a->calendar, b->calendar);
    return a->at_s != b->at_s ? COMPARE(a->at_s, b->at_s) : COMPARE(a->route, b->route);
}

static bool list_departures(const TmapMap *map, Passage passage, Departures *departures) {
    const Route *route = &map->routes.items[passage.route];
    const RouteStop *stops = stops_of_route(map, route);
    int64_t own_ms = 0;
    for (uint32_t hop = 0; hop < passage.hop; hop++)
        own_ms += stops[hop].time_ms + stops[hop + 1].dwell_ms;
    for (uint32_t i = 0; i < route->trips.count; i++) {
        const VehicleTrip trip = map->schedule.trips.items[route->trips.first + i];
        const int32_t after_s =
            trip.timing == NONE
                ? (int32_t)(own_ms / 1000)
                : map->schedule.stop_times.items[trip.timing + passage.hop].departure;
        if (!array_push(departures, (Departure){trip, passage.route,
                                                trip.calendar ? trip.calendar : route->calendar,
                                                trip.start_s + after_s}))
            return false;
    }
    return true;
}

/* A gap is a break in the service if it is over an hour, and over three times the median. */
static bool find_break_s(const Departure *first, uint32_t count, double *break_s) {
    double *gaps = array_zeroed(count, sizeof *gaps);
    if (!gaps)
        return false;
    for (uint32_t i = 1; i < count; i++)
        gaps[i] = first[i].at_s - first[i - 1].at_s;
    qsort(gaps, count, sizeof *gaps, compare_doubles);
    *break_s = MAX(HOUR_SECONDS, 3 * gaps[count / 2]);
    free(gaps);
    return true;
}

/* Between the first and the last, which stay, each new one is like the old one that is nearest.
 * They are a whole number of headways from `phase_s`. */
static bool fill_period(const Departure *first, const Departure *last, int32_t phase_s,
                        int64_t headway_ms, Departures *made) {
    const Departure *like = first;
    if (!array_push(made, *first))
        return false;
    for (int64_t n = (first->at_s - phase_s) * INT64_C(1000) / headway_ms;; n++) {
        const int32_t at_s = phase_s + (int32_t)((n * headway_ms + 500) / 1000);
        if (at_s >= last->at_s)
            return first == last || array_push(made, *last);
        while (like < last && like[1].at_s - at_s < at_s - like->at_s)
            like++;
        Departure departure = *like;
        departure.trip.start_s += at_s - like->at_s;
        if (at_s > first->at_s &&
            (made->count >= LIMIT_VEHICLE_TRIPS || !array_push(made, departure)))
            return false;
    }
}

/* Two calendars may hold on one day. Where there are several they keep the same minutes, so that
 * together they run no more often than each. */
static bool fill_periods(const Departures *old, int64_t headway_ms, Departures *made) {
    const Departure *all = old->items;
    int32_t earliest_s = INT32_MAX;
    for (uint32_t i = 0; i < old->count; i++)
        earliest_s = MIN(earliest_s, all[i].at_s);
    bool good = true;
    for (uint32_t first = 0, end = 0; good && first < old->count;) {
        while (end < old->count && all[end].calendar == all[first].calendar)
            end++;
        const bool is_alone = end - first == old->count;
        double break_s = 0;
        good = find_break_s(&all[first], end - first, &break_s);
        for (uint32_t last = first; good && last < end; last++) {
            if (last + 1 < end && all[last + 1].at_s - all[last].at_s <= break_s)
                continue;
            good = fill_period(&all[first], &all[last], is_alone ? all[first].at_s : earliest_s,
                               headway_ms, made);
            first = last + 1;
        }
    }
    return good;
}

static bool set_direction(TmapMap *map, const Passages *direction, int64_t headway_ms) {
    const uint32_t averaged = map->whole_day ? map->whole_day->routes.count : NONE;
    const double scale = (double)headway_ms * frequency_of(map, direction, averaged);
    Departures old = {0};
    Departures made = {0};
    bool good = true;
    for (const Passage *passage = direction->items; passage < array_end(direction); passage++)
        good = good && list_departures(map, *passage, &old);
    array_sort(&old, compare_departures);
    good = good && fill_periods(&old, MAX(headway_ms, 1000), &made);
    uint64_t stop_times = 0;
    for (const Passage *passage = direction->items; passage < array_end(direction); passage++) {
        Route *route = &map->routes.items[passage->route];
        route->headway_ms = llround((double)route->headway_ms * scale);
        route->trips.first = map->schedule.trips.count;
        for (const Departure *one = made.items; good && one < array_end(&made); one++)
            good = one->route != passage->route || array_push(&map->schedule.trips, one->trip);
        route->trips.count = map->schedule.trips.count - route->trips.first;
        stop_times += (uint64_t)route->trips.count * route->stop_count;
    }
    array_free(&old);
    array_free(&made);
    return good && map->schedule.trips.count <= LIMIT_VEHICLE_TRIPS &&
           stop_times <= LIMIT_STOP_TIMES;
}

bool line_set_headway(TmapMap *map, uint32_t line, int64_t headway_ms) {
    Indices routes = {0};
    Passages direction = {0};
    bool good = list_routes(map, line, &routes);
    while (good && routes.count > 0)
        good =
            take_direction(map, &routes, &direction) && set_direction(map, &direction, headway_ms);
    array_free(&routes);
    array_free(&direction);
    return good;
}
