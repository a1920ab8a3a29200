/* The feeds' transfers, and the walks between a station's platforms, as the map's rules for
 * changing. */
#include "map/transfer_rules.h"
#include "formats/gtfs/draft.h"

enum { LONGEST_TRANSFER_M = 2000, MOST_PLATFORMS = 32 };

typedef struct {
    uint32_t station; /* in the draft */
    bool is_used;
    bool is_new; /* used only by what the averages leave out */
} PlatformUse;

typedef struct {
    Draft *draft;
    TmapMap *map;
    const TmapMap *before;  /* the counts of the averages, whose rules are in already; or NULL */
    PlatformUse *platforms; /* by the map's numbers */
    uint32_t *transfer_point_counts; /* by stop: how many of its platforms routes call at, and
                                        itself if they do */
    /* Pairs of stops with a rule that allows some change, with any rule, and with a ban. */
    HashTable allowed, ruled, banned;
} RuleWriter;

static void note_uses(RuleWriter *ruler) {
    const TmapMap *map = ruler->map;
    for (uint32_t i = 0; i < ruler->draft->stations.count; i++)
        ruler->platforms[ruler->draft->stations.items[i].platform].station = i;
    for (const RouteStop *route_stop = map->route_stops.items;
         route_stop < array_end(&map->route_stops); route_stop++) {
        if (route_stop->platform == ANY_PLATFORM)
            ruler->transfer_point_counts[route_stop->stop] +=
                2; /* so that no platform stands for the whole stop */
        else
            ruler->transfer_point_counts[route_stop->stop] +=
                !ruler->platforms[route_stop->platform].is_used;
        PlatformUse *use = &ruler->platforms[route_stop->platform];
        use->is_new |= !use->is_used && route_stop->platform != ANY_PLATFORM && ruler->before &&
                       route_stop >= map->route_stops.items + ruler->before->route_stops.count;
        use->is_used = true;
    }
    /* A rule for a platform beats one for its station, so the two must be told apart. */
    for (const Transfer *transfer = ruler->draft->transfers.items;
         transfer < array_end(&ruler->draft->transfers); transfer++) {
        for (uint32_t end = 0; end < 2 && transfer->type >= TRANSFER_MINIMUM; end++) {
            const Station *station =
                &ruler->draft->stations.items[end ? transfer->to : transfer->from];
            if (station->in_map != NONE && station->minds_platforms)
                ruler->transfer_point_counts[station->in_map] += 2;
        }
    }
}

/* Its stop is NONE where nothing in the map calls there. A stop's only platform is the stop. */
static TransferPoint transfer_point_of(const RuleWriter *ruler, uint32_t station, uint32_t line,
                                       uint32_t pattern) {
    const Draft *draft = ruler->draft;
    const uint32_t platform = draft->stations.items[station].platform;
    const uint32_t stop = draft->stations.items[draft->stations.items[station].top].in_map;
    const uint32_t in_map = line != NONE ? draft->lines.items[line].in_map : NONE;
    const uint32_t route = pattern != NONE ? draft->patterns.items[pattern].in_map : NONE;
    if (stop == NONE || (pattern != NONE && route == NONE) || (line != NONE && in_map == NONE) ||
        (platform != ANY_PLATFORM && !ruler->platforms[platform].is_used))
        return (TransferPoint){NONE, ANY_PLATFORM, NONE, 0};
    return (TransferPoint){stop, ruler->transfer_point_counts[stop] > 1 ? platform : ANY_PLATFORM,
                           in_map, route != NONE ? route + 1 : 0};
}

/* The graph times the walk between two stops by itself, but knows a station only as one point. */
static int64_t walk_within_ms(const RuleWriter *ruler, TransferPoint from, TransferPoint to) {
    if (from.stop != to.stop || from.platform == ANY_PLATFORM || to.platform == ANY_PLATFORM)
        return 0;
    const Station *a = &ruler->draft->stations.items[ruler->platforms[from.platform].station];
    const Station *b = &ruler->draft->stations.items[ruler->platforms[to.platform].station];
    const double metres = a->placed && b->placed ? map_distance_m(ruler->map, a->at, b->at) : 0;
    const Walking *walking = &ruler->map->walking;
    return metres >= NOTICEABLE_WALK_M && metres <= LONGEST_TRANSFER_M
               ? draft_tidy_ms(metres * walking->detour * 3.6 / walking->speed_kmh)
               : 0;
}

