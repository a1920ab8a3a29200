/* The settings, maps and lessons that are picked from a list, each with a line about it. */
#pragma once

#include "tui/state.h"

typedef struct {
    Text name, about;
    bool is_current;
    TmapError why_not; /* empty where it can be picked */
} Option;

struct Picker {
    const char *title, *noun;
    uint32_t needs; /* features of the map */
    uint32_t rank;  /* among the bindings */
    int32_t key;    /* that takes the next option, and so shares its row; or 0 */
    bool (*option)(const Explorer *explorer, uint32_t index,
                   Option *option); /* false past the last */
    void (*pick)(Explorer *explorer, uint32_t index);
};

extern const Picker ALGORITHM_PICKER, WAITS_PICKER, LESSON_PICKER;
extern const Picker *const PICKERS[]; /* ending with NULL */

/* Has a notice say what the present choice means. */
void picker_tell(Explorer *explorer, const Picker *picker);
