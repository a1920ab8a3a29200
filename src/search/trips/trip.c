#include "search/trips/trip.h"

#include "base/daytime.h"
#include "base/text.h"
#include "graph/clock.h"

#include <stdio.h>
#include <string.h>

/* The public structs cannot grow, so what else there is to say lies beside them. The legs and their
 * lists follow in the same allocation. */
typedef struct {
    Instruction instruction; /* its street is NULL where it is along none */
    StreetWalk *walk;        /* found when first asked for */
    bool is_automatic, stays_aboard, is_averaged, is_approximate, must_be_booked;
} LegNote;

typedef struct {
    TmapTrip whole;
    TripEnd from, to;
    uint32_t boardings;
    LegNote *notes;
    bool is_timed;
    int64_t start_ms; /* what its time counts from */
    WallClock clock;
    int64_t first_wait_ms; /* before it was made to count from any earlier */
    TmapAlgorithm algorithm;
    bool is_exact;
    TmapTrip *negative_cycle;
    Joint joints[2]; /* as the access has them */
} Trip;

typedef struct {
    const Access *access;
    Trip *trip;
    TmapLeg *legs;
    uint32_t *numbers;              /* the next free one */
    int64_t waited_ms;              /* for the leg that is yet to open */
    const Instruction *instruction; /* for the arc at hand, where it opens a leg */
    bool is_directed;
    bool is_awaited; /* by the next vehicle */
} Assembly;

static bool opens_leg(const Arc *arc) {
    return arc->kind == ARC_BOARD || arc->kind == ARC_CHANGE || arc->kind >= ARC_STAY;
}

/* A leg that starts at a node: a ride where that is aboard. */
static TmapLeg *open_leg(Assembly *assembly, Node node, TmapMode mode) {
    const Graph *graph = assembly->access->graph;
    TmapLeg leg = {.mode = mode, .wait_ms = assembly->waited_ms, .stop_count = 1};
    if (node.kind == NODE_ABOARD) {
        const Service *service = &graph->services.list.items[node.service];
        leg.lines = memcpy(assembly->numbers, &graph->services.lines.items[service->first_line],
                           service->line_count * sizeof(uint32_t));
        leg.line_count = service->line_count;
        assembly->trip->notes[assembly->trip->whole.leg_count].is_averaged =
            graph->is_timed && service->trip_count == 0;
        assembly->trip->notes[assembly->trip->whole.leg_count].is_approximate =
            service->is_approximate;
        leg.mode = graph->map->lines.items[leg.lines[0]].mode;
        leg.toward = graph->services.stops.items[node.route_stop].toward;
        assembly->numbers += service->line_count;
    }
    leg.stops = assembly->numbers;
    *assembly->numbers++ = node.stop;
    assembly->waited_ms = 0;
    assembly->legs[assembly->trip->whole.leg_count] = leg;
    return &assembly->legs[assembly->trip->whole.leg_count++];
}

static void move_on(Assembly *assembly, const Arc *arc, uint32_t stop) {
    TmapLeg *leg = &assembly->legs[assembly->trip->whole.leg_count - 1];
    leg->wait_ms += arc->kind == ARC_RIDE ? arc->wait_ms : 0;
    leg->time_ms += arc->time_ms;
    leg->distance_cm += arc->distance_cm;
    leg->stop_count++;
    *assembly->numbers++ = stop;
}

/* Without directions, a few metres with no name, such as a roundabout or a crossing, belong to the
 * street before. */
