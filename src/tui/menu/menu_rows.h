/* What the menu lists: everything that can be done on this screen, or one list to pick from, as
 * far as it matches what has been typed. */
#pragma once

#include "tui/menu/pickers.h"

/* A heading; one of a binding's actions; a picker; or one of its options. */
typedef struct {
    const char *heading;
    Key key;
    const Picker *picker;
    uint32_t which; /* NONE for the picker itself */
    Text title;
    NumberText label; /* of its key */
    Text note;        /* what it means, or why it cannot be done */
    bool is_possible, is_current;
    uint32_t order;
} MenuRow;

typedef ARRAY(MenuRow) MenuRows;

/* Fails only for lack of memory. */
bool menu_rows_find(const Explorer *explorer, MenuRows *rows);
