#include "tui/screens/list.h"

// clang-format off
#define EVERY_SCREEN(DO) \
    DO(MAP_SCREEN)       \
    DO(FIND_SCREEN)      \
    DO(ALTERNATIVES_SCREEN) \
    DO(WATCH_SCREEN)     \
    DO(QUEUE_SCREEN)     \
    DO(QUIZ_SCREEN)      \
    DO(ENDS_SCREEN)      \
    DO(CONTRACT_SCREEN)  \
    DO(VERSUS_SCREEN)    \
    DO(TIME_SCREEN) \
    DO(VEHICLES_SCREEN) \
    DO(REACH_SCREEN)     \
    DO(LINES_SCREEN)     \
    DO(LOADS_SCREEN)     \
    DO(GRAPH_SCREEN)
// clang-format on

#define DECLARE(name) extern const Screen name;
#define POINT_AT(name) &(name),

EVERY_SCREEN(DECLARE)

const Screen *const SCREENS[] = {EVERY_SCREEN(POINT_AT) NULL};
