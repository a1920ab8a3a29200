#include "timetable/timetable.h"

#include "base/daytime.h"
#include "map/limits.h"
#include "search/trips/trip.h"
#include "timetable/path.h"

bool timetable_build(Timetable *timetable, const Graph *graph, TmapObjective by,
                     int64_t penalty_ms) {
    *timetable = (Timetable){.graph = graph, .by = by, .penalty_ms = penalty_ms};
    return network_build(&timetable->networks[FORWARD], graph, FORWARD) &&
           network_build(&timetable->networks[BACKWARD], graph, BACKWARD);
}

void timetable_free(Timetable *timetable) {
    for (uint32_t direction = FORWARD; direction <= BACKWARD; direction++) {
        network_free(&timetable->networks[direction]);
        raptor_free(&timetable->raptors[direction]);
    }
    connections_free(&timetable->connections);
    access_free(&timetable->access);
    array_free(&timetable->path);
}

/* A round that improved on the goal, in the times of its own direction. */
typedef struct {
    int32_t time_ms;
    uint32_t rides;
} Arrival;

typedef ARRAY(Arrival) Arrivals;

static int32_t signed_ms(TimedQuery query) {
    return (int32_t)(query.direction == FORWARD ? query.time_ms : -query.time_ms);
}

static bool search(Timetable *timetable, TimedQuery query, bool wants_all, Arrivals *arrivals) {
    Raptor *raptor = &timetable->raptors[query.direction];
    const RaptorPlan plan = {&timetable->networks[query.direction], &timetable->access,
                             signed_ms(query), HORIZON_MS, NULL};
    const bool wants_first = !wants_all && timetable->by == TMAP_BY_CHANGES;
    arrivals->count = 0;
    if (!raptor_start(raptor, &plan))
        return false;
    do {
        if (raptor_arrival(raptor) != NONE &&
            !array_push(arrivals, (Arrival){raptor->earliest[raptor->goal], raptor->rounds}))
            return false;
    } while (!(wants_first && arrivals->count > 0 &&
               arrivals->items->time_ms - plan.start_ms <= LONGEST_DELAY_MS) &&
             raptor_round(raptor));
    uint32_t late = 0;
    while (late < arrivals->count &&
           arrivals->items[late].time_ms - array_last(arrivals).time_ms > LONGEST_DELAY_MS)
        late++;
    for (uint32_t i = late; i < arrivals->count; i++)
        arrivals->items[i - late] = arrivals->items[i];
    arrivals->count = wants_first ? MIN(arrivals->count, 1) : arrivals->count - late;
    return !raptor->out_of_memory;
}

/* Searches back from the best time with no more rides, keeping to where the first search could be.
 */
static TmapTrip *tighten(Timetable *timetable, TimedQuery query, Arrival best) {
    const Raptor *first = &timetable->raptors[query.direction];
    Raptor *back = &timetable->raptors[!query.direction];
    const RaptorPlan plan = {&timetable->networks[!query.direction], &timetable->access,
                             -best.time_ms, 1 - signed_ms(query), first->earliest};
    bool allocated = raptor_start(back, &plan);
    while (allocated && back->rounds < best.rides && raptor_round(back))
        continue;
    if (!allocated || back->out_of_memory ||
        !path_of_label(back, back->label_of[back->goal], &timetable->path))
        return NULL;
    TmapTrip *trip =
        trip_along(&timetable->access, &timetable->path,
                   query.direction == FORWARD ? -back->earliest[back->goal] : -best.time_ms);
    if (trip && query.direction == FORWARD)
        trip_count_from(trip, query.time_ms);
    if (trip)
        trip->expanded = first->routes_scanned;
    return trip;
}

static TmapTrip *no_trip(const Timetable *timetable, TimedQuery query, uint32_t scanned) {
    TmapTrip *none = trip_along(&timetable->access, &(Indices){0}, query.time_ms);
    if (none)
        *none = (TmapTrip){.expanded = scanned, .legs = none->legs};
    return none;
}

static TmapTrip *pick(Timetable *timetable, TimedQuery query, const Arrivals *arrivals) {
    if (arrivals->count == 0)
        return no_trip(timetable, query, timetable->raptors[query.direction].routes_scanned);
    const Arrival *best = arrivals->items;
    for (const Arrival *other = best + 1; other < array_end(arrivals); other++)
        if (other->time_ms + (other->rides - MAX(best->rides, 1)) * timetable->penalty_ms <
            best->time_ms)
            best = other;
    return tighten(timetable, query, *best);
}

static bool find_access(Timetable *timetable, TimedQuery query) {
    return access_find(&timetable->access, timetable->graph, query.ends.from, &query.ends.to);
}

