#include "graph/services.h"

bool services_add_route(Services *services, const TmapMap *map, uint32_t route) {
    const Route *it = &map->routes.items[route];
    const Call *calls = route_calls(map, it);
    const char *terminus = map->stops.items[calls[it->call_count - 1].stop].name;
    const Service service = {.first_call = services->calls.count,
                             .call_count = it->call_count,
                             .first_line = services->lines.count,
                             .line_count = 1,
                             .members = {services->members.count, 1},
                             .headway_ms = it->headway_ms};
    Span *own = &services->of_route[route];
    *own = (Span){services->list.count - own->count, own->count + 1};
    if (!array_push(&services->list, service) || !array_push(&services->lines, it->line) ||
        !array_push(&services->members, (Member){route, it->first_call}))
        return false;
    for (uint32_t i = 0; i < it->call_count; i++) {
        Call call = calls[i];
        call.toward = call.toward ? call.toward : terminus;
        if (!array_push(&services->calls, call))
            return false;
    }
    return true;
}

void services_free(Services *services) {
    array_free(&services->list);
    array_free(&services->calls);
    array_free(&services->members);
    array_free(&services->lines);
    array_free(&services->departures);
    array_free(&services->arrivals);
    free(services->of_route);
    services->of_route = NULL;
}
