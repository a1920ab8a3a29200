/* What is decided once all of a pattern's trips are in: its times, and whether it stays. */
#include "formats/gtfs/draft.h"

/* No hop averages more than this, in km/h. It matters to A*, which divides by the top speed. */
static const double TOP_SPEED[LINE_MODES] = {
    [TMAP_BUS] = 100,  [TMAP_TRAM] = 100,  [TMAP_METRO] = 130,
    [TMAP_RAIL] = 350, [TMAP_FERRY] = 100, [TMAP_CABLE] = 60};

/* A variant is rare if its line's busiest has this many times its trips, and it comes this seldom.
 */
enum { RARE_RATIO = 10, RARE_HEADWAY_S = 4 * 3600 };

typedef struct {
    double metres, seconds;
} Stretch;

static bool too_quick(Stretch stretch, TmapMode mode) {
    return stretch.seconds < 1 || stretch.metres * 3.6 > stretch.seconds * TOP_SPEED[mode];
}

static Stretch with_hop(Stretch stretch, const PatternStop *route_stop) {
    return (Stretch){stretch.metres + route_stop->metres + 1, stretch.seconds + route_stop->hop_s};
}

/* Timetables in whole minutes give a short hop no time and its neighbour too much. So such a hop is
 * given some of the stand before it. Failing that it is pooled with the hops after it, or else
 * before it, and they share their time by distance. */
static void even_out(Draft *draft, const Pattern *pattern) {
    PatternStop *route_stops = &draft->stops.items[pattern->first_stop];
    const uint32_t hops = pattern->stop_count - 1;
    const TmapMode mode = draft->lines.items[pattern->line].line.mode;
    for (PatternStop *route_stop = route_stops; route_stop < route_stops + hops; route_stop++) {
        if (route_stop->dwell_s == 0 || !too_quick(with_hop((Stretch){0}, route_stop), mode))
            continue;
        const double lent_s =
            MIN(route_stop->dwell_s, (route_stop->metres + 1) * 3.6 / mode_speed(mode));
        route_stop->hop_s += lent_s;
        route_stop->dwell_s -= lent_s;
    }
    for (uint32_t hop = 0, end = 0; hop < hops; hop = end) {
        uint32_t first = hop;
        end = hop + 1;
        Stretch stretch = with_hop((Stretch){0}, &route_stops[hop]);
        if (!too_quick(stretch, mode))
            continue;
        if (!pattern->dropped)
            draft_note(draft, MENDED_FAST_HOP);
        while (too_quick(stretch, mode) && end < hops)
            stretch = with_hop(stretch, &route_stops[end++]);
        while (too_quick(stretch, mode) && first > 0)
            stretch = with_hop(stretch, &route_stops[--first]);
        /* A whole route that is quick is believed. One that takes no time is not. */
        const double pace =
            stretch.seconds >= 1 ? stretch.seconds / stretch.metres : 3.6 / mode_speed(mode);
        for (uint32_t i = first; i < end; i++)
            route_stops[i].hop_s = pace * (route_stops[i].metres + 1);
    }
}

static bool is_rare(const Draft *draft, const Pattern *pattern) {
    const int64_t window_s = draft->summary->closes_s - draft->summary->opens_s;
    const uint64_t trips = draft->family_trips.items[pattern->family];
    return trips * RARE_RATIO <= draft->lines.items[pattern->line].busiest &&
           (uint64_t)window_s >= trips * RARE_HEADWAY_S;
}

/* Notes the stations that a pattern leaves and reaches. Returns whether any of that is new. */
static bool serve(const Draft *draft, const Pattern *pattern, uint8_t *served) {
    enum { LEFT = 1, REACHED = 2 };
    bool adds = false;
    for (uint32_t i = 0; i < pattern->stop_count; i++) {
        const PatternStop *route_stop = &draft->stops.items[pattern->first_stop + i];
        const uint8_t uses = (i + 1 < pattern->stop_count && !route_stop->no_pickup ? LEFT : 0) |
                             (i > 0 && !route_stop->no_dropoff ? REACHED : 0);
        adds |= (uses & ~served[route_stop->station]) != 0;
        served[route_stop->station] |= uses;
    }
    return adds;
}

