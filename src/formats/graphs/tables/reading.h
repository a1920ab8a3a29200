/* One way to read a table: a layout, and which rows are its nodes and its body. The matcher tries
 * every reading, and compares those that account for the whole file. */
#pragma once

#include "formats/graphs/plain.h"
#include "formats/rows.h"

typedef struct Reading Reading;

/* How the nodes may be listed above the body. */
typedef enum {
    NODES_UNLISTED,
    NODES_BY_NAME,  /* a row for each, and the body gives their names */
    NODES_BY_PLACE, /* a row for each, and the body gives their places in the list */
    NODES_IN_A_ROW, /* all in one row, and the body gives their places in it */
    NODE_LISTS
} NodeList;

typedef enum { BODY_MATRIX, BODY_BARE_LISTS, BODY_LISTS, BODY_EDGES } Body;

/* What a row of the body has. */
enum {
    ROW_NAME = 1 << 0,      /* its node, first */
    ROW_DEGREE = 1 << 1,    /* then the number of neighbours */
    ROW_POSITION = 1 << 2,  /* or x and y */
    WEIGHT_AFTER = 1 << 3,  /* each neighbour */
    WEIGHT_BEFORE = 1 << 4, /* each neighbour */
    FROM_ONE = 1 << 5,      /* rows with no names are nodes 1, 2, 3 and not 0, 1, 2 */
    TOP_NAMES = 1 << 6,     /* a matrix has a row of names above it */
    CORNER = 1 << 7,        /* which starts with a cell that is none */
};

typedef struct {
    const char *name; /* for --as */
    const char *title;
    Body body;
    bool (*read_body)(Reading *reading); /* returns whether every row fits */
    uint32_t form;                       /* those above */
    NodeList most_nodes;                 /* it allows this kind of list, and those before it */
} TableLayout;

/* A whole number before the body, which may count its nodes or its edges. */
typedef struct {
    uint32_t value, row, column;
    bool is_used;
} TableCount;

/* "start: A" or "goal G". */
typedef struct {
    Span rows; /* none where the file has no such line */
    Text node;
} LabelledEnd;

struct Reading {
    Plain *plain;
    const Rows *rows;
    const TableLayout *layout;
    bool is_chosen; /* the user has named the layout */
    NodeList node_list;
    Span nodes, body;
    const LabelledEnd *ends; /* the start and the goal, or NULL */

    uint32_t numbered_count; /* of the listed nodes, where the body gives their places */
    uint32_t first_number;   /* of those places: 0 or 1 */
    Directedness way;        /* as a line or a comment says */
    TableCount counts[6];
    uint32_t count_count;

    /* Of the readings that fit, the one with the least doubt is taken. What a reading leaves out
     * adds to its doubt, and what could hardly fit by chance takes from it. */
    double doubt;
    bool is_delimited;    /* a count or its shape shows where the body ends */
    bool is_recognised;   /* the file is surely of this layout, so a fault is the file's own */
    bool is_strained;     /* it fits, but nobody would mean it while another reading fits too */
    uint32_t rows_fitted; /* before a fault */
};

/* Readings whose doubts are this near are both sensible. */
#define DOUBT_MARGIN 0.26
#define DOUBT_CONFIRMED (-1.0)
#define DOUBT_BARE_TRIP 0.2
#define DOUBT_SPARE_CELL 1.0
#define DOUBT_SPARE_LINE 3.0

static inline uint32_t span_end(Span span) {
    return span.first + span.count;
}

static inline Rows reading_body(const Reading *reading) {
    return rows_slice(reading->rows, reading->body.first, span_end(reading->body));
}

/* The node that a cell of the body stands for, or NONE where the graph has none such yet. */
uint32_t reading_node(const Reading *reading, const char *cell);
/* The same, but a new one is added. NONE after a fault. */
uint32_t reading_add_node(const Reading *reading, const char *cell, FilePos place);

bool reading_has_count(const Reading *reading, uint32_t value);
/* Marks as used the first count with a value that is not yet, and returns whether there is one. */
bool reading_use_count(Reading *reading, uint32_t value);

/* layouts.c: all of them, the likelier first, and then one with no name. */
extern const TableLayout TABLE_LAYOUTS[];

/* The bodies, each in the file of its name. */
bool edge_list_read(Reading *reading);
bool matrix_read(Reading *reading);
bool adjacency_read(Reading *reading);
bool bare_lists_read(Reading *reading);

/* node_list.c: where a list of nodes that starts at a row would end. */
uint32_t node_list_end(const Rows *rows, uint32_t first, NodeList kind);
/* Checks the list against the body, and adds its nodes. Returns whether it fits. */
bool node_list_read(Reading *reading);

/* outer_rows.c: the rows around the nodes and the body. "NODES", "Edges: 7" or "directed". */
bool outer_is_keyword(const Rows *rows, uint32_t row);
/* Whether a row may stand before a body that starts at `body`, or after one. */
bool outer_may_open(const Rows *rows, const LabelledEnd *ends, uint32_t row, uint32_t body);
bool outer_may_close(const Rows *rows, const LabelledEnd *ends, uint32_t row);
/* Before the body is read: notes the counts and the direction. Returns whether the rows fit. */
bool outer_open(Reading *reading);
/* After it is read: accounts for every other cell. Returns whether they all fit. */
bool outer_close(Reading *reading);

/* tags.c: words that say what a line is. Fills in the start and the goal. */
void tags_find_ends(const Rows *rows, LabelledEnd ends[2]);
/* Takes "vertex" and "edge" off the rows, and puts the nodes first. Returns their rows, and those
 * of the edges, which are none where the table has no tags. */
Span tags_strip(Rows *rows, const LabelledEnd *ends, Span *edges);
/* Takes off a -1 that ends each row. */
void tags_strip_list_ends(Rows *rows);
