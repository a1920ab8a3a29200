/* Finding a stop by its name. */
#include "base/text.h"
#include "tui/input/cursor.h"
#include "tui/panels/panel.h"
#include "tui/planning/question.h"
#include "tui/stack.h"

#include <string.h>

extern const Screen FIND_SCREEN;

typedef struct {
    Typed typed;
    Matches matches;
    uint32_t selected;
    uint32_t under; /* the traits of the screen below */
} Prompt;

/* NULL where nothing matches. */
static const Match *chosen(const Explorer *explorer) {
    const Prompt *prompt = explorer_state(explorer);
    return prompt->matches.count > 0 ? &prompt->matches.items[prompt->selected] : NULL;
}

static void suggest(Explorer *explorer) {
    Prompt *prompt = explorer_state(explorer);
    prompt->selected = prompt->matches.count = 0;
    if (*prompt->typed.text &&
        !finder_suggest(&explorer->finder, prompt->typed.text, &prompt->matches))
        error_memory(&explorer->notice);
}

static void find_type(Explorer *explorer, int32_t character) {
    typed_add(&((Prompt *)explorer_state(explorer))->typed, character);
    suggest(explorer);
}

static void act_find_erase(Explorer *explorer, uint32_t which) {
    typed_erase(&((Prompt *)explorer_state(explorer))->typed, which == 1);
    suggest(explorer);
}

static void act_find_move(Explorer *explorer, uint32_t which) {
    Prompt *prompt = explorer_state(explorer);
    const uint32_t count = prompt->matches.count;
    if (count > 0)
        prompt->selected = (prompt->selected + (which % 2 ? 1 : count - 1)) % count;
}

static void section_prompt(Sheet *sheet, const Explorer *explorer) {
    const Prompt *prompt = explorer_state(explorer);
    const bool is_origin = question_wants_origin(explorer, prompt->under);
    const char *text = typed_end(&prompt->typed, sheet->area.width - 3);
    sheet_text(sheet, style_bold(sheet->theme->accent), "/ ");
    sheet_line(sheet, style_bold(sheet->theme->strong), "%s", text);
    if (chosen(explorer) && chosen(explorer)->near)
        sheet_line(sheet, style_plain(sheet->theme->text), "Near %s", chosen(explorer)->near);
    else if (*prompt->typed.text && prompt->matches.count == 0)
        sheet_line(sheet, style_plain(sheet->theme->warning), "No %s is called that",
                   map_noun(explorer->map));
    else
        sheet_line(sheet, style_plain(sheet->theme->dim), "Type the name of %s",
                   describe_in_words_of(explorer->map, map_has(explorer->map, HAS_JUNCTIONS)
                                                           ? "a street"
                                                       : !(prompt->under & PICKS) ? "a stop"
                                                       : is_origin                ? "the origin"
                                                                                  : "the end stop")
                       .text);
}

/* Where a stop's first line goes from there, or NULL. */
static const char *heading_from(const TmapMap *map, uint32_t stop) {
    uint32_t count = 0;
    const uint32_t *lines = map_lines_at(map, stop, &count);
    for (const Route *route = map->routes.items; count > 0 && route < array_end(&map->routes);
         route++) {
        const RouteStop *stops = stops_of_route(map, route);
        for (uint32_t i = 0; route->line == lines[0] && i + 1 < route->stop_count; i++)
            if (stops[i].stop == stop)
                return stops[i].toward ? stops[i].toward
                                       : tmap_stop_name(map, stops[route->stop_count - 1].stop);
    }
    return NULL;
}

/* What tells a match from others of its name: where it heads, or else its id. Empty for no need. */
static Text mark_of(const TmapMap *map, const Matches *matches, uint32_t index) {
    const uint32_t stop = matches->items[index].site.stop;
    const char *heading = heading_from(map, stop);
    uint32_t count = 0;
    const uint32_t *lines = map_lines_at(map, stop, &count);
    bool has_namesake = false;
    for (uint32_t i = 0; i < matches->count; i++) {
        const uint32_t other = matches->items[i].street ? NONE : matches->items[i].site.stop;
        if (i == index || other == NONE ||
            strcmp(tmap_stop_name(map, other), tmap_stop_name(map, stop)) != 0)
            continue;
        has_namesake = true;
        const char *other_heading = heading_from(map, other);
        if (heading && other_heading && *map_lines_at(map, other, &count) == *lines &&
            strncmp(heading, other_heading, 5) == 0)
            heading = NULL;
    }
    const char *id = tmap_stop_id(map, stop);
    Text mark = {{0}};
    if (has_namesake)
        text_add(&mark, heading ? "→%s" : "%s",
                 heading           ? heading
                 : strchr(id, ':') ? strchr(id, ':') + 1
                                   : id);
    return mark;
}

