/* Times of day, in seconds from midnight. Hours go on past 24 for the night that follows. */
#ifndef TMAP_BASE_DAYTIME_H
#define TMAP_BASE_DAYTIME_H

#include "base/number.h"

enum { HOUR_SECONDS = 3600, DAY_SECONDS = 24 * HOUR_SECONDS };

/* Reads "8:30", "08:30:15", "8.30", "8h30", "8h" or "8:30 pm". Returns what follows, or NULL. */
const char *daytime_parse(const char *text, int32_t *seconds);

/* "08:30" */
Figure daytime_text(int32_t seconds);

#endif
