#include "tui/panels/itinerary.h"

#include "base/text.h"
#include "tui/view/diagrams.h"

typedef enum { COMPACT, ROOMY, WITH_STOPS } Spacing;

Text itinerary_warning(const Planner *planner, TmapAlgorithm algorithm) {
    return optimality_warning(&planner->results[algorithm].optimality, &planner->router->costs,
                              planner->results[algorithm].trip, planner_best(planner));
}

static NumberText cost_of(const TmapMap *map, const TmapTrip *trip, const Planner *planner) {
    if (!trip->found)
        return tmap_trip_negative_cycle(trip) ? (NumberText){"no shortest path"}
                                              : (NumberText){"no route"};
    if (!map_has(map, HAS_TIMES))
        return map_weight(map, trip->time_ms);
    if (planner->settings.by != TMAP_BY_TIME)
        return planner->settings.by == TMAP_BY_DISTANCE ? number_distance(trip->distance_cm)
                                                        : trip_changes(trip);
    return !trip_is_timed(trip)
               ? trip_time_text(trip)
               : trip_clock(trip, planner->when.direction == BACKWARD ? trip_depart_ms(trip)
                                                                      : trip_arrive_ms(trip));
}

Text itinerary_effect(const Planner *planner) {
    const TmapTrip *before = planner->results[JOB_BEFORE].trip;
    const TmapTrip *after = planner_best(planner);
    Text effect = {{0}};
    if (before && after)
        text_add(&effect, "%s%s → %s",
                 !after->found || !trip_is_timed(after) || planner->settings.by != TMAP_BY_TIME ? ""
                 : planner->when.direction == BACKWARD ? "leave "
                                                       : "arrive ",
                 cost_of(planner->before->graph.map, before, planner).text,
                 cost_of(planner->map, after, planner).text);
    return effect;
}

static void write_closure_cost(Sheet *sheet, const Planner *planner) {
    const TmapTrip *before = planner->results[JOB_BEFORE].trip;
    const TmapTrip *after = planner_best(planner);
    if (planner->map->base && before && after)
        sheet_wrap(sheet, style_plain(sheet->theme->warning), "Edits: %s",
                   itinerary_effect(planner).text);
    if (planner->map->base || !before || !after || !before->found)
        return;
    const Style style = style_plain(sheet->theme->warning);
    const TmapObjective by = planner->settings.by;
    const int64_t extra = trip_objective(after, by) - trip_objective(before, by);
    const int64_t extra_ms = after->time_ms - before->time_ms;
    if (!map_has(planner->map, HAS_TIMES) && (!after->found || extra > 0))
        sheet_wrap(sheet, style, after->found ? "Closures cost +%s" : "With all open it costs %s.",
                   map_weight(planner->map, after->found ? extra : before->time_ms).text);
    else if (!after->found)
        sheet_wrap(sheet, style, "With all open it takes %s.",
                   number_duration(before->time_ms).text);
    else if (extra > 0 && by == TMAP_BY_DISTANCE)
        sheet_wrap(sheet, style, "Closures cost +%s", number_distance(extra).text);
    else if (extra > 0 && by == TMAP_BY_CHANGES)
        sheet_wrap(sheet, style, "Closures cost +%u ride%s", (uint32_t)extra,
                   text_plural((uint64_t)extra));
    else if (extra_ms > 0)
        sheet_wrap(sheet, style, "Closures cost +%s", number_duration(extra_ms).text);
    else
        sheet_wrap(sheet, style_plain(sheet->theme->dim), "Closures cost nothing here");
}

