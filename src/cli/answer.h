/* A trip with all that `route` says about it, in each format. */
#pragma once

#include "cli/json.h"
#include "cli/when.h"
#include "graph/describe.h"
#include "map/polylines.h"
#include "query/playback.h"
#include "query/router.h"
#include "search/trips/alternatives.h"
#include "search/trips/stop_tree.h"

typedef struct {
    NodeRef at;
    Cost g, h, f;
    uint32_t rank; /* see playback_rank */
    bool is_again; /* it was reopened */
} Expansion;

typedef ARRAY(Expansion) Trace;

/* Each pointer after the first two is NULL where it does not apply. */
typedef struct {
    const TmapRouter *router;
    const TmapTrip *trip;
    Request request;      /* with the algorithm that answered */
    const TmapTrip *best; /* beside a trip that is not guaranteed best */
    Text warning;         /* about that; or why there is no route */
    Text simpler;         /* a trip with fewer rides that is nearly as fast; or nothing */
    bool lacks_heuristic; /* the algorithm wanted one */
    const Trace *trace;
    const Playback *playback; /* of the trace */
    const Trips *alternatives, *departures;
    const StopTree *tree, *best_tree; /* with no goal; the second beside one that may be wrong */
    const TmapTrip *limit; /* where nothing runs at that time, the day's last or first trip */
} Answer;

void answer_print_text(const Answer *answer);

/* NULL for lack of memory. */
json_t *answer_json(const Answer *answer);
json_t *answer_geojson(const Answer *answer);

/* Takes over both. */
json_t *geojson_collection(json_t *trip, json_t *features);
