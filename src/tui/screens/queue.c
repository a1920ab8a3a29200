/* The queue of the watched search as it lies in memory, and what the last step did to it. */
#include "base/text.h"
#include "tui/panels/panel.h"
#include "tui/planning/animation.h"
#include "tui/planning/question.h"
#include "tui/stack.h"
#include "tui/view/camera.h"
#include "tui/view/legend.h"

extern const Screen QUEUE_SCREEN;

enum { NARROWEST = 6, WIDEST = 16, HEAD_ROWS = 3, ARRAY_COLUMNS = 21 };

/* The trees, cut to the levels that fit. Each leaf has a column of its own. */
typedef struct {
    const Playback *playback;

    QueueShape shape;
    Sheet sheet;
    int32_t levels, row_step, column_width, columns_used;
    uint32_t shown;
} Forest;

static int32_t count_leaves(const QueueShape *shape, uint32_t slot, int32_t levels) {
    int32_t leaves = 0;
    for (uint32_t i = slot + 1; levels > 0 && i < shape->count; i++)
        leaves += shape->slots[i].parent == slot ? count_leaves(shape, i, levels - 1) : 0;
    return MAX(leaves, 1);
}

static Style style_of(const Forest *forest, const Slot *slot) {
    const Theme *theme = forest->sheet.theme;
    const QueueShape *before = &forest->playback->queue_before;
    const Slot *old = shape_find(before, slot->entry.node);
    const Step *step = &forest->playback->last;
    if (slot->entry.node == NONE)
        return style_plain(theme->dim);
    for (const Relaxation *relaxation = step->relaxations.items;
         relaxation < array_end(&step->relaxations); relaxation++)
        if (relaxation->head == slot->entry.node && relaxation->outcome >= NODE_INSERTED)
            return style_bold(old ? theme->closed[FORWARD] : theme->origin);
    return (old ? old->place != slot->place : before->count > 0) ? style_bold(theme->accent)
                                                                 : style_plain(theme->text);
}

/* The key is kept whole, and the name has the rest. */
static Text label_of(const Forest *forest, const Slot *slot) {
    Text label = {{0}};
    if (slot->entry.node == NONE) {
        const NumberText key = cost_label(forest->playback->costs, slot->entry.key);
        text_add(&label, "%s%s", slot->place == (uint64_t)IN_OVERFLOW_HEAP ? "" : key.text,
                 slot->place == (uint64_t)IN_OVERFLOW_HEAP ? "far" : "+");
        return label;
    }
    const NumberText key =
        playback_key_text(forest->playback, (NodeRef){forest->playback->last.expanded.direction,
                                                      .node = slot->entry.node});
    const Text name = playback_name(forest->playback, slot->entry.node);
    const int32_t room = forest->column_width - 2 - text_width(key.text) - slot->is_marked;
    const size_t length = room >= MIN(text_width(name.text), 3) ? text_fitting(name.text, room) : 0;
    text_add(&label, "%.*s%s%s%s", (int)length, name.text, length > 0 ? " " : "", key.text,
             slot->is_marked ? "*" : "");
    return label;
}

static void draw_branches(const Forest *forest, int32_t y, const int32_t *xs, int32_t count,
                          int32_t parent_x) {
    const Style style = style_plain(forest->sheet.theme->faint);
    for (int32_t x = xs[0], next = 0; x <= xs[count - 1]; x++) {
        const bool is_child = x == xs[next];
        const int32_t over_child = count == 1          ? L'│'
                                   : next == 0         ? L'┌'
                                   : next == count - 1 ? L'┐'
                                   : x == parent_x     ? L'┼'
                                                       : L'┬';
        grid_put(forest->sheet.grid, (CellPos){x, y}, style,
                 is_child        ? over_child
                 : x == parent_x ? L'┴'
                                 : L'─');
        next += is_child;
    }
}

/* Returns the column of its middle, or -1 where there is no room for it. */
static int32_t draw_tree(Forest *forest, uint32_t index, int32_t level) {
    const Rect area = forest->sheet.area;
    int32_t xs[MOST_SLOTS];
    int32_t count = 0;
    if ((forest->columns_used + 1) * forest->column_width > area.width)
        return -1;
    for (uint32_t i = index + 1; level + 1 < forest->levels && i < forest->shape.count; i++) {
        xs[count] = forest->shape.slots[i].parent == index ? draw_tree(forest, i, level + 1) : -1;
        count += xs[count] >= 0;
    }
    const int32_t x = count > 0 ? (xs[0] + xs[count - 1]) / 2
                                : area.x + forest->columns_used++ * forest->column_width +
                                      forest->column_width / 2;
    const int32_t y = area.y + level * forest->row_step;
    const Slot *slot = &forest->shape.slots[index];
    const Text label = label_of(forest, slot);
    if (count > 0 && forest->row_step > 1)
        draw_branches(forest, y + 1, xs, count, x);
    grid_text(forest->sheet.grid, (CellPos){MAX(x - text_width(label.text) / 2, area.x), y},
              forest->column_width, style_of(forest, slot), label.text);
    forest->shown += slot->entry.node != NONE;
    return x;
}

