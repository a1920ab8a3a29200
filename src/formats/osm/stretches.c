#include "formats/osm/stretches.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "formats/osm/squares.h"

/* A way also ends at a barrier, and where the extract lacks its next node. */
bool streets_find_junctions(Streets *streets) {
    OsmData *data = &streets->data;
    streets->uses = array_zeroed(data->ids.count, sizeof(uint8_t));
    if (!streets->uses || !squares_add(data))
        return false;
    for (const OsmWay *way = data->ways.items; way < array_end(&data->ways); way++) {
        for (uint32_t i = 0; i < way->nodes.count; i++) {
            const bool is_end = data->barriers[osm_node(data, way->nodes, i)] != ACCESS_UNSAID ||
                                i == 0 || i + 1 == way->nodes.count ||
                                !osm_has_node(data, osm_node(data, way->nodes, i - 1)) ||
                                !osm_has_node(data, osm_node(data, way->nodes, i + 1));
            uint8_t *uses = &streets->uses[osm_node(data, way->nodes, i)];
            *uses = is_end || *uses > 0 ? JUNCTION : 1;
        }
    }
    return true;
}

/* Two stops have one shape between them, so a loop, or a second bent way between the same two, gets
 * a junction in its middle. So does a street where trips may only start and end. */
static bool add_stretch(Streets *streets, HashTable *joined, Segment stretch, bool needs_middle) {
    const uint32_t from = stretch_end(streets, stretch, false);
    const uint32_t to = stretch_end(streets, stretch, true);
    const uint32_t half = stretch.nodes.count / 2;
    const uint32_t twin = hash_get_pair(joined, MIN(from, to), MAX(from, to));
    if (stretch.nodes.count > 2 && (from == to || twin != NONE || needs_middle))
        return add_stretch(streets, joined, (Segment){stretch.way, {stretch.nodes.first, half + 1}},
                           false) &&
               add_stretch(
                   streets, joined,
                   (Segment){stretch.way, {stretch.nodes.first + half, stretch.nodes.count - half}},
                   false);
    return from == to || (hash_set_pair(joined, MIN(from, to), MAX(from, to), 0) &&
                          array_push(&streets->stretches, stretch));
}

/* The straight stretches come first, since they cannot be split. */
bool streets_cut(Streets *streets) {
    const OsmData *data = &streets->data;
    HashTable joined = {0};
    bool allocated = true;
    for (uint32_t is_bent = 0; is_bent < 2; is_bent++) {
        for (const OsmWay *way = data->ways.items; way < array_end(&data->ways); way++) {
            for (uint32_t i = 0, start = NONE; allocated && i < way->nodes.count; i++) {
                const uint32_t node = osm_node(data, way->nodes, i);
                if (osm_has_node(data, node) && streets->uses[node] < JUNCTION)
                    continue;
                const Segment stretch = {way, {way->nodes.first + start, i - start + 1}};
                if (osm_has_node(data, node) && start != NONE && (i > start + 1) == is_bent)
                    allocated = add_stretch(streets, &joined, stretch,
                                            stretch_is_private(streets, stretch, 0) ||
                                                stretch_is_private(streets, stretch, 1));
                start = osm_has_node(data, node) ? i : NONE;
            }
        }
    }
    hash_free(&joined);
    for (uint32_t i = 0; i < streets->stretches.count; i++)
        streets->uses[stretch_end(streets, streets->stretches.items[i], true)] = JUNCTION;
    return allocated;
}

void streets_free(Streets *streets) {
    osm_data_free(&streets->data);
    free(streets->uses);
    array_free(&streets->stretches);
    free(streets->stop_of);
}

void streets_report_remark(const Streets *streets, Report *report) {
    char safe[REMARK_BYTES];
    const char *remark = streets->data.remark;
    if (osm_is_cut_short(&streets->data))
        report_remark(
            report,
            "Warning: the extract is cut short, so streets may be missing. Its server said: %s",
            text_printable(safe, sizeof safe, remark + strspn(remark, " \n")));
}
