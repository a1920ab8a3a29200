/* How an algorithm is told: its pseudocode, its own words for things, and for one that is no search
 * of nodes, a picture of where it stands. Screens, tables and figures show only what is here. */
#pragma once

#include "base/text.h"
#include "search/tree.h"

/* What a search has just done, which lights lines of its pseudocode. */
typedef enum {
    AT_START = 1 << 0,
    AT_EXTRACT = 1 << 1,
    AT_EDGES = 1 << 2,   /* it has relaxed all the edges of a node */
    AT_SKIPPED = 1 << 3, /* it has closed a node, and relaxed nothing */
    AT_FOUND = 1 << 4,
    AT_EXHAUSTED = 1 << 5,
    AT_CYCLE = 1 << 6, /* it has found a negative cycle */
    AT_OUTCOME = 1 << 7,
    AT_NO_BETTER = AT_OUTCOME << PATH_NO_BETTER,
    AT_IGNORED = AT_OUTCOME << PATH_IGNORED,
    AT_REOPENED = AT_OUTCOME << NODE_REOPENED,
    AT_BETTER = AT_OUTCOME << NODE_INSERTED | AT_OUTCOME << KEY_DECREASED | AT_REOPENED |
                AT_OUTCOME << PUSHED_AGAIN,
} CodeEvent;

/* It has up to 28 columns. */
typedef struct {
    const char *text;
    uint32_t events;
} CodeLine;

/* Whatever is NULL is as in Dijkstra's algorithm: see playback.c. */
typedef struct {
    const char *container, *layout; /* what holds the open nodes, and how they lie in it */
    const char *key;                /* what they go by */
    const char *rank; /* the field that a trace has for that, where it is a count and no cost */
    const char *verb, *reason; /* "Expand" A", the least g" */
    const char *current, *open, *closed;
    const char *verdicts[OUTCOMES];
    const char *at_goal; /* why it may stop there */
    const char *step;    /* what one is called */
    bool ignores_costs;  /* in choosing among paths */
    bool has_passes;     /* a node's rank is the pass of its turn */
    double seconds;      /* that it takes to play */
} SearchTerms;

/* What a part of a picture stands for, which decides its colour. A series has the tones from the
 * last on. */
typedef enum {
    TONE_PLAIN,
    TONE_DIM,
    TONE_STRONG,
    TONE_ACCENT,
    TONE_ORIGIN,
    TONE_DESTINATION,
    TONE_FORWARD,
    TONE_BACKWARD,
    TONE_SERIES
} Tone;

typedef enum { LINE_DOTTED, LINE_THIN, LINE_THICK } LineWeight;

typedef struct {
    TripEnd from, to; /* it follows the track between them, if both are stops */
    Tone tone;
    LineWeight weight;
} ViewLine;

typedef struct {
    Point at;
    int32_t symbol;
    Tone tone;
    bool is_optional; /* it only repeats what a colour says */
} ViewMark;

/* A row of a table: a symbol in its tone, some text, and more at the right. */
typedef struct {
    Tone tone;
    const char *symbol;
    Text text;
    NumberText figure;
} ViewRow;

/* A zeroed one is empty. Earlier lines go over later ones. */
typedef struct {
    Text heading, sentence;
    ARRAY(ViewRow) rows;
    const char *note; /* below those; or NULL */
    ARRAY(ViewLine) lines;
    ARRAY(ViewMark) marks;
    uint32_t current; /* a stop to point at, or NONE */
    bool out_of_memory;
} StepView;

static inline void view_line(StepView *view, TripEnd from, TripEnd to, Tone tone,
                             LineWeight weight) {
    view->out_of_memory |= !array_push(&view->lines, (ViewLine){from, to, tone, weight});
}

/* The same, but straight. */
static inline void view_spoke(StepView *view, Point from, Point to, Tone tone, LineWeight weight) {
    view_line(view, (TripEnd){NONE, from}, (TripEnd){NONE, to}, tone, weight);
}

static inline void view_mark(StepView *view, ViewMark mark) {
    view->out_of_memory |= !array_push(&view->marks, mark);
}

PRINTF_LIKE(5, 6)
void view_row(StepView *view, Tone tone, const char *symbol, NumberText figure, const char *format,
              ...);

/* Empties it, and keeps its buffers. */
void step_view_clear(StepView *view);
void step_view_free(StepView *view);
