#include "graph/walks.h"

#include "map/limits.h"
#include <stdatomic.h>
#include <string.h>

typedef struct WalkerSlot {
    int32_t strip;
    uint32_t stop;
    Point at;
} Slot;

/* The walks of the range that was asked for first.
 */
typedef struct {
    Range range;
    uint32_t count;
    Near walks[];
} Memo;

typedef struct WalkerMemo {
    _Atomic(Memo *) memo;
} MemoSlot;

/* Paired with a stop among the excepted walks, it says that the stop has some. */
enum { SOME_STOP = LIMIT_STOPS };

static int32_t strip_of(const Walker *walker, double y) {
    return (int32_t)floor(y / walker->strip_m);
}

static int compare_slots(const void *left, const void *right) {
    const Slot *a = left;
    const Slot *b = right;
    if (a->strip != b->strip)
        return COMPARE(a->strip, b->strip);
    return a->at.x != b->at.x ? COMPARE(a->at.x, b->at.x) : COMPARE(a->stop, b->stop);
}

static FootJoints joints_of(const Walker *walker, TripEnd site, FootJoint *room) {
    return foot_network_joints(walker->map->foot_network, site.stop, site.at, room);
}

static bool place_stops(Walker *walker) {
    const TmapMap *map = walker->map;
    walker->landfalls = array_zeroed(map->stops.count, sizeof(Point));
    for (uint32_t stop = 0; walker->landfalls && stop < map->stops.count; stop++)
        walker->landfalls[stop] = shores_landfall(&walker->shores, map->stops.items[stop].at);
    return walker->landfalls &&
           (!map->foot_network ||
            (walker->memos = array_zeroed(2 * (size_t)map->stops.count, sizeof(MemoSlot))));
}

bool walker_build(Walker *walker, const TmapMap *map, double longest_m) {
    enum { STRIPS_A_WALK = 3 };
    *walker = (Walker){.map = map,
                       .strip_m = MAX(MAX(map->walking.radius_m, longest_m / STRIPS_A_WALK), 1)};
    for (uint32_t i = 0; i < map->walking.except.count; i++) {
        const StopPair pair = map->walking.except.items[i];
        if (!hash_set_pair(&walker->excepted, pair.from, pair.to, 0) ||
            !hash_set_pair(&walker->excepted, pair.from, SOME_STOP, 0) ||
            !hash_set_pair(&walker->excepted, SOME_STOP, pair.to, 0))
            return false;
    }
    if (longest_m <= 0)
        return map->transfers.count == 0 || place_stops(walker);
    walker->slots = array_zeroed(map->stops.count, sizeof(Slot));
    if (!walker->slots)
        return false;
    for (uint32_t stop = 0; stop < map->stops.count; stop++)
        walker->slots[stop] =
            (Slot){strip_of(walker, map->stops.items[stop].at.y), stop, map->stops.items[stop].at};
    qsort(walker->slots, map->stops.count, sizeof(Slot), compare_slots);
    return shores_index(&walker->shores, map) && place_stops(walker);
}

void walker_free(Walker *walker) {
    for (uint32_t i = 0; walker->memos && i < 2 * walker->map->stops.count; i++)
        free(atomic_load(&walker->memos[i].memo));
    free(walker->memos);
    free(walker->landfalls);
    free(walker->slots);
    hash_free(&walker->excepted);
    shores_free(&walker->shores);
    *walker = (Walker){0};
}

static TripEnd ashore(const Walker *walker, TripEnd site) {
    return (TripEnd){site.stop, site.stop != NONE ? walker->landfalls[site.stop]
                                                  : shores_landfall(&walker->shores, site.at)};
}

static bool is_excepted(const Walker *walker, uint32_t from, uint32_t to) {
    return hash_get_pair(&walker->excepted, from, to) != NONE;
}

static Near straight_walk(const Walker *walker, uint32_t stop, double straight_m) {
    const double metres = straight_m * walker->map->walking.detour;
    return (Near){stop, metres, metres};
}

