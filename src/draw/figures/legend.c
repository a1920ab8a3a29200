#include "draw/figures/legend.h"

#include "draw/reach_bands.h"
#include "draw/theme.h"
#include "map/tiles.h"

PRINTF_LIKE(4, 5)
static void add_key(Legend *legend, Role role, Color color, const char *format, ...) {
    LegendKey *key = &legend->keys[legend->count++];
    *key = (LegendKey){role, color, {{0}}};
    FORMAT_INTO(key->words.text, format);
}

static void add_search(Legend *legend, const Figure *figure) {
    const Playback *playback = figure->playback;
    add_key(legend, ROLE_CURRENT, WHITE, "%s", playback->terms.current);
    add_key(legend, ROLE_CLOSED, figure->diagram ? 0x8FC1EC : 0x4D9BE0, "%s",
            playback->terms.closed);
    add_key(legend, ROLE_OPEN, figure->diagram ? 0xFFE9A8 : 0xFFC233, "%s", playback->terms.open);
    if (playback->side_count == 2)
        add_key(legend, ROLE_CLOSED_BACKWARD, 0xE0B8E6, "backward");
    if (figure->diagram)
        add_key(legend, ROLE_UNREACHED, 0xF2F2F2, "%s",
                playback_state_name(playback, LABEL_UNREACHED));
}

static void add_loads(Legend *legend, const TrackLoads *loads) {
    for (uint32_t i = 0; i < (loads->is_change ? 2 : LOAD_CLASSES) && loads->most > 0; i++) {
        const uint32_t level = loads->is_change ? LOAD_CLASSES - 1 : i;
        const bool is_loss = loads->is_change && i == 1;
        add_key(legend, ROLE_PLAIN, track_loads_color(loads, &LIGHT_THEME, level, is_loss), "%s",
                load_text(is_loss ? -loads->floors[level] : loads->floors[level], loads->is_change)
                    .text);
    }
}

static bool has_terrain(const Tiles *tiles) {
    for (uint32_t cell = 0; tiles->width > 0 && cell < tiles->cells.count; cell++)
        if (tile_cost(tiles->cells.items[cell]) > 1)
            return true;
    return false;
}

static Text note_of(const Figure *figure) {
    Text note = figure->diagram && figure->ends ? roles_key(&figure->roles) : (Text){{0}};
    if (figure->diagram && figure->playback && playback_has_h(figure->playback))
        text_add(&note, " (cost so far + estimate)");
    else if (figure->diagram && !figure->ends && !figure->loads && map_has(figure->map, HAS_TIMES))
        text_add(&note, "Edges in %s", figure->costs->by == TMAP_BY_DISTANCE ? "km" : "minutes");
    else if (!figure->diagram && figure->playback && figure_mark_rows(figure) > 0)
        text_add(&note, figure_mark_rows(figure) > 1
                            ? "g is the cost so far, h the estimate, and f their sum"
                            : "The figures are g, the cost so far");
    if (figure->playback && playback_matrix_size(figure->playback) > 0)
        text_add(&note, ". The entries that k has changed are bold");
    return note;
}

Legend figure_legend(const Figure *figure) {
    Legend legend = {.note = note_of(figure)};
    if (figure->playback)
        add_search(&legend, figure);
    if (figure->diagram && figure->trip && figure->trip->leg_count > 0)
        add_key(&legend, ROLE_PATH, 0x9FE0B8, "path");
    if (figure->diagram && figure->trip && tmap_trip_negative_cycle(figure->trip))
        add_key(&legend, ROLE_CYCLE, 0xFFB3AD, "negative cycle");
    if (has_terrain(&figure->map->tiles))
        add_key(&legend, ROLE_SHUT, 0xC9A775, "terrain: a step into ×5 costs 5 times as much");
    if (figure->loads && !figure->diagram)
        add_loads(&legend, figure->loads);
    for (uint32_t band = 0; figure->reach && band < REACH_BANDS; band++)
        add_key(&legend, ROLE_PLAIN, reach_band_color(&LIGHT_THEME, figure->reach, band),
                "%s: %s %s%s", reach_band_title(figure->reach, band).text,
                number_count(figure->reach->stops_within[band]).text, map_noun(figure->map),
                text_plural(figure->reach->stops_within[band]));
    return legend;
}
