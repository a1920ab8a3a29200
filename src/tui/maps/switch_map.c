#include "tui/maps/switch_map.h"

#include "query/when.h"
#include "tui/input/cursor.h"
#include "tui/planning/animation.h"
#include "tui/planning/question.h"
#include "tui/stack.h"
#include "tui/view/camera.h"
#include "tui/view/diagrams.h"
#include <string.h>

static uint32_t same_stop(const TmapMap *old, const TmapMap *map, uint32_t stop) {
    return stop >= AT_PLACE ? stop : counterpart_stop(old, stop, map);
}

/* The job's own, but for the old maps, which it only reads. */
typedef struct {
    PendingReload pending;
    TmapMap *loaded, *shown; /* without the edits, and with them */
    Settings settings;
    EditList edits;
    uint32_t costs_version; /* of the planner that those are from */
    Job *earlier; /* which it waits for, so that keys in a row never load many maps at once */

    Opening opening;
    TmapMap *fresh, *edited;
    Planner planner;
    MapIndex map_index;
    bool is_ready;
    TmapError error;
} Switch;

static bool open_planner(Switch *reload, const TmapMap *map) {
    Settings settings = reload->settings;
    When when = reload->pending.is_timed ? reload->pending.when : (When){0};
    when.is_span = false;
    if (!algorithm_choose(&(TmapAlgorithm){settings.algorithm}, question_of(map, &settings, when),
                          NULL))
        settings.algorithm = algorithm_default(map);
    if (settings.is_timed && settings.by == TMAP_BY_DISTANCE)
        settings.by = TMAP_BY_TIME;
    bool *closed = array_zeroed(closable_count(map), sizeof *closed);
    if (closed)
        edits_close(&reload->edits, map, closed);
    settings.closed = closed;
    const bool opened = closed ? planner_open(&reload->planner, map, settings, when, &reload->error)
                               : error_memory(&reload->error);
    free(closed);
    return opened;
}

static void run_switch(void *context, const Progress *progress) {
    Switch *reload = context;
    const bool has_edits = edits_count(&reload->edits) > 0;
    job_sweep(&reload->earlier, true);
    if (*reload->pending.path.text && !progress_is_cancelled(progress)) {
        OpenOptions options = reload->pending.options;
        options.progress = progress;
        options.keeps_document = has_edits;
        reload->loaded = reload->fresh =
            map_open(reload->pending.path.text, &options, &reload->opening);
    }
    if (!reload->loaded || progress_is_cancelled(progress))
        return;
    if (reload->pending.is_saved || reload->pending.is_edited)
        reload->shown =
            !has_edits ? reload->loaded
                       : (reload->edited = edits_apply(&reload->edits, reload->loaded,
                                                       &reload->opening.document, &reload->error));
    if (!reload->shown)
        return;
    const TmapMap *map = reload->pending.is_timed ? reload->shown->whole_day : reload->shown;
    reload->pending.when = when_settle(reload->pending.when, map, reload->pending.day);
    reload->is_ready = open_planner(reload, map) &&
                       (map_index_build(&reload->map_index, map) || error_memory(&reload->error));
}

static void release_switch(void *context) {
    Switch *reload = context;
    job_sweep(&reload->earlier, true);
    planner_free(&reload->planner);
    map_index_free(&reload->map_index);
    opening_free(&reload->opening);
    tmap_map_free(reload->edited);
    tmap_map_free(reload->fresh);
    array_free(&reload->edits);
    free(reload);
}

