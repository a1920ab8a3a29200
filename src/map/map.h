/* The city as described, with every default filled in. Times are in milliseconds and lengths in
 * centimetres, so that sums and ties are exact. */
#pragma once

#include "base/date.h"
#include "base/error.h"
#include "base/geometry.h"
#include "base/hash_table.h"
#include "base/number.h"
#include "base/pool.h"
#include "base/zone.h"
#include "map/rules.h"

#include <tmap/map.h>
#include <tmap/route.h>

enum { MAP_FORMAT = 1, LINE_MODES = TMAP_CABLE + 1, MINUTE_MS = 60000 };

/* The words for each enum, in its order and ending with NULL. */
extern const char *const MODE_NAMES[];
extern const char *const WAITS_NAMES[]; /* from TMAP_WAITS_BOARDING */

static inline const char *waits_name(TmapWaits waits) {
    return WAITS_NAMES[waits - TMAP_WAITS_BOARDING];
}

typedef struct {
    const char *id, *name;
    Point at;
    int64_t wait_ms;
    bool is_dead_end;  /* links start and end here, but no trip passes through by them */
    Span entrances;    /* in the map's `points` */
    int64_t u_turn_ms; /* what it takes to leave by the way one came */
} Stop;

/* A guess at the cost from a stop to a goal, for A* to use in place of the straight line. */
typedef struct {
    uint32_t goal, stop;
    TmapObjective by; /* time or distance */
    int64_t units;
} Estimate;

typedef struct {
    const char *id, *label;
    const char *name; /* or NULL */
    TmapMode mode;
    uint32_t color; /* 0xRRGGBB, or NONE where the map leaves it to us */
} Line;

/* Another id for a stop, or for a part of it that has change times of its own. */
typedef struct {
    const char *id;
    uint32_t stop;
} Platform;

/* Platforms are numbered from 1, so that 0 is the stop as a whole. */
enum { ANY_PLATFORM };

/* A route's visit to a stop, and its hop from there to the next. */
typedef struct {
    uint32_t stop, platform;
    bool no_pickup, no_dropoff;
    bool book_pickup, book_dropoff; /* it calls only if that is arranged with the agency */
    const char *toward;             /* the headsign on leaving, or NULL for the route's last stop */
    int64_t dwell_ms;               /* which counts only for riders who stay aboard */
    int64_t time_ms, distance_cm;
} RouteStop;

/* Its four flags by number, in the order above. */
enum { CALL_RULES = 4 };
static inline bool *call_rule(RouteStop *stop, uint32_t rule) {
    bool *const flags[CALL_RULES] = {&stop->no_pickup, &stop->no_dropoff, &stop->book_pickup,
                                     &stop->book_dropoff};
    return flags[rule];
}

/* Seconds from the start of a trip. */
typedef struct {
    int32_t arrival, departure;
} StopTime;

/* One vehicle along a route. */
typedef struct {
    int32_t start_s;   /* from midnight; negative for one of the day before that is still out */
    uint32_t timing;   /* the first of the map's stop times, one a route stop; NONE for the route's
                          own times */
    uint32_t calendar; /* in the map's, from 1; or 0 for whatever days its route has */
    bool is_approximate; /* it keeps a headway, and not these very times */
} VehicleTrip;

/* The days on which some trips run. */
typedef struct {
    const char *id;    /* NULL for plain days of the week */
    uint32_t feed;     /* or NONE */
    uint32_t weekdays; /* a bit each, from Monday */
    int32_t first_day, last_day;
    Span exceptions; /* in the map's, in order: the days on which it does otherwise */
} Calendar;

/* Some calendars that hold for the same dates, by the same clock. */
typedef struct {
    const char *name;
    const char *time_zone; /* NULL for the map's own */
    Zone zone;
    int32_t day; /* where no other is asked for */
    int32_t first_day, last_day;
    int32_t ordinary[WEEK]; /* a date for each day of the week, or NO_DAY */
} MapFeed;

/* One way along a line. A line that is served both ways has two. */
typedef struct {
    uint32_t line;
    uint32_t first_stop, stop_count;
    int64_t headway_ms; /* 0 for none */
    Span onward;        /* in the map's `onward`: the routes that its vehicles go on as */
    Span trips;         /* its timetable, if it has one */
    uint32_t calendar;  /* as for a trip; 0 for every day */
} Route;

