/* The query of hub.c again, written for speed. */
#pragma once

#include "search/hub_query.h"

/* As a SearchMethod's `run_tuned`. */
bool hub_merge(Search *search, uint32_t budget);
