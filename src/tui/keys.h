/* The one table of keys, which drives the dispatch, the hint bar and the help screen. */
#ifndef TUI_KEYS_H
#define TUI_KEYS_H

#include "tui/actions.h"

typedef struct {
    const char *heading; /* starts a part of the help, or NULL */
    Action *action;
    int32_t keys[17];       /* ending with 0 */
    uint32_t works, hinted; /* the situations in which it does, and in which the bar offers it */
    const char *label;
    const char *hint; /* a word or two; NULL where it is never hinted */
    const char *help; /* NULL where another row's help covers it */
} Binding;

extern const Binding BINDINGS[];
extern const size_t BINDING_COUNT;

/* The explorer's situation, as a bit of `works` and `hinted`. */
uint32_t keys_situation(const Explorer *explorer);

/* Returns whether the key does anything here. */
bool keys_dispatch(Explorer *explorer, int32_t key);

#endif
