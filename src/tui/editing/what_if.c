#include "tui/editing/what_if.h"

#include "base/error.h"
#include "base/units.h"
#include "draw/diagram/follow.h"
#include "map/headway.h"
#include "tui/editing/closures.h"
#include "tui/editing/history.h"
#include "tui/editing/prompt_bar.h"
#include "tui/input/cursor.h"
#include "tui/view/diagrams.h"
#include "tui/view/map_view.h"

#include <string.h>

static Text trimmed(const char *text, size_t length) {
    const size_t start = strspn(text, " ,=:>");
    Text part = {{0}};
    while (length > start && strchr(" ,=:", text[length - 1]))
        length--;
    text_add(&part, "%.*s", (int)(length - MIN(start, length)), text + start);
    return part;
}

/* Parts what was typed into a name, and the number that ends it. A bare number gets `unit`;
 * where that is NULL, it may have none. */
static bool take_number(const char *typed, const char *unit, Text *name, NumberText *number) {
    const Text all = trimmed(typed, strlen(typed));
    for (size_t i = strlen(all.text); i-- > 1;) {
        Text last = trimmed(all.text + i, strlen(all.text + i));
        char *comma = strchr(last.text, ',');
        double value = 0;
        if (comma)
            *comma = '.';
        const char *rest = strchr(" =:", all.text[i]) ? number_parse(last.text, &value) : NULL;
        if (!rest || (*rest && !(unit && (unit_find(LENGTHS, rest) || unit_find(DURATIONS, rest)))))
            continue;
        *name = trimmed(all.text, i);
        *number = unit ? number_with_unit(value, 9, *rest ? rest + strspn(rest, " ") : unit)
                       : number_decimal(value, 9);
        return true;
    }
    return false;
}

/* That of the numbers on show. */
static const char *unit_of(const TmapMap *map, TmapObjective by) {
    return !map_has(map, HAS_TIMES) ? NULL : by == TMAP_BY_DISTANCE ? "km" : "min";
}

/* Names may have spaces and dashes, so every place to part them is tried. */
static bool take_ends(Explorer *explorer, const char *typed, StopPair *ends) {
    const size_t length = strlen(typed);
    for (size_t i = 1; i < length; i++)
        if (strchr(" -,", typed[i]) &&
            finder_resolve(&explorer->finder, trimmed(typed, i).text, &ends->from, NULL) &&
            finder_resolve(&explorer->finder, trimmed(typed + i + 1, length - i - 1).text,
                           &ends->to, NULL))
            return true;
    return error_set(&explorer->notice, "'%s' is not two %ss of this map. A adds one.", typed,
                     map_noun(explorer->map));
}

/* An edge that goes both ways has one name, whichever way it was typed. */
static Thing edge_between(const TmapMap *map, StopPair ends) {
    for (uint32_t link = 0; link < map->links.count && !map->is_directed; link++)
        if (link_leads(&map->links.items[link], ends.from, ends.to))
            return thing_of(map, closable_link(map, link));
    return (Thing){THING_LINK, {tmap_stop_id(map, ends.from), tmap_stop_id(map, ends.to)}};
}

static Text name_of_edge(const TmapMap *map, StopPair ends) {
    Text name = {{0}};
    text_add(&name, "%s %s %s", tmap_stop_name(map, ends.from), map->is_directed ? "→" : "–",
             tmap_stop_name(map, ends.to));
    return name;
}

/* The edge or the node at the cursor, with a space after it. While a search plays there is none. */
static Text pointed_at(const Explorer *explorer, bool may_be_edge) {
    const TmapMap *map = explorer->map;
    Text text = {{0}};
    if (!explorer_is(explorer, WITH_CURSOR))
        return text;
    const uint32_t link = may_be_edge ? link_at_cursor(explorer) : NONE;
    if (link != NONE)
        text_add(&text, "%s %s ", tmap_stop_id(map, map->links.items[link].from),
                 tmap_stop_id(map, map->links.items[link].to));
    else
        text_add(&text, "%s ", tmap_stop_id(map, explorer->selection.lit));
    return text;
}

