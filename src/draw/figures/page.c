#include "draw/figures/page.h"

#include "base/text.h"
#include "draw/figures/svg.h"
#include "draw/figures/svg_text.h"
#include "query/narration.h"

#include <errno.h>
#include <jansson.h>
#include <string.h>

static const char HEAD[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
    "<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">\n"
    "<style>\n"
    "body{font:16px/1.4 Helvetica,Arial,sans-serif;max-width:960px;margin:0 auto;padding:8px;background:#fff;color:#111}\n"
    "svg{display:block;width:100%;height:auto;max-height:82vh}\n"
    "nav{display:flex;gap:8px;align-items:center}nav input{flex:1}button{font:inherit;min-width:4.5em;padding:4px}\n"
    "p{margin:8px 0;min-height:1.4em}#queue{color:#555}\n"
    "</style>\n";

static const char CONTROLS[] =
    "<nav><button id=\"back\">Back</button><button id=\"play\">Play</button><button id=\"next\">Next</button>\n"
    "<button id=\"edge-back\" hidden>Edge back</button><button id=\"edge-next\" hidden>Next edge</button>\n"
    "<input id=\"seek\" type=\"range\" min=\"0\" aria-label=\"Step\"><span id=\"count\"></span></nav>\n"
    "<p id=\"sentence\" aria-live=\"polite\"></p><p id=\"queue\"></p>\n";

/* Each step is its sentence, the queue, the stop expanded, and the marks that change: the stop, its
 * class, its cost and the stop that it was reached from. A diagram has no marks, but a slide for
 * the whole step and one for each edge: its sentence, and the id, class and text of each part. */
static const char SCRIPT[] =
    "<script>\n'use strict';\n"
    "const $ = id => document.getElementById(id);\n"
    "const steps = JSON.parse($('steps').textContent), last = steps.length - 1;\n"
    "const at = stop => ['cx', 'cy'].map(axis => $('n' + stop).getAttribute(axis) ?? $('n' + stop).dataset[axis]);\n"
    "let shown = Infinity, edge = -1, timer = 0; // edge is -1 for a whole step\n"
    "function slide([sentence, parts]) {\n"
    "  for (const [id, style, text] of parts) if ($(id)) {\n"
    "    $(id).setAttribute('class', style);\n"
    "    if (text !== undefined) $(id).textContent = text;\n"
    "  }\n"
    "  $('sentence').textContent = sentence;\n"
    "}\n"
    "function mark([stop, style, cost, from]) {\n"
    "  for (const part of 'nt') $(part + stop).setAttribute('class', style);\n"
    "  $('t' + stop).setAttribute('d', `M${at(stop)}L${at(from < 0 ? stop : from)}`);\n"
    "  if ($('c' + stop)) $('c' + stop).textContent = cost;\n"
    "}\n"
    "function show(wanted) {\n"
    "  const step = Math.max(0, Math.min(last, wanted));\n"
    "  if (step < shown) {\n"
    "    for (const [, , , marks] of steps.slice(0, shown + 1)) for (const [stop] of marks) mark([stop, 'unseen', '', -1]);\n"
    "    shown = -1;\n"
    "  }\n"
    "  while (shown < step) steps[++shown][3].forEach(mark);\n"
    "  const [sentence, queue, current, , slides] = steps[step];\n"
    "  edge = -1;\n"
    "  if (slides) slide(slides[0]);\n"
    "  else {\n"
    "    const [x, y] = current < 0 ? [-99, -99] : at(current);\n"
    "    $('current').setAttribute('cx', x);\n"
    "    $('current').setAttribute('cy', y);\n"
    "    $('trip').style.display = step < last ? 'none' : '';\n"
    "  }\n"
    "  for (const caption of document.querySelectorAll('.caption')) caption.style.display = step < last ? 'none' : '';\n"
    "  $('sentence').textContent = sentence;\n"
    "  $('queue').textContent = queue;\n"
    "  $('count').textContent = `Step ${step} of ${last}`;\n"
    "  $('seek').value = step;\n"
    "}\n"
    "function pause() { clearInterval(timer); timer = 0; $('play').textContent = 'Play'; }\n"
    "function go(step) { pause(); show(step); }\n"
    "function goEdge(by) {\n"
    "  const count = () => steps[shown][4].length - 1;\n"
    "  let wanted = (edge < 0 ? count() - (shown < last) : edge) + by;\n"
    "  const off = wanted < 0 ? -1 : wanted >= count() ? 1 : 0, beyond = shown + off;\n"
    "  go(beyond);\n"
    "  if (off) wanted = off > 0 ? 0 : count() - 1;\n"
    "  if (beyond > last || count() === 0) return;\n"
    "  edge = wanted;\n"
    "  slide(steps[shown][4][edge + 1]);\n"
    "}\n"
    "function play() {\n"
    "  if (timer) return pause();\n"
    "  if (shown === last) show(0);\n"
    "  const stride = Math.ceil(last / 300);\n"
    "  timer = setInterval(() => { show(shown + stride); if (shown === last) pause(); }, Math.max(40, Math.min(1200, 12000 / last)));\n"
    "  $('play').textContent = 'Pause';\n"
    "}\n"
    "$('back').onclick = () => go(shown - 1);\n"
    "$('next').onclick = () => go(shown + 1);\n"
    "$('play').onclick = play;\n"
    "const hasEdges = steps[last][4]?.length > 1;\n"
    "$('edge-back').hidden = $('edge-next').hidden = !hasEdges;\n"
    "$('edge-back').onclick = () => goEdge(-1);\n"
    "$('edge-next').onclick = () => goEdge(1);\n"
    "$('seek').max = last;\n"
    "$('seek').oninput = () => go(+$('seek').value);\n"
    "document.onkeydown = event => {\n"
    "  const step = {ArrowLeft: shown - 1, ArrowRight: shown + 1, Home: 0, End: last}[event.key];\n"
    "  if (step !== undefined) go(step);\n"
    "  else if (hasEdges && (event.key === 'ArrowDown' || event.key === 'ArrowUp')) goEdge(event.key === 'ArrowUp' ? -1 : 1);\n"
    "  else if (event.key === ' ' && event.target.tagName !== 'BUTTON') play();\n"
    "  else return;\n"
    "  event.preventDefault();\n"
    "};\n"
    "show(+$('steps').dataset.first);\n"
    "</script>\n";

static json_t *safe_string(const char *text) {
    char safe[sizeof(Text)];
    return json_string(text_printable(safe, sizeof safe, text));
}

static Text describe_queue(const Figure *figure, const Playback *playback) {
    NodeRef head[MOST_QUEUED];
    const uint32_t count =
        figure_is_small(figure) && !figure->diagram && !playback_is_at_end(playback)
            ? playback_queue_head(playback, playback_side(playback, false), head, MOST_QUEUED)
            : 0;
    Text words = {{0}};
    if (count > 0)
        text_add(&words, "%s, by %s: ", playback_queue_title(playback, head->direction).text,
                 playback->terms.key);
    for (uint32_t i = 0; i < count; i++)
        text_add(&words, "%s%s %s", i ? " · " : "", playback_name(playback, head[i].node).text,
                 playback_key_text(playback, head[i]).text);
    return words;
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

/* `text` may be NULL. */
static bool add_part(json_t *parts, char kind, uint32_t number, const char *style,
                     const char *text) {
    char id[16];
    snprintf(id, sizeof id, "%c%u", kind, number);
    return json_array_append_new(parts, text ? json_pack("[sso]", id, style, safe_string(text))
                                             : json_pack("[ss]", id, style)) == 0;
}

static bool add_slide(json_t *slides, const Figure *figure) {
    const Slide *slide = figure->slide;
    json_t *parts = json_array();
    bool good = true;
    figure_fill_slide(figure);
    for (uint32_t stop = 0; stop < figure->map->stops.count; stop++)
        good = good &&
               add_part(parts, 'n', stop, ROLE_STYLES[slide->roles.nodes[stop].role], NULL) &&
               add_part(parts, 'c', stop, "cost", roles_box_text(&slide->roles, stop).values.text);
    for (uint32_t link = 0; link < figure->map->links.count; link++)
        good = good && add_part(parts, 'e', link, ROLE_STYLES[slide->roles.edges[link]], NULL);
    for (uint32_t i = 0; i < SLIDE_COLUMNS * slide_row_count(figure->playback); i++) {
        const SlideRow *row = &slide->rows[i % SLIDE_COLUMNS][i / SLIDE_COLUMNS];
        good = good && add_part(parts, 'r', i, row->style, row->text.text);
    }
    return json_array_append_new(
               slides,
               json_pack("[oo]", safe_string(narrate_step(figure->playback).text), parts)) == 0 &&
           good;
}

/* Adds the slides of a step to its list. A very long search gets none for its edges. */
static bool add_slides(json_t *step, const Figure *figure, Playback *playback) {
    enum { MOST_STEPS_BY_EDGE = 200 };
    const bool has_edges =
        playback->step > 0 && playback->has_queue && playback->total <= MOST_STEPS_BY_EDGE;
    json_t *slides = json_array();
    bool good = add_slide(slides, figure);
    for (playback->edges_shown = 0;
         good && has_edges && playback->edges_shown <= playback->last.relaxations.count;
         playback->edges_shown++)
        good = add_slide(slides, figure);
    playback->edges_shown = NONE;
    return json_array_append_new(step, slides) == 0 && good;
}

static bool write_step(FILE *file, const Figure *figure, Playback *playback,
                       const Indices *changed) {
    json_t *marks = json_array();
    bool good = true;
    for (uint32_t i = 0; i < changed->count && !figure->diagram; i++) {
        const StopMark *mark = &figure->marks[changed->items[i]];
        good &= json_array_append_new(
                    marks,
                    json_pack("[issi]", (int)changed->items[i], figure_mark_class(mark),
                              figure_has_costs(figure) ? figure_mark_text(figure, mark).text : "",
                              (int)mark->from)) == 0;
    }
    json_t *step =
        json_pack("[ooio]", safe_string(narrate_step(playback).text),
                  safe_string(describe_queue(figure, playback).text), (int)figure->current, marks);
    fputs(playback->step > 0 ? ",\n" : "", file);
    good = good && (!figure->diagram || add_slides(step, figure, playback)) &&
           json_dump_callback(step, write_guarded, file, JSON_COMPACT) == 0;
    json_decref(step);
    return good;
}

bool page_write(FILE *file, Figure *figure, Playback *playback, uint32_t first_step) {
    fprintf(file, "%s<title>", HEAD);
    markup_write(file, figure->title.text);
    fputs("</title>\n", file);
    bool good = svg_write(file, figure);
    if (good && playback) {
        Indices changed = {0};
        memset(figure->marks, 0, figure->map->stops.count * sizeof *figure->marks);
        fprintf(file, "%s<script id=\"steps\" type=\"application/json\" data-first=\"%u\">[",
                CONTROLS, first_step);
        for (uint32_t step = 0; good && step <= playback->total; step++)
            good = playback_seek(playback, step) && figure_follow(figure, playback, &changed) &&
                   write_step(file, figure, playback, &changed);
        fprintf(file, "]</script>\n%s", SCRIPT);
        array_free(&changed);
        errno = good ? errno : ENOMEM;
    }
    fputs("</html>\n", file);
    return good && !ferror(file);
}
