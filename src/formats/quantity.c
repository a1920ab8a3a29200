#include "formats/quantity.h"

#include <stdio.h>
#include <string.h>

#include "base/array.h"
#include "base/choice.h"
#include "base/number.h"
#include "base/text.h"

static const char *const UNITS[] = {
    "km",    "kms",  "m",     "metre", "metres", "meter", "meters",  "cm",      "mi",  "mile",
    "miles", "ft",   "feet",  "nm",    "min",    "mins",  "minute",  "minutes", "h",   "hr",
    "hrs",   "hour", "hours", "s",     "sec",    "secs",  "seconds", "ms",      "day", "days",
    "eur",   "usd",  "gbp",   "€",     "$",      "£",     "¥",       "₹",       "R$",  NULL};

static bool is_blank(char letter) {
    return letter == ' ' || letter == '\t' || letter == '\n';
}

QuantityText quantity_split(const char *text) {
    QuantityText quantity_text = {0};
    text += strspn(text, " \t\n");
    size_t length = strlen(text);
    while (length > 0 && is_blank(text[length - 1]))
        length--;
    if (length >= sizeof quantity_text.number)
        return quantity_text;
    memcpy(quantity_text.number, text, length);
    const size_t before = strcspn(quantity_text.number, "-0123456789");
    size_t after = length;
    while (after > before && !strchr("0123456789", text[after - 1]))
        after--;
    if (before == after || (before > 0) == (after < length))
        return quantity_text;

    const char *unit = before > 0 ? text : text + after + strspn(text + after, " ");
    const size_t letters =
        before > 0 ? before - (text[before - 1] == ' ') : (size_t)(text + length - unit);
    snprintf(quantity_text.unit.text, sizeof quantity_text.unit.text, "%.*s", (int)letters, unit);
    /* Only a currency's sign comes first, and an M or an H on its own is rather part of a name. */
    const bool is_sign =
        !text_is_ascii(quantity_text.unit.text) || strchr(quantity_text.unit.text, '$');
    if (choice_find(UNITS, quantity_text.unit.text) == NONE || (before > 0 && !is_sign) ||
        (letters == 1 && *unit >= 'A' && *unit <= 'Z'))
        quantity_text.unit = (QuantityUnit){0};
    else
        snprintf(quantity_text.number, sizeof quantity_text.number, "%.*s", (int)(after - before),
                 text + before);
    return quantity_text;
}

bool quantity_parse(const char *text, double *number, QuantityUnit *unit) {
    const QuantityText quantity_text = quantity_split(text);
    const char *rest = number_parse(quantity_text.number, number);
    *unit = quantity_text.unit;
    return rest && !*rest;
}

bool quantity_same_unit(QuantityUnit a, QuantityUnit b) {
    const size_t shorter = MIN(strlen(a.text), strlen(b.text));
    for (char *text = a.text; text; text = text == a.text ? b.text : NULL)
        if (shorter > 1 && text_same(text + shorter, "s"))
            text[shorter] = '\0';
    return text_same(a.text, b.text);
}

bool quantity_is_no_edge(const char *text) {
    static const char *const marks[] = {
        "inf",  "+inf", ".inf", "infinity", "∞",       "oo",      "-",         "--",  "–",
        "—",    "x",    "×",    ".",        "*",       "_",       "na",        "n/a", "nan",
        "null", "none", "nil",  "#n/a",     "maxsize", "int_max", "max_value", NULL};
    return choice_find(marks, text) != NONE;
}
