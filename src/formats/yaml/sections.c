/* A base's stops and links lie in its document in the order of their numbers. */
#include "formats/yaml/sections.h"

#include "base/choice.h"
#include "base/daytime.h"
#include "base/units.h"
#include "formats/yaml/closures.h"
#include "formats/yaml/common.h"
#include "map/headway.h"
#include "map/tiles.h"

#include <string.h>

/* A fault in an edited item is told at its last patch. */
static uint32_t open_item(Patching *patching, const Patches *patches, Span own) {
    return merge_open(&patching->merge, NULL, VALUE_MAPPING,
                      own.count > 0 ? patches->items[own.first + own.count - 1].value->place
                                    : (FilePos){0});
}

/* The latest word on each key holds. */
static void add_patched(Patching *patching, uint32_t opened, const Patches *patches, Span own,
                        const Value *old) {
    for (uint32_t i = own.count; i-- > 0;)
        merge_add_pairs(&patching->merge, opened, patches->items[own.first + i].value);
    merge_add_pairs(&patching->merge, opened, old);
}

/* Invented positions are only for drawing, and are put in once the map is read. */
static void add_stop(Patching *patching, uint32_t stop, const Value *old) {
    const TmapMap *base = patching->base;
    Merge *merge = &patching->merge;
    const Span own = patches_for(&patching->stops, stop);
    if (patching->is_removed[closable_stop(base, stop)])
        return;
    if (own.count == 0 && old) {
        merge_add(merge, NULL, old);
        return;
    }
    const uint32_t opened = open_item(patching, &patching->stops, own);
    merge_add_text(merge, "id", tmap_stop_id(base, stop));
    if (own.count == 0 || !value_at(patching->stops.items[own.first].value, "id"))
        merge_add_text(merge, "name", tmap_stop_name(base, stop));
    add_patched(patching, opened, &patching->stops, own, old);
    merge_close(merge, opened);
}

/* A stop of the timetable only joins the averages if the scenario names it. */
static void add_late_stops(Patching *patching, const Value *list, bool are_named) {
    uint32_t stop = patching->base->averaged->stops.count;
    FOR_CHILDREN(item, list) {
        if (patching->is_named[stop] == are_named)
            add_stop(patching, stop, item);
        stop++;
    }
}

static void merge_stops(Patching *patching, const Value *old) {
    const TmapMap *base = patching->base;
    Merge *merge = &patching->merge;
    const char *key = map_has(base, HAS_TIMES) ? "stops" : "nodes";
    const uint32_t list = merge_open(merge, key, VALUE_LIST, (FilePos){0});
    Children items = children_of(value_at(old, key));
    for (uint32_t stop = 0; stop < base->averaged->stops.count; stop++)
        add_stop(patching, stop, children_next(&items));
    add_late_stops(patching, value_at(value_at(old, "timetable_only"), "stops"), true);
    for (uint32_t i = patches_for(&patching->stops, NONE).first; i < patching->stops.count; i++) {
        const Value *item = patching->stops.items[i].value;
        if (item->kind != VALUE_TEXT && !(base->is_laid_out && value_at(item, "x"))) {
            merge_add(merge, NULL, item);
            continue;
        }
        const uint32_t opened = merge_open(merge, NULL, VALUE_MAPPING, item->place);
        merge_add(merge, "id", item_id(item));
        merge_add(merge, "name", value_at(item, "name"));
        merge_close(merge, opened);
    }
    merge_close(merge, list);
}

static bool gives(const Patches *patches, Span own, const char *key) {
    for (uint32_t i = 0; i < own.count; i++)
        if (value_at(patches->items[own.first + i].value, key))
            return true;
    return false;
}

/* A line whose routes give way to one list of stops keeps its headway and its hours. */
static void add_service(Patching *patching, uint32_t line, bool with_hours) {
    const TmapMap *base = patching->base;
    const int64_t headway_ms = line_headway_ms(base, line);
    int32_t first_s = INT32_MAX;
    int32_t last_s = -1;
    for (const Route *route = base->routes.items; route < array_end(&base->routes); route++) {
        for (uint32_t i = 0; route->line == line && i < route->trips.count; i++) {
            const int32_t start_s = base->schedule.trips.items[route->trips.first + i].start_s;
            first_s = start_s >= 0 ? MIN(first_s, start_s) : first_s;
            last_s = MAX(last_s, start_s);
        }
    }
    const uint32_t opened = merge_open(&patching->merge, "<<", VALUE_MAPPING, (FilePos){0});
    if (headway_ms > 0)
        merge_add_text(&patching->merge, "headway",
                       number_decimal((double)headway_ms / MINUTE_MS, 2).text);
    for (uint32_t i = 0; i < 2 && with_hours && headway_ms > 0 && last_s >= 0; i++)
        merge_add_text(&patching->merge, i ? "last" : "first",
                       daytime_exact(i ? last_s : first_s).text);
    merge_close(&patching->merge, opened);
}