static bool is_general(TransferPoint point) {
    return point.platform == ANY_PLATFORM && point.line == NONE && point.route == 0;
}

/* Whether the averages have all that it names, and so have it already. */
static bool is_old(const RuleWriter *ruler, TransferPoint from, TransferPoint to) {
    const TmapMap *before = ruler->before;
    return before && MAX(from.stop, to.stop) < before->stops.count &&
           MAX(from.route, to.route) <= before->routes.count &&
           (from.line == NONE || from.line < before->lines.count) &&
           (to.line == NONE || to.line < before->lines.count) &&
           !ruler->platforms[from.platform].is_new && !ruler->platforms[to.platform].is_new;
}

static bool add_rule(RuleWriter *ruler, TransferRule rule) {
    return hash_set_pair(&ruler->ruled, rule.from.stop, rule.to.stop, 0) &&
           (rule.time_ms == FORBIDDEN ||
            hash_set_pair(&ruler->allowed, rule.from.stop, rule.to.stop, 0)) &&
           (is_old(ruler, rule.from, rule.to) || array_push(&ruler->map->transfers, rule));
}

/* A recommended transfer only says that there is a way, which matters where a walk is too long or
 * may cross a bridge. It is also the exception to a wider rule. A forbidden one between two stops
 * is a barrier, to any walk, unless the streets say where one can walk. */
static bool add_transfer(RuleWriter *ruler, const Transfer *transfer) {
    TmapMap *map = ruler->map;
    const TransferPoint from =
        transfer_point_of(ruler, transfer->from, transfer->from_line, transfer->from_trip);
    const TransferPoint to =
        transfer_point_of(ruler, transfer->to, transfer->to_line, transfer->to_trip);
    if (from.stop == NONE || to.stop == NONE)
        return true;
    const double straight = map_straight_m(map, from.stop, to.stop);
    const bool is_for_all = is_general(from) && is_general(to);
    if (transfer->type == TRANSFER_FORBIDDEN) {
        const bool is_barrier = is_for_all && from.stop != to.stop &&
                                hash_get_pair(&ruler->allowed, from.stop, to.stop) == NONE;
        if (is_barrier && ruler->draft->options->streets)
            return straight > WALKING_RADIUS_M ||
                   add_rule(ruler, (TransferRule){from, to, FORBIDDEN, false, false});
        return is_barrier ? is_old(ruler, from, to) ||
                                array_push(&map->walking.except, (StopPair){from.stop, to.stop})
                          : add_rule(ruler, (TransferRule){from, to, FORBIDDEN, false, false});
    }
    if (straight > LONGEST_TRANSFER_M) {
        ruler->draft->summary->notes[DROPPED_TRANSFER] += !is_old(ruler, from, to);
        return true;
    }
    const bool has_way =
        from.stop == to.stop || (straight <= WALKING_RADIUS_M && !ruler->draft->options->water &&
                                 !ruler->draft->options->streets);
    const bool is_exception =
        !is_for_all && (hash_get_pair(&ruler->ruled, from.stop, to.stop) != NONE ||
                        hash_get_pair(&ruler->banned, from.stop, to.stop) != NONE);
    if (transfer->type == TRANSFER_RECOMMENDED && !is_exception)
        return has_way || hash_get_pair(&ruler->ruled, from.stop, to.stop) != NONE ||
               hash_get_pair(&ruler->banned, from.stop, to.stop) != NONE ||
               add_rule(ruler, (TransferRule){{from.stop, ANY_PLATFORM, NONE, 0},
                                              {to.stop, ANY_PLATFORM, NONE, 0},
                                              0,
                                              false,
                                              false});
    const TransferRule rule = {from, to,
                               transfer->seconds != NONE ? transfer->seconds * INT64_C(1000)
                                                         : walk_within_ms(ruler, from, to),
                               transfer->type == TRANSFER_TIMED,
                               transfer->seconds != NONE ||
                                   (transfer->type == TRANSFER_TIMED && from.stop != to.stop)};
    return (rule.time_ms == 0 && !rule.is_timed && !rule.is_whole && is_for_all && has_way) ||
           add_rule(ruler, rule);
}