/* The name has the room that it needs, up to a point, and badges take the rest. */
static void write_match(Sheet *sheet, const TmapMap *map, uint32_t stop, const char *mark,
                        bool is_selected) {
    enum { FOR_BADGES = 6, FOR_MARK = 7 };
    uint32_t count = 0;
    const uint32_t *lines = map_lines_at(map, stop, &count);
    panel_pointer(sheet, is_selected);
    sheet->reserved = (count > 0 ? FOR_BADGES : 0) + (*mark ? FOR_MARK : 0);
    sheet_text(sheet,
               is_selected ? style_bold(sheet->theme->strong) : style_plain(sheet->theme->text),
               "%s", map->stops.items[stop].name);
    sheet->reserved = 0;
    sheet->column++;
    uint32_t shown = 0;
    for (; shown < count &&
           (shown == 0 || (!*mark && sheet_badge_width(map, lines[shown]) <= sheet_room(sheet)));
         shown++)
        sheet_badge(sheet, map, lines[shown]);
    if (*mark)
        sheet_text(sheet, style_plain(sheet->theme->dim), "%s", mark);
    else if (shown < count && sheet_room(sheet) >= 2)
        sheet_text(sheet, style_plain(sheet->theme->dim), "+%u", count - shown);
    sheet_end(sheet);
}

static void section_matches(Sheet *sheet, const Explorer *explorer) {
    const Prompt *prompt = explorer_state(explorer);
    for (uint32_t i = 0; i < prompt->matches.count; i++) {
        const Match *match = &prompt->matches.items[i];
        if (!match->street) {
            write_match(sheet, explorer->map, match->site.stop,
                        sheet_is_in_sight(sheet) ? mark_of(explorer->map, &prompt->matches, i).text
                                                 : "",
                        i == prompt->selected);
            continue;
        }
        panel_pointer(sheet, i == prompt->selected);
        /* What tells it from its namesakes has room first. */
        sheet->reserved =
            match->near ? MIN(text_width(match->near) + 3, sheet->area.width * 2 / 5) : 0;
        sheet_text(sheet,
                   style_bold(i == prompt->selected ? sheet->theme->strong : sheet->theme->text),
                   "%s", match->street);
        sheet->reserved = 0;
        sheet_line(sheet, style_plain(sheet->theme->dim), "%s%s", match->near ? " · " : "",
                   match->near ? match->near : "");
    }
}

static uint32_t pointed(const Explorer *explorer) {
    const Match *match = chosen(explorer);
    return match && match->site.stop != NONE ? match->site.stop : explorer->selection.lit;
}

static void act_open(Explorer *explorer, UNUSED uint32_t which) {
    if (!explorer_is(explorer, WITH_CURSOR))
        stack_close_all(explorer);
    const uint32_t under = explorer_top(explorer)->traits;
    if (stack_open(explorer, &FIND_SCREEN))
        ((Prompt *)explorer_state(explorer))->under = under;
}

/* Where the screen below picks nothing, finding a stop only goes to it. */
static void pick_row(Explorer *explorer, uint32_t row) {
    const Prompt *prompt = explorer_state(explorer);
    if (row >= prompt->matches.count)
        return;
    const TripEnd site = prompt->matches.items[row].site;
    cursor_put_on_end(explorer, site);
    stack_close(explorer);
    if (explorer_is(explorer, PICKS))
        question_pick(explorer, site);
}

static void act_pick(Explorer *explorer, UNUSED uint32_t which) {
    pick_row(explorer, ((const Prompt *)explorer_state(explorer))->selected);
}

static void fill_scene(const Explorer *explorer, Scene *scene) {
    const Match *match = chosen(explorer);
    scene->street = match ? match->street : NULL;
    scene->lit = pointed(explorer);
    scene->cursor = match ? &match->site.at : &explorer->map->stops.items[scene->lit].at;
}

static void draw_panel(Explorer *explorer, Rect area) {
    const Prompt *prompt = explorer_state(explorer);
    panel_list(explorer, area, section_prompt, section_matches, (int32_t)prompt->selected);
    explorer->output.caret =
        (CellPos){area.x + MIN(2 + text_width(prompt->typed.text), area.width - 1), area.y};
}

// clang-format off
static const Binding KEYS[] = {
    {RANK_ABOUT + 20, act_open, {'/', PRESS_PASTE}, ON_MAP, ROAMING,
     "/", "find", "Find a stop by its name", NULL},
    {RANK_ABOUT + 21, act_find_move, {PRESS_UP, PRESS_DOWN, PRESS_SHIFT_TAB, PRESS_TAB}, HERE, HERE,
     "↑ ↓", "choose", NULL, NULL},
    {RANK_ABOUT + 22, act_pick, {PRESS_ENTER}, HERE, HERE, "Enter", "pick", NULL, NULL},
    {RANK_ABOUT + 23, act_find_erase, {PRESS_BACKSPACE, PRESS_CLEAR}, HERE, HERE,
     "Backspace", "erase", NULL, NULL},
    {0},
};
// clang-format on

const Screen FIND_SCREEN = {.keys = KEYS,
                            .traits = FITS_LOW | LAID_OVER | CROWDED,
                            .state_size = sizeof(Prompt),
                            .reload = suggest,
                            .type = find_type,
                            .wheel = act_find_move,
                            .click_row = pick_row,
                            .pointed = pointed,
                            .scene = fill_scene,
                            .panel = draw_panel};
