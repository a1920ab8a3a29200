/* Adds each trip to its pattern, as one departure or as many: first for the averages, so that other
 * hours and days have no say in a pattern's headsigns, shape or platforms, and then for the
 * timetable. */
#include <string.h>

#include "base/daytime.h"
#include "base/error.h"
#include "formats/gtfs/feed.h"
#include "map/limits.h"

enum { ON_THE_DAY = 2 };

/* Trips of a pattern that keep the same times share them. NONE for lack of memory. */
static uint32_t find_timing(Draft *draft, const FeedTrip *trip, const StopTimeRow *times) {
    const uint32_t first = draft->map->schedule.stop_times.count;
    const size_t size = trip->time_count * sizeof(StopTime);
    uint32_t hash = 0;
    for (uint32_t i = 0; i < trip->time_count; i++) {
        const StopTime stop_time = {
            times[i].arrival - times->departure,
            times[i].departure - times->departure +
                (i + 1 == trip->time_count && trip->continuation_key ? trip->layover : 0)};
        hash = hash_mixed(hash_mixed(hash, (uint32_t)stop_time.arrival),
                          (uint32_t)stop_time.departure);
        if (!array_push(&draft->map->schedule.stop_times, stop_time))
            return NONE;
    }
    for (uint32_t found = 0;
         (found = hash_get_pair(&draft->timing_by_hash, trip->pattern, hash)) != NONE; hash++) {
        if (memcmp(&draft->map->schedule.stop_times.items[found],
                   &draft->map->schedule.stop_times.items[first], size) == 0) {
            draft->map->schedule.stop_times.count = first;
            return found;
        }
    }
    return hash_set_pair(&draft->timing_by_hash, trip->pattern, hash, first) ? first : NONE;
}

static void vote_for_platforms(PatternStop *route_stops, const StopTimeRow *times, uint32_t count,
                               uint32_t votes) {
    for (uint32_t i = 0; i < count; i++) {
        if (route_stops[i].platform == times[i].platform) {
            route_stops[i].votes += votes;
            continue;
        }
        route_stops[i].platform =
            votes > route_stops[i].votes ? times[i].platform : route_stops[i].platform;
        route_stops[i].votes = MAX(votes, route_stops[i].votes) - MIN(votes, route_stops[i].votes);
    }
}

/* A trip with no frequencies is a series of one. */
static Frequency first_series(const Feed *feed, const FeedTrip *trip) {
    const int32_t start = trip->listed_start;
    return trip->frequency != NONE ? feed->frequencies.items[trip->frequency]
                                   : (Frequency){start, start + 1, 1, false, NONE};
}

/* Lists its departures between two times, as yet with no pattern. */
static bool list_departures(Feed *feed, const FeedTrip *trip, int32_t shift_s, int32_t opens_s,
                            int32_t closes_s) {
    Draft *draft = feed->draft;
    for (Frequency series = first_series(feed, trip);;
         series = feed->frequencies.items[series.older]) {
        const int32_t first = series.start + shift_s;
        const int32_t skipped = (MAX(opens_s - first, 0) + series.headway - 1) / series.headway;
        for (int32_t at = first + skipped * series.headway;
             at < MIN(series.end + shift_s, closes_s) && draft->trips.count <= LIMIT_VEHICLE_TRIPS;
             at += series.headway)
            if (!array_push(&draft->trips, (DraftTrip){NONE, at, NONE, 0, series.is_approximate}))
                return false;
        if (series.older == NONE)
            return true;
    }
}

/* A trip that cannot be ridden is no longer kept. What is left of an on-demand one runs only if
 * both its ends keep to times. */
static void clean_trip(Feed *feed, FeedTrip *trip) {
    trip->listed_start = feed_start_of(feed, trip);
    const bool has_times = trip->listed_start != NO_TIME;
    const StopTimeRow *times = has_times ? feed_times(feed, trip) : NULL;
    if (times)
        trip->time_count = feed_clean_stop_times(feed, feed_times(feed, trip), trip->time_count);
    if (times && trip->time_count >= 2 &&
        (!trip->is_on_demand ||
         MIN(times->departure, times[trip->time_count - 1].arrival) != NO_TIME))
        return;
    if (has_times || !trip->is_on_demand)
        draft_note(feed->draft, has_times ? DROPPED_SHORT_TRIP : DROPPED_UNTIMED_TRIP);
    trip->calendar = trip->days = trip->time_count = 0;
}

/* Gives the trip's pattern and times to the departures from `first` on. Calendar 0 is the averages.
 */