/* A line with new stops or departures loses the routes that it had in the timetable only. */
static void add_lines(Patching *patching, const Value *list, bool is_late) {
    const TmapMap *base = patching->base;
    const Patches *patches = &patching->lines;
    FOR_CHILDREN(item, list) {
        const uint32_t line = map_line(base, item_id(item)->text);
        const Span own = patches_for(patches, line);
        const bool is_rerouted = gives(patches, own, "stops") || gives(patches, own, "routes");
        const bool is_rescheduled =
            gives(patches, own, "first") || gives(patches, own, "departures");
        if (line == NONE || own.count == 0)
            merge_add(&patching->merge, NULL,
                      line != NONE && patching->is_removed[line] ? NULL : item);
        if (line == NONE || own.count == 0 ||
            (is_late && line < base->averaged->lines.count && (is_rerouted || is_rescheduled)))
            continue;
        const uint32_t opened = open_item(patching, patches, own);
        merge_add_text(&patching->merge, "id", tmap_line_id(base, line));
        add_patched(patching, opened, patches, own, item);
        if (is_rerouted && value_at(item, "routes"))
            add_service(patching, line,
                        !gives(patches, own, "departures") && !gives(patches, own, "routes") &&
                            !value_at(item, "departures"));
        merge_close(&patching->merge, opened);
    }
}

static void merge_lines(Patching *patching, const Value *old) {
    const uint32_t list = merge_open(&patching->merge, "lines", VALUE_LIST, (FilePos){0});
    add_lines(patching, value_at(old, "lines"), false);
    for (uint32_t i = patches_for(&patching->lines, NONE).first; i < patching->lines.count; i++)
        merge_add(&patching->merge, NULL, patching->lines.items[i].value);
    merge_close(&patching->merge, list);
}

/* The third part of [from, to, cost]. On a map with times, its unit says what it is. */
static void add_cost(Patching *patching, const Value *item) {
    Children parts = children_of(item);
    const Value *cost = NULL;
    while (parts.left)
        cost = children_next(&parts);
    const char *unit = cost ? number_parse(cost->text, &(double){0}) : NULL;
    const bool has_times = map_has(patching->base, HAS_TIMES);
    if (item->count != 3 || (has_times && unit && !*unit))
        report_add(patching->merge.report, item->place, false,
                   "an edge is two ends and a cost, as in %s",
                   has_times ? "[A, B, 4 km] or [A, B, 4 min]" : "[A, B, 4]");
    merge_add(&patching->merge,
              !has_times                         ? "weight"
              : unit && unit_find(LENGTHS, unit) ? "distance"
                                                 : "time",
              cost);
}

/* `ends` are those of the base's link, as this one is to lead; and `old` is NULL for a new one,
 * which is of a kind with the base's. */
static void add_link(Patching *patching, Span own, const Value *old, const StopPair *ends) {
    const TmapMap *base = patching->base;
    const Patches *patches = &patching->links;
    Merge *merge = &patching->merge;
    const uint32_t opened = open_item(patching, patches, own);
    const Value *last = own.count > 0 ? patches->items[own.first + own.count - 1].value : NULL;
    for (uint32_t i = 0; i < 2; i++) {
        if (ends)
            merge_add_text(merge, i ? "to" : "from", tmap_stop_id(base, i ? ends->to : ends->from));
        else if (last && (last->kind == VALUE_LIST || value_at(last, "oneway")))
            merge_add(merge, i ? "to" : "from", item_end(last, i));
        else
            merge_add(merge, i ? "to" : "from",
                      old || !last ? value_at(old, i ? "to" : "from") : item_end(last, i));
    }
    if (last && last->kind == VALUE_LIST)
        add_cost(patching, last);
    add_patched(patching, opened, patches, own, old);
    if (ends || (!old && base->is_directed && !value_at(last, "oneway")))
        merge_add_text(merge, "oneway", "true");
    if (!old && last && last->kind == VALUE_LIST && map_has(base, HAS_TIMES) &&
        base->links.count > 0)
        merge_add_text(merge, "mode", MODE_NAMES[base->links.items->mode]);
    merge_close(merge, opened);
}

/* In a directed graph, a link that goes both ways parts into its two edges when one is edited. */
static void add_both_ways(Patching *patching, const Link *link, Span own, const Value *old) {
    for (uint32_t way = 0; way < 2; way++) {
        const StopPair ends = {way ? link->to : link->from, way ? link->from : link->to};
        Span last = {0};
        for (uint32_t i = own.first; i < own.first + own.count; i++)
            if (map_transfer_point(patching->base,
                                   item_end(patching->links.items[i].value, false)->text)
                    .stop == ends.from)
                last = (Span){i, 1};
        add_link(patching, last, old, &ends);
    }
}