/* Where a rider gets off, or on. */
typedef struct {
    uint32_t stop, platform;
    uint32_t line;  /* in a rule, NONE for any */
    uint32_t route; /* from 1; 0 for any */
} TransferPoint;

/* The least time between getting off and waiting for the next vehicle. */
typedef struct {
    TransferPoint from, to;
    int64_t time_ms; /* or FORBIDDEN */
    bool is_timed;   /* the next vehicle waits, so that by the clock the change needs no slack */
    bool is_whole;   /* its time holds also where the walk and the slack would take longer */
} TransferRule;

#define FORBIDDEN INT64_MAX

typedef enum { STREET_PATH, STREET_LOCAL, STREET_THROUGH, STREET_MAIN, STREET_CLASSES } StreetClass;
extern const char *const STREET_CLASS_NAMES[];

/* The links of one name and one class. */
typedef struct {
    const char *name; /* or NULL */
    StreetClass kind;
} Street;

/* With so many trips in one direction, a link takes its time x (1 + alpha (trips / capacity)^beta).
 */
typedef struct {
    double capacity; /* 0 where it never slows */
    double alpha, beta;
} Congestion;

#define USUAL_CONGESTION ((Congestion){0, 0.15, 4})

/* A position prefers a way at ground level. A tunnel, a viaduct or a motorway is grade-separated.
 */
typedef enum { GRADE_GROUND, GRADE_BRIDGE, GRADE_SEPARATED } Grade;
extern const char *const GRADE_NAMES[];

typedef enum { FORM_PLAIN, FORM_ROUNDABOUT, FORM_FERRY } WayForm;
extern const char *const WAY_FORM_NAMES[];

typedef struct {
    uint32_t from, to;
    TmapMode mode;
    bool oneway;
    bool is_destination_only; /* only for trips that start or end along such links */
    uint8_t grade;            /* a Grade */
    uint8_t form;             /* a WayForm */
    int64_t time_ms, distance_cm;
    uint32_t congestion; /* in the map's, from 1; or 0 */
    uint32_t street;     /* likewise */
} Link;

static inline bool link_leads(const Link *link, uint32_t from, uint32_t to) {
    return (link->from == from && link->to == to) ||
           (link->from == to && link->to == from && !link->oneway);
}

/* A run of stops along links that no trip may take; or that one must follow, having taken its first
 * link. */
typedef struct {
    Span stops; /* in the map's `turn_stops`: three or more */
    bool is_only;
} TurnRestriction;

/* A line that can be walked along. Those that share a point meet there. */
typedef struct {
    Span points;     /* in the map's */
    uint32_t street; /* in the map's, from 1 */
    bool is_steps, is_oneway;
    Grade grade;
} Footway;

typedef struct {
    uint32_t from, to;
} StopPair;

typedef struct {
    double radius_m;  /* of a walk between rides */
    double longest_m; /* of the first or last walk of a trip */
    double speed_kmh, detour;
    ARRAY(StopPair) except;
} Walking;

/* The bends of the street or track between two stops. Only the drawing uses them. */
typedef struct {
    uint32_t from, to;
    Span via; /* in the map's `points` */
} Shape;

/* A ring that does not say which it is is an island if it lies inside water. */
typedef enum { RING_UNSAID, RING_SHORE, RING_ISLAND } RingKind;

typedef struct {
    Span points; /* in the map's `points` */
    RingKind kind;
} Ring;

/* A grid of cells, whose open ones are the stops. Cell x,y lies at x east and y south. */
typedef struct {
    uint32_t width, height; /* 0 where the map is no grid */
    bool has_diagonals;
    Bytes cells;     /* row by row */
    uint32_t *stops; /* by cell; NONE for a wall */
} Tiles;

/* When the vehicles run. */
typedef struct {
    ARRAY(VehicleTrip) trips;
    ARRAY(StopTime) stop_times;
    /* Those that the averages are of. With no calendars, the trips are for these days only. */
    ARRAY(int32_t) days;
    ARRAY(MapFeed) feeds;
    ARRAY(Calendar) calendars;
    ARRAY(int32_t) exceptions;
    const char *time_zone; /* or NULL */
    Zone zone;
} Schedule;

