/* Speed limits, as OpenStreetMap writes them. */
#pragma once

/* In km/h, from "50", "30 mph", "none", "walk", "DE:rural" or "DE:zone30"; and otherwise the usual.
 */
double speed_limit(const char *value, double usual_kmh);