static void draw_forest(Forest *forest, TmapHeap kind) {
    const Rect area = forest->sheet.area;
    forest->row_step = kind == TMAP_HEAP_BUCKET ? 1 : 2;
    forest->levels = (area.height + forest->row_step - 1) / forest->row_step;
    while (kind != TMAP_HEAP_BUCKET && forest->levels > 2 &&
           count_leaves(&forest->shape, NONE, forest->levels) * NARROWEST > area.width)
        forest->levels--;
    const int32_t leaves = count_leaves(&forest->shape, NONE, forest->levels);
    forest->column_width = CLAMP(area.width / leaves, NARROWEST, WIDEST);
    const int32_t spare = MAX(area.width - leaves * forest->column_width, 0);
    forest->sheet.area = (Rect){area.x + spare / 2, area.y, area.width - spare / 2, area.height};
    for (uint32_t i = 0; i < forest->shape.count; i++)
        if (forest->shape.slots[i].parent == NONE)
            draw_tree(forest, i, 0);
}

/* "Extracted B, inserted 2 nodes, decreased 1 key and moved 3 others.", each in its colour. */
static void write_caption(Sheet *sheet, const Forest *forest) {
    const Playback *playback = forest->playback;
    const Theme *theme = sheet->theme;
    const bool has_keys = playback->has_heap;
    const Style plain = style_plain(theme->strong);
    uint32_t moved = 0;
    for (uint32_t i = 0; has_keys && i < forest->shape.count; i++)
        moved += style_of(forest, &forest->shape.slots[i]).ink == theme->accent;
    const struct {
        uint32_t count;
        const char *verb, *noun;
        Color color;
    } parts[] = {{playback_count(playback, NODE_INSERTED) +
                      playback_count(playback, NODE_REOPENED) +
                      playback_count(playback, PUSHED_AGAIN),
                  has_keys ? "inserted" : "added", "node", theme->origin},
                 {has_keys ? playback_count(playback, KEY_DECREASED) : 0, "decreased", "key",
                  theme->closed[FORWARD]},
                 {moved, "moved", "other", theme->accent}};
    uint32_t left = MIN(parts[0].count, 1) + MIN(parts[1].count, 1) + MIN(parts[2].count, 1);
    const Text name = playback_name(playback, playback->last.expanded.node);
    const size_t length = text_fitting(name.text, MAX(sheet->area.width - 66, 10));
    sheet_text(sheet, plain, "%s %.*s%s", has_keys ? "Extracted" : "Took", (int)length, name.text,
               name.text[length] ? "…" : "");
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        if (parts[i].count == 0)
            continue;
        sheet_text(sheet, plain, --left > 0 ? ", " : " and ");
        sheet_text(sheet, style_bold(parts[i].color), "%s %u %s%s", parts[i].verb, parts[i].count,
                   parts[i].noun, text_plural(parts[i].count));
    }
    sheet_line(sheet, plain, ".");
}

static void write_head(Sheet *sheet, const Explorer *explorer, const Forest *forest) {
    static const char *const kinds[] = {"A binary heap", "A forest; * has lost a child",
                                        "Buckets, by least key"};
    const Playback *playback = forest->playback;
    const Theme *theme = sheet->theme;
    legend_state(sheet, explorer);
    sheet_text(sheet, style_bold(theme->strong), "Step %s  ", number_count(playback->step).text);
    sheet_text(sheet, style_plain(theme->dim), "%s. ",
               playback->has_heap ? kinds[playback->request.heap] : playback->terms.layout);
    if (forest->shown < forest->shape.queued)
        sheet_text(sheet, style_plain(theme->dim), "%u of ", forest->shown);
    sheet_line(sheet, style_plain(theme->dim), "%s queued%s",
               number_count(forest->shape.queued).text,
               playback->side_count == 1                   ? ""
               : playback_side(playback, false) == FORWARD ? " forward"
                                                           : " backward");
    if (playback->step > 0)
        write_caption(sheet, forest);
    else
        sheet_line(sheet, style_plain(theme->strong), "It holds only the start.");
    if (playback->has_heap)
        sheet_right(sheet, style_plain(theme->dim), "%s comparison%s, %s in all",
                    number_count(playback->comparisons).text, text_plural(playback->comparisons),
                    number_count(forest->shape.comparisons).text);
}

