/* What a scenario's items are about: the names in them, and the stop, line or link of the base that
 * each one edits. */
#pragma once

#include "formats/yaml/merge.h"
#include "map/find.h"

typedef struct {
    uint32_t target; /* in the base; NONE for something new */
    const Value *value;
} Patch;

/* In the order of their targets, and then of the file. */
typedef ARRAY(Patch) Patches;

typedef struct {
    Merge merge;
    const TmapMap *base; /* its whole day */
    Finder finders[2];   /* by the averages, and in the whole day */
    Patches stops, lines, links;
    HashTable new_stops; /* from an id or a folded name to its patch, until they are sorted */
    bool *is_removed;    /* by closable thing */
    bool *is_named;      /* by stop */
} Patching;

/* Fills in all that follows the base, and puts an id in the place of each name of a stop. */
void patches_find(Patching *patching, Value *root);
void patches_free(Patching *patching);

/* Those for one target. */
Span patches_for(const Patches *patches, uint32_t target);

/* The id that a stop's or a line's item gives, or NULL. */
const Value *item_id(const Value *item);

/* An end of a link's item, which is a mapping or [from, to, cost]; or NULL. */
const Value *item_end(const Value *item, bool is_last);
