/* Staying aboard from one trip to the next: where transfers.txt says so, and within a block. */
#include <stdlib.h>
#include <string.h>

#include "base/daytime.h"
#include "formats/gtfs/feed.h"
#include "map/limits.h"

enum {
    LONGEST_LAYOVER_S = 30 * 60, /* that a rider would sit out, where the feed does not say */
    MOST_TRIED = 64,             /* of a block's later trips */
    MOST_DATES_TRIED = 20000000,
};

typedef struct {
    Feed *feed;
    HashTable
        split_by_calendars[2]; /* by days on: where the two halves of a pair are in `halves` */
    Indices halves;
} Linking;

static int32_t end_of(const Feed *feed, const FeedTrip *trip) {
    return feed_times(feed, trip)[trip->time_count - 1].arrival;
}

/* From the end of one to the start of another, which may be a trip of the next day. */
static int32_t gap_s(const Feed *feed, const FeedTrip *from, const FeedTrip *to, int32_t *days_on) {
    const int32_t gap = end_of(feed, from) != NO_TIME ? to->listed_start - end_of(feed, from) : 0;
    *days_on = gap < -DAY_SECONDS / 2;
    return MAX(gap + *days_on * DAY_SECONDS, 0);
}

/* Trips that go on as different ones must not share a route. */
void feed_note_continuation(const Feed *feed, FeedTrip *from, const FeedTrip *to) {
    const int32_t layover = gap_s(feed, from, to, &(int32_t){0});
    from->layover = from->continuation_key ? MIN(from->layover, layover) : layover;
    from->continuation_key =
        1 | (from->continuation_key + hash_mixed(to->line, feed_course_hash(feed, to)) * 2);
}

/* The days of one calendar on which another runs so many days on, or else does not. */
typedef struct {
    Calendar own, other;
    int32_t days_on;
    bool is_shared;
} Half;

static bool half_runs(const TmapMap *map, const Half *half, int32_t day) {
    return calendar_runs(map, &half->own, day) &&
           calendar_runs(map, &half->other, day + half->days_on) == half->is_shared;
}

/* The first and last days on which it runs; the first is later where there are none. */
static Calendar period_of(Draft *draft, const Half *half) {
    const TmapMap *map = draft->map;
    const Calendar *own = &half->own;
    Calendar calendar = {.feed = own->feed,
                         .first_day = own->weekdays ? own->first_day : LAST_DAY,
                         .last_day = own->weekdays ? own->last_day : 0};
    if (own->exceptions.count > 0) {
        calendar.first_day =
            MIN(calendar.first_day, map->schedule.exceptions.items[own->exceptions.first]);
        calendar.last_day =
            MAX(calendar.last_day,
                map->schedule.exceptions.items[own->exceptions.first + own->exceptions.count - 1]);
    }
    draft->dates_tried += (uint64_t)MAX(calendar.last_day - calendar.first_day, 1);
    while (calendar.first_day <= calendar.last_day && !half_runs(map, half, calendar.first_day))
        calendar.first_day++;
    while (calendar.first_day <= calendar.last_day && !half_runs(map, half, calendar.last_day))
        calendar.last_day--;
    return calendar;
}

/* A day of the week is in its weekly rule if it runs on most of them. */
static bool add_half(Linking *linking, const Half *half, Calendar calendar) {
    TmapMap *map = linking->feed->draft->map;
    int32_t votes[WEEK] = {0};
    for (int32_t day = calendar.first_day; day <= calendar.last_day; day++)
        votes[date_weekday(day)] += half_runs(map, half, day) ? 1 : -1;
    for (uint32_t weekday = 0; weekday < WEEK; weekday++)
        calendar.weekdays |= (uint32_t)(votes[weekday] > 0) << weekday;
    calendar.exceptions.first = map->schedule.exceptions.count;
    for (int32_t day = calendar.first_day; day <= calendar.last_day; day++)
        if (half_runs(map, half, day) != calendar_runs(map, &calendar, day) &&
            !array_push(&map->schedule.exceptions, day))
            return false;
    return draft_add_calendar(linking->feed->draft, calendar) &&
           array_push(&linking->halves, map->schedule.calendars.count);
}

/* Sets two calendars: the days of `own` that it shares with `other`, and the rest; 0 for none. */
static bool split_calendar(Linking *linking, uint32_t own, uint32_t other, int32_t days_on,
                           uint32_t *halves) {
    Draft *draft = linking->feed->draft;
    uint32_t known = hash_get_pair(&linking->split_by_calendars[days_on], own, other);
    halves[0] = own == other && days_on == 0 ? own : 0;
    halves[1] = own - halves[0];
    if (halves[0] > 0)
        return true;
    if (known == NONE && (draft->dates_tried > MOST_DATES_TRIED ||
                          draft->map->schedule.exceptions.count > LIMIT_CALENDAR_DATES / 2)) {
        draft_note(draft, UNMODELLED_IN_SEAT);
        return true;
    }
    if (known == NONE) {
        const Half shared = {draft->map->schedule.calendars.items[own - 1],
                             draft->map->schedule.calendars.items[other - 1], days_on, true};
        const Half rest = {shared.own, shared.other, days_on, false};
        const Calendar periods[] = {period_of(draft, &shared), period_of(draft, &rest)};
        const bool is_shared = periods[0].first_day <= periods[0].last_day;
        known = linking->halves.count;
        if (!hash_set_pair(&linking->split_by_calendars[days_on], own, other, known) ||
            !(is_shared && periods[1].first_day <= periods[1].last_day
                  ? add_half(linking, &shared, periods[0]) && add_half(linking, &rest, periods[1])
                  : array_push(&linking->halves, is_shared ? own : 0) &&
                        array_push(&linking->halves, is_shared ? 0 : own)))
            return false;
    }
    if (linking->halves.items)
        memcpy(halves, &linking->halves.items[known], 2 * sizeof *halves);
    return true;
}

