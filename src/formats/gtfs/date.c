#include "formats/gtfs/date.h"

#include "base/array.h"

#include <string.h>
#include <time.h>

int32_t date_parse(const char *text) {
    int32_t number = 0;
    uint32_t digits = 0;
    for (; *text && strcmp(text, ".0") != 0; text++) { /* as a spreadsheet may end it */
        if (*text == '-' && (digits == 4 || digits == 6))
            continue;
        if (*text < '0' || *text > '9' || ++digits > 8)
            return NO_DAY;
        number = number * 10 + (*text - '0');
    }
    struct tm date = {.tm_year = number / 10000 - 1900,
                      .tm_mon = number / 100 % 100 - 1,
                      .tm_mday = number % 100};
    const time_t day = timegm(&date) / DAY_SECONDS;
    /* timegm turns 30 February into a day of March. */
    if (digits != 8 || date.tm_mon != number / 100 % 100 - 1)
        return NO_DAY;
    return (int32_t)CLAMP(day, 0, LAST_DAY);
}

uint32_t date_weekday(int32_t day) {
    return (uint32_t)(day + 3) % 7;
}

const char *date_weekday_name(int32_t day) {
    static const char *const names[] = {"Monday", "Tuesday",  "Wednesday", "Thursday",
                                        "Friday", "Saturday", "Sunday"};
    return names[date_weekday(day)];
}

bool date_is_year_end(int32_t day) {
    const time_t seconds = (time_t)day * DAY_SECONDS;
    struct tm date;
    gmtime_r(&seconds, &date);
    return date.tm_yday < 6 || (date.tm_mon == 11 && date.tm_mday >= 20);
}

Figure date_text(int32_t day) {
    const time_t seconds = (time_t)day * DAY_SECONDS;
    struct tm date;
    Figure figure = {{0}};
    strftime(figure.text, sizeof figure.text, "%Y-%m-%d", gmtime_r(&seconds, &date));
    return figure;
}
