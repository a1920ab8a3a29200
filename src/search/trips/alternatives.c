#include "search/trips/alternatives.h"

#include "search/trips/trip.h"

static int64_t time_at(const Alternatives *search, uint32_t node) {
    return search->label_of[node] ? search->labels.items[search->label_of[node] - 1].time_ms
                                  : INT64_MAX;
}

static bool offer(Alternatives *search, uint32_t node, Label label) {
    if (label.time_ms >= time_at(search, node) ||
        label.time_ms >= time_at(search, search->access.goal))
        return true;
    if (!array_push(&search->labels, label))
        return false;
    search->label_of[node] = search->labels.count;
    (search->is_queued[node] ? binary_decrease : binary_insert)(&search->heap,
                                                                (Entry){(Cost)label.time_ms, node});
    search->is_queued[node] = true;
    return true;
}

static bool relax(Alternatives *search, uint32_t parent, uint32_t number) {
    const Arc *arc = access_arc(&search->access, number);
    const uint32_t included = access_boarding(&search->access, arc);
    const Label label = {
        search->labels.items[parent].time_ms + arc->wait_ms + arc->time_ms +
            (included != NONE ? access_arc(&search->access, included)->wait_ms : 0),
        parent, number};
    if (arc->kind == ARC_BOARD || included != NONE)
        return label.time_ms >= time_at(search, arc->head) || array_push(&search->boardings, label);
    return offer(search, arc->head, label);
}

static bool expand(Alternatives *search) {
    const Graph *graph = search->access.graph;
    const uint32_t node = binary_pop(&search->heap);
    const uint32_t label = search->label_of[node] - 1;
    const Span walks = access_walks(&search->access, FORWARD, node);
    search->is_queued[node] = false;
    if (time_at(search, node) >= time_at(search, search->access.goal))
        return true;
    bool allocated = true;
    if (node < graph->nodes.count)
        for (uint32_t arc = graph->first_out[node]; allocated && arc < graph->first_out[node + 1];
             arc++)
            allocated = relax(search, label, arc);
    for (uint32_t i = 0; allocated && i < walks.count; i++)
        allocated = relax(search, label, graph->arc_count + walks.first + i);
    return allocated;
}

static bool keep_trip(Alternatives *search, uint32_t label) {
    Indices path = {0};
    bool allocated = array_reserve(&search->trips, search->trips.count + 1);
    for (const Label *at = &search->labels.items[label]; allocated && at->arc != NONE;
         at = &search->labels.items[at->parent])
        allocated = array_push(&path, at->arc);
    indices_reverse(&path);
    TmapTrip *trip = allocated ? trip_along(&search->access, &path, 0) : NULL;
    array_free(&path);
    return trip && array_push(&search->trips, trip);
}

static bool end_round(Alternatives *search) {
    const uint32_t at_goal = search->label_of[search->access.goal];
    if (at_goal > search->round_start && !keep_trip(search, at_goal - 1))
        return false;
    search->round_start = search->labels.count;
    for (uint32_t i = 0; i < search->boardings.count; i++) {
        const Label label = search->boardings.items[i];
        if (!offer(search, access_arc(&search->access, label.arc)->head, label))
            return false;
    }
    search->boardings.count = 0;
    search->finished = search->heap.count == 0;
    return true;
}

bool alternatives_run(Alternatives *alternatives, uint32_t budget) {
    for (; budget > 0 && !alternatives->finished; budget--)
        if (!(alternatives->heap.count > 0 ? expand(alternatives) : end_round(alternatives)))
            return false;
    return true;
}

bool alternatives_start(Alternatives *alternatives, const Graph *graph, TripEnd from, TripEnd to) {
    const uint32_t count = graph->nodes.count + PLACE_NODES;
    alternatives_free(alternatives);
    alternatives->label_of = array_zeroed(count, sizeof(uint32_t));
    alternatives->is_queued = array_zeroed(count, sizeof(bool));
    return binary_init(&alternatives->heap, count) && alternatives->label_of &&
           alternatives->is_queued && access_find(&alternatives->access, graph, from, &to) &&
           offer(alternatives, alternatives->access.start, (Label){0, NONE, NONE});
}

void trips_clear(Trips *trips) {
    for (uint32_t i = 0; i < trips->count; i++)
        tmap_trip_free(trips->items[i]);
    array_free(trips);
}

void alternatives_free(Alternatives *alternatives) {
    trips_clear(&alternatives->trips);
    access_free(&alternatives->access);
    binary_free(&alternatives->heap);
    array_free(&alternatives->labels);
    array_free(&alternatives->boardings);
    free(alternatives->label_of);
    free(alternatives->is_queued);
    *alternatives = (Alternatives){0};
}
