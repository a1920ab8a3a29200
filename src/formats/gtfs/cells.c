#include "formats/gtfs/cells.h"

#include "base/daytime.h"
#include "base/encoding.h"
#include "base/text.h"

#include <string.h>

static const char DIGITS[] = "0123456789";

const char *cell_text(Pool *pool, const char *cell) {
    size_t length = strlen(cell);
    if (encoding_valid_length(cell, length) == length)
        return text_composed(pool, cell, length);
    char *converted = encoding_to_utf8(ENCODING_WINDOWS_1252, cell, length, &length);
    const char *text = converted ? pool_copy(pool, converted) : NULL;
    free(converted);
    return text;
}

/* Spaces of all kinds and apostrophes only group digits. So does a point or a comma that is not the
 * last of them, or any where the number is known to be whole. */
static bool respelt_number(const char *cell, bool is_whole, double *number) {
    enum { MINUS = 0x2212, NO_BREAK_SPACE = 0xA0, NARROW_SPACE = 0x202F, APOSTROPHE = 0x2019 };
    char plain[64];
    size_t length = 0;
    while (*cell && length + 1 < sizeof plain) {
        const int32_t c = text_next(&cell);
        const bool is_mark = c == '.' || c == ',';
        const bool groups = is_mark ? is_whole || strchr(cell, c == '.' ? ',' : '.')
                                    : c == ' ' || c == '\'' || c == NO_BREAK_SPACE ||
                                          c == NARROW_SPACE || c == APOSTROPHE;
        if (!groups || length == 0 || strspn(cell, DIGITS) != 3)
            plain[length++] = (char)(is_mark ? '.' : c == MINUS ? '-' : MIN(c, 0x7F));
    }
    plain[length] = '\0';
    const char *rest = number_parse(plain, number);
    return rest && !*rest && !*cell && isfinite(*number);
}

bool cell_number(const char *cell, double *number) {
    const char *rest = number_parse(cell, number);
    return rest && !*rest ? isfinite(*number) : *cell && respelt_number(cell, false, number);
}

uint32_t cell_integer(const char *cell, uint32_t otherwise) {
    uint32_t plain = 0;
    const char *at = cell;
    for (; *at >= '0' && *at <= '9' && at - cell < 9; at++)
        plain = plain * 10 + (uint32_t)(*at - '0');
    if (!*at)
        return *cell ? plain : otherwise;
    /* "3.000" is a whole number as it stands. "1.800" is one only if its point groups digits. */
    double number = 0;
    const bool is_read = (cell_number(cell, &number) && number == floor(number)) ||
                         respelt_number(cell, true, &number);
    return is_read && number >= 0 && number < INT32_MAX && number == floor(number)
               ? (uint32_t)number
               : otherwise;
}

/* Spreadsheets and scripts write hours past 24 as "1900-01-01 01:05", "1 day, 1:05" or
 * "1.01:05:00". Returns where the time itself starts. */
static const char *skip_days(const char *cell, int32_t *days) {
    const char *after_digits = cell + strspn(cell, DIGITS);
    const char *space = strpbrk(cell, " T");
    if (after_digits - cell == 1 &&
        (text_starts(after_digits, " day") || (*after_digits == '.' && strchr(cell, ':')))) {
        *days = *cell - '0';
        return after_digits + strcspn(after_digits, DIGITS);
    }
    const char *year_1899 = strstr(cell, "1899");
    const char *year_1900 = strstr(cell, "1900");
    if (!space || (!year_1899 && !year_1900))
        return cell;
    /* Day 1 is 1 January 1900, and the day and the month add up alike in either order. */
    *days = year_1900 ? -1901 : 0;
    for (const char *at = cell; year_1900 && at < space; at += strspn(at, DIGITS) + 1)
        *days += strspn(at, DIGITS) <= 4 ? (int32_t)strtoul(at, NULL, 10) % 10000 : 0;
    *days = CLAMP(*days, 0, 9);
    return space + 1;
}

int32_t cell_time(const char *cell) {
    int32_t seconds = 0;
    int32_t days = 0;
    double fraction = 0;
    /* A cell that has lost its format is a fraction of a day. */
    const bool is_fraction = (*cell == '0' || *cell == '1') && (cell[1] == '.' || cell[1] == ',');
    if (is_fraction && cell_number(cell, &fraction) && fraction < 2)
        return (int32_t)lround(fraction * DAY_SECONDS);
    const char *rest = is_fraction ? NULL : daytime_parse(cell, &seconds);
    if (*cell && (!rest || *rest))
        rest = daytime_parse(skip_days(cell, &days), &seconds);
    return rest && !*rest ? days * DAY_SECONDS + seconds : NO_TIME;
}

bool cell_place(const char *lat, const char *lon, Degrees *place) {
    return cell_number(lat, &place->lat) && cell_number(lon, &place->lon) &&
           fabs(place->lat) < 90 && fabs(place->lon) <= 180 &&
           fabs(place->lat) + fabs(place->lon) > 1e-4;
}
