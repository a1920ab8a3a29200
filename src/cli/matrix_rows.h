/* The rows of one origin of a matrix. */
#pragma once

#include "cli/matrix_plan.h"

#include <stdio.h>

/* How the medians differ from the base's. Changes are in the units of the output. */
typedef struct {
    uint64_t pairs; /* with a trip now */
    uint64_t better, worse, found,
        lost;            /* the last two have a trip only now, and only in the base */
    double saved, added; /* by the first two */
    double in_reach[MATRIX_SIDES];
} Tally;

typedef struct {
    char *text; /* the caller's to free */
    size_t length;
    Tally tally;
    TmapError error; /* empty on success */
} OriginRows;

void matrix_write_headings(FILE *file, const MatrixPlan *plan);

/* `travels` are one thread's own, by side. */
void matrix_find_rows(const MatrixPlan *plan, TravelTimes *travels, uint32_t origin,
                      OriginRows *rows);
