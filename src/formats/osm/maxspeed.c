#include "formats/osm/maxspeed.h"

#include <string.h>

#include "base/array.h"
#include "base/number.h"
#include "base/text.h"

static const double MILE_KM = 1.609344, UNLIMITED_KMH = 130, WALKING_KMH = 7;

/* The legal limits for a car, from the wiki's page "Speed limits". The first row that has the zone
 * and the country holds; one with no countries is for all the rest. */
static const struct {
    const char *zone, *countries, *limit;
} ZONES[] = {
    {"urban", "BE-BRU", "30"},
    {"urban", "AR PH", "40"},
    {"urban", "BY KZ RU UZ ZA", "60"},
    {"urban", "GB UK", "30 mph"},
    {"urban", "", "50"},
    {"rural", "JP", "60"},
    {"rural", "BE-VLG BE-BRU SE TW", "70"},
    {"rural", "CA-ON CH DK FI FR IE NL NO PH RS", "80"},
    {"rural", "AT AU DE NZ UZ ZA", "100"},
    {"rural", "AR", "110"},
    {"rural", "GB UK", "60 mph"},
    {"rural", "", "90"},
    {"trunk", "ES", "90"},
    {"trunk", "AT CH NL PT RO RS", "100"},
    {"trunk", "PL", "120"},
    {"trunk", "", "110"},
    {"expressway", "PL", "120"},
    {"motorway", "JP PH", "100"},
    {"motorway", "BY NO RU SE UZ", "110"},
    {"motorway", "BE CH ES FI IE PT ZA", "120"},
    {"motorway", "BG PL", "140"},
    {"motorway", "GB UK", "70 mph"},
    {"motorway", "", "130"},
    {"nsl_restricted", "", "30 mph"},
    {"nsl_single", "", "60 mph"},
    {"nsl_dual", "", "70 mph"},
    {"bicycle_road", "", "30"},
    {"living_street", "BE BY ES FI FR LV PL PT RO RU UA", "20"},
    {"living_street", "", "walk"},
    {"walk", "", "walk"},
};

/* A country stands for its regions too, as BE does for BE-VLG. */
static bool is_listed(const char *countries, const char *value) {
    for (; *countries; countries += strcspn(countries, " "), countries += *countries == ' ') {
        const size_t length = strcspn(countries, " ");
        char code[8] = "";
        if (text_starts(value, memcpy(code, countries, length)) && strchr(":-", value[length]))
            return true;
    }
    return false;
}

double speed_limit(const char *value, double usual_kmh) {
    const char *zone = strchr(value, ':');
    for (size_t i = 0; zone && i < COUNT_OF(ZONES); i++)
        if (text_same(zone + 1, ZONES[i].zone) &&
            (!*ZONES[i].countries || is_listed(ZONES[i].countries, value)))
            return speed_limit(ZONES[i].limit, usual_kmh);
    double number = 0;
    const char *unit = number_parse(zone ? zone + strcspn(zone, "0123456789") : value, &number);
    if (!unit || number < 1 || number > 400)
        return text_same(value, "walk")   ? WALKING_KMH
               : text_same(value, "none") ? UNLIMITED_KMH
                                          : usual_kmh;
    unit += *unit == ' ';
    return number * (text_starts(unit, "mph") || is_listed("GB UK US", value) ? MILE_KM
                     : text_starts(unit, "knots")                             ? 1.852
                                                                              : 1);
}