static void absorb_connector(Assembly *assembly) {
    enum { LONGEST_CONNECTOR_CM = 7500 };
    Trip *trip = assembly->trip;
    const uint32_t last = trip->whole.leg_count - 1;
    if (trip->whole.leg_count < 2 || !trip->notes[last - 1].instruction.street ||
        !trip->notes[last].instruction.street || trip->notes[last].instruction.street->name)
        return;
    const TmapLeg connector = assembly->legs[last];
    TmapLeg *before = &assembly->legs[last - 1];
    if (connector.distance_cm > LONGEST_CONNECTOR_CM || connector.wait_ms > 0 ||
        connector.mode != before->mode)
        return;
    uint32_t *stops = assembly->numbers - connector.stop_count;
    memmove(stops, stops + 1, (connector.stop_count - 1) * sizeof *stops);
    assembly->numbers--;
    before->stop_count += connector.stop_count - 1;
    before->time_ms += connector.time_ms;
    before->distance_cm += connector.distance_cm;
    trip->whole.leg_count--;
    trip->notes[last] = (LegNote){0};
}

static void add_arc(Assembly *assembly, const Arc *arc) {
    Trip *trip = assembly->trip;
    const Node tail = access_node(assembly->access, arc->tail);
    const Node head = access_node(assembly->access, arc->head);
    const Street *street = map_street(assembly->access->graph->map, arc->link);
    const RouteStop *route_stops = assembly->access->graph->services.stops.items;
    const TmapMode mode = arc->kind == ARC_ROAD ? TMAP_ROAD : TMAP_WALK;
    trip->whole.time_ms += arc->wait_ms + arc->time_ms;
    trip->whole.distance_cm += arc->distance_cm;
    assembly->waited_ms += arc->kind == ARC_RIDE ? 0 : arc->wait_ms;
    switch (arc->kind) {
    case ARC_ENTER:
    case ARC_WAIT:
        break;
    case ARC_BOARD:
        trip->boardings++;
        trip->notes[trip->whole.leg_count].must_be_booked =
            route_stops[head.route_stop].book_pickup;
        open_leg(assembly, head, TMAP_BUS);
        break;
    case ARC_STAY:
        move_on(assembly, arc, route_stops[tail.route_stop + 1].stop);
        trip->notes[trip->whole.leg_count].stays_aboard = true;
        open_leg(assembly, head, TMAP_BUS);
        break;
    default:
        if (arc->kind == ARC_ALIGHT)
            trip->notes[trip->whole.leg_count - 1].must_be_booked |=
                route_stops[tail.route_stop + 1].book_dropoff;

        if (!assembly->is_directed && street && street->name)
            absorb_connector(assembly);
        if (assembly->is_directed
                ? assembly->instruction != NULL
                : opens_leg(arc) &&
                      !(trip->whole.leg_count > 0 && assembly->waited_ms == 0 &&
                        assembly->legs[trip->whole.leg_count - 1].mode == mode &&
                        street_goes_on(trip->notes[trip->whole.leg_count - 1].instruction.street,
                                       street))) {
            trip->notes[trip->whole.leg_count].instruction =
                assembly->instruction ? *assembly->instruction : (Instruction){.street = street};
            trip->notes[trip->whole.leg_count].is_automatic =
                arc->kind == ARC_WALK && arc->link == NONE;
            open_leg(assembly, tail, mode);
        }
        move_on(assembly, arc, head.stop);
    }
}

/* The slack is part of a change's own time, where it has one, and otherwise of the wait. */
static void add_timed_arc(Assembly *assembly, Arc arc) {
    const Graph *graph = assembly->access->graph;
    Trip *trip = assembly->trip;
    const bool follows_change =
        trip->whole.leg_count > 0 && leg_is_change(&assembly->legs[trip->whole.leg_count - 1]);
    if (graph->is_timed)
        clock_time_arc(graph, &arc, trip->start_ms + trip->whole.time_ms,
                       trip->boardings > 0 && !follows_change && !assembly->is_awaited);
    assembly->is_awaited = graph_is_held(graph, arc.head) && arc.wait_ms == 0;
    arc.wait_ms = graph->is_timed && graph_is_held(graph, arc.head) ? 0 : arc.wait_ms;
    arc.time_ms += arc.kind == ARC_CHANGE && !assembly->is_awaited ? graph->slack_ms : 0;
    add_arc(assembly, &arc);
}

