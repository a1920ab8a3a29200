/* The city as described, with every default filled in. Times are in milliseconds and lengths in
 * centimetres, so that sums and ties are exact. */
#ifndef MAP_MAP_H
#define MAP_MAP_H

#include "base/geometry.h"
#include "base/lookup.h"
#include "base/pool.h"

#include <tmap/map.h>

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
} Stop;

typedef struct {
    const char *id, *label;
    const char *name; /* or NULL */
    TmapMode mode;
    uint32_t color; /* 0xRRGGBB, or NONE where the map leaves it to us */
} Line;

/* A route's visit to a stop, and its hop from there to the next. */
typedef struct {
    uint32_t stop;
    bool no_pickup, no_dropoff;
    int64_t time_ms, distance_cm;
} Call;

/* One way along a line. A line that is served both ways has two. */
typedef struct {
    uint32_t line;
    uint32_t first_call, call_count;
    const char *toward; /* or NULL */
    int64_t headway_ms; /* 0 for none */
} Route;

typedef struct {
    uint32_t from, to;
    TmapMode mode;
    bool oneway;
    int64_t time_ms, distance_cm;
} Link;

typedef struct {
    uint32_t from, to;
} StopPair;

typedef struct {
    double radius_m, speed_kmh, detour;
    ARRAY(StopPair) except;
} Walking;

/* A run of the map's `points`. */
typedef struct {
    uint32_t first, count;
} Span;

/* The bends of the street or track between two stops. Only the drawing uses them. */
typedef struct {
    uint32_t from, to;
    Span via;
} Shape;

struct TmapMap {
    const char *name, *credit; /* either may be NULL */
    TmapWaits waits;
    bool has_origin;
    Degrees origin;
    Walking walking;
    ARRAY(Stop) stops;
    ARRAY(Line) lines;
    ARRAY(Route) routes; /* in the order of their lines */
    ARRAY(Call) calls;
    ARRAY(Link) links;
    ARRAY(Span) water;
    ARRAY(Shape) shapes;
    Points points;

    Pool strings;
    Lookup stop_by_id, line_by_id;
    uint32_t *first_line_at, *lines_at; /* the lines that call at each stop */
};

/* A map is built by map_new, additions, and then map_finish. Each fails only for lack of memory.
 * The strings of a stop or line are copied. */
TmapMap *map_new(void);
bool map_add_stop(TmapMap *map, Stop stop);
bool map_add_line(TmapMap *map, Line line);
bool map_finish(TmapMap *map);

/* Makes a route of the calls from `first_call` to the last, for the line that was added last. */
bool map_add_route(TmapMap *map, uint32_t first_call, const char *toward, int64_t headway_ms);

/* Adds the last route again, the other way. */
bool map_add_return(TmapMap *map);

const uint32_t *map_lines_at(const TmapMap *map, uint32_t stop, uint32_t *count);

/* Higher for rail than for bus, and then for more lines. */
uint32_t map_importance(const TmapMap *map, uint32_t stop);

/* The line's own colour, or one that differs from those of its neighbours in the file. */
uint32_t map_line_color(const TmapMap *map, uint32_t line);

/* The straight line between two stops, in metres. */
double map_straight_m(const TmapMap *map, uint32_t from, uint32_t to);

/* In km/h, for hops that give no time. */
double mode_speed(TmapMode mode);

/* 3 for trains, 2 for trams, ferries and cable cars, 1 for buses and 0 for links. */
uint32_t mode_rank(TmapMode mode);

/* Rounds up, so that rounding never makes a hop shorter than its straight line. */
int64_t metres_to_cm(double metres);
int64_t travel_ms(double metres, double speed_kmh);

#endif
