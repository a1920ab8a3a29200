/* What drawing needs to know of a map, worked out once: so a frame costs what is in view, however
 * large the map is. */
#pragma once

#include "draw/corridors.h"
#include "search/costs.h"

enum { RANKS = 4 }; /* of modes: see mode_rank */

enum { SMALL_NETWORK_STOPS = 150 }; /* which opens whole */

/* One line's way between two stops, in either direction; or a link. */
typedef struct {
    uint32_t from, to;
    uint32_t line; /* NONE for a link */
    TmapMode mode;
    int64_t time_ms, distance_cm;
    uint32_t link;  /* NONE for a line */
    bool is_oneway; /* of a link */
} Track;

typedef struct {
    uint32_t weight; /* the higher, the sooner it is shown */
    uint8_t rank;    /* of its highest mode */
    bool is_major;   /* an interchange or a terminus of that mode */
} Importance;

typedef struct {
    const TmapMap *map;
    ARRAY(Track) tracks;
    Corridors corridors;
    Importance *importances; /* by stop */
    bool *is_island;         /* by ring of water */
    BoxTree track_index, stop_index;
    double hop_m[RANKS]; /* the usual length of a hop; 0 where there is none */
    uint32_t top_rank;   /* the highest that has a fair share of the stops */
    StreetClass
        main_streets; /* the greatest class with a fair share of them, which is drawn at any zoom */
    Box whole, home;  /* round all the stops, and round most of them */
    uint32_t hub;     /* the weightiest stop near the middle */
} MapIndex;

/* Fails only for lack of memory. Free the map index whatever the result. */
bool map_index_build(MapIndex *index, const TmapMap *map);
void map_index_free(MapIndex *index);

/* Whether it, or the stop at either end of a link, is among the closed things. `closed` may be
 * NULL. */
bool track_is_closed(const MapIndex *index, const bool *closed, const Track *track);

/* Its weight, kilometres or minutes. */
NumberText track_cost_text(const Costs *costs, const Track *track);

/* Few enough stops to show everything, with its cost. */
bool map_is_small(const TmapMap *map);
