/* Squares, which a walker crosses. */
#pragma once

#include "formats/osm/data.h"

/* Adds ways along their edges, and straight across wherever that is part of a shortest walk between
 * two of the ways that meet them. Fails only for lack of memory. */
bool squares_add(OsmData *data);