/* Stops are followed by their ids. Where the ends of the trip are gone, so is the trip. */
static void carry_over(Explorer *explorer, const TmapMap *old) {
    const TmapMap *map = explorer->map;
    const uint32_t lit = same_stop(old, map, explorer->selection.lit);
    const bool was_on_lit = point_distance(explorer->selection.cursor,
                                           old->stops.items[explorer->selection.lit].at) == 0;
    const bool follows_default = old->has_default_trip && map->has_default_trip &&
                                 explorer->selection.from == old->default_trip.from &&
                                 explorer->selection.to == old->default_trip.to;
    explorer->selection.from =
        follows_default ? map->default_trip.from : same_stop(old, map, explorer->selection.from);
    explorer->selection.to = follows_default ? map->default_trip.to
                             : explorer->selection.from == NONE
                                 ? NONE
                                 : same_stop(old, map, explorer->selection.to);
    explorer->selection.lit = lit != NONE ? lit : explorer->map_index.hub;
    stack_keep_survivors(explorer);
    explorer_resize(explorer, explorer->layout.width, explorer->layout.height);
    if (explorer->view.scale == 0 || explorer_is(explorer, PLAYING) || explorer_diagram(explorer)) {
        explorer->selection.cursor = map->stops.items[explorer->selection.lit].at;
        return;
    }
    if (!boxes_meet(view_box(&explorer->view), explorer->map_index.whole))
        camera_fit(explorer, explorer->map_index.home);
    if (was_on_lit)
        explorer->selection.cursor = map->stops.items[explorer->selection.lit].at;
    cursor_keep_in_view(explorer);
    if (!was_on_lit)
        cursor_put_at(explorer, view_cell(&explorer->view, explorer->selection.cursor));
}

/* Swaps the planner and the index with those on show. */
static void take_over(Explorer *explorer, Planner *planner, MapIndex *map_index) {
    animation_keep_place(explorer);
    planner->costs_version += explorer->planner.costs_version;
    planner->question += explorer->planner.question;
    planner->wants_change = explorer->planner.wants_change;
    const Planner old_planner = explorer->planner;
    const MapIndex old_index = explorer->map_index;
    explorer->planner = *planner;
    explorer->selection.tab_cycle.count = explorer->output.painter.label_count = 0;
    explorer->animation.started = false;
    explorer->revision++;

    finder_free(&explorer->finder);
    explorer->map = planner->map;
    explorer->map_index = *map_index;
    explorer->finder = (Finder){.map = planner->map};
    explorer->diagrams = (Diagrams){.is_zoomed = explorer->diagrams.is_zoomed};
    *planner = old_planner;
    *map_index = old_index;
}

/* Jobs that were cancelled may still be reading the old map. */
void switch_keep(Explorer *explorer, TmapMap *map) {
    job_sweep(&explorer->retired, true);
    tmap_map_free(explorer->loaded);
    explorer->loaded = map;
}

bool switch_afresh(Explorer *explorer, const TmapMap *loaded, Settings settings, When when,
                   TmapError *error) {
    Planner planner = {0};
    MapIndex map_index = {0};
    stack_close_all(explorer);
    const bool is_open = planner_open(&planner, settings.is_timed ? loaded->whole_day : loaded,
                                      settings, when_settle(when, loaded, settings.day), error);
    if (!is_open || !(map_index_build(&map_index, planner.map) || error_memory(error))) {
        planner_free(&planner);
        map_index_free(&map_index);
        return false;
    }
    job_retire(&explorer->retired, explorer->file.switching.job);
    explorer->file.switching.job = NULL;
    take_over(explorer, &planner, &map_index);
    planner_free(&planner);
    map_index_free(&map_index);
    job_sweep(&explorer->retired, explorer->edited != NULL);
    tmap_map_free(explorer->edited);
    explorer->edited = NULL;
    question_reset(explorer);
    explorer->waits_are_chosen = settings.waits != TMAP_WAITS_OF_MAP;
    explorer->demand_source = (DemandSource){0};
    explorer->file.fault.message[0] = '\0';
    explorer->camera.frames_trip = explorer->diagrams.is_zoomed = false;
    explorer->view = (View){0};
    explorer_resize(explorer, explorer->layout.width, explorer->layout.height);
    return true;
}

