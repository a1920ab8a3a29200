/* Says in words what the lines of a table hold, for a file that fits no layout. */
#pragma once

#include "formats/report.h"

/* Adds a sentence such as "Lines 2 to 377 are a number and a name; lines 379 to 1311 are three
 * numbers." Returns the lines of the longest part, or none if another part is just like it. */
Span table_describe(Report *report);
