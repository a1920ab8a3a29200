#include "formats/yaml/closures.h"

#include "base/choice.h"
#include "map/find.h"

#include <string.h>

Text things_next_name(const TmapMap *map, Children *items) {
    const Value *item = children_next(items);
    Text name = {{0}};
    text_add(&name, "%s", item->text);
    if (item->kind == VALUE_LIST && item->count == 2)
        text_add(&name, "%s,%s", item[1].text ? item[1].text : "",
                 item[2].text ? item[2].text : "");
    else if (map_has(map, HAS_CELLS) && items->left &&
             !item->text[strspn(item->text, "0123456789")])
        text_add(&name, ",%s", children_next(items)->text);
    return name;
}

/* As for --avoid; or by a stop's name; or as {stop: id} or {from: id, to: id}. */
static bool mark_item(Finder *finder, const Value *item, const char *name, bool *flags) {
    const TmapMap *map = finder->map;
    const Value *first = value_at(item, "stop") ? value_at(item, "stop") : value_at(item, "from");
    const Value *second = value_at(item, "to");
    uint32_t stop = NONE;
    if (first)
        return thing_mark(
            map,
            (Thing){second ? THING_LINK : THING_STOP, {first->text, second ? second->text : ""}},
            flags, true);
    if (map_line(map, name) != NONE)
        return find_named_lines(map, name, flags);
    if (*name && find_lines(map, name, flags, NULL))
        return true;
    return *name && finder_resolve(finder, name, &stop, NULL) && !*finder->remarks.text &&
           (flags[closable_stop(map, stop)] = true);
}

bool things_read(const TmapMap *map, const Value *list, bool *flags, Report *report) {
    Finder finder = {.map = map};
    bool good = true;
    for (Children items = field_items((Field){"", value_is_null(list) ? NULL : list});
         good && items.left;) {
        const Value *item = children_next((Children[]){items});
        const Text name = things_next_name(map, &items);
        good =
            mark_item(&finder, item, name.text, flags) ||
            report_error(report, item->place, "%s%s%s is no %s of this map, and no %s such as A-B",
                         *name.text ? "'" : "this", name.text, *name.text ? "'" : "",
                         map_has(map, HAS_LINES) ? "line, mode or stop" : map_noun(map),
                         map_has(map, HAS_TIMES) ? "link" : "edge");
    }
    finder_free(&finder);
    return good;
}

void thing_write(Emitter *out, const TmapMap *map, Thing thing) {
    const bool is_link = thing.kind == THING_LINK;
    Text name = {{0}};
    text_add(&name, "%s%s%s", thing.ids[0], is_link ? "-" : "", thing.ids[1]);
    bool is_plain = choice_find(MODE_NAMES, name.text) == NONE && strlen(name.text) < 200 &&
                    (!strchr(name.text, ',') || map_has(map, HAS_CELLS)) &&
                    (!is_link || (strchr(name.text, '-') == strrchr(name.text, '-') &&
                                  map_transfer_point(map, name.text).stop == NONE));
    for (const Line *line = map->lines.items; line < array_end(&map->lines); line++)
        is_plain &= !text_same(line->id, name.text) && !text_same(line->label, name.text);
    if (thing.kind == THING_LINE || is_plain) {
        emit_text(out, is_link ? name.text : thing.ids[0]);
        return;
    }
    emit_open_mapping(out, NULL, ONE_LINE);
    emit_key_text(out, is_link ? "from" : "stop", thing.ids[0]);
    emit_key_text(out, "to", is_link ? thing.ids[1] : NULL);
    emit_close_mapping(out);
}

void things_write(Emitter *out, const char *key, const TmapMap *map, const bool *flags) {
    uint32_t count = 0;
    for (uint32_t i = 0; flags && i < closable_count(map); i++) {
        if (!flags[i])
            continue;
        if (count++ == 0)
            emit_open_list(out, key, ONE_LINE);
        thing_write(out, map, thing_of(map, i));
    }
    if (count > 0)
        emit_close_list(out);
}

static void copy_closures(const TmapMap *from, TmapMap *to) {
    for (uint32_t i = 0; from->closed && i < closable_count(from); i++)
        if (from->closed[i])
            thing_mark(to, thing_of(from, i), to->closed, true);
}

bool closures_read(TmapMap *map, const Value *root, Report *report) {
    TmapMap *whole = map->whole_day;
    const Value *closes = value_at(root, "close");
    const Value *opens = map->base ? value_at(root, "open") : NULL;
    if (!closes && !opens && !(map->base && map->base->closed))
        return true;
    whole->closed = array_zeroed(closable_count(whole), sizeof(bool));
    map->closed = map == whole ? whole->closed : array_zeroed(closable_count(map), sizeof(bool));
    bool *opened = array_zeroed(closable_count(whole), sizeof(bool));
    bool good = report_memory(report, whole->closed && map->closed && opened) &&
                things_read(whole, opens, opened, report);
    if (good && map->base)
        copy_closures(map->base->whole_day, whole);
    for (uint32_t i = 0; good && i < closable_count(whole); i++)
        whole->closed[i] &= !opened[i];
    good = good && things_read(whole, closes, whole->closed, report);
    if (good && map != whole)
        copy_closures(whole, map);
    free(opened);
    return good;
}