/* Its length is negative where it is not in the range. */
static Near street_walk(const Walker *walker, FootSearch *search, TripEnd to, FootJoints joints,
                        double straight_m, Range range) {
    const double detour = walker->map->walking.detour;
    const WalkCost cost =
        foot_search_to(search, joints, range.within_m * detour + STREET_ALLOWANCE_M);
    const bool is_beyond =
        straight_m > range.beyond_m ||
        cost >> 32 > (WalkCost)((range.beyond_m * detour + STREET_ALLOWANCE_M) * 100);
    return cost != NO_WALK && is_beyond ? (Near){to.stop, walk_length_m(cost), walk_effort_m(cost)}
                                        : (Near){to.stop, -1, -1};
}

/* One origin's walks to several ends share a search of the streets, which starts on first need. */
typedef struct {
    const Walker *walker;
    TripEnd from;
    FootJoint room;
    FootJoints joints;
    FootSearch search;
    bool is_started;
} Measuring;

static bool measure_next(Measuring *measuring, TripEnd to, FootJoints joints, Range range,
                         Near *walk) {
    const Walker *walker = measuring->walker;
    const double straight_m = map_distance_m(walker->map, measuring->from.at, to.at);
    *walk = (Near){to.stop, -1, -1};
    if (straight_m > range.within_m || range.within_m == 0)
        return true;
    if (measuring->joints.count == 0 || joints.count == 0 || end_equal(measuring->from, to)) {
        if (straight_m > range.beyond_m &&
            !shores_lie_between(&walker->shores, ashore(walker, measuring->from),
                                ashore(walker, to)))
            *walk = straight_walk(walker, to.stop, straight_m);
        return true;
    }
    measuring->is_started =
        measuring->is_started || foot_search_start(&measuring->search, walker->map->foot_network,
                                                   measuring->joints, FORWARD);
    if (measuring->is_started)
        *walk = street_walk(walker, &measuring->search, to, joints, straight_m, range);
    return measuring->is_started && !measuring->search.out_of_memory;
}

static bool measure(const Walker *walker, TripEnd from, TripEnd to, Range range, Near *walk) {
    Measuring measuring = {walker, .from = from};
    FootJoint room;
    measuring.joints = joints_of(walker, from, &measuring.room);
    const bool allocated = measure_next(&measuring, to, joints_of(walker, to, &room), range, walk);
    foot_search_free(&measuring.search);
    return allocated;
}

WalkerPlace walker_place(const Walker *walker, Point at) {
    WalkerPlace place = {.at = at};
    place.is_joined = joints_of(walker, (TripEnd){NONE, at}, &place.joint).count > 0;
    return place;
}

bool walker_to_places(const Walker *walker, Point from, const WalkerPlaces *places, double within_m,
                      Nears *nears) {
    Measuring measuring = {walker, .from = {NONE, from}};
    bool allocated = true;
    measuring.joints = joints_of(walker, measuring.from, &measuring.room);
    nears->count = 0;
    for (uint32_t i = 0; allocated && i < places->count; i++) {
        const WalkerPlace *place = &places->items[i];
        Near walk;
        allocated = measure_next(&measuring, (TripEnd){NONE, place->at},
                                 (FootJoints){&place->joint, place->is_joined},
                                 (Range){-1, within_m}, &walk) &&
                    (walk.metres < 0 || array_push(nears, (Near){i, walk.metres, walk.effort_m}));
    }
    foot_search_free(&measuring.search);
    return allocated;
}

bool walker_between(const Walker *walker, TripEnd from, TripEnd to, Range range, Near *walk) {
    return measure(walker, from, to,
                   is_excepted(walker, from.stop, to.stop) ? (Range){0, 0} : range, walk);
}

/* On a round earth the plane is stretched from west to east, most of all nearest the pole. */
static Box box_within(const TmapMap *map, Point at, double metres) {
    Box box = box_around(at, metres);
    if (map->is_round) {
        const double stretch =
            MAX(geo_stretch(map->origin, box.low), geo_stretch(map->origin, box.high));
        box.low.x = at.x - metres * stretch * 1.001;
        box.high.x = at.x + metres * stretch * 1.001;
    }
    return box;
}