static void start(Explorer *explorer, PendingReload pending) {
    const Planner *planner = &explorer->planner;
    Switch *reload = calloc(1, sizeof *reload);
    EditList edits = {0};
    if (!reload || !array_reserve(&edits, explorer->edits.list.count)) {
        free(reload);
        error_write(&explorer->notice, "out of memory");
        return;
    }
    for (; edits.count < explorer->edits.list.count; edits.count++)
        edits.items[edits.count] = explorer->edits.list.items[edits.count];
    *reload = (Switch){pending,
                       explorer->loaded,
                       explorer->edited ? explorer->edited : explorer->loaded,
                       planner->settings,
                       edits,
                       .costs_version = planner->costs_version};
    reload->settings.is_timed = pending.is_timed;
    reload->settings.day = pending.day;
    reload->settings.waits =
        explorer->waits_are_chosen ? reload->settings.waits : TMAP_WAITS_OF_MAP;
    job_retire(&reload->earlier, explorer->file.switching.job);
    explorer->file.switching.pending = pending;
    explorer->file.switching.job = job_start(run_switch, release_switch, reload);
    error_write(&explorer->notice, pending.is_saved    ? "Reloading…"
                                   : pending.is_edited ? "Editing…"
                                   : pending.is_timed  ? "Reading the timetable…"
                                                       : "Going back to the averages…");
    /* A small map is ready within a frame. */
    if (explorer->file.switching.job)
        job_result(explorer->file.switching.job, map_is_small(explorer->map) ? 0.05 : 0);
}

/* What is on its way, or else what is there. */
static PendingReload wish_so_far(const Explorer *explorer) {
    const Planner *planner = &explorer->planner;
    return explorer->file.switching.job ? explorer->file.switching.pending
                                        : (PendingReload){.is_timed = planner->settings.is_timed,
                                                          .when = planner->when,
                                                          .day = planner->settings.day};
}

void switch_reload(Explorer *explorer, const char *path, OpenOptions options) {
    PendingReload pending = wish_so_far(explorer);
    snprintf(pending.path.text, sizeof pending.path.text, "%s", path);
    pending.options = options;
    pending.is_saved = true;
    start(explorer, pending);
}

/* A map with times is edited as its file has it, where a distance may still give a time. */
void switch_edit(Explorer *explorer, const char *notice) {
    PendingReload pending = wish_so_far(explorer);
    if (!pending.is_saved && map_has(explorer->map, HAS_TIMES) &&
        path_is_regular(explorer->file.path.text)) {
        pending.path = explorer->file.path;
        pending.options = explorer->file.options;
    }
    pending.is_edited = true;
    pending.notice = (Text){""};
    text_add(&pending.notice, "%s", notice);
    start(explorer, pending);
}

void switch_to_averages(Explorer *explorer) {
    PendingReload pending = wish_so_far(explorer);
    if (!pending.is_timed)
        return;
    pending.is_timed = pending.sets_time = false;
    pending.then_key = 0;
    start(explorer, pending);
}

static void set_time(Explorer *explorer, When when, Day day, bool is_typed) {
    if (!planner_set_time(&explorer->planner, when, &explorer->notice))
        return;
    if (is_typed && map_holds_day(explorer->map, day, &explorer->notice) &&
        explorer->planner.router->graph.day.beyond)
        error_write(&explorer->notice, "%s",
                    service_day_caveat(explorer->map, &explorer->planner.router->graph.day).text);
    explorer->camera.frames_trip =
        explorer->selection.to != NONE && explorer_is(explorer, FOLLOWS_TRIP);
}

void switch_time(Explorer *explorer, When when, Day day, int32_t then_key) {
    PendingReload pending = wish_so_far(explorer);
    if (!explorer->file.switching.job && pending.is_timed && day.kind == pending.day.kind &&
        day.value == pending.day.value) {
        set_time(explorer, when_settle(when, explorer->map, day), day, when.is_typed);
        return;
    }
    pending.is_timed = pending.sets_time = true;
    pending.when = when;
    pending.day = day;
    pending.then_key = then_key;
    start(explorer, pending);
}

