/* A scenario: a short map that has a `base`, and says only what is different from it. */
#pragma once

#include "formats/yaml/document.h"
#include "map/map.h"

/* The value that names its base, or NULL where the document is no scenario. */
const Value *scenario_base(const Document *document);

/* Makes the map of a base with a scenario's edits. It points to the base, and does not free it.
 * `text` is the base's own document, or empty where it has none, and becomes that of the result.
 * Returns NULL where the report holds an error. */
TmapMap *scenario_read(const Document *scenario, TmapMap *base, Document *text, Report *report);
