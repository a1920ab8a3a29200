/* `tmap draw`: a figure, or a page that plays the search. */
#include "assign/describe.h"
#include "base/choice.h"
#include "base/text.h"
#include "cli/commands.h"
#include "cli/demand.h"
#include "cli/load.h"
#include "cli/messages.h"
#include "cli/output.h"
#include "draw/figures/page.h"
#include "draw/figures/svg.h"
#include "draw/figures/tikz.h"
#include "query/narration.h"
#include "query/optimality.h"
#include "search/heuristics/estimates.h"
#include "search/trips/trip.h"

#include <string.h>

typedef enum { AS_SVG, AS_HTML, AS_TIKZ } Format;

typedef struct {
    const Args *args;
    uint32_t format;
    uint64_t step;
    bool has_all_steps; /* as a page has, or overlays */
    City city;
    MapIndex map_index;
    Request request;
    Result result;
    Figure *figure;
    Playback *playback; /* NULL where no search is shown */
} Drawing;

static bool write_drawing(FILE *file, const void *subject) {
    const Drawing *drawing = subject;
    Playback *steps = drawing->has_all_steps ? drawing->playback : NULL;
    return drawing->format == AS_SVG ? svg_write(file, drawing->figure)
           : drawing->format == AS_TIKZ
               ? tikz_write(file, drawing->figure, steps)
               : page_write(file, drawing->figure, steps, (uint32_t)drawing->step);
}

static bool format_by_ending(const char *output, uint32_t *format) {
    const char *ending = output ? strrchr(path_base(output), '.') : NULL;
    const uint32_t found =
        ending ? choice_find((const char *[]){".svg", ".html", ".tex", ".htm", NULL}, ending)
               : NONE;
    *format = found == NONE ? AS_SVG : found > AS_TIKZ ? AS_HTML : found;
    if (found != NONE || (output && strcmp(output, "-") == 0))
        return true;
    if (!ending)
        return refuse(
            "name the file to write, as in -o figure.svg, -o figure.tex or -o search.html");
    return refuse(
        text_same(ending, ".pdf")
            ? "tmap cannot write %s; write figure.tex and \\input it in a document for pdflatex, or write figure.svg and convert it with 'rsvg-convert -f pdf'"
            : "tmap cannot write %s; write figure.svg, figure.tex or search.html, and a program such as rsvg-convert or Inkscape turns SVG into other kinds",
        ending);
}

static bool choose_format(Drawing *drawing) {
    const char *const *flags = drawing->args->flags;
    const bool wants_overlays = flags[FLAG_STEP] && strcmp(flags[FLAG_STEP], "all") == 0;
    if (flags[FLAG_METHOD] && !flags[FLAG_DEMAND])
        return refuse("--method needs a table of trips; give --demand FILE, or --demand gravity");
    if (!(flags[FLAG_FORMAT]
              ? args_choice(drawing->args, FLAG_FORMAT,
                            (const char *[]){"svg", "html", "tikz", NULL}, &drawing->format)
              : format_by_ending(flags[FLAG_OUTPUT], &drawing->format)))
        return false;
    drawing->has_all_steps = wants_overlays || drawing->format == AS_HTML;
    if (flags[FLAG_BARE] && drawing->format == AS_HTML)
        return refuse("--bare is for a figure, as in -o figure.svg or -o figure.tex");
    return wants_overlays
               ? drawing->format != AS_SVG ||
                     refuse(
                         "an SVG figure has one step; --step all is for the overlays of -o slides.tex")
               : args_integer(drawing->args, FLAG_STEP, 0, NONE - 1, &drawing->step);
}

static bool suits_tikz(const Figure *figure) {
    const Tiles *tiles = &figure->map->tiles;
    return figure->diagram ||
           (tiles->width > 0 && tiles->cells.count <= MOST_TIKZ_CELLS && !figure->reach &&
            !figure->loads) ||
           refuse(
               "TikZ is for a search on a graph of up to %d nodes and %d edges that has room to be drawn, or on a grid of up to %d cells; write this one as SVG",
               DIAGRAM_NODES, DIAGRAM_EDGES, MOST_TIKZ_CELLS);
}

