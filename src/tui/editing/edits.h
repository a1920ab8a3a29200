/* What the user has changed in the map on show. Things are named by their ids, so the list holds
 * for the map after its file is saved, and by the clock. It is applied, and saved, as a scenario.
 */
#pragma once

#include "formats/opening.h"
#include "map/counterpart.h"

/* The first two only set flags for the router. The others make a new map. */
typedef enum {
    EDIT_CLOSE,
    EDIT_OPEN,
    EDIT_FLOOR,
    EDIT_REMOVE,
    EDIT_NODE,
    EDIT_COST,
    EDIT_ESTIMATE,
    EDIT_HEADWAY
} EditKind;

typedef struct {
    EditKind kind;
    Thing thing;     /* for an estimate, the second id is the goal's */
    NumberText text; /* the new value, with any unit */
    Point at;        /* of a new node */
    uint32_t turn;   /* the same for all that one key has done */
} Edit;

typedef ARRAY(Edit) EditList;

/* Those that make a new map, and that no later one has replaced. */
uint32_t edits_count(const EditList *edits);

/* Takes out those that make a new map, from one on. */
void edits_drop_from(EditList *edits, uint32_t first);

/* The map's own closures, as the edits leave them. */
void edits_close(const EditList *edits, const TmapMap *map, bool *closed);

/* `opened` is the map that the scenario is of, and `shown` what it makes of that. */
typedef struct {
    const EditList *edits;
    const char *base; /* its name */
    const TmapMap *opened, *shown;
    bool has_closures;
} ScenarioText;

/* A FileWriter, of a ScenarioText. */
bool edits_write(FILE *file, const void *subject);

/* The map with the edits, or NULL. Its base is that of a scenario that was opened, and otherwise
 * the map itself. `text` is as for scenario_read. */
TmapMap *edits_apply(const EditList *edits, TmapMap *opened, Document *text, TmapError *error);
