/* Whatever is read as a table of trips must be assigned, with no trip lost. */
#include "assign/assign.h"
#include "formats/demand.h"
#include "formats/source.h"
#include "fuzz/target.h"

static const char MAP[] =
    "stops: [{id: 1, x: 0, y: 0}, {id: 2, x: 500, y: 0}, {id: A, x: 1000, y: 0},\n"
    "        {id: B, name: Far End, x: 1500, y: 0}]\n"
    "lines: [{id: L, headway: 4, stops: [1, 2, A], times: [1, 2]}]\n"
    "links: [{from: 1, to: A, time: 2, capacity: 9}, {from: A, to: B, time: 1, oneway: yes}]";

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    Report report = {.path = "fuzz"};
    TmapMap *map = map_read_bytes(&report, MAP, sizeof MAP - 1);
    report_free(&report);
    TmapDemand *demand = source_from_bytes(&report, (const char *)bytes, length)
                             ? demand_read_source(map, &report, NULL)
                             : NULL;
    Loads *loads = demand ? assign(demand,
                                   &(AssignPlan){.method = (TmapMethod)(length % METHOD_COUNT),
                                                 .threads = 1,
                                                 .alpha = NAN,
                                                 .beta = NAN},
                                   NULL, NULL)
                          : NULL;
    if (demand && (!loads || fabs(loads->changes[0] + loads->changes[1] + loads->whole.unassigned -
                                  demand->total) > 1e-9 * (1 + demand->total)))
        abort();
    loads_free(loads);
    tmap_demand_free(demand);
    report_free(&report);
    tmap_map_free(map);
    return 0;
}