void section_totals(Sheet *sheet, const Explorer *explorer) {
    const Planner *planner = &explorer->planner;
    const Theme *theme = sheet->theme;
    const TmapTrip *trip = explorer_trip(explorer);
    if (!trip) {
        section_waiting(sheet, explorer);
        return;
    }
    const TmapAlgorithm algorithm = planner->algorithm;
    if (trip->found && !map_has(planner->map, HAS_TIMES)) {
        sheet_text(sheet, style_bold(theme->accent), "cost %s",
                   map_weight(planner->map, trip->time_ms).text);
        sheet_line(sheet, style_plain(theme->text), " · %u edge%s", trip->leg_count,
                   text_plural(trip->leg_count));
    } else if (trip->found) {
        if (trip_is_timed(trip))
            sheet_line(sheet, style_bold(theme->accent), "leave %s, arrive %s",
                       trip_clock(trip, trip_depart_ms(trip)).text,
                       trip_clock(trip, trip_arrive_ms(trip)).text);
        if (planner->when.direction == BACKWARD)
            sheet_line(sheet, style_plain(theme->dim), "the latest to arrive by %s",
                       trip_clock(trip, planner->when.time_ms).text);
        const TmapObjective by = planner->settings.by;
        const Style plain = style_plain(theme->text);
        const Style least = style_bold(theme->accent);
        const NumberText numbers[] = {trip_time_text(trip), number_distance(trip->distance_cm),
                                      trip_changes(trip)};
        for (uint32_t i = 0; i < COUNT_OF(numbers) - map_has(planner->map, HAS_JUNCTIONS); i++) {
            if (i > 0 && sheet_room(sheet) < 3 + text_width(numbers[i].text))
                sheet_end(sheet);
            else if (i > 0)
                sheet_text(sheet, style_plain(theme->dim), " · ");
            sheet_text(sheet,
                       i == by && !(trip_is_timed(trip) && by == TMAP_BY_TIME) ? least : plain,
                       "%s", numbers[i].text);
        }
        sheet_end(sheet);

    } else {
        sheet_line(sheet, style_bold(theme->warning),
                   tmap_trip_negative_cycle(trip) ? "No shortest path" : "No route");
    }
    if (trip->found && trip == planner_trip(planner) &&
        !planner->results[algorithm].optimality.is_guaranteed)
        sheet_wrap(sheet, style_plain(theme->warning), "%s is %s", ALGORITHMS[algorithm].title,
                   itinerary_warning(planner, algorithm).text);
    write_closure_cost(sheet, planner);
}

static void write_rail(Sheet *sheet, const TmapMap *map, const TmapLeg *leg) {
    if (leg->line_count > 0)
        sheet_text(sheet, style_plain(theme_line(sheet->theme, map_line_color(map, leg->lines[0]))),
                   "┃ ");
    else
        sheet_text(sheet, style_plain(sheet->theme->dim), leg->mode == TMAP_WALK ? "┊ " : "┃ ");
}

static void write_stop(Sheet *sheet, const TmapMap *map, TripEnd site, Style style,
                       const char *symbol) {
    sheet_text(sheet, style, "%s ", symbol);
    sheet_line(sheet, style_bold(sheet->theme->strong), "%s", end_name(map, site, &(EndText){0}));
}

/* The wait goes beside the stop where it is spent, or under it if the name is long. */
static void write_stop_before(Sheet *sheet, const TmapMap *map, TripEnd site, const TmapTrip *trip,
                              const TmapLeg *leg, Spacing spacing) {
    const bool is_first = leg == trip->legs;
    leg += trip_stays_at_stop(trip, map, leg) && leg + 1 < trip->legs + trip->leg_count &&
           leg->wait_ms == 0;
    EndText position;
    const char *name = end_name(map, site, &position);
    const bool waits = leg->line_count > 0 ? spacing == COMPACT : leg->wait_ms > 0;
    const NumberText wait = trip_waits_text(trip, leg, 1);
    const bool fits_beside = text_width(name) + text_width(wait.text) + 8 <= sheet_room(sheet);
    if (waits && fits_beside)
        sheet_right(sheet, style_plain(sheet->theme->dim), "wait %s", wait.text);
    write_stop(sheet, map, site, style_bold(is_first ? sheet->theme->origin : sheet->theme->strong),
               is_first ? "◉" : "●");
    if (waits && !fits_beside) {
        write_rail(sheet, map, leg);
        sheet_right(sheet, style_plain(sheet->theme->dim), "wait %s", wait.text);
    }
}

static void make_room(Sheet *sheet, const TmapMap *map, const TmapLeg *leg, int32_t width) {
    if (sheet->column > 0 && sheet_room(sheet) < width &&
        (sheet->column > 2 || sheet->reserved > 0))
        sheet_end(sheet);
    if (sheet->column == 0)
        write_rail(sheet, map, leg);
}