static void merge_links(Patching *patching, const Value *old) {
    const TmapMap *base = patching->base;
    const bool *is_gone = &patching->is_removed[closable_stop(base, 0)];
    const uint32_t list = merge_open(&patching->merge, "links", VALUE_LIST, (FilePos){0});
    Children items = children_of(value_at(old, "links"));
    for (uint32_t i = 0; i < base->links.count; i++) {
        const Link *link = &base->links.items[i];
        const Value *item = children_next(&items);
        const Span own = patches_for(&patching->links, i);
        if (patching->is_removed[closable_link(base, i)] || is_gone[link->from] ||
            is_gone[link->to])
            continue;
        if (own.count == 0)
            merge_add(&patching->merge, NULL, item);
        else if (base->is_directed && !link->oneway)
            add_both_ways(patching, link, own, item);
        else
            add_link(patching, own, item, NULL);
    }
    for (uint32_t i = patches_for(&patching->links, NONE).first; i < patching->links.count; i++)
        add_link(patching, (Span){i, 1}, NULL, NULL);
    merge_close(&patching->merge, list);
}

static bool is_gone(const Patching *patching, const Value *id) {
    const uint32_t stop = map_transfer_point(patching->base, id->text).stop;
    return id->place.line == 0 && stop != NONE &&
           patching->is_removed[closable_stop(patching->base, stop)];
}

static const Value *table_for(const Value *tables, const char *key) {
    for (Children pairs = children_of(tables && tables->kind == VALUE_MAPPING ? tables : NULL);
         pairs.left; children_next(&pairs))
        if (strcmp(children_next(&pairs)->text, key) == 0)
            return children_next(&pairs);
    return NULL;
}

/* Ids differ by case, so these tables are not merged as keys are. */
static void merge_estimates(Patching *patching, const Value *const tables[2]) {
    Merge *merge = &patching->merge;
    const uint32_t all = merge_open(merge, "estimates", VALUE_MAPPING, (FilePos){0});
    for (uint32_t i = 0; i < 2; i++) {
        for (Children goals = children_of(tables[i]); goals.left;) {
            const Value *goal = children_next(&goals);
            const Value *own = children_next(&goals);
            const Value *kept = i == 1 && !is_gone(patching, &(Value){.text = goal->text})
                                    ? table_for(tables[0], goal->text)
                                    : NULL;
            const Value *edited = i == 0 ? table_for(tables[1], goal->text) : NULL;
            if (kept || is_gone(patching, goal))
                continue;
            merge_add(merge, NULL, goal);
            const uint32_t table = merge_open(merge, NULL, VALUE_MAPPING, goal->place);
            for (uint32_t part = 0; part < 2; part++) {
                for (Children pairs = children_of(part ? edited : own); pairs.left;) {
                    const Value *stop = children_next(&pairs);
                    const Value *h = children_next(&pairs);
                    if (is_gone(patching, stop) || value_is_null(h) ||
                        (part == 0 && table_for(edited, stop->text)))
                        continue;
                    merge_add(merge, NULL, stop);
                    merge_add(merge, NULL, h);
                }
            }
            merge_close(merge, table);
        }
    }
    merge_close(merge, all);
}

/* Removing a cell makes a wall of it, and opening a wall makes floor. */
static void merge_grid(Patching *patching, const Value *old, const Value *edits) {
    const Tiles *tiles = &patching->base->tiles;
    Bytes cells = {0};
    FOR_CHILDREN(row, value_at(old, "grid")) {
        report_memory(patching->merge.report, bytes_add(&cells, row->text, tiles->width + 1));
    }
    if (patching->stops.count + patching->links.count > 0)
        report_add(
            patching->merge.report, edits->place, false,
            "a grid has cells, and no nodes or edges of its own; use 'open', 'close' or 'remove', as in open: [\"3,4\"]");
    if (!cells.items || report_failed(patching->merge.report)) {
        array_free(&cells);
        return;
    }
    for (uint32_t cell = 0; cell < tiles->cells.count; cell++)
        if (tiles->stops[cell] != NONE &&
            patching->is_removed[closable_stop(patching->base, tiles->stops[cell])])
            cells.items[cell + cell / tiles->width] = '#';
    for (Children items = field_items((Field){"open", value_at(edits, "open")}); items.left;) {
        const Text name = things_next_name(patching->base, &items);
        char *comma = NULL;
        const uint64_t x = strtoull(name.text, &comma, 10);
        const uint64_t y = *comma == ',' ? strtoull(comma + 1, NULL, 10) : UINT64_MAX;
        if (x < tiles->width && y < tiles->height &&
            tiles_at(tiles, (int64_t)x, (int64_t)y) == TILE_WALL)
            cells.items[y * (tiles->width + 1) + x] = '.';
    }
    const uint32_t list = merge_open(&patching->merge, "grid", VALUE_LIST, (FilePos){0});
    for (size_t y = 0; y < tiles->height; y++)
        merge_add_text(&patching->merge, NULL, &cells.items[y * (tiles->width + 1)]);
    merge_close(&patching->merge, list);
    array_free(&cells);
}

