#include "cli/answer_file.h"

#include "formats/headings.h"
#include "formats/source.h"

#include <math.h>
#include <string.h>

enum { MOST_WORDS_IN_A_NAME = 6 };
static const char MARKS[] = " \t,;:=()[]{}'\"*>|\n";

typedef struct {
    const Graph *graph;
    Report report;
    HashTable node_by_name; /* folded */
    Answer *answer;
} Reading;

static uint32_t node_called(Reading *reading, const char *name) {
    const uint32_t stop = hash_get_text(&reading->graph->map->lookup.stop_by_id, name);
    const char *folded = stop == NONE ? text_folded(&reading->report.strings, name) : NULL;
    return folded         ? hash_get_text(&reading->node_by_name, folded)
           : stop == NONE ? NONE
                          : graph_start(reading->graph, stop);
}

static bool add_step(Reading *reading, Text name, uint32_t line) {
    if (reading->answer->count == MOST_ANSWER_STEPS)
        return report_error(&reading->report, ((FilePos){line, 1}),
                            "too many steps: the limit is %d", MOST_ANSWER_STEPS);
    return report_memory(
        &reading->report,
        array_push(reading->answer, (AnswerStep){name, node_called(reading, name.text), NAN, 0}));
}

/* Gives the last step the g that starts a text, if one does. */
static bool take_g(Reading *reading, const char *text) {
    AnswerStep *step = reading->answer->count > 0 ? &array_last(reading->answer) : NULL;
    double g = 0;
    const char *end = number_parse(text, &g);
    if (!step || !end || !strchr(MARKS, *end) || !(fabs(g) < 1e12) || !isnan(step->g))
        return false;
    const char *point = memchr(text, '.', (size_t)(end - text));
    step->g = g;
    step->g_error = 1e-9 + (point ? 0.5 * pow(10, (double)(point + 1 - end)) : 0);
    return true;
}

/* As `route --format csv` writes it: a node's g is in its own column, in the row that expands it.
 */
static bool read_table(Reading *reading, const Rows *rows, uint32_t heading, uint32_t expands) {
    bool good = true;
    for (uint32_t row = heading + 1; good && row < rows->rows.count; row++) {
        const Text name = rows_join(rows, row, expands, expands + 1);
        uint32_t column = rows_width(rows, heading);
        if (!*name.text || text_same(name.text, "-"))
            continue;
        good = add_step(reading, name, rows_place(rows, row).line);
        while (column-- > expands + 1 && strcmp(rows_cell(rows, heading, column), name.text) != 0)
            continue;
        const char *cell = column > expands ? rows_cell(rows, row, column) : "";
        take_g(reading, cell + strspn(cell, "*["));
    }
    return good;
}

static size_t word_length(const char *at) {
    size_t length = strcspn(at, MARKS);
    const char *arrow = strstr(at, "→");
    length = arrow ? MIN(length, (size_t)(arrow - at)) : length;
    return length - (length > 0 && at[length - 1] == '-' && at[length] == '>');
}

/* The most words that make a name; or the first alone, where none do. A cell of a grid is "3,4". */
static Text name_at(Reading *reading, const char *at) {
    Text name = {0};
    size_t length = word_length(at);
    text_add(&name, "%.*s", (int)length, at);
    for (uint32_t words = 1; words < MOST_WORDS_IN_A_NAME && at[length] && strchr(" ,", at[length]);
         words++) {
        Text longer = {0};
        length += 1 + word_length(at + length + 1);
        text_add(&longer, "%.*s", (int)length, at);
        if (!strchr(" ,", at[length - 1]) && node_called(reading, longer.text) != NONE)
            name = longer;
    }
    return name;
}

/* Where nodes are numbered, a number is a g after a bracket, a colon or =, or as the second of two
 * on one of many lines. "1." or "1)" at the start of a line only numbers the step. */
static bool read_line(Reading *reading, const char *line, uint32_t number, bool is_one_of_many) {
    const uint32_t before = reading->answer->count;
    const size_t digits = strspn(line, "0123456789");
    const char *at =
        line + (digits > 0 && line[digits] && strchr(".)", line[digits]) && line[digits + 1] == ' '
                    ? digits + 1
                    : 0);
    for (char mark = '\0'; *at;) {
        if (word_length(at) == 0 || (*at == '-' && strchr(MARKS, at[1]))) {
            const int32_t letter = text_next(&at);
            mark = (char)(letter == ' ' ? mark : MIN(letter, 0x7F));
            continue;
        }
        const Text name = name_at(reading, at);
        const char *rest = at + MAX(strlen(name.text), 1);
        const bool has_step = reading->answer->count > before;
        const bool is_second =
            is_one_of_many && reading->answer->count == before + 1 && !rest[strspn(rest, MARKS)];
        const bool may_be_g = has_step && ((mark && strchr("(:=", mark)) || is_second ||
                                           node_called(reading, name.text) == NONE);
        const bool names_g =
            has_step && strcmp(name.text, "g") == 0 && rest[strspn(rest, " ")] == '=';
        if (!names_g && !(may_be_g && take_g(reading, at)) && !add_step(reading, name, number))
            return false;
        at = rest;
        mark = '\0';
    }
    return true;
}

static bool read_steps(Reading *reading, const Rows *rows) {
    for (uint32_t row = 0; row < MIN(rows->rows.count, 4); row++) {
        const uint32_t expands = headings_find(rows, row, (const char *[]){"expands", NULL});
        if (expands != NONE)
            return read_table(reading, rows, row, expands);
    }
    bool good = true;
    for (uint32_t row = 0; good && row < rows->rows.count; row++) {
        const uint32_t line = rows_place(rows, row).line;
        const char *text = report_line(&reading->report, line);
        const char *copy = text_composed(&reading->report.strings, text, strcspn(text, "\n"));
        good = report_memory(&reading->report, copy != NULL) &&
               read_line(reading, copy, line, rows->rows.count > 1);
    }
    return good;
}

bool answer_file_read(const char *path, const Graph *graph, Answer *answer, TmapError *error) {
    Reading reading = {graph, {.path = path}, .answer = answer};
    Rows rows = {0};
    bool good = source_from_file(&reading.report) && rows_read(&rows, &reading.report, 0);
    for (uint32_t stop = 0; good && stop < graph->map->stops.count; stop++) {
        const char *folded =
            text_folded(&reading.report.strings, graph->map->stops.items[stop].name);
        good = report_memory(&reading.report, folded && hash_set_text(&reading.node_by_name, folded,
                                                                      graph_start(graph, stop)));
    }
    good = good && read_steps(&reading, &rows);
    if (!good)
        report_first_error(&reading.report, error);
    rows_free(&rows);
    hash_free(&reading.node_by_name);
    report_free(&reading.report);
    return good;
}