static const Slot *first_slot_from(const Walker *walker, int32_t strip, double x) {
    const Slot *first = walker->slots;
    for (uint32_t count = walker->map->stops.count; count > 0;) {
        const uint32_t half = count / 2;
        const bool is_before =
            (first[half].strip < strip) | ((first[half].strip == strip) & (first[half].at.x < x));
        first += is_before ? half + 1 : 0;
        count = is_before ? count - half - 1 : half;
    }
    return first;
}

/* For now each has its straight line as its length. */
static bool gather(const Walker *walker, TripEnd site, Box box, Range range, Nears *nears) {
    const TmapMap *map = walker->map;
    const Slot *end = walker->slots + map->stops.count;
    for (int32_t strip = strip_of(walker, box.low.y); strip <= strip_of(walker, box.high.y);
         strip++) {
        for (const Slot *slot = first_slot_from(walker, strip, box.low.x);
             slot < end && slot->strip == strip && slot->at.x <= box.high.x; slot++) {
            if (!array_reserve(nears, nears->count + 1))
                return false;
            const double metres = map_distance_m(map, site.at, slot->at);
            nears->items[nears->count] = (Near){slot->stop, metres, 0};
            nears->count +=
                (metres > range.beyond_m) & (metres <= range.within_m) & (slot->stop != site.stop);
        }
    }
    return true;
}

/* Gives each its length, and keeps those that can be walked and are in the range. */
static void measure_all(const Walker *walker, TripEnd site, Box box, Range range,
                        FootSearch *search, Nears *nears) {

    const TripEnd here = ashore(walker, site);
    Horizon horizon;
    const bool has_water = shores_horizon(&walker->shores, here.at, box, &horizon);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < nears->count; i++) {
        const TripEnd other = {nears->items[i].stop, walker->landfalls[nears->items[i].stop]};
        const double straight_m = nears->items[i].metres;
        const FootJoints joints = joints_of(walker, other, NULL);
        if (search && joints.count > 0) {
            nears->items[kept] = street_walk(walker, search, other, joints, straight_m, range);
            kept += nears->items[kept].metres >= 0;
        } else if (straight_m > range.beyond_m &&
                   (!has_water || horizon_is_clear(&horizon, here.at, other.at) ||
                    !shores_lie_between(&walker->shores, here, other))) {
            nears->items[kept++] = straight_walk(walker, other.stop, straight_m);
        }
    }
    nears->count = kept;
}

static void drop_excepted(const Walker *walker, uint32_t stop, Direction direction, Nears *nears) {
    if (!(direction == FORWARD ? is_excepted(walker, stop, SOME_STOP)
                               : is_excepted(walker, SOME_STOP, stop)))
        return;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < nears->count; i++) {
        const uint32_t other = nears->items[i].stop;
        if (!(direction == FORWARD ? is_excepted(walker, stop, other)
                                   : is_excepted(walker, other, stop)))
            nears->items[kept++] = nears->items[i];
    }
    nears->count = kept;
}

static bool find_walks(const Walker *walker, TripEnd site, Direction direction, Range range,
                       FootSearch *search, Nears *nears) {
    const Box box = box_within(walker->map, site.at, range.within_m);
    FootJoint room;
    const FootJoints joints = joints_of(walker, site, &room);
    const bool is_on_streets = joints.count > 0;
    if (!gather(walker, site, box, (Range){is_on_streets ? -1 : range.beyond_m, range.within_m},
                nears) ||
        (is_on_streets && !foot_search_start(search, walker->map->foot_network, joints, direction)))
        return false;
    measure_all(walker, site, box, range, is_on_streets ? search : NULL, nears);
    return !search->out_of_memory;
}

static void remember(MemoSlot *slot, Range range, const Nears *nears) {
    Memo *memo = malloc(sizeof *memo + nears->count * sizeof(Near));
    if (!memo)
        return;
    *memo = (Memo){range, nears->count};
    if (nears->count > 0)
        memcpy(memo->walks, nears->items, nears->count * sizeof(Near));
    if (!atomic_compare_exchange_strong(&slot->memo, &(Memo *){NULL}, memo))
        free(memo);
}

