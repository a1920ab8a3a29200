#include "tui/lesson/lesson.h"

#include <math.h>
#include <string.h>
#include <sys/stat.h>

#include "formats/source.h"
#include "formats/yaml/fields.h"
#include "query/algorithms.h"
#include "query/when.h"

/* All but the last two may also be at the top, for every step that does not say otherwise. There
 * the title is in the place of the text. */
enum {
    MAP,
    ENDS,
    ALGORITHM,
    BY,
    HEAP,
    WAITS,
    HEURISTIC,
    WEIGHT,
    CLOSURES,
    TIME,
    DEMAND,
    CURSOR,
    SCREEN,
    RIVAL,
    STEP,
    EDGE,
    TIES,
    SEARCH,
    IS_DIRECTED,
    TEXT,
    STEPS,
    KEY_COUNT
};

#define STATE_KEYS                                                                                \
    "map", "ends", "algorithm", "by", "heap", "waits", "heuristic", "weight", "closures", "time", \
        "demand", "cursor", "screen", "rival", "step", "edge", "ties", "search", "directed"

static const char *const STEP_KEYS[] = {STATE_KEYS, "text", NULL};
static const char *const TOP_KEYS[] = {STATE_KEYS, "title", "steps", NULL};

static bool is_small_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) &&
           status.st_size <= (off_t)MOST_LESSON_KIB << 10;
}

/* Any two of its usual keys will do, so that a lesson with a slip in one is still told of it. */
bool lesson_is_in(const char *path) {
    static const char *const keys[] = {"steps:", "title:", "map:", "ends:"};
    Report report = {.path = path};
    const bool is_read = is_small_file(path) && source_from_file(&report);
    uint32_t signs = is_read && strstr(report.source, "text:");
    bool has_stops = false;
    for (uint32_t line = 1; is_read && line <= report.line_starts.count; line++) {
        has_stops |=
            text_starts(report_line(&report, line), "stops:") && !strstr(report.source, "text:");
        for (size_t i = 0; i < COUNT_OF(keys); i++)
            signs += text_starts(report_line(&report, line), keys[i]);
    }
    report_free(&report);
    return signs >= 2 && !has_stops;
}

/* Runs of spaces become one, and the breaks between lines stay. */
static void take_text(Lesson *lesson, Report *report, Field field, const char **text) {
    const char *given = NULL;
    if (!field_word(report, field, &given))
        return;
    char *copy = pool_copy(&lesson->strings, given);
    size_t length = 0;
    for (const char *at = copy; report_memory(report, copy != NULL) && *at; at++)
        if (!strchr(" \n", *at) ||
            (length > 0 && at[strspn(at, " \n")] && (*at == '\n' || !strchr(" \n", at[1]))))
            copy[length++] = *at;
    if (copy)
        copy[length] = '\0';
    *text = copy;
}

static void take_ends(Lesson *lesson, Report *report, Field field, LessonStep *step) {
    Children items = field_items(field);
    if (!field.value)
        return;
    step->ends[0] = step->ends[1] = NULL;
    for (uint32_t i = 0; i < COUNT_OF(step->ends) && items.left; i++)
        take_text(lesson, report, (Field){field.key, children_next(&items)}, &step->ends[i]);
    if (items.left)
        report_add(report, field.value->place, false,
                   "'ends' is an origin, or an origin and a destination, as in [S, G]");
}

static void take_closures(Lesson *lesson, Report *report, Field field, LessonStep *step) {
    Bytes list = {0};
    for (Children items = field_items(field); items.left;) {
        const char *name = NULL;
        if (field_word(report, (Field){field.key, children_next(&items)}, &name))
            report_memory(report, bytes_add(&list, name, strlen(name)) && bytes_add(&list, ",", 1));
    }
    if (field.value)
        step->settings.avoid = list.count > 0 ? pool_copy(&lesson->strings, list.items) : NULL;
    array_free(&list);
}

static void take_count(Report *report, Field field, uint32_t *count) {
    const char *text = NULL;
    double number = 0;
    if (!field_word(report, field, &text))
        return;
    const char *rest = number_parse(text, &number);
    if (text_same(text, "end") || text_same(text, "play"))
        *count = text_same(text, "end") ? LAST_STEP : NONE;
    else if (rest && !*rest && number >= 0 && number < LAST_STEP && number == floor(number))
        *count = (uint32_t)number;
    else
        report_add(report, field.value->place, false,
                   "'%s' takes a whole number from 0, or 'end', not '%s'", field.key, text);
}

