/* The connection scan of Dibbelt, Pajor, Strasser and Wagner, as the yardstick for searches by the
 * clock. It has the timetable's own vehicles and walks, and knows no transfer rules or staying
 * aboard. */
#pragma once

#include "graph/access.h"

typedef struct Scan Scan;

/* Takes those out of a map, which may be NULL, so that both sides of a race have the same answers.
 */
void scan_drop_rules(TmapMap *map);

Scan *scan_open(const Graph *graph);
void scan_close(Scan *scan);

/* The earliest arrival, or -1. */
int64_t scan_search(Scan *scan, const Access *access, int32_t at_ms);

/* With no goal, up to a time. Returns when a rider gets off at each stop, or is at the origin. */
const int32_t *scan_everywhere(Scan *scan, const Access *access, int32_t at_ms, int32_t until_ms);
