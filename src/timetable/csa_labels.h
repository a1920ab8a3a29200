/* The labels of a connection scan: setting them up, improving them by the walks and the transfer
 * rules, and reading the trip from them. */
#pragma once

#include "timetable/csa_state.h"

/* Does the first walks. Fails only for lack of memory. */
bool csa_start(Csa *csa, const Connections *connections, const Access *access, int32_t start_ms);
void csa_free(Csa *csa);

/* A rider gets to a node sooner than before, and walks on from there. */
void csa_arrive(Csa *csa, uint32_t node, int32_t time_ms, JourneyPointer via);

/* A rider stays aboard a vehicle that goes on as another. Returns whether that is new. */
bool csa_stay_aboard(Csa *csa, JourneyPointer ride);

/* The arcs of the way to the goal, which has been reached. Fails only for lack of memory. */
bool csa_path(const Csa *csa, Indices *arcs);
