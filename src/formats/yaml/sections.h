/* The whole map that a base and a scenario make together, as a document. */
#pragma once

#include "formats/yaml/patches.h"

/* Builds the new root from those two. */
void sections_merge(Patching *patching, const Value *old, const Value *edits);
