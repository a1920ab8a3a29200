/* What a rider can board: the routes that are open and, where waits are shared, their sections. */
#ifndef GRAPH_SERVICES_H
#define GRAPH_SERVICES_H

#include "map/map.h"

typedef struct {
    uint32_t first_call, call_count;
    uint32_t first_line, line_count;
    const char *toward; /* or NULL */
    int64_t headway_ms; /* 0 for none */
} Service;

typedef struct {
    ARRAY(Service) list;
    ARRAY(Call) calls;
    Indices lines;
} Services;

/* `closed` has a flag for each line, or is NULL. */
bool services_add_routes(Services *services, const TmapMap *map, const bool *closed);

/* Adds the shared sections of the routes that are there. */
bool services_add_shared(Services *services, TmapError *error);

void services_free(Services *services);

#endif
