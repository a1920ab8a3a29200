/* The draft to a map: only what is served, in an order that suits a reader. */
#include "base/text.h"
#include "formats/gtfs/draft.h"
#include "map/limits.h"

static int64_t above_zero_ms(double seconds) {
    return draft_tidy_ms(MAX(seconds, 1.2));
}

/* The id itself if it is free, and otherwise the id with a number. NULL for lack of memory. */
static const char *free_id(Draft *draft, const HashTable *taken, const char *id) {
    const char *attempt = id;
    for (uint32_t number = 2; attempt && hash_get_text(taken, attempt) != NONE; number++)
        attempt = pool_format(&draft->strings, "%s~%u", id, number);
    return attempt;
}

static bool add_platforms(Draft *draft, const Station *station) {
    TmapMap *map = draft->map;
    Span *entrances = &array_last(&map->stops).entrances;
    entrances->first = map->points.count;
    for (uint32_t i = station->first_entrance; i != NONE && entrances->count < LIMIT_ENTRANCES;
         i = draft->stations.items[i].next_platform, entrances->count++)
        if (!array_push(&map->points, draft->stations.items[i].at))
            return false;
    for (uint32_t i = station->first_platform; i != NONE;
         i = draft->stations.items[i].next_platform) {
        Station *platform = &draft->stations.items[i];
        if (map_transfer_point(map, platform->id).stop != NONE)
            continue;
        if (!map_add_platform(map, platform->id))
            return false;
        platform->platform = map->platforms.count;
    }
    return true;
}

static bool add_stops(Draft *draft, TmapMap *map, bool timetable_only) {
    const uint32_t wanted = NONE - 1;
    for (const Pattern *pattern = draft->patterns.items; pattern < array_end(&draft->patterns);
         pattern++) {
        for (uint32_t i = 0; i < pattern->stop_count && pattern->dropped == timetable_only; i++) {
            Station *station =
                &draft->stations.items[draft->stops.items[pattern->first_stop + i].station];
            station->in_map = MIN(station->in_map, wanted);
        }
    }
    for (uint32_t i = 0; i < draft->stations.count; i++) {
        Station *station = &draft->stations.items[i];
        if (station->in_map == NONE && station->is_stop && timetable_only)
            draft_note(draft, station->placed ? DROPPED_UNSERVED_STOP : DROPPED_UNPLACED_STOP);
        if (station->in_map != wanted)
            continue;
        draft->summary->notes[UNAVERAGED_STOP] += timetable_only;
        station->in_map = map->stops.count;
        const char *id = free_id(draft, &map->lookup.platform_by_id, station->id);
        id = id ? free_id(draft, &map->lookup.stop_by_id, id) : NULL;
        if (!id || !map_add_stop(map, (Stop){.id = id, .name = station->name, .at = station->at}) ||
            !add_platforms(draft, station))
            return false;
    }
    return true;
}

/* One shape serves both directions between two stops. */
static bool add_shape(const Draft *draft, TmapMap *map, HashTable *shaped,
                      const PatternStop *route_stop) {
    const uint32_t from = draft->stations.items[route_stop[0].station].in_map;
    const uint32_t to = draft->stations.items[route_stop[1].station].in_map;
    if (route_stop->via.count == 0 || hash_get_pair(shaped, MIN(from, to), MAX(from, to)) != NONE)
        return true;
    const Shape shape = {from, to, {map->points.count, route_stop->via.count}};
    for (uint32_t i = 0; i < route_stop->via.count; i++)
        if (!array_push(&map->points, draft->points.items[route_stop->via.first + i]))
            return false;
    return hash_set_pair(shaped, MIN(from, to), MAX(from, to), 0) &&
           array_push(&map->shapes, shape);
}

