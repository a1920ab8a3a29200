#include "support/reference.h"

#include "support/testing.h"

static const Totals NO_WAY = {.time_ms = -1};

static int64_t felt_ms(Totals totals, int64_t penalty_ms) {
    return totals.time_ms + MAX(totals.boardings - 1, 0) * penalty_ms;
}

int32_t totals_compare(Totals a, Totals b, TmapObjective by, int64_t penalty_ms) {
    const int32_t time = COMPARE(felt_ms(a, penalty_ms), felt_ms(b, penalty_ms));
    const int32_t boardings = COMPARE(a.boardings, b.boardings);
    if (by == TMAP_BY_TIME)
        return time ? time : boardings;
    const int32_t first = by == TMAP_BY_CHANGES ? boardings : COMPARE(a.distance_cm, b.distance_cm);
    return first ? first : time;
}

Totals reference_best(const Bests *bests, TmapObjective by, int64_t penalty_ms) {
    Totals best = NO_WAY;
    for (uint32_t i = 0; i <= MOST_BOARDINGS; i++)
        if (bests->with[i].time_ms >= 0 &&
            (best.time_ms < 0 || totals_compare(bests->with[i], best, by, penalty_ms) < 0))
            best = bests->with[i];
    return best;
}

static Totals sum(Totals a, Totals b) {
    return a.time_ms < 0 || b.time_ms < 0
               ? NO_WAY
               : (Totals){a.time_ms + b.time_ms, a.distance_cm + b.distance_cm,
                          a.boardings + b.boardings};
}

static bool keep_better(Totals *kept, Totals offer, TmapObjective by) {
    const bool is_better =
        offer.time_ms >= 0 && (kept->time_ms < 0 || totals_compare(offer, *kept, by, 0) < 0);
    if (is_better)
        *kept = offer;
    return is_better;
}

/* The water of these maps is one upright rectangle. A site in the outer quarter of it is on that
 * bank. */
static TripEnd ashore(const TmapMap *map, TripEnd site) {
    if (map->water.count == 0)
        return site;
    const Point low = map->points.items[map->water.items->points.first];
    const Point high = map->points.items[map->water.items->points.first + 2];
    const double gaps[] = {site.at.x - low.x, site.at.y - low.y, high.x - site.at.x,
                           high.y - site.at.y};
    uint32_t side = 0;
    for (uint32_t i = 1; i < 4; i++)
        side = gaps[i] < gaps[side] ? i : side;
    if (gaps[side] > 0 && 3 * gaps[side] < gaps[(side + 2) % 4])
        *(side % 2 ? &site.at.y : &site.at.x) += (side < 2 ? -1 : 1) * (gaps[side] + 0.5);
    return site;
}

static bool crosses_water(const TmapMap *map, TripEnd a, TripEnd b) {
    uint32_t crossings = 0;
    for (uint32_t ring = 0; ring < map->water.count; ring++) {
        const Span span = map->water.items[ring].points;
        const Point *shore = &map->points.items[span.first];
        for (uint32_t i = 0; i < span.count; i++)
            crossings +=
                segment_crosses_edge(a.stop > b.stop ? a.at : b.at, a.stop > b.stop ? b.at : a.at,
                                     shore[i], shore[(i + 1) % span.count]);
    }
    return crossings >= 2;
}

static int64_t exit_wait_ms(const Reference *reference, uint32_t stop) {
    return reference->waits == TMAP_WAITS_EVERY_STOP && stop != NONE
               ? reference->map->stops.items[stop].wait_ms
               : 0;
}

/* An automatic walk. */
static Totals walk(const Reference *reference, TripEnd from, TripEnd to, bool is_at_an_end) {
    const TmapMap *map = reference->map;
    const double straight = point_distance(from.at, to.at);
    const double most =
        is_at_an_end ? reference->longest_m : MIN(reference->longest_m, map->walking.radius_m);
    bool is_possible =
        most > 0 && straight <= most && !crosses_water(map, ashore(map, from), ashore(map, to));
    for (const TransferRule *rule = map->transfers.items; rule && rule < array_end(&map->transfers);
         rule++)
        is_possible |= rule->from.stop == from.stop && rule->to.stop == to.stop &&
                       rule->time_ms != FORBIDDEN &&
                       (reference->longest_m >= map->walking.radius_m || straight <= most);
    for (uint32_t i = 0; i < map->walking.except.count; i++)
        is_possible &= map->walking.except.items[i].from != from.stop ||
                       map->walking.except.items[i].to != to.stop;
    const double metres = straight * map->walking.detour;
    const int64_t walk_ms = travel_ms(metres, map->walking.speed_kmh);
    return is_possible
               ? (Totals){exit_wait_ms(reference, from.stop) + walk_ms, metres_to_cm(metres), 0}
               : NO_WAY;
}

