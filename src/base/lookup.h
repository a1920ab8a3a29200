/* A hash table from a text, or from a pair of numbers, to an index. A zeroed one is empty.
 * One table holds one kind of key. */
#ifndef BASE_LOOKUP_H
#define BASE_LOOKUP_H

#include "base/array.h"

typedef struct {
    struct LookupSlot *slots;
    uint32_t count, capacity;
} Lookup;

/* The getters return NONE for a key that is not there. */
uint32_t lookup_text(const Lookup *lookup, const char *key);
uint32_t lookup_pair(const Lookup *lookup, uint32_t a, uint32_t b);

/* The setters replace an earlier value. A text key is borrowed and must outlive the table. */
bool lookup_set_text(Lookup *lookup, const char *key, uint32_t value);
bool lookup_set_pair(Lookup *lookup, uint32_t a, uint32_t b, uint32_t value);

void lookup_free(Lookup *lookup);

#endif