static void merge_list(Patching *patching, const char *key, const Value *old, const Value *edits) {
    const uint32_t list = merge_open(&patching->merge, key, VALUE_LIST, (FilePos){0});
    for (uint32_t i = 0; i < 2; i++) {
        FOR_CHILDREN(
            item, field_list(patching->merge.report, (Field){key, value_at(i ? edits : old, key)}))
        merge_add(&patching->merge, NULL, item);
    }
    merge_close(&patching->merge, list);
}

static void merge_timetable_only(Patching *patching, const Value *old) {
    Merge *merge = &patching->merge;
    const uint32_t opened = merge_open(merge, "timetable_only", VALUE_MAPPING, (FilePos){0});
    const uint32_t stops = merge_open(merge, "stops", VALUE_LIST, (FilePos){0});
    add_late_stops(patching, value_at(old, "stops"), false);
    merge_close(merge, stops);
    const uint32_t lines = merge_open(merge, "lines", VALUE_LIST, (FilePos){0});
    add_lines(patching, value_at(old, "lines"), true);
    merge_close(merge, lines);
    merge_add_pairs(merge, opened, old);
    merge_close(merge, opened);
}

/* Any other list is added to, any mapping has its keys replaced, and any text is replaced. */
static void merge_key(Patching *patching, const char *key, const Value *old, const Value *edits) {
    Merge *merge = &patching->merge;
    const Value *before = value_at(old, key);
    const Value *after = value_at(edits, key);
    if (!before || !after || before->kind != after->kind || after->kind == VALUE_TEXT ||
        text_same(key, "day")) {
        merge_add(merge, key, after ? after : before);
    } else if (after->kind == VALUE_LIST) {
        merge_list(patching, key, old, edits);
    } else {
        const uint32_t opened = merge_open(merge, key, VALUE_MAPPING, after->place);
        if (value_at(after, "except"))
            merge_list(patching, "except", before, after);
        merge_add_pairs(merge, opened, after);
        merge_add_pairs(merge, opened, before);
        merge_close(merge, opened);
    }
}

void sections_merge(Patching *patching, const Value *old, const Value *edits) {
    static const char *const of_maps[] = {"waits", "walking", "water",      "shapes", "changes",
                                          "earth", "day",     "time_zone",  "feeds",  "calendars",
                                          "turns", "streets", "directions", NULL};
    static const char *const of_graphs[] = {"ties", "search", "diagonals", NULL};
    static const char *const of_both[] = {"format", "name", "credit", "origin", "congestion", NULL};
    static const char *const own[] = {"base",  "stops", "nodes",  "links", "edges", "estimates",
                                      "close", "open",  "remove", "lines", NULL};
    const TmapMap *base = patching->base;
    const char *const *const groups[] = {of_both, map_has(base, HAS_TIMES) ? of_maps : of_graphs,
                                         own};
    const char *keys[COUNT_OF(of_maps) + COUNT_OF(of_both) + COUNT_OF(own)] = {0};
    Field fields[COUNT_OF(keys)];
    const uint32_t root = merge_open(&patching->merge, NULL, VALUE_MAPPING, edits->place);
    for (size_t group = 0, count = 0; group < COUNT_OF(groups); group++) {
        for (const char *const *key = groups[group]; *key; key++) {
            keys[count++] = *key;
            if (groups[group] != own)
                merge_key(patching, *key, old, edits);
        }
    }
    fields_read(patching->merge.report, edits, "a scenario", keys, fields);
    if (map_has(base, HAS_CELLS)) {
        merge_grid(patching, old, edits);
    } else {
        merge_stops(patching, old);
        merge_links(patching, old);
    }
    merge_estimates(patching,
                    (const Value *[]){value_at(old, "estimates"), value_at(edits, "estimates")});
    if (map_has(base, HAS_TIMES))
        merge_lines(patching, old);
    else if (patching->lines.count > 0)
        report_add(patching->merge.report, value_at(edits, "lines")->place, false,
                   "lines need a map with times, and the base is a graph with plain weights");
    if (base != base->averaged)
        merge_timetable_only(patching, value_at(old, "timetable_only"));
    merge_close(&patching->merge, root);
}