/* How particular one side of a rule is about a transfer point, or -99 where it is about another. */
static int32_t fit(TransferPoint rule, TransferPoint point) {
    const bool applies = rule.stop == point.stop &&
                         (rule.platform == ANY_PLATFORM || rule.platform == point.platform) &&
                         (rule.line == NONE || rule.line == point.line) &&
                         (rule.route == 0 || rule.route == point.route);
    return applies
               ? 9 * (rule.route > 0) + 3 * (rule.line != NONE) + (rule.platform != ANY_PLATFORM)
               : -99;
}

static int64_t severity(const TransferRule *rule) {
    return rule->is_timed ? -1 : rule->time_ms;
}

static TransferRule rule_for(const TmapMap *map, TransferPoint off, TransferPoint on) {
    for (int32_t rank = 20; rank >= 0; rank--) {
        const TransferRule *found = NULL;
        for (const TransferRule *rule = map->transfers.items;
             rule && rule < array_end(&map->transfers); rule++)
            if (fit(rule->from, off) + fit(rule->to, on) == rank &&
                (!found || severity(rule) > severity(found) ||
                 (severity(rule) == severity(found) && !rule->is_whole)))
                found = rule;
        if (found)
            return *found;
    }
    return (TransferRule){0};
}

/* Straight from one vehicle to the next, with the slack. */
static Totals change(const Reference *reference, const Berths *off, const Berths *on) {
    const TmapMap *map = reference->map;
    const TripEnd from = end_at_stop(map, off->transfer_points->stop);
    const TripEnd to = end_at_stop(map, on->transfer_points->stop);
    Totals way = from.stop != to.stop ? walk(reference, from, to, false) : (Totals){0};
    if (way.time_ms < 0)
        return NO_WAY;
    const int64_t exit_ms = from.stop != to.stop ? exit_wait_ms(reference, from.stop) : 0;
    const int64_t walk_ms = way.time_ms - exit_ms;
    int64_t least_ms = 0;
    for (uint32_t i = 0; i < off->count * on->count; i++) {
        const TransferRule rule =
            rule_for(map, off->transfer_points[i / on->count], on->transfer_points[i % on->count]);
        if (rule.is_timed && reference->is_timed)
            least_ms = MAX(least_ms, rule.is_whole ? 0 : walk_ms);
        else
            least_ms = MAX(least_ms, MAX(rule.time_ms, rule.is_whole && !rule.is_timed
                                                           ? 0
                                                           : walk_ms + reference->slack_ms));
    }
    if (least_ms == FORBIDDEN)
        return NO_WAY;
    way.time_ms = exit_ms + least_ms;
    return way;
}

/* The riders who have boarded so many times, and are free to walk. No rule binds those at
 * `free_at`: they are at the start, or have come by a link. */
typedef struct {
    Totals free_at[MOST_STOPS], off_at[MOST_STOPS];
    ARRAY(Ride) arrivals; /* the best for each set of transfer points */
} Round;

static void follow_links(const Reference *reference, TmapObjective by, Round *round) {
    const TmapMap *map = reference->map;
    for (bool improved = true; improved;) {
        improved = false;
        for (uint32_t i = 0; i < 2 * map->links.count; i++) {
            const Link *link = &map->links.items[i / 2];
            const uint32_t from = i % 2 ? link->to : link->from;
            const Totals way =
                i % 2 && link->oneway
                    ? NO_WAY
                    : (Totals){link->time_ms + exit_wait_ms(reference, from), link->distance_cm, 0};
            Totals *kept = &round->free_at[i % 2 ? link->from : link->to];
            improved |= keep_better(kept, sum(round->free_at[from], way), by);
            improved |= keep_better(kept, sum(round->off_at[from], way), by);
        }
    }
}

/* The best way from those stops to a site, by staying put or by one walk. */
static Totals get_to(const Reference *reference, TmapObjective by, const Totals *at, TripEnd to,
                     bool is_at_an_end) {
    Totals best = NO_WAY;
    for (uint32_t stop = 0; stop < reference->map->stops.count; stop++)
        if (at[stop].time_ms >= 0)
            keep_better(&best,
                        stop == to.stop
                            ? at[stop]
                            : sum(at[stop], walk(reference, end_at_stop(reference->map, stop), to,
                                                 is_at_an_end)),
                        by);
    return best;
}

