/* Open addressing with linear probing, at most half full. */
#include "base/lookup.h"

#include <string.h>

typedef struct LookupSlot {
    union {
        const char *text;
        uint64_t pair;
    } key;
    uint32_t hash; /* never 0, which marks an empty slot */
    uint32_t value;
} Slot;

static uint32_t mix(uint64_t bits) {
    bits = (bits ^ (bits >> 32)) * 0x9E3779B97F4A7C15U;
    return (uint32_t)(bits >> 32) | 0x80000000U;
}

static Slot text_key(const char *text) {
    uint64_t hash = 0;
    for (const char *c = text; *c; c++)
        hash = hash * 1000003 + (uint8_t)*c;
    return (Slot){.key.text = text, .hash = mix(hash)};
}

static Slot pair_key(uint32_t a, uint32_t b) {
    const uint64_t pair = (uint64_t)a << 32 | b;
    return (Slot){.key.pair = pair, .hash = mix(pair * 0xBF58476D1CE4E5B9U)};
}

/* The slot that holds the key, or else the empty one where it belongs. */
static Slot *probe(const Lookup *lookup, Slot wanted, bool is_text) {
    for (uint32_t at = wanted.hash;; at++) {
        Slot *slot = &lookup->slots[at & (lookup->capacity - 1)];
        if (!slot->hash)
            return slot;
        if (slot->hash == wanted.hash && (is_text ? strcmp(slot->key.text, wanted.key.text) == 0
                                                  : slot->key.pair == wanted.key.pair))
            return slot;
    }
}

static uint32_t get(const Lookup *lookup, Slot wanted, bool is_text) {
    const Slot *slot = lookup->count ? probe(lookup, wanted, is_text) : NULL;
    return slot && slot->hash ? slot->value : NONE;
}

static bool grow(Lookup *lookup, bool is_text) {
    Lookup grown = {.count = lookup->count, .capacity = MAX(16, lookup->capacity * 2)};
    grown.slots = lookup->capacity < NONE / 4 ? calloc(grown.capacity, sizeof(Slot)) : NULL;
    if (!grown.slots)
        return false;
    for (uint32_t i = 0; i < lookup->capacity; i++)
        if (lookup->slots[i].hash)
            *probe(&grown, lookup->slots[i], is_text) = lookup->slots[i];
    free(lookup->slots);
    *lookup = grown;
    return true;
}

static bool set(Lookup *lookup, Slot entry, uint32_t value, bool is_text) {
    if (lookup->count >= lookup->capacity / 2 && !grow(lookup, is_text))
        return false;
    Slot *slot = probe(lookup, entry, is_text);
    lookup->count += !slot->hash;
    *slot = entry;
    slot->value = value;
    return true;
}

uint32_t lookup_text(const Lookup *lookup, const char *key) {
    return get(lookup, text_key(key), true);
}

uint32_t lookup_pair(const Lookup *lookup, uint32_t a, uint32_t b) {
    return get(lookup, pair_key(a, b), false);
}

bool lookup_set_text(Lookup *lookup, const char *key, uint32_t value) {
    return set(lookup, text_key(key), value, true);
}

bool lookup_set_pair(Lookup *lookup, uint32_t a, uint32_t b, uint32_t value) {
    return set(lookup, pair_key(a, b), value, false);
}

void lookup_free(Lookup *lookup) {
    free(lookup->slots);
    *lookup = (Lookup){0};
}