/* A rare variant stays in the averages only where it is the one way to or from some stop. */
static bool drop_rare_variants(Draft *draft) {
    uint8_t *served = array_zeroed(draft->stations.count, sizeof *served);
    if (!served)
        return false;
    for (uint32_t i = 0; i < draft->patterns.count; i++)
        if (draft->patterns.items[i].trips > 0 && !is_rare(draft, &draft->patterns.items[i]))
            serve(draft, &draft->patterns.items[i], served);
    for (uint32_t i = 0; i < draft->patterns.count; i++) {
        Pattern *pattern = &draft->patterns.items[i];
        pattern->dropped =
            pattern->trips == 0 || (is_rare(draft, pattern) && !serve(draft, pattern, served));
        if (pattern->dropped && pattern->trips > 0)
            draft_note(draft, UNAVERAGED_RARE_VARIANT);
    }
    free(served);
    return true;
}

static int compare_trips(const void *left, const void *right) {
    const DraftTrip *a = left;
    const DraftTrip *b = right;
    if (a->pattern != b->pattern)
        return COMPARE(a->pattern, b->pattern);
    if (a->calendar != b->calendar)
        return COMPARE(a->calendar, b->calendar);
    return a->start != b->start ? COMPARE(a->start, b->start) : COMPARE(a->timing, b->timing);
}

static void add_to_means(Draft *draft, const DraftTrip *trip) {
    const Pattern *pattern = &draft->patterns.items[trip->pattern];
    const StopTime *stop_times = &draft->map->schedule.stop_times.items[trip->timing];
    PatternStop *route_stops = &draft->stops.items[pattern->first_stop];
    for (uint32_t i = 0; i < pattern->stop_count; i++) {
        route_stops[i].dwell_s += stop_times[i].departure - stop_times[i].arrival;
        route_stops[i].hop_s +=
            i + 1 < pattern->stop_count ? stop_times[i + 1].arrival - stop_times[i].departure : 0;
    }
}

/* A second vehicle that leaves with the first does not shorten anybody's wait. A pattern with no
 * trip in the hours has the times of its first. */
static void sum_trips(Draft *draft) {
    array_sort(&draft->trips, compare_trips);
    for (uint32_t r = 0; r < draft->trips.count; r++) {
        const DraftTrip *trip = &draft->trips.items[r];
        Pattern *pattern = &draft->patterns.items[trip->pattern];
        pattern->departures = (Span){r - pattern->departures.count, pattern->departures.count + 1};
        if (trip->calendar > 0)
            continue;
        if (pattern->departures.count > 1 && trip[-1].start == trip->start) {
            draft_note(draft, DROPPED_DUPLICATE_TRIP);
        } else {
            add_to_means(draft, trip);
            pattern->trips++;
            DraftLine *line = &draft->lines.items[pattern->line];
            draft->family_trips.items[pattern->family]++;
            line->busiest = MAX(line->busiest, draft->family_trips.items[pattern->family]);
        }
    }
    for (uint32_t i = 0; i < draft->patterns.count; i++)
        if (draft->patterns.items[i].trips == 0)
            add_to_means(draft, &draft->trips.items[draft->patterns.items[i].departures.first]);
}

bool draft_settle(Draft *draft) {
    sum_trips(draft);
    if (!drop_rare_variants(draft))
        return false;
    for (const Pattern *pattern = draft->patterns.items; pattern < array_end(&draft->patterns);
         pattern++) {
        for (uint32_t i = pattern->first_stop; i < pattern->first_stop + pattern->stop_count; i++) {
            draft->stops.items[i].dwell_s /= MAX(pattern->trips, 1);
            draft->stops.items[i].hop_s /= MAX(pattern->trips, 1);
        }
        even_out(draft, pattern);
    }
    return true;
}
