#include "timetable/csa_tuned.h"

/* The usual case, which needs no branch: each walk from here ends where riders can only board. */
static inline void arrive_plainly(Csa *csa, uint32_t node, int32_t time_ms, JourneyPointer via) {
    const RaptorNetwork *network = csa->connections->network;
    const Footpath *end = &network->footpaths[network->first_footpath[node + 1]];
    const int32_t after_ms = time_ms + csa->slack_ms;
    int64_t *ready = csa->ready;
    csa->earliest[node] = time_ms;
    csa->via[node] = via;
    for (const Footpath *footpath = &network->footpaths[network->first_footpath[node]];
         footpath < end; footpath++)
        ready[footpath->head] =
            MIN(ready[footpath->head], readiness(after_ms + footpath->ms, footpath->arc));
}

/* On its own, the loop keeps its variables in registers. */
__attribute__((noinline)) bool csa_scan_tuned(Csa *csa, uint32_t budget) {
    const Connections *connections = csa->connections;
    const Connection *list = connections->list.items;
    const uint32_t end = csa->next + MIN(budget, connections->list.count - csa->next);
    const int32_t *earliest = csa->earliest;
    const int64_t *ready = csa->ready;
    const uint32_t *boarded = csa->boarded;
    int32_t best_ms = earliest[csa->goal];
    uint32_t i = csa->next;
    for (; i < end && list[i].departure_ms < best_ms; i++) {
        const Connection *c = &list[i];

        if (boarded[c->vehicle] > i) {
            if (ready_ms(ready[c->from]) > c->departure_ms)
                continue;
            csa_board(csa, c->vehicle, i, (JourneyPointer){NONE, NONE});
        }
        if (c->arrival_ms >= MIN(earliest[c->to], best_ms))
            continue;
        const JourneyPointer ride = {boarded[c->vehicle], i};
        if (csa->is_plain[c->to]) {
            arrive_plainly(csa, c->to, c->arrival_ms, ride);
            continue;
        }
        if (c->to != connections->onward)
            csa_arrive(csa, c->to, c->arrival_ms, ride);
        else if (!csa_stay_aboard(csa, ride))
            continue;
        best_ms = earliest[csa->goal];
        /* A hop and a change that take no time may catch one that was just passed over. */
        if (c->arrival_ms == c->departure_ms && connections->node_kinds[c->to] != ONLY_ALIGHTING)
            i = connections_from(connections, c->departure_ms) - 1;
    }
    csa->next = i;
    return i == connections->list.count || list[i].departure_ms >= best_ms;
}
