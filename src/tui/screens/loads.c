/* Who rides what: the network as bright as its loads, a line along its stops, and what a closure
 * moves. */
#include "assign/describe.h"
#include "base/clock.h"
#include "base/top_k.h"
#include "tui/editing/closures.h"
#include "tui/panels/panel.h"
#include "tui/planning/assignment_job.h"
#include "tui/stack.h"

extern const Screen LOADS_SCREEN;

enum { BUSIEST = 8 };

typedef struct {
    AssignmentJob assignment;
    TmapMethod method;
    uint32_t most_iterations; /* 0 to converge */
    uint32_t line;            /* that is charted, or NONE */
} LoadsView;

static const AssignmentJob *assignment_job_of(const Explorer *explorer) {
    return &((const LoadsView *)explorer_state(explorer))->assignment;
}

static void write_legend(Sheet *sheet, const TrackLoads *tracks) {
    for (uint32_t i = 0; i < (tracks->is_change ? 2 : LOAD_CLASSES) && tracks->most > 0; i++) {
        const uint32_t level = LOAD_CLASSES - 1 - (tracks->is_change ? 0 : i);
        const NumberText least = load_text(tracks->floors[level], false);
        if (sheet_room(sheet) < 10)
            sheet_end(sheet);
        sheet_text(sheet, style_bold(track_loads_color(tracks, sheet->theme, level, i == 1)),
                   level > 2 ? "━ " : "─ ");
        sheet_text(sheet, style_plain(sheet->theme->dim), "%s%s",
                   tracks->is_change ? (i ? "fewer" : "more") : least.text,
                   tracks->is_change ? " riders" : "+");
        sheet->column++;
    }
    sheet_end(sheet);
}

static void write_totals(Sheet *sheet, const Explorer *explorer) {
    const AssignmentJob *assignment = assignment_job_of(explorer);
    const TmapLoads *whole = &assignment->loads->whole;
    const Theme *theme = sheet->theme;
    sheet_right(sheet, style_bold(theme->accent), "%s",
                describe_mean(explorer->map, whole->mean_time_s).text);
    sheet_line(sheet, style_plain(theme->text), "%s trips", load_text(whole->trips, false).text);
    if (assignment->loads->is_invented)
        sheet_line(sheet, style_plain(theme->dim), "invented by a gravity model");
    if (whole->unassigned >= 0.5 &&
        (!assignment->before || assignment->before->whole.unassigned >= 0.5))
        sheet_line(sheet, style_plain(theme->warning), "%s unassigned",
                   load_text(whole->unassigned, false).text);
    if (whole->iterations > 0) {
        sheet_right(sheet, style_plain(theme->dim), "gap %s", describe_gap(whole->gap).text);
        sheet_line(sheet, style_plain(theme->dim), "iteration %u", whole->iterations);
    }
    if (assignment->before)
        sheet_wrap(sheet, style_bold(theme->warning), "%s",
                   describe_closures(explorer->map, assignment->loads, assignment->before).text);
    write_legend(sheet, &assignment->tracks);
}

/* Along its longest route. A closed line has those that it had. */
static void write_line_chart(Sheet *sheet, const Explorer *explorer, uint32_t line) {
    const TmapMap *map = explorer->map;
    const AssignmentJob *assignment = assignment_job_of(explorer);
    const Loads *loads = assignment->before && explorer->planner.closed[line] ? assignment->before
                                                                              : assignment->loads;
    const Route *longest = NULL;
    HashTable hop_by_ends = {0};
    double most = 1e-9;
    for (const Route *route = map->routes.items; route < array_end(&map->routes); route++)
        longest = route->line == line && (!longest || route->stop_count > longest->stop_count)
                      ? route
                      : longest;
    for (uint32_t i = 0; i < loads->hops.count; i++) {
        const TmapHop *hop = &loads->hops.items[i];
        if (hop->line == line && hash_set_pair(&hop_by_ends, hop->from, hop->to, i))
            most = MAX(most, hop->load);
    }
    sheet_badge(sheet, map, line);
    sheet_line(sheet, style_bold(sheet->theme->strong), "%s%s boardings",
               explorer->planner.closed[line] ? "had " : "",
               load_text(loads->lines[line].boardings, false).text);
    sheet_line(sheet, style_plain(sheet->theme->dim), "on leaving each stop");
    for (uint32_t i = 0; longest && i < longest->stop_count; i++) {
        const RouteStop *route_stop = &stops_of_route(map, longest)[i];
        const uint32_t hop = i + 1 < longest->stop_count
                                 ? hash_get_pair(&hop_by_ends, route_stop->stop, route_stop[1].stop)
                                 : NONE;
        const double load = hop < loads->hops.count ? loads->hops.items[hop].load : 0;
        sheet_right(sheet, style_plain(sheet->theme->text), "%6s",
                    load_text(round(load), false).text);
        sheet->reserved += 9;
        sheet_text(sheet,
                   style_plain(route_stop->stop == explorer->selection.lit ? sheet->theme->accent
                                                                           : sheet->theme->text),
                   "%s", tmap_stop_name(map, route_stop->stop));
        sheet->column = sheet->area.width - sheet->reserved + 1;
        sheet_bar(sheet, 8, load / most, theme_line(sheet->theme, map_line_color(map, line)));
        sheet_end(sheet);
    }
    hash_free(&hop_by_ends);
}

