#include "draw/figures/page.h"

#include "draw/figures/embedded.h"
#include "draw/figures/legend.h"
#include "draw/figures/svg.h"
#include "draw/figures/svg_text.h"
#include "draw/figures/working.h"
#include "draw/markup.h"
#include "query/narration.h"

#include <errno.h>
#include <jansson.h>
#include <string.h>

/* A longer search has no frames for its edges; and a very long one, no tables. */
enum { MOST_STEPS_BY_EDGE = 200, MOST_STEPS_WITH_TABLES = 2000 };

static const char CONTROLS[] =
    "<nav><button id=\"back\">Back</button><button id=\"play\">Play</button><button id=\"next\">Next</button>\n"
    "<button id=\"edge-back\">Edge back</button><button id=\"edge-next\">Next edge</button>\n"
    "<input id=\"seek\" type=\"range\" min=\"0\" aria-label=\"Step\"><span id=\"count\"></span>\n"
    "<select id=\"speed\" aria-label=\"Speed\"><option value=\".25\">¼×<option value=\".5\">½×<option value=\"1\" selected>1×<option value=\"2\">2×<option value=\"4\">4×</select></nav>\n";

static const char WORKING[] =
    "<p id=\"sentence\" aria-live=\"polite\"></p>\n"
    "<div><table id=\"edges\"></table></div><div><table id=\"queue\"></table></div><div><table id=\"code\"></table></div>\n"
    "<p><small>Keys: ← and → step, <span id=\"edge-keys\">↑ and ↓ go edge by edge, </span>Space plays, and Home and End jump.</small></p>\n";

/* The frames that page.js plays, as they are being recorded. */
typedef struct {
    Figure *figure;
    json_t *values;  /* that each element's attributes have so far */
    json_t *changes; /* of this frame */
    bool allocated;
} Recorder;

/* `number` ends the element's id, unless it is NONE. */
static void set(Recorder *recorder, const char *id, uint32_t number, const char *attribute,
                const char *value) {
    char element[24];
    char key[48];
    snprintf(element, sizeof element, number == NONE ? "%s" : "%s%u", id, number);
    snprintf(key, sizeof key, "%s %s", element, attribute);
    const char *old = json_string_value(json_object_get(recorder->values, key));
    if (!old || strcmp(old, value) != 0)
        recorder->allocated &=
            json_object_set_new(recorder->values, key, json_string(value)) == 0 &&
            json_array_append_new(recorder->changes,
                                  json_pack("[sss]", element, attribute, value)) == 0;
}

/* To a table, which this frees; or with none, to a text. */
static void set_html(Recorder *recorder, const char *id, TextTable *table, const char *text) {
    char *html = NULL;
    size_t length = 0;
    FILE *file = open_memstream(&html, &length);
    if (file && !table)
        markup_write(file, text);
    recorder->allocated &= file && (!table || table_print(file, table, TABLE_HTML));
    recorder->allocated &= file && fclose(file) == 0;
    if (recorder->allocated)
        set(recorder, id, NONE, "html", html);
    free(html);
}

static void record_diagram(Recorder *recorder) {
    Figure *figure = recorder->figure;
    figure_fill_roles(figure);
    for (uint32_t stop = 0; stop < figure->map->stops.count; stop++) {
        set(recorder, "n", stop, "class", ROLE_STYLES[figure->roles.nodes[stop].role]);
        set(recorder, "c", stop, "html", roles_box_text(&figure->roles, stop).values.text);
    }
    for (uint32_t link = 0; link < figure->map->links.count; link++)
        if (figure->map->links.items[link].from != figure->map->links.items[link].to)
            set(recorder, "e", link, "class", ROLE_STYLES[figure->roles.edges[link]]);
}

