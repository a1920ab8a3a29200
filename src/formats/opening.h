/* What goes into the opening of a file, and what comes of it besides the map. */
#pragma once

#include "formats/graphs/plain.h"
#include "formats/gtfs/import.h"
#include "formats/osm/tags.h"
#include "formats/report.h"
#include "formats/yaml/document.h"

typedef enum {
    FORMAT_GTFS,
    FORMAT_OSM,
    FORMAT_DIMACS,
    FORMAT_MATRIX_MARKET,
    FORMAT_DOT,
    FORMAT_MAZE,
    FORMAT_PROLOG,
    FORMAT_PYTHON,
    FORMAT_YAML,
    FORMAT_TNTP,
    FORMAT_GRAPHML,
    FORMAT_MOVING_AI,
    FORMAT_TABLE,
    FORMAT_EDGES,
    FORMAT_MATRIX,
    FORMAT_ADJACENCY,
    FORMAT_WEIGHTED_ADJACENCY,
    FORMAT_GRID,
    FORMAT_INVERTED_GRID,
    FORMAT_COUNT
} FormatId;

enum { MOST_BASES = 8 };

/* Each format takes what concerns it. */
typedef struct {
    const Progress *progress; /* or NULL */
    ImportOptions feed;       /* its paths are left to map_open */
    PlainOptions graph;
    Travel travel;
    const char *earlier;     /* a map whose junctions an extract keeps, or NULL */
    const char *format;      /* one of format_names, or NULL to have it found */
    const char *estimates;   /* a file of them, or NULL */
    const char *goal;        /* that they are for, or NULL */
    const char *bundle;      /* the folder of the bundled maps, or NULL for that of the library */
    const struct Heir *heir; /* the scenario that this is the base of, or NULL */
    bool is_thorough;        /* see Report */
    bool keeps_document;
} OpenOptions;

/* All that there is to say about a map besides the map. */
typedef struct {
    FormatId format;
    Report report;         /* the faults in a file of text */
    ImportSummary summary; /* of a feed */
    TmapError error;       /* the first cause of a failure */
    Document document;     /* of a YAML map with stops, where it is to be kept; or empty */
} Opening;
