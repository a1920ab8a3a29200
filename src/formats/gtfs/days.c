/* The day of a feed's averages, and the ordinary date for each day of the week. Today's date plays
 * no part, so an expired feed imports as well as a current one, and to the same bytes every time.
 */
#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "formats/gtfs/feed.h"

/* Each calendar adds its trips in its first week and takes them away in the week after its last,
 * and every day then inherits from the same day a week before. */
static void count_trips(const Feed *feed, uint64_t *trips) {
    for (uint32_t i = 0; i < feed->calendars.count; i++) {
        const Calendar *calendar = &feed->calendars.items[i].weekly;
        const uint64_t count = feed->calendars.items[i].trips;
        for (int32_t day = calendar->first_day; day < calendar->first_day + 7; day++) {
            if (!calendar_runs(feed->draft->map, calendar, day))
                continue;
            trips[day] += count;
            trips[day + (calendar->last_day - day) / 7 * 7 + 7] -= count;
        }
    }
    for (int32_t day = 7; day <= LAST_DAY; day++)
        trips[day] += trips[day - 7];
    for (uint32_t i = 0; i < feed->exceptions.count; i++) {
        const Exception *exception = &feed->exceptions.items[i];
        const FeedCalendar *calendar = &feed->calendars.items[exception->calendar];
        if (exception->runs != calendar_runs(feed->draft->map, &calendar->weekly, exception->day))
            trips[exception->day] += exception->runs ? calendar->trips : -calendar->trips;
    }
}

typedef struct {
    uint64_t trips;
    int32_t day;
} Candidate;

static int compare_candidates(const void *left, const void *right) {
    const Candidate *a = left;
    const Candidate *b = right;
    return a->trips != b->trips ? COMPARE(b->trips, a->trips) : COMPARE(a->day, b->day);
}

/* A feed's trips on each date. */
typedef struct {
    Feed *feed;
    uint64_t *trips;
    Candidate *candidates;
    int32_t first_day, last_day; /* with any trip */
} Census;

/* Lists the dates with trips on some days of the week, the busiest first. */
static uint32_t list_candidates(const Census *census, uint32_t weekdays) {
    uint32_t count = 0;
    for (int32_t day = census->first_day; day <= census->last_day; day++)
        if (census->trips[day] > 0 && (weekdays >> date_weekday(day) & 1))
            census->candidates[count++] = (Candidate){census->trips[day], day};
    qsort(census->candidates, count, sizeof *census->candidates, compare_candidates);
    return count;
}

/* The median of the busy days. Busy is measured from the third busiest, since a day or two with
 * two timetables overlapping are common. That leaves out holidays and the thin ends. */
static int32_t median_day(const Candidate *candidates, uint32_t count) {
    const uint64_t busy = candidates[count > 6 ? 2 : 0].trips * 4 / 5;
    while (candidates[count - 1].trips < busy)
        count--;
    uint32_t middle = (count - 1) / 2;
    while (middle > 0 && candidates[middle - 1].trips == candidates[middle].trips)
        middle--;
    while (middle + 1 < count && candidates[middle + 1].trips == candidates[middle].trips &&
           date_is_year_end(candidates[middle].day))
        middle++;
    return candidates[middle].day;
}

static int32_t ordinary_day(const Census *census) {
    enum { TUESDAY_TO_THURSDAY = 0x0E, MONDAY_TO_FRIDAY = 0x1F };
    static const uint32_t preferred[] = {TUESDAY_TO_THURSDAY, MONDAY_TO_FRIDAY, EVERY_DAY};
    const uint64_t most_on_a_weekday =
        list_candidates(census, MONDAY_TO_FRIDAY) > 0 ? census->candidates[0].trips : 0;
    for (size_t choice = 0; choice < COUNT_OF(preferred); choice++) {
        const uint32_t count = list_candidates(census, preferred[choice]);
        if (count > 0 && census->candidates[0].trips * 3 >= most_on_a_weekday)
            return median_day(census->candidates, count);
    }
    return NO_DAY;
}