static void write_stop(Sheet *sheet, const Explorer *explorer) {
    const Loads *loads = assignment_job_of(explorer)->loads;
    const StopLoad here = loads_at_stop(loads, explorer->map, explorer->selection.lit, NONE);
    sheet_text(sheet, style_bold(sheet->theme->accent), "● ");
    sheet_line(sheet, style_bold(sheet->theme->strong), "%s",
               tmap_stop_name(explorer->map, explorer->selection.lit));
    if (map_has(explorer->map, HAS_LINES))
        sheet_line(sheet, style_plain(sheet->theme->text), "  %s board, %s get off",
                   load_text(round(here.on), false).text, load_text(round(here.off), false).text);
    for (uint32_t i = 0; i < loads->hops.count && !map_has(explorer->map, HAS_LINES); i++) {
        const TmapHop *hop = &loads->hops.items[i];
        if (hop->from != explorer->selection.lit)
            continue;
        sheet_right(sheet, style_plain(sheet->theme->text), "%6s",
                    load_text(hop->load, false).text);
        if (hop->time_s > 0)
            sheet_right(sheet, style_plain(sheet->theme->dim), "%s",
                        describe_mean(explorer->map, hop->time_s).text);
        sheet_line(sheet, style_plain(sheet->theme->text), "→ %s",
                   tmap_stop_name(explorer->map, hop->to));
    }
}

/* With closures, the lines that gain and lose the most. */
static void write_busiest(Sheet *sheet, const Explorer *explorer) {
    const AssignmentJob *assignment = assignment_job_of(explorer);
    TopK top = {(Ranked[BUSIEST]){{0}}, BUSIEST, 0};
    double most = 0;
    for (uint32_t pass = 0; pass < 2; pass++) {
        for (uint32_t i = 0; i < (pass ? top.count : explorer->map->lines.count); i++) {
            const uint32_t line = pass ? top.best[i].item : i;
            const double load =
                assignment->loads->lines[line].boardings -
                (assignment->before ? assignment->before->lines[line].boardings : 0);
            most = MAX(most, fabs(load));
            if (pass == 0 && fabs(load) >= 0.05)
                top_k_offer(&top, top_k_key_descending(fabs(load)), line);
            if (pass == 0)
                continue;
            if (i == 0)
                sheet_line(sheet, style_plain(sheet->theme->dim), "Boardings");
            sheet_right(sheet, style_plain(sheet->theme->text), "%7s",
                        load_text(load, assignment->before).text);
            sheet_badge(sheet, explorer->map, line);
            sheet->column = MAX(sheet->column, 7);
            sheet_bar(sheet, sheet_room(sheet), fabs(load) / most,
                      assignment->before ? sheet->theme->changes[load < 0] : sheet->theme->dim);
            sheet_end(sheet);
        }
    }
}

static void section_loads(Sheet *sheet, const Explorer *explorer) {
    const LoadsView *view = explorer_state(explorer);
    const AssignmentJob *assignment = &view->assignment;
    if (assignment->job)
        sheet_right(sheet, style_plain(sheet->theme->accent), "%.0f%%…",
                    100 * job_fraction_done(assignment->job));
    sheet_line(sheet, style_bold(sheet->theme->strong), "Loads, by %s", METHOD_NAMES[view->method]);
    if (*assignment->fault.message)
        sheet_wrap(sheet, style_plain(sheet->theme->warning), "%s", assignment->fault.message);
    if (!assignment->loads)
        return;
    write_totals(sheet, explorer);
    sheet_end(sheet);
    if (view->line != NONE) {
        write_line_chart(sheet, explorer, view->line);
        return;
    }
    write_stop(sheet, explorer);
    sheet_end(sheet);
    write_busiest(sheet, explorer);
}

static double work(Explorer *explorer, double deadline) {
    LoadsView *view = explorer_state(explorer);
    return assignment_job_update(&view->assignment, explorer, view->method, view->most_iterations,
                                 deadline - clock_now())
               ? 0.1
               : INFINITY;
}

