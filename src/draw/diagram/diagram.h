/* A small graph as a lecturer draws it: a box for each node, and every weight on its edge. This
 * is where everything lies, in cells; the terminal and the SVG both draw from it. */
#pragma once

#include <math.h>

#include "base/text.h"
#include "draw/grid.h"
#include "draw/view.h"
#include "map/map.h"

enum { DIAGRAM_NODES = 36, DIAGRAM_EDGES = 80, CURVE_POINTS = 7 };

/* What a box has room for. */
typedef struct {
    int32_t rows;    /* of text: with two, the values have the second */
    bool has_margin; /* half a row above and below */
    bool has_sums;   /* g+h=f, and not only g */
    bool has_values;
    bool has_whole_names;
} BoxStyle;

/* One for each link of the map. */
typedef struct {
    Point curve[CURVE_POINTS]; /* in dots, from the middle of one box to that of the other */
    Rect label;
    CellPos arrowhead; /* on a one-way edge: its last cell */
} DiagramEdge;

typedef struct {
    const TmapMap *map;
    int32_t width, height;
    int32_t label_width; /* the least, for labels that are not weights */
} DiagramPlan;

typedef struct {
    DiagramPlan plan;
    bool is_laid_out; /* otherwise there was no room, and the rest means nothing */
    BoxStyle style;
    Rect boxes[DIAGRAM_NODES];
    DiagramEdge edges[DIAGRAM_EDGES];
} Diagram;

/* Whether the map is of the kind, and small enough. */
bool diagram_suits(const TmapMap *map);

/* In dots: the middle of its first row of text. */
static inline Point diagram_anchor(const Diagram *diagram, uint32_t stop) {
    const Rect box = diagram->boxes[stop];
    return (Point){box.x * DOTS_ACROSS + box.width + 0.01,
                   (box.y + diagram->style.has_margin) * DOTS_DOWN + 1.5};
}

/* Where an edge ends in a box: toward the side of its other end, so that edges arrive apart. */
static inline Point diagram_end(const Diagram *diagram, uint32_t stop, uint32_t other) {
    const Point own = diagram_anchor(diagram, stop);
    const double room = diagram->boxes[stop].width - 3;
    return (Point){
        own.x + DOTS_ACROSS *
                    trunc(CLAMP(0.3 * (diagram_anchor(diagram, other).x - own.x), -room, room) /
                          DOTS_ACROSS),
        own.y};
}

static inline CellPos diagram_cell(Point dots) {
    return (CellPos){(int32_t)floor(dots.x / DOTS_ACROSS), (int32_t)floor(dots.y / DOTS_DOWN)};
}

/* The node, and the edge, nearest to a cell. There is no edge on a box, or far from any. */
uint32_t diagram_node_near(const Diagram *diagram, CellPos pos);
uint32_t diagram_edge_near(const Diagram *diagram, CellPos pos);

/* A node's name in so many columns: its start, and where others start the same way, its end too. */
Text diagram_name(const TmapMap *map, uint32_t stop, int32_t room);

/* A link's weight, kilometres or minutes. */
NumberText diagram_weight(const TmapMap *map, const Link *link, TmapObjective by);