static void tell_of_reload(Explorer *explorer, const Switch *reload) {
    Report report = reload->opening.report;
    const Fault *first = report.faults.items;
    explorer->file.fault.message[0] = explorer->notice.message[0] = '\0';
    explorer->file.fault_line = (Excerpt){0};
    /* The folder would only crowd out the cause. */
    report.path = path_base(report.path);
    if (!reload->is_ready)
        explorer->file.fault = reload->loaded ? reload->error : reload->opening.error;
    if (!reload->loaded && report_failed(&report))
        report_first_error(&report, &explorer->file.fault);
    for (uint32_t i = report.faults.count; !reload->loaded && i-- > 0;)
        if (!first[i].is_warning)
            explorer->file.fault_line = report_excerpt(&report, first[i].place);
    const bool is_news = *report.remarks.message && !explorer_is(explorer, PLAYING) &&
                         strcmp(report.remarks.message, explorer->file.summary.message) != 0;
    explorer->file.summary = is_news ? report.remarks : explorer->file.summary;
    if (reload->is_ready && report.faults.count > 0)
        report_describe(&report, first, &explorer->notice);
    else if (reload->is_ready)
        error_write(&explorer->notice, "Reloaded %s.%s%s", explorer->file.title.text,
                    is_news ? " " : "", is_news ? report.remarks.message : "");
}

/* The choices among the answers may have changed meanwhile. */
static void finish(Explorer *explorer, Switch *reload) {
    const TmapMap *old = explorer->map;
    const Settings chosen = explorer->planner.settings;
    Settings settings = reload->planner.settings;
    settings.algorithm =
        chosen.algorithm != reload->settings.algorithm ? chosen.algorithm : settings.algorithm;
    settings.heap = chosen.heap;
    settings.weight = chosen.weight;
    settings.heuristic = chosen.heuristic;
    settings.rules = rules_over(chosen.rules, reload->planner.map->rules);
    planner_change(&reload->planner, settings, NULL);
    take_over(explorer, &reload->planner, &reload->map_index);
    carry_over(explorer, old);
    if (reload->fresh) {
        TmapMap *old_loaded = explorer->loaded;
        explorer->loaded = reload->fresh;
        reload->fresh = old_loaded;
    }
    if (reload->pending.is_saved || reload->pending.is_edited) {
        TmapMap *old_edited = explorer->edited;
        explorer->edited = reload->edited;
        reload->edited = old_edited;
        explorer->edits.applied = reload->edits.count;
    }
    if (reload->pending.sets_time)
        set_time(explorer, reload->pending.when, reload->pending.day,
                 explorer->file.switching.pending.when.is_typed);
}

/* What has been replaced, with the jobs that may still be reading it. */
typedef struct {
    Job *done, *readers;
} Leftovers;

static void clear_away(void *context, UNUSED const Progress *progress) {
    Leftovers *leftovers = context;
    job_sweep(&leftovers->readers, true);
    job_free(leftovers->done);
    *leftovers = (Leftovers){0};
}

static void release_leftovers(void *context) {
    clear_away(context, NULL);
    free(context);
}

/* Freeing a large map takes several frames too. */
static void discard(Explorer *explorer, Job *done) {
    Leftovers here = {done, explorer->retired};
    Leftovers *later = malloc(sizeof *later);
    explorer->retired = NULL;
    if (!later) {
        clear_away(&here, NULL);
        return;
    }
    *later = here;
    job_retire(&explorer->retired, job_start(clear_away, release_leftovers, later));
}

int32_t switch_work(Explorer *explorer) {
    Job *job = explorer->file.switching.job;
    Switch *reload = job ? job_result(job, 0) : NULL;
    if (!reload)
        return 0;
    if (reload->is_ready && reload->costs_version != explorer->planner.costs_version) {
        start(explorer,
              explorer->file.switching.pending); /* with the closures and the objective of now */
        return 0;
    }
    const int32_t key = reload->is_ready ? reload->pending.then_key : 0;
    explorer->notice.message[0] = '\0';
    explorer->file.switching.job = NULL;
    if (reload->pending.is_saved)
        tell_of_reload(explorer, reload);
    else if (!reload->is_ready)
        explorer->notice = reload->loaded ? reload->error : reload->opening.error;
    else if (reload->pending.is_edited)
        error_write(&explorer->notice, "%s", reload->pending.notice.text);
    if (reload->pending.is_edited && !reload->is_ready)
        edits_drop_from(&explorer->edits.list, explorer->edits.applied);
    if (reload->is_ready)
        finish(explorer, reload);
    /* A lesson takes its step again, for the numbers in its text. */
    if (reload->is_ready && reload->pending.is_saved && player_step(&explorer->player))
        player_go(&explorer->player, explorer->player.at);
    discard(explorer, job);
    return key;
}
