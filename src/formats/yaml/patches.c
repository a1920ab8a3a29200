#include "formats/yaml/patches.h"

#include "base/choice.h"
#include "base/error.h"
#include "formats/yaml/closures.h"
#include "formats/yaml/common.h"

#include <string.h>

const Value *item_id(const Value *item) {
    return item->kind == VALUE_TEXT ? item
           : value_at(item, "id")   ? value_at(item, "id")
                                    : value_at(item, "name");
}

const Value *item_end(const Value *item, bool is_last) {
    Children parts = children_of(item->kind == VALUE_LIST ? item : NULL);
    const Value *first = children_next(&parts);
    return !first    ? value_at(item, is_last ? "to" : "from")
           : is_last ? children_next(&parts)
                     : first;
}

static void add_patch(Patching *patching, Patches *patches, uint32_t target, const Value *value) {
    report_memory(patching->merge.report, array_push(patches, (Patch){target, value}));
}

static const char *folded(Patching *patching, const char *name) {
    const char *text = text_folded(&patching->merge.document->strings, name);
    return report_memory(patching->merge.report, text != NULL) ? text : "";
}

static void add_new_stop(Patching *patching, const Value *item) {
    const Value *name = value_at(item, "name") ? value_at(item, "name") : item_id(item);
    report_memory(
        patching->merge.report,
        hash_set_text(&patching->new_stops, folded(patching, name->text), patching->stops.count) &&
            hash_set_text(&patching->new_stops, item_id(item)->text, patching->stops.count));
    add_patch(patching, &patching->stops, NONE, item);
}

static uint32_t stop_with_id(const Patching *patching, const char *id) {
    const uint32_t stop = map_transfer_point(patching->base, id).stop;
    return stop != NONE && !patching->is_removed[closable_stop(patching->base, stop)] ? stop : NONE;
}

/* As on the command line. */
static uint32_t stop_called(Patching *patching, const Value *name, TmapError *error) {
    uint32_t stop = stop_with_id(patching, name->text);
    for (Finder *finder = patching->finders; stop == NONE && finder < patching->finders + 2;
         finder++) {
        if (finder_resolve(finder, name->text, &stop, error) && *finder->remarks.text)
            report_warning(patching->merge.report, name->place, "%s", finder->remarks.text);
        finder->remarks.text[0] = '\0';
    }
    if (stop == NONE || !patching->is_removed[closable_stop(patching->base, stop)])
        return stop;
    error_write(error, "'%s' is removed by this scenario", name->text);
    return NONE;
}

/* In a graph, as in a whole one, an edge may bring a node with it. */
static void name_stop(Patching *patching, Value *name) {
    const TmapMap *base = patching->base;
    const char *id = name->text;
    TmapError error = {""};
    uint32_t stop = stop_with_id(patching, id);
    uint32_t patch = hash_get_text(&patching->new_stops, id);
    patch = stop == NONE && patch == NONE
                ? hash_get_text(&patching->new_stops, folded(patching, id))
                : patch;
    if (stop == NONE && patch != NONE) {
        id = item_id(patching->stops.items[patch].value)->text;
    } else if (stop == NONE && (stop = stop_called(patching, name, &error)) != NONE) {
        id = pool_copy(&patching->merge.document->strings, tmap_stop_id(base, stop));
    } else if (stop == NONE &&
               (!map_has(base, HAS_TIMES) || (base->is_laid_out && base->lines.count == 0))) {
        report_remark(patching->merge.report, "'%.60s' is a new %s.", id, map_noun(base));
        add_new_stop(patching, name);
    } else if (stop == NONE) {
        report_add(patching->merge.report, name->place, false, "%s",
                   text_in_one_line(error.message).text);
    }
    if (stop != NONE)
        patching->is_named[stop] = true;
    name->text = report_memory(patching->merge.report, id != NULL) ? id : "";
}

/* Goes through all that a value holds. Its texts name stops if `are_stops`, and so do those under
 * some keys. */
