/* A city as its map file describes it. A loaded map never changes, so threads may share one. */
#ifndef TMAP_MAP_H
#define TMAP_MAP_H

#include <stdbool.h>
#include <stdint.h>
#include <tmap/error.h>

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

typedef struct TmapMap TmapMap;

typedef enum {
    TMAP_BUS,
    TMAP_TRAM,
    TMAP_METRO,
    TMAP_RAIL,
    TMAP_FERRY,
    TMAP_CABLE,
    TMAP_WALK,
    TMAP_ROAD,
} TmapMode;

typedef enum {
    TMAP_WAITS_OF_MAP, /* whichever of the three the map asks for */
    TMAP_WAITS_BOARDING,
    TMAP_WAITS_SHARED,
    TMAP_WAITS_EVERY_STOP,
} TmapWaits;

/* Reads a map file, or anything else that tmap opens, such as a GTFS feed. On failure returns NULL,
 * with the first fault as "file:line:column: cause". */
TmapMap *tmap_map_load(const char *path, TmapError *error);

/* Frees a map and all its strings. Accepts NULL. */
void tmap_map_free(TmapMap *map);

/* The same map with the stops and lines that only the timetable has, which are numbered after the
 * others. It lasts as long as the map, and is not to be freed. */
const TmapMap *tmap_map_whole_day(const TmapMap *map);

/* Stops are numbered from 0, in the order of the file. */
uint32_t tmap_stop_count(const TmapMap *map);

/* The id and the name of a stop, or NULL where there is no such stop. */
const char *tmap_stop_id(const TmapMap *map, uint32_t stop);
const char *tmap_stop_name(const TmapMap *map, uint32_t stop);

/* Finds a stop by its id or a platform's, or else by name, ignoring case and accents. On failure
 * the error lists the candidates or the nearest spellings. */
bool tmap_stop_find(const TmapMap *map, const char *text, uint32_t *stop, TmapError *error);

/* In place of a stop's number: a position that is at no stop. */
#define TMAP_NO_STOP UINT32_MAX

/* Where a trip starts or ends. */
typedef struct {
    uint32_t stop; /* or TMAP_NO_STOP */
    double x, y;   /* in metres east and north; read only where it is at no stop */
} TmapSite;

/* As tmap_stop_find, and where no stop has that id or name, reads "lat,lon" or "x,y". */
bool tmap_site_find(const TmapMap *map, const char *text, TmapSite *site, TmapError *error);

/* The id of a line, or NULL where there is no such line. */
const char *tmap_line_id(const TmapMap *map, uint32_t line);

/* "bus", "tram", "walk" and so on, as in a map file. */
const char *tmap_mode_name(TmapMode mode);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
