#include "formats/yaml/merge.h"

#include "base/text.h"

#include <string.h>

Value *merge_start(Merge *merge, const Document *scenario) {
    Document *document = merge->document;
    const uint32_t first = document->values.count;
    if (!report_memory(merge->report,
                       array_reserve(&document->values, (size_t)first + scenario->values.count)))
        return NULL;
    merge->layer = document->values.items[document->root].layer + 1;
    for (uint32_t i = 0; i < first; i++)
        document->values.items[i].place = (FilePos){0};
    for (uint32_t i = 0; i < scenario->values.count; i++) {
        Value value = scenario->values.items[i];
        value.layer = merge->layer;
        value.text = pool_copy(&document->strings, value.text ? value.text : "");
        if (!report_memory(merge->report, value.text != NULL))
            return NULL;
        document->values.items[document->values.count++] = value;
    }
    return &document->values.items[first];
}

const Value *merge_finish(Merge *merge) {
    Document *document = merge->document;
    const size_t count = (size_t)document->values.count + merge->made.count;
    const bool good = !report_failed(merge->report) &&
                      report_memory(merge->report, array_reserve(&document->values, count));
    document->root = document->values.count;
    for (uint32_t i = 0; good && i < merge->made.count; i++)
        document->values.items[document->values.count++] = merge->made.items[i];
    array_free(&merge->made);
    return good ? &document->values.items[document->root] : NULL;
}

static void push(Merge *merge, const char *key, Value value) {
    value.span = 1;
    report_memory(merge->report,
                  (!key || array_push(&merge->made, (Value){key, value.place, .span = 1})) &&
                      array_push(&merge->made, value));
}

uint32_t merge_open(Merge *merge, const char *key, ValueKind kind, FilePos place) {
    push(merge, key, (Value){"", place, .kind = kind, .layer = merge->layer});
    return merge->made.count - 1;
}

void merge_close(Merge *merge, uint32_t opened) {
    if (merge->report->out_of_memory)
        return;
    Value *parent = &merge->made.items[opened];
    parent->span = merge->made.count - opened;
    for (const Value *child = parent + 1; child < parent + parent->span; child += child->span)
        parent->count++;
}

void merge_add(Merge *merge, const char *key, const Value *value) {
    if (!value)
        return;
    const uint32_t back =
        (uint32_t)(array_end(&merge->document->values) - value) + merge->made.count + (key != NULL);
    push(merge, key,
         value->kind == VALUE_TEXT ? *value
                                   : (Value){"", value->place, .count = back, .kind = VALUE_ALIAS});
}

void merge_add_text(Merge *merge, const char *key, const char *text) {
    const char *copy = pool_copy(&merge->document->strings, text);
    if (report_memory(merge->report, copy != NULL))
        push(merge, key, (Value){copy, .quoted = true});
}

static const char *spelling(const char *key) {
    return text_same(key, "colour") ? "color" : key;
}

/* Only the keys before `end` count, so that the reader still sees one that is repeated. */
static bool has_key(const Merge *merge, uint32_t opened, uint32_t end, const char *key) {
    const Value *made = merge->made.items;
    for (uint32_t i = opened + 1; i < end; i += 1 + made[i + 1].span)
        if (text_same(spelling(made[i].text), spelling(key)))
            return true;
    return false;
}

void merge_add_pairs(Merge *merge, uint32_t opened, const Value *mapping) {
    const uint32_t end = merge->made.count;
    for (Children pairs = children_of(mapping && mapping->kind == VALUE_MAPPING ? mapping : NULL);
         pairs.left && !merge->report->out_of_memory;) {
        const Value *key = children_next(&pairs);
        const Value *value = children_next(&pairs);
        if (strcmp(key->text, "<<") == 0 || has_key(merge, opened, end, key->text))
            continue;
        merge_add(merge, NULL, key);
        merge_add(merge, NULL, value);
    }
    for (Children merged = field_items((Field){"<<", value_at(mapping, "<<")}); merged.left;)
        merge_add_pairs(merge, opened, children_next(&merged));
}
