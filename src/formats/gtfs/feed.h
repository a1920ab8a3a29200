/* One feed's tables while it is read. */
#pragma once

#include "formats/gtfs/cells.h"
#include "formats/gtfs/draft.h"
#include "formats/gtfs/table.h"

#include <string.h>

typedef struct {
    Calendar weekly;
    uint64_t trips;
    uint32_t in_map; /* from 1; 0 where it is not kept */
} FeedCalendar;

typedef struct {
    uint32_t calendar;
    int32_t day;
    bool runs;
} Exception;

typedef struct {
    uint32_t line, service, shape;
    uint32_t block; /* or NONE */
    const char *headsign;
    uint32_t calendar;  /* in the map's, from 1; 0 for a trip that is not kept */
    uint32_t frequency; /* the newest of its frequencies, or NONE */
    uint32_t days;      /* a bit each for running the day before, on the day, and the day after */
    uint32_t first_time, time_count;
    int32_t listed_start; /* its first time, before any stop was dropped */
    bool is_on_demand;    /* at some route stop */

    bool has_next;             /* on its days, its block has a later trip */
    bool is_ruled;             /* a transfer rule names it */
    uint32_t continuation_key; /* a hash of the trips that it goes on as, or 0 */
    int32_t layover;           /* seconds until the first of them leaves */
    uint32_t onward;           /* the newest of them, in the feed's; or NONE */
    uint32_t other_days;       /* a copy of it for the days when it goes on differently, or NONE */
    uint32_t pattern;          /* or NONE */
} FeedTrip;

typedef struct {
    uint32_t trip, older;
} OnwardTrip;

typedef struct {
    int32_t start, end, headway; /* seconds */
    bool is_approximate;
    uint32_t older;
} Frequency;

typedef struct {
    uint32_t trip, sequence;
    uint32_t platform;          /* among the draft's stations, or NONE */
    int32_t arrival, departure; /* seconds, or NO_TIME */
    uint32_t headsign;          /* among the feed's, or NONE */
    float along;                /* shape_dist_traveled, in the feed's own unit; or negative */
    bool no_pickup, no_dropoff, book_pickup, book_dropoff;
} StopTimeRow;

typedef struct {
    uint32_t shape, sequence;
    Point at;
    double along; /* as in a StopTimeRow */
} ShapePoint;

typedef struct {
    Draft *draft;
    Archive *archive;
    const char *prefix; /* of ids: "" or "metro:" */
    ImportedFeed *imported;
    const char *time_zone; /* or NULL */
    bool in_capitals;
    HashTable station_by_id, line_by_id, calendar_by_id, trip_by_id, shape_by_id, block_by_id,
        exception_by_day, headsign_by_text;
    HashTable reboardings; /* pairs of trips between which riders must get off */
    ARRAY(FeedCalendar) calendars;
    ARRAY(Exception) exceptions;
    ARRAY(FeedTrip) trips;
    ARRAY(Frequency) frequencies;
    ARRAY(StopTimeRow) times;
    ARRAY(const char *) headsigns;
    ARRAY(DraftContinuation) continuations; /* of trips, as transfers.txt has them */
    ARRAY(OnwardTrip) onward;
    ARRAY(Transfer) transfers;
    ARRAY(ShapePoint) shape_points;
    ARRAY(Span) shapes; /* in shape_points */
    Pool strings;
} Feed;

void feed_free(Feed *feed);

/* Keeps a cell as the example of a note, unless that has one. */
void feed_blame(Feed *feed, ImportNote note, const Row *row, uint32_t column);

/* The same, and counts it. Returns true, which is what a row's reader returns to go on. */
bool feed_note(Feed *feed, ImportNote note, const Row *row, uint32_t column);

bool feed_read_table(Feed *feed, const Table *table, void *context);

/* As cell_text, for a name that riders will read: a guess at its encoding is noted. */
const char *feed_name(Feed *feed, const char *cell);

/* Finds an id's number in a table, or gives it the next. Fails only for lack of memory. */
bool feed_number_id(Feed *feed, HashTable *ids, const char *id, uint32_t *number);

/* The steps, in order. Each reports its own failure. */
bool feed_read_stops(Feed *feed);
bool feed_read_agency(Feed *feed);
bool feed_read_routes(Feed *feed);
bool feed_read_calendars(Feed *feed);
bool feed_read_trips(Feed *feed);
bool feed_choose_day(Feed *feed);
bool feed_read_stop_times(Feed *feed);
bool feed_read_shapes(Feed *feed);
bool feed_read_transfers(Feed *feed);
bool feed_group_trips(Feed *feed);
bool feed_count_unmodelled(Feed *feed);

bool feed_runs_on(const Feed *feed, uint32_t service, int32_t day);

/* Adds the calendars to the map, with the dates that `imported` keeps. These two fail only for lack
 * of memory. */
bool feed_keep_calendars(Feed *feed);

/* Finds which trips go on as which, on which days, from transfers.txt and the blocks. */
bool feed_link_trips(Feed *feed);

/* Notes that riders may stay aboard from one trip to another. */
void feed_note_continuation(const Feed *feed, FeedTrip *from, const FeedTrip *to);

/* Finds or adds a clean trip's pattern. In the averages, its platforms and rules play no part.
 * Fails only for lack of memory. */
bool feed_find_pattern(Feed *feed, FeedTrip *trip, bool for_timetable);

/* A hash of its stations. */
uint32_t feed_course_hash(const Feed *feed, const FeedTrip *trip);

static inline uint32_t hash_mixed(uint32_t hash, uint32_t value) {
    return (hash ^ hash >> 15) * 1000003 + value;
}

static inline StopTimeRow *feed_times(const Feed *feed, const FeedTrip *trip) {
    /* A feed may have no stop times, and C forbids adding even 0 to NULL. */
    return trip->first_time > 0 ? &feed->times.items[trip->first_time] : feed->times.items;
}

static inline uint32_t station_of(const Draft *draft, const StopTimeRow *time) {
    return time->platform != NONE ? draft->stations.items[time->platform].top : NONE;
}

static inline int32_t leaves_at(const StopTimeRow *time) {
    return time->departure != NO_TIME ? time->departure : time->arrival;
}

/* NO_TIME where it has no times. */
static inline int32_t feed_start_of(const Feed *feed, const FeedTrip *trip) {
    int32_t start = NO_TIME;
    for (uint32_t i = 0; i < trip->time_count && start == NO_TIME; i++)
        start = leaves_at(&feed_times(feed, trip)[i]);
    return start;
}

/* Drops calls at stops that are not on the map, joins those at one stop, and leaves each route stop
 * with both its times or neither, never going back. Returns how many calls stay. */
uint32_t feed_clean_stop_times(Feed *feed, StopTimeRow *times, uint32_t count);

/* Fills in the blank times of clean route stops. */
void feed_interpolate(const Feed *feed, const Pattern *pattern, StopTimeRow *times);

/* Sets the lengths and bends of a new pattern's hops. Fails only for lack of memory. */
bool feed_measure_pattern(Feed *feed, const Pattern *pattern, const StopTimeRow *times,
                          uint32_t shape);