static void caption_trip(Drawing *drawing) {
    TmapRouter *router = drawing->city.router;
    const TmapMap *map = router->graph.map;
    const TmapTrip *trip = drawing->result.trip;
    const Optimality *optimality = &drawing->result.optimality;
    Text *caption = &drawing->figure->caption;
    drawing->figure->title = (Text){{0}};
    text_add(&drawing->figure->title, "%s to %s",
             end_name(map, drawing->request.ends.from, &(EndText){0}),
             drawing->request.has_no_goal ? describe_in_words_of(map, "every stop").text
                                          : end_name(map, drawing->request.ends.to, &(EndText){0}));
    if (!trip->found) {
        text_add(caption, "No route. %s", query_explain_no_route(router).text);
        return;
    }
    if (drawing->request.has_no_goal)
        text_add(caption,
                 optimality->is_guaranteed ? "The shortest-path tree" : "The search's tree");
    else if (!map_has(map, HAS_TIMES))
        text_add(caption, "Cost %s", map_weight(map, trip->time_ms).text);
    else
        text_add(caption, "%s, %s", number_distance(trip->distance_cm).text,
                 map_has(map, HAS_LINES) ? trip_headline(trip).text : trip_time_text(trip).text);
    for (uint32_t i = 0, rides = 0; i < trip->leg_count; i++)
        if (trip->legs[i].line_count > 0)
            text_add(caption, "%s%s", rides++ ? ", then " : ", by line ",
                     describe_lines(map, trip->legs[i].lines, trip->legs[i].line_count).text);
    text_add(caption, optimality->is_guaranteed ? "." : "; %s.",
             optimality_warning(optimality, &router->costs, NULL, NULL).text);
}

static bool find_trip(Drawing *drawing) {
    City *city = &drawing->city;
    TmapError error;
    if (!city_request(city, drawing->args, &drawing->request) ||
        !city_prepare(city, drawing->request.algorithm))
        return false;
    if (!query_answer(city->router, drawing->request, &drawing->result, &error))
        return refuse_for(&error);
    drawing->figure->ends = &drawing->request.ends;
    drawing->figure->trip = drawing->result.trip;
    caption_trip(drawing);
    return true;
}

/* The frame is that of the whole trip at every step, so that the figures of a series line up. */
static bool follow_search(Drawing *drawing, Playback *playback) {
    TmapRouter *router = drawing->city.router;
    Figure *figure = drawing->figure;
    const Algorithm *algorithm = &ALGORITHMS[drawing->result.algorithm];
    const uint32_t total = drawing->result.trip->expanded;
    if (!algorithm_has_trace(drawing->result.algorithm))
        return !drawing->args->flags[FLAG_STEP] ||
               refuse(
                   "%s expands no nodes, so it has no steps to draw; w in the explorer shows it at work",
                   algorithm->title);
    figure->marks = array_zeroed(router->graph.map->stops.count, sizeof *figure->marks);
    if (!figure->marks)
        return refuse("out of memory");
    if (drawing->step > total)
        return refuse("this search ends at step %u", total);
    const bool is_page = drawing->format == AS_HTML;
    if (drawing->has_all_steps && total > (is_page ? MOST_PAGE_STEPS : MOST_OVERLAYS))
        return refuse("this search has %u steps, and the limit for %s is %d", total,
                      is_page ? "a page" : "overlays", is_page ? MOST_PAGE_STEPS : MOST_OVERLAYS);
    const bool is_whole = drawing->has_all_steps || !drawing->args->flags[FLAG_STEP];
    const uint32_t last = is_whole ? total : (uint32_t)drawing->step;
    Indices changed = {0};
    bool allocated = playback_start(playback, router, drawing->request, total);
    for (uint32_t step = 0; allocated && step <= last; step++)
        allocated = playback_seek(playback, step) && figure_follow(figure, playback, &changed);
    array_free(&changed);
    figure->playback = drawing->playback = playback;
    figure_frame(figure);
    text_add(&figure->title, is_whole ? ": %s" : ": %s, step %u of %u", algorithm->title, last,
             total);
    figure->caption = last < total ? narrate_step(playback) : figure->caption;
    figure->trip = last < total ? NULL : figure->trip;
    return allocated || refuse("out of memory");
}

