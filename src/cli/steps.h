/* The table that students write by hand: a row for each step, with the tentative cost of each node.
 */
#pragma once

#include "draw/table.h"
#include "query/query.h"

/* A blank one keeps its headings and its starting costs. Says what is wrong on standard error. */
bool steps_print(TmapRouter *router, Request request, const Result *result, TableStyle style,
                 bool is_blank);
