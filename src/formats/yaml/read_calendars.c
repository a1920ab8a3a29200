/* The days on which lines run, the feeds that those come from, and their time zones. */
#include <stdlib.h>
#include <string.h>

#include "base/date.h"
#include "base/text.h"
#include "formats/yaml/reader.h"
#include "map/limits.h"

static bool read_date(Report *report, const Value *value, int32_t *day) {
    if (value_is_null(value))
        return false;
    const int32_t date = date_parse(value->text);
    if (date == NO_DAY)
        return report_error(report, value->place, "'%s' is no date; write one such as 2026-05-13",
                            value->text);
    *day = date;
    return true;
}

static void read_period(Report *report, Field from, Field to, int32_t *first_day,
                        int32_t *last_day) {
    *first_day = 0;
    *last_day = LAST_DAY;
    read_date(report, from.value, first_day);
    if (read_date(report, to.value, last_day) && *last_day < *first_day)
        report_add(report, to.value->place, false, "'to' is before 'from'");
}

void read_days(Reader *reader, Field field) {
    for (Children days = field_items(field); days.left;) {
        int32_t day = NO_DAY;
        if (read_date(reader->report, children_next(&days), &day))
            report_memory(reader->report, array_push(&reader->map->schedule.days, day));
    }
}

void read_time_zone(Reader *reader, Field field, const char **name, Zone *zone) {
    if (!field_text(reader->report, field, name))
        return;
    if (!zone_load(zone, *name))
        report_warning(
            reader->report, field.value->place,
            "this system does not know the time zone '%s', so its times are taken as they stand; use a name such as Europe/Lisbon",
            *name);
    *name = pool_copy(&reader->map->strings, *name);
    report_memory(reader->report, *name != NULL);
}

/* Adds those of "mon-fri", "sat sun", "fri-mon", "daily" or "none". */
static bool parse_weekdays(const char *text, uint32_t *weekdays) {
    if (text_same(text, "daily") || text_same(text, "none")) {
        *weekdays |= text_same(text, "daily") ? EVERY_DAY : 0;
        return true;
    }
    do {
        size_t length = strcspn(text, " ,-");
        uint32_t day = date_parse_weekday(text, length);
        uint32_t last = day;
        text += length + strspn(text + length, " ");
        if (*text == '-') {
            text += 1 + strspn(text + 1, " ");
            length = strcspn(text, " ,-");
            last = date_parse_weekday(text, length);
            text += length;
        }
        if (day == WEEK || last == WEEK)
            return false;
        for (; day != last; day = (day + 1) % WEEK)
            *weekdays |= 1U << day;
        *weekdays |= 1U << last;
        text += strspn(text, " ,");
    } while (*text);
    return true;
}

static uint32_t read_weekdays(Report *report, Field field, const char *or_else) {
    uint32_t weekdays = 0;
    for (Children items = field_items(field); items.left;) {
        const Value *item = children_next(&items);
        if (!parse_weekdays(item->text, &weekdays))
            report_add(report, item->place, false,
                       "'days' takes days of the week, such as mon-fri or [sat, sun]%s, not '%s'",
                       or_else, item->text);
    }
    return weekdays;
}

uint32_t read_calendar_of(Reader *reader, Field days) {
    TmapMap *map = reader->map;
    if (value_is_null(days.value))
        return 0;
    const uint32_t named = days.value->kind == VALUE_TEXT
                               ? hash_get_text(&reader->calendar_by_id, days.value->text)
                               : NONE;
    if (named != NONE)
        return named;
    const uint32_t weekdays = read_weekdays(reader->report, days, ", or the id of a calendar");
    uint32_t *known = &reader->calendar_by_weekdays[weekdays];
    if (*known == 0 &&
        report_memory(reader->report,
                      array_push(&map->schedule.calendars,
                                 (Calendar){NULL, NONE, weekdays, 0, LAST_DAY, {0}})))
        *known = map->schedule.calendars.count;
    return *known;
}