/* A question for a class: its ends, if they are given, and h where the graph has a table of it or
 * an algorithm that uses it is named. The search is only started, to be asked for that. */
static bool find_question(Drawing *drawing, Playback *playback) {
    const Args *args = drawing->args;
    Figure *figure = drawing->figure;
    const TmapMap *map = figure->map;
    const bool has_ends = args->word_count > 1 || map->has_default_trip;
    const bool has_one_goal =
        map->estimates.count > 0 && map->estimates.items->goal == array_last(&map->estimates).goal;
    Request *request = &drawing->request;
    if (has_ends && !city_request(&drawing->city, args, request))
        return false;
    if (!has_ends) {
        const TripEnd goal = end_at_stop(map, has_one_goal ? map->estimates.items->goal : 0);
        *request =
            request_of(&drawing->city.router->settings, (Ends){goal, goal}, drawing->city.when);
    }
    figure->ends = has_ends ? &request->ends : NULL;
    figure->has_only_h = diagram_suits(map) && (has_ends || has_one_goal) &&
                         ALGORITHMS[request->algorithm].method->heuristic != HEURISTIC_ZERO &&
                         (args->flags[FLAG_ALGORITHM] || args->flags[FLAG_HEURISTIC] ||
                          estimates_exist(figure->costs, request->ends.to.stop));
    figure->playback = figure->has_only_h ? playback : NULL;
    return !figure->has_only_h || playback_start(playback, drawing->city.router, *request, 0) ||
           refuse("out of memory");
}

static bool find_reach(Drawing *drawing, Reach *reach) {
    TmapRouter *router = drawing->city.router;
    const Request *request = &drawing->request;
    Figure *figure = drawing->figure;
    TmapError error;
    if (drawing->args->word_count != 2 || drawing->args->flags[FLAG_STEP] ||
        drawing->args->flags[FLAG_DEMAND])
        return refuse(
            "--reach is from one place to everywhere, so give FROM, and no TO, --step or --demand");
    drawing->city.when.is_span = false;
    router->settings.algorithm = algorithm_default(figure->map);
    if (!city_request(&drawing->city, drawing->args, &drawing->request))
        return false;
    if (request->when.direction == BACKWARD)
        return refuse("--reach needs a time to leave, as in --at 8:30 or --at 8:00-9:00");
    TmapRouter *before = drawing->city.before;
    if (!require_nonnegative(figure->map, "Reach", &error) ||
        (before && !require_nonnegative(before->graph.map, "Reach", &error)) ||
        !reach_start(reach, router, before, request->ends.from, request->when, &error))
        return refuse_for(&error);
    bool allocated = true;
    while (allocated && !reach->finished)
        allocated = reach_run(reach, NONE);
    figure->ends = &request->ends;
    figure->reach = reach;
    figure->title = (Text){{0}};
    text_add(&figure->title, "%s from %s", before ? "Gains and losses" : "Reach",
             end_name(figure->map, request->ends.from, &(EndText){0}));
    if (router->settings.is_timed)
        text_add(&figure->title,
                 request->when.last_ms > request->when.time_ms ? ", median of leaving %s"
                                                               : ", leaving at %s",
                 reach_leaving(&router->graph, request->when).text);
    return allocated || refuse("out of memory");
}

