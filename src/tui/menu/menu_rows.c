#include "tui/menu/menu_rows.h"

#include <string.h>

#include "tui/input/keys.h"

/* After every binding; and after all rows that fit better. */
enum { OPTIONS_ORDER = 900, WORSE_FIT = 1000 };

static MenuRow row_of_key(const Explorer *explorer, Key key, uint32_t which) {
    TmapError why_not = {""};
    MenuRow row = {.key = key,
                   .which = which,
                   .title = keys_title(explorer, key.binding, which),
                   .label =
                       keys_label(explorer, key, keys_row_count(key.binding) > 1 ? which : NONE),
                   .is_possible = keys_are_possible(explorer, key, &why_not)};
    const uint32_t rank = key.binding->rank;
    /* The screen's own come first, and getting about last, since the hints have it. */
    row.order = key.owner == explorer_top(explorer) && (key.binding->works & HERE) ? 0
                : rank / RANK_ABOUT == 1 ? rank + RANK_SCREEN
                                         : rank;
    text_add(&row.note, "%s", why_not.message);
    return row;
}

static bool add_options(const Explorer *explorer, const Picker *picker, bool with_noun,
                        MenuRows *rows) {
    Option option;
    for (uint32_t i = 0; picker->option(explorer, i, &option); i++) {
        MenuRow row = {.picker = picker,
                       .which = i,
                       .is_possible = !*option.why_not.message,
                       .is_current = option.is_current,
                       .order = OPTIONS_ORDER};
        text_add(&row.title, "%s%s%s", with_noun ? picker->noun : "", with_noun ? ": " : "",
                 option.name.text);
        text_add(&row.note, "%s", row.is_possible ? option.about.text : option.why_not.message);
        if (!array_push(rows, row))
            return false;
    }
    return true;
}

static bool add_picker(const Explorer *explorer, const Picker *picker, MenuRows *rows) {
    MenuRow row = {.picker = picker,
                   .which = NONE,
                   .is_possible = true,
                   .order = *explorer->menu.filter.text && picker->rank >= RANK_ABOUT
                                ? RANK_ABOUT
                                : picker->rank};
    const Key *meaning = picker->key ? keys_meaning(explorer, picker->key) : NULL;
    if (meaning && !meaning->owner)
        row.label = keys_label(explorer, *meaning, NONE);
    Option option;
    text_add(&row.title, "%s…", picker->title);
    for (uint32_t i = 0; picker->option(explorer, i, &option); i++)
        row.note = option.is_current ? option.name : row.note;
    return array_push(rows, row) &&
           (!*explorer->menu.filter.text || add_options(explorer, picker, true, rows));
}

/* The keys of playback are listed once something plays, or when they are searched for. */
static bool has_own_rows(const Explorer *explorer, Key key) {
    for (const Picker *const *picker = PICKERS; *picker; picker++)
        if (!key.owner && (*picker)->key && (*picker)->key == key.binding->keys[0])
            return false;
    return keys_belong(explorer, key) &&
           (*explorer->menu.filter.text || !keys_await_watching(explorer, key));
}

static bool gather(const Explorer *explorer, MenuRows *rows) {
    bool allocated = true;
    if (explorer->menu.picker)
        return add_options(explorer, explorer->menu.picker, false, rows);
    for (const Picker *const *picker = PICKERS; *picker; picker++)
        allocated = allocated && (!map_has(explorer->map, (*picker)->needs) ||
                                  add_picker(explorer, *picker, rows));
    for (const Key *key = explorer->keys.items; key < array_end(&explorer->keys); key++)
        for (uint32_t i = 0; i < keys_row_count(key->binding) && has_own_rows(explorer, *key); i++)
            allocated = allocated && array_push(rows, row_of_key(explorer, *key, i));
    return allocated;
}

static bool has_word_starting(const char *text, const char *start) {
    for (const char *at = text; *at; at++)
        if ((at == text || strchr(" -(", at[-1])) && text_starts(at, start))
            return true;
    return false;
}

/* 0 where its title starts as typed, 1 where it has all the words, 2 where its note helps to, and
 * otherwise NONE. "a" and "the" do not count. */
static uint32_t fit_of(const MenuRow *row, const char *typed) {
    /* The options of a picker all start with its noun, which should find the picker itself. */
    uint32_t fit = !text_starts(row->title.text, typed) ||
                   (row->picker && row->which != NONE && strchr(row->title.text, ':'));
    if (strcmp(row->label.text, typed) == 0)
        return 0;
    for (const char *at = typed; fit > 0 && *(at += strspn(at, " ")); at += strcspn(at, " ")) {
        Text word = {{0}};
        text_add(&word, "%.*s", (int)strcspn(at, " "), at);
        if (has_word_starting(row->title.text, word.text) ||
            (strchr(typed, ' ') && (text_same(word.text, "a") || text_same(word.text, "the"))))
            continue;
        if (!row->is_possible || !has_word_starting(row->note.text, word.text))
            return NONE;
        fit = 2;
    }
    return fit;
}

static const char *heading_of(const MenuRow *row) {
    static const char *const headings[] = {
        "Lessons and maps", "",           "Watching",     "The search", "The clock",
        "The network",      "The screen", "Getting about"};
    return row->order == 0 ? "On this screen" : headings[row->order / RANK_ABOUT];
}

static void insert(MenuRows *rows, uint32_t place, uint32_t end, MenuRow row) {
    memmove(&rows->items[place + 1], &rows->items[place], (end - place) * sizeof row);
    rows->items[place] = row;
}

bool menu_rows_find(const Explorer *explorer, MenuRows *rows) {
    enum { MOST_HEADINGS = 10 };
    const char *typed = explorer->menu.filter.text;
    uint32_t kept = 0;
    rows->count = 0;
    if (!gather(explorer, rows) || !array_reserve(rows, rows->count + MOST_HEADINGS))
        return false;
    for (uint32_t i = 0; i < rows->count; i++) {
        MenuRow row = rows->items[i];
        const uint32_t fit = fit_of(&row, typed);
        if (fit == NONE)
            continue;
        row.order += *typed ? WORSE_FIT * (2 * fit + !row.is_possible) : 0;
        uint32_t place = kept;
        while (place > 0 && rows->items[place - 1].order > row.order)
            place--;
        insert(rows, place, kept++, row);
    }
    rows->count = kept;
    for (uint32_t i = *typed || explorer->menu.picker ? 0 : kept; i-- > 0;)
        if (i == 0 || heading_of(&rows->items[i]) != heading_of(&rows->items[i - 1]))
            insert(rows, i, rows->count++, (MenuRow){.heading = heading_of(&rows->items[i])});
    return true;
}
