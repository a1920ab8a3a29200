#include "search/trip.h"

#include "base/text.h"

#include <stdio.h>
#include <string.h>

/* The legs and their lists lie in the same allocation as the trip. */
typedef struct {
    TmapTrip *trip;
    TmapLeg *legs;
    uint32_t *numbers; /* the next free one */
    int64_t waited_ms; /* for the leg that is yet to open */
} Assembly;

static bool opens_leg(const Arc *arc) {
    return arc->kind == ARC_BOARD || arc->kind == ARC_WALK || arc->kind == ARC_ROAD;
}

static const Service *boarded_by(const Graph *graph, const Arc *arc) {
    return arc->kind == ARC_BOARD
               ? &graph->services.list.items[graph->nodes.items[arc->head].service]
               : NULL;
}

static void open_leg(Assembly *assembly, const Graph *graph, const Arc *arc) {
    TmapLeg leg = {.mode = arc->kind == ARC_ROAD ? TMAP_ROAD : TMAP_WALK,
                   .wait_ms = assembly->waited_ms,
                   .stop_count = 1};
    const Service *service = boarded_by(graph, arc);
    if (service) {
        leg.lines = memcpy(assembly->numbers, &graph->services.lines.items[service->first_line],
                           service->line_count * sizeof(uint32_t));
        leg.line_count = service->line_count;
        leg.mode = graph->map->lines.items[leg.lines[0]].mode;
        leg.toward = service->toward;
        assembly->numbers += service->line_count;
    }
    leg.stops = assembly->numbers;
    *assembly->numbers++ = graph->nodes.items[arc->tail].stop;
    assembly->legs[assembly->trip->leg_count++] = leg;
    assembly->waited_ms = 0;
}

static void add_arc(Assembly *assembly, const Graph *graph, const Arc *arc) {
    TmapTrip *trip = assembly->trip;
    trip->time_ms += arc->wait_ms + arc->time_ms;
    trip->distance_cm += arc->distance_cm;
    if (arc->kind == ARC_ENTER || arc->kind == ARC_WAIT) {
        assembly->waited_ms += arc->wait_ms;
        return;
    }
    if (opens_leg(arc))
        open_leg(assembly, graph, arc);
    TmapLeg *leg = &assembly->legs[trip->leg_count - 1];
    leg->wait_ms += arc->wait_ms;
    leg->time_ms += arc->time_ms;
    leg->distance_cm += arc->distance_cm;
    if (arc->kind != ARC_BOARD) {
        *assembly->numbers++ = graph->nodes.items[arc->head].stop;
        leg->stop_count++;
    }
}

static TmapTrip *assemble(const Graph *graph, const Indices *path) {
    size_t legs = 0;
    size_t numbers = path->count;
    uint32_t boardings = 0;
    for (uint32_t i = 0; i < path->count; i++) {
        const Arc *arc = &graph->arcs[path->items[i]];
        const Service *service = boarded_by(graph, arc);
        legs += opens_leg(arc);
        numbers += opens_leg(arc) + (service ? service->line_count : 0);
        boardings += service != NULL;
    }
    TmapTrip *trip = calloc(1, sizeof *trip + legs * sizeof(TmapLeg) + numbers * sizeof(uint32_t));
    if (!trip)
        return NULL;
    Assembly assembly = {.trip = trip, .legs = (TmapLeg *)(trip + 1)};
    assembly.numbers = (uint32_t *)(assembly.legs + legs);
    trip->legs = assembly.legs;
    trip->changes = MAX(boardings, 1) - 1;
    for (uint32_t i = 0; i < path->count; i++)
        add_arc(&assembly, graph, &graph->arcs[path->items[i]]);
    return trip;
}

TmapTrip *trip_of(const Search *search) {
    Indices path = {0};
    TmapTrip *trip = search_path(search, &path) ? assemble(search->costs->graph, &path) : NULL;
    if (trip) {
        trip->found = search_found(search);
        trip->expanded = search_counts(search).expanded;
    }
    array_free(&path);
    return trip;
}

void tmap_trip_free(TmapTrip *trip) {
    free(trip);
}

int64_t trip_objective(const TmapTrip *trip, TmapObjective by) {
    if (by != TMAP_BY_CHANGES)
        return by == TMAP_BY_TIME ? trip->time_ms : trip->distance_cm;
    int64_t boardings = 0;
    for (uint32_t i = 0; i < trip->leg_count; i++)
        boardings += trip->legs[i].line_count > 0;
    return boardings;
}

Figure trip_changes(const TmapTrip *trip) {
    Figure figure = {"no changes"};
    if (trip->changes > 0)
        snprintf(figure.text, sizeof figure.text, "%u change%s", trip->changes,
                 text_plural(trip->changes));
    return figure;
}

Phrase trip_shortfall(const TmapTrip *trip, const TmapTrip *best, TmapObjective by) {
    /* Where boardings tie, `changes` is judged by time. */
    if (by == TMAP_BY_CHANGES && trip_objective(trip, by) == trip_objective(best, by))
        by = TMAP_BY_TIME;
    const int64_t least = trip_objective(best, by);
    const int64_t extra = trip_objective(trip, by) - least;
    Phrase phrase = {"as good as the best, this time"};
    if (extra > 0 && by == TMAP_BY_CHANGES)
        snprintf(phrase.text, sizeof phrase.text, "%u more ride%s than the best", (uint32_t)extra,
                 text_plural((uint64_t)extra));
    else if (extra > 0)
        snprintf(phrase.text, sizeof phrase.text, "%s (%.0f%%) %s than the best",
                 by == TMAP_BY_TIME ? number_duration(extra).text : number_distance(extra).text,
                 100.0 * (double)extra / (double)MAX(least, 1),
                 by == TMAP_BY_TIME ? "slower" : "longer");
    return phrase;
}
