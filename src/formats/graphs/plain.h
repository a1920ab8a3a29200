/* A plain weighted graph as its readers find it, and the map that is made of it. */
#pragma once

#include "base/text.h"
#include "formats/quantity.h"
#include "formats/report.h"
#include "map/map.h"

enum { MOST_LEFT_OUT = 6 }; /* that are named */

typedef enum { DIRECTION_UNSAID, DIRECTED, UNDIRECTED } Directedness;

/* What the user says about a graph, where its file does not. */
typedef struct {
    Directedness way;
    const char *positions; /* a second file, or NULL */
    const char *column;    /* the heading, number or attribute of the weights, or NULL */
    const char *columns;   /* "FROM,TO" or "FROM,TO,WEIGHT", or NULL */
    const char *units;     /* of a TNTP network, or NULL */
    bool has_skip;         /* so that no other line is taken for counts on a guess */
    uint32_t skip;         /* first lines */
    uint32_t last_line;    /* to read, or 0 */
    bool has_no_edge;
    double no_edge;   /* the number that stands for none in a matrix, or NAN */
    bool is_straight; /* an edge with no weight costs its length */
} PlainOptions;

typedef struct {
    uint32_t from, to;
    double weight; /* NAN where there is none */
    Directedness way;
    uint32_t line;
    Congestion congestion;
    double metres; /* where the weights are minutes */
} PlainEdge;

typedef struct {
    uint32_t goal, stop;
    double cost;
} PlainEstimate;

typedef struct {
    Report *report;
    const PlainOptions *options;
    TmapMap *map; /* with the nodes as its stops; one with no position is at NAN */
    ARRAY(PlainEdge) edges;
    ARRAY(PlainEstimate) estimates;
    const char
        *shape;   /* "an edge list"; NULL for tmap's own format, of which nothing need be said */
    Text columns; /* which of them were read */
    Text left_out;
    uint32_t left_out_count;
    QuantityUnit unit; /* that the weights are written with */
    bool is_matrix, is_saved_map;
    bool in_degrees;        /* x is the longitude for now */
    bool is_in_minutes;     /* so that it makes a map with times */
    bool has_other_columns; /* so that two rows between the same nodes may be different things */
} Plain;

/* The node with an id, which is added if it is new; or NONE after a fault. */
uint32_t plain_node(Plain *plain, const char *id, FilePos place);

/* These report what is wrong, and return whether to go on. An end may be NONE after a fault. */
bool plain_edge(Plain *plain, PlainEdge edge);
bool plain_name(Plain *plain, uint32_t node, const char *name);
bool plain_place(Plain *plain, uint32_t node, Point at, FilePos place);

/* Refuses a graph in which only some edges have a weight. */
bool plain_check_weights(const Plain *plain);

/* Notes the unit that a weight is written with, and refuses a second one. */
bool plain_unit(Plain *plain, QuantityUnit unit, FilePos place);

/* Makes the trip between two nodes the one that is asked for where no other is. */
void plain_trip(Plain *plain, uint32_t from, uint32_t to);

/* Names a part of the file that is not used. */
PRINTF_LIKE(2, 3) void plain_leave_out(Plain *plain, const char *format, ...);
void plain_leave_line(Plain *plain, uint32_t line);

/* A weight as a program writes it. */
bool plain_weight(const char *text, double *weight);

/* Has a reader find the graph, and makes the map. `context` is passed on. Returns NULL where the
 * report holds an error. */
typedef bool PlainReader(Plain *plain, const void *context);
TmapMap *plain_read(Report *report, const PlainOptions *options, PlainReader *read_graph,
                    const void *context);
