/* What stands around the body of a table: titles, counts, a list of nodes, a trip and an end mark.
 * Each such line is used, or is named as left out. */
#pragma once

#include "formats/graphs/plain.h"
#include "formats/rows.h"

enum { MOST_OPENING_ROWS = 8 };

/* A whole number before the body, which may count its nodes or its edges. */
typedef struct {
    uint32_t value, row, column;
    bool is_used;
} FrameCount;

typedef struct {
    Plain *plain;
    const Rows *rows;
    uint32_t first, end;     /* of the body */
    Span nodes;              /* the rows that list them, if any do */
    uint32_t numbered_count; /* of those nodes, where the body gives them by their places in it */
    uint32_t first_number;   /* of those places: 0 or 1 */
    Directedness way;        /* as a line or a comment says */
    FrameCount counts[6];
    uint32_t count_count;
} Frame;

/* Around a body that is known. */
Frame frame_around(Plain *plain, const Rows *rows, uint32_t first, uint32_t end);
/* Around nodes and edges that are known. */
Frame frame_of_parts(Plain *plain, const Rows *rows, Span nodes, Span edges);
/* Finds the counts and the way again, once the body has moved. */
void frame_note_counts(Frame *frame);

/* The node that a cell stands for, or NONE where the graph has none such yet. */
uint32_t frame_node(const Frame *frame, const char *cell);
/* The same, but a new one is added. NONE after a fault. */
uint32_t frame_add_node(const Frame *frame, const char *cell, FilePos place);

/* "NODES", "Edges: 7" or "directed". */
bool frame_is_keyword(const Rows *rows, uint32_t row);
/* A keyword, or numbers that are unlike the row below and end no list. */
bool frame_is_label(const Rows *rows, uint32_t row);

static inline Rows frame_body(const Frame *frame) {
    return rows_slice(frame->rows, frame->first, frame->end);
}

bool frame_has_count(const Frame *frame, uint32_t value);
/* The first count with a value that is not yet used, as it now is; or NULL. */
FrameCount *frame_use_count(Frame *frame, uint32_t value);
/* Once the graph is read: takes a start and a goal for its trip, and names the rest as left out. */
void frame_close(const Frame *frame);
