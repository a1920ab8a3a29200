#include "graph/services.h"

bool services_add_routes(Services *services, const TmapMap *map, const bool *closed) {
    services->of_route = array_zeroed(map->routes.count, sizeof(uint32_t));
    if (!services->of_route || !array_reserve(&services->calls, map->calls.count))
        return false;
    for (uint32_t r = 0; r < map->routes.count; r++) {
        const Route *route = &map->routes.items[r];
        services->of_route[r] = closed && closed[route->line] ? NONE : services->list.count;
        if (services->of_route[r] == NONE)
            continue;
        const Call *calls = route_calls(map, route);
        const char *terminus = map->stops.items[calls[route->call_count - 1].stop].name;
        const Service service = {services->calls.count,        route->call_count,
                                 services->lines.count,        1,
                                 {services->members.count, 1}, route->headway_ms};
        if (!array_push(&services->list, service) || !array_push(&services->lines, route->line) ||
            !array_push(&services->members, (Member){r, route->first_call}))
            return false;
        for (uint32_t i = 0; i < route->call_count; i++) {
            Call call = calls[i];
            call.toward = call.toward ? call.toward : terminus;
            if (!array_push(&services->calls, call))
                return false;
        }
    }
    return true;
}

void services_free(Services *services) {
    array_free(&services->list);
    array_free(&services->calls);
    array_free(&services->members);
    array_free(&services->lines);
    free(services->of_route);
    services->of_route = NULL;
}
