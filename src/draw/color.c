#include "draw/color.h"

#include "base/array.h"

#include <math.h>

Color color_mix(Color a, Color b, double fraction) {
    Color mixed = 0;
    for (uint32_t i = 0; i < 3; i++)
        mixed = mixed << 8 | (Color)(color_channel(a, i) +
                                     (color_channel(b, i) - color_channel(a, i)) * fraction + 0.5);
    return mixed;
}

static double luminance(Color color) {
    static const double weights[] = {0.2126, 0.7152, 0.0722};
    double sum = 0;
    for (uint32_t i = 0; i < 3; i++)
        sum += weights[i] * pow(color_channel(color, i) / 255.0, 2.2);
    return sum;
}

double color_contrast(Color a, Color b) {
    const double ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
    return MAX(ratio, 1 / ratio);
}

Color color_ink(Color ground) {
    return luminance(ground) > 0.22 ? BLACK : WHITE;
}

/* Mixing with white would wash the hue out, so a colour is first made as bright as it can be. */
static Color lighter(Color color) {
    const int32_t high =
        MAX(color_channel(color, 0), MAX(color_channel(color, 1), color_channel(color, 2)));
    return high < 64 || high == 255 ? color_mix(color, WHITE, 0.07)
                                    : color_mix(BLACK, color, MIN(1.08, 255.0 / high));
}

Color color_visible(Color color, Color ground, double contrast) {
    for (uint32_t step = 0; step < 48 && color_contrast(color, ground) < contrast; step++)
        color = color_ink(ground) == WHITE ? lighter(color) : color_mix(color, BLACK, 0.07);
    return color;
}

static Color color_of_256(int32_t index) {
    static const Color levels[] = {0, 95, 135, 175, 215, 255};
    if (index >= 232)
        return (Color)(8 + 10 * (index - 232)) * 0x010101;
    return levels[(index - 16) / 36] << 16 | levels[(index - 16) / 6 % 6] << 8 |
           levels[(index - 16) % 6];
}

int32_t color_among_256(Color color) {
    int32_t nearest = 0;
    int32_t least = INT32_MAX;
    for (int32_t index = 16; index < 256; index++) {
        const Color other = color_of_256(index);
        const int32_t red = color_channel(color, 0) - color_channel(other, 0);
        const int32_t green = color_channel(color, 1) - color_channel(other, 1);
        const int32_t blue = color_channel(color, 2) - color_channel(other, 2);
        /* A change of hue counts for more than one of lightness, or dim lines would all be grey. */
        const int32_t error = red * red + green * green + blue * blue +
                              (red - green) * (red - green) + (green - blue) * (green - blue) +
                              (blue - red) * (blue - red);
        if (error < least) {
            least = error;
            nearest = index;
        }
    }
    return nearest;
}

int32_t color_among_8(Color color) {
    const int32_t high =
        MAX(color_channel(color, 0), MAX(color_channel(color, 1), color_channel(color, 2)));
    const int32_t low =
        MIN(color_channel(color, 0), MIN(color_channel(color, 1), color_channel(color, 2)));
    int32_t bits = 0;
    for (uint32_t i = 0; i < 3; i++)
        bits |= (20 * (color_channel(color, i) - low) > 9 * (high - low)) << i;
    return high - low < 40 ? -1 : bits;
}
