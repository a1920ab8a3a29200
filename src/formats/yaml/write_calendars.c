#include "formats/yaml/write_calendars.h"

#include "base/text.h"
#include "map/calendar.h"

static void write_date(Emitter *out, const char *key, int32_t day) {
    if (key)
        emit_word(out, key);
    emit_word(out, day == NO_DAY ? "~" : date_text(day).text);
}

static void write_period(Emitter *out, int32_t first_day, int32_t last_day) {
    if (first_day > 0)
        write_date(out, "from", first_day);
    if (last_day < LAST_DAY)
        write_date(out, "to", last_day);
}

/* "Mon-Fri", or "Mon Wed Sat-Sun" */
static void write_weekdays(Emitter *out, uint32_t weekdays) {
    Text words = {{0}};
    for (uint32_t first = 0, end = 0; first < WEEK; first = end + 1) {
        for (end = first; weekdays >> end & 1;)
            end++;
        if (end > first)
            text_add(&words, "%s%.3s", *words.text ? " " : "", WEEKDAY_NAMES[first]);
        if (end > first + 1)
            text_add(&words, "-%.3s", WEEKDAY_NAMES[end - 1]);
    }
    emit_word(out, "days");
    emit_word(out, weekdays ? words.text : "none");
}

void write_days(Emitter *out, const TmapMap *map, uint32_t calendar) {
    const Calendar *this_calendar =
        calendar > 0 ? &map->schedule.calendars.items[calendar - 1] : NULL;
    if (this_calendar && this_calendar->id)
        emit_key_text(out, "days", this_calendar->id);
    else if (this_calendar)
        write_weekdays(out, this_calendar->weekdays);
}

static void write_feed(Emitter *out, const MapFeed *feed) {
    emit_open_mapping(out, NULL, BLOCK);
    emit_key_text(out, "name", feed->name);
    emit_key_text(out, "time_zone", feed->time_zone);
    if (feed->day != NO_DAY)
        write_date(out, "day", feed->day);
    write_period(out, feed->first_day, feed->last_day);
    emit_open_list(out, "ordinary", ONE_LINE);
    for (uint32_t i = 0; i < WEEK; i++)
        write_date(out, NULL, feed->ordinary[i]);
    emit_close_list(out);
    emit_close_mapping(out);
}

static void write_exceptions(Emitter *out, const TmapMap *map, const Calendar *calendar,
                             bool runs) {
    bool is_open = false;
    for (uint32_t i = 0; i < calendar->exceptions.count; i++) {
        const int32_t day = map->schedule.exceptions.items[calendar->exceptions.first + i];
        if (calendar_runs(map, calendar, day) != runs)
            continue;
        if (!is_open)
            emit_open_list(out, runs ? "also" : "except", ONE_LINE);
        is_open = true;
        write_date(out, NULL, day);
    }
    if (is_open)
        emit_close_list(out);
}

static void write_calendar(Emitter *out, const TmapMap *map, const Calendar *calendar) {
    emit_open_mapping(out, NULL, ONE_LINE);
    emit_key_text(out, "id", calendar->id);
    emit_key_text(out, "feed",
                  calendar->feed != NONE ? map->schedule.feeds.items[calendar->feed].name : NULL);
    write_weekdays(out, calendar->weekdays);
    if (calendar->weekdays)
        write_period(out, calendar->first_day, calendar->last_day);
    write_exceptions(out, map, calendar, true);
    write_exceptions(out, map, calendar, false);
    emit_close_mapping(out);
}

void write_calendars(Emitter *out, const TmapMap *map) {
    emit_key_text(out, "time_zone", map->schedule.time_zone);
    if (map->schedule.feeds.count > 0) {
        emit_open_list(out, "feeds", BLOCK);
        for (uint32_t i = 0; i < map->schedule.feeds.count; i++)
            write_feed(out, &map->schedule.feeds.items[i]);
        emit_close_list(out);
    }
    bool is_open = false;
    for (uint32_t i = 0; i < map->schedule.calendars.count; i++) {
        if (!map->schedule.calendars.items[i].id)
            continue;
        if (!is_open)
            emit_open_list(out, "calendars", BLOCK);
        is_open = true;
        write_calendar(out, map, &map->schedule.calendars.items[i]);
    }
    if (is_open)
        emit_close_list(out);
}
