/* What is kept of an extract. The ways come first and then only their nodes, so that memory is in
 * proportion to the streets and not to the file. */
#pragma once

#include "formats/osm/tags.h"
#include <string.h>

typedef struct {
    Span nodes;      /* in `refs` */
    uint32_t street; /* the map's, from 1 */
    int64_t id;
    WayAccess access;
} OsmWay;

typedef struct {
    int64_t id;
    MemberRole role;
} OsmMember;

typedef struct {
    Span members;
    bool is_only;
} OsmRestriction;

/* A piece of the edge of a body of water, or of a square. Those of one body lie together. */
typedef struct {
    int64_t way;
    Span nodes;
    uint32_t body; /* for a square, its place in `squares` */
    bool is_inner;
} Outline;

typedef ARRAY(Outline) Outlines;

typedef struct {
    TmapMap *map;
    Travel travel;
    const char *path;
    TmapError *error;
    ARRAY(OsmWay) ways;
    ARRAY(OsmWay) squares; /* what the ways across each are like */
    Outlines shorelines, square_edges;
    uint32_t body_count;
    ARRAY(Span) coasts; /* in `refs`, with the land on their left */
    ARRAY(OsmRestriction) restrictions;
    ARRAY(OsmMember) members;
    char remark[REMARK_BYTES];
    Ids refs;          /* the nodes' ids; and once all is read, their places in `ids` */
    Ids ids;           /* rising */
    Point *points;     /* by those: NAN where the extract lacks the node */
    uint8_t *barriers; /* likewise: each one's Permission */
} OsmData;

/* Also gives the map its streets, and an origin unless it has one. Free what is kept whatever the
 * result. */
bool osm_data_read(OsmData *data, const Progress *progress);
void osm_data_free(OsmData *data);

/* Its place in `ids`, or NONE. */
uint32_t osm_find_node(const OsmData *data, int64_t id);

static inline uint32_t osm_node(const OsmData *data, Span nodes, uint32_t index) {
    return (uint32_t)data->refs.items[nodes.first + index];
}

static inline bool osm_has_node(const OsmData *data, uint32_t node) {
    return !isnan(data->points[node].x);
}

static inline bool osm_is_barrier(const OsmData *data, uint32_t node) {
    return data->barriers[node] == ACCESS_NO;
}

/* Whether the server that made the extract says that it did not finish. */
static inline bool osm_is_cut_short(const OsmData *data) {
    return strstr(data->remark, "error") != NULL;
}
