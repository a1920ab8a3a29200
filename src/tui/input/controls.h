/* The keys that belong to no one screen. */
#pragma once

#include "tui/screen.h"

/* Ending with a rank of 0. */
extern const Binding CONTROLS[];
