/* shapes.txt: the length of each hop, and its bends for the drawing. */
#include "formats/gtfs/feed.h"

/* A stop further than this from the shape is not on it. */
static const double MOST_OFFSET_M = 200;

/* A shape may pass a stop twice. An earlier pass wins unless it is this much further off for each
 * metre that it is earlier. */
static const double PATIENCE = 0.01;

static const double FINEST_BEND_M = 8;

static bool on_point(void *context, const char *const *row) {
    enum { SHAPE, LAT, LON, SEQUENCE };
    Feed *feed = context;
    ShapePoint point = {.shape = lookup_text(&feed->shape_by_id, row[SHAPE]),
                        .sequence = table_integer(row[SEQUENCE], NONE)};
    Degrees place;
    if (point.shape == NONE || feed->shapes.items[point.shape].first == NONE)
        return true;
    if (point.sequence == NONE || !feed_parse_place(row[LAT], row[LON], &place))
        return feed_skip(feed, DROPPED_BAD_ROW);
    point.at = geo_project(feed->draft->origin, place);
    return array_push(&feed->shape_points, point);
}

static int compare_points(const void *left, const void *right) {
    const ShapePoint *a = left;
    const ShapePoint *b = right;
    if (a->shape != b->shape)
        return COMPARE(a->shape, b->shape);
    return a->sequence != b->sequence ? COMPARE(a->sequence, b->sequence)
                                      : COMPARE(a->at.x, b->at.x);
}

bool feed_read_shapes(Feed *feed) {
    static const Table table = {"shapes.txt",
                                true,
                                {"shape_id", "shape_pt_lat", "shape_pt_lon", "shape_pt_sequence"},
                                0,
                                on_point};
    for (uint32_t i = 0; i < feed->shape_by_id.count; i++)
        if (!array_push(&feed->shapes, (Span){NONE, 0}))
            return error_memory(feed->draft->error);
    /* Only the shapes of the day's trips are kept. */
    for (uint32_t i = 0; i < feed->trips.count; i++)
        if (feed->trips.items[i].days && feed->trips.items[i].shape < feed->shapes.count)
            feed->shapes.items[feed->trips.items[i].shape].first = 0;
    if (!feed_read_table(feed, &table, feed))
        return false;
    array_sort(&feed->shape_points, compare_points);
    for (uint32_t i = feed->shape_points.count; i-- > 0;) {
        Span *shape = &feed->shapes.items[feed->shape_points.items[i].shape];
        *shape = (Span){i, shape->count + 1};
    }
    return true;
}

/* A place on a shape. */
typedef struct {
    uint32_t segment;
    Point at;
    double along_m;
} Foot;

/* Moves the foot on to where the shape passes the stop, if it does. */
static bool advance(const ShapePoint *points, uint32_t count, Point stop, Foot *foot) {
    const double start_m = foot->along_m;
    double best = INFINITY;
    for (Foot here = *foot;
         here.segment + 1 < count && (here.along_m - start_m) * PATIENCE < best;) {
        const Point end = points[here.segment + 1].at;
        const Point nearest = point_between(here.at, end, segment_nearest(here.at, end, stop));
        const double offset = point_distance(nearest, stop);
        const double along_m = here.along_m + point_distance(here.at, nearest);
        if (offset <= MOST_OFFSET_M && offset + (along_m - start_m) * PATIENCE < best) {
            best = offset + (along_m - start_m) * PATIENCE;
            *foot = (Foot){here.segment, nearest, along_m};
        }
        here = (Foot){here.segment + 1, end, here.along_m + point_distance(here.at, end)};
    }
    return isfinite(best);
}

static bool keep_bends(Draft *draft, PatternCall *call, const ShapePoint *points, Foot from,
                       Foot to) {
    const uint32_t first = draft->points.count;
    bool allocated = array_push(&draft->points, draft->stations.items[call[0].station].at);
    for (uint32_t i = from.segment + 1; i <= to.segment; i++)
        allocated = allocated && array_push(&draft->points,
                                            (Point){round(points[i].at.x), round(points[i].at.y)});
    if (!allocated || !array_push(&draft->points, draft->stations.items[call[1].station].at))
        return false;
    const uint32_t kept =
        polyline_simplify(&draft->points.items[first], draft->points.count - first,
                          MAX(FINEST_BEND_M, call->metres / 250));
    draft->points.count = first + kept;
    call->via = (Span){first + 1, kept - 2};
    return true;
}

bool feed_measure_pattern(Feed *feed, const Pattern *pattern, uint32_t shape) {
    Draft *draft = feed->draft;
    const Span span = shape != NONE ? feed->shapes.items[shape] : (Span){0};
    const ShapePoint *points = span.count > 0 ? &feed->shape_points.items[span.first] : NULL;
    PatternCall *calls = &draft->calls.items[pattern->first_call];
    Foot foot = {.at = points ? points[0].at : (Point){0}};
    bool on_shape =
        points && advance(points, span.count, draft->stations.items[calls[0].station].at, &foot);
    for (uint32_t i = 0; i + 1 < pattern->call_count; i++) {
        const Point next = draft->stations.items[calls[i + 1].station].at;
        const double straight = point_distance(draft->stations.items[calls[i].station].at, next);
        const Foot left = foot;
        const bool was_on_shape = on_shape;
        on_shape = points && advance(points, span.count, next, &foot);
        const double along = foot.along_m - left.along_m;
        const bool plausible = was_on_shape && on_shape && along <= 3 * straight + 1000;
        calls[i].metres = ceil(plausible ? MAX(along, straight) : straight);
        if (plausible && !keep_bends(draft, &calls[i], points, left, foot))
            return false;
    }
    return true;
}