static void take_settings(Report *report, const Field *fields, LessonStep *step) {
    Settings *settings = &step->settings;
    const char *algorithms[ALGORITHM_COUNT + 1] = {0};
    const char *time = NULL;
    uint32_t index = 0;
    for (uint32_t i = 0; i < ALGORITHM_COUNT; i++)
        algorithms[i] = ALGORITHMS[i].name;
    if (field_choice(report, fields[ALGORITHM], algorithms, &index)) {
        settings->algorithm = (TmapAlgorithm)index;
        step->has_algorithm = true;
    }
    field_choice(report, fields[RIVAL], algorithms, &step->rival);
    if (field_choice(report, fields[BY], OBJECTIVE_NAMES, &index))
        settings->by = (TmapObjective)index;
    if (field_choice(report, fields[HEAP], HEAP_NAMES, &index))
        settings->heap = (TmapHeap)index;
    if (field_choice(report, fields[WAITS], WAITS_NAMES, &index))
        settings->waits = (TmapWaits)(TMAP_WAITS_BOARDING + index);
    if (field_choice(report, fields[HEURISTIC], HEURISTIC_NAMES, &index))
        settings->heuristic = (TmapHeuristic)(TMAP_EUCLIDEAN + index);
    if (field_choice(report, fields[TIES], TIES_NAMES, &index)) {
        settings->rules.ties = (Ties)index;
        settings->rules.has_ties = true;
    }
    if (field_choice(report, fields[SEARCH], SEARCH_NAMES, &index)) {
        settings->rules.kind = (SearchKind)index;
        settings->rules.has_kind = true;
    }
    if (field_number(report, fields[WEIGHT], CONSTANT, &settings->weight) &&
        settings->weight > MOST_WEIGHT)
        report_add(report, fields[WEIGHT].value->place, false, "the weight goes from 0 to %d",
                   MOST_WEIGHT);
    if (!field_word(report, fields[TIME], &time))
        return;
    settings->is_timed = !text_same(time, "none");
    step->when = (When){0};
    settings->day = (Day){0};
    if (settings->is_timed && !when_parse(time, &step->when, &settings->day))
        report_add(report, fields[TIME].value->place, false,
                   "'time' takes a time such as 8:30, 8:00-9:00 or 'by 9:00', or 'none', not '%s'",
                   time);
}

static void take_state(Lesson *lesson, Report *report, const Field *fields, LessonStep *step) {
    take_text(lesson, report, fields[MAP], &step->map);
    take_text(lesson, report, fields[DEMAND], &step->demand);
    take_text(lesson, report, fields[CURSOR], &step->cursor);
    take_text(lesson, report, fields[SCREEN], &step->screen);
    take_ends(lesson, report, fields[ENDS], step);
    take_closures(lesson, report, fields[CLOSURES], step);
    take_count(report, fields[STEP], &step->step);
    take_count(report, fields[EDGE], &step->edge);
    take_settings(report, fields, step);
    bool is_directed = false;
    if (field_flag(report, fields[IS_DIRECTED], &is_directed))
        step->way = is_directed ? DIRECTED : UNDIRECTED;
}

static void add_step(Lesson *lesson, Report *report, const Value *mapping, LessonStep step) {
    Field fields[KEY_COUNT];
    step.place = mapping->place;
    if (!fields_read(report, mapping, "a step", STEP_KEYS, fields))
        return;
    take_state(lesson, report, fields, &step);
    take_text(lesson, report, fields[TEXT], &step.text);
    if (!step.text || !step.map)
        report_add(report, step.place, false,
                   step.text ? "this step needs a 'map', here or at the top of the lesson"
                             : "this step needs a 'text'");
    else if (strlen(step.text) > LONGEST_STEP_TEXT)
        report_add(report, step.place, false,
                   "this text is too long: the limit is %d bytes; make two steps of it",
                   LONGEST_STEP_TEXT);
    else
        report_memory(report, array_push(&lesson->steps, step));
}

static void read_root(Lesson *lesson, Report *report, const Value *root) {
    Field fields[KEY_COUNT];
    LessonStep usual = {
        .settings = settings_of((TmapOptions){0}), .rival = NONE, .step = NONE, .edge = NONE};
    if (!fields_read(report, root, "a lesson", TOP_KEYS, fields))
        return;
    lesson->title = "A lesson";
    take_text(lesson, report, fields[TEXT], &lesson->title);
    take_state(lesson, report, fields, &usual);
    const Value *steps = field_list(report, fields[STEPS]);
    if (!steps || steps->count == 0 || steps->count > MOST_LESSON_STEPS) {
        report_add(report, steps ? steps->place : root->place, false,
                   "a lesson needs 'steps', a list of 1 to %d that each have a 'text'",
                   MOST_LESSON_STEPS);
        return;
    }
    FOR_CHILDREN(step, steps)
    add_step(lesson, report, step, usual);
}

bool lesson_read(Lesson *lesson, Report *report) {
    Document document = {0};
    if (!is_small_file(report->path))
        return report_error(report, (FilePos){0},
                            "a lesson is a plain file of up to %d KiB, and this is none",
                            MOST_LESSON_KIB);
    const bool is_parsed = source_from_file(report) && document_parse(&document, report, NULL);
    if (is_parsed && document.values.count == 0)
        report_add(
            report, (FilePos){1, 1}, false,
            "this lesson is empty; it needs 'steps', a list of steps that each have a 'text'");
    else if (is_parsed)
        read_root(lesson, report, document.values.items);
    document_free(&document);
    report_sort(report);
    return !report_failed(report);
}

void lesson_free(Lesson *lesson) {
    array_free(&lesson->steps);
    pool_free(&lesson->strings);
    *lesson = (Lesson){0};
}