/* What a map of streets knows beside its links. */
typedef struct {
    bool has_directions; /* a trip along them has a leg for each turn */
    ARRAY(Street) streets;
    HashTable street_by_name[STREET_CLASSES];
    ARRAY(TurnRestriction) turns;
    Indices turn_stops;
} Roads;

typedef struct {
    HashTable stop_by_id, platform_by_id, line_by_id, shape_by_stops;
    uint32_t *first_line_at, *lines_at; /* the lines that call at each stop */
} MapLookup;

struct TmapMap {
    const char *name, *credit; /* either may be NULL */
    TmapWaits waits;
    bool has_origin;
    bool is_round; /* distances follow the globe, and the plane is only for drawing */
    Degrees origin;
    Walking walking;

    /* In a plain weighted graph, a link's time is its weight times this. Elsewhere it is 0. */
    double per_weight;
    bool is_laid_out; /* the positions are invented, and only for drawing */
    bool has_negative_weights;
    bool is_directed; /* a link that goes both ways stands for two edges */
    Tiles tiles;
    bool has_default_trip; /* which is asked for where no other is */
    StopPair default_trip;
    Rules rules;

    ARRAY(Stop) stops;
    ARRAY(Platform) platforms; /* in the order of their stops */
    ARRAY(Line) lines;
    ARRAY(Route) routes; /* in the order of their lines, and again for the timetable only */
    ARRAY(RouteStop) route_stops;
    Indices onward;
    Schedule schedule;
    ARRAY(TransferRule) transfers;
    ARRAY(Link) links;
    ARRAY(Congestion) congestions;
    Roads roads;
    ARRAY(Footway) footways;
    struct Ways *ways;                /* that a position joins; or NULL */
    struct FootNetwork *foot_network; /* or NULL, with no footways */
    ARRAY(Estimate) estimates;
    Indices source_lines; /* by stop: where the file gives it; empty where there is no such text */
    ARRAY(Ring) water;    /* each shore before its islands */
    ARRAY(Shape) shapes;
    Points points;

    Pool strings;
    MapLookup lookup;
    const char *path; /* of its file of text, or NULL */
    bool *closed;     /* a flag for each closable thing; NULL where the map closes none */
    TmapMap *base;    /* of a scenario: the map as it is without the edits; or NULL */
    bool borrows_base;

    /* The same city with what runs too seldom or too late for the averages, which comes last in
     * each array. The two share their arrays, and differ only in the counts. */
    TmapMap *whole_day, *averaged;
};

/* A map is built by map_new, additions, and then map_finish. Each fails only for lack of memory.
 * The strings of a stop or line are copied. */
TmapMap *map_new(void);
bool map_add_stop(TmapMap *map, Stop stop);
bool map_add_platform(TmapMap *map, const char *id); /* to the stop that was added last */
bool map_add_line(TmapMap *map, Line line);
bool map_add_street(TmapMap *map, Street street, uint32_t *number); /* unless it is there */
bool map_add_link(TmapMap *map, Link link, Congestion congestion);
bool map_finish(TmapMap *map);

/* What is added after this is for the timetable only. */
bool map_end_averages(TmapMap *map);

/* Makes a route of the route stops from `first_stop` to the last, for a line. Their headsigns are
 * copied.
 */
bool map_add_route(TmapMap *map, uint32_t line, uint32_t first_stop, int64_t headway_ms);

/* Adds the last route again, the other way. */
bool map_add_return(TmapMap *map);

/* The stop or platform with an id. Its stop is NONE where there is none. */
TransferPoint map_transfer_point(const TmapMap *map, const char *id);
uint32_t map_line(const TmapMap *map, const char *id); /* or NONE */
const char *map_platform_id(const TmapMap *map, uint32_t stop, uint32_t platform);

static inline const RouteStop *stops_of_route(const TmapMap *map, const Route *route) {
    return &map->route_stops.items[route->first_stop];
}

