#include "base/units.h"

#include "base/text.h"

#include <string.h>

const Unit FACTORS[] = {{"times", 1}, {0}};
const Unit LENGTHS[] = {{"m", 1}, {"km", 1000}, {"metres", 1}, {"meters", 1}, {0}};
const Unit DURATIONS[] = {{"min", 1},
                          {"s", 1.0 / 60},
                          {"h", 60},
                          {"mins", 1},
                          {"minute", 1},
                          {"minutes", 1},
                          {"sec", 1.0 / 60},
                          {"secs", 1.0 / 60},
                          {"seconds", 1.0 / 60},
                          {"hr", 60},
                          {"hour", 60},
                          {"hours", 60},
                          {0}};
const Unit SPEEDS[] = {{"km/h", 1}, {"kmh", 1}, {"kph", 1}, {"m/s", 3.6}, {"mph", 1.609344}, {0}};

const Unit *unit_find(const Unit *units, const char *written) {
    written += strspn(written, " ");
    if (!*written)
        return units;
    for (; units->name; units++)
        if (text_same(units->name, written))
            return units;
    return NULL;
}