static void name_stops(Patching *patching, Value *value, bool are_stops) {
    static const char *const keys[] = {
        "stops",  "stop",      "from",       "to",          "at",           "no", "only",
        "except", "no_pickup", "no_dropoff", "book_pickup", "book_dropoff", NULL};
    enum { MOST_ERRORS = 20 }; /* each costs a pass over all the names */
    value -= value->kind == VALUE_ALIAS ? value->count : 0;
    if (value->kind == VALUE_TEXT && are_stops && *value->text &&
        patching->merge.report->errors < MOST_ERRORS)
        name_stop(patching, value);
    for (Value *child = value + 1; child < value + value->span; child += child->span) {
        const char *key = child->text;
        child += value->kind == VALUE_MAPPING ? child->span : 0;
        if (value->kind == VALUE_LIST)
            name_stops(patching, child, are_stops);
        else if (!text_same(key, "departures"))
            name_stops(patching, child, choice_find(keys, key) != NONE);
    }
}

/* The same value, to be changed. */
static Value *own(const Patching *patching, const Value *value) {
    Value *values = patching->merge.document->values.items;
    return &values[value - values];
}

/* With no position, an item can only be about a stop that is there, so a name will do. */
static void find_stop(Patching *patching, const Value *item) {
    Report *report = patching->merge.report;
    const Value *id = item_id(item);
    TmapError error;
    if (!id || id->kind != VALUE_TEXT) {
        report_add(report, item->place, false, "this %s has no id and no name; give it either",
                   map_noun(patching->base));
        return;
    }
    const bool may_be_new = value_at(item, "x") || value_at(item, "lat") || value_at(item, "y") ||
                            value_at(item, "lon") ||
                            !map_has(patching->base, HAS_TIMES | HAS_POSITIONS);
    const uint32_t stop =
        may_be_new ? stop_with_id(patching, id->text) : stop_called(patching, id, &error);
    if (stop != NONE)
        add_patch(patching, &patching->stops, stop, item);
    else if (may_be_new)
        add_new_stop(patching, item);
    else
        report_add(
            report, id->place, false,
            "no one stop is called '%s'; to change a stop give its id, and to add one give it a position",
            id->text);
}

static void find_line(Patching *patching, const Value *item) {
    const TmapMap *base = patching->base;
    const Value *id = item_id(item);
    const bool has_stops = value_at(item, "stops") || value_at(item, "routes");
    bool *is_meant = array_zeroed(base->lines.count, sizeof *is_meant);
    const uint32_t before = patching->lines.count;
    if (!report_memory(patching->merge.report, is_meant != NULL))
        return;
    if (id && item->kind == VALUE_MAPPING &&
        (!has_stops || choice_find(MODE_NAMES, id->text) == NONE ||
         map_line(base, id->text) != NONE))
        find_named_lines(base, id->text, is_meant);
    for (uint32_t line = 0; line < base->lines.count; line++)
        if (is_meant[line] && !patching->is_removed[line])
            add_patch(patching, &patching->lines, line, item);
    if (patching->lines.count == before && id && !has_stops)
        report_add(patching->merge.report, id->place, false,
                   "there is no line '%s'; to add one, give it 'stops'", id->text);
    else if (patching->lines.count == before)
        add_patch(patching, &patching->lines, NONE, item);
    else if (has_stops && patching->lines.count > before + 1)
        report_add(patching->merge.report, item->place, false,
                   "several lines have this label; give the id of one, such as '%s'",
                   tmap_line_id(base, array_last(&patching->lines).target));
    free(is_meant);
}

