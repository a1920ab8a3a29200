/* Where a driver has to be told something: from the links of a trip to its legs, each with its
 * turn. */
#pragma once

#include "base/text.h"
#include "graph/access.h"

typedef enum {
    MANEUVER_NONE,
    MANEUVER_DEPART,
    MANEUVER_STRAIGHT,
    MANEUVER_SLIGHT_LEFT,
    MANEUVER_LEFT,
    MANEUVER_SHARP_LEFT,
    MANEUVER_SLIGHT_RIGHT,
    MANEUVER_RIGHT,
    MANEUVER_SHARP_RIGHT,
    MANEUVER_U_TURN,
    MANEUVER_ROUNDABOUT,
    MANEUVER_FERRY,
} Maneuver;

/* As JSON has them. */
extern const char *const MANEUVER_NAMES[];

/* One leg. */
typedef struct {
    uint32_t first; /* its first arc's place in the path */
    const Street *street;
    Maneuver maneuver;
    uint32_t exit;  /* of a roundabout, from 1 */
    double degrees; /* of its turn, to the left */
    int64_t length_cm;
    WayForm form;
} Instruction;

typedef ARRAY(Instruction) Instructions;

/* None unless the map has directions, and every move is along a street. Fails only for lack of
 * memory. */
bool directions_find(Instructions *instructions, const Access *access, const Indices *path);

/* "left onto Mill Street", or "2nd exit onto Pond Lane" */
Text instruction_text(const Instruction *instruction, const Instruction *before);