static void read_feed(Reader *reader, const Value *value) {
    enum { NAME, DAY, FROM, TO, ORDINARY, TIME_ZONE, KEY_COUNT };
    static const char *const keys[] = {"name", "day", "from", "to", "ordinary", "time_zone", NULL};
    Report *report = reader->report;
    TmapMap *map = reader->map;
    Field fields[KEY_COUNT];
    MapFeed feed = {.name = "", .day = NO_DAY};
    if (!fields_read(report, value, "a feed", keys, fields))
        return;
    if (!field_word(report, fields[NAME], &feed.name) ||
        hash_get_text(&reader->feed_by_name, feed.name) != NONE)
        report_add(report, value->place, false, "give each feed a 'name' of its own");
    read_date(report, fields[DAY].value, &feed.day);
    read_period(report, fields[FROM], fields[TO], &feed.first_day, &feed.last_day);
    Children dates = field_items(fields[ORDINARY]);
    bool is_week = dates.left == WEEK;
    for (uint32_t i = 0; i < WEEK && is_week; i++) {
        feed.ordinary[i] = NO_DAY;
        is_week = !read_date(report, children_next(&dates), &feed.ordinary[i]) ||
                  date_weekday(feed.ordinary[i]) == i;
    }
    if (!is_week)
        report_add(
            report, value->place, false,
            "a feed needs 'ordinary': a date for each day of the week, from a Monday to a Sunday");
    feed.name = pool_copy(&map->strings, feed.name);
    if (report_memory(report, feed.name &&
                                  hash_set_text(&reader->feed_by_name, feed.name,
                                                map->schedule.feeds.count) &&
                                  array_push(&map->schedule.feeds, feed)))
        read_time_zone(reader, fields[TIME_ZONE], &array_last(&map->schedule.feeds).time_zone,
                       &array_last(&map->schedule.feeds).zone);
}

void read_feeds(Reader *reader, const Value *list) {
    if (list && list->count > LIMIT_FEEDS) {
        report_add(reader->report, list->place, false, "too many feeds: the limit is %d",
                   LIMIT_FEEDS);
        return;
    }
    FOR_CHILDREN(feed, list) {
        read_feed(reader, feed);
    }
}

/* Keeps the dates on which the weekly rule says otherwise. */
static void read_exceptions(Reader *reader, Field field, const Calendar *weekly, bool runs) {
    for (Children dates = field_items(field); field.value && dates.left && reader_going(reader);) {
        int32_t day = NO_DAY;
        if (++reader->calendar_dates > LIMIT_CALENDAR_DATES) {
            report_add(reader->report, field.value->place, false,
                       "too many dates in calendars: the limit is %d", LIMIT_CALENDAR_DATES);
            reader->gave_up = true;
        } else if (read_date(reader->report, children_next(&dates), &day) &&
                   calendar_runs(reader->map, weekly, day) != runs) {
            report_memory(reader->report, array_push(&reader->map->schedule.exceptions, day));
        }
    }
}

static void read_calendar(Reader *reader, const Value *value) {
    enum { ID, FEED, DAYS, FROM, TO, ALSO, EXCEPT, KEY_COUNT };
    static const char *const keys[] = {"id", "feed", "days", "from", "to", "also", "except", NULL};
    Report *report = reader->report;
    TmapMap *map = reader->map;
    Field fields[KEY_COUNT];
    Calendar calendar = {.id = "", .feed = NONE, .exceptions = {map->schedule.exceptions.count, 0}};
    const char *feed = NULL;
    if (!fields_read(report, value, "a calendar", keys, fields))
        return;
    if (!field_word(report, fields[ID], &calendar.id) ||
        hash_get_text(&reader->calendar_by_id, calendar.id) != NONE)
        report_add(report, value->place, false, "give each calendar an 'id' of its own");
    if (field_word(report, fields[FEED], &feed) &&
        (calendar.feed = hash_get_text(&reader->feed_by_name, feed)) == NONE)
        report_add(report, fields[FEED].value->place, false,
                   "unknown feed '%s'; use the name of one under 'feeds'", feed);
    calendar.weekdays = fields[DAYS].value || fields[ALSO].value
                            ? read_weekdays(report, fields[DAYS], "")
                            : EVERY_DAY;
    read_period(report, fields[FROM], fields[TO], &calendar.first_day, &calendar.last_day);
    read_exceptions(reader, fields[ALSO], &calendar, true);
    read_exceptions(reader, fields[EXCEPT], &calendar, false);
    report_memory(report, map_add_calendar(map, calendar) &&
                              hash_set_text(&reader->calendar_by_id, calendar.id,
                                            map->schedule.calendars.count));
}

void read_calendars(Reader *reader, const Value *list) {
    FOR_CHILDREN(calendar, list) {
        if (reader_going(reader))
            read_calendar(reader, calendar);
    }
}
