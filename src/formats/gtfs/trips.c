/* trips.txt, frequencies.txt and stop_times.txt. */
#include "formats/gtfs/feed.h"

#include <string.h>

bool feed_number_id(Feed *feed, Lookup *ids, const char *id, uint32_t *number) {
    *number = lookup_text(ids, id);
    if (*number != NONE)
        return true;
    *number = ids->count;
    const char *kept = pool_copy(&feed->strings, id);
    return kept && lookup_set_text(ids, kept, *number);
}

static bool on_trip(void *context, const char *const *row) {
    enum { ID, ROUTE, SERVICE, HEADSIGN, SHAPE };
    Feed *feed = context;
    FeedTrip trip = {.line = lookup_text(&feed->line_by_id, row[ROUTE]),
                     .calendar = lookup_text(&feed->calendar_by_id, row[SERVICE]),
                     .shape = NONE,
                     .frequency = NONE};
    if (trip.line == NONE || trip.calendar == NONE)
        return feed_skip(feed, DROPPED_ORPHAN_TRIP);
    if (trip.line >= feed->draft->lines.count)
        return true; /* of a mode that is not wanted */
    uint32_t number = 0;
    if (!feed_number_id(feed, &feed->trip_by_id, row[ID], &number))
        return false;
    if (number < feed->trips.count)
        return feed_skip(feed, DROPPED_BAD_ROW);
    trip.headsign = pool_copy(&feed->strings, row[HEADSIGN]);
    feed->calendars.items[trip.calendar].trips++;
    return trip.headsign &&
           (!*row[SHAPE] || feed_number_id(feed, &feed->shape_by_id, row[SHAPE], &trip.shape)) &&
           array_push(&feed->trips, trip);
}

static bool on_frequency(void *context, const char *const *row) {
    enum { TRIP, START, END, HEADWAY };
    Feed *feed = context;
    const uint32_t number = lookup_text(&feed->trip_by_id, row[TRIP]);
    if (number == NONE)
        return true;
    FeedTrip *trip = &feed->trips.items[number];
    Frequency frequency = {table_seconds(row[START]), table_seconds(row[END]),
                           (int32_t)table_integer(row[HEADWAY], 0), trip->frequency};
    if (frequency.start < 0 || frequency.end < 0 || frequency.headway == 0)
        return feed_skip(feed, DROPPED_BAD_ROW);
    if (frequency.end < frequency.start)
        frequency.end += DAY_SECONDS;
    feed->calendars.items[trip->calendar].trips +=
        (uint64_t)MAX(0, (frequency.end - frequency.start) / frequency.headway);
    trip->frequency = feed->frequencies.count;
    return array_push(&feed->frequencies, frequency);
}

bool feed_read_trips(Feed *feed) {
    static const Table trips = {"trips.txt",
                                false,
                                {"trip_id", "route_id", "service_id", "trip_headsign", "shape_id"},
                                3,
                                on_trip};
    static const Table frequencies = {"frequencies.txt",
                                      true,
                                      {"trip_id", "start_time", "end_time", "headway_secs"},
                                      4,
                                      on_frequency};
    return feed_read_table(feed, &trips, feed) && feed_read_table(feed, &frequencies, feed);
}

/* A trip's rows nearly always come together, so the last one looked up is remembered. */
typedef struct {
    Feed *feed;
    char trip_id[64];
    uint32_t trip;
} TimeReading;

static bool on_stop_time(void *context, const char *const *row) {
    enum { TRIP, STOP, SEQUENCE, DEPARTURE, ARRIVAL, PICKUP, DROPOFF };
    TimeReading *reading = context;
    Feed *feed = reading->feed;
    if (strcmp(row[TRIP], reading->trip_id) != 0 || !*reading->trip_id) {
        reading->trip = lookup_text(&feed->trip_by_id, row[TRIP]);
        const size_t size = strlen(row[TRIP]) + 1;
        if (size <= sizeof reading->trip_id)
            memcpy(reading->trip_id, row[TRIP], size);
        else
            reading->trip_id[0] = '\0';
    }
    if (reading->trip == NONE || !feed->trips.items[reading->trip].days)
        return true;
    const StopTime time = {reading->trip,
                           table_integer(row[SEQUENCE], NONE),
                           lookup_text(&feed->station_by_id, row[STOP]),
                           table_seconds(row[ARRIVAL]),
                           table_seconds(row[DEPARTURE]),
                           table_integer(row[PICKUP], 0) == 1,
                           table_integer(row[DROPOFF], 0) == 1};
    if (time.sequence == NONE)
        return feed_skip(feed, DROPPED_BAD_ROW);
    feed->trips.items[time.trip].time_count++;
    return array_push(&feed->times, time);
}

static int compare_times(const void *left, const void *right) {
    const StopTime *a = left;
    const StopTime *b = right;
    if (a->trip != b->trip)
        return COMPARE(a->trip, b->trip);
    if (a->sequence != b->sequence)
        return COMPARE(a->sequence, b->sequence);
    return a->departure != b->departure ? COMPARE(a->departure, b->departure)
                                        : COMPARE(a->station, b->station);
}

/* Notes where each trip's rows start. Returns false unless they are together and in order. */
static bool locate_trips(Feed *feed) {
    const StopTime *times = feed->times.items;
    for (uint32_t first = 0; first < feed->times.count;) {
        FeedTrip *trip = &feed->trips.items[times[first].trip];
        trip->first_time = first;
        for (first++; first < trip->first_time + trip->time_count; first++)
            if (times[first].trip != times[first - 1].trip ||
                times[first].sequence < times[first - 1].sequence)
                return false;
    }
    return true;
}

bool feed_read_stop_times(Feed *feed) {
    static const Table table = {"stop_times.txt",
                                false,
                                {"trip_id", "stop_id", "stop_sequence", "departure_time",
                                 "arrival_time", "pickup_type", "drop_off_type"},
                                4,
                                on_stop_time};
    if (!feed_read_table(feed, &table, &(TimeReading){.feed = feed}))
        return false;
    if (!locate_trips(feed)) {
        array_sort(&feed->times, compare_times);
        locate_trips(feed);
    }
    return true;
}