/* Each type is added in the knowledge of those before it, and of the bans. */
static bool add_transfers(RuleWriter *ruler) {
    static const TransferType order[] = {TRANSFER_MINIMUM, TRANSFER_TIMED, TRANSFER_RECOMMENDED,
                                         TRANSFER_FORBIDDEN};
    const Draft *draft = ruler->draft;
    const Station *stations = draft->stations.items;
    for (const Transfer *transfer = draft->transfers.items; transfer < array_end(&draft->transfers);
         transfer++)
        if (transfer->type == TRANSFER_FORBIDDEN &&
            !hash_set_pair(&ruler->banned, stations[stations[transfer->from].top].in_map,
                           stations[stations[transfer->to].top].in_map, 0))
            return false;
    for (size_t turn = 0; turn < COUNT_OF(order); turn++)
        for (const Transfer *transfer = draft->transfers.items;
             transfer < array_end(&draft->transfers); transfer++)
            if (transfer->type == order[turn] && !add_transfer(ruler, transfer))
                return false;
    return true;
}

static bool add_walks_among(RuleWriter *ruler, const RuleIndex *rules, uint32_t stop,
                            const Indices *platforms) {
    if (platforms->count > MOST_PLATFORMS) {
        ruler->draft->summary->notes[UNMODELLED_PLATFORM_WALKS] += ruler->before != NULL;
        return true;
    }
    for (uint32_t i = 0; i < platforms->count; i++) {
        for (uint32_t j = 0; j < platforms->count; j++) {
            const TransferPoint from = {stop, platforms->items[i], NONE, 0};
            const TransferPoint to = {stop, platforms->items[j], NONE, 0};
            const int64_t walk_ms = walk_within_ms(ruler, from, to);
            const TransferRule wider = rules_find(rules, from, to);
            if (walk_ms > wider.time_ms && !wider.is_whole &&
                !add_rule(ruler, (TransferRule){from, to, walk_ms, wider.is_timed, false}))
                return false;
        }
    }
    return true;
}

static bool add_platform_walks(RuleWriter *ruler) {
    const TmapMap *map = ruler->map;
    RuleIndex rules;
    Indices used = {0};
    bool allocated = rules_index(&rules, map);
    for (uint32_t platform = 1; platform <= map->platforms.count && allocated; platform++) {
        const uint32_t stop = map->platforms.items[platform - 1].stop;
        allocated = !ruler->platforms[platform].is_used || array_push(&used, platform);
        if (platform < map->platforms.count && map->platforms.items[platform].stop == stop)
            continue;
        allocated = allocated && add_walks_among(ruler, &rules, stop, &used);
        used.count = 0;
    }
    array_free(&used);
    rules_free(&rules);
    return allocated;
}

/* A route names a platform only where some rule does. */
static void forget_unruled_platforms(RuleWriter *ruler) {
    TmapMap *map = ruler->map;
    for (uint32_t i = 0; i <= map->platforms.count; i++)
        ruler->platforms[i].is_used = false;
    for (uint32_t i = 0; i < map->transfers.count; i++)
        ruler->platforms[map->transfers.items[i].from.platform].is_used =
            ruler->platforms[map->transfers.items[i].to.platform].is_used = true;
    for (uint32_t i = 0; i < map->route_stops.count; i++)
        if (!ruler->platforms[map->route_stops.items[i].platform].is_used)
            map->route_stops.items[i].platform = ANY_PLATFORM;
}

bool draft_add_transfers(Draft *draft, const TmapMap *before) {
    RuleWriter ruler = {
        .draft = draft,
        .map = draft->map,
        .before = before,
        .platforms = array_zeroed(draft->map->platforms.count + 1, sizeof(PlatformUse)),
        .transfer_point_counts = array_zeroed(draft->map->stops.count, sizeof(uint32_t))};
    bool allocated = ruler.platforms && ruler.transfer_point_counts;
    if (allocated) {
        note_uses(&ruler);
        allocated = add_transfers(&ruler) && add_platform_walks(&ruler);
        if (before)
            forget_unruled_platforms(&ruler);
    }
    free(ruler.platforms);
    free(ruler.transfer_point_counts);
    hash_free(&ruler.allowed);
    hash_free(&ruler.ruled);
    hash_free(&ruler.banned);
    return allocated;
}
