/* All the bindings, the shell's and the screens', which drive the dispatch, the hint bar and the
 * menu. */
#pragma once

#include "tui/state.h"

/* Fails only for lack of memory. */
bool keys_gather(Explorer *explorer, const Binding *controls);

/* Whether a binding belongs on this kind of map and screen at all; and whether it can act now. */
bool keys_belong(const Explorer *explorer, Key key);
bool keys_are_possible(const Explorer *explorer, Key key, TmapError *why_not);

/* Whether it is for a search that is being watched, and none is. */
bool keys_await_watching(const Explorer *explorer, Key key);

/* The one binding that a key has on this screen, or NULL. The top screen's own come first. */
const Key *keys_meaning(const Explorer *explorer, int32_t pressed);

/* The binding's label, or that of one of its keys. It is empty where other bindings have taken
 * them. `which` is NONE for any. */
NumberText keys_label(const Explorer *explorer, Key key, uint32_t which);

bool keys_hint_at(const Explorer *explorer, Key key);

/* How many rows a binding has in the menu, and the title of one. */
uint32_t keys_row_count(const Binding *binding);
Text keys_title(const Explorer *explorer, const Binding *binding, uint32_t which);

/* Does what a binding does, or says why it cannot. */
void keys_run(Explorer *explorer, Key key, uint32_t which);

/* Returns whether the key has a meaning here. */
bool keys_dispatch(Explorer *explorer, int32_t pressed);

/* For a key that has none. */
void keys_explain(Explorer *explorer, int32_t pressed);
