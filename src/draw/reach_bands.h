/* Reach as filled bands: each point of the ground is in the band of the cheapest way to it, which
 * is to some stop and then a straight walk that crosses no water. */
#pragma once

#include "draw/map_index.h"
#include "draw/water.h"

enum { NO_BAND = UINT8_MAX };

/* Row by row, at two samples a cell as the water is: the band, or NO_BAND. */
typedef ARRAY(uint8_t) ReachBands;

/* Fails only for lack of memory. */
bool reach_bands_sample(ReachBands *bands, const Reach *reach, const MapIndex *index,
                        const View *view, const WaterSamples *water);

void reach_bands_print(const ReachBands *bands, const Reach *reach, Grid *grid, const Look *look);

/* What fills a band. Where colours are few, its shade tells it apart. */
int32_t reach_band_symbol(const Look *look, const Reach *reach, uint32_t band);
Color reach_band_color(const Theme *theme, const Reach *reach, uint32_t band);