/* A transfer rule may allow less than the walk is thought to take. The walk then takes what it can
 * of the wait that follows. */
static void stretch_walk(const TmapMap *map, TmapLeg *walk) {
    const int64_t lacking_ms =
        travel_ms((double)walk->distance_cm / 100, map->walking.speed_kmh) - walk->time_ms;
    const int64_t taken_ms = lacking_ms > 1000 ? MIN(lacking_ms, walk[1].wait_ms) : 0;
    walk->time_ms += taken_ms;
    walk[1].wait_ms -= taken_ms;
}

TmapTrip *trip_along(const Access *access, const Indices *path, int64_t start_ms) {
    const Graph *graph = access->graph;
    size_t legs = 1; /* for a boarding that the first walk includes */
    size_t numbers = path->count + 1;
    for (uint32_t i = 0; i < path->count; i++) {
        const Arc *arc = access_arc(access, path->items[i]);
        const Node head = access_node(access, arc->head);
        legs += opens_leg(arc);
        if (opens_leg(arc))
            numbers +=
                1 + (head.kind == NODE_ABOARD ? graph->services.list.items[head.service].line_count
                                              : 0);
    }
    Trip *trip = calloc(1, sizeof *trip + legs * (sizeof(TmapLeg) + sizeof(LegNote)) +
                               numbers * sizeof(uint32_t));
    Instructions instructions = {0};
    if (!trip || !directions_find(&instructions, access, path)) {
        free(trip);
        array_free(&instructions);
        return NULL;
    }
    Assembly assembly = {.access = access,
                         .is_directed = instructions.count > 0,
                         .trip = trip,
                         .legs = (TmapLeg *)(trip + 1)};
    LegNote *notes = (LegNote *)(assembly.legs + legs);
    assembly.numbers = (uint32_t *)(notes + legs);
    *trip = (Trip){{.found = true, .legs = assembly.legs},
                   access->from,
                   access->to,
                   0,
                   notes,
                   graph->is_timed,
                   start_ms,
                   graph->day.clock,
                   0,
                   graph->is_timed ? TMAP_RAPTOR : TMAP_DIJKSTRA,
                   true,
                   NULL,
                   {access->joints[FORWARD], access->joints[BACKWARD]}};
    for (uint32_t i = 0, next = 0; i < path->count; i++) {
        const Arc *arc = access_arc(access, path->items[i]);
        assembly.instruction = next < instructions.count && instructions.items[next].first == i
                                   ? &instructions.items[next++]
                                   : NULL;
        add_timed_arc(&assembly, *arc);
        if (access_boarding(access, arc) != NONE)
            add_arc(&assembly, &graph->arcs[access_boarding(access, arc)]);
    }
    for (uint32_t i = 1; graph->is_timed && i + 1 < trip->whole.leg_count; i++)
        if (notes[i].is_automatic)
            stretch_walk(graph->map, &assembly.legs[i]);
    array_free(&instructions);
    trip->first_wait_ms = assembly.legs->wait_ms;
    trip->whole.changes = MAX(trip->boardings, 1) - 1;
    return &trip->whole;
}

TripEnd trip_end(const TmapTrip *trip, const TmapMap *map, const TmapLeg *leg, uint32_t index) {
    if (leg->stops[index] != NONE)
        return end_at_stop(map, leg->stops[index]);
    return index == 0 ? ((const Trip *)trip)->from : ((const Trip *)trip)->to;
}

bool tmap_leg_stays_aboard(const TmapTrip *trip, uint32_t leg) {
    return leg < trip->leg_count && ((const Trip *)trip)->notes[leg].stays_aboard;
}

const Street *trip_street(const TmapTrip *trip, const TmapLeg *leg) {
    return ((const Trip *)trip)->notes[leg - trip->legs].instruction.street;
}

const Instruction *trip_instruction(const TmapTrip *trip, const TmapLeg *leg) {
    return &((const Trip *)trip)->notes[leg - trip->legs].instruction;
}

