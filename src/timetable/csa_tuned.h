/* The scan of csa.c again, written for speed. */
#pragma once

#include "timetable/csa_labels.h"

bool csa_scan_tuned(Csa *csa, uint32_t budget);
