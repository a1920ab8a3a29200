/* Values: text, numbers with units, yes and no, colours. */
#include "formats/yaml/fields.h"

#include "base/choice.h"
#include "base/number.h"
#include "base/text.h"
#include "base/units.h"
#include "map/limits.h"
#include "map/map.h"

#include <string.h>

static const Unit TRIPS[] = {{"trips", 1}, {0}};
static const Unit ANGLES[] = {{"degrees", 1}, {"°", 1}, {0}};

static const struct {
    const Unit *units;
    double least, most;
    const char *example;
} QUANTITIES[] = {
    [COORDINATE] = {LENGTHS, -LIMIT_COORDINATE_M, LIMIT_COORDINATE_M,
                    "metres, such as 300 or 1.2 km"},
    [DISTANCE] = {LENGTHS, 0, LIMIT_DISTANCE_M, "metres, such as 300 or 1.2 km"},
    [RADIUS] = {LENGTHS, 0, LIMIT_RADIUS_M, "metres, such as 300 or 1.2 km"},
    [DURATION] = {DURATIONS, 0, LIMIT_MINUTES, "minutes, such as 2.5, 90 s or 1.5 h"},
    [HEADWAY] = {DURATIONS, 0.001, LIMIT_MINUTES, "minutes, such as 2.5, 90 s or 1.5 h"},
    [SPEED] = {SPEEDS, 0.1, 10000, "km/h, such as 32"},
    [LATITUDE] = {ANGLES, -90, 90, "degrees, such as 41.15"},
    [LONGITUDE] = {ANGLES, -180, 180, "degrees, such as -8.61"},
    [CAPACITY] = {TRIPS, 0.001, 1e12, "trips, such as 1800"},
    [CONSTANT] = {FACTORS, 0, 1000, "a number, such as 0.15"},
    [STEEPNESS] = {FACTORS, 0, LIMIT_ALPHA, "a number, such as 0.15"},
    [DETOUR] = {FACTORS, 1, 10, "a factor, such as 1.3"},
};

static bool is_single(Report *report, Field field) {
    return field.value->kind == VALUE_TEXT ||
           report_error(
               report, field.value->place,
               "'%s' takes a single value here; if the brackets or colon are part of it, put it in quotes",
               field.key);
}

bool field_text(Report *report, Field field, const char **text) {
    return !value_is_null(field.value) && field_word(report, field, text);
}

bool field_word(Report *report, Field field, const char **text) {
    if (!field.value || !is_single(report, field))
        return false;
    if (field.value->cut_by_comment)
        report_warning(
            report, field.value->place,
            "'#' starts a comment, so this reads as '%s'; put the whole text in quotes, or a space after the '#'",
            field.value->text);
    *text = field.value->text;
    return true;
}

static bool explain_range(Report *report, Field field, Quantity quantity, double number) {
    const char *mend = "check the value and its unit";
    const char *problem =
        number > 0 && number > QUANTITIES[quantity].most ? "too large" : "too small";
    if (number < 0 && QUANTITIES[quantity].least >= 0)
        problem = "negative";
    if (quantity == LATITUDE && fabs(number) <= 180)
        mend = "are lat and lon swapped?";
    else if (quantity == LATITUDE || quantity == LONGITUDE)
        mend = "for metres, use x and y";
    else if (quantity == HEADWAY && number == 0)
        mend = "leave it out for a line with no headway";
    return report_error(
        report, field.value->place, "'%s' is %s for '%s', which goes from %s to %s %s; %s",
        field.value->text, problem, field.key, number_decimal(QUANTITIES[quantity].least, 3).text,
        number_decimal(QUANTITIES[quantity].most, 3).text, QUANTITIES[quantity].units->name, mend);
}

bool field_number(Report *report, Field field, Quantity quantity, double *number) {
    if (value_is_null(field.value) || !is_single(report, field))
        return false;
    const char *text = field.value->text;
    const char *example = QUANTITIES[quantity].example;
    double read = 0;
    const char *rest = number_parse(text + strspn(text, " "), &read);
    if (!rest)
        return report_error(report, field.value->place,
                            "'%s' is not a finite number; '%s' takes %s", text, field.key, example);
    if (*rest == ',')
        return report_error(
            report, field.value->place,
            "'%s' has a comma; write decimals with a point, and thousands with nothing", text);
    const Unit *unit = unit_find(QUANTITIES[quantity].units, rest);
    if (!unit)
        return report_error(report, field.value->place,
                            "'%s' is not a number in a known unit; '%s' takes %s", text, field.key,
                            example);
    read *= unit->size;
    if (!(read >= QUANTITIES[quantity].least && read <= QUANTITIES[quantity].most))
        return explain_range(report, field, quantity, read);
    *number = read;
    return true;
}

