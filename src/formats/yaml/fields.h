/* Reading a mapping's keys, and their values as what they should be. Each reader reports what is
 * wrong and returns false; for a key that is absent it returns false and leaves the default. */
#pragma once

#include "base/text.h"
#include "formats/yaml/document.h"
#include <string.h>

typedef struct {
    const char *key;
    const Value *value; /* NULL where the key is absent or its value is empty */
} Field;

/* Fills one field for each of `keys`, following merge keys. `what` is "a stop" or the like. */
bool fields_read(Report *report, const Value *mapping, const char *what, const char *const *keys,
                 Field *fields);

typedef enum {
    COORDINATE,
    DISTANCE,
    RADIUS, /* metres */
    DURATION,
    HEADWAY, /* minutes */
    SPEED,   /* km/h */
    LATITUDE,
    LONGITUDE,
    DETOUR,
    CAPACITY,
    CONSTANT,
    STEEPNESS,
} Quantity;

/* To the first, null is no value. To the second it is a word like any other, as an id must be. */
bool field_text(Report *report, Field field, const char **text);
bool field_word(Report *report, Field field, const char **text);

bool field_number(Report *report, Field field, Quantity quantity, double *number);
bool field_ms(Report *report, Field field, Quantity quantity, int64_t *ms);
bool field_flag(Report *report, Field field, bool *flag);
bool field_is_no(Report *report, Field field); /* for a flag that is yes unless it says so */
bool field_choice(Report *report, Field field, const char *const *words, uint32_t *index);
bool field_color(Report *report, Field field, uint32_t *color);

/* The list, or NULL. */
const Value *field_list(Report *report, Field field);

/* The items of a list, or a single value as if it were a list of one. */
Children field_items(Field field);

/* Whether the value is nothing at all, or YAML's `~` or `null`. */
static inline bool value_is_null(const Value *value) {
    return !value || (value->kind == VALUE_TEXT && !value->quoted &&
                      (strcmp(value->text, "~") == 0 || text_same(value->text, "null")));
}

/* The value of one key, following merge keys; or NULL. Nothing is reported. */
const Value *value_at(const Value *mapping, const char *key);

/* Whether both are given, the first by a scenario and the second by its base. */
static inline bool field_is_newer(Field field, Field other) {
    return field.value && other.value && field.value->layer > other.value->layer;
}

/* Drops a field of the base that would overrule what a scenario gives, or be at odds with it. */
static inline void field_yield(Field *field, Field newer) {
    field->value = field_is_newer(newer, *field) ? NULL : field->value;
}
