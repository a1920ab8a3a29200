/* What tmap refuses, so that no input can exhaust the machine or overflow a cost. */
#pragma once

enum {
    LIMIT_FILE_MIB = 128,
    LIMIT_NESTING = 32,
    LIMIT_VALUES = 24000000, /* in a file, with every alias spelt out */
    LIMIT_TEXT_BYTES = 4096,
    LIMIT_STOPS = 1000000,
    LIMIT_ROUTE_STOPS = 6000000, /* of all routes at all stops */
    LIMIT_EDGES = 6000000,       /* of a plain graph */
    LIMIT_UNKNOWN_STOPS = 2000,  /* in a table of trips */
    LIMIT_LONG_WALKS = 30000000, /* first and last, of all the stops in an assignment */
    LIMIT_PATH_ARCS = 500000000, /* of all the paths in an equilibrium */
    LIMIT_EXTRACT_MIB = 4096,    /* unpacked */
    LIMIT_WAY_NODES = 40000000,  /* of the streets and the water in an extract */
    LIMIT_TURN_STOPS = 64,       /* of one turn restriction */
    LIMIT_ENTRANCES = 200,       /* of one station */
    LIMIT_TURNS = 16000000,
    LIMIT_FOOTWAY_POINTS = 8000000,
    LIMIT_WALKS = 8000000,
    LIMIT_TRANSFERS = 8000000, /* pairs of an arrival and a departure that a rule times */
    LIMIT_SHARED_STOPS = 4000000,
    LIMIT_FEED_MIB = 2048, /* unpacked */
    LIMIT_FEEDS = 32,
    LIMIT_CALENDAR_DATES = 4000000,
    LIMIT_INNER_ZIPS_MIB = 512,
    LIMIT_STOP_TIMES = 100000000, /* of all those trips at all stops */
    LIMIT_HOURS = 120, /* from midnight to a start, and from there to the end of its trip */
    LIMIT_VEHICLE_TRIPS = 8000000, /* of vehicles along routes, on all days */

    LIMIT_COORDINATE_M = 100000000,
    LIMIT_DISTANCE_M = 1000000000,
    LIMIT_RADIUS_M = 100000,
    LIMIT_MINUTES = 525600,
};

/* Of one edge of a plain graph, and of all of them together. */
#define LIMIT_WEIGHT 1e12
#define LIMIT_WEIGHTS 1e15

/* A cost that is linear in the flow, and starts from nearly 0, needs a huge one. */
#define LIMIT_ALPHA 1e12
#define LIMIT_TRIPS 1e12