/* A route that takes longer than any timetable may is left with its average wait. */
static bool add_vehicle_trips(Draft *draft, TmapMap *map, const Pattern *pattern) {
    const DraftTrip *trips = &draft->trips.items[pattern->departures.first];
    Route *route = &array_last(&map->routes);
    int64_t longest_ms = 0;
    for (uint32_t i = 0; i < route->stop_count; i++)
        longest_ms +=
            stops_of_route(map, route)[i].time_ms + stops_of_route(map, route)[i].dwell_ms;
    for (uint32_t i = 0; i < pattern->departures.count; i++)
        longest_ms =
            MAX(longest_ms,
                map->schedule.stop_times.items[trips[i].timing + route->stop_count - 1].departure *
                    INT64_C(1000));
    route->trips.first = map->schedule.trips.count;
    for (uint32_t i = 0;
         i < pattern->departures.count && longest_ms <= INT64_C(1000) * LIMIT_HOURS * HOUR_SECONDS;
         i++) {
        const DraftTrip *trip = &trips[i];
        const bool is_repeated = i > 0 && trip[-1].calendar == trip->calendar &&
                                 trip[-1].start == trip->start && trip[-1].timing == trip->timing;
        if (trip->calendar > 0 && !is_repeated && trip->start >= 0 &&
            !array_push(&map->schedule.trips, (VehicleTrip){trip->start, trip->timing,
                                                            trip->calendar, trip->is_approximate}))
            return false;
    }
    route->trips.count = map->schedule.trips.count - route->trips.first;
    draft->summary->stop_times += (uint64_t)route->trips.count * route->stop_count;
    if (trips[pattern->departures.count - 1].calendar > 0)
        return true;
    /* In the timetable, all its trips have other routes. */
    route->calendar = draft->never =
        draft->never ? draft->never : map->schedule.calendars.count + 1;
    return draft->never <= map->schedule.calendars.count ||
           array_push(&map->schedule.calendars, (Calendar){.feed = NONE});
}

static bool add_route(Draft *draft, TmapMap *map, HashTable *shaped, Pattern *pattern) {
    const uint32_t first = map->route_stops.count;
    for (uint32_t i = 0; i < pattern->stop_count; i++) {
        const PatternStop *from = &draft->stops.items[pattern->first_stop + i];
        const bool goes_on = i + 1 < pattern->stop_count;
        const RouteStop route_stop = {.stop = draft->stations.items[from->station].in_map,
                                      .platform = draft->stations.items[from->platform].platform,
                                      .no_pickup = from->no_pickup,
                                      .no_dropoff = from->no_dropoff,
                                      .book_pickup = from->book_pickup,
                                      .book_dropoff = from->book_dropoff,
                                      .toward = from->toward,
                                      .dwell_ms = draft_tidy_ms(from->dwell_s),
                                      .time_ms = goes_on ? above_zero_ms(from->hop_s) : 0,
                                      .distance_cm = metres_to_cm(from->metres)};
        if (!array_push(&map->route_stops, route_stop) ||
            (goes_on && !add_shape(draft, map, shaped, from)))
            return false;
    }

    draft->summary->trips += pattern->dropped ? 0 : pattern->trips;
    pattern->in_map = map->routes.count;
    const double window_s = draft->summary->closes_s - draft->summary->opens_s;
    return map_add_route(map, draft->lines.items[pattern->line].in_map, first,
                         pattern->dropped ? 0 : above_zero_ms(window_s / pattern->trips)) &&
           add_vehicle_trips(draft, map, pattern);
}

typedef struct {
    DraftLine *line;
    Pattern *pattern;
} Listed;

/* Rail first, then by badge with numbers in order, and each line's busiest route first. */
static int compare_listed(const void *left, const void *right) {
    const Listed *a = left;
    const Listed *b = right;
    const int32_t by_rank = COMPARE(mode_rank(b->line->line.mode), mode_rank(a->line->line.mode));
    const int32_t by_label = text_compare(a->line->line.label, b->line->line.label);
    if (a->line != b->line)
        return by_rank ? by_rank : by_label ? by_label : COMPARE(a->line, b->line);
    return a->pattern->trips != b->pattern->trips ? COMPARE(b->pattern->trips, a->pattern->trips)
                                                  : COMPARE(a->pattern, b->pattern);
}