static bool take_cost(Explorer *explorer, const char *typed) {
    const TmapMap *map = explorer->map;
    Edit edit = {.kind = EDIT_COST};
    StopPair ends;
    Text names;
    if (!take_number(typed, unit_of(map, explorer->planner.settings.by), &names, &edit.text))
        return error_set(&explorer->notice, "Type the two ends, and then a number.");
    if (!take_ends(explorer, names.text, &ends))
        return false;
    if (ends.from == ends.to)
        return error_set(&explorer->notice, "An edge needs two different ends.");
    edit.thing = edge_between(map, ends);
    const bool is_new = !thing_mark(map, edit.thing, NULL, false);
    history_add(explorer, edit);
    history_end_turn(explorer, "%s %s %s.", name_of_edge(map, ends).text,
                     is_new ? "is a new edge of" : "is now", edit.text.text);
    return true;
}

void edit_cost(Explorer *explorer, UNUSED uint32_t which) {
    const bool is_on_edge = explorer_is(explorer, WITH_CURSOR) && link_at_cursor(explorer) != NONE;
    prompt_open(
        explorer,
        (BarPrompt){"Edge",
                    .help = is_on_edge ? "its new weight" : "from, to and weight, as in S A 1",
                    .take = take_cost},
        "%s", is_on_edge ? pointed_at(explorer, true).text : "");
}

static bool take_estimate(Explorer *explorer, const char *typed) {
    const TmapMap *map = explorer->map;
    const uint32_t goal = explorer->selection.to;
    const Estimate *other = map->estimates.items;
    while (other < array_end(&map->estimates) && other->goal != goal)
        other++;
    const bool is_first = other == array_end(&map->estimates);
    Edit edit = {.kind = EDIT_ESTIMATE};
    uint32_t stop = NONE;
    Text name;
    if (!take_number(typed, unit_of(map, is_first ? explorer->planner.settings.by : other->by),
                     &name, &edit.text))
        return error_set(&explorer->notice, "Type a %s, and then a number.", map_noun(map));
    if (!can_edit_estimate(explorer, &explorer->notice) ||
        !finder_resolve(&explorer->finder, name.text, &stop, &explorer->notice))
        return false;
    edit.thing = (Thing){THING_STOP, {tmap_stop_id(map, stop), tmap_stop_id(map, goal)}};
    history_add(explorer, edit);
    history_end_turn(explorer, "h at %s is now %s.%s", tmap_stop_name(map, stop), edit.text.text,
                     is_first ? " This starts a table, so elsewhere it is 0." : "");
    return true;
}

void edit_estimate(Explorer *explorer, UNUSED uint32_t which) {
    const bool is_goal = explorer->selection.lit == explorer->selection.to;
    prompt_open(
        explorer,
        (BarPrompt){"h at", .help = "a node and its estimate, as in A 7", .take = take_estimate},
        "%s", is_goal ? "" : pointed_at(explorer, false).text);
}

static bool take_node(Explorer *explorer, const char *typed) {
    const TmapMap *map = explorer->map;
    const Diagram *diagram = explorer_diagram(explorer);
    const Text name = trimmed(typed, strlen(typed));
    if (!*name.text || finder_resolve(&explorer->finder, name.text, &(uint32_t){0}, NULL))
        return error_set(&explorer->notice, "Type a name that no %s has.", map_noun(map));
    /* With no cursor, or with it on a node, the new one goes beside that. */
    const bool is_beside = cursor_is_on_stop(explorer) || !explorer_is(explorer, WITH_CURSOR);
    const Scene scene = usual_scene(explorer);
    CellPos cell =
        is_beside ? scene_cell(&scene, explorer->selection.lit) : scene_cursor_cell(&scene);
    cell.y += !is_beside ? 0 : cell.y < explorer->view.height / 2 ? 6 : -6;
    history_add(explorer, (Edit){EDIT_NODE,
                                 {THING_STOP, {name.text}},
                                 .at = diagram ? diagram_point(diagram, cell)
                                               : view_point(&explorer->view, cell)});
    history_end_turn(explorer, "%s is a new %s. W gives it an edge.", name.text, map_noun(map));
    return true;
}

void edit_add_node(Explorer *explorer, UNUSED uint32_t which) {
    prompt_open(explorer, (BarPrompt){"New node", .help = "its name", .take = take_node}, "%s", "");
}

