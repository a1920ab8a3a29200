/* Keys. The values are in values.c. */
#include "formats/yaml/fields.h"

#include "base/choice.h"
#include "base/number.h"
#include "base/text.h"

#include <string.h>

typedef struct {
    Report *report;
    const char *what;
    const char *const *keys;
    Field *fields;
    uint32_t settled; /* a bit for each key that a nearer mapping has given */
} Gathering;

static bool is_empty(const Value *value) {
    return value->kind == VALUE_TEXT && !value->text[0];
}

static bool is_merge(const Value *key) {
    return strcmp(key->text, "<<") == 0 && !key->quoted;
}

/* Inside braces, a comma or a missing space turns part of a value into a key with no value. */
static bool explain_stray(Report *report, const Value *key, const Value *before) {
    double number = 0;
    const size_t digits = strspn(key->text, "0123456789");
    const bool splits_number = before && number_parse(before->text, &number) && digits > 0;
    if (splits_number && digits == 3)
        report_add(
            report, before->place, false,
            "the comma splits '%s,%s' in two; write %s%s for thousands, or %s.%s for decimals",
            before->text, key->text, before->text, key->text, before->text, key->text);
    else if (splits_number)
        report_add(report, before->place, false,
                   "the decimal comma splits '%s,%s' in two; write %s.%s", before->text, key->text,
                   before->text, key->text);
    else if (strchr(key->text, ':'))
        report_add(report, key->place, false,
                   "'%s' is read as one word; put a space after the colon", key->text);
    else if (before && before->kind == VALUE_TEXT && !before->quoted &&
             before->place.line == key->place.line)
        report_warning(
            report, key->place,
            "unknown key '%s' is ignored; if it belongs to '%s', put the whole text in quotes",
            key->text, before->text);
    else
        return false;
    return true;
}

static void warn_unknown(const Gathering *gathering, const Value *key, const Value *value) {
    if (value->anchored && !choice_nearest(gathering->keys, key->text))
        return; /* a home for an anchor */
    report_warning(gathering->report, key->place, "unknown key '%s' in %s is ignored; %s",
                   key->text, gathering->what, choice_advice(gathering->keys, key->text).text);
}

static void take_own_keys(Gathering *gathering, const Value *mapping) {
    Report *report = gathering->report;
    uint32_t seen = 0;
    const Value *before = NULL;
    for (Children pairs = children_of(mapping); pairs.left;) {
        const Value *key = children_next(&pairs);
        const Value *value = children_next(&pairs);
        const uint32_t index =
            choice_find(gathering->keys, text_same(key->text, "colour") ? "color" : key->text);
        if (key->kind != VALUE_TEXT) {
            report_add(report, key->place, false,
                       "a key must be a word; look for a missing comma or colon");
        } else if (index == NONE) {
            if (!is_merge(key) && !(is_empty(value) && explain_stray(report, key, before)))
                warn_unknown(gathering, key, value);
        } else if (seen >> index & 1) {
            report_add(report, key->place, false,
                       "the key '%s' is repeated in %s; keep one, or start a new item with '-'",
                       key->text, gathering->what);
        } else {
            seen |= 1U << index;
            if (is_empty(value) && value->cut_by_comment)
                report_add(
                    report, value->place, false,
                    "'#' starts a comment, so '%s' has no value; put the value in quotes, as in color: \"#f00\"",
                    key->text);
            if (!(gathering->settled >> index & 1) && !is_empty(value))
                gathering->fields[index].value = value;
        }
        before = value;
    }
    gathering->settled |= seen;
}

static void gather(Gathering *gathering, const Value *mapping) {
    if (mapping->kind != VALUE_MAPPING) {
        report_add(gathering->report, mapping->place, false,
                   "'<<' merges keys, so it needs an alias of a mapping, as in <<: *defaults");
        return;
    }
    take_own_keys(gathering, mapping);
    for (Children pairs = children_of(mapping); pairs.left;) {
        const Value *key = children_next(&pairs);
        const Value *value = children_next(&pairs);
        if (!is_merge(key))
            continue;
        if (value->kind == VALUE_LIST) {
            FOR_CHILDREN(merged, value) gather(gathering, merged);
        } else {
            gather(gathering, value);
        }
    }
}

bool fields_read(Report *report, const Value *mapping, const char *what, const char *const *keys,
                 Field *fields) {
    for (uint32_t i = 0; keys[i]; i++)
        fields[i] = (Field){keys[i], NULL};
    if (mapping->kind != VALUE_MAPPING)
        return report_error(report, mapping->place,
                            "%s must be written as keys and values, such as {%s: ..., %s: ...}",
                            what, keys[0], keys[1]);
    gather(&(Gathering){report, what, keys, fields, 0}, mapping);
    return true;
}