/* Where trips run on few of the Sundays, say, an ordinary Sunday is one without any. */
static int32_t ordinary_weekday(const Census *census, int32_t ordinary, uint32_t weekday) {
    if (weekday == date_weekday(ordinary))
        return ordinary;
    const uint32_t usual_count = list_candidates(census, 1U << date_weekday(ordinary));
    const uint32_t count = list_candidates(census, 1U << weekday);
    if (count > 0 && count * 4 >= usual_count) {
        /* Of those alike, the next after the ordinary day is likeliest to have the same season. */
        const int32_t median = median_day(census->candidates, count);
        for (const Candidate *candidate = census->candidates;
             candidate < census->candidates + count; candidate++)
            if (candidate->trips == census->trips[median] && candidate->day > ordinary &&
                !date_is_year_end(candidate->day))
                return candidate->day;
        return median;
    }
    int32_t day = ordinary + (int32_t)((weekday + WEEK - date_weekday(ordinary)) % WEEK);
    while (day <= LAST_DAY && census->trips[day] > 0)
        day += WEEK;
    return day <= LAST_DAY ? day : NO_DAY;
}

/* The dates that the feed speaks for: those of its weekly calendars, or else all with trips. */
static void find_period(const Census *census, MapFeed *map_feed) {
    const Feed *feed = census->feed;
    uint64_t weekly_trips = 0;
    uint64_t all_trips = 0;
    map_feed->first_day = LAST_DAY;
    map_feed->last_day = 0;
    for (const FeedCalendar *calendar = feed->calendars.items;
         calendar < array_end(&feed->calendars); calendar++) {
        all_trips += calendar->trips;
        if (calendar->trips == 0 || !calendar->weekly.weekdays)
            continue;
        weekly_trips += calendar->trips;
        map_feed->first_day = MIN(map_feed->first_day, calendar->weekly.first_day);
        map_feed->last_day = MAX(map_feed->last_day, calendar->weekly.last_day);
    }
    if (weekly_trips * 2 <= all_trips || map_feed->first_day > map_feed->last_day) {
        map_feed->first_day = census->first_day;
        map_feed->last_day = census->last_day;
    }
}

static void explain_idleness(const Census *census, int32_t asked, int32_t ordinary) {
    const Feed *feed = census->feed;
    int32_t nearest = ordinary;
    for (int32_t day = census->first_day; day <= census->last_day; day++)
        if (census->trips[day] > 0 && abs(day - asked) < abs(nearest - asked))
            nearest = day;
    if (!*feed->draft->why_idle.message)
        error_write(
            &feed->draft->why_idle,
            "%s: no service on %s; the feed has service from %s to %s. The nearest such date is %s, and an ordinary one is %s",
            feed->archive->path, date_text(asked).text, date_text(census->first_day).text,
            date_text(census->last_day).text, date_text(nearest).text, date_text(ordinary).text);
}

static uint64_t trips_between(const Feed *feed, int32_t first_day, int32_t last_day) {
    uint64_t trips = 0;
    for (uint32_t i = 0; i < feed->calendars.count; i++) {
        bool runs = false;
        for (int32_t day = first_day; day <= last_day && !runs; day++)
            runs = feed_runs_on(feed, i, day);
        trips += runs ? feed->calendars.items[i].trips : 0;
    }
    return trips;
}

/* A feed with too many trips keeps only a week, or failing that a day, with both its nights. */
static void cut_short(const Feed *feed, MapFeed *map_feed) {
    enum { MOST_TRIPS = 300000 };
    uint64_t trips = 0;
    for (uint32_t i = 0; i < feed->calendars.count; i++)
        trips += feed->calendars.items[i].trips;
    if (trips <= MOST_TRIPS || map_feed->day == NO_DAY)
        return;
    const uint64_t of_week = trips_between(feed, map_feed->day - 1, map_feed->day + WEEK);
    const uint64_t most =
        MAX(MOST_TRIPS, 2 * trips_between(feed, map_feed->day - 1, map_feed->day + 1));
    if (trips <= most)
        return;
    const int32_t days = of_week <= most ? WEEK : 1;
    feed->imported->is_cut_short = true;
    map_feed->first_day = MAX(map_feed->day - 1, 0);
    map_feed->last_day = MIN(map_feed->day + days, LAST_DAY);
    for (int32_t i = 0; i < WEEK; i++)
        map_feed->ordinary[date_weekday(map_feed->day + i)] =
            i < days && map_feed->day + i <= LAST_DAY ? map_feed->day + i : NO_DAY;
}

