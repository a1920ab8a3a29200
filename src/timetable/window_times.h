/* From a finished window scan to one destination: each rider's time, and their percentiles. */
#pragma once

#include "timetable/window_scan.h"

/* A way to end a trip, from a node of the graph. */
typedef struct {
    uint32_t node;
    int64_t cost; /* for a window, in milliseconds */
} LastWalk;

/* For each percentile, the time that so many in a hundred of the riders take at most. It is one of
 * their own times, or more than the window's longest trip. `direct_ms` is that of a walk all the
 * way. */
void window_times(const WindowScan *scan, const LastWalk *walks, uint32_t count, int64_t direct_ms,
                  const Indices *percentiles, int64_t *times_ms);