/* Links that join the same two stops are edited together. */
static void find_links(Patching *patching, const Value *const lists[2]) {
    const TmapMap *base = patching->base;
    HashTable last_between = {0};
    uint32_t *earlier = array_zeroed(base->links.count, sizeof *earlier);
    bool allocated = earlier != NULL;
    for (uint32_t i = 0; allocated && (lists[0] || lists[1]) && i < base->links.count; i++) {
        const Link *link = &base->links.items[i];
        earlier[i] =
            hash_get_pair(&last_between, MIN(link->from, link->to), MAX(link->from, link->to));
        allocated =
            hash_set_pair(&last_between, MIN(link->from, link->to), MAX(link->from, link->to), i);
    }
    for (uint32_t list = 0; report_memory(patching->merge.report, allocated) && list < 2; list++) {
        FOR_CHILDREN(item, lists[list]) {
            uint32_t ends[2] = {NONE, NONE};
            for (uint32_t i = 0; i < 2 && item_end(item, i); i++) {
                name_stops(patching, own(patching, item_end(item, i)), true);
                ends[i] = stop_with_id(patching, item_end(item, i)->text);
            }
            const uint32_t before = patching->links.count;
            for (uint32_t i =
                     hash_get_pair(&last_between, MIN(ends[0], ends[1]), MAX(ends[0], ends[1]));
                 i != NONE; i = earlier[i])
                if (link_leads(&base->links.items[i], ends[0], ends[1]) &&
                    !patching->is_removed[closable_link(base, i)])
                    add_patch(patching, &patching->links, i, item);
            if (patching->links.count == before)
                add_patch(patching, &patching->links, NONE, item);
        }
    }
    hash_free(&last_between);
    free(earlier);
}

static int compare_patches(const void *left, const void *right) {
    const Patch *a = left;
    const Patch *b = right;
    return a->target != b->target ? COMPARE(a->target, b->target) : COMPARE(a->value, b->value);
}

static const Value *list_at(const Patching *patching, const Value *root, const char *key) {
    return field_list(patching->merge.report, (Field){key, value_at(root, key)});
}

void patches_find(Patching *patching, Value *root) {
    static const char *const naming[] = {"lines", "changes", "turns", "shapes", "walking"};
    const TmapMap *base = patching->base;
    Report *report = patching->merge.report;
    patching->finders[0].map = base->averaged;
    patching->finders[1].map = base;
    patching->is_removed = array_zeroed(closable_count(base), sizeof(bool));
    patching->is_named = array_zeroed(base->stops.count, sizeof(bool));
    if (!report_memory(report, patching->is_removed && patching->is_named) ||
        !things_read(base, value_at(root, "remove"), patching->is_removed, report))
        return;
    for (uint32_t i = 0; i < 2; i++) {
        FOR_CHILDREN(item, list_at(patching, root, i ? "nodes" : "stops"))
        find_stop(patching, item);
    }
    FOR_CHILDREN(item, list_at(patching, root, "lines")) find_line(patching, item);
    find_links(patching, (const Value *[]){list_at(patching, root, "links"),
                                           list_at(patching, root, "edges")});
    for (size_t i = 0; i < COUNT_OF(naming); i++)
        if (value_at(root, naming[i]))
            name_stops(patching, own(patching, value_at(root, naming[i])), false);
    for (EstimateWalk walk = estimates_walk(report, value_at(root, "estimates"));
         estimates_next(&walk);) {
        name_stops(patching, own(patching, walk.goal), true);
        name_stops(patching, own(patching, walk.stop), true);
    }
    array_sort(&patching->stops, compare_patches);
    array_sort(&patching->lines, compare_patches);
    array_sort(&patching->links, compare_patches);
}

Span patches_for(const Patches *patches, uint32_t target) {
    Span span = {0};
    for (uint32_t high = patches->count; span.first < high;) {
        const uint32_t middle = span.first + (high - span.first) / 2;
        if (patches->items[middle].target < target)
            span.first = middle + 1;
        else
            high = middle;
    }
    while (span.first + span.count < patches->count &&
           patches->items[span.first + span.count].target == target)
        span.count++;
    return span;
}

void patches_free(Patching *patching) {
    finder_free(&patching->finders[0]);
    finder_free(&patching->finders[1]);
    array_free(&patching->stops);
    array_free(&patching->lines);
    array_free(&patching->links);
    hash_free(&patching->new_stops);
    free(patching->is_removed);
    free(patching->is_named);
}