/* A trip that goes on as another only on some of its days is copied for the rest. A block has no
 * say where the trip goes on already, or has had its next trip. */
static bool link_trips(Linking *linking, uint32_t from, uint32_t to, bool is_of_block,
                       bool stays_aboard) {
    Feed *feed = linking->feed;
    const uint32_t other = feed->calendars.items[feed->trips.items[to].service].in_map;
    int32_t days_on = 0;
    gap_s(feed, &feed->trips.items[from], &feed->trips.items[to], &days_on);
    for (uint32_t part = from, next = 0; part != NONE; part = next) {
        FeedTrip copy = feed->trips.items[part];
        uint32_t halves[2];
        next = copy.other_days;
        if (is_of_block && (copy.onward != NONE || copy.has_next))
            continue;
        if (!split_calendar(linking, copy.calendar, other, days_on, halves))
            return false;
        if (halves[0] == 0)
            continue;
        copy.calendar = halves[1];
        if ((stays_aboard && !array_push(&feed->onward, (OnwardTrip){to, copy.onward})) ||
            (halves[1] > 0 && !array_push(&feed->trips, copy)))
            return false;
        FeedTrip *trip = &feed->trips.items[part];
        trip->calendar = halves[0];
        trip->other_days = halves[1] > 0 ? feed->trips.count - 1 : next;
        trip->has_next = is_of_block;
        if (!stays_aboard)
            continue;
        trip->onward = feed->onward.count - 1;
        feed_note_continuation(feed, trip, &feed->trips.items[to]);
    }
    return true;
}

static double stations_apart_m(const Draft *draft, const StopTimeRow *a, const StopTimeRow *b) {
    return point_distance(draft->stations.items[station_of(draft, a)].at,
                          draft->stations.items[station_of(draft, b)].at);
}

/* Nobody stays aboard to go back the way that they came. Round a loop they do. */
static bool turns_back(const Feed *feed, const FeedTrip *from, const FeedTrip *to) {
    const Draft *draft = feed->draft;
    const StopTimeRow *first = feed_times(feed, from);
    const StopTimeRow *last = first + from->time_count - 1;
    const StopTimeRow *onward = feed_times(feed, to);
    if (feed_course_hash(feed, from) == feed_course_hash(feed, to))
        return false;
    return station_of(draft, last - 1) == station_of(draft, onward + 1) ||
           (from->line == to->line &&
            stations_apart_m(draft, first, onward + to->time_count - 1) * 2 <
                stations_apart_m(draft, first, last));
}

typedef struct {
    uint32_t block, trip;
    int32_t start;
} BlockTrip;

static int compare_block_trips(const void *left, const void *right) {
    const BlockTrip *a = left;
    const BlockTrip *b = right;
    if (a->block != b->block)
        return COMPARE(a->block, b->block);
    return a->start != b->start ? COMPARE(a->start, b->start) : COMPARE(a->trip, b->trip);
}

static bool may_stay_aboard(const Feed *feed, uint32_t first, uint32_t next) {
    const FeedTrip *from = &feed->trips.items[first];
    const FeedTrip *to = &feed->trips.items[next];
    return station_of(feed->draft, feed_times(feed, from) + from->time_count - 1) ==
               station_of(feed->draft, feed_times(feed, to)) &&
           hash_get_pair(&feed->reboardings, first, next) == NONE && !turns_back(feed, from, to);
}

/* On each day a vehicle goes on only as its very next trip. Those after the last that a rider could
 * stay aboard for make no difference. */
static bool link_in_block(Linking *linking, const BlockTrip *first, const BlockTrip *end) {
    const Feed *feed = linking->feed;
    const int32_t arrival = end_of(feed, &feed->trips.items[first->trip]);
    const BlockTrip *last = first;
    for (const BlockTrip *next = first + 1;
         arrival != NO_TIME && next < end && next - first <= MOST_TRIED &&
         next->block == first->block && next->start <= arrival + LONGEST_LAYOVER_S;
         next++)
        last =
            next->start >= arrival && may_stay_aboard(feed, first->trip, next->trip) ? next : last;
    for (const BlockTrip *next = first + 1; next <= last; next++)
        if (next->start >= arrival && !link_trips(linking, first->trip, next->trip, true,
                                                  may_stay_aboard(feed, first->trip, next->trip)))
            return false;
    return true;
}

bool feed_link_trips(Feed *feed) {
    Linking linking = {.feed = feed};
    ARRAY(BlockTrip) order = {0};
    bool allocated = true;
    for (uint32_t i = 0; i < feed->trips.count && allocated; i++) {
        const FeedTrip *trip = &feed->trips.items[i];
        if (trip->calendar > 0 && trip->block != NONE && trip->frequency == NONE)
            allocated = array_push(&order, (BlockTrip){trip->block, i, trip->listed_start});
    }
    for (const DraftContinuation *continuation = feed->continuations.items;
         continuation < array_end(&feed->continuations) && allocated; continuation++)
        if (feed->trips.items[continuation->from].calendar > 0 &&
            feed->trips.items[continuation->to].calendar > 0)
            allocated = link_trips(&linking, continuation->from, continuation->to, false, true);
    array_sort(&order, compare_block_trips);
    for (uint32_t i = 0; i < order.count && allocated; i++)

        allocated = link_in_block(&linking, &order.items[i], array_end(&order));
    array_free(&order);
    array_free(&linking.halves);
    hash_free(&linking.split_by_calendars[0]);
    hash_free(&linking.split_by_calendars[1]);
    return allocated;
}
