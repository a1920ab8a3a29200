#include "formats/yaml/scenario.h"

#include "formats/source.h"
#include "formats/yaml/closures.h"
#include "formats/yaml/read.h"
#include "formats/yaml/read_graph.h"
#include "formats/yaml/sections.h"
#include "formats/yaml/write.h"

const Value *scenario_base(const Document *document) {
    const Value *base =
        document->values.count > 0 ? value_at(document->values.items, "base") : NULL;
    return base && base->kind == VALUE_TEXT && !base->anchored && !value_is_null(base) ? base
                                                                                       : NULL;
}

static bool write_base(FILE *file, const void *base) {
    return map_write(base, file);
}

/* A feed, an extract or a graph in any format is edited as the map that `import` would save. */
static bool write_out(const TmapMap *base, Document *text, Report *report) {
    Report own = {.path = "its base"};
    document_free(text);
    const bool good =
        source_from_writer(&own, write_base, base) && document_parse(text, &own, NULL);
    if (report_memory(report, !own.out_of_memory) && report_failed(&own))
        report_add(report, (FilePos){0}, false,
                   "the base is too large for a scenario, since it would be too large as a map");
    report_free(&own);
    return good;
}

/* Where positions are invented, the base's stops stay where they were. A new one goes where the
 * scenario puts it, or else a little way from the middle of its neighbours. */
static void keep_positions(TmapMap *map, const Value *edits) {
    const TmapMap *base = map->base;
    const Box all = map_box(base);
    const double step = MAX(point_distance(all.low, all.high), 1) / (2 * sqrt(base->stops.count));
    for (uint32_t stop = 0, added = 0; stop < map->stops.count; stop++) {
        const uint32_t same = counterpart_stop(map, stop, base);
        Box near = BOX_EMPTY;
        for (const Link *link = map->links.items; same == NONE && link < array_end(&map->links);
             link++)
            if (MAX(link->from, link->to) == stop && link->from != link->to)
                near = box_with(near, map->stops.items[MIN(link->from, link->to)].at);
        const Point middle = isinf(near.low.x) ? all.high : point_between(near.low, near.high, 0.5);
        const double angle = 2.4 * (added += same == NONE);
        map->stops.items[stop].at =
            same != NONE ? base->stops.items[same].at
                         : (Point){middle.x + step * cos(angle), middle.y + step * sin(angle)};
    }
    FOR_CHILDREN(item, value_at(edits, value_at(edits, "nodes") ? "nodes" : "stops")) {
        const uint32_t stop = map_transfer_point(map, item_id(item)->text).stop;
        if (stop != NONE && value_at(item, "x") && value_at(item, "y")) {
            number_parse(value_at(item, "x")->text, &map->stops.items[stop].at.x);
            number_parse(value_at(item, "y")->text, &map->stops.items[stop].at.y);
        }
    }
}

/* What the base knows that its text may not say. */
static void inherit(TmapMap *map, TmapMap *base, const Value *edits) {
    map->base = map->whole_day->base = base;
    map->borrows_base = true;
    map->is_directed = base->is_directed;
    if (map->is_laid_out)
        keep_positions(map, edits);
    if (!base->has_default_trip)
        return;
    map->default_trip = (StopPair){counterpart_stop(base, base->default_trip.from, map),
                                   counterpart_stop(base, base->default_trip.to, map)};
    map->has_default_trip = map->default_trip.from != NONE && map->default_trip.to != NONE;
}

/* The base's own warnings have been given, at their lines. */
static void drop_repeated_warnings(Report *report) {
    uint32_t kept = 0;
    report->warnings = 0;
    for (uint32_t i = 0; i < report->faults.count; i++) {
        const Fault fault = report->faults.items[i];
        if (fault.is_warning && fault.place.line == 0)
            continue;
        report->warnings += fault.is_warning;
        report->faults.items[kept++] = fault;
    }
    report->faults.count = kept;
}

TmapMap *scenario_read(const Document *scenario, TmapMap *base, Document *text, Report *report) {
    const bool has_times = map_has(base, HAS_TIMES);
    Patching patching = {.merge = {.document = text, .report = report}, .base = base->whole_day};
    Value *edits = (has_times && text->values.count > 0) || write_out(base, text, report)
                       ? merge_start(&patching.merge, scenario)
                       : NULL;
    if (edits)
        patches_find(&patching, edits);
    if (edits && !report_failed(report))
        sections_merge(&patching, &text->values.items[text->root], edits);
    patches_free(&patching);
    const Value *root = merge_finish(&patching.merge);
    TmapMap *map = !root       ? NULL
                   : has_times ? map_read_stops(report, root)
                               : plain_read(report, &(PlainOptions){0}, read_graph_document, root);
    if (map)
        inherit(map, base, scenario->values.items);
    if (map && !closures_read(map, scenario->values.items, report)) {
        tmap_map_free(map);
        map = NULL;
    }
    drop_repeated_warnings(report);
    report_sort(report);
    return map;
}