/* A line's id is its badge, unless another line has the same badge. */
static bool add_line(Draft *draft, TmapMap *map, const HashTable *label_uses, DraftLine *drafted) {
    Line line = drafted->line;
    const bool is_alone = drafted->busiest > 0 ? hash_get_text(label_uses, line.label) == 1
                                               : hash_get_text(label_uses, line.label) == NONE &&
                                                     map_line(map, line.label) == NONE;
    line.id = free_id(draft, &map->lookup.line_by_id, is_alone ? line.label : line.id);
    draft->summary->notes[UNAVERAGED_LINE] += drafted->busiest == 0;
    drafted->in_map = map->lines.count;
    return line.id && map_add_line(map, line);
}

static bool add_lines(Draft *draft, TmapMap *map, bool timetable_only) {
    HashTable label_uses = {0};
    HashTable shaped = {0};
    ARRAY(Listed) order = {0};
    bool allocated = true;
    for (uint32_t i = 0; i < draft->lines.count && allocated; i++) {
        const char *label = draft->lines.items[i].line.label;
        if (draft->lines.items[i].busiest > 0)
            allocated = hash_set_text(&label_uses, label,
                                      hash_get_text(&label_uses, label) == NONE ? 1 : 2);
    }
    for (uint32_t i = 0; i < map->shapes.count && allocated; i++) {
        const Shape *shape = &map->shapes.items[i];
        allocated =
            hash_set_pair(&shaped, MIN(shape->from, shape->to), MAX(shape->from, shape->to), 0);
    }
    for (uint32_t i = 0; i < draft->patterns.count && allocated; i++) {
        Pattern *pattern = &draft->patterns.items[i];
        allocated = pattern->dropped != timetable_only ||
                    array_push(&order, (Listed){&draft->lines.items[pattern->line], pattern});
    }
    array_sort(&order, compare_listed);
    for (uint32_t i = 0; i < order.count && allocated; i++)
        allocated = (order.items[i].line->in_map != NONE ||
                     add_line(draft, map, &label_uses, order.items[i].line)) &&
                    add_route(draft, map, &shaped, order.items[i].pattern);
    array_free(&order);
    hash_free(&label_uses);
    hash_free(&shaped);
    return allocated;
}

static int compare_continuations(const void *left, const void *right) {
    const DraftContinuation *a = left;
    const DraftContinuation *b = right;
    return a->from != b->from ? COMPARE(a->from, b->from) : COMPARE(a->to, b->to);
}

static bool add_continuations(Draft *draft, TmapMap *map) {
    array_sort(&draft->continuations, compare_continuations);
    for (uint32_t i = 0; i < draft->continuations.count; i++) {
        const DraftContinuation *continuation = &draft->continuations.items[i];
        const uint32_t from = draft->patterns.items[continuation->from].in_map;
        const uint32_t to = draft->patterns.items[continuation->to].in_map;
        if (from == NONE || to == NONE ||
            (i > 0 && compare_continuations(continuation - 1, continuation) == 0))
            continue;
        Span *onward = &map->routes.items[from].onward;
        *onward = (Span){map->onward.count - onward->count, onward->count + 1};
        if (!array_push(&map->onward, to))
            return false;
    }
    return true;
}

bool draft_fill_map(Draft *draft, bool timetable_only) {
    TmapMap *map = draft->map;
    if (!add_stops(draft, map, timetable_only) || !add_lines(draft, map, timetable_only))
        return false;
    draft->summary->notes[DROPPED_IDLE_LINE] = draft->lines.count - map->lines.count;
    return !timetable_only || add_continuations(draft, map);
}
