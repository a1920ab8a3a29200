/* The clock running, with every vehicle on its way and the rider among them. A step is a minute. */
#include "base/daytime.h"
#include "graph/clock.h"
#include "tui/maps/switch_map.h"
#include "tui/panels/itinerary.h"
#include "tui/planning/animation.h"
#include "tui/stack.h"

extern const Screen VEHICLES_SCREEN;

typedef struct {
    Overlay overlay;
    int64_t start_ms, now_ms;
    uint32_t moving[LINE_MODES];
    Text doing; /* what the rider is */
} VehiclesView;

static Point along_hop(const Explorer *explorer, uint32_t from, uint32_t to, double fraction) {
    const Polyline polyline = polyline_between(explorer->map_index.map, from, to);
    return polyline_at(&polyline, CLAMP(fraction, 0, 1));
}

static Point vehicle_at(const Explorer *explorer, const Service *service, uint32_t trip,
                        int64_t now_ms) {
    const Services *services = &explorer->planner.router->graph.services;
    const RouteStop *route_stops = &services->stops.items[service->first_stop];
    const int32_t *arrivals = clock_arrivals(services, service, trip);
    const uint32_t next =
        CLAMP(clock_first_from(arrivals, service->stop_count, now_ms), 1, service->stop_count - 1);
    const int32_t left_ms = clock_departures(services, service, next - 1)[trip];
    return along_hop(explorer, route_stops[next - 1].stop, route_stops[next].stop,
                     (double)(now_ms - left_ms) / MAX(arrivals[next] - left_ms, 1));
}

static bool add_vehicles(const Explorer *explorer, VehiclesView *traffic, const Service *service,
                         bool is_rail) {
    const Services *services = &explorer->planner.router->graph.services;
    const uint32_t line = services->lines.items[service->first_line];
    const TmapMode mode = explorer->map->lines.items[line].mode;
    if (service->trip_count == 0 || (mode != TMAP_BUS) != is_rail)
        return true;
    const Style style =
        style_bold(theme_line(explorer->look.theme, map_line_color(explorer->map, line)));
    const int32_t *starts = clock_departures(services, service, 0);
    for (uint32_t trip = clock_first_from(starts, service->trip_count, traffic->now_ms + 1);
         trip-- > 0 &&
         clock_arrivals(services, service, trip)[service->stop_count - 1] >= traffic->now_ms;) {
        traffic->moving[mode]++;
        if (!array_push(&traffic->overlay.marks,
                        (OverlayMark){vehicle_at(explorer, service, trip, traffic->now_ms),
                                      is_rail ? L'■' : L'•', style, false}))
            return false;
    }
    return true;
}

/* On the vehicle that leaves as the leg does; with no timetable, evenly along its stops. */
static Point rider_on(const Explorer *explorer, const TmapTrip *trip, uint32_t index,
                      int64_t now_ms) {
    const Graph *graph = &explorer->planner.router->graph;
    const TmapLeg *leg = &trip->legs[index];
    const int64_t depart_ms = tmap_leg_depart_ms(trip, index);
    const double done = CLAMP((double)(now_ms - depart_ms) / (double)MAX(leg->time_ms, 1), 0, 1);

    for (const Node *node = &graph->nodes.items[graph->first_aboard];
         leg->line_count > 0 && done > 0 && node < &graph->nodes.items[graph->first_copy]; node++) {
        const Service *service = &graph->services.list.items[node->service];
        if (node->stop != leg->stops[0] ||
            graph->services.lines.items[service->first_line] != leg->lines[0] ||
            graph->services.stops.items[node->route_stop + 1].stop != leg->stops[1] ||
            service->trip_count == 0)
            continue;
        const int32_t *times =
            clock_departures(&graph->services, service, node->route_stop - service->first_stop);
        const uint32_t next = clock_first_from(times, service->trip_count, depart_ms);
        if (next < service->trip_count && times[next] == depart_ms)
            return vehicle_at(explorer, service, next, now_ms);
    }
    const uint32_t hop = MIN((uint32_t)(done * (leg->stop_count - 1)), leg->stop_count - 2);
    const Polyline line = trip_hop_line(trip, graph->map, leg, hop);
    return polyline_at(&line, done * (leg->stop_count - 1) - hop);
}

static bool add_rider(const Explorer *explorer, VehiclesView *traffic, const TmapTrip *trip) {
    uint32_t index = 0;
    while (index + 1 < trip->leg_count &&
           traffic->now_ms > tmap_leg_depart_ms(trip, index) + trip->legs[index].time_ms)
        index++;
    const TmapLeg *leg = &trip->legs[index];
    const int64_t now_ms = MIN(traffic->now_ms, trip_arrive_ms(trip));
    const Text lines = describe_lines(explorer->map, leg->lines, leg->line_count);
    if (now_ms == trip_arrive_ms(trip))
        text_add(&traffic->doing, "has arrived");
    else if (now_ms < tmap_leg_depart_ms(trip, index))
        text_add(&traffic->doing, "%s%s", leg->line_count > 0 ? "waits for " : "has yet to leave",
                 lines.text);
    else
        text_add(&traffic->doing, "%s%s", leg->line_count > 0 ? "rides " : "is on foot",
                 lines.text);
    return array_push(&traffic->overlay.marks,
                      (OverlayMark){rider_on(explorer, trip, index, now_ms), '@',
                                    style_badge(explorer->look.theme->accent), true});
}