const StreetWalk *trip_street_walk(const TmapTrip *trip, const TmapMap *map, const TmapLeg *leg) {
    LegNote *note = &((const Trip *)trip)->notes[leg - trip->legs];
    const FootNetwork *network = map->foot_network;
    FootJoint room[2];
    if (!note->walk && note->is_automatic && network)
        note->walk = street_walk_new(
            network,
            foot_network_joints(network, leg->stops[0], trip_end(trip, map, leg, 0).at, &room[0]),
            foot_network_joints(network, leg->stops[1], trip_end(trip, map, leg, 1).at, &room[1]),
            leg->distance_cm);
    return note->walk && note->walk->points.count > 0 ? note->walk : NULL;
}

bool trip_walk_is_estimate(const TmapTrip *trip, const TmapMap *map, const TmapLeg *leg) {
    return map->foot_network && ((const Trip *)trip)->notes[leg - trip->legs].is_automatic &&
           !trip_street_walk(trip, map, leg);
}

Polyline trip_hop_line(const TmapTrip *trip, const TmapMap *map, const TmapLeg *leg, uint32_t hop) {
    const Joint *joints = ((const Trip *)trip)->joints;
    const uint32_t *stops = &leg->stops[hop];
    const StreetWalk *walk = trip_street_walk(trip, map, leg);
    const uint32_t link = stops[0] == NONE   ? joints[FORWARD].way
                          : stops[1] == NONE ? joints[BACKWARD].way
                                             : NONE;
    if (link != NONE)
        return way_between(
            map->ways,
            stops[0] == NONE ? joints[FORWARD]
                             : way_end(map->ways, link, stops[0] == map->links.items[link].to),
            stops[1] == NONE ? joints[BACKWARD]
                             : way_end(map->ways, link, stops[1] == map->links.items[link].to));
    if (leg->line_count > 0 || trip_street(trip, leg))
        return polyline_between(map, stops[0], stops[1]);
    return (Polyline){trip_end(trip, map, leg, 0).at, trip_end(trip, map, leg, 1).at,
                      walk ? walk->points.items : NULL, 2 + (walk ? walk->points.count : 0), false};
}

Box trip_leg_box(const TmapTrip *trip, const TmapMap *map, const TmapLeg *leg, Box box) {
    const StreetWalk *walk = trip_street_walk(trip, map, leg);
    for (uint32_t i = 0; i < leg->stop_count; i++)
        box = box_with(box, trip_end(trip, map, leg, i).at);
    for (uint32_t i = 0; walk && i < walk->points.count; i++)
        box = box_with(box, walk->points.items[i]);
    return box;
}

bool trip_assumes_empty_roads(const TmapTrip *trip) {
    enum { FASTER_THAN_A_BICYCLE_KMH = 16 };
    for (const TmapLeg *leg = trip->legs; leg < trip->legs + trip->leg_count; leg++)
        if (leg->mode == TMAP_ROAD && trip_instruction(trip, leg)->form != FORM_FERRY &&
            leg->distance_cm * 36 > leg->time_ms * FASTER_THAN_A_BICYCLE_KMH)
            return true;
    return false;
}

const char *tmap_leg_street(const TmapTrip *trip, uint32_t leg) {
    return leg < trip->leg_count && trip_street(trip, &trip->legs[leg])
               ? trip_street(trip, &trip->legs[leg])->name
               : NULL;
}

bool tmap_leg_is_averaged(const TmapTrip *trip, uint32_t leg) {
    return leg < trip->leg_count && ((const Trip *)trip)->notes[leg].is_averaged;
}

bool tmap_leg_is_approximate(const TmapTrip *trip, uint32_t leg) {
    return leg < trip->leg_count && ((const Trip *)trip)->notes[leg].is_approximate;
}

