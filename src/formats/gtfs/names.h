/* Some feeds write every name in capitals, which is hard to read on a crowded map. */
#ifndef GTFS_NAMES_H
#define GTFS_NAMES_H

#include "base/pool.h"

/* Whether it has a word's worth of capitals and no small letters. */
bool name_is_capitals(const char *name);

/* "PRAÇA DA REPÚBLICA" to "Praça da República". Other names stay. NULL for lack of memory. */
const char *name_softened(Pool *pool, const char *name);

#endif
