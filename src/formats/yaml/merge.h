/* Laying a scenario's document over that of its base. A new root is built beside the two, mostly of
 * aliases into them, and is then read like any whole map. */
#pragma once

#include "formats/yaml/fields.h"

/* After a failure for lack of memory the rest is skipped, and the report says so. */
typedef struct {
    Document *document; /* the base's */
    Report *report;     /* the scenario's */
    ARRAY(Value) made;
    uint8_t layer; /* the scenario's */
} Merge;

/* Copies the scenario's values into the base's document, and returns their root, or NULL. Those of
 * the base lose their places, so that nothing is reported at a line of another file. */
Value *merge_start(Merge *merge, const Document *scenario);

/* Returns the new root, or NULL. Pointers to values that were taken before are no longer good. */
const Value *merge_finish(Merge *merge);

/* A list or a mapping holds what is added until it is closed, by the number that opening it gave. A
 * `key` is NULL for an item of a list. */
uint32_t merge_open(Merge *merge, const char *key, ValueKind kind, FilePos place);
void merge_close(Merge *merge, uint32_t opened);

/* Adds nothing for a value that is NULL. */
void merge_add(Merge *merge, const char *key, const Value *value);

/* A text that counts as the base's own. */
void merge_add_text(Merge *merge, const char *key, const char *text);

/* Adds those keys of a mapping, and their values, that the open one does not have yet. */
void merge_add_pairs(Merge *merge, uint32_t opened, const Value *mapping);
