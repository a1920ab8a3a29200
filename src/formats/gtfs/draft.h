/* What all the feeds of an import give to the map, gathered before any of it is built. */
#pragma once

#include "formats/gtfs/options.h"
#include "map/map.h"

enum { WALKING_RADIUS_M = 300, NOTICEABLE_WALK_M = 60 };

/* A row of stops.txt: a stop, a station, or a part of a station. */
typedef struct {
    const char *id, *name;
    Degrees place;
    bool placed;
    bool is_stop; /* false for entrances, and for platforms that were merged */
    bool is_entrance;
    bool minds_platforms; /* the time of a change there may depend on them */
    Point at;
    uint32_t top; /* the station that it is part of, or itself */
    uint32_t first_entrance, first_platform,
        next_platform; /* two lists for each station, ending with NONE */
    uint32_t in_map;   /* its stop in the map, or NONE */
    uint32_t platform; /* its platform there, or ANY_PLATFORM */
} Station;

typedef struct {
    Line line;
    uint32_t busiest; /* trips of its busiest family */
    uint32_t routes;  /* of the feed, which were merged into it */
    uint32_t in_map;  /* or NONE */
} DraftLine;

typedef struct {
    uint32_t station;
    uint32_t platform, votes; /* the one that most trips use, by Boyer and Moore's vote */
    bool no_pickup, no_dropoff, book_pickup, book_dropoff;
    const char *toward;    /* or NULL */
    double dwell_s, hop_s; /* means */
    double metres;         /* to the next route stop */
    Span via;              /* in the draft's points */
} PatternStop;

/* The trips of a line with the same stops, the same rules for boarding, and the same trip to go on
 * as. Each becomes a route. A trip that keeps to other platforms than the rest, or that a rule
 * names, has another in the timetable. Those with the same stops are a family. */
typedef struct {
    uint32_t line, first_stop, stop_count;
    uint32_t family, continuation_key;
    uint32_t ruled_trip; /* the first of its rows in the feed, or NONE */
    uint32_t trips;      /* that start within the hours */
    bool dropped;        /* from the averages */
    Span departures;     /* in the draft's, once they are sorted */
    uint32_t in_map;     /* its route, or NONE */
} Pattern;

/* One vehicle along a pattern. */
typedef struct {
    uint32_t pattern;
    int32_t start;
    uint32_t timing;   /* the first of the map's stop times, which has one for each route stop */
    uint32_t calendar; /* in the map's, from 1; 0 for one that is listed for the averages */
    bool is_approximate;
} DraftTrip;

/* The reference's numbers. */
typedef enum {
    TRANSFER_RECOMMENDED,
    TRANSFER_TIMED,
    TRANSFER_MINIMUM,
    TRANSFER_FORBIDDEN,
    TRANSFER_IN_SEAT,
    TRANSFER_REBOARD
} TransferType;

typedef struct {
    uint32_t from, to;           /* stations or platforms */
    uint32_t from_line, to_line; /* or NONE */
    uint32_t from_trip, to_trip; /* in a feed; in the draft, their patterns; or NONE */
    TransferType type;
    uint32_t seconds; /* NONE where the feed gives none */
} Transfer;

/* A trip or a pattern whose vehicle goes on as another, with its riders aboard. */
typedef struct {
    uint32_t from, to;
} DraftContinuation;

typedef struct {
    const ImportOptions *options;
    ImportSummary *summary;
    TmapError *error;
    TmapMap *map;         /* which has its origin from the start */
    const char *agency;   /* of the first feed that has any, where it has only one */
    const char *agencies; /* as a list, for the credit */
    HashTable credited;
    TmapError why_idle;   /* of the first feed that has no trip on the day */
    uint32_t busy_hours;  /* a bit for each hour of the day in which some trip starts */
    bool is_out_of_hours; /* none of them is in the averages */
    uint32_t never;       /* the calendar with no days, from 1; or 0 */
    uint64_t dates_tried; /* in comparing calendars */
    ARRAY(Station) stations;
    ARRAY(DraftLine) lines;
    ARRAY(Pattern) patterns;
    ARRAY(PatternStop) stops;
    ARRAY(DraftTrip) trips;
    ARRAY(Transfer) transfers;
    ARRAY(DraftContinuation) continuations; /* of patterns */
    Indices family_trips;
    Points points;
    HashTable pattern_by_hash, family_by_hash, timing_by_hash;
    Pool strings;
} Draft;

static inline void draft_note(Draft *draft, ImportNote note) {
    draft->summary->notes[note]++;
}

/* Times are kept to a hundredth of a minute, which reads well in the file. */
static inline int64_t draft_tidy_ms(double seconds) {
    enum { STEP_MS = 600 };
    return llround(seconds * 1000 / STEP_MS) * STEP_MS;
}

/* As map_add_calendar, with an id made for it. */
bool draft_add_calendar(Draft *draft, Calendar calendar);

/* The last steps, in order. Each fails only for lack of memory. */
bool draft_settle(Draft *draft);

/* These two are done for the averages, and again for what only the timetable has. */
bool draft_fill_map(Draft *draft, bool timetable_only);
bool draft_add_transfers(Draft *draft, const TmapMap *before);
