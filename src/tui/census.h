/* An assignment for the explorer, worked out on other threads: the loads as things are, and with
 * everything open. */
#ifndef TUI_CENSUS_H
#define TUI_CENSUS_H

#include "draw/track_loads.h"
#include "tui/state.h"

/* A zeroed one is ready for use. */
typedef struct {
    Job *job;
    uint32_t pricing; /* the planner's, and the rest of what the job was started with */
    TmapMethod method;
    uint32_t most_iterations;
    Loads *loads, *before; /* NULL until known; the second also where nothing is closed */
    TrackLoads tracks;
    TmapError fault;
} Census;

/* Starts again if the question has changed, and takes up an answer that comes within `seconds`.
 * Returns whether it is still at work. */
bool census_update(Census *census, Explorer *explorer, TmapMethod method, uint32_t most_iterations,
                   double seconds);
void census_free(Census *census, Explorer *explorer);

#endif