bool field_ms(Report *report, Field field, Quantity quantity, int64_t *ms) {
    double minutes = 0;
    if (!field_number(report, field, quantity, &minutes))
        return false;
    *ms = llround(minutes * MINUTE_MS);
    return true;
}

bool field_choice(Report *report, Field field, const char *const *words, uint32_t *index) {
    if (value_is_null(field.value) || !is_single(report, field))
        return false;
    const char *text = field.value->text;
    const uint32_t found = choice_find(words, text);
    if (found == NONE)
        return report_error(report, field.value->place, "unknown value '%s' for '%s'; %s", text,
                            field.key, choice_advice(words, text).text);
    *index = found;
    return true;
}

bool field_flag(Report *report, Field field, bool *flag) {
    static const char *const words[] = {"true", "false", "yes", "no", "on", "off", NULL};
    uint32_t index = 0;
    if (!field_choice(report, field, words, &index))
        return false;
    *flag = index % 2 == 0;
    return true;
}

bool field_is_no(Report *report, Field field) {
    bool flag = true;
    field_flag(report, field, &flag);
    return !flag;
}

bool field_color(Report *report, Field field, uint32_t *color) {
    static const char *const names[] = {
        "red",   "orange", "yellow", "green",  "blue",    "purple",    "pink", "brown", "black",
        "white", "grey",   "gray",   "cyan",   "magenta", "violet",    "teal", "navy",  "lime",
        "gold",  "olive",  "maroon", "silver", "indigo",  "turquoise", NULL};
    static const uint32_t colors[] = {0xE03131, 0xF58220, 0xFFD400, 0x2FA84F, 0x2574E8, 0x9346C4,
                                      0xF472B6, 0x9C6234, 0x000000, 0xFFFFFF, 0x8A8A8A, 0x8A8A8A,
                                      0x22C3DD, 0xD630B0, 0xA878F0, 0x119B92, 0x1F3F9E, 0x8ED81E,
                                      0xE0AC12, 0x85892A, 0x9B2339, 0xB8B8B8, 0x5548C8, 0x35D0BA};
    if (value_is_null(field.value) || !is_single(report, field))
        return false;
    const char *text = field.value->text;
    const char *digits = text + (*text == '#');
    const size_t length = strspn(digits, "0123456789abcdefABCDEF");
    const uint32_t named = choice_find(names, text);
    if (named != NONE) {
        *color = colors[named];
    } else if (!digits[length] && (length == 3 || length == 6)) {
        const uint32_t hex = (uint32_t)strtoul(digits, NULL, 16);
        *color = length == 6 ? hex : ((hex & 0xF00) << 8 | (hex & 0xF0) << 4 | (hex & 0xF)) * 0x11;
    } else {
        return report_error(report, field.value->place, "unknown colour '%s'; %s", text,
                            choice_nearest(names, text)
                                ? choice_advice(names, text).text
                                : "write \"#199fda\", in quotes, or a name such as red");
    }
    return true;
}

const Value *field_list(Report *report, Field field) {
    if (value_is_null(field.value))
        return NULL;
    if (field.value->kind == VALUE_LIST)
        return field.value;
    report_add(report, field.value->place, false,
               "'%s' must be a list; write [a, b], or start each item with '- '", field.key);
    return NULL;
}

Children field_items(Field field) {
    if (!field.value || value_is_null(field.value))
        return (Children){0};
    return field.value->kind == VALUE_LIST ? children_of(field.value) : (Children){field.value, 1};
}

const Value *value_at(const Value *mapping, const char *key) {
    const Value *merged = NULL;
    for (Children pairs = children_of(mapping && mapping->kind == VALUE_MAPPING ? mapping : NULL);
         pairs.left;) {
        const Value *name = children_next(&pairs);
        const Value *value = children_next(&pairs);
        if (choice_find((const char *[]){key, NULL}, name->text) == 0)
            return value->kind == VALUE_TEXT && !*value->text ? NULL : value;
        for (Children others =
                 field_items((Field){key, strcmp(name->text, "<<") == 0 ? value : NULL});
             !merged && others.left;)
            merged = value_at(children_next(&others), key);
    }
    return merged;
}
