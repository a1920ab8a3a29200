/* The connection scan as the clock sweeps across the city. */
#pragma once

#include "search/search.h"

void csa_view(const Search *search, StepView *view);
