#include "tui/view/bars.h"

#include "base/date.h"
#include "base/text.h"
#include "tui/input/keys.h"
#include "tui/panels/itinerary.h"
#include "tui/panels/panel.h"
#include "tui/view/diagrams.h"

#include <string.h>

static Sheet bar_at(Explorer *explorer, int32_t row) {
    const int32_t width = explorer->layout.width;
    grid_fill(&explorer->output.frame, (Rect){0, row, width, 1}, explorer->look.theme->bar);
    return panel_sheet(explorer, (Rect){1, row, width - 2, 1});
}

static int32_t offer_width(const char *key, const char *text) {
    return text_width(key) + text_width(text) + 3;
}

static void write_offer(Sheet *sheet, const char *key, const char *text) {
    sheet_text(sheet, style_bold(sheet->theme->accent), "%s ", *key ? key : " ");
    sheet_text(sheet, style_plain(sheet->theme->text), "%s", text);
    sheet->column += 2;
}

/* "Tue 2026-04-07 08:30", with no date where the feeds have several. */
static Text clock_title(const Explorer *explorer) {
    const Planner *planner = &explorer->planner;
    const Text day = service_day_text(explorer->map, &planner->router->graph.day);
    const char *date = strchr(day.text, ' ');
    Text words = {{0}};
    if (explorer->map->schedule.days.count + explorer->map->schedule.calendars.count > 0)
        text_add(&words, "%.3s%s ", day.text, date && !strstr(date, " and ") ? date : "");
    text_add(&words, "%s%s", planner->when.direction == BACKWARD ? "arrive by " : "",
             planner_clock(planner, planner->when.time_ms).text);
    return words;
}

/* A setting is shown where it applies and is not the default, but the objective and the algorithm
 * always are. Each comes after the key that changes it, unless the screen has taken that key. The
 * last ones go where there is no room. */
void bar_title(Explorer *explorer) {
    static const char *const objectives[] = {"fastest", "shortest", "fewest changes"};
    static const char *const heaps[] = {"binary heap", "Fibonacci heap", "bucket queue"};
    static const char *const waits[] = {[TMAP_WAITS_BOARDING] = "boarding waits",
                                        [TMAP_WAITS_SHARED] = "shared waits",
                                        [TMAP_WAITS_EVERY_STOP] = "every-stop waits"};
    const Settings *settings = &explorer->planner.settings;
    const bool is_timed = explorer->planner.settings.is_timed;
    const Text moment = clock_title(explorer);
    Text algorithm = {{0}};
    text_add(&algorithm, "%s", ALGORITHMS[explorer->planner.algorithm].title);
    const SearchMethod *method = ALGORITHMS[explorer->planner.algorithm].method;
    if (settings->heuristic != TMAP_HEURISTIC_OF_MAP &&
        method->heuristic == HEURISTIC_STRAIGHT_LINE)
        text_add(&algorithm, ", %s", HEURISTIC_NAMES[settings->heuristic - TMAP_EUCLIDEAN]);
    if (settings->weight != 1 && algorithm_takes_weight(explorer->planner.algorithm))
        text_add(&algorithm, ", h × %s", number_decimal(settings->weight, 2).text);
    if (settings->rules.kind == SEARCH_TREE
            ? method->tree_search != NULL
            : settings->rules.kind == SEARCH_GRAPH && method->graph_search_code)
        text_add(&algorithm, ", %s search", SEARCH_NAMES[settings->rules.kind]);
    if (settings->rules.ties != TIES_BY_FILE && !settings->rules.order)
        text_add(&algorithm, ", ties by %s", TIES_NAMES[settings->rules.ties]);
    const char *const all[][2] = {
        {"o", map_has(explorer->map, HAS_TIMES) ? objectives[settings->by] : NULL},
        {"a", algorithm.text},
        {"@", is_timed ? moment.text : NULL},
        {"p", settings->heap != TMAP_HEAP_BINARY && algorithm_uses_heap(explorer->planner.algorithm)
                  ? heaps[settings->heap]
                  : NULL},
        {"m",
         !is_timed && map_has(explorer->map, HAS_TRANSIT) && settings->waits != explorer->map->waits
             ? waits[settings->waits]
             : NULL}};
    const char *const *offers[COUNT_OF(all)];
    size_t most = 0;
    for (size_t i = 0; i < COUNT_OF(all); i++)
        if (all[i][1])
            offers[most++] = all[i];
    const Player *player = &explorer->player;
    Text title = {{0}};
    if (player->lesson.steps.count > 0)
        text_add(&title, "%u/%u  %s", player->at + 1, player->lesson.steps.count,
                 player->lesson.title);
    else
        text_add(&title, "%s",
                 explorer->map->name ? explorer->map->name : explorer->file.title.text);
    const char *name = title.text;
    Sheet sheet = bar_at(explorer, 0);
    int32_t width = -2;
    size_t count = 0;
    for (; count < most && width + offer_width(offers[count][0], offers[count][1]) +
                                   MIN(text_width(name), player->lesson.steps.count > 0 ? 30 : 6) +
                                   2 <=
                               sheet.area.width;
         count++)
        width += offer_width(offers[count][0], offers[count][1]);
    sheet.reserved = width + 2;
    sheet_text(&sheet, style_bold(sheet.theme->strong), "%s", name);
    if (explorer->planner.background.building && sheet_room(&sheet) >= 11)
        sheet_text(&sheet, style_plain(sheet.theme->accent), "  building…");
    const uint32_t edits = edits_count(&explorer->edits.list);
    const Text effect =
        explorer_is(explorer, PLAYING) ? itinerary_effect(&explorer->planner) : (Text){""};
    if (edits > 0 && sheet_room(&sheet) >= 11)
        sheet_text(&sheet, style_plain(sheet.theme->warning), "  %u edit%s", edits,
                   text_plural(edits));
    if (edits > 0 && *effect.text && sheet_room(&sheet) >= text_width(effect.text) + 2)
        sheet_text(&sheet, style_plain(sheet.theme->warning), ": %s", effect.text);
    if (explorer->planner.closed_count > 0 && sheet_room(&sheet) >= 11)
        sheet_text(&sheet, style_plain(sheet.theme->warning), "  %u closed",
                   explorer->planner.closed_count);
    sheet.reserved = 0;
    sheet.column = sheet.area.width - width;
    for (size_t i = 0; i < count; i++) {
        const Key *meaning = keys_meaning(explorer, *offers[i][0]);
        write_offer(&sheet, meaning && (meaning->binding->works & HERE) ? "" : offers[i][0],
                    offers[i][1]);
    }
}

