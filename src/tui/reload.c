#include "tui/reload.h"

#include "tui/camera.h"
#include "tui/cursor.h"
#include "tui/stack.h"

static uint32_t same_stop(const TmapMap *old, const TmapMap *map, uint32_t stop) {
    return stop >= AT_PLACE ? stop : lookup_text(&map->stop_by_id, old->stops.items[stop].id);
}

static bool open_planner(const Explorer *explorer, const TmapMap *map, Planner *planner,
                         TmapError *error) {
    const TmapMap *old = explorer->map;
    TmapOptions options = explorer->planner.options;
    if (!explorer->waits_are_chosen)
        options.waits = TMAP_WAITS_OF_MAP;
    bool *closed = array_zeroed(map->lines.count, sizeof *closed);
    for (uint32_t line = 0; closed && line < map->lines.count; line++) {
        const uint32_t before = lookup_text(&old->line_by_id, map->lines.items[line].id);
        closed[line] = before != NONE && explorer->planner.closed[before];
    }
    const bool opened =
        closed ? planner_open(planner, map, &options, explorer->planner.preferences, closed, error)
               : error_memory(error);
    free(closed);
    return opened;
}

/* Stops are followed by their ids. Where the ends of the trip are gone, so is the trip. */
static void carry_over(Explorer *explorer, const TmapMap *old) {
    const TmapMap *map = explorer->map;
    const uint32_t lit = same_stop(old, map, explorer->lit);
    const bool was_on_lit =
        point_distance(explorer->cursor, old->stops.items[explorer->lit].at) == 0;
    explorer->from = same_stop(old, map, explorer->from);
    explorer->to = explorer->from == NONE ? NONE : same_stop(old, map, explorer->to);
    explorer->lit = lit != NONE ? lit : explorer->atlas.hub;
    explorer->round.count = explorer->painter.caption_count = 0;
    explorer->show.started = false;
    explorer->edition++;

    for (uint32_t i = 1; i < explorer->stack.count; i++)
        if (!explorer->stack.screens[i]->survives_reload ||
            !explorer->stack.screens[i]->survives_reload(explorer))
            stack_close_all(explorer);
    if (explorer->view.scale == 0 || explorer_is(explorer, PLAYING)) {
        explorer->cursor = map->stops.items[explorer->lit].at;
        return;
    }
    if (!boxes_meet(view_box(&explorer->view), explorer->atlas.whole))
        camera_fit(explorer, explorer->atlas.home);
    if (was_on_lit)
        explorer->cursor = map->stops.items[explorer->lit].at;
    cursor_keep_in_view(explorer);
    if (!was_on_lit)
        cursor_put_at(explorer, view_spot(&explorer->view, explorer->cursor));
}

/* Takes over the map if it succeeds. */
static bool adopt(Explorer *explorer, TmapMap *map) {
    Planner planner = {0};
    Atlas atlas = {0};
    if (!open_planner(explorer, map, &planner, &explorer->fault) ||
        !(atlas_build(&atlas, map) || error_memory(&explorer->fault))) {
        planner_free(&planner);
        atlas_free(&atlas);
        return false;
    }
    TmapMap *old = explorer->map;
    planner.pricing += explorer->planner.pricing;
    planner.question += explorer->planner.question;
    planner_free(&explorer->planner);
    atlas_free(&explorer->atlas);
    finder_free(&explorer->finder);
    explorer->map = map;
    explorer->planner = planner;
    explorer->atlas = atlas;
    explorer->finder = (Finder){.map = map};
    carry_over(explorer, old);
    tmap_map_free(old);
    return true;
}

void explorer_reload(Explorer *explorer, const char *path, OpenOptions options) {
    Opening opening;
    options.progress = explorer->busy;
    TmapMap *map = map_open(path, &options, &opening);
    Report report = opening.report;
    const Fault *first = report.faults.items;
    explorer->fault.message[0] = explorer->notice.message[0] = '\0';
    explorer->fault_line = (Excerpt){0};
    /* The folder would only crowd out the cause. */
    report.path = explorer->title;
    if (!map) {
        explorer->fault = opening.error;
        if (report_failed(&report))
            report_first_error(&report, &explorer->fault);
        for (uint32_t i = report.faults.count; i-- > 0;)
            if (!first[i].is_warning)
                explorer->fault_line = report_excerpt(&report, first[i].place);
    } else if (!adopt(explorer, map)) {
        tmap_map_free(map);
    } else if (report.faults.count > 0) {
        report_describe(&report, first, &explorer->notice);
    } else {
        error_write(&explorer->notice, "Reloaded %s.", explorer->title);
    }
    opening_free(&opening);
}
