/* The loops over a row are plain ones, of a shape that compilers turn into vector instructions. */
#include "timetable/window_times.h"

#define ALWAYS_INLINE static inline __attribute__((always_inline))

ALWAYS_INLINE void lower_row(int32_t *restrict times, const int32_t *restrict arrivals,
                             int32_t shift_ms, int32_t on_foot_ms, uint32_t width) {
    for (size_t i = 0; i < width / LANES * LANES; i++, shift_ms -= MINUTE_MS)
        times[i] = MIN(MIN(times[i], on_foot_ms), arrivals[i] + shift_ms);
}

ALWAYS_INLINE void try_walk(const WindowScan *scan, LastWalk walk) {
    lower_row(scan->durations, window_scan_row(scan, walk.node),
              (int32_t)walk.cost - scan->window.first_ms,
              scan->on_foot_ms[walk.node] + (int32_t)walk.cost, scan->width);
}

/* Each time that is tried leaves only those on one side of it. They are tried in strides, since
 * neighbours are nearly in order. */
ALWAYS_INLINE int32_t find_percentile(const WindowScan *scan, uint32_t percentile) {
    enum { STRIDE = 1447 }; /* a prime above any count */
    const int32_t *times = scan->durations;
    const uint32_t count = scan->window.minutes;
    const uint32_t rank = MAX((percentile * count + 99) / 100, 1);
    const uint32_t step = STRIDE % count;
    int32_t low = INT32_MIN;
    int32_t high = INT32_MAX;
    for (uint32_t at = count / 2;; at = at + step < count ? at + step : at + step - count) {
        const int32_t time = times[at];
        uint32_t below = 0;
        uint32_t up_to = 0;
        if (time <= low || time >= high)
            continue;
        for (uint32_t i = 0; i < count; i++) {
            below += times[i] < time;
            up_to += times[i] <= time;
        }
        if (below < rank && rank <= up_to)
            return time;
        low = up_to < rank ? time : low;
        high = up_to < rank ? high : time;
    }
}

/* The shortest few walks bound the highest percentile. A longer one then matters only if some rider
 * could beat the bound by it. Those are listed before they are tried, which spares a branch. */
ALWAYS_INLINE void find_times(const WindowScan *scan, const LastWalk *walks, uint32_t count,
                              int64_t direct_ms, const Indices *percentiles, int64_t *times_ms) {
    enum { FIRST_WALKS = 8, LISTED_WALKS = 64 };
    uint32_t highest = 0;
    uint32_t next = 0;
    for (uint32_t i = 0; i < scan->width; i++)
        scan->durations[i] = (int32_t)MIN(direct_ms, (int64_t)scan->window.longest_ms + 1);
    for (uint32_t i = 0; i < percentiles->count; i++)
        highest = MAX(highest, percentiles->items[i]);
    for (; next < MIN(count, FIRST_WALKS); next++)
        try_walk(scan, walks[next]);
    while (next < count) {
        const int32_t bound_ms = find_percentile(scan, highest);
        uint32_t listed[LISTED_WALKS];
        uint32_t listed_count = 0;
        for (; next < count && listed_count < LISTED_WALKS; next++) {
            listed[listed_count] = next;
            listed_count += scan->quickest_ms[walks[next].node] + walks[next].cost < bound_ms;
        }
        for (uint32_t i = 0; i < listed_count; i++)
            try_walk(scan, walks[listed[i]]);
    }
    for (uint32_t i = 0; i < percentiles->count; i++)
        times_ms[i] = find_percentile(scan, percentiles->items[i]);
}

/* On x86 it is compiled twice, for AVX2 and for any processor. */
#if defined(__x86_64__) && !defined(TMAP_PORTABLE)
#define WIDE __attribute__((target("avx2")))
#define HAS_WIDE __builtin_cpu_supports("avx2")
#else
#define WIDE
#define HAS_WIDE false
#endif

WIDE static void find_times_wide(const WindowScan *scan, const LastWalk *walks, uint32_t count,
                                 int64_t direct_ms, const Indices *percentiles, int64_t *times_ms) {
    find_times(scan, walks, count, direct_ms, percentiles, times_ms);
}

void window_times(const WindowScan *scan, const LastWalk *walks, uint32_t count, int64_t direct_ms,
                  const Indices *percentiles, int64_t *times_ms) {
    if (HAS_WIDE)
        find_times_wide(scan, walks, count, direct_ms, percentiles, times_ms);
    else
        find_times(scan, walks, count, direct_ms, percentiles, times_ms);
}
