/* Turn restrictions. */
#include "formats/yaml/reader.h"
#include "map/limits.h"

static void read_turn(Reader *reader, const Value *value) {
    static const char *const keys[] = {"no", "only", NULL};
    Report *report = reader->report;
    TmapMap *map = reader->map;
    Field fields[2];
    if (!fields_read(report, value, "a turn restriction", keys, fields))
        return;
    const Field field = fields[fields[1].value != NULL];
    if ((fields[0].value && fields[1].value) || !field.value || field.value->kind != VALUE_LIST ||
        field.value->count < 3 || field.value->count > LIMIT_TURN_STOPS) {
        report_add(
            report, value->place, false,
            "a turn restriction is 'no' or 'only', with 3 to %d stops in a row, as in {no: [from, via, to]}",
            LIMIT_TURN_STOPS);
        return;
    }
    const TurnRestriction restriction = {{map->roads.turn_stops.count, field.value->count},
                                         fields[1].value != NULL};
    uint32_t before = NONE;
    FOR_CHILDREN(id, field.value) {
        const uint32_t stop = read_stop_id(reader, (Field){field.key, id});
        if (before != NONE && stop != NONE && !reader_has_link(reader, before, stop))
            report_add(report, id->place, false,
                       "no link leads from '%s' to '%s'; list every stop on the way",
                       map->stops.items[before].id, map->stops.items[stop].id);
        report_memory(report, array_push(&map->roads.turn_stops, stop));
        before = stop;
    }
    report_memory(report, array_push(&map->roads.turns, restriction));
}

void read_turns(Reader *reader, const Value *list) {
    read_items(reader, list, read_turn, &reader->map->roads.turns.count);
}
