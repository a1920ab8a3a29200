#include "draw/strands.h"

/* How many dots the usual hop must span for lines to part, and for a rare one to be solid. */
static const double TO_PART = 16, TO_SHOW_RARE = 4;
static const double RARE_PER_HOUR = 9;

/* Bends that are closer together than this many dots would only make a stroke lumpy. */
static const double LEAST_BEND = 4;

static double hop_dots(const StrandPlan *plan, uint32_t rank) {
    return map_is_small(plan->index->map) ? INFINITY : plan->index->hop_m[rank] / plan->dot_m;
}

bool strands_show(const StrandPlan *plan, const Corridor *corridor) {
    return corridor->rank >= plan->index->top_rank || corridor->per_hour > RARE_PER_HOUR ||
           hop_dots(plan, corridor->rank) >= TO_SHOW_RARE;
}

static bool is_parted(const StrandPlan *plan, const Corridor *corridor) {
    return plan->strand_m > 0 && hop_dots(plan, corridor->rank) >= TO_PART &&
           corridor->strand_count > 1 && corridor->strand_count <= MOST_STRANDS;
}

static bool trace_middle(const StrandPlan *plan, const Corridor *corridor, Points *points) {
    const Polyline track = polyline_between(plan->index->map, corridor->ends[0], corridor->ends[1]);
    const double least_m =
        LEAST_BEND * plan->dot_m * (is_parted(plan, corridor) ? corridor->strand_count : 1);
    if (!array_reserve(points, track.count + 2) || !points->items) /* with room for its joins */
        return false;
    points->count = 0;
    for (uint32_t i = 0; i < track.count; i++) {
        const Point at = polyline_point(&track, i);
        if (points->count == 0 || i + 1 == track.count ||
            MIN(point_distance(at, array_last(points)), point_distance(at, track.end)) >= least_m)
            points->items[points->count++] = at;
    }
    return true;
}

/* Strands of blocks lie edge to edge when they are further apart on a slant than when level. */
static bool trace_strand(const StrandPlan *plan, const CorridorLine *line, Points *points) {
    const Corridor *corridor = &plan->index->corridors.list.items[line->corridor];
    const double place =
        is_parted(plan, corridor) ? line->strand - (corridor->strand_count - 1) / 2.0 : 0;
    if (!trace_middle(plan, corridor, points))
        return false;
    Point before = points->items[0];
    for (uint32_t i = 0; i < points->count; i++) {
        const Point at = points->items[i];
        const Point after = points->items[MIN(i + 1, points->count - 1)];
        const double length = MAX(point_distance(before, after), 1e-9);
        const Point right = {(after.y - before.y) / length, (before.x - after.x) / length};
        const double aside = plan->strand_m * place * (fabs(right.x) + fabs(right.y));
        points->items[i] = (Point){at.x + right.x * aside, at.y + right.y * aside};
        before = at;
    }
    return true;
}

/* Adds the end of the strand that it goes on as, at each of its own ends. */
static bool join_strand(const StrandPlan *plan, const CorridorLine *line, Points *points,
                        Points *other) {
    const Corridors *corridors = &plan->index->corridors;
    Point joins[2];
    for (uint32_t end = 0; end < 2; end++) {
        const CorridorLine *next = &corridors->lines.items[line->joins[end]];
        if (!trace_strand(plan, next, other))
            return false;
        joins[end] = corridors->list.items[next->corridor].ends[0] ==
                             corridors->list.items[line->corridor].ends[end]
                         ? other->items[0]
                         : array_last(other);
    }
    for (uint32_t i = points->count++; i > 0; i--)
        points->items[i] = points->items[i - 1];
    points->items[0] = joins[0];
    points->items[points->count++] = joins[1];
    return true;
}

/* The first open line of each strand, as far as there is room. */
static uint32_t open_strands(const StrandPlan *plan, const Corridor *corridor,
                             const CorridorLine *open[MOST_STRANDS]) {
    const CorridorLine *lines = corridor_lines(&plan->index->corridors, corridor);
    uint32_t count = 0;
    for (uint32_t i = 0; i < corridor->lines.count && count < MOST_STRANDS; i++) {
        bool is_new = !plan->closed || !plan->closed[lines[i].line];
        for (uint32_t earlier = 0; earlier < count; earlier++)
            is_new &= open[earlier]->strand != lines[i].strand;
        open[count] = &lines[i];
        count += is_new;
    }
    return count;
}

bool strands_paint(const StrandPlan *plan, Box box, StrandPainter *paint, void *context) {
    const double margin_m = MOST_STRANDS * plan->strand_m;
    Points points = {0};
    Points other = {0};
    bool allocated = true;
    BoxQuery query = boxtree_query(&plan->index->corridors.index, box_grown(box, margin_m));
    for (uint32_t i = boxtree_next(&query); allocated && i != NONE; i = boxtree_next(&query)) {
        const Corridor *corridor = &plan->index->corridors.list.items[i];
        const CorridorLine *open[MOST_STRANDS];
        const uint32_t count =
            strands_show(plan, corridor) ? open_strands(plan, corridor, open) : 0;
        const bool parts = is_parted(plan, corridor);
        for (uint32_t strand = 0; allocated && strand < (parts ? count : MIN(count, 1)); strand++) {
            allocated = trace_strand(plan, open[strand], &points) &&
                        (!parts || join_strand(plan, open[strand], &points, &other));
            if (allocated)
                paint(context, points.items, points.count,
                      parts || (count == 1 && corridor->is_of_whole_lines) ? open[strand]->line
                                                                           : NONE,
                      parts);
        }
    }
    array_free(&points);
    array_free(&other);
    return allocated;
}
