/* Loading a table of trips onto a network. */
#ifndef TMAP_ASSIGN_H
#define TMAP_ASSIGN_H

#include <tmap/route.h>

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

/* How many trips go from each stop to each other. The map must outlive it. */
typedef struct TmapDemand TmapDemand;

typedef struct {
    uint32_t from, to;
    double trips;
} TmapFlow;

/* These three return NULL on failure: from a CSV or TNTP file; from a list; and invented by a
 * gravity model. */
TmapDemand *tmap_demand_load(const TmapMap *map, const char *path, TmapError *error);
TmapDemand *tmap_demand_new(const TmapMap *map, const TmapFlow *flows, uint32_t count,
                            TmapError *error);
TmapDemand *tmap_demand_gravity(const TmapMap *map, TmapError *error);

/* The names in the file that are no stop, from 0; and then NULL. Their trips count as unassigned.
 */
const char *tmap_demand_unknown(const TmapDemand *demand, uint32_t index);

/* Accepts NULL. */
void tmap_demand_free(TmapDemand *demand);

typedef enum {
    TMAP_SHORTEST,    /* everybody takes the best trip */
    TMAP_STRATEGIES,  /* the first vehicle among the attractive lines, at each stop */
    TMAP_EQUILIBRIUM, /* links with a capacity slow down until nobody can do better */
} TmapMethod;

#define TMAP_NO_LINE UINT32_MAX

/* The trips between two neighbouring stops, in one direction. */
typedef struct {
    uint32_t from, to;
    uint32_t line; /* TMAP_NO_LINE on a link or a walk */
    TmapMode mode;
    double load;
    double time_s; /* on a link with a capacity, at this load in an equilibrium; otherwise 0 */
} TmapHop;

typedef struct {
    double boardings, passenger_km;
} TmapLineLoad;

/* On a plain weighted graph, read weights for seconds. */
typedef struct {
    double trips, unassigned;        /* the first includes the second */
    double mean_time_s, mean_cost_s; /* of those assigned; the cost has the penalties for changes */
    const double *changes; /* the trips with 0, 1, 2 ... changes; a 63rd is for all the rest */
    uint32_t change_count;
    const TmapLineLoad *lines; /* by line */
    uint32_t line_count;
    const TmapHop *hops; /* those with a load or a capacity */
    uint32_t hop_count;
    uint32_t iterations; /* of an equilibrium, and its relative gap */
    double gap;
} TmapLoads;

/* Takes the router's map and settings. `threads` is 0 for one a core, and never changes the result.
 * Returns NULL on failure. */
TmapLoads *tmap_assign(const TmapRouter *router, const TmapDemand *demand, TmapMethod method,
                       uint32_t threads, TmapError *error);

/* Accepts NULL. */
void tmap_loads_free(TmapLoads *loads);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
