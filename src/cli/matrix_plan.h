/* What `tmap matrix` has been asked for, which its threads share. */
#pragma once

#include "formats/points.h"
#include "query/travel_times.h"

enum { MOST_PERCENTILES = 10 };

/* The map, and with --compare its base. */
enum { NOW, BASE, MATRIX_SIDES };

typedef struct {
    const TmapMap *map;
    PointTable origins, own_targets;
    const PointTable *targets;                   /* one of those */
    const char **origin_fields, **target_fields; /* their ids as CSV */
    Destinations destinations[MATRIX_SIDES];
    uint32_t side_count;
    Indices percentiles;          /* the median first */
    int64_t limits[MATRIX_SIDES]; /* in each side's units */
    bool is_by_origin;            /* a row has what is in reach of an origin, and not one pair */
    bool is_geojson;
    const char *figure; /* the heading of the median's column */
} MatrixPlan;

/* A cost in the units of the output: seconds, metres or weight. */
static inline double matrix_plain(const MatrixPlan *plan, uint32_t side, int64_t units) {
    const Costs *costs = &plan->destinations[side].router->costs;
    return cost_plain(costs, units * ((Cost)1 << costs->tie_bits));
}