static void arrive(Round *round, TmapObjective by, Ride ride) {
    keep_better(&round->off_at[ride.off.transfer_points->stop], ride.totals, by);
    for (uint32_t i = 0; i < round->arrivals.count; i++) {
        if (memcmp(&round->arrivals.items[i].off, &ride.off, sizeof ride.off) == 0) {
            keep_better(&round->arrivals.items[i].totals, ride.totals, by);
            return;
        }
    }
    require(array_push(&round->arrivals, ride), "out of memory");
}

static Round empty_round(void) {
    Round round = {0};
    for (uint32_t stop = 0; stop < MOST_STOPS; stop++)
        round.free_at[stop] = round.off_at[stop] = NO_WAY;
    return round;
}

/* `origin` is given for the first ride, which a long walk may lead to. */
static Round ride_once(const Reference *reference, TmapObjective by, const Round *before,
                       const TripEnd *origin) {
    Round round = empty_round();
    Totals ready = NO_WAY;
    for (uint32_t i = 0; i < reference->rides.count; i++) {
        Ride ride = reference->rides.items[i];
        const TripEnd stop = end_at_stop(reference->map, ride.on.transfer_points->stop);
        if (i == 0 || memcmp(&ride.on, &reference->rides.items[i - 1].on, sizeof ride.on) != 0) {
            ready = sum(get_to(reference, by, before->free_at, stop, false),
                        (Totals){origin ? 0 : reference->slack_ms, 0, 0});
            if (origin)
                keep_better(&ready, walk(reference, *origin, stop, true), by);
            for (uint32_t j = 0; j < before->arrivals.count; j++)
                keep_better(&ready,
                            sum(before->arrivals.items[j].totals,
                                change(reference, &before->arrivals.items[j].off, &ride.on)),
                            by);
        }

        const int64_t clock_ms = reference->at_ms + ready.time_ms;
        if (ride.is_timed)
            ride.totals.time_ms = clock_ms <= ride.departs_ms ? ride.totals.time_ms - clock_ms : -1;
        ride.totals = sum(ready, ride.totals);
        if (ride.totals.time_ms >= 0)
            arrive(&round, by, ride);
    }
    return round;
}

/* By the clock there is always another day, so those who come no sooner than with fewer rides are
 * dropped. Returns whether any is left. */
static bool keep_sooner(Round *round, Round *soonest) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < round->arrivals.count; i++) {
        const Ride ride = round->arrivals.items[i];
        bool is_sooner = true;
        for (uint32_t j = 0; j < soonest->arrivals.count; j++)
            is_sooner &= memcmp(&soonest->arrivals.items[j].off, &ride.off, sizeof ride.off) != 0 ||
                         ride.totals.time_ms < soonest->arrivals.items[j].totals.time_ms;
        if (is_sooner)
            arrive(soonest, TMAP_BY_TIME, round->arrivals.items[kept++] = ride);
    }
    round->arrivals.count = kept;
    return kept > 0;
}

void reference_solve(const Reference *reference, TmapObjective by, TripEnd from,
                     const TripEnd *sites, uint32_t site_count, Bests *bests) {
    const TmapMap *map = reference->map;
    Round soonest = empty_round();
    bool goes_on = true;
    Round round = empty_round();
    for (uint32_t stop = 0; stop < map->stops.count; stop++) {
        if (stop == from.stop)
            round.free_at[stop] = (Totals){0};
        else if (from.stop == NONE && map->lines.count == 0)
            round.free_at[stop] = walk(reference, from, end_at_stop(map, stop), true);
    }
    for (uint32_t boardings = 0; boardings <= MOST_BOARDINGS; boardings++) {
        follow_links(reference, by, &round);
        for (uint32_t i = 0; i < site_count; i++) {
            Totals *best = &bests[i].with[boardings];
            *best = boardings == 0 ? walk(reference, from, sites[i], true) : NO_WAY;
            keep_better(best, get_to(reference, by, round.free_at, sites[i], true), by);
            keep_better(best, get_to(reference, by, round.off_at, sites[i], true), by);
        }
        Round next = goes_on ? ride_once(reference, by, &round, boardings == 0 ? &from : NULL)
                             : empty_round();
        goes_on = !reference->is_timed || keep_sooner(&next, &soonest);
        array_free(&round.arrivals);
        round = next;
    }
    array_free(&soonest.arrivals);
    array_free(&round.arrivals);
}
