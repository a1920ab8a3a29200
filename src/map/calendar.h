/* Which day a question is for, and which trips run then. */
#pragma once

#include "base/daytime.h"
#include "base/text.h"
#include "map/limits.h"
#include "map/map.h"

/* A day as it is asked for. A zeroed one is the map's own. */
typedef enum { DAY_OF_MAP, DAY_DATE, DAY_WEEKDAY, DAY_FROM_TODAY, DAY_NOW } DayKind;
typedef struct {
    DayKind kind;
    int32_t value; /* a date, a day of the week, or so many days on */
} Day;

/* Reads a date, "today", "tomorrow" or a day of the week. */
bool day_parse(const char *text, Day *day);
/* The seconds from 1970 that the clocks of the map's time zone show; without one, the user's. */
int64_t day_now_s(const TmapMap *map);

/* The same, with a date in place of today or tomorrow. */
Day day_dated(const TmapMap *map, Day day);

/* A day as a map has it. */
typedef struct {
    int32_t date;  /* the one asked for, or the first feed's; else any with the right weekday */
    bool is_dated; /* the date is more than its weekday */
    int32_t of_feed[LIMIT_FEEDS]; /* the date whose timetable each keeps, or NO_DAY */
    uint32_t beyond; /* a bit for each feed that ends before the date, or starts after it */
    WallClock clock;
} ServiceDay;

ServiceDay service_day(const TmapMap *map, Day day);
/* Whether a calendar runs so many days after it. Calendar 0 is every day. */
bool service_day_runs(const TmapMap *map, const ServiceDay *day, uint32_t calendar,
                      int32_t days_on);
/* What to add to the times of those trips, for the days between, the time zones and summer time. */
int32_t service_day_shift_s(const TmapMap *map, const ServiceDay *day, uint32_t calendar,
                            int32_t days_on);

/* Its exceptions are the map's from the first of its span to the last, in any order. Its id is
 * copied. Fails only for lack of memory. */
bool map_add_calendar(TmapMap *map, Calendar calendar);
bool calendar_runs(const TmapMap *map, const Calendar *calendar, int32_t date);

/* Whether its trips are those of one day, with no calendar to say what runs on others. */
static inline bool map_holds_one_day(const TmapMap *map) {
    return map->schedule.days.count > 0 && map->schedule.calendars.count == 0 &&
           map->schedule.trips.count > 0;
}
/* Fails with the reason where such a map is asked for another day. */
bool map_holds_day(const TmapMap *map, Day day, TmapError *error);

/* "Saturday 2026-04-11 and 2023-09-16", or "any day" */
Text service_day_text(const TmapMap *map, const ServiceDay *day);
/* "2027-01-02 is beyond the timetable of stcp, so an ordinary Saturday stands in."; or nothing. */
Text service_day_caveat(const TmapMap *map, const ServiceDay *day);
