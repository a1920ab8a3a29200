#include "tui/editing/history.h"

#include "base/error.h"
#include "tui/maps/switch_map.h"
#include "tui/planning/animation.h"
#include "tui/planning/question.h"

#include <stdarg.h>

/* The ids outlive the map that they are from. */
bool history_add(Explorer *explorer, Edit edit) {
    Edits *edits = &explorer->edits;
    edit.turn = edits->turn;
    for (uint32_t i = 0; i < 2; i++)
        edit.thing.ids[i] = pool_copy(&edits->strings, edit.thing.ids[i] ? edit.thing.ids[i] : "");
    return (edit.thing.ids[0] && edit.thing.ids[1] && array_push(&edits->list, edit)) ||
           error_memory(&explorer->notice);
}

void history_close(Explorer *explorer, uint32_t closable, bool closes) {
    if (explorer->planner.closed[closable] != closes)
        history_add(explorer, (Edit){closes ? EDIT_CLOSE : EDIT_OPEN,
                                     .thing = thing_of(explorer->map, closable)});
}

/* After the edits from `first` to `end` have been added or taken back. */
static void show(Explorer *explorer, uint32_t first, uint32_t end, const char *notice) {
    Edits *edits = &explorer->edits;
    bool makes_map = false;
    for (uint32_t i = first; i < end; i++)
        makes_map |= edits->list.items[i].kind > EDIT_OPEN;
    edits->is_safe &= !makes_map;
    edits->applied = MIN(edits->applied, first);
    if (makes_map) {
        switch_edit(explorer, notice);
        return;
    }
    Settings settings = explorer->planner.settings;
    bool *closed = array_zeroed(closable_count(explorer->map), sizeof *closed);
    if (closed)
        edits_close(&edits->list, explorer->map, closed);
    settings.closed = closed;
    animation_keep_place(explorer);
    if ((closed || error_memory(&explorer->notice)) && question_change(explorer, settings))
        error_write(&explorer->notice, "%s", notice);
    else
        edits->list.count = edits->list.count == first ? end : first;
    free(closed);
}

static uint32_t start_of_turn(const EditList *list, uint32_t turn) {
    uint32_t first = list->count;
    while (first > 0 && list->items[first - 1].turn == turn)
        first--;
    return first;
}

void history_end_turn(Explorer *explorer, const char *format, ...) {
    Edits *edits = &explorer->edits;
    const uint32_t first = start_of_turn(&edits->list, edits->turn);
    char notice[sizeof(Text)];
    FORMAT_INTO(notice, format);
    edits->turn++;
    if (first < edits->list.count)
        show(explorer, first, edits->list.count, notice);
}

void history_start(Explorer *explorer) {
    const TmapMap *map = explorer->map;
    explorer->edits.list.count = explorer->edits.applied = 0;
    for (uint32_t i = 0; explorer->planner.closed_count > 0 && i < closable_count(map); i++)
        if (explorer->planner.closed[i] && !(map->closed && map->closed[i]))
            history_add(explorer, (Edit){EDIT_CLOSE, .thing = thing_of(map, i)});
    explorer->edits.turn++;
}

bool history_warns(Explorer *explorer, const char *key) {
    const uint32_t count = edits_count(&explorer->edits.list);
    if (explorer->edits.is_safe || count == 0)
        return false;
    explorer->edits.is_safe = true;
    error_write(&explorer->notice, "%u edit%s not saved. S saves, and %s again goes on without.",
                count, count == 1 ? " is" : "s are", key);
    return true;
}

bool history_can_undo(const Explorer *explorer, TmapError *why_not) {
    return explorer->edits.list.count > 0 ||
           error_set(why_not, "Nothing has been edited or closed.");
}

void history_undo(Explorer *explorer, UNUSED uint32_t which) {
    EditList *list = &explorer->edits.list;
    const uint32_t end = list->count;
    list->count = start_of_turn(list, array_last(list).turn);
    show(explorer, list->count, end, "Undone.");
}
