/* The draft to a map: only what is served, in an order that suits a reader. */
#include "formats/gtfs/feed.h"

#include <string.h>

/* Times are kept to a hundredth of a minute, which reads well in the file. */
enum { TIME_STEP_MS = 600, LONGEST_TRANSFER_M = 2000 };

static int64_t tidy_ms(double seconds) {
    return MAX(llround(seconds * 1000 / TIME_STEP_MS), 2) * TIME_STEP_MS;
}

/* The id itself if it is free, and otherwise the id with a number. NULL for lack of memory. */
static const char *free_id(Draft *draft, const Lookup *taken, const char *id) {
    const char *attempt = id;
    for (uint32_t number = 2; attempt && lookup_text(taken, attempt) != NONE; number++)
        attempt = pool_format(&draft->strings, "%s~%u", id, number);
    return attempt;
}

static bool add_stops(Draft *draft, TmapMap *map) {
    for (uint32_t p = 0; p < draft->patterns.count; p++) {
        const Pattern *pattern = &draft->patterns.items[p];
        for (uint32_t i = 0; i < pattern->call_count && !pattern->dropped; i++)
            draft->stations.items[draft->calls.items[pattern->first_call + i].station].in_map = 0;
    }
    for (uint32_t i = 0; i < draft->stations.count; i++) {
        Station *station = &draft->stations.items[i];
        if (station->in_map == NONE) {
            if (station->is_stop)
                draft_note(draft, station->placed ? DROPPED_UNSERVED_STOP : DROPPED_UNPLACED_STOP);
            continue;
        }
        station->in_map = map->stops.count;
        const char *id = free_id(draft, &map->stop_by_id, station->id);
        if (!id || !map_add_stop(map, (Stop){id, station->name, station->at, 0}))
            return false;
    }
    return true;
}

/* One shape serves both directions between two stops. */
static bool add_shape(const Draft *draft, TmapMap *map, Lookup *shaped, const PatternCall *call) {
    const uint32_t from = draft->stations.items[call[0].station].in_map;
    const uint32_t to = draft->stations.items[call[1].station].in_map;
    if (call->via.count == 0 || lookup_pair(shaped, MIN(from, to), MAX(from, to)) != NONE)
        return true;
    const Shape shape = {from, to, {map->points.count, call->via.count}};
    for (uint32_t i = 0; i < call->via.count; i++)
        if (!array_push(&map->points, draft->points.items[call->via.first + i]))
            return false;
    return lookup_set_pair(shaped, MIN(from, to), MAX(from, to), 0) &&
           array_push(&map->shapes, shape);
}

/* A map bans by stop, not by call. So where a route calls twice, both calls must have the ban. */
static void reconcile_bans(Call *calls, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        for (uint32_t j = 0; j < count && (calls[i].no_pickup || calls[i].no_dropoff); j++) {
            if (calls[j].stop != calls[i].stop)
                continue;
            if (j + 1 < count)
                calls[i].no_pickup &= calls[j].no_pickup;
            if (j > 0)
                calls[i].no_dropoff &= calls[j].no_dropoff;
        }
    }
}

static bool add_route(Draft *draft, TmapMap *map, Lookup *shaped, const Pattern *pattern) {
    draft_settle_times(draft, pattern);
    const uint32_t first = map->calls.count;
    for (uint32_t i = 0; i < pattern->call_count; i++) {
        const PatternCall *from = &draft->calls.items[pattern->first_call + i];
        const bool goes_on = i + 1 < pattern->call_count;
        const Call call = {draft->stations.items[from->station].in_map,
                           goes_on && from->no_pickups == pattern->trips,
                           i > 0 && from->no_dropoffs == pattern->trips,
                           goes_on ? tidy_ms(from->seconds) : 0, metres_to_cm(from->metres)};
        if (!array_push(&map->calls, call) || (goes_on && !add_shape(draft, map, shaped, from)))
            return false;
    }
    reconcile_bans(&map->calls.items[first], pattern->call_count);
    draft->summary->trips += pattern->trips;
    const double window_s = draft->options->closes_s - draft->options->opens_s;
    return map_add_route(map, first, *pattern->toward ? pattern->toward : NULL,
                         tidy_ms(window_s / pattern->trips));
}