/* A binary heap is an array, in which the children of i are at 2i and 2i + 1. */
static void write_array(Sheet *sheet, const Forest *forest) {
    Forest narrow = {.playback = forest->playback, .column_width = ARRAY_COLUMNS - 7};
    const uint32_t rows = (uint32_t)sheet->area.height - 1;
    sheet_line(sheet, style_plain(sheet->theme->dim),
               forest->playback->step > 1 ? "The array, moved from" : "The array");
    for (uint32_t i = 0; i < MIN(forest->shape.count, rows); i++) {
        const bool is_last = i + 1 == rows && forest->shape.queued > rows;
        const Slot *old =
            shape_find(&forest->playback->queue_before, forest->shape.slots[i].entry.node);
        const uint32_t was_at = old ? (uint32_t)(old - forest->playback->queue_before.slots) : i;
        if (was_at != i && !is_last)
            sheet_right(sheet, style_plain(sheet->theme->dim), "%s%-2u ", was_at > i ? "↑" : "↓",
                        was_at + 1);
        sheet_text(sheet, style_plain(sheet->theme->dim), is_last ? " …" : "%2u ", i + 1);
        sheet_line(sheet, style_of(forest, &forest->shape.slots[i]), "%s",
                   is_last ? "" : label_of(&narrow, &forest->shape.slots[i]).text);
    }
}

static void draw_panel(Explorer *explorer, Rect area) {
    Sheet head = panel_sheet(explorer, area);
    const Playback *playback = explorer_playback(explorer);
    if (!animation_is_ready(explorer)) {
        section_waiting(&head, explorer);
        return;
    }
    Forest forest = {.playback = playback,

                     .sheet = panel_sheet(explorer, (Rect){area.x, area.y + HEAD_ROWS, area.width,
                                                           MAX(area.height - HEAD_ROWS, 1)})};
    playback_queue_shape(playback, &forest.shape);
    if (playback->request.heap == TMAP_HEAP_BINARY && playback->has_heap &&
        area.width >= 3 * ARRAY_COLUMNS) {
        Sheet array = panel_sheet(explorer, (Rect){area.x, area.y + HEAD_ROWS - 1, ARRAY_COLUMNS,
                                                   forest.sheet.area.height + 1});
        write_array(&array, &forest);
        forest.sheet.area.x += ARRAY_COLUMNS;
        forest.sheet.area.width -= ARRAY_COLUMNS;
    }
    draw_forest(&forest, playback->request.heap);
    write_head(&head, explorer, &forest);
}

static Layout lay_out(int32_t width, int32_t height) {
    const int32_t rows = CLAMP((height - 2) * 2 / 5, MIN(HEAD_ROWS + 7, height / 2), 16);
    return (Layout){
        width, height, {0, 1, width, height - 2 - rows}, {0, height - 1 - rows, width, rows}};
}

static bool has_heap(const Explorer *explorer, TmapError *why_not) {
    return question_has_queue(explorer, why_not) &&
           (explorer->planner.settings.rules.kind != SEARCH_TREE ||
            error_set(why_not, "A tree search has a plain list of paths, which w shows."));
}

static double work(Explorer *explorer, UNUSED double deadline) {
    Playback *playback = explorer->animation.playbacks;
    if (!has_heap(explorer, &explorer->notice)) {
        stack_close(explorer);
        return 0;
    }
    if (!playback->keeps_queue) {
        playback->keeps_queue = true;
        if (animation_is_ready(explorer) && playback_seek(playback, 0))
            animation_seek(explorer, explorer->animation.position);
    }
    return animation_follow(explorer);
}

static void leave(Explorer *explorer, UNUSED void *state) {
    explorer->animation.playbacks->keeps_queue = false;
}

static void act_open(Explorer *explorer, UNUSED uint32_t which) {
    if (animation_lay_over(explorer, &QUEUE_SCREEN) && animation_is_ready(explorer))
        camera_frame_search(explorer);
}

// clang-format off
static const Binding KEYS[] = {
    {RANK_WATCH + 62, act_open, {'i'}, ON_MAP, SHOWS_QUEUE,
     "i", "heap", "Look inside the heap, or priority queue", has_heap},
    {RANK_WATCH + 63, NULL, {0}, 0, HERE, "p", "next queue", NULL, NULL},
    {0},
};
// clang-format on

const Screen QUEUE_SCREEN = {.name = "heap",
                             .key = 'i',
                             .keys = KEYS,
                             .traits = ON_MAP | PLAYING | LAID_OVER | CROWDED,
                             .survives_reload = explorer_has_origin,
                             .leave = leave,
                             .work = work,
                             .lay_out = lay_out,
                             .scene = animation_show_search,
                             .panel = draw_panel};