static bool take_removal(Explorer *explorer, const char *typed) {
    const TmapMap *map = explorer->map;
    const Text name = trimmed(typed, strlen(typed));
    StopPair ends = {NONE, NONE};
    const bool is_node = finder_resolve(&explorer->finder, name.text, &ends.from, NULL);
    if (!is_node && !(take_ends(explorer, name.text, &ends) &&
                      thing_mark(map, edge_between(map, ends), NULL, false)))
        return error_set(&explorer->notice, "'%s' is no %s and no edge of this map.", name.text,
                         map_noun(map));
    history_add(explorer,
                (Edit){EDIT_REMOVE, .thing = is_node ? thing_of(map, closable_stop(map, ends.from))
                                                     : edge_between(map, ends)});
    history_end_turn(explorer, "Removed %s.",
                     is_node ? tmap_stop_name(map, ends.from) : name_of_edge(map, ends).text);
    return true;
}

void edit_remove(Explorer *explorer, UNUSED uint32_t which) {
    prompt_open(
        explorer,
        (BarPrompt){"Remove", .help = "a node, or the two ends of an edge", .take = take_removal},
        "%s", pointed_at(explorer, true).text);
}

static bool take_headway(Explorer *explorer, const char *typed) {
    const TmapMap *map = explorer->map->whole_day;
    Edit edit = {.kind = EDIT_HEADWAY};
    Text name;
    if (!take_number(typed, "min", &name, &edit.text))
        return error_set(&explorer->notice, "Type a line, and then the minutes.");
    bool *is_meant = array_zeroed(map->lines.count, sizeof *is_meant);
    const char *last_word = strrchr(name.text, ' ');
    const char *meant = !is_meant                                    ? NULL
                        : find_named_lines(map, name.text, is_meant) ? name.text
                        : last_word && find_named_lines(map, last_word + 1, is_meant)
                            ? last_word + 1
                            : NULL;
    for (uint32_t line = 0; meant && line < map->lines.count; line++) {
        edit.thing = thing_of(map, line);
        if (is_meant[line])
            history_add(explorer, edit);
    }
    free(is_meant);
    if (!meant)
        return error_set(&explorer->notice, "There is no line '%s'. n lists them.", name.text);
    const int64_t before_ms = line_headway_ms(map, map_line(map, meant));
    history_end_turn(explorer, "%s runs every %s%s%s.", meant, edit.text.text,
                     before_ms > 0 ? ", in place of " : "",
                     before_ms > 0 ? number_duration(before_ms).text : "");
    return true;
}

/* It starts with the line that is highlighted, or else with the trip's first. */
void edit_headway(Explorer *explorer, UNUSED uint32_t which) {
    const TmapTrip *trip = explorer_trip(explorer);
    Scene scene = usual_scene(explorer);
    if (explorer_top(explorer)->scene)
        explorer_top(explorer)->scene(explorer, &scene);
    for (uint32_t i = 0; scene.line == NONE && trip && i < trip->leg_count; i++)
        scene.line = trip->legs[i].line_count > 0 ? trip->legs[i].lines[0] : NONE;
    prompt_open(explorer,
                (BarPrompt){"Headway of", .help = "a line and its minutes, as in E 5",
                            .take = take_headway},
                "%s%s", scene.line != NONE ? tmap_line_id(explorer->map, scene.line) : "",
                scene.line != NONE ? " " : "");
}

bool can_edit_graph(const Explorer *explorer, TmapError *why_not) {
    const TmapMap *map = explorer->map;
    return (!map_has(map, HAS_CELLS) ||
            error_set(why_not, "On a grid, b makes a wall or erases one.")) &&
           ((!map_has(map, HAS_LINES) && !map_has(map, HAS_JUNCTIONS)) ||
            error_set(why_not, "It is for a graph. A city takes a scenario file."));
}

bool can_edit_estimate(const Explorer *explorer, TmapError *why_not) {
    return can_edit_graph(explorer, why_not) &&
           (explorer->selection.to < AT_PLACE ||
            error_set(why_not, "h is for a goal, so pick two %ss first.", map_noun(explorer->map)));
}

bool can_edit_headway(const Explorer *explorer, TmapError *why_not) {
    return map_has(explorer->map, HAS_LINES) || error_set(why_not, "This map has no lines.");
}
