#include "tui/editing/edits.h"

#include "base/error.h"
#include "formats/source.h"
#include "formats/yaml/closures.h"
#include "formats/yaml/scenario.h"

#include <string.h>

static bool is_about_stop(const Edit *edit, const char *id) {
    return edit->thing.kind != THING_LINE &&
           (strcmp(edit->thing.ids[0], id) == 0 || strcmp(edit->thing.ids[1], id) == 0);
}

static bool replaces(const Edit *later, const Edit *edit) {
    const bool is_same = later->thing.kind == edit->thing.kind &&
                         strcmp(later->thing.ids[0], edit->thing.ids[0]) == 0 &&
                         strcmp(later->thing.ids[1], edit->thing.ids[1]) == 0;
    if (later->kind == EDIT_REMOVE)
        return is_same ||
               (later->thing.kind == THING_STOP && is_about_stop(edit, later->thing.ids[0]));
    return is_same && (later->kind == edit->kind || MAX(later->kind, edit->kind) <= EDIT_OPEN);
}

static bool stands(const EditList *edits, const Edit *edit) {
    for (const Edit *later = edit + 1; later < array_end(edits); later++)
        if (replaces(later, edit))
            return false;
    return true;
}

uint32_t edits_count(const EditList *edits) {
    uint32_t count = 0;
    uint32_t turn = NONE;
    for (const Edit *edit = edits->items; edit < array_end(edits); edit++) {
        if (edit->kind <= EDIT_OPEN || edit->turn == turn || !stands(edits, edit))
            continue;
        count++;
        turn = edit->turn;
    }
    return count;
}

void edits_drop_from(EditList *edits, uint32_t first) {
    uint32_t kept = MIN(first, edits->count);
    for (uint32_t i = first; i < edits->count; i++)
        if (edits->items[i].kind <= EDIT_OPEN)
            edits->items[kept++] = edits->items[i];
    edits->count = kept;
}

void edits_close(const EditList *edits, const TmapMap *map, bool *closed) {
    for (uint32_t i = 0; i < closable_count(map); i++)
        closed[i] = map->closed && map->closed[i];
    for (const Edit *edit = edits->items; edit < array_end(edits); edit++)
        if (edit->kind <= EDIT_OPEN)
            thing_mark(map, edit->thing, closed, edit->kind == EDIT_CLOSE);
}

/* What was added and then removed, or closed and then opened, needs no word. */
static bool is_written(const ScenarioText *scenario, const Edit *edit) {
    const TmapMap *map = edit->kind == EDIT_REMOVE ? scenario->opened : scenario->shown;
    if (edit->kind <= EDIT_OPEN &&
        (!scenario->has_closures || (edit->kind == EDIT_OPEN && !scenario->opened->closed)))
        return false;
    return stands(scenario->edits, edit) && (edit->kind == EDIT_FLOOR || edit->kind > EDIT_REMOVE ||
                                             thing_mark(map->whole_day, edit->thing, NULL, false));
}

static void write_item(Emitter *out, const TmapMap *map, const Edit *edit) {
    const char *const *ids = edit->thing.ids;
    if (edit->kind <= EDIT_REMOVE) {
        thing_write(out, map->whole_day, edit->thing);
    } else if (edit->kind == EDIT_COST) {
        emit_open_list(out, NULL, ONE_LINE);
        emit_text(out, ids[0]);
        emit_text(out, ids[1]);
        emit_word(out, edit->text.text);
        emit_close_list(out);
    } else {
        const bool in_degrees = map->has_origin;
        const Degrees place = geo_unproject(map->origin, edit->at);
        emit_open_mapping(out, NULL, ONE_LINE);
        emit_key_text(out, "id", ids[0]);
        if (edit->kind == EDIT_HEADWAY) {
            emit_word(out, "headway");
            emit_word(out, edit->text.text);
        } else {
            emit_key_number(out, in_degrees ? "lat" : "x", in_degrees ? place.lat : edit->at.x,
                            in_degrees ? 6 : 3);
            emit_key_number(out, in_degrees ? "lon" : "y", in_degrees ? place.lon : edit->at.y,
                            in_degrees ? 6 : 3);
        }
        emit_close_mapping(out);
    }
}

