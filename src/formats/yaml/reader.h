/* What the readers of a map's sections share. They carry on past a fault, to find the rest. */
#pragma once

#include "formats/yaml/fields.h"
#include "map/calendar.h"
#include "map/map.h"

/* What the `continues` of one route, or of a route and its return, names. */
typedef struct {
    Span routes;
    Field field;
} Continuation;

typedef struct {
    uint32_t owner; /* a line or a route */
    Field field;
} GivenHeadway;

typedef struct {
    TmapMap *map;
    Report *report;
    bool in_degrees;       /* positions are lat and lon */
    bool stops_sound;      /* every position was read, so distances mean something */
    bool gave_up;          /* a limit was passed */
    bool names_make_stops; /* none are listed */
    Indices line_lines;    /* where in the file each id was given */
    uint32_t suggestions_made;
    ARRAY(Continuation) continuations;
    ARRAY(GivenHeadway)
    headways; /* a scenario's, of lines whose routes or departures would overrule them */
    ARRAY(GivenHeadway) audited; /* of routes, for `check` */
    Field pace;                  /* the latest speed or times of the route that is being read */
    HashTable linked; /* the pairs of stops that a link leads between, once something needs them */
    HashTable route_by_tag, feed_by_name, calendar_by_id;
    uint32_t calendar_by_weekdays[EVERY_DAY + 1], calendar_dates;
    uint32_t line;                            /* whose routes are being read */
    uint32_t averaged_lines, averaged_routes; /* 0 until those for the timetable only begin */
    uint64_t stop_times, footway_points;
    Congestion congestion; /* the usual */
} Reader;

void read_stops(Reader *reader, const Value *list);
void read_lines(Reader *reader, const Value *list);
void read_days(Reader *reader, Field field);
void read_time_zone(Reader *reader, Field field, const char **name, Zone *zone);
void read_feeds(Reader *reader, const Value *list);
void read_calendars(Reader *reader, const Value *list);
void read_except(Reader *reader, const Value *list);
void read_continuations(Reader *reader);
void read_changes(Reader *reader, const Value *list);
void read_links(Reader *reader, const Value *list);
void read_turns(Reader *reader, const Value *list);
void read_footways(Reader *reader, const Value *list);
void read_estimates(Reader *reader, const Value *tables);
void read_walking(Reader *reader, const Value *mapping);
void read_water(Reader *reader, const Value *list);
void read_shapes(Reader *reader, const Value *list);

/* The stop or platform with the id in this field. Its stop is NONE where there is none. */
TransferPoint read_transfer_point(Reader *reader, Field field);

static inline uint32_t read_stop_id(Reader *reader, Field field) {
    return read_transfer_point(reader, field).stop;
}

/* As read_stop_id, for a key that `owner` must have. */
uint32_t read_required_stop(Reader *reader, Field field, const Value *owner);

/* Adds them to the map's. */
Span read_points(Reader *reader, const char *key, const Value *list);

bool reader_has_link(Reader *reader, uint32_t from, uint32_t to);

/* Reads each item of a list into an array with that count. A base has no faults by itself, so an
 * item of it that has one now names what the scenario has removed, and goes with that. */
void read_items(Reader *reader, const Value *list, void (*read_item)(Reader *, const Value *),
                uint32_t *count);

void set_headways(Reader *reader);

/* Warns where a route runs at another headway than it says. */
void audit_headways(Reader *reader);

/* The calendar that a `days` names or spells out, from 1; or 0 where there is no such key. */
uint32_t read_calendar_of(Reader *reader, Field days);

/* Gives a timetable to the route that was added last. */
void read_departures(Reader *reader, Field departures, Field first, Field last);

/* The length and time of a hop or a link, from what is given of them. */
typedef struct {
    uint32_t from, to;
    Field distance, time;
    double speed_kmh;
    FilePos place;
} HopFields;

void read_hop(Reader *reader, HopFields hop, int64_t *distance_cm, int64_t *time_ms);

static inline bool reader_going(const Reader *reader) {
    return !reader->gave_up && !reader->report->out_of_memory;
}
