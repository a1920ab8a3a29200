/* What the steps of an import share. A `Feed` holds one feed's tables while it is read, and the
 * `Draft` gathers what all the feeds give to the map. */
#ifndef GTFS_FEED_H
#define GTFS_FEED_H

#include "base/encoding.h"
#include "formats/gtfs/import.h"
#include "formats/gtfs/table.h"

#include <string.h>

/* A stop, or a station with its platforms merged. */
typedef struct {
    const char *id, *name;
    Degrees place;
    bool placed;
    bool is_stop; /* false for entrances, and for platforms that were merged */
    Point at;
    uint32_t in_map; /* its number in the map, or NONE */
} Station;

typedef struct {
    Line line;
    uint32_t busiest; /* trips of its busiest pattern */
} DraftLine;

/* Sums over a pattern's trips. */
typedef struct {
    uint32_t station;
    uint32_t no_pickups, no_dropoffs;
    double seconds; /* to the next call */
    double metres;  /* to the next call: not a sum */
    Span via;       /* in the draft's points */
} PatternCall;

/* The trips of a line that call at the same stops. Each becomes a route. */
typedef struct {
    uint32_t line, first_call, call_count, trips;
    const char *toward;
    bool dropped;
} Pattern;

typedef struct {
    uint32_t from, to; /* stations */
    bool forbidden;
    uint32_t seconds; /* or 0 */
} Transfer;

typedef struct {
    const ImportOptions *options;
    ImportSummary *summary;
    TmapError *error;
    Degrees origin;
    const char *agency;   /* of the first feed that has any, where it has only one */
    const char *agencies; /* as a list, for the credit */
    Lookup credited;
    ARRAY(Station) stations;
    ARRAY(DraftLine) lines;
    ARRAY(Pattern) patterns;
    ARRAY(PatternCall) calls;
    ARRAY(Transfer) transfers;
    Points points;
    Lookup pattern_by_hash;
    Pool strings;
} Draft;

/* The days on which some trips run. */
typedef struct {
    int32_t first_day, last_day;
    uint32_t weekdays; /* a bit each, from Monday */
    uint64_t trips;
} Calendar;

typedef struct {
    uint32_t calendar;
    int32_t day;
    bool runs;
} Exception;

typedef struct {
    uint32_t line, calendar, shape;
    const char *headsign;
    uint32_t frequency; /* the newest of its frequencies, or NONE */
    uint32_t days;      /* a bit each for running the day before, on the day, and the day after */
    uint32_t first_time, time_count;
} FeedTrip;

typedef struct {
    int32_t start, end, headway; /* seconds */
    uint32_t older;
} Frequency;

typedef struct {
    uint32_t trip, sequence, station;
    int32_t arrival, departure; /* seconds, or -1 */
    bool no_pickup, no_dropoff;
} StopTime;

typedef struct {
    uint32_t shape, sequence;
    Point at;
} ShapePoint;

typedef struct {
    Draft *draft;
    Archive archive;
    const char *prefix; /* of ids: "" or "metro:" */
    bool in_capitals;
    Lookup station_by_id, line_by_id, calendar_by_id, trip_by_id, shape_by_id, exception_by_day;
    ARRAY(Calendar) calendars;
    ARRAY(Exception) exceptions;
    ARRAY(FeedTrip) trips;
    ARRAY(Frequency) frequencies;
    ARRAY(StopTime) times;
    ARRAY(ShapePoint) shape_points;
    ARRAY(Span) shapes; /* in shape_points */
    Pool strings;
} Feed;

static inline void draft_note(Draft *draft, ImportNote note) {
    draft->summary->notes[note]++;
}

/* Counts a row that cannot be used. Returns true, which is what a row's reader returns to go on. */
static inline bool feed_skip(Feed *feed, ImportNote why) {
    draft_note(feed->draft, why);
    return true;
}

static inline bool feed_read_table(Feed *feed, const Table *table, void *context) {
    return table_read(table, &feed->archive, context, feed->draft->options->progress,
                      feed->draft->error);
}

/* As table_text, for a name that riders will read: a guess at its encoding is noted. */
static inline const char *draft_name(Draft *draft, const char *field) {
    if (field[encoding_valid_length(field, strlen(field))])
        draft_note(draft, MENDED_ENCODING);
    return table_text(&draft->strings, field);
}

/* The steps, in order. Each reports its own failure. */
bool feed_read_agency(Feed *feed);
bool feed_read_stops(Feed *feed);
bool feed_read_routes(Feed *feed);
bool feed_read_calendars(Feed *feed);
bool feed_read_trips(Feed *feed);
bool feed_choose_day(Feed *feed, int32_t *day);
bool feed_read_stop_times(Feed *feed);
bool feed_read_shapes(Feed *feed);
bool feed_group_trips(Feed *feed);
bool feed_read_transfers(Feed *feed);

/* Finds an id's number in a table, or gives it the next. Fails only for lack of memory. */
bool feed_number_id(Feed *feed, Lookup *ids, const char *id, uint32_t *number);

/* Reads a position, and refuses those that are off the globe or at 0,0. */
bool feed_parse_place(const char *lat, const char *lon, Degrees *place);

/* Sets the lengths and bends of a new pattern's hops. Fails only for lack of memory. */
bool feed_measure_pattern(Feed *feed, const Pattern *pattern, uint32_t shape);

/* Turns a pattern's summed times into means, none of them zero or impossibly quick. */
void draft_settle_times(Draft *draft, const Pattern *pattern);

/* These fail only for lack of memory. */
bool draft_drop_rare_variants(Draft *draft);
bool draft_fill_map(Draft *draft, TmapMap *map);

#endif
