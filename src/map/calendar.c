#include "map/calendar.h"

#include "base/error.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

/* Where a map has no dates: a Monday, and the day of the week where none is asked for. */
enum { SOME_MONDAY = 19730, USUAL_WEEKDAY = 1 };

bool day_parse(const char *text, Day *day) {
    const uint32_t weekday = date_parse_weekday(text, strlen(text));
    if (text_same(text, "today") || text_same(text, "tomorrow"))
        *day = (Day){DAY_FROM_TODAY, text_same(text, "tomorrow")};
    else
        *day = weekday < WEEK ? (Day){DAY_WEEKDAY, (int32_t)weekday}
                              : (Day){DAY_DATE, date_parse(text)};
    return day->value != NO_DAY;
}

int64_t day_now_s(const TmapMap *map) {
    const time_t now = time(NULL);
    struct tm local;
    if (map->schedule.zone.count > 0)
        return now + zone_offset_s(&map->schedule.zone, now);
    localtime_r(&now, &local);
    return (int64_t)date_of(local.tm_year + 1900, local.tm_mon + 1, local.tm_mday) * DAY_SECONDS +
           (local.tm_hour * HOUR_SECONDS + local.tm_min * 60 + local.tm_sec);
}

static int compare_days(const void *left, const void *right) {
    return COMPARE(*(const int32_t *)left, *(const int32_t *)right);
}

bool map_add_calendar(TmapMap *map, Calendar calendar) {
    const uint32_t count = map->schedule.exceptions.count - calendar.exceptions.first;
    int32_t *days = count > 0 ? &map->schedule.exceptions.items[calendar.exceptions.first] : NULL;
    if (days)
        qsort(days, count, sizeof *days, compare_days);
    calendar.exceptions.count = 0;
    for (uint32_t i = 0; days && i < count; i++)
        if (i == 0 || days[i] != days[i - 1])
            days[calendar.exceptions.count++] = days[i];
    map->schedule.exceptions.count = calendar.exceptions.first + calendar.exceptions.count;
    calendar.id = pool_copy(&map->strings, calendar.id);
    return calendar.id && array_push(&map->schedule.calendars, calendar);
}

bool calendar_runs(const TmapMap *map, const Calendar *calendar, int32_t date) {
    const bool runs_weekly = date >= calendar->first_day && date <= calendar->last_day &&
                             (calendar->weekdays >> date_weekday(date) & 1);
    return runs_weekly !=
           (calendar->exceptions.count > 0 &&
            bsearch(&date, &map->schedule.exceptions.items[calendar->exceptions.first],
                    calendar->exceptions.count, sizeof date, compare_days));
}

static bool covers(const TmapMap *map, uint32_t feed, int32_t date) {
    bool is_covered = date >= map->schedule.feeds.items[feed].first_day &&
                      date <= map->schedule.feeds.items[feed].last_day;
    for (uint32_t i = 0; i < map->schedule.calendars.count && !is_covered; i++)
        is_covered = map->schedule.calendars.items[i].feed == feed &&
                     calendar_runs(map, &map->schedule.calendars.items[i], date);
    return is_covered;
}

/* In UTC: twelve hours before noon. */
static int64_t start_s(const Zone *zone, int32_t date) {
    const int64_t noon_s = (int64_t)date * DAY_SECONDS + DAY_SECONDS / 2;
    return (int64_t)date * DAY_SECONDS - zone_offset_s(zone, noon_s - zone_offset_s(zone, noon_s));
}

static WallClock clock_on(const Zone *zone, int32_t date) {
    const int64_t zero_s = start_s(zone, date);
    const int64_t noon_offset_s = (int64_t)date * DAY_SECONDS - zero_s;
    const ZoneChange *change = zone_next_change(zone, zero_s - 2 * (int64_t)DAY_SECONDS);
    if (!change || change->at_s > zero_s + 4 * (int64_t)DAY_SECONDS)
        return (WallClock){0};
    return (WallClock){(change->at_s - zero_s) * 1000,
                       (int32_t)((change[-1].offset_s - noon_offset_s) * 1000),
                       (int32_t)((change->offset_s - noon_offset_s) * 1000)};
}

Day day_dated(const TmapMap *map, Day day) {
    return day.kind >= DAY_FROM_TODAY
               ? (Day){DAY_DATE, (int32_t)(day_now_s(map) / DAY_SECONDS) + day.value}
               : day;
}

