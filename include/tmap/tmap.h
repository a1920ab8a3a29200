/* All of libtmap. */
#ifndef TMAP_TMAP_H
#define TMAP_TMAP_H

#include <tmap/assign.h>
#include <tmap/error.h>
#include <tmap/map.h>
#include <tmap/route.h>
#include <tmap/timetable.h>

#endif
