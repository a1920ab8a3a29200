/* What a connection scan knows as it goes. */
#pragma once

#include "graph/access.h"
#include "timetable/connections.h"

enum { UNREACHED = 0x7F7F7F7F };

/* How a node was reached: by the connections from `enter` to `exit`; or, where `exit` is NONE, by
 * the arc `enter`. Both are NONE at the start. */
typedef struct {
    uint32_t enter, exit;
} JourneyPointer;

/* A zeroed one is ready to start, and keeps its buffers from one start to the next. */
typedef struct {
    const Connections *connections;
    const Access *access;
    int32_t start_ms, slack_ms;
    uint32_t goal;
    uint32_t first, next; /* of the connections */

    /* By node. Where riders can only board, `ready` alone is kept up. */
    int32_t *earliest;
    int64_t *ready; /* from when a rider can board; and in the low half how, so that one write sets
                       both */
    JourneyPointer *via, *on_foot; /* by node; the second is for the walks before any ride */
    Footpath *to_goal;             /* by node; with the arc NONE where there is none */
    uint32_t *boarded;      /* by vehicle: the first connection that a rider can be on, or NONE */
    JourneyPointer *stayed; /* by vehicle: the ride before, where that was by staying aboard */
    uint32_t *pending;      /* a ring of the nodes that are yet to be walked on from */
    bool *is_pending;
    bool *is_plain; /* by node: it is ONLY_ALIGHTING, and has no way to this goal */
    Indices vehicles,
        near_goal; /* those boarded, and the nodes with a way to the goal, to be reset */
} Csa;

/* In `stayed`, the exit of a rider who comes from a line with no departures, by the arc `enter`. */
#define BY_ARC (NONE - 1)

/* How a rider comes to be ready: by an arc, or as the node's journey pointer of either kind says.
 */
#define AS_VIA NONE
#define AS_ON_FOOT (NONE - 1)

static inline int64_t readiness(int32_t time_ms, uint32_t how) {
    return time_ms * (INT64_C(1) << 32) + how;
}

static inline int32_t ready_ms(int64_t ready) {
    return (int32_t)(ready >> 32);
}

static inline void csa_board(Csa *csa, uint32_t vehicle, uint32_t enter, JourneyPointer stayed) {
    if (csa->boarded[vehicle] == NONE)
        csa->vehicles.items[csa->vehicles.count++] = vehicle;
    csa->boarded[vehicle] = enter;
    csa->stayed[vehicle] = stayed;
}

static inline uint32_t csa_scanned(const Csa *csa) {
    return csa->next - csa->first;
}