static bool place_departures(Feed *feed, FeedTrip *trip, uint32_t first, uint32_t calendar) {
    Draft *draft = feed->draft;
    StopTimeRow *times = feed_times(feed, trip);
    if (draft->trips.count == first)
        return true;
    if (!feed_find_pattern(feed, trip, calendar > 0))
        return false;
    const Pattern *pattern = &draft->patterns.items[trip->pattern];
    feed_interpolate(feed, pattern, times);
    if (calendar == 0)
        vote_for_platforms(&draft->stops.items[pattern->first_stop], times, trip->time_count,
                           draft->trips.count - first);
    const uint32_t timing = find_timing(draft, trip, times);
    for (DraftTrip *draft_trip = &draft->trips.items[first]; draft_trip < array_end(&draft->trips);
         draft_trip++) {
        *draft_trip =
            (DraftTrip){trip->pattern, draft_trip->start + times->departure - trip->listed_start,
                        timing, calendar, draft_trip->is_approximate};
        if (trip->days & ON_THE_DAY)
            draft->busy_hours |= 1U << (MAX(draft_trip->start, 0) / HOUR_SECONDS % 24);
    }
    return timing != NONE;
}

/* Those that start within the hours, whichever day's trips they are. */
static bool add_to_averages(Feed *feed, FeedTrip *trip) {
    const ImportSummary *hours = feed->draft->summary;
    const uint32_t first = feed->draft->trips.count;
    for (int32_t shift = -1; shift <= 1; shift++)
        if ((trip->days >> (shift + 1) & 1) &&
            !list_departures(feed, trip, shift * DAY_SECONDS, hours->opens_s, hours->closes_s))
            return false;
    return place_departures(feed, trip, first, 0);
}

static bool add_to_timetable(Feed *feed, FeedTrip *trip) {
    const uint32_t first = feed->draft->trips.count;
    trip->pattern = NONE;
    return trip->calendar == 0 || (list_departures(feed, trip, 0, 0, LIMIT_HOURS * HOUR_SECONDS) &&
                                   place_departures(feed, trip, first, trip->calendar));
}

static bool add_each(Feed *feed, bool (*add)(Feed *, FeedTrip *)) {
    for (FeedTrip *trip = feed->trips.items; trip < array_end(&feed->trips); trip++) {
        if (!add(feed, trip))
            return error_memory(feed->draft->error);
        if (feed->draft->trips.count > LIMIT_VEHICLE_TRIPS)
            return error_set(
                feed->draft->error,
                "%s: too many trips: the limit is %d; check headway_secs in frequencies.txt, or narrow it with --modes",
                feed->archive->path, LIMIT_VEHICLE_TRIPS);
    }
    return true;
}

static bool add_continuation(Feed *feed, const FeedTrip *from, const FeedTrip *to) {
    return from->pattern == NONE || to->pattern == NONE ||
           array_push(&feed->draft->continuations, (DraftContinuation){from->pattern, to->pattern});
}

/* In the averages, riders stay aboard only where transfers.txt says so. */
static bool group_averages(Feed *feed) {
    FeedTrip *trips = feed->trips.items;
    for (const DraftContinuation *continuation = feed->continuations.items;
         continuation < array_end(&feed->continuations); continuation++)
        if (trips[continuation->from].days && trips[continuation->to].days)
            feed_note_continuation(feed, &trips[continuation->from], &trips[continuation->to]);
    if (!add_each(feed, add_to_averages))
        return false;
    for (const DraftContinuation *continuation = feed->continuations.items;
         continuation < array_end(&feed->continuations); continuation++)
        if (!add_continuation(feed, &trips[continuation->from], &trips[continuation->to]))
            return error_memory(feed->draft->error);
    for (uint32_t i = 0; i < feed->trips.count; i++)
        trips[i].continuation_key = 0;
    return true;
}

static bool add_onward_trips(Feed *feed, FeedTrip *from) {
    for (uint32_t i = from->onward; i != NONE; i = feed->onward.items[i].older)
        for (uint32_t to = feed->onward.items[i].trip; to != NONE;
             to = feed->trips.items[to].other_days)
            if (!add_continuation(feed, from, &feed->trips.items[to]))
                return false;
    return true;
}

/* A rule for a trip is one for each pattern that the trip has. */
static bool add_transfer(Feed *feed, Transfer rule) {
    const FeedTrip *trips = feed->trips.items;
    uint32_t from = rule.from_trip;
    do {
        uint32_t to = rule.to_trip;
        do {
            Transfer transfer = rule;
            transfer.from_trip = from != NONE ? trips[from].pattern : NONE;
            transfer.to_trip = to != NONE ? trips[to].pattern : NONE;
            if ((transfer.from_trip == NONE) == (from == NONE) &&
                (transfer.to_trip == NONE) == (to == NONE) &&
                !array_push(&feed->draft->transfers, transfer))
                return false;
        } while (to != NONE && (to = trips[to].other_days) != NONE);
    } while (from != NONE && (from = trips[from].other_days) != NONE);
    return true;
}

bool feed_group_trips(Feed *feed) {
    for (FeedTrip *trip = feed->trips.items; trip < array_end(&feed->trips); trip++)
        if (trip->calendar > 0)
            clean_trip(feed, trip);
        else
            trip->days = 0;
    if (!group_averages(feed) || !(feed_link_trips(feed) || error_memory(feed->draft->error)) ||
        !add_each(feed, add_to_timetable) || !add_each(feed, add_onward_trips))
        return false;
    for (uint32_t i = 0; i < feed->transfers.count; i++)
        if (!add_transfer(feed, feed->transfers.items[i]))
            return error_memory(feed->draft->error);
    return true;
}
