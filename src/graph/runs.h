/* A route's runs as services. Vehicles that overtake one another go in different ones, so that
 * within a service the next to leave is always the first to arrive. */
#ifndef GRAPH_RUNS_H
#define GRAPH_RUNS_H

#include "graph/services.h"

/* Adds the services of a route that has a timetable. Their calls get the least times of any run.
 * Fails only for lack of memory. */
bool runs_add_route(Services *services, const TmapMap *map, uint32_t route);

#endif
