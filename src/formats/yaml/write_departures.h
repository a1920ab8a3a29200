/* A route's timetable, briefly: a line for all the departures that keep the same times. */
#ifndef FORMATS_YAML_WRITE_DEPARTURES_H
#define FORMATS_YAML_WRITE_DEPARTURES_H

#include "formats/yaml/emitter.h"
#include "map/map.h"

void write_departures(Emitter *out, const TmapMap *map, const Route *route);

#endif
