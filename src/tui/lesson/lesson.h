/* A lesson as its file gives it: steps that each have a text and declare a state of the
 * explorer. */
#pragma once

#include "formats/opening.h"
#include "formats/report.h"
#include "query/router.h"
#include "search/search.h"

enum { MOST_LESSON_KIB = 256, MOST_LESSON_STEPS = 200, LONGEST_STEP_TEXT = 700 };

/* As a step's `step`: the end of the search. NONE has it play from the start. */
#define LAST_STEP (NONE - 1)

/* Texts that are not given are NULL, and numbers NONE. */
typedef struct {
    FilePos place;
    const char *text, *map, *ends[2], *screen, *demand, *cursor;
    Settings settings; /* whose `avoid` is the closures */
    bool has_algorithm;
    Directedness way;
    When when;
    uint32_t rival, step, edge;
} LessonStep;

/* A zeroed one has no steps. */
typedef struct {
    const char *title;
    ARRAY(LessonStep) steps;
    Pool strings;
} Lesson;

/* Whether a file looks like a lesson, and not a map. */
bool lesson_is_in(const char *path);

/* Reads the report's file. Free both whatever the result. What needs the map to be checked is
 * checked as each step is played. */
bool lesson_read(Lesson *lesson, Report *report);
void lesson_free(Lesson *lesson);
