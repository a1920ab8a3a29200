/* Simulated annealing, after Davidson and Harel: one stop at a time tries another place. */
#include "map/untangle.h"

#include "base/random.h"

#include <string.h>

enum { SWEEPS = 300, TRIES = 3 };
static const double CROSSING = 1.5;

typedef struct {
    Point at[MOST_UNTANGLED_STOPS];
    uint32_t count;
    const StopPair *pairs;
    uint32_t pair_count;
    double spacing; /* that the stops would have if they were spread evenly */
} Drawing;

/* From 1 where two things touch to 0 where they are `room` apart. */
static double crowding(double distance, double room) {
    return distance < room ? (1 - distance / room) * (1 - distance / room) : 0;
}

/* Or INFINITY, where that is too far to matter. */
static double off_line(const Drawing *drawing, StopPair pair, Point p) {
    const Point a = drawing->at[pair.from];
    const Point b = drawing->at[pair.to];
    if (!boxes_meet(box_spanning(a, b), box_around(p, 0.4 * drawing->spacing)))
        return INFINITY;
    return point_distance(p, point_between(a, b, segment_nearest(a, b, p)));
}

static bool touches(StopPair pair, uint32_t stop) {
    return pair.from == stop || pair.to == stop;
}

/* A weight goes at the middle of its line, so other lines keep away from there. */
static double line_trouble(const Drawing *drawing, uint32_t index) {
    const StopPair own = drawing->pairs[index];
    const Point *at = drawing->at;
    const Point middle = point_between(at[own.from], at[own.to], 0.5);
    const double length = point_distance(at[own.from], at[own.to]) / drawing->spacing;
    const Box own_box = box_spanning(at[own.from], at[own.to]);
    const Box near = {box_around(own_box.low, 0.25 * drawing->spacing).low,
                      box_around(own_box.high, 0.25 * drawing->spacing).high};
    double sum = 0.2 * (length - 1.1) * (length - 1.1) + 5 * crowding(length, 1);
    for (uint32_t stop = 0; stop < drawing->count; stop++)
        sum += touches(own, stop)
                   ? 0
                   : 8 * crowding(off_line(drawing, own, at[stop]), 0.4 * drawing->spacing);
    for (uint32_t i = 0; i < drawing->pair_count; i++) {
        const StopPair other = drawing->pairs[i];
        if (i == index || !boxes_meet(near, box_spanning(at[other.from], at[other.to])))
            continue;
        if (!touches(own, other.from) && !touches(own, other.to))
            sum += CROSSING *
                   segment_crosses_edge(at[own.from], at[own.to], at[other.from], at[other.to]);
        sum +=
            2 * crowding(off_line(drawing, other, middle), 0.25 * drawing->spacing) +
            2 * crowding(off_line(drawing, own, point_between(at[other.from], at[other.to], 0.5)),
                         0.25 * drawing->spacing);
    }
    return sum;
}

/* All that moving one stop can change. */
static double trouble(const Drawing *drawing, uint32_t stop) {
    double sum = 0;
    for (uint32_t other = 0; other < drawing->count; other++)
        sum += other == stop ? 0
                             : 6 * crowding(point_distance(drawing->at[stop], drawing->at[other]),
                                            1.3 * drawing->spacing);
    for (uint32_t i = 0; i < drawing->pair_count; i++)
        sum += touches(drawing->pairs[i], stop)
                   ? line_trouble(drawing, i)
                   : 8 * crowding(off_line(drawing, drawing->pairs[i], drawing->at[stop]),
                                  0.4 * drawing->spacing);
    return sum;
}

static double anneal(Drawing *drawing, Random *random, double heat) {
    double total = 0;
    for (uint32_t sweep = 0; sweep < SWEEPS; sweep++) {
        const double left = 1 - (double)sweep / SWEEPS;
        const double reach = 0.02 + 0.4 * left * left;
        total = 0;
        for (uint32_t stop = 0; stop < drawing->count; stop++) {
            const Point old = drawing->at[stop];
            const double before = trouble(drawing, stop);
            const double x = old.x + random_between(random, -reach, reach);
            const double y = old.y + random_between(random, -reach, reach);
            drawing->at[stop] = (Point){CLAMP(x, 0, 1), CLAMP(y, 0, 1)};
            if (trouble(drawing, stop) > before + heat * left * left * random_between(random, 0, 1))
                drawing->at[stop] = old;
            total += before;
        }
    }
    return total;
}

void untangle(Point *at, uint32_t count, const StopPair *pairs, uint32_t pair_count) {
    Drawing start = {.count = count,
                     .pairs = pairs,
                     .pair_count = pair_count,
                     .spacing = 1 / MAX(sqrt(count) - 0.6, 1)};
    Box box = BOX_EMPTY;
    for (uint32_t stop = 0; stop < count; stop++)
        box = box_with(box, at[stop]);
    for (uint32_t stop = 0; stop < count; stop++)
        start.at[stop] = (Point){(at[stop].x - box.low.x) / MAX(box.high.x - box.low.x, 1e-9),
                                 (at[stop].y - box.low.y) / MAX(box.high.y - box.low.y, 1e-9)};
    Random random = {1};
    double least = INFINITY;
    for (uint32_t i = 0; i < TRIES; i++) {
        Drawing drawing = start;
        const double total = anneal(&drawing, &random, 1.5 * i);
        if (total < least)
            memcpy(at, drawing.at, count * sizeof *at);
        least = MIN(least, total);
    }
}
