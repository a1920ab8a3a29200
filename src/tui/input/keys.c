#include "tui/input/keys.h"

#include <stdio.h>
#include <string.h>

#include "graph/describe.h"
#include "tui/stack.h"

static bool add_keys(Explorer *explorer, const Binding *bindings, const Screen *owner) {
    for (const Binding *binding = bindings; binding && binding->rank; binding++) {
        if (!array_push(&explorer->keys, (Key){0}))
            return false;
        Key *at = &array_last(&explorer->keys);
        for (; at > explorer->keys.items && at[-1].binding->rank > binding->rank; at--)
            at[0] = at[-1];
        *at = (Key){binding, owner};
    }
    return true;
}

bool keys_gather(Explorer *explorer, const Binding *controls) {
    for (const Screen *const *screen = explorer->stack.known; *screen; screen++)
        if (!add_keys(explorer, (*screen)->keys, *screen))
            return false;
    return add_keys(explorer, controls, NULL);
}

static uint32_t traits_for(const Explorer *explorer, Key key) {
    const uint32_t traits = stack_traits(explorer);
    return key.owner == explorer_top(explorer) ? traits | HERE
                                               : traits & ~(uint32_t)(OWN_FIRST | OWN_SECOND);
}

static bool suits_map(const Explorer *explorer, const Binding *binding) {
    return map_has(explorer->map, (binding->works & NEEDS_TIMES ? HAS_TIMES : 0U) |
                                      (binding->works & NEEDS_TRANSIT ? HAS_TRANSIT : 0U));
}

static bool works_here(const Explorer *explorer, Key key) {
    return suits_map(explorer, key.binding) &&
           (key.binding->works & traits_for(explorer, key)) != 0;
}

bool keys_belong(const Explorer *explorer, Key key) {
    return works_here(explorer, key) || (suits_map(explorer, key.binding) &&
                                         !(key.binding->works & (HERE | OWN_FIRST | IN_LESSON)));
}

bool keys_await_watching(const Explorer *explorer, Key key) {
    const uint32_t works = key.binding->works;
    return suits_map(explorer, key.binding) && !works_here(explorer, key) &&
           !(works & (WITH_CURSOR | PICKS)) && (works & (PLAYING | SHOWS_QUEUE));
}

bool keys_are_possible(const Explorer *explorer, Key key, TmapError *why_not) {
    const uint32_t works = key.binding->works;
    if (works_here(explorer, key))
        return !key.binding->is_possible || key.binding->is_possible(explorer, why_not);
    return error_set(why_not, "%s",
                     !suits_map(explorer, key.binding) ? "This kind of map has nothing for it."
                     : works & (WITH_CURSOR | PICKS)
                         ? "It needs the map's cursor, which Esc goes back to."
                     : keys_await_watching(explorer, key) ? "It is for a search that you watch."
                     : works & BY_CLOCK                   ? "Set a time first."
                                                          : "This screen has nothing for it.");
}

static uint32_t place_of(const Binding *binding, int32_t pressed) {
    for (uint32_t i = 0; binding->keys[i]; i++)
        if (binding->keys[i] == pressed)
            return i;
    return NONE;
}

/* On the screen that a lesson has opened, the lesson's keys come before the screen's. */
const Key *keys_meaning(const Explorer *explorer, int32_t pressed) {
    const Screen *top = explorer_top(explorer);
    const Key *meaning = NULL;
    for (const Key *key = explorer->keys.items; key < array_end(&explorer->keys); key++) {
        if (place_of(key->binding, pressed) == NONE || !works_here(explorer, *key))
            continue;
        if (key->owner == top ||
            ((key->binding->works & IN_LESSON) && explorer->player.screen == top))
            return key;
        meaning = meaning ? meaning : key;
    }
    return meaning;
}

static NumberText name_of(int32_t pressed) {
    static const struct {
        int32_t key;
        NumberText name;
    } names[] = {{' ', {"Space"}},           {PRESS_ENTER, {"Enter"}}, {PRESS_LEFT, {"←"}},
                 {PRESS_DOWN, {"↓"}},        {PRESS_UP, {"↑"}},        {PRESS_RIGHT, {"→"}},
                 {PRESS_HOME, {"Home"}},     {PRESS_END, {"End"}},     {PRESS_PAGE_UP, {"PgUp"}},
                 {PRESS_PAGE_DOWN, {"PgDn"}}};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (names[i].key == pressed)
            return names[i].name;
    return (NumberText){{(char)(pressed > ' ' && pressed < 0x7F ? pressed : 0)}};
}

/* A binding with no title of its own does what this one does, in its own way. */
static bool has_key(const Explorer *explorer, Key key, int32_t pressed) {
    const Key *meaning = keys_meaning(explorer, pressed);
    return !meaning || meaning->binding == key.binding ||
           (!meaning->binding->titles && meaning->binding->rank + 1 == key.binding->rank);
}

NumberText keys_label(const Explorer *explorer, Key key, uint32_t which) {
    const int32_t *keys = key.binding->keys;
    NumberText label = {{0}};
    if (which != NONE)
        return has_key(explorer, key, keys[which]) ? name_of(keys[which]) : label;
    if (!*keys || has_key(explorer, key, *keys))
        snprintf(label.text, sizeof label.text, "%s", key.binding->label);
    else if (keys[1] && has_key(explorer, key, keys[1]))
        label = name_of(keys[1]);
    return label;
}

bool keys_hint_at(const Explorer *explorer, Key key) {
    return suits_map(explorer, key.binding) &&
           (key.binding->hinted & traits_for(explorer, key)) != 0 &&
           *keys_label(explorer, key, NONE).text &&
           (!key.binding->is_possible || key.binding->is_possible(explorer, NULL));
}

uint32_t keys_row_count(const Binding *binding) {
    uint32_t count = binding->titles != NULL;
    for (const char *at = binding->titles; at && *at; at++)
        count += *at == '|';
    return count;
}

Text keys_title(const Explorer *explorer, const Binding *binding, uint32_t which) {
    const char *title = binding->titles ? binding->titles : "That key";
    Text text = {{0}};
    for (which %= MAX(keys_row_count(binding), 1); which > 0; which--)
        title += strcspn(title, "|") + 1;
    text_add(&text, "%.*s", (int)strcspn(title, "|"), title);
    return describe_in_words_of(explorer->map, text.text);
}

void keys_run(Explorer *explorer, Key key, uint32_t which) {
    if (!keys_are_possible(explorer, key, &explorer->notice))
        return;
    key.binding->action(explorer, which);
    explorer->output.last_done = keys_title(explorer, key.binding, which);
}

bool keys_dispatch(Explorer *explorer, int32_t pressed) {
    const Key *key = keys_meaning(explorer, pressed);
    if (key)
        keys_run(explorer, *key, place_of(key->binding, pressed));
    return key != NULL;
}

void keys_explain(Explorer *explorer, int32_t pressed) {
    for (const Key *key = explorer->keys.items; key < array_end(&explorer->keys); key++) {
        const uint32_t which = place_of(key->binding, pressed);
        TmapError why_not;
        if (which != NONE && key->binding->titles && keys_belong(explorer, *key) &&
            !keys_are_possible(explorer, *key, &why_not)) {
            error_write(&explorer->notice, "%s: not here. %s",
                        keys_title(explorer, key->binding, which).text, why_not.message);
            return;
        }
    }
    error_write(&explorer->notice, "That key does nothing here. ? lists what can be done.");
}