static void write_ride(Sheet *sheet, const TmapMap *map, const TmapTrip *trip, const TmapLeg *leg,
                       Spacing spacing) {
    const Theme *theme = sheet->theme;
    for (uint32_t i = 0; i < leg->line_count; i++) {

        make_room(sheet, map, leg, sheet_badge_width(map, leg->lines[i]));
        sheet_badge(sheet, map, leg->lines[i]);
    }
    /* Lines that share a section go to different places, but all by way of the next stop. */
    const char *direction = leg->toward ? leg->toward : map->stops.items[leg->stops[1]].name;
    make_room(sheet, map, leg, MIN(text_width(direction) + 4, 13));
    sheet_line(sheet, style_plain(theme->text), "%s %s", leg->toward ? "→" : "via", direction);
    write_rail(sheet, map, leg);
    const NumberText time = trip_ride_text(trip, leg);
    const NumberText distance = number_distance(leg->distance_cm);
    const bool is_tight =
        spacing == COMPACT &&
        text_width(time.text) + text_width(distance.text) + 14 > sheet_room(sheet);
    const char *gap = is_tight ? ", " : " · ";
    if (spacing == COMPACT) {
        sheet_text(sheet, style_plain(theme->dim), "%s%s", time.text, gap);
    } else {
        sheet_line(sheet, style_plain(theme->dim), "wait %s · ride %s",
                   trip_waits_text(trip, leg, 1).text, time.text);
        write_rail(sheet, map, leg);
    }
    sheet_line(sheet, style_plain(theme->dim), "%s%s%u stop%s", distance.text, gap,
               leg->stop_count - 1, text_plural(leg->stop_count - 1));
    for (uint32_t i = 1; spacing == WITH_STOPS && i + 1 < leg->stop_count; i++) {
        write_rail(sheet, map, leg);
        sheet_line(sheet, style_plain(color_mix(theme->dim, theme->faint, 0.4)), "· %s",
                   map->stops.items[leg->stops[i]].name);
    }
}

static void write_leg(Sheet *sheet, const TmapMap *map, const TmapTrip *trip, const TmapLeg *leg,
                      Spacing spacing) {
    const Style dim = style_plain(sheet->theme->dim);
    if (trip_stays_aboard(trip, leg)) {
        write_rail(sheet, map, leg);
        sheet_line(sheet, style_plain(sheet->theme->text), "stay aboard; it becomes");
    }
    if (leg->line_count > 0) {
        write_ride(sheet, map, trip, leg, spacing);
        return;
    }
    make_room(sheet, map, leg, sheet->area.width);
    sheet_text(sheet, dim, "%s %s", trip_leg_verb(trip, map, leg), trip_ride_text(trip, leg).text);
    if (!leg_is_change(leg))
        sheet_text(sheet, dim, " · %s%s", number_distance(leg->distance_cm).text,
                   trip_walk_is_estimate(trip, map, leg) ? " (estimate)" : "");
    sheet_end(sheet);
    const StreetWalk *walk = spacing == WITH_STOPS ? trip_street_walk(trip, map, leg) : NULL;
    for (uint32_t i = 0; walk && i < walk->streets.count; i++) {
        write_rail(sheet, map, leg);
        sheet_line(sheet, dim, "· %s", walk->streets.items[i]);
    }
}

