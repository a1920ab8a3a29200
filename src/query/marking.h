/* Holds a student's order of expansion against an algorithm. */
#pragma once

#include "query/playback.h"

/* One step of an answer. */
typedef struct {
    Text name;
    uint32_t node;  /* NONE where the graph has none of that name */
    double g;       /* NAN where it is not given */
    double g_error; /* that rounding to the decimals given allows */
} AnswerStep;

typedef ARRAY(AnswerStep) Answer;

typedef struct {
    uint32_t step; /* the first wrong one, from 1; or 0 where all are right */
    Text reason;
} Mark;

/* Whether the search is one that expands nodes from a single queue or stack. */
bool marking_suits(const Playback *playback);

/* Whether ties must go as in the search itself. Otherwise they may go any way. */
bool marking_has_rule(const Playback *playback);

/* Fails only for lack of memory. */
bool mark_answer(Playback *playback, const Answer *answer, Mark *mark);