static void record_mark(Recorder *recorder, uint32_t stop) {
    const Figure *figure = recorder->figure;
    const StopMark *mark = &figure->marks[stop];
    const uint32_t rows = figure_mark_rows(figure);
    Text line = {{0}};
    set(recorder, "n", stop, "class", ROLE_STYLES[figure_mark_role(mark)]);
    for (uint32_t row = 0; row < rows; row++)
        set(recorder, "c", stop * rows + row, "html", figure_mark_text(figure, stop, row).text);
    if (map_has(figure->map, HAS_CELLS))
        return;
    text_add(&line, "M%sL%s", svg_pair(figure_stop(figure, stop)).text,
             svg_pair(figure_stop(figure, mark->from != NONE && mark->state != LABEL_UNREACHED
                                              ? mark->from
                                              : stop))
                 .text);
    set(recorder, "t", stop, "class", ROLE_STYLES[figure_mark_role(mark)]);
    set(recorder, "t", stop, "d", line.text);
}

/* Where the search is, for the view to follow. */
static Point focus_of(const Figure *figure) {
    const uint32_t stop = figure->current != NONE ? figure->current : figure->ends->from.stop;
    const Point dots = figure->diagram ? diagram_anchor(figure->diagram, stop) : (Point){0};
    return figure->diagram
               ? (Point){dots.x * figure->scale, figure->corner.y + dots.y * figure->scale}
           : stop != NONE ? figure_stop(figure, stop)
                          : figure_point(figure, figure->ends->from.at);
}

static void record_frame(Recorder *recorder, json_t *frames, const Indices *changed) {
    static const char *const ids[WORKING_TABLES] = {"edges", "queue", "code"};
    const Figure *figure = recorder->figure;
    const Playback *playback = figure->playback;
    const Point focus = focus_of(figure);
    const bool has_ended = playback_has_finished(playback);
    TextTable tables[WORKING_TABLES] = {0};
    if (figure->diagram) {
        record_diagram(recorder);
    } else {
        for (uint32_t i = 0; i < changed->count; i++)
            record_mark(recorder, changed->items[i]);
        const bool is_square = map_has(figure->map, HAS_CELLS) && figure_has_costs(figure);
        set(recorder, "current", NONE, is_square ? "x" : "cx", number_decimal(focus.x, 1).text);
        set(recorder, "current", NONE, is_square ? "y" : "cy", number_decimal(focus.y, 1).text);
        set(recorder, "trip", NONE, "class", has_ended ? "" : "away");
    }
    set(recorder, "answer", NONE, "class", has_ended ? "" : "away");
    set(recorder, "legs", NONE, "class", has_ended ? "" : "away");
    set_html(recorder, "sentence", NULL, narrate_step(playback).text);
    if (playback->total <= MOST_STEPS_WITH_TABLES)
        working_of_search(tables, playback);
    for (uint32_t i = 0; i < WORKING_TABLES && tables->width > 0; i++)
        set_html(recorder, ids[i], &tables[i], NULL);
    recorder->allocated &=
        json_array_append_new(frames, json_pack("[ib[ii]o]", (int)playback->step,
                                                playback->edges_shown == NONE, (int)focus.x,
                                                (int)focus.y, recorder->changes)) == 0;
    recorder->changes = json_array();
}

/* The first frame takes away all that the figure shows of the end. */
static bool record_search(Figure *figure, Playback *playback, json_t *frames) {
    Recorder recorder = {figure, json_object(), json_array(), true};
    Indices changed = {0};
    Indices marked = {0};
    for (uint32_t stop = 0; stop < figure->map->stops.count; stop++) {
        recorder.allocated &=
            figure->marks[stop].state == LABEL_UNREACHED || array_push(&marked, stop);
        figure->marks[stop] = (StopMark){0};
    }
    for (uint32_t step = 0; recorder.allocated && step <= playback->total; step++) {
        recorder.allocated =
            playback_seek(playback, step) && figure_follow(figure, playback, &changed);
        const bool has_edges = figure->diagram && step > 0 && playback->has_queue &&
                               playback->total <= MOST_STEPS_BY_EDGE;
        for (playback->edges_shown = 0;
             has_edges && playback->edges_shown <= playback->last.relaxations.count;
             playback->edges_shown++)
            record_frame(&recorder, frames, &changed);
        playback->edges_shown = NONE;
        record_frame(&recorder, frames, step == 0 ? &marked : &changed);
    }
    json_decref(recorder.values);
    json_decref(recorder.changes);
    array_free(&changed);
    array_free(&marked);
    return recorder.allocated;
}

