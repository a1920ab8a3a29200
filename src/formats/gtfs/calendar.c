/* calendar.txt and calendar_dates.txt. */
#include "formats/gtfs/feed.h"
#include <stdio.h>

enum { SERVICE, START, END, MONDAY };
enum { DATE = 1, EXCEPTION_TYPE };

static bool calendar_for(Feed *feed, const char *id, uint32_t *index) {
    return feed_number_id(feed, &feed->calendar_by_id, id, index) &&
           (*index < feed->calendars.count || array_push(&feed->calendars, (FeedCalendar){0}));
}

static bool on_calendar(void *context, const Row *row) {
    Feed *feed = context;
    Calendar calendar = {.first_day = date_parse(row->cells[START]),
                         .last_day = date_parse(row->cells[END])};
    if (calendar.first_day == NO_DAY || calendar.last_day == NO_DAY)
        return feed_note(feed, DROPPED_BAD_ROW, row, calendar.first_day == NO_DAY ? START : END);
    for (uint32_t weekday = 0; weekday < 7; weekday++) {
        const char *cell = row->cells[MONDAY + weekday];
        if (*cell && cell_integer(cell, NONE) > 1)
            feed_note(feed, DROPPED_BAD_ROW, row, MONDAY + weekday);
        calendar.weekdays |= (uint32_t)(cell_integer(cell, 0) == 1) << weekday;
    }
    uint32_t index = 0;
    if (!calendar_for(feed, row->cells[SERVICE], &index))
        return false;
    feed->calendars.items[index].weekly = calendar;
    return true;
}

static bool on_exception(void *context, const Row *row) {
    Feed *feed = context;
    const uint32_t type = cell_integer(row->cells[EXCEPTION_TYPE], 0);
    Exception exception = {.day = date_parse(row->cells[DATE]), .runs = type == 1};
    if (exception.day == NO_DAY || type < 1 || type > 2)
        return feed_note(feed, DROPPED_BAD_ROW, row,
                         exception.day == NO_DAY ? DATE : EXCEPTION_TYPE);
    if (!calendar_for(feed, row->cells[SERVICE], &exception.calendar))
        return false;
    if (hash_get_pair(&feed->exception_by_day, exception.calendar, (uint32_t)exception.day) != NONE)
        return feed_note(feed, DROPPED_BAD_ROW, row, DATE);
    return hash_set_pair(&feed->exception_by_day, exception.calendar, (uint32_t)exception.day,
                         exception.runs) &&
           array_push(&feed->exceptions, exception);
}

bool feed_read_calendars(Feed *feed) {
    static const Table weekly = {"calendar.txt",
                                 true,
                                 {"service_id", "start_date", "end_date", "monday", "tuesday",
                                  "wednesday", "thursday", "friday", "saturday", "sunday"},
                                 10,
                                 on_calendar};
    static const Table dated = {
        "calendar_dates.txt", true, {"service_id", "date", "exception_type"}, 3, on_exception};
    if (!archive_has(feed->archive, weekly.file) && !archive_has(feed->archive, dated.file))
        return error_set(
            feed->draft->error,
            "%s: calendar.txt and calendar_dates.txt are both missing; a feed needs one of them",
            feed->archive->path);
    return feed_read_table(feed, &weekly, feed) && feed_read_table(feed, &dated, feed);
}

bool feed_runs_on(const Feed *feed, uint32_t service, int32_t day) {
    const uint32_t exception = hash_get_pair(&feed->exception_by_day, service, (uint32_t)day);
    return exception != NONE
               ? exception
               : calendar_runs(feed->draft->map, &feed->calendars.items[service].weekly, day);
}

static int compare_exceptions(const void *left, const void *right) {
    return COMPARE(((const Exception *)left)->calendar, ((const Exception *)right)->calendar);
}

/* Its exceptions are those from `next` on. One with no day left is not kept. */
static bool keep_calendar(Feed *feed, uint32_t service, const Exception **next) {
    TmapMap *map = feed->draft->map;
    const ImportedFeed *kept = feed->imported;
    const int32_t first_day = kept->is_cut_short ? kept->first_day : 0;
    const int32_t last_day = kept->is_cut_short ? kept->last_day : LAST_DAY;
    FeedCalendar *own = &feed->calendars.items[service];
    Calendar calendar = {NULL,
                         map->schedule.feeds.count - 1,
                         own->weekly.weekdays,
                         MAX(own->weekly.first_day, first_day),
                         MIN(own->weekly.last_day, last_day),
                         {map->schedule.exceptions.count, 0}};
    if (calendar.first_day > calendar.last_day)
        calendar.weekdays = 0;
    for (; *next < array_end(&feed->exceptions) && (*next)->calendar == service; ++*next) {
        const Exception *exception = *next;
        if (own->trips > 0 && exception->day >= first_day && exception->day <= last_day &&
            exception->runs != calendar_runs(map, &calendar, exception->day) &&
            !array_push(&map->schedule.exceptions, exception->day))
            return false;
    }
    if (own->trips == 0 ||
        (!calendar.weekdays && calendar.exceptions.first == map->schedule.exceptions.count))
        return true;
    own->in_map = map->schedule.calendars.count + 1;
    return draft_add_calendar(feed->draft, calendar);
}

bool feed_keep_calendars(Feed *feed) {
    array_sort(&feed->exceptions, compare_exceptions);
    const Exception *next = feed->exceptions.items;
    for (uint32_t service = 0; service < feed->calendars.count; service++)
        if (!keep_calendar(feed, service, &next))
            return false;
    for (FeedTrip *trip = feed->trips.items; trip < array_end(&feed->trips); trip++)
        trip->calendar = feed->calendars.items[trip->service].in_map;
    return true;
}

bool draft_add_calendar(Draft *draft, Calendar calendar) {
    char id[16];
    snprintf(id, sizeof id, "c%u", draft->map->schedule.calendars.count + 1);
    calendar.id = id;
    return map_add_calendar(draft->map, calendar);
}