static void fill_scene(const Explorer *explorer, Scene *scene) {
    const LoadsView *view = explorer_state(explorer);
    scene_drop_trip(scene);
    scene->from = NULL;
    scene->loads = view->assignment.loads ? &view->assignment.tracks : NULL;
    scene->line = view->line != NONE && !explorer->planner.closed[view->line] ? view->line : NONE;
}

static void leave(Explorer *explorer, void *state) {
    assignment_job_free(&((LoadsView *)state)->assignment, explorer);
}

static bool can_load(const Explorer *explorer, TmapError *why_not) {
    return require_nonnegative(explorer->map, "Assignment", why_not) &&
           (!explorer->planner.settings.is_timed ||
            error_set(why_not, "Loads go by the average waits. @ and Enter go back to those."));
}

static void act_open(Explorer *explorer, UNUSED uint32_t which) {
    if (stack_toggle(explorer, &LOADS_SCREEN))
        *(LoadsView *)explorer_state(explorer) = (LoadsView){
            .method = explorer->demand_source.has_plan ? explorer->demand_source.plan.method
                                                       : method_suiting(explorer->map),
            .line = NONE};
}

static void act_method(Explorer *explorer, UNUSED uint32_t which) {
    LoadsView *view = explorer_state(explorer);
    do
        view->method = (TmapMethod)((view->method + 1) % METHOD_COUNT);
    while ((view->method == TMAP_STRATEGIES && !map_has(explorer->map, HAS_LINES)) ||
           (view->method == TMAP_EQUILIBRIUM && explorer->map->congestions.count == 0));
}

/* The lines at the cursor in turn, and then none. */
static void act_line(Explorer *explorer, UNUSED uint32_t which) {
    LoadsView *view = explorer_state(explorer);
    uint32_t count = 0;
    const uint32_t *lines = map_lines_at(explorer->map, explorer->selection.lit, &count);
    uint32_t next = 0;
    for (uint32_t i = 0; i < count; i++)
        next = lines[i] == view->line ? i + 1 : next;
    view->line = next < count ? lines[next] : NONE;
    explorer->panel.scroll = 0;
    if (count == 0)
        error_write(&explorer->notice, "No line stops here.");
}

static void act_close(Explorer *explorer, uint32_t which) {
    const LoadsView *view = explorer_state(explorer);
    if (view->line == NONE)
        closures_toggle(explorer, which);
    else
        closures_toggle_line(explorer, view->line);
}

/* From a converged one, a step forward starts again. */
static void act_step(Explorer *explorer, uint32_t which) {
    LoadsView *view = explorer_state(explorer);
    const Loads *loads = view->assignment.loads;
    const uint32_t shown = view->most_iterations ? view->most_iterations
                           : loads               ? loads->whole.iterations
                                                 : 0;
    const bool has_converged = !view->most_iterations ||
                               (loads && !view->assignment.job && loads->whole.iterations < shown);
    if (view->method != TMAP_EQUILIBRIUM)
        error_write(&explorer->notice, "Only an equilibrium has steps.");
    else
        view->most_iterations = which == 0   ? (has_converged ? 1 : shown + 1)
                                : which == 1 ? MAX(shown, 2) - 1
                                             : which == 2;
}

static uint32_t more_traits(const Explorer *explorer) {
    return (((const LoadsView *)explorer_state(explorer))->method == TMAP_EQUILIBRIUM ? OWN_FIRST
                                                                                      : 0) |
           (map_has(explorer->map, HAS_LINES) ? OWN_SECOND : 0);
}

// clang-format off
static const Binding KEYS[] = {
    {RANK_NETWORK + 21, act_open, {'y'}, ON_MAP, 0,
     "y", NULL, "Show the loads: who rides what", can_load},
    {RANK_NETWORK + 22, act_line, {'n'}, HERE, OWN_SECOND,
     "n", "chart a line", "Chart the next line at the cursor", NULL},
    {RANK_NETWORK + 23, act_close, {'b', PRESS_ENTER}, HERE, HERE,
     "b", "close", "Close the charted line, or what is at the cursor", NULL},
    {RANK_NETWORK + 24, act_method, {'m'}, HERE, HERE,
     "m", "method", "Take the next method of assignment", NULL},
    {RANK_NETWORK + 25, act_step, {'.', ',', PRESS_HOME, PRESS_END}, HERE, OWN_FIRST,
     ". ,", "step", "One iteration on|One iteration back|The first iteration|The equilibrium", NULL},
    {0},
};
// clang-format on

const Screen LOADS_SCREEN = {.name = "loads",
                             .key = 'y',
                             .keys = KEYS,
                             .traits = SHOWS_LOADS | NO_PREVIEW | ON_MAP | WITH_CURSOR | SCROLLING |
                                       CROWDED,
                             .state_size = sizeof(LoadsView),
                             .more_traits = more_traits,
                             .leave = leave,

                             .work = work,
                             .scene = fill_scene,
                             .section = section_loads};