static bool is_city(const Figure *figure) {
    return !figure->diagram && !figure_is_small(figure) && !map_has(figure->map, HAS_CELLS);
}

/* No '<' is written, so that no name can end the script that the data is in. */
static int write_guarded(const char *bytes, size_t length, void *file) {
    for (size_t i = 0; i < length; i++) {
        if (bytes[i] == '<')
            fputs("\\u003c", file);
        else
            fputc(bytes[i], file);
    }
    return 0;
}

static bool write_data(FILE *file, Figure *figure, Playback *playback, uint32_t first_step) {
    json_t *data = json_pack("{sis[]s[]}", "first", (int)first_step, "stops", "frames");
    bool good =
        data && (!playback || record_search(figure, playback, json_object_get(data, "frames")));
    for (uint32_t stop = 0; good && is_city(figure) && stop < figure->map->stops.count; stop++) {
        const Point at = figure_stop(figure, stop);
        char name[sizeof(Text)];
        if (boxes_meet(figure->box, box_around(figure->map->stops.items[stop].at, 0)))
            good = json_array_append_new(
                       json_object_get(data, "stops"),
                       json_pack("[iis]", (int)lround(at.x), (int)lround(at.y),
                                 text_printable(name, sizeof name,
                                                tmap_stop_name(figure->map, stop)))) == 0;
    }
    fputs("<script id=\"data\" type=\"application/json\">", file);
    good = good && json_dump_callback(data, write_guarded, file, JSON_COMPACT) == 0;
    fprintf(file, "</script>\n<script>\n%s</script>\n", PAGE_JS);
    json_decref(data);
    return good;
}

static void write_between(FILE *file, const char *before, const char *text, const char *after) {
    fputs(before, file);
    markup_write(file, text);
    fputs(after, file);
}

static bool write_aside(FILE *file, const Figure *figure) {
    const Legend legend = figure_legend(figure);
    TextTable legs = {.width = 1};
    write_between(file, "<aside>\n<p id=\"answer\"><strong>", figure->caption.text,
                  "</strong></p>\n<div><table id=\"legs\">");
    if (figure->trip && figure->trip->leg_count > 0 && map_has(figure->map, HAS_TIMES))
        working_of_trip(&legs, figure->map, figure->trip);
    const bool allocated = table_print(file, &legs, TABLE_HTML);
    fprintf(file, "</table></div>\n%s<p id=\"legend\">", figure->playback ? WORKING : "");
    for (const LegendKey *key = legend.keys; key < legend.keys + legend.count; key++) {
        fprintf(file, "<span><i class=\"%s\" style=\"background:#%06x\"></i>",
                ROLE_STYLES[key->role], key->color);
        write_between(file, "", key->words.text, "</span>\n");
    }
    write_between(file, "<span>", legend.note.text, "</span></p>\n");
    write_between(file, "<p><small>", figure->map->credit ? figure->map->credit : "",
                  "</small></p>\n</aside>\n");
    return allocated;
}

bool page_write(FILE *file, Figure *figure, Playback *playback, uint32_t first_step) {
    fprintf(
        file,
        "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">\n<style>\n%s</style>\n",
        PAGE_CSS);
    write_between(file, "<title>", figure->title.text, "</title>\n");
    write_between(file, "<h1>", figure->title.text, "</h1>\n");
    fprintf(file, "<main>\n<figure id=\"figure\" class=\"%s\">\n", is_city(figure) ? "city" : "");
    figure->is_bare = true;
    bool good = svg_write(file, figure);
    fprintf(
        file,
        "<span id=\"pointed\"></span><span id=\"zoom\"><button id=\"in\" aria-label=\"Zoom in\">+</button><button id=\"out\" aria-label=\"Zoom out\">−</button></span>\n</figure>\n%s</main>\n",
        playback ? CONTROLS : "");
    good = good && write_aside(file, figure) && write_data(file, figure, playback, first_step);
    fputs("</html>\n", file);
    errno = good || ferror(file) ? errno : ENOMEM;
    return good && !ferror(file);
}