/* The ways out, which come last, always have their place on the right. */
void bar_hints(Explorer *explorer) {
    const Key *keys = explorer->keys.items;
    Sheet sheet = bar_at(explorer, explorer->layout.height - 1);
    if (explorer->menu.is_open) {
        write_offer(&sheet, "Enter", "run");
        write_offer(&sheet, "Esc", "close");
        write_offer(&sheet, "↑ ↓", "choose");
        return;
    }
    int32_t width = -2;
    for (uint32_t i = 0; i < explorer->keys.count; i++)
        if (keys[i].binding->rank >= RANK_WAY_OUT && keys_hint_at(explorer, keys[i]))
            width += offer_width(keys[i].binding->label, keys[i].binding->hint);
    for (uint32_t i = 0; i < explorer->keys.count; i++) {
        const Binding *binding = keys[i].binding;
        if (binding->rank == RANK_WAY_OUT)
            sheet.column = sheet.area.width - width;
        if (keys_hint_at(explorer, keys[i]) &&
            (binding->rank >= RANK_WAY_OUT ||
             offer_width(binding->label, binding->hint) + width <= sheet_room(&sheet)))
            write_offer(&sheet, keys_label(explorer, keys[i], NONE).text, binding->hint);
    }
}

static void section_fault(Sheet *sheet, const Explorer *explorer) {
    const Excerpt *line = &explorer->file.fault_line;
    const Theme *theme = sheet->theme;
    sheet_wrap(sheet, style_bold(theme->warning), "%s", explorer->file.fault.message);
    if (*line->text) {
        const char *text = line->text;
        int32_t indent = line->indent;
        while (*text && indent > sheet->area.width - 12)
            indent -= text_character_width(text_next(&text));
        sheet_line(sheet, style_plain(theme->text), "%s", text);
        sheet_line(sheet, style_bold(theme->warning), "%*s^", indent, "");
    }
    sheet_wrap(sheet, style_plain(theme->text), "This is the last good map.");
}

static void section_notice(Sheet *sheet, const Explorer *explorer) {
    for (const char *line = explorer->notice.message; *line; line += strspn(line, "\n ")) {
        const size_t length = strcspn(line, "\n");
        sheet_wrap(sheet, style_plain(sheet->theme->strong), "%.*s", (int)length, line);
        line += length;
    }
}

static void float_over(Explorer *explorer, Rect under, Section *section, int32_t width,
                       bool at_top) {
    const int32_t rows = MIN(panel_measure(explorer, width - 2, section), under.height);
    const Rect box = {
        under.x + (under.width - width) / 2,
        at_top ? under.y : under.y + under.height - rows - (under.height > rows + LOW_PANEL_ROWS),
        width, rows};
    grid_fill(&explorer->output.frame, box, explorer->look.theme->selection);
    Sheet sheet = panel_sheet(explorer, (Rect){box.x + 1, box.y, width - 2, rows});
    section(&sheet, explorer);
}

/* Every part of a graph matters, so there they go over the panel; or if they can, over the hints.
 */
void bar_notices(Explorer *explorer) {
    const bool is_diagram = explorer_diagram(explorer) || !map_has(explorer->map, HAS_TIMES);
    const Rect under = is_diagram ? explorer->layout.panel : explorer->layout.map;
    if (*explorer->file.fault.message)
        float_over(explorer, under, section_fault, under.width, true);
    const Rect hints = {0, explorer->layout.height - 1, explorer->layout.width, 1};
    if (*explorer->notice.message && is_diagram && explorer_is(explorer, PLAYING) &&
        !explorer->prompt.label && panel_measure(explorer, hints.width - 2, section_notice) == 1)
        float_over(explorer, hints, section_notice, hints.width, true);
    else if (*explorer->notice.message)
        float_over(explorer, under, section_notice,
                   is_diagram ? under.width
                              : MIN(text_width(explorer->notice.message) + 2, under.width),
                   false);
}
