/* Every colour here is one of the 256, so that most terminals show it as it is. */
#include "draw/theme.h"

const Theme DARK_THEME = {
    .ground = 0x121212,
    .water = 0x00005F,
    .panel = 0x1C1C1C,
    .bar = 0x303030,
    .selection = 0x444444,
    .strong = 0xFFFFFF,
    .text = 0xD0D0D0,
    .dim = 0x949494,
    .faint = 0x585858,
    .ghost = 0x3A3A3A,
    .shared_track = 0xC6C6C6,
    .quiet_water = 0x262626,
    .streets = {0x444444, 0x6C6C6C, 0xA8A8A8, 0xFFAF5F},
    .terrain = {0x5F5F00, 0x875F00, 0x5F0000},
    .weight = 0x87AFD7,
    .accent = 0xFFD75F,
    .origin = 0x5FD787,
    .destination = 0xFF5F5F,
    .warning = 0xFF875F,
    .closed = {0x00AFD7, 0xD75FD7},
    .open = {0xFFD75F, 0xFFAFD7},
    .bands = {0xFFFF87, 0x87D75F, 0x00AFAF, 0x005FD7, 0x875FAF, 0x4E4E4E},
    .change_bands = {0x5FD7FF, 0x0087D7, 0x005F87, 0x875F00, 0xD78700, 0xFFAF5F},
    .loads = {0x5F5F87, 0xAF5F87, 0xFF5F5F, 0xFFAF00, 0xFFFFAF},
    .changes = {0x00D75F, 0x00AFFF},
};

const Theme LIGHT_THEME = {
    .ground = 0xFFFFFF,
    .water = 0xAFD7FF,
    .panel = 0xEEEEEE,
    .bar = 0xDADADA,
    .selection = 0xC6C6C6,
    .strong = 0x000000,
    .text = 0x303030,
    .dim = 0x626262,
    .faint = 0x9E9E9E,
    .ghost = 0xC6C6C6,
    .shared_track = 0x585858,
    .quiet_water = 0xEEEEEE,
    .streets = {0xC6C6C6, 0x949494, 0x444444, 0xD75F00},
    .terrain = {0xD7D7AF, 0xD7AF87, 0xAF875F},
    .weight = 0x005FAF,
    .accent = 0xAF5F00,
    .origin = 0x008700,
    .destination = 0xD70000,
    .warning = 0xD70000,
    .closed = {0x0087D7, 0xAF00AF},
    .open = {0xD75F00, 0xFF0087},
    .bands = {0xFFAF00, 0x87D75F, 0x00AFAF, 0x5F87FF, 0xAF87D7, 0xD0D0D0},
    .change_bands = {0x0087D7, 0x5FAFFF, 0xAFD7FF, 0xFFD7AF, 0xFFAF5F, 0xD75F00},
    .loads = {0xD7AF87, 0xFF8700, 0xD70000, 0x87005F, 0x00005F},
    .changes = {0x008700, 0x0087FF},
};

/* A grey needs more contrast than a hue, to stand out from the greys behind it. A red looks
 * brighter than it measures, and would turn pink. */
Color theme_line(const Theme *theme, Color own) {
    enum { RED = 1 };
    const int32_t hue = color_among_8(own);
    const double contrast = theme == &DARK_THEME ? 4 : 1.9;
    return color_visible(own, theme->ground,
                         hue < 0      ? 2.2 * contrast
                         : hue == RED ? MIN(contrast, 3)
                                      : contrast);
}

/* A series takes the colours of the bands, but for the last, which is grey. */
Color theme_tone(const Theme *theme, Tone tone) {
    const Color colors[TONE_SERIES] = {
        theme->text,   theme->dim,         theme->strong,          theme->accent,
        theme->origin, theme->destination, theme->closed[FORWARD], theme->closed[BACKWARD]};
    return tone < TONE_SERIES ? colors[tone]
                              : theme->bands[(tone - TONE_SERIES) % (REACH_BANDS - 1)];
}
