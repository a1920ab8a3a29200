/* What each node and edge of a diagram is in a search or a trip, and the words in its box. */
#pragma once

#include "draw/diagram/diagram.h"
#include "query/playback.h"

/* In the order in which they cover one another. */
typedef enum {
    ROLE_PLAIN,
    ROLE_UNREACHED,
    ROLE_SHUT, /* closed to trips, as a road is */
    ROLE_OPEN,
    ROLE_OPEN_BACKWARD,
    ROLE_CLOSED,
    ROLE_CLOSED_BACKWARD,
    ROLE_PATH,
    ROLE_CYCLE,
    ROLE_CURRENT,
} Role;

typedef struct {
    Role role;
    bool has_g, has_h;
    Cost g, h;
} NodeRole;

/* An edge has the role of the node that it is the best way to. */
typedef struct {
    const Diagram *diagram;
    const Costs *costs;
    NodeRole nodes[DIAGRAM_NODES];
    Role edges[DIAGRAM_EDGES];
    bool hides_f;
} Roles;

/* Whether the graph is the map as it is drawn, with one node a stop and no walks. */
bool roles_suit(const Graph *graph);

/* The last three may be NULL. */
void roles_find(Roles *roles, const Diagram *diagram, const Costs *costs, const bool *closed,
                const Playback *playback, const TmapTrip *trip);

/* The link that a leg of a trip goes along, or NONE. */
uint32_t roles_link_of(const TmapMap *map, const TmapLeg *leg);

/* What a box says: a name, and "2+7=9", "2", "h 7" or nothing. */
typedef struct {
    Text name, values;
} BoxText;

BoxText roles_box_text(const Roles *roles, uint32_t stop);

/* "In a node: g+h=f, in km" */
Text roles_key(const Roles *roles);