/* By the clock a stop has the time of getting there, and a ride that of leaving. */
static void write_timed_legs(Sheet *sheet, const Explorer *explorer, const TmapTrip *trip,
                             Spacing spacing) {
    const TmapMap *map = explorer->map;
    const Theme *theme = sheet->theme;
    sheet_right(sheet, style_bold(theme->strong), "%s",
                trip_clock(trip, trip_depart_ms(trip)).text);
    write_stop(sheet, map, explorer->planner.ends.from, style_bold(theme->origin), "◉");
    for (uint32_t i = 0; i < trip->leg_count; i++) {
        const TmapLeg *leg = &trip->legs[i];
        const bool is_last = i + 1 == trip->leg_count;
        if (leg->line_count > 0 &&
            (i > 0 || tmap_leg_is_averaged(trip, i) || tmap_leg_is_approximate(trip, i)))
            sheet_right(sheet, style_plain(theme->accent), "%s%s",
                        tmap_leg_is_averaged(trip, i) || tmap_leg_is_approximate(trip, i) ? "~"
                                                                                          : "",
                        trip_clock(trip, tmap_leg_depart_ms(trip, i)).text);
        write_leg(sheet, map, trip, leg, leg->line_count > 0 ? COMPACT : spacing);
        if (trip_stays_at_stop(trip, map, leg))
            continue;
        sheet_right(sheet, is_last ? style_bold(theme->strong) : style_plain(theme->dim), "%s",
                    trip_clock(trip, tmap_leg_depart_ms(trip, i) + leg->time_ms).text);
        write_stop(sheet, map, trip_end(trip, map, leg, leg->stop_count - 1),
                   style_bold(is_last ? theme->destination : theme->strong), is_last ? "★" : "●");
    }
    if (*trip_caveat(trip, map).text)
        sheet_wrap(sheet, style_plain(theme->warning), "%s", trip_caveat(trip, map).text);
}

/* Each node, with the weight of the edge to it and the cost so far. */
static void write_edges(Sheet *sheet, const TmapMap *map, const TmapTrip *trip) {
    const Theme *theme = sheet->theme;
    int64_t sum = 0;
    for (uint32_t i = 0; i <= trip->leg_count; i++) {
        const TmapLeg *leg = &trip->legs[MAX(i, 1) - 1];
        const bool is_last = i == trip->leg_count;
        sum += i > 0 ? leg->time_ms : 0;
        sheet_right(sheet, style_plain(theme->text), "%6s", map_weight(map, sum).text);
        if (i > 0)
            sheet_right(sheet, style_plain(theme->weight), "%s",
                        map_signed_weight(map, leg->time_ms).text);
        write_stop(sheet, map, end_at_stop(map, leg->stops[i > 0]),
                   style_bold(i == 0    ? theme->origin
                              : is_last ? theme->destination
                                        : theme->dim),
                   i == 0    ? "◉"
                   : is_last ? "★"
                             : "●");
    }
}

static void write_streets(Sheet *sheet, const TmapTrip *trip) {
    static const char *const signs[] = {"┃", "┃", "↑", "↖",        "←", "↙",
                                        "↗", "→", "↘", "↓ U-turn", "○", "┊ ferry"};
    for (const TmapLeg *leg = trip->legs; leg < trip->legs + trip->leg_count; leg++) {
        const Street *street = trip_street(trip, leg);
        sheet_right(sheet, style_plain(sheet->theme->dim), "%s",
                    number_distance(leg->distance_cm).text);
        const Instruction *instruction = trip_instruction(trip, leg);
        if (instruction->maneuver == MANEUVER_ROUNDABOUT)
            sheet_text(sheet, style_bold(sheet->theme->origin), "○ exit %u ", instruction->exit);
        else
            sheet_text(sheet, style_bold(sheet->theme->origin), "%s ",
                       signs[instruction->maneuver]);
        sheet_line(sheet,
                   style_plain(street && street->name ? sheet->theme->text : sheet->theme->dim),
                   "%s",
                   !street        ? leg_verb(leg)
                   : street->name ? street->name
                                  : "no name");
    }
}

