#include "search/trips/pace.h"

#include <stdlib.h>
#include <string.h>

enum {
    QUICK_SHARE = 10 /* one hop in so many may beat the first pace tried */,
    MOST_PASSES = 40,
    MOST_TRIES = 8
};

/* 0 where no hop takes any time. */
static double quick_pace(const Graph *graph, const double *metres, double *paces) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < graph->arc_count; i++)
        if (metres[i] > 0 && graph->arcs[i].time_ms > 0 &&
            graph->arcs[i].tail >= graph->first_aboard)
            paces[count++] = (double)graph->arcs[i].time_ms / metres[i];
    qsort(paces, count, sizeof *paces, compare_doubles);
    return count > 0 ? paces[count / QUICK_SHARE] : 0;
}

/* Longest paths, as by Bellman-Ford. Fails where they do not settle, as when some round trip beats
 * the pace. The arcs of a route are in its order, so going backward takes a route in one pass. */
static bool find_credits(const Pace *pace, const Graph *graph, const double *metres) {
    static const double HAIR_MS = 1e-3; /* more than rounding can lose */
    memset(pace->credits_ms, 0, graph->nodes.count * sizeof *pace->credits_ms);
    for (uint32_t pass = 0; pass < MOST_PASSES; pass++) {
        bool has_changed = false;
        for (uint32_t i = graph->arc_count; i-- > 0;) {
            const Arc *arc = &graph->arcs[i];
            const double gain_ms = (metres[i] > 0 ? pace->ms_per_metre * metres[i] + HAIR_MS : 0) -
                                   (double)arc->time_ms;
            if (pace->credits_ms[arc->head] + gain_ms > pace->credits_ms[arc->tail]) {
                pace->credits_ms[arc->tail] = pace->credits_ms[arc->head] + gain_ms;
                has_changed = true;
            }
        }
        if (!has_changed)
            return true;
    }
    return false;
}

bool pace_find(Pace *pace, const Graph *graph, double least) {
    double *metres = array_zeroed(2 * (size_t)graph->arc_count, sizeof *metres);
    *pace = (Pace){0, array_zeroed(graph->nodes.count, sizeof(double))};
    const bool allocated = metres && pace->credits_ms;
    bool is_found = false;
    if (allocated) {
        for (uint32_t i = 0; i < graph->arc_count; i++)
            metres[i] = point_distance(graph_position(graph, graph->arcs[i].tail),
                                       graph_position(graph, graph->arcs[i].head));
        pace->ms_per_metre = quick_pace(graph, metres, metres + graph->arc_count);
        for (uint32_t i = 0; i < MOST_TRIES && pace->ms_per_metre > 2 * least &&
                             !(is_found = find_credits(pace, graph, metres));
             i++)
            pace->ms_per_metre *= 0.8;
    }
    free(metres);
    if (!is_found) {
        free(pace->credits_ms);
        *pace = (Pace){0};
    }
    return allocated;
}
