/* The earliest arrivals everywhere, for leaving at each minute of a window, by one connection scan.
 *
 * Think of a rider for each minute. Whatever a later one can catch, an earlier one can too, by
 * waiting. So those aboard a vehicle are always the first so many, and that count is all that the
 * scan keeps of it. */
#pragma once

#include "timetable/connections.h"

/* A row of times is a whole number of these, so that loops over it need no remainder. */
enum { LANES = 8, MOST_MINUTES = 24 * 60 };

/* Later than any time, with room to add a walk. */
enum { NOT_REACHED = 0x3F3F3F3F };

typedef struct {
    int32_t first_ms;
    uint32_t minutes;
    int32_t longest_ms; /* a trip that takes longer may be missed, or be found too long */
} Window;

/* A zeroed one is ready to start, and keeps its buffers from one start to the next. */
typedef struct {
    const Connections *connections;
    Window window;
    uint32_t width;       /* of a row */
    int32_t *arrivals;    /* a row for each node, with a time for each rider; after a ride only */
    int32_t *on_foot_ms;  /* by node: how long it takes with no ride */
    int32_t *quickest_ms; /* and the shortest trip of any rider, either way */
    int32_t *durations;   /* a row of room, for how long each rider takes to one destination */
    uint32_t first, next, end; /* connections */
    ARRAY(uint16_t) riders;    /* by connection, from the first */
    uint16_t *seated;          /* by vehicle: the riders who have stayed aboard from another */
    uint32_t *pending;         /* a ring of nodes to go on from */
    uint32_t pending_first, pending_count;
    bool *is_pending;
} WindowScan;

/* The access is of the origin. Fails only for lack of memory. */
bool window_scan_start(WindowScan *scan, const Connections *connections, const Access *access,
                       Window window);
void window_scan_free(WindowScan *scan);

/* Scans about so many more connections, and returns whether the scan is over. */
bool window_scan_run(WindowScan *scan, uint32_t budget);

static inline int32_t *window_scan_row(const WindowScan *scan, uint32_t node) {
    return &scan->arrivals[(size_t)node * scan->width];
}

/* When a rider sets off. */
static inline int32_t window_departure_ms(Window window, uint32_t rider) {
    return window.first_ms + (int32_t)rider * MINUTE_MS;
}