/* Rail first, then by badge with numbers in order, and each line's busiest route first. */
static int compare_patterns(const void *left, const void *right, void *context) {
    const Pattern *a = left;
    const Pattern *b = right;
    const Line *line_a = &((const Draft *)context)->lines.items[a->line].line;
    const Line *line_b = &((const Draft *)context)->lines.items[b->line].line;
    const int by_label = strverscmp(line_a->label, line_b->label);
    if (mode_rank(line_a->mode) != mode_rank(line_b->mode))
        return COMPARE(mode_rank(line_b->mode), mode_rank(line_a->mode));
    if (a->line != b->line)
        return by_label ? by_label : COMPARE(a->line, b->line);
    return a->trips != b->trips ? COMPARE(b->trips, a->trips)
                                : COMPARE(a->first_call, b->first_call);
}

/* A line's id is its badge, unless another line has the same badge. */
static bool add_line(Draft *draft, TmapMap *map, const Lookup *label_uses, Line line) {
    line.id = free_id(draft, &map->line_by_id,
                      lookup_text(label_uses, line.label) == 1 ? line.label : line.id);
    return line.id && map_add_line(map, line);
}

static bool add_lines(Draft *draft, TmapMap *map) {
    Lookup label_uses = {0};
    Lookup shaped = {0};
    bool allocated = true;
    for (uint32_t i = 0; i < draft->lines.count && allocated; i++) {
        const char *label = draft->lines.items[i].line.label;
        if (draft->lines.items[i].busiest == 0)
            draft_note(draft, DROPPED_IDLE_LINE);
        else
            allocated = lookup_set_text(&label_uses, label,
                                        lookup_text(&label_uses, label) == NONE ? 1 : 2);
    }
    qsort_r(draft->patterns.items, draft->patterns.count, sizeof(Pattern), compare_patterns, draft);
    for (uint32_t i = 0; i < draft->patterns.count && allocated; i++) {
        const Pattern *pattern = &draft->patterns.items[i];
        if (i == 0 || pattern[-1].line != pattern->line)
            allocated = add_line(draft, map, &label_uses, draft->lines.items[pattern->line].line);
        allocated = allocated && (pattern->dropped || add_route(draft, map, &shaped, pattern));
    }
    lookup_free(&label_uses);
    lookup_free(&shaped);
    return allocated;
}

/* A transfer becomes a link unless the automatic walk says the same. The link is one more
 * way: only a forbidden transfer takes the automatic walk away. */
static bool add_transfer(Draft *draft, TmapMap *map, Transfer transfer, StopPair pair) {
    const double straight = map_straight_m(map, pair.from, pair.to);
    const bool in_reach = straight <= map->walking.radius_m;
    if (transfer.forbidden)
        return array_push(&map->walking.except, pair);
    if (in_reach && transfer.seconds == 0)
        return true;
    if (straight > LONGEST_TRANSFER_M) {
        draft_note(draft, DROPPED_TRANSFER);
        return true;
    }
    const double metres = ceil(straight * map->walking.detour);
    const double seconds =
        transfer.seconds > 0 ? transfer.seconds : metres * 3.6 / map->walking.speed_kmh;
    return array_push(&map->links, (Link){pair.from, pair.to, TMAP_WALK, true, tidy_ms(seconds),
                                          metres_to_cm(metres)});
}

/* Platforms that were merged can give one pair of stations several transfers. Any that is allowed
 * beats one that is forbidden, and the quickest wins. */
static int compare_transfers(const void *left, const void *right) {
    const Transfer *a = left;
    const Transfer *b = right;
    if (a->from != b->from)
        return COMPARE(a->from, b->from);
    if (a->to != b->to)
        return COMPARE(a->to, b->to);
    return a->forbidden != b->forbidden ? COMPARE(a->forbidden, b->forbidden)
                                        : COMPARE(a->seconds, b->seconds);
}

static bool add_transfers(Draft *draft, TmapMap *map) {
    array_sort(&draft->transfers, compare_transfers);
    for (uint32_t i = 0; i < draft->transfers.count; i++) {
        const Transfer *transfer = &draft->transfers.items[i];
        const StopPair pair = {draft->stations.items[transfer->from].in_map,
                               draft->stations.items[transfer->to].in_map};
        const bool repeated =
            i > 0 && transfer[-1].from == transfer->from && transfer[-1].to == transfer->to;
        if (!repeated && pair.from != NONE && pair.to != NONE &&
            !add_transfer(draft, map, *transfer, pair))
            return false;
    }
    return true;
}

bool draft_fill_map(Draft *draft, TmapMap *map) {
    return add_stops(draft, map) && add_lines(draft, map) && add_transfers(draft, map);
}
