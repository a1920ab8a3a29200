#include "formats/graphs/tables/reading.h"

#include <string.h>

uint32_t reading_node(const Reading *reading, const char *cell) {
    const size_t digits = strspn(cell, "0123456789");
    if (reading->numbered_count == 0 || digits == 0 || digits > 9 || cell[digits])
        return hash_get_text(&reading->plain->map->lookup.stop_by_id, cell);
    const uint32_t node = (uint32_t)strtoul(cell, NULL, 10) - reading->first_number;
    return node < reading->numbered_count ? node : NONE;
}

uint32_t reading_add_node(const Reading *reading, const char *cell, FilePos place) {
    if (reading->node_list == NODES_UNLISTED)
        return plain_node(reading->plain, cell, place);
    const uint32_t node = reading_node(reading, cell);
    if (node == NONE)
        report_add(reading->plain->report, place, false, "'%.40s' is none of the %u listed nodes",
                   cell, reading->plain->map->stops.count);
    return node;
}

bool reading_has_count(const Reading *reading, uint32_t value) {
    for (uint32_t i = 0; i < reading->count_count; i++)
        if (reading->counts[i].value == value)
            return true;
    return false;
}

bool reading_use_count(Reading *reading, uint32_t value) {
    for (uint32_t i = 0; i < reading->count_count; i++)
        if (reading->counts[i].value == value && !reading->counts[i].is_used)
            return reading->counts[i].is_used = true;
    return false;
}