bool tmap_leg_must_be_booked(const TmapTrip *trip, uint32_t leg) {
    return leg < trip->leg_count && ((const Trip *)trip)->notes[leg].must_be_booked;
}

bool trip_is_timed(const TmapTrip *trip) {
    return ((const Trip *)trip)->is_timed;
}

int64_t tmap_leg_depart_ms(const TmapTrip *trip, uint32_t leg) {
    int64_t clock_ms = ((const Trip *)trip)->start_ms;
    for (uint32_t i = 0; i <= leg && i < trip->leg_count; i++)
        clock_ms += trip->legs[i].wait_ms + (i < leg ? trip->legs[i].time_ms : 0);
    return clock_ms;
}

int64_t trip_depart_ms(const TmapTrip *trip) {
    return tmap_leg_depart_ms(trip, 0) -
           (tmap_leg_is_averaged(trip, 0) ? ((const Trip *)trip)->first_wait_ms : 0);
}

int64_t trip_arrive_ms(const TmapTrip *trip) {
    return ((const Trip *)trip)->start_ms + trip->time_ms;
}

void trip_count_from(TmapTrip *trip, int64_t start_ms) {
    Trip *own = (Trip *)trip;
    if (trip->leg_count == 0)
        return;
    ((TmapLeg *)(own + 1))->wait_ms += own->start_ms - start_ms;
    trip->time_ms += own->start_ms - start_ms;
    own->start_ms = start_ms;
}

NumberText trip_clock(const TmapTrip *trip, int64_t ms) {
    return wall_text(((const Trip *)trip)->clock, ms);
}

int64_t trip_shown_ms(const TmapTrip *trip, int64_t ms) {
    return wall_shown_ms(((const Trip *)trip)->clock, ms);
}

TmapTrip *trip_of(const Search *search) {
    Indices path = {0};
    TmapTrip *trip = search_path(search, &path)
                         ? trip_along(&search->access, &path, search->request.when.time_ms)
                         : NULL;
    if (trip) {
        trip->found = search->request.has_no_goal
                          ? search->negative_cycle.count == 0 && !*search->limit.text
                          : search_found(search);
        trip->expanded = search_counts(search).expanded;
    }
    array_free(&path);
    if (!trip || search->negative_cycle.count == 0)
        return trip;
    ((Trip *)trip)->negative_cycle = trip_along(&search->access, &search->negative_cycle, 0);
    if (tmap_trip_negative_cycle(trip))
        return trip;
    tmap_trip_free(trip);
    return NULL;
}

void trip_set_source(TmapTrip *trip, TmapAlgorithm algorithm, bool is_exact) {
    ((Trip *)trip)->algorithm = algorithm;
    ((Trip *)trip)->is_exact = is_exact;
}

TmapAlgorithm tmap_trip_algorithm(const TmapTrip *trip) {
    return ((const Trip *)trip)->algorithm;
}

bool tmap_trip_is_exact(const TmapTrip *trip) {
    return ((const Trip *)trip)->is_exact;
}

const TmapTrip *tmap_trip_negative_cycle(const TmapTrip *trip) {
    return ((const Trip *)trip)->negative_cycle;
}

void tmap_trip_free(TmapTrip *trip) {
    for (uint32_t i = 0; trip && i < trip->leg_count; i++)
        street_walk_free(((Trip *)trip)->notes[i].walk);
    if (trip)
        free(((Trip *)trip)->negative_cycle);
    free(trip);
}

int64_t trip_objective(const TmapTrip *trip, TmapObjective by) {
    if (by != TMAP_BY_CHANGES)
        return by == TMAP_BY_TIME ? trip->time_ms : trip->distance_cm;
    return ((const Trip *)trip)->boardings;
}

bool trip_totals_equal(const TmapTrip *a, const TmapTrip *b) {
    return a->time_ms == b->time_ms && a->distance_cm == b->distance_cm &&
           trip_objective(a, TMAP_BY_CHANGES) == trip_objective(b, TMAP_BY_CHANGES);
}