/* With anything avoided, it shows how that changes the loads. */
static bool find_loads(const Drawing *drawing, TrackLoads *made) {
    const TmapMap *map = drawing->city.map;
    Text *caption = &drawing->figure->caption;
    AssignPlan plan = {.method = method_suiting(map)};
    TmapError error = {"out of memory"};
    if (drawing->args->word_count > 1 || drawing->city.router->settings.is_timed)
        return refuse(
            "loads are of all the trips in a table, so --demand goes with no FROM, TO or time");
    TmapDemand *demand = demand_flags(drawing->args, &plan)
                             ? demand_open(map, drawing->args->flags[FLAG_DEMAND], drawing->args)
                             : NULL;
    if (!demand)
        return false;
    Loads *loads = assign(demand, &plan, progress_bar(), &error);
    const bool has_closures = plan.settings.avoid || map->closed;
    Loads *before =
        loads && has_closures ? assign_before(demand, &plan, loads, progress_bar(), &error) : NULL;
    const bool good = (loads && (before || !has_closures) &&
                       track_loads_make(made, &drawing->map_index, loads, before)) ||
                      refuse_for(&error);
    progress_clear();
    if (good) {
        text_add(caption, "%s %strips by %s, with a mean of %s",
                 load_text(loads->whole.trips, false).text, demand->is_invented ? "invented " : "",
                 METHOD_NAMES[plan.method], describe_mean(map, loads->whole.mean_time_s).text);
        text_add(caption, loads->whole.unassigned > 0 ? "; %s unassigned. " : ". ",
                 load_text(loads->whole.unassigned, false).text);
        text_add(caption, "%s",
                 before               ? describe_closures(map, loads, before).text
                 : diagram_suits(map) ? ""
                                      : "Loads are both ways together.");
        drawing->figure->loads = made;
    }
    loads_free(loads);
    loads_free(before);
    tmap_demand_free(demand);
    return good;
}

Status command_draw(const Args *args) {
    Figure figure = {.current = NONE, .is_bare = args->flags[FLAG_BARE] != NULL};
    Playback playback = {0};
    TrackLoads loads = {0};
    Reach reach = {0};
    Drawing drawing = {.args = args, .figure = &figure};
    const char *output = args->flags[FLAG_OUTPUT];
    bool good = choose_format(&drawing) && output_spares(output, map_path(args->words[0]).text) &&
                output_spares(output, args->flags[FLAG_POSITIONS]) &&
                city_open(&drawing.city, args, FIRST_FEW_FAULTS) &&
                (map_index_build(&drawing.map_index, drawing.city.router->graph.map) ||
                 refuse("out of memory"));
    if (good) {
        figure.map = drawing.map_index.map;
        figure.index = &drawing.map_index;
        figure.costs = &drawing.city.router->costs;
        text_add(&figure.title, "%s",
                 drawing.city.map->name ? drawing.city.map->name : path_base(args->words[0]));
        good = args->flags[FLAG_REACH] || args->flags[FLAG_COMPARE] ? find_reach(&drawing, &reach)
               : args->flags[FLAG_DEMAND]                           ? find_loads(&drawing, &loads)
               : figure.is_bare && !args->flags[FLAG_STEP] ? find_question(&drawing, &playback)
               : args->word_count > 1 || figure.map->has_default_trip
                   ? find_trip(&drawing)
                   : !args->flags[FLAG_STEP] || refuse("--step is of a search, so it needs FROM");
    }
    good = good &&
           (figure_try_diagram(&figure, drawing.format != AS_SVG) || refuse("out of memory")) &&
           (drawing.format != AS_TIKZ || suits_tikz(&figure));
    if (good)
        figure_frame(&figure);
    const bool has_search =
        drawing.result.trip &&
        (drawing.format == AS_HTML || args->flags[FLAG_STEP] || drawing.request.has_no_goal);
    good = good && (!has_search || follow_search(&drawing, &playback)) &&
           output_write(output, write_drawing, &drawing);
    const Status status = !good                                                ? STATUS_BAD_INPUT
                          : drawing.result.trip && !drawing.result.trip->found ? STATUS_NO_ROUTE
                                                                               : STATUS_DONE;
    playback_free(&playback);
    figure_free(&figure);
    free(loads.of_track);
    reach_free(&reach);
    tmap_trip_free(drawing.result.trip);
    map_index_free(&drawing.map_index);
    city_close(&drawing.city);
    return status;
}
