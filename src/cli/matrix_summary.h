/* A few sentences on who gains and who loses, from the tallies of a matrix's origins. */
#pragma once

#include "cli/matrix_rows.h"

/* The origins that gain, or those that lose. */
typedef struct {
    uint32_t count;
    double sum, most;
    uint32_t foremost;
    Tally its_tally;
} Group;

/* A zeroed one is empty. */
typedef struct {
    Tally all;
    Group gaining, losing;
} Comparison;

void comparison_add(Comparison *comparison, const MatrixPlan *plan, uint32_t origin,
                    const Tally *tally);

/* To standard error, so that the output stays a table. */
void comparison_tell(const Comparison *comparison, const MatrixPlan *plan);
