/* Cleans each trip of the day, and adds it to the pattern of its line and stops. */
#include "formats/gtfs/feed.h"
#include "formats/gtfs/names.h"

enum { BLANK = -1 };

/* How often a trip starts within the hours. Hours past 24 belong to the next day's morning. */
static uint32_t count_starts(const Feed *feed, const FeedTrip *trip, int32_t start) {
    const ImportOptions *options = feed->draft->options;
    uint32_t starts = 0;
    for (int32_t shift = -1; shift <= 1; shift++) {
        if (!(trip->days >> (shift + 1) & 1))
            continue;
        const int32_t opens = options->opens_s - shift * DAY_SECONDS;
        const int32_t closes = options->closes_s - shift * DAY_SECONDS;
        starts += trip->frequency == NONE && start >= opens && start < closes;
        for (uint32_t i = trip->frequency; i != NONE; i = feed->frequencies.items[i].older) {
            const Frequency *frequency = &feed->frequencies.items[i];
            const int32_t from = MAX(opens, frequency->start) - frequency->start;
            const int32_t until = MIN(closes, frequency->end) - frequency->start;
            if (from < until)
                starts += (uint32_t)((until + frequency->headway - 1) / frequency->headway -
                                     (from + frequency->headway - 1) / frequency->headway);
        }
    }
    return starts;
}

static int32_t leaves_at(const StopTime *time) {
    return time->departure != BLANK ? time->departure : time->arrival;
}

/* Drops calls at stops that are not on the map, and joins those at one stop. Returns how many stay.
 */
static uint32_t clean_calls(Draft *draft, StopTime *times, uint32_t count) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < count; i++) {
        const Station *station =
            times[i].station != NONE ? &draft->stations.items[times[i].station] : NULL;
        if (!station || !station->is_stop || !station->placed) {
            draft_note(draft, DROPPED_UNKNOWN_STOP);
        } else if (kept > 0 && times[kept - 1].station == times[i].station) {
            StopTime *joined = &times[kept - 1];
            joined->arrival = joined->arrival != BLANK ? joined->arrival : leaves_at(joined);
            joined->departure =
                leaves_at(&times[i]) != BLANK ? leaves_at(&times[i]) : joined->departure;
            joined->no_pickup &= times[i].no_pickup;
            joined->no_dropoff &= times[i].no_dropoff;
            draft_note(draft, MENDED_REPEATED_CALL);
        } else {
            times[kept++] = times[i];
        }
    }
    return kept;
}

/* Leaves one time a call in `departure`, never going back. A hop runs from departure to departure,
 * so that it includes the standing time, but the last one ends on arrival. */
static void clean_times(Draft *draft, StopTime *times, uint32_t count) {
    if (times[count - 1].arrival != BLANK)
        times[count - 1].departure = times[count - 1].arrival;
    int32_t latest = 0;
    for (uint32_t i = 0; i < count; i++) {
        int32_t time = times[i].departure = leaves_at(&times[i]);
        if (time == BLANK) {
            draft_note(draft, MENDED_BLANK_TIME);
            continue;
        }
        if (time < latest - DAY_SECONDS / 2)
            time += DAY_SECONDS; /* 00:05 written for 24:05 */
        const int32_t next = i > 0 && i + 1 < count ? leaves_at(&times[i + 1]) : BLANK;
        const bool is_spike = next >= latest && next < time;
        times[i].departure = time < latest || is_spike ? BLANK : time;
        if (times[i].departure == BLANK)
            draft_note(draft, MENDED_BACKWARD_TIME);
        else
            latest = time;
    }
}

/* Between two known times, hops share the difference by distance. Beyond them they run at the
 * mode's usual speed. */
