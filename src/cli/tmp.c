#include "cli/commands.h"
Status command_explore(const Args *a) {
    (void)a;
    return 2;
}
Status command_growth(const Args *a) {
    (void)a;
    return 2;
}
