/* An assignment for the explorer, worked out on other threads: the loads as things are, and with
 * everything open. */
#pragma once

#include "draw/track_loads.h"
#include "tui/state.h"

/* A zeroed one is ready for use. */
typedef struct {
    Job *job;
    uint32_t costs_version; /* the planner's, and the rest of what the job was started with */
    TmapMethod method;
    uint32_t most_iterations;
    Loads *loads, *before; /* NULL until known; the second also where nothing is closed */
    TrackLoads tracks;
    TmapError fault;
} AssignmentJob;

/* Starts again if the question has changed, and takes up an answer that comes within `seconds`.
 * Returns whether it is still at work. */
bool assignment_job_update(AssignmentJob *assignment, Explorer *explorer, TmapMethod method,
                           uint32_t most_iterations, double seconds);
void assignment_job_free(AssignmentJob *assignment, Explorer *explorer);