static void write_list(Emitter *out, const ScenarioText *scenario, const char *key, EditKind first,
                       EditKind last) {
    uint32_t count = 0;
    for (const Edit *edit = scenario->edits->items; edit < array_end(scenario->edits); edit++) {
        if (edit->kind < first || edit->kind > last || !is_written(scenario, edit))
            continue;
        if (count++ == 0)
            emit_open_list(out, key, last <= EDIT_REMOVE ? ONE_LINE : BLOCK);
        write_item(out, scenario->opened, edit);
    }
    if (count > 0)
        emit_close_list(out);
}

/* Each goal's table is written at the last of its edits. */
static void write_estimates(Emitter *out, const ScenarioText *scenario) {
    const EditList *edits = scenario->edits;
    uint32_t tables = 0;
    for (const Edit *last = edits->items; last < array_end(edits); last++) {
        bool is_last = last->kind == EDIT_ESTIMATE && stands(edits, last);
        for (const Edit *later = last + 1; is_last && later < array_end(edits); later++)
            is_last = later->kind != EDIT_ESTIMATE ||
                      strcmp(later->thing.ids[1], last->thing.ids[1]) != 0 || !stands(edits, later);
        if (!is_last)
            continue;
        if (tables++ == 0)
            emit_open_mapping(out, "estimates", BLOCK);
        emit_text(out, last->thing.ids[1]);
        emit_open_mapping(out, NULL, ONE_LINE);
        for (const Edit *edit = edits->items; edit <= last; edit++) {
            if (edit->kind != EDIT_ESTIMATE ||
                strcmp(edit->thing.ids[1], last->thing.ids[1]) != 0 || !stands(edits, edit))
                continue;
            emit_text(out, edit->thing.ids[0]);
            emit_word(out, edit->text.text);
        }
        emit_close_mapping(out);
    }
    if (tables > 0)
        emit_close_mapping(out);
}

bool edits_write(FILE *file, const void *subject) {
    const ScenarioText *scenario = subject;
    Emitter out;
    if (!emitter_open(&out, file))
        return false;
    emit_key_text(&out, "base", scenario->base);
    write_list(&out, scenario, "remove", EDIT_REMOVE, EDIT_REMOVE);
    write_list(&out, scenario, map_has(scenario->opened, HAS_TIMES) ? "stops" : "nodes", EDIT_NODE,
               EDIT_NODE);
    write_list(&out, scenario, "edges", EDIT_COST, EDIT_COST);
    write_list(&out, scenario, "lines", EDIT_HEADWAY, EDIT_HEADWAY);
    write_estimates(&out, scenario);
    write_list(&out, scenario, "open", EDIT_OPEN, EDIT_FLOOR);
    write_list(&out, scenario, "close", EDIT_CLOSE, EDIT_CLOSE);
    return emitter_close(&out);
}

TmapMap *edits_apply(const EditList *edits, TmapMap *opened, Document *text, TmapError *error) {
    Report report = {.path = "the edits"};
    Document scenario = {0};
    const ScenarioText unsaved = {edits, "opened", opened, opened, false};
    TmapMap *map = source_from_writer(&report, edits_write, &unsaved) &&
                           document_parse(&scenario, &report, NULL)
                       ? scenario_read(&scenario, opened, text, &report)
                       : NULL;
    if (map && opened->base)
        map->base = map->whole_day->base = opened->base;
    if (!map)
        error_write(error, "out of memory");
    for (uint32_t i = report.faults.count; !map && i-- > 0;)
        if (!report.faults.items[i].is_warning)
            error_write(error, "The edit does not fit: %s.", report.faults.items[i].message);
    document_free(&scenario);
    report_free(&report);
    return map;
}
