/* A student's answer: names in the order of expansion, each perhaps with its g; or a step table. */
#pragma once

#include "query/marking.h"

enum { MOST_ANSWER_STEPS = 20000 };

/* A name that is no node is a wrong step, and no fault of the file. */
bool answer_file_read(const char *path, const Graph *graph, Answer *answer, TmapError *error);