/* The access is found already. */
static bool add_trips(Timetable *timetable, TimedQuery query, bool wants_all, Trips *trips) {
    Arrivals arrivals = {0};
    bool allocated = search(timetable, query, wants_all, &arrivals) &&
                     array_reserve(trips, trips->count + arrivals.count + 1);
    for (uint32_t i = 0; allocated && i < (wants_all ? arrivals.count : 1); i++) {
        TmapTrip *trip = wants_all ? tighten(timetable, query, arrivals.items[i])
                                   : pick(timetable, query, &arrivals);
        allocated = trip && array_push(trips, trip);
    }
    array_free(&arrivals);
    return allocated;
}

TmapTrip *timetable_trip(Timetable *timetable, TimedQuery query) {
    Trips trips = {0};
    TmapTrip *trip = find_access(timetable, query) && add_trips(timetable, query, false, &trips)
                         ? trips.items[0]
                         : NULL;
    array_free(&trips);
    return trip;
}

bool timetable_need_connections(Timetable *timetable) {
    if (timetable->connections.network ||
        connections_build(&timetable->connections, timetable->networks))
        return true;
    connections_free(&timetable->connections);
    return false;
}

bool timetable_alternatives(Timetable *timetable, TimedQuery query, Trips *trips) {
    return find_access(timetable, query) && add_trips(timetable, query, true, trips);
}

TmapTrip *timetable_limit(Timetable *timetable, TimedQuery query) {
    const TmapObjective by = timetable->by;
    const int64_t penalty_ms = timetable->penalty_ms;
    query.time_ms = query.direction == FORWARD
                        ? INT64_C(1000) * (2 * LIMIT_HOURS * HOUR_SECONDS + DAY_SECONDS)
                        : INT64_C(-1000) * DAY_SECONDS;
    query.direction = !query.direction;
    timetable->by = TMAP_BY_TIME;
    timetable->penalty_ms = 0;
    TmapTrip *trip = timetable_trip(timetable, query);
    timetable->by = by;
    timetable->penalty_ms = penalty_ms;
    return trip;
}

bool trip_is_free(const TmapTrip *trip) {
    for (uint32_t i = 0; i < trip->leg_count; i++)
        if (trip->legs[i].line_count > 0 && !tmap_leg_is_averaged(trip, i))
            return false;
    return true;
}

/* Whether a trip with the same start and totals has come before; and if not, notes this one. */
static bool is_listed(HashTable *listed, const TmapTrip *trip, bool *allocated) {
    const uint32_t start = trip_is_free(trip) ? 0 : (uint32_t)(trip_depart_ms(trip) + HORIZON_MS);
    const uint32_t totals =
        (uint32_t)((uint64_t)trip->time_ms * 1000003 + (uint64_t)trip->distance_cm) * 31 +
        (uint32_t)trip_objective(trip, TMAP_BY_CHANGES);
    const bool is_known = hash_get_pair(listed, start, totals) != NONE;
    *allocated = hash_set_pair(listed, start, totals, 0);
    return is_known;
}

static int compare_starts(const void *left, const void *right) {
    const TmapTrip *a = *(TmapTrip *const *)left;
    const TmapTrip *b = *(TmapTrip *const *)right;
    return trip_depart_ms(a) != trip_depart_ms(b) ? COMPARE(trip_depart_ms(a), trip_depart_ms(b))
                                                  : COMPARE(trip_arrive_ms(a), trip_arrive_ms(b));
}

/* The best trips change only as one of them is missed; or, where one can be made at any time, at
 * any second. */
bool timetable_departures(Timetable *timetable, TimedQuery query, int64_t last_ms,
                          bool with_alternatives, Trips *trips) {
    Trips found = {0};
    HashTable listed = {0};
    bool allocated = find_access(timetable, query);
    while (allocated && query.time_ms <= last_ms) {
        allocated = add_trips(timetable, query, with_alternatives, &found) &&
                    array_reserve(trips, trips->count + found.count);
        int64_t next_ms = INT64_MAX;
        for (uint32_t i = 0; allocated && i < found.count && found.items[i]->found; i++) {
            TmapTrip *trip = found.items[i];
            const int64_t depart_ms = trip_depart_ms(trip);
            next_ms = MIN(next_ms, depart_ms + (trip_is_free(trip) ? 1000 : 1));
            trip_count_from(trip, depart_ms);
            if (depart_ms > last_ms || is_listed(&listed, trip, &allocated))
                continue;
            /* Where only time counts, nobody leaves early to arrive no sooner. */
            if (!with_alternatives && timetable->by == TMAP_BY_TIME && timetable->penalty_ms == 0 &&
                trips->count > 0 && !trip_is_free(array_last(trips)) &&
                trip_arrive_ms(array_last(trips)) == trip_arrive_ms(trip))
                tmap_trip_free(trips->items[--trips->count]);
            trips->items[trips->count++] = trip;
            found.items[i] = NULL;
        }
        trips_clear(&found);
        query.time_ms = next_ms;
    }
    hash_free(&listed);
    array_sort(trips, compare_starts);
    return allocated;
}
