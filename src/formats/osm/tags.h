/* What a way's tags mean for a car, a bike or a walker, as the OpenStreetMap wiki documents them.
 */
#pragma once

#include "formats/osm/scan.h"
#include "map/map.h"

typedef enum { TRAVEL_CAR, TRAVEL_BIKE, TRAVEL_FOOT } Travel;
extern const char *const TRAVEL_NAMES[];

typedef struct {
    StreetClass kind;
    WayForm form;
    bool is_steps;
    Grade grade;
    bool is_destination_only[2]; /* along the way and against it */
    double duration_s;           /* of a ferry, or 0 */
    double speeds_kmh[2];        /* likewise; 0 where that is not allowed */
} WayAccess;

WayAccess tags_access(const Element *way, Travel travel);

bool tags_are_water(const Element *element);

typedef enum { ACCESS_UNSAID, ACCESS_NO, ACCESS_DESTINATION, ACCESS_YES } Permission;

/* Who may pass a node; it is unsaid for one that is no barrier to this traveller. */
Permission tags_barrier(const Element *node, Travel travel);

typedef enum { RESTRICTS_NOTHING, RESTRICTS_TURN, RESTRICTS_ALL_BUT_TURN } Restricting;

Restricting tags_restriction(const Element *relation, Travel travel);
