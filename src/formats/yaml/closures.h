/* Lists of lines, stops and links, as the keys `close`, `open` and `remove` have them. */
#pragma once

#include "base/text.h"
#include "formats/yaml/emitter.h"
#include "formats/yaml/fields.h"
#include "map/counterpart.h"

/* The next item's text. A cell is one item, although YAML parts [3,4] at its comma. */
Text things_next_name(const TmapMap *map, Children *items);

/* Sets the flag of each thing that the list names. Returns whether all are known. */
bool things_read(const TmapMap *map, const Value *list, bool *flags, Report *report);

/* One item of such a list, in words that mean only that thing on this map. */
void thing_write(Emitter *out, const TmapMap *map, Thing thing);

/* The list of those that have their flag. `flags` may be NULL. */
void things_write(Emitter *out, const char *key, const TmapMap *map, const bool *flags);

/* Closes what the map's base has closed, but for what it opens, and then what it closes itself. */
bool closures_read(TmapMap *map, const Value *root, Report *report);
