/* The diagram of a scenario, in which the nodes of its base stay where they were. */
#pragma once

#include "draw/diagram/diagram.h"

/* Whether the scenario has left the positions of its base's nodes as they are. */
bool diagram_can_follow(const TmapMap *map);

/* Places boxes that have their sizes, and routes the edges. Returns whether there is room. */
bool diagram_follow(Diagram *diagram, const Diagram *of_base);

/* The position that a new node needs, to be drawn at a cell. */
Point diagram_point(const Diagram *diagram, CellPos pos);