static inline Congestion map_congestion(const TmapMap *map, const Link *link) {
    return link->congestion ? map->congestions.items[link->congestion - 1] : USUAL_CONGESTION;
}

/* NULL for a link that is no street, and for NONE. */
static inline const Street *map_street(const TmapMap *map, uint32_t link) {
    return link != NONE && map->links.items[link].street
               ? &map->roads.streets.items[map->links.items[link].street - 1]
               : NULL;
}

static inline bool street_goes_on(const Street *a, const Street *b) {
    return a && b && a->name == b->name;
}

/* What a map can do. Code asks for a feature, and never for a kind of map. */
typedef enum {
    HAS_TIMES = 1 << 0,     /* costs are times and distances; without this they are plain weights */
    HAS_TRANSIT = 1 << 1,   /* waits, transfers, a timetable and trips from any position */
    HAS_JUNCTIONS = 1 << 2, /* its stops are the corners of streets, and its legs are streets */
    HAS_CELLS = 1 << 3,     /* its stops are the cells of a grid */
    /* The rest vary between maps of one kind. */
    HAS_LINES = 1 << 4,
    HAS_POSITIONS = 1 << 5, /* real ones, and not those that were invented for the drawing */
} MapFeature;

typedef struct {
    uint32_t features;
    const char *noun; /* for one of its stops */
    const char *way;  /* for whatever leads from a stop to the next */
    const char *ways; /* and for several of those in a row */
} MapKind;

const MapKind *map_kind(const TmapMap *map);

/* Whether it has all of these features. */
bool map_has(const TmapMap *map, uint32_t features);

static inline const char *map_noun(const TmapMap *map) {
    return map_kind(map)->noun;
}

/* A weight, or a sum of them, with the decimals that it needs. */
NumberText map_weight(const TmapMap *map, int64_t units);
NumberText map_edge_weight(const TmapMap *map, int64_t units);   /* as the file gives it */
NumberText map_signed_weight(const TmapMap *map, int64_t units); /* "+4" or "-2" */

/* What can be closed has one array of flags: the lines, then the stops, and then the links. */
static inline uint32_t closable_stop(const TmapMap *map, uint32_t stop) {
    return map->lines.count + stop;
}

static inline uint32_t closable_link(const TmapMap *map, uint32_t link) {
    return closable_stop(map, map->stops.count) + link;
}

static inline uint32_t closable_count(const TmapMap *map) {
    return closable_link(map, map->links.count);
}

const uint32_t *map_lines_at(const TmapMap *map, uint32_t stop, uint32_t *count);

/* Higher for rail than for bus, and then for more lines. */
uint32_t map_importance(const TmapMap *map, uint32_t stop);

/* The line's own colour, or one that differs from those of its neighbours in the file. */
uint32_t map_line_color(const TmapMap *map, uint32_t line);

/* As the crow flies, in metres: between two points, and between two stops. */
static inline double map_distance_m(const TmapMap *map, Point a, Point b) {
    return map->is_round
               ? geo_distance(geo_unproject(map->origin, a), geo_unproject(map->origin, b))
               : point_distance(a, b);
}

double map_straight_m(const TmapMap *map, uint32_t from, uint32_t to);

/* The greatest share by which the plane is out at any stop, on a map with an origin. */
double map_distortion(const TmapMap *map);

/* In km/h, for hops that give no time. */
double mode_speed(TmapMode mode);

/* 3 for trains, 2 for trams, ferries and cable cars, 1 for buses and 0 for links. */
uint32_t mode_rank(TmapMode mode);

/* Rounds up, so that rounding never makes a hop shorter than its straight line. */
static inline int64_t whole_units(double exact) {
    const int64_t below = (int64_t)(exact - 1e-4);
    return below + ((double)below < exact - 1e-4);
}

static inline int64_t metres_to_cm(double metres) {
    return whole_units(metres * 100);
}

static inline int64_t travel_ms(double metres, double speed_kmh) {
    return whole_units(metres * 3600 / speed_kmh);
}

/* Around all the stops. */
static inline Box map_box(const TmapMap *map) {
    Box box = BOX_EMPTY;
    for (uint32_t stop = 0; stop < map->stops.count; stop++)
        box = box_with(box, map->stops.items[stop].at);
    return box;
}
