/* The connection scan (Dibbelt, Pajor, Strasser and Wagner, 2013). It reads the timetable once, in
 * order of departure, and takes each connection that a rider could be on. It needs no queue and no
 * graph. */
#include "timetable/csa_tuned.h"
#include "timetable/csa_view.h"
#include "timetable/timetable.h"

/* Scans so many more connections, and returns whether the search is over. */
static bool scan(Csa *csa, uint32_t budget) {
    const Connections *connections = csa->connections;
    const uint32_t end = csa->next + MIN(budget, connections->list.count - csa->next);
    for (; csa->next < connections->list.count; csa->next++) {
        const uint32_t i = csa->next;
        const Connection *c = &connections->list.items[i];
        /* Neither this one nor any later can arrive sooner. */
        if (c->departure_ms >= csa->earliest[csa->goal])
            return true;
        if (i == end)
            return false;
        /* A rider is on its vehicle already, or at its stop in time. */
        if (csa->boarded[c->vehicle] > i && ready_ms(csa->ready[c->from]) <= c->departure_ms)
            csa_board(csa, c->vehicle, i, (JourneyPointer){NONE, NONE});
        if (csa->boarded[c->vehicle] > i ||
            c->arrival_ms >= MIN(csa->earliest[c->to], csa->earliest[csa->goal]))
            continue;
        const JourneyPointer ride = {csa->boarded[c->vehicle], i};
        if (c->to != connections->onward)
            csa_arrive(csa, c->to, c->arrival_ms, ride);
        else if (!csa_stay_aboard(csa, ride))
            continue;
        /* A hop and a change that take no time may catch one that was just passed over. */
        if (c->arrival_ms == c->departure_ms && connections->node_kinds[c->to] != ONLY_ALIGHTING)
            csa->next = connections_from(connections, c->departure_ms) - 1;
    }
    return true;
}

static void note_progress(Search *search, bool is_over) {
    const Csa *csa = search->state;
    search->sides[FORWARD].tree.counts.expanded = csa_scanned(csa);
    search->finished = is_over;
    if (is_over && csa->earliest[csa->goal] < HORIZON_MS)
        search->best = (Cost)(csa->earliest[csa->goal] - csa->start_ms) << search->costs->tie_bits;
}

static void run(Search *search, uint32_t budget) {
    note_progress(search, scan(search->state, budget));
}

static bool run_tuned(Search *search, uint32_t budget) {
    note_progress(search, csa_scan_tuned(search->state, budget));
    return true;
}

static bool start(Search *search) {
    Timetable *timetable = search->prepared;
    if (!timetable_need_connections(timetable) ||
        !csa_start(search->state, &timetable->connections, &search->access,
                   (int32_t)search->request.when.time_ms))
        return false;
    run(search, 0);
    return true;
}

static void free_state(void *state) {
    csa_free(state);
}

static bool path(const Search *search, Indices *arcs) {
    return csa_path(search->state, arcs);
}

// clang-format off
const SearchMethod CSA = {
    .terms = {.step = "Connection", .seconds = 20}, .start = start, .run = run,
    .scans_timetable = true, .state_size = sizeof(Csa), .free_state = free_state,
    .run_tuned = run_tuned, .path = path, .view = csa_view};
// clang-format on
