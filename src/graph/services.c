#include "graph/services.h"

bool services_add_routes(Services *services, const TmapMap *map, const bool *closed) {
    for (uint32_t r = 0; r < map->routes.count; r++) {
        const Route *route = &map->routes.items[r];
        if (closed && closed[route->line])
            continue;
        const Call *calls = &map->calls.items[route->first_call];
        const char *terminus = map->stops.items[calls[route->call_count - 1].stop].name;
        const Service service = {services->calls.count,
                                 route->call_count,
                                 services->lines.count,
                                 1,
                                 route->toward ? route->toward : terminus,
                                 route->headway_ms};
        if (!array_push(&services->list, service) || !array_push(&services->lines, route->line))
            return false;
        for (uint32_t i = 0; i < route->call_count; i++)
            if (!array_push(&services->calls, calls[i]))
                return false;
    }
    return true;
}

void services_free(Services *services) {
    array_free(&services->list);
    array_free(&services->calls);
    array_free(&services->lines);
}