bool walker_find(const Walker *walker, TripEnd site, Direction direction, Range range,
                 Nears *nears) {
    enum { MOST_REMEMBERED = 1000 };
    nears->count = 0;
    if (!walker->slots || range.within_m <= MAX(range.beyond_m, 0))
        return true;
    MemoSlot *slot = walker->memos && site.stop != NONE
                         ? &walker->memos[2 * site.stop + (direction == BACKWARD &&
                                                           walker->map->foot_network->has_oneways)]
                         : NULL;
    const Memo *memo = slot ? atomic_load(&slot->memo) : NULL;
    if (memo && memo->range.beyond_m == range.beyond_m && memo->range.within_m == range.within_m) {
        if (!array_reserve(nears, memo->count + 1))
            return false;
        nears->count = memo->count;
        memcpy(nears->items, memo->walks, memo->count * sizeof(Near));
    } else {
        FootSearch search = {0};
        const bool allocated = find_walks(walker, site, direction, range, &search, nears);
        foot_search_free(&search);
        if (!allocated)
            return false;
        if (slot && !memo && nears->count <= MOST_REMEMBERED)
            remember(slot, range, nears);
    }
    drop_excepted(walker, site.stop, direction, nears);
    return true;
}

/* A rule that allows a change says that there is a way, however far it is and whatever is between.
 * It follows the streets where they do not go far round. */
static bool add_named_walks(Walks *walks, const Walker *walker, double most_m) {
    enum { MOST_ROUND = 3 };
    const TmapMap *map = walker->map;
    HashTable known = {0};
    bool allocated = true;
    for (uint32_t i = 0; i < walks->count && map->transfers.count > 0 && allocated; i++)
        allocated = hash_set_pair(&known, walks->items[i].from, walks->items[i].to.stop, 0);
    for (uint32_t i = 0; i < map->transfers.count && allocated; i++) {
        const TransferRule *rule = &map->transfers.items[i];
        const TripEnd from = end_at_stop(map, rule->from.stop);
        const TripEnd to = end_at_stop(map, rule->to.stop);
        const double metres = map_distance_m(map, from.at, to.at);
        Near walk;
        if (from.stop == to.stop || rule->time_ms == FORBIDDEN || metres > most_m ||
            is_excepted(walker, from.stop, to.stop) ||
            hash_get_pair(&known, from.stop, to.stop) != NONE)
            continue;
        allocated =
            measure(walker, from, to, (Range){-1, MOST_ROUND * metres}, &walk) &&
            hash_set_pair(&known, from.stop, to.stop, 0) &&
            array_push(walks,
                       (Walk){from.stop,
                              walk.metres >= 0 ? walk : straight_walk(walker, to.stop, metres)});
    }
    hash_free(&known);
    return allocated;
}

bool walks_find(Walks *walks, const Walker *walker, double most_m, TmapError *error) {
    const TmapMap *map = walker->map;
    const Range range = {-1, MIN(map->walking.radius_m, most_m)};
    Nears nears = {0};
    FootSearch search = {0};
    bool allocated = true;
    for (uint32_t stop = 0;
         range.within_m > 0 && stop < map->stops.count && allocated && walks->count <= LIMIT_WALKS;
         stop++) {
        nears.count = 0;
        allocated = find_walks(walker, end_at_stop(map, stop), FORWARD, range, &search, &nears);
        drop_excepted(walker, stop, FORWARD, &nears);
        for (uint32_t i = 0; i < nears.count && allocated; i++)
            allocated = array_push(walks, (Walk){stop, nears.items[i]});
    }
    array_free(&nears);
    foot_search_free(&search);
    if (!allocated || !add_named_walks(walks, walker, most_m))
        return error_memory(error);
    return walks->count <= LIMIT_WALKS ||
           error_set(
               error,
               "too many automatic walks: the limit is %d; lower 'radius' under 'walking', or spread the stops out",
               LIMIT_WALKS);
}