/* The map has the time zone of the first feed that gives one. */
static bool add_feed(Feed *feed, MapFeed map_feed) {
    TmapMap *map = feed->draft->map;
    map_feed.name = *feed->prefix
                        ? pool_bytes(&map->strings, feed->prefix, strlen(feed->prefix) - 1)
                        : pool_copy(&map->strings, "feed");
    if (feed->time_zone && strcmp(feed->time_zone, map->schedule.time_zone) != 0)
        map_feed.time_zone = feed->time_zone;
    return map_feed.name && array_push(&map->schedule.feeds, map_feed) &&
           (!map_feed.time_zone ||
            zone_load(&array_last(&map->schedule.feeds).zone, map_feed.time_zone)) &&
           feed_keep_calendars(feed);
}

static bool choose_day(const Census *census, int32_t ordinary) {
    Feed *feed = census->feed;
    ImportedFeed *imported = feed->imported;
    const Day asked = day_dated(feed->draft->map, feed->draft->options->day);
    MapFeed map_feed = {0};
    find_period(census, &map_feed);
    const Census period = {feed, census->trips, census->candidates, map_feed.first_day,
                           map_feed.last_day};
    for (uint32_t weekday = 0; weekday < WEEK; weekday++)
        map_feed.ordinary[weekday] = ordinary_weekday(&period, ordinary, weekday);
    map_feed.day = asked.kind == DAY_DATE      ? asked.value
                   : asked.kind == DAY_WEEKDAY ? map_feed.ordinary[asked.value]
                                               : ordinary;
    if (map_feed.day == NO_DAY || census->trips[map_feed.day] == 0)
        explain_idleness(census, MAX(map_feed.day, 0), ordinary);
    imported->is_beyond = asked.kind == DAY_DATE && census->trips[map_feed.day] == 0 &&
                          (map_feed.day < map_feed.first_day || map_feed.day > map_feed.last_day);
    map_feed.day =
        imported->is_beyond ? map_feed.ordinary[date_weekday(map_feed.day)] : map_feed.day;
    cut_short(feed, &map_feed);
    imported->day = map_feed.day;
    imported->is_idle = map_feed.day == NO_DAY || census->trips[map_feed.day] == 0;
    imported->first_day = map_feed.first_day;
    imported->last_day = map_feed.last_day;
    for (FeedTrip *trip = feed->trips.items;
         map_feed.day != NO_DAY && trip < array_end(&feed->trips); trip++)
        for (int32_t shift = -1; shift <= 1; shift++)
            trip->days |= (uint32_t)feed_runs_on(feed, trip->service, map_feed.day + shift)
                          << (shift + 1);
    return add_feed(feed, map_feed) || error_memory(feed->draft->error);
}

static bool explain_no_service(const Feed *feed) {
    return error_set(
        feed->draft->error,
        feed->draft->lines.count == 0 && feed->draft->summary->notes[DROPPED_TAXI] > 0
            ? "%s: it has no bus, tram, metro, rail, ferry or cable line to import"
            : "%s: no trip of the wanted modes runs on any date; check --modes, trips.txt and the calendar",
        feed->archive->path);
}

bool feed_choose_day(Feed *feed) {
    Census census = {feed, array_zeroed(LAST_DAY + 2 * WEEK, sizeof(uint64_t)),
                     array_zeroed(LAST_DAY + 1, sizeof(Candidate)), 0, LAST_DAY};
    bool good = census.trips && census.candidates;
    if (good) {
        count_trips(feed, census.trips);
        while (census.first_day < LAST_DAY && census.trips[census.first_day] == 0)
            census.first_day++;
        while (census.last_day > 0 && census.trips[census.last_day] == 0)
            census.last_day--;
        const int32_t ordinary = ordinary_day(&census);
        good = ordinary != NO_DAY ? choose_day(&census, ordinary) : explain_no_service(feed);
    } else {
        error_memory(feed->draft->error);
    }
    free(census.trips);
    free(census.candidates);
    return good;
}
