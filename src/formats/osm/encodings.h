/* The two encodings of an extract. Each reads a scan's file from its start. */
#ifndef FORMATS_OSM_ENCODINGS_H
#define FORMATS_OSM_ENCODINGS_H

#include "formats/osm/scan.h"

bool scan_pbf(Scan *scan);
bool scan_xml(Scan *scan);

#endif