ServiceDay service_day(const TmapMap *map, Day day) {
    day = map_holds_one_day(map) ? (Day){0} : day_dated(map, day);
    const int32_t own = map->schedule.feeds.count > 0  ? map->schedule.feeds.items[0].day
                        : map->schedule.days.count > 0 ? map->schedule.days.items[0]
                                                       : NO_DAY;
    const uint32_t weekday = day.kind == DAY_WEEKDAY ? (uint32_t)day.value
                             : day.kind == DAY_DATE  ? date_weekday(day.value)
                             : own != NO_DAY         ? date_weekday(own)
                                                     : USUAL_WEEKDAY;
    ServiceDay this_day = {.date = day.kind == DAY_DATE     ? day.value
                                   : day.kind == DAY_OF_MAP ? own
                                                            : NO_DAY};
    for (uint32_t i = 0; i < map->schedule.feeds.count; i++) {
        const MapFeed *feed = &map->schedule.feeds.items[i];
        const bool is_beyond = day.kind == DAY_DATE && !covers(map, i, day.value);
        this_day.of_feed[i] = day.kind == DAY_OF_MAP               ? feed->day
                              : day.kind == DAY_DATE && !is_beyond ? day.value
                                                                   : feed->ordinary[weekday];
        this_day.beyond |= (uint32_t)is_beyond << i;
        this_day.date = this_day.date == NO_DAY ? this_day.of_feed[i] : this_day.date;
    }
    this_day.is_dated = this_day.date != NO_DAY;
    this_day.date = this_day.is_dated ? this_day.date : SOME_MONDAY + (int32_t)weekday;
    this_day.clock = clock_on(&map->schedule.zone, this_day.date);
    return this_day;
}

bool service_day_runs(const TmapMap *map, const ServiceDay *day, uint32_t calendar,
                      int32_t days_on) {
    if (calendar == 0)
        return days_on == 0 || !map_holds_one_day(map);
    const Calendar *this_calendar = &map->schedule.calendars.items[calendar - 1];
    if (this_calendar->feed == NONE && !day->is_dated)
        return this_calendar->weekdays >> date_weekday(day->date + days_on) & 1;
    const int32_t date =
        this_calendar->feed == NONE ? day->date : day->of_feed[this_calendar->feed];
    return date != NO_DAY && calendar_runs(map, this_calendar, date + days_on);
}

int32_t service_day_shift_s(const TmapMap *map, const ServiceDay *day, uint32_t calendar,
                            int32_t days_on) {
    const uint32_t feed = calendar > 0 ? map->schedule.calendars.items[calendar - 1].feed : NONE;
    const bool has_own = feed != NONE && map->schedule.feeds.items[feed].zone.count > 0 &&
                         map->schedule.zone.count > 0;
    return (int32_t)(start_s(has_own ? &map->schedule.feeds.items[feed].zone : &map->schedule.zone,
                             day->date + days_on) -
                     start_s(&map->schedule.zone, day->date));
}

static Text days_text(const int32_t *days, uint32_t count) {
    Text words = {{0}};
    int32_t before = NO_DAY;
    for (uint32_t i = 0; i < count; i++) {
        const bool is_new = before == NO_DAY || date_weekday(days[i]) != date_weekday(before);
        if (days[i] == NO_DAY || strstr(words.text, date_text(days[i]).text))
            continue;
        text_add(&words, "%s%s%s%s", before != NO_DAY ? " and " : "",
                 is_new ? date_weekday_name(days[i]) : "", is_new ? " " : "",
                 date_text(days[i]).text);
        before = days[i];
    }
    return words;
}

bool map_holds_day(const TmapMap *map, Day day, TmapError *error) {
    bool holds = day.kind == DAY_OF_MAP || !map_holds_one_day(map);
    day = day_dated(map, day);
    for (uint32_t i = 0; i < map->schedule.days.count; i++)
        holds |= day.value == (day.kind == DAY_DATE
                                   ? map->schedule.days.items[i]
                                   : (int32_t)date_weekday(map->schedule.days.items[i]));
    return holds ||
           error_set(
               error,
               "this map holds only the timetable of %s; import its feed again, and the new map has every day",
               days_text(map->schedule.days.items, map->schedule.days.count).text);
}

Text service_day_text(const TmapMap *map, const ServiceDay *day) {
    Text words = map_holds_one_day(map)
                     ? days_text(map->schedule.days.items, map->schedule.days.count)
                     : days_text(day->of_feed, map->schedule.feeds.count);
    if (!*words.text && map->schedule.calendars.count > 0)
        text_add(&words, "%s%s%s", date_weekday_name(day->date), day->is_dated ? " " : "",
                 day->is_dated ? date_text(day->date).text : "");
    return *words.text ? words : (Text){"any day"};
}

Text service_day_caveat(const TmapMap *map, const ServiceDay *day) {
    Text names = {{0}};
    Text words = {{0}};
    bool is_any_covered = false;
    bool has_stand_in = false;
    for (uint32_t i = 0; i < map->schedule.feeds.count; i++) {
        const bool is_beyond = day->beyond >> i & 1;
        is_any_covered |= !is_beyond;
        has_stand_in |= is_beyond && day->of_feed[i] != NO_DAY;
        if (is_beyond)
            text_add(&names, "%s%.40s", *names.text ? " and " : " of ",
                     map->schedule.feeds.items[i].name);
    }
    if (day->beyond)
        text_add(&words,
                 has_stand_in ? "%s is beyond the timetable%.150s, so an ordinary %s stands in."
                              : "%s is beyond the timetable%.150s, which has no %s.",
                 date_text(day->date).text, is_any_covered ? names.text : "",
                 date_weekday_name(day->date));
    return words;
}