static void write_legs(Sheet *sheet, const Explorer *explorer, Spacing spacing) {
    const Planner *planner = &explorer->planner;
    const TmapMap *map = explorer->map;
    const Theme *theme = sheet->theme;
    const TmapTrip *trip = explorer_trip(explorer);
    const uint32_t leg_count = trip ? trip->leg_count : 0;
    if (leg_count > 0 && map_has(map, HAS_CELLS)) {
        write_stop(sheet, map, planner->ends.from, style_bold(theme->origin), "◉");
        write_stop(sheet, map, planner->ends.to, style_bold(theme->destination), "★");
        sheet_end(sheet);
        panel_key(sheet, "b", "a wall at the cursor; or drag the mouse");
        return;
    }
    if (leg_count > 0 && !map_has(map, HAS_TIMES)) {
        write_edges(sheet, map, trip);
        return;
    }
    if (leg_count > 0 && trip_is_timed(trip) && !map_has(map, HAS_JUNCTIONS)) {
        write_timed_legs(sheet, explorer, trip, spacing);
        return;
    }
    if (leg_count == 0 || map_has(map, HAS_JUNCTIONS))
        write_stop(sheet, map, planner->ends.from, style_bold(theme->origin), "◉");
    if (trip && map_has(map, HAS_JUNCTIONS))
        write_streets(sheet, trip);
    for (uint32_t i = 0; i < leg_count && !map_has(map, HAS_JUNCTIONS); i++) {
        const TmapLeg *leg = &trip->legs[i];
        /* A change within a stop goes under the stop's name, with the wait that follows it. */
        if (i == 0 || !trip_stays_at_stop(trip, map, leg - 1))
            write_stop_before(sheet, map, trip_end(trip, map, leg, 0), trip, leg, spacing);
        write_leg(sheet, map, trip, leg, spacing);
    }
    write_stop(sheet, map, planner->ends.to, style_bold(theme->destination), "★");
    if (trip && map_has(map, HAS_JUNCTIONS) && trip_assumes_empty_roads(trip))
        sheet_line(sheet, style_plain(theme->dim), "Times assume empty roads.");
    if (trip && !trip->found) {
        sheet_end(sheet);
        sheet_wrap(sheet, style_plain(theme->text), "%s", planner->why_none.text);
    }
}

void section_legs(Sheet *sheet, const Explorer *explorer) {
    write_legs(sheet, explorer, COMPACT);
}

static void write_trip(Sheet *sheet, const Explorer *explorer, Spacing spacing) {
    section_totals(sheet, explorer);
    const Planner *planner = &explorer->planner;
    const Trips *others = &planner->alternatives.trips;
    const Text simpler =
        planner->alternatives.finished && planner_trip(planner) &&
                query_may_have_simpler(planner->router, &planner->results[planner->algorithm])
            ? trip_simpler_text(planner_trip(planner), others->items, others->count)
            : (Text){""};
    if (*simpler.text)
        sheet_wrap(sheet, style_plain(sheet->theme->dim), "%s", simpler.text);
    if (explorer->selection.to == NONE)
        sheet_line(sheet, style_plain(sheet->theme->dim), "Enter picks this destination");
    else
        sheet_end(sheet);
    write_legs(sheet, explorer, spacing);
}

static void section_trip(Sheet *sheet, const Explorer *explorer) {
    write_trip(sheet, explorer, COMPACT);
}

static void section_roomy_trip(Sheet *sheet, const Explorer *explorer) {
    write_trip(sheet, explorer, ROOMY);
}

static void section_trip_with_stops(Sheet *sheet, const Explorer *explorer) {
    write_trip(sheet, explorer, WITH_STOPS);
}

static bool is_compared(const Planner *planner, TmapAlgorithm algorithm, bool with_all) {
    const Algorithm *row = &ALGORITHMS[algorithm];
    const bool is_usual = row->listing == LISTED_ALWAYS ||
                          (row->listing == LISTED_ON_GRAPHS ? !map_has(planner->map, HAS_TIMES)
                                                            : planner->results[algorithm].trip &&
                                                                  algorithm_has_trace(algorithm));
    return algorithm == planner->algorithm ||
           (is_usual && algorithm_serves(algorithm, planner_question(planner), NULL) &&
            (with_all || algorithm == TMAP_DIJKSTRA ||
             algorithm == algorithm_default(planner->map)));
}

