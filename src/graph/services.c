#include "graph/services.h"

bool services_add_route(Services *services, const TmapMap *map, uint32_t route) {
    const Route *this_route = &map->routes.items[route];
    const RouteStop *route_stops = stops_of_route(map, this_route);
    const char *terminus = map->stops.items[route_stops[this_route->stop_count - 1].stop].name;
    const Service service = {.first_stop = services->stops.count,
                             .stop_count = this_route->stop_count,
                             .first_line = services->lines.count,
                             .line_count = 1,
                             .members = {services->members.count, 1},
                             .headway_ms = this_route->headway_ms};
    Span *own = &services->of_route[route];
    *own = (Span){services->list.count - own->count, own->count + 1};
    if (!array_push(&services->list, service) || !array_push(&services->lines, this_route->line) ||
        !array_push(&services->members, (Member){route, this_route->first_stop}))
        return false;
    for (uint32_t i = 0; i < this_route->stop_count; i++) {
        RouteStop route_stop = route_stops[i];
        route_stop.toward = route_stop.toward ? route_stop.toward : terminus;
        if (!array_push(&services->stops, route_stop))
            return false;
    }
    return true;
}

void services_free(Services *services) {
    array_free(&services->list);
    array_free(&services->stops);
    array_free(&services->members);
    array_free(&services->lines);
    array_free(&services->departures);
    array_free(&services->arrivals);
    free(services->of_route);
    services->of_route = NULL;
}
