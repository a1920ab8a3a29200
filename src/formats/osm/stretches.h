/* An extract's ways, cut at their junctions. */
#pragma once

#include "formats/osm/data.h"
#include "formats/report.h"

enum { JUNCTION = 2 }; /* so many uses make a node one */

/* Part of a way, from one junction to the next. */
typedef struct {
    const OsmWay *way;
    Span nodes;
} Segment;

typedef struct {
    OsmData data;
    uint8_t *uses; /* by node */
    ARRAY(Segment) stretches;
    uint32_t *stop_of; /* by node, or NONE */
} Streets;

/* These two fail only for lack of memory. */
bool streets_find_junctions(Streets *streets);
bool streets_cut(Streets *streets);
void streets_free(Streets *streets);

static inline uint32_t stretch_end(const Streets *streets, Segment stretch, bool is_last) {
    return osm_node(&streets->data, stretch.nodes, is_last ? stretch.nodes.count - 1 : 0);
}

/* Whether, along it or against it, it is only for those who go there, as it is next to such a gate.
 */
static inline bool stretch_is_private(const Streets *streets, Segment stretch, uint32_t back) {
    return stretch.way->access.is_destination_only[back] ||
           streets->data.barriers[stretch_end(streets, stretch, false)] == ACCESS_DESTINATION ||
           streets->data.barriers[stretch_end(streets, stretch, true)] == ACCESS_DESTINATION;
}

/* Warns where the server that made the extract says that it did not finish. */
void streets_report_remark(const Streets *streets, Report *report);
