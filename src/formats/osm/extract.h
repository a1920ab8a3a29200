/* Telling an extract, and going through it in whichever encoding it has. */
#ifndef FORMATS_OSM_EXTRACT_H
#define FORMATS_OSM_EXTRACT_H

#include "formats/osm/scan.h"

bool extract_is_at(const char *path);
bool extract_scan(Scan scan);

#endif