static void add_times(Draft *draft, const Pattern *pattern, const StopTime *times,
                      uint32_t starts) {
    PatternCall *calls = &draft->calls.items[pattern->first_call];
    const double usual_pace = 3.6 / mode_speed(draft->lines.items[pattern->line].line.mode);
    for (uint32_t from = 0, to = 0; from + 1 < pattern->call_count; from = to) {
        double metres = calls[from].metres + 1;
        for (to = from + 1; to + 1 < pattern->call_count && times[to].departure == BLANK; to++)
            metres += calls[to].metres + 1;
        const bool known = times[from].departure != BLANK && times[to].departure != BLANK;
        const double pace =
            known ? (times[to].departure - times[from].departure) / metres : usual_pace;
        for (uint32_t i = from; i < to; i++)
            calls[i].seconds += starts * pace * (calls[i].metres + 1);
    }
    for (uint32_t i = 0; i < pattern->call_count; i++) {
        calls[i].no_pickups += times[i].no_pickup ? starts : 0;
        calls[i].no_dropoffs += times[i].no_dropoff ? starts : 0;
    }
}

static bool follows(const Draft *draft, const Pattern *pattern, const StopTime *times,
                    uint32_t count) {
    if (pattern->call_count != count)
        return false;
    for (uint32_t i = 0; i < count; i++)
        if (draft->calls.items[pattern->first_call + i].station != times[i].station)
            return false;
    return true;
}

/* NULL for lack of memory. */
static Pattern *pattern_for(Feed *feed, const FeedTrip *trip, const StopTime *times,
                            uint32_t count) {
    Draft *draft = feed->draft;
    uint32_t hash = 0;
    for (uint32_t i = 0; i < count; i++)
        hash = hash * 1000003 + times[i].station;
    for (uint32_t found = 0;
         (found = lookup_pair(&draft->pattern_by_hash, trip->line, hash)) != NONE; hash++)
        if (follows(draft, &draft->patterns.items[found], times, count))
            return &draft->patterns.items[found];

    Pattern pattern = {trip->line, draft->calls.count, count, 0, draft_name(draft, trip->headsign),
                       false};
    if (pattern.toward && feed->in_capitals)
        pattern.toward = name_softened(&draft->strings, pattern.toward);
    for (uint32_t i = 0; i < count; i++)
        if (!array_push(&draft->calls, (PatternCall){.station = times[i].station}))
            return NULL;
    const bool allocated =
        pattern.toward && feed_measure_pattern(feed, &pattern, trip->shape) &&
        lookup_set_pair(&draft->pattern_by_hash, trip->line, hash, draft->patterns.count) &&
        array_push(&draft->patterns, pattern);
    return allocated ? &array_last(&draft->patterns) : NULL;
}

static bool add_trip(Feed *feed, const FeedTrip *trip) {
    enum { ON_THE_DAY = 2 };
    Draft *draft = feed->draft;
    int32_t start = BLANK;
    for (uint32_t i = 0; i < trip->time_count && start == BLANK; i++)
        start = leaves_at(&feed->times.items[trip->first_time + i]);
    if (start == BLANK)
        return !(trip->days & ON_THE_DAY) || feed_skip(feed, DROPPED_UNTIMED_TRIP);
    const uint32_t starts = count_starts(feed, trip, start);
    if (starts == 0)
        return true;
    StopTime *times = &feed->times.items[trip->first_time];
    const uint32_t count = clean_calls(draft, times, trip->time_count);
    if (count < 2)
        return feed_skip(feed, DROPPED_SHORT_TRIP);
    clean_times(draft, times, count);
    Pattern *pattern = pattern_for(feed, trip, times, count);
    if (!pattern)
        return false;
    add_times(draft, pattern, times, starts);
    pattern->trips += starts;
    DraftLine *line = &draft->lines.items[trip->line];
    line->busiest = MAX(line->busiest, pattern->trips);
    return true;
}

bool feed_group_trips(Feed *feed) {
    for (uint32_t i = 0; i < feed->trips.count; i++)
        if (!add_trip(feed, &feed->trips.items[i]))
            return error_memory(feed->draft->error);
    return true;
}