static void section_counts(Sheet *sheet, const Explorer *explorer) {
    enum { NAME_COLUMNS = 13 };
    const Planner *planner = &explorer->planner;
    const Theme *theme = sheet->theme;
    const bool with_all = explorer->panel.compares_all;
    uint32_t most = 1;
    for (uint32_t i = 0; i < ALGORITHM_COUNT; i++)
        if (planner->results[i].trip && is_compared(planner, (TmapAlgorithm)i, with_all))
            most = MAX(most, planner->results[i].trip->expanded);
    const int32_t digits = text_width(number_count(most).text);
    if (planner->router->costs.by == TMAP_BY_CHANGES)
        sheet_line(sheet, style_plain(theme->dim), "A*: no heuristic for changes");
    else if (router_lacks_heuristic(planner->router, planner->ends.to.stop) &&
             !planner->map->has_negative_weights)
        sheet_line(sheet, style_plain(theme->dim), "A* has no heuristic here");
    if (router_landmarks(planner->router, planner->algorithm))
        sheet_right(sheet, style_plain(theme->closed[BACKWARD]), "▴ landmarks");
    sheet_line(sheet, style_bold(theme->strong), "Nodes expanded");
    for (uint32_t i = 0; i < ALGORITHM_COUNT; i++) {
        const TmapAlgorithm algorithm = algorithm_listed(i);
        const TmapTrip *trip = planner->results[algorithm].trip;
        const bool is_chosen = algorithm == planner->algorithm;
        const Style style = is_chosen ? style_bold(theme->accent) : style_plain(theme->text);
        if (!is_compared(planner, algorithm, with_all))
            continue;
        sheet_right(sheet, style, "%*s", trip ? digits : digits + 2,
                    trip ? number_count(trip->expanded).text : "…");
        sheet_text(sheet, style, "%-*s ", NAME_COLUMNS,
                   algorithm == TMAP_RAPTOR ? "RAPTOR routes"
                   : algorithm == TMAP_CSA  ? "Connections"
                                            : ALGORITHMS[algorithm].title);
        sheet_bar(sheet, sheet_room(sheet), trip ? (double)trip->expanded / most : 0,
                  is_chosen ? theme->accent : theme->dim);
        sheet_end(sheet);
    }
}

static void section_trip_and_counts(Sheet *sheet, const Explorer *explorer) {
    section_trip(sheet, explorer);
    sheet_end(sheet);
    section_counts(sheet, explorer);
}

/* The diagram shows each leg, so only the names are needed. */
static void section_low_trip(Sheet *sheet, const Explorer *explorer) {
    const TmapTrip *trip = explorer_trip(explorer);
    Text names = {{0}};
    section_totals(sheet, explorer);
    for (uint32_t i = 0; trip && trip->leg_count > 0 && i <= trip->leg_count; i++)
        text_add(&names, "%s%s", i ? " → " : "",
                 end_name(explorer->map,
                          trip_end(trip, explorer->map, &trip->legs[MAX(i, 1) - 1], i > 0),
                          &(EndText){0}));
    if (trip)
        sheet_wrap(sheet, style_plain(sheet->theme->strong), "%s",
                   trip->found ? names.text : explorer->planner.why_none.text);
    if (explorer->selection.to == NONE)
        sheet_line(sheet, style_plain(sheet->theme->dim), "Enter picks this destination");
}

/* With room, every stop. With less, the legs come first. */
void itinerary_draw(Explorer *explorer, Rect area) {
    if (explorer_has_low_panel(explorer) && explorer->panel.compares_all) {
        Sheet trip = panel_sheet(explorer, area);
        const Rect right = panel_split(&trip.area, area.width - 33);
        section_low_trip(&trip, explorer);
        panel_scrolled(explorer, right, section_counts);
        return;
    }
    if (explorer_has_low_panel(explorer)) {
        Sheet counts = panel_sheet(explorer, panel_split(&area, area.width - 27));
        section_counts(&counts, explorer);
        panel_scrolled(explorer, area, section_low_trip);
        return;
    }
    const int32_t legs = panel_measure(explorer, area.width, section_trip);
    if (panel_foot(explorer, &area,
                   panel_measure(explorer, area.width, section_trip_with_stops) + 1,
                   section_counts))
        panel_scrolled(explorer, area, section_trip_with_stops);
    else if (panel_foot(explorer, &area,
                        panel_measure(explorer, area.width, section_roomy_trip) + 1,
                        section_counts))
        panel_scrolled(explorer, area, section_roomy_trip);
    else if (panel_foot(explorer, &area, MIN(legs, 12), section_counts))
        panel_scrolled(explorer, area, section_trip);
    else
        panel_scrolled(explorer, area, section_trip_and_counts);
}