/* NULL where no trip has been picked, or there is none. */
static const TmapTrip *trip_followed(const Explorer *explorer) {
    const TmapTrip *trip = explorer->selection.to != NONE ? planner_trip(&explorer->planner) : NULL;
    return trip && trip->leg_count > 0 ? trip : NULL;
}

static double work(Explorer *explorer, UNUSED double deadline) {
    VehiclesView *traffic = explorer_state(explorer);
    const Services *services = &explorer->planner.router->graph.services;
    const TmapTrip *trip = trip_followed(explorer);
    if (explorer->selection.to != NONE && !planner_trip(&explorer->planner))
        return 0;
    if (!animation_is_ready(explorer)) {
        traffic->start_ms =
            trip ? MAX(planner_leave_ms(&explorer->planner), trip_depart_ms(trip) - MINUTE_MS)
                 : planner_leave_ms(&explorer->planner);
        const int64_t end_ms =
            trip ? trip_arrive_ms(trip) : traffic->start_ms + INT64_C(1000) * DAY_SECONDS;
        animation_start(explorer, ceil((double)(end_ms - traffic->start_ms) / MINUTE_MS), 2);
    }
    animation_tick(explorer);
    *traffic = (VehiclesView){traffic->overlay,
                              traffic->start_ms,
                              traffic->start_ms + llround(explorer->animation.position * MINUTE_MS),
                              {0},
                              {""}};
    traffic->overlay.marks.count = 0;
    bool allocated = true;
    for (uint32_t is_rail = 0; is_rail < 2; is_rail++)
        for (uint32_t i = 0; i < services->list.count && allocated; i++)
            allocated = add_vehicles(explorer, traffic, &services->list.items[i], is_rail);
    if (!allocated || (trip && !add_rider(explorer, traffic, trip)))
        error_memory(&explorer->notice);
    return explorer->animation.playing ? 1.0 / 20 : INFINITY;
}

static void section_traffic(Sheet *sheet, const Explorer *explorer) {
    const VehiclesView *traffic = explorer_state(explorer);
    const Theme *theme = sheet->theme;
    sheet_right(sheet, style_plain(theme->dim), "%s, %s min/s",
                explorer->animation.playing ? "running" : "stopped",
                number_brief(explorer->animation.rate).text);
    sheet_line(sheet, style_bold(theme->accent), "%s",
               daytime_exact((int32_t)(wall_shown_ms(explorer->planner.router->graph.day.clock,
                                                     (int64_t)traffic->now_ms) /
                                       1000 % DAY_SECONDS))
                   .text);
    for (uint32_t mode = 0; mode < LINE_MODES; mode++) {
        if (traffic->moving[mode] == 0)
            continue;
        if (sheet_room(sheet) < 11)
            sheet_end(sheet);
        sheet_text(sheet, style_plain(theme->text), "%s %u %s", mode == TMAP_BUS ? "•" : "■",
                   traffic->moving[mode], MODE_NAMES[mode]);
        sheet->column += 2;
    }
    sheet_line(sheet, style_plain(theme->dim), "%s",
               sheet->column == 0 ? "Nothing is running." : "");
    sheet_end(sheet);
    if (!*traffic->doing.text) {
        sheet_wrap(sheet, style_plain(theme->dim),
                   "The timetable is that of %s. Pick a trip to follow its rider.",
                   service_day_text(explorer->map, &explorer->planner.router->graph.day).text);
        return;
    }
    sheet_text(sheet, style_badge(theme->accent), "@");
    sheet_line(sheet, style_bold(theme->strong), " %s", traffic->doing.text);
    sheet_end(sheet);
    section_legs(sheet, explorer);
}

static void fill_scene(const Explorer *explorer, Scene *scene) {
    scene->overlay = &((const VehiclesView *)explorer_state(explorer))->overlay;
    scene->cursor = NULL;
    scene->landmarks = NULL;
    scene->trip = trip_followed(explorer);
}

static void leave(UNUSED Explorer *explorer, void *state) {
    overlay_free(&((VehiclesView *)state)->overlay);
}

static bool can_run(const Explorer *explorer, TmapError *why_not) {
    return explorer->map->whole_day->schedule.trips.count > 0 ||
           error_set(why_not, "This map has no departures.");
}

/* With no time set, it starts in the morning rush. */
static void act_open(Explorer *explorer, UNUSED uint32_t which) {
    if (!explorer->planner.settings.is_timed)
        switch_time(explorer, (When){.time_ms = INT64_C(8000) * HOUR_SECONDS},
                    explorer->planner.settings.day, 'f');
    else if (stack_toggle(explorer, &VEHICLES_SCREEN))
        explorer->animation.started = false;
}

// clang-format off
static const Binding KEYS[] = {
    {RANK_ABOUT + 91, NULL, {0}, 0, TIMED_TRIP, "f", "follow", NULL, NULL},
    {RANK_CLOCK + 20, act_open, {'f'}, ON_MAP | NEEDS_TRANSIT, 0,
     "f", NULL, "Run the clock, and follow the vehicles", can_run},
    {0},
};
// clang-format on

const Screen VEHICLES_SCREEN = {.name = "vehicles",
                                .key = 'f',
                                .keys = KEYS,
                                .traits = ON_MAP | PLAYING | SCROLLING | CROWDED,
                                .state_size = sizeof(VehiclesView),
                                .leave = leave,
                                .work = work,
                                .scene = fill_scene,
                                .section = section_traffic};
