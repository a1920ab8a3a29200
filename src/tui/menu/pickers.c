#include "tui/menu/pickers.h"

#include <string.h>

#include "tui/editing/history.h"
#include "tui/planning/question.h"

typedef struct {
    const char *name, *about;
} Described;

static bool describe(Option *option, const Described *all, size_t count, uint32_t index,
                     bool is_current) {
    *option = (Option){.is_current = is_current};
    if (index >= count)
        return false;
    text_add(&option->name, "%s", all[index].name);
    text_add(&option->about, "%s", all[index].about);
    return true;
}

static bool algorithm_option(const Explorer *explorer, uint32_t index, Option *option) {
    if (index >= ALGORITHM_COUNT)
        return false;
    const TmapAlgorithm algorithm = algorithm_listed(index);
    describe(option, &(Described){ALGORITHMS[algorithm].title, ALGORITHMS[algorithm].summary}, 1, 0,
             algorithm == explorer->planner.algorithm);
    algorithm_serves(algorithm, planner_question(&explorer->planner), &option->why_not);
    return true;
}

static void pick_algorithm(Explorer *explorer, uint32_t index) {
    Settings settings = explorer->planner.settings;
    settings.algorithm = algorithm_listed(index);
    question_change(explorer, settings);
}

static bool objective_option(const Explorer *explorer, uint32_t index, Option *option) {
    static const Described all[] = {{"Fastest", "takes the least time, waits included"},
                                    {"Shortest", "goes the fewest metres"},
                                    {"Fewest changes", "boards the fewest vehicles"}};
    const bool exists =
        describe(option, all, COUNT_OF(all), index, index == explorer->planner.settings.by);
    if (index == TMAP_BY_DISTANCE && explorer->planner.settings.is_timed)
        error_write(&option->why_not, "The shortest trip is the same at any time.");
    if (index == TMAP_BY_CHANGES && !map_has(explorer->map, HAS_LINES))
        error_write(&option->why_not, "This map has no lines.");
    return exists;
}

static void pick_objective(Explorer *explorer, uint32_t index) {
    Settings settings = explorer->planner.settings;
    settings.by = (TmapObjective)index;
    question_change(explorer, settings);
}

static bool heuristic_option(const Explorer *explorer, uint32_t index, Option *option) {
    static const Described all[] = {
        {"The map's", "is its table of estimates, or else the straight line"},
        {"Euclidean", "is the straight line"},
        {"Manhattan", "adds across and down; suits moves in four directions"},
        {"Octile", "allows diagonals too; suits moves in eight directions"}};
    const bool exists =
        describe(option, all, COUNT_OF(all), index, index == explorer->planner.settings.heuristic);
    if (index != TMAP_HEURISTIC_OF_MAP && !map_has(explorer->map, HAS_POSITIONS))
        error_write(&option->why_not, "This graph has no positions of its own.");
    return exists;
}

static void pick_heuristic(Explorer *explorer, uint32_t index) {
    Settings settings = explorer->planner.settings;
    settings.heuristic = (TmapHeuristic)index;
    question_change(explorer, settings);
}

static bool heap_option(const Explorer *explorer, uint32_t index, Option *option) {
    static const Described all[] = {
        {"Binary heap", "is a tree in an array; each operation takes log n"},
        {"Fibonacci heap", "is a lazy forest; a decrease-key takes constant time"},
        {"Bucket queue", "files each key in a bucket, and sorts only the first"}};
    return describe(option, all, COUNT_OF(all), index, index == explorer->planner.settings.heap);
}

static void pick_heap(Explorer *explorer, uint32_t index) {
    Settings settings = explorer->planner.settings;
    settings.heap = (TmapHeap)index;
    question_change(explorer, settings);
}

/* The kinds of search follow the rules for ties. */
static bool rules_option(const Explorer *explorer, uint32_t index, Option *option) {
    static const Described all[] = {{"Ties by file", "take the node that the file gives first"},
                                    {"Ties by name", "take A before B, and 2 before 10"},
                                    {"FIFO ties", "take the oldest key: first in, first out"},
                                    {"LIFO ties", "take the newest key: last in, first out"},
                                    {"Reopening", "lets A* expand a node again"},
                                    {"Graph search", "never expands a node twice"},
                                    {"Tree search", "keeps no closed set, and queues paths"}};
    const Settings *settings = &explorer->planner.settings;
    const bool exists =
        describe(option, all, COUNT_OF(all), index,
                 index == settings->rules.ties || index == TIES_LIFO + 1U + settings->rules.kind);
    if ((index > TIES_BY_FILE && index <= TIES_LIFO) || index == TIES_LIFO + 1 + SEARCH_TREE)
        router_takes_rules(explorer->map, settings, &option->why_not);
    return exists;
}

static void pick_rules(Explorer *explorer, uint32_t index) {
    Settings settings = explorer->planner.settings;
    if (index <= TIES_LIFO)
        settings.rules.ties = (Ties)index;
    else
        settings.rules.kind = (SearchKind)(index - TIES_LIFO - 1);
    *(index <= TIES_LIFO ? &settings.rules.has_ties : &settings.rules.has_kind) = true;
    question_change(explorer, settings);
}

static bool waits_option(const Explorer *explorer, uint32_t index, Option *option) {
    static const Described all[] = {{"Boarding", "has one wait for each line that you get on"},
                                    {"Shared", "takes the first vehicle that goes your way"},
                                    {"Every stop", "pays the wait at each, as in the paper"}};
    const bool exists = describe(option, all, COUNT_OF(all), index,
                                 index + TMAP_WAITS_BOARDING == explorer->planner.settings.waits);
    if (explorer->planner.settings.is_timed)
        error_write(&option->why_not, "By the clock the waits are real.");
    return exists;
}

static void pick_waits(Explorer *explorer, uint32_t index) {
    Settings settings = explorer->planner.settings;
    settings.waits = (TmapWaits)(index + TMAP_WAITS_BOARDING);
    explorer->waits_are_chosen = true;
    question_change(explorer, settings);
}

static bool map_option(const Explorer *explorer, uint32_t index, Option *option) {
    if (!BUNDLED_MAPS[index].name)
        return false;
    const bool is_current =
        strcmp(path_join(explorer->bundle.folder.text, BUNDLED_MAPS[index].name, ".yaml").text,
               explorer->file.path.text) == 0;
    return describe(option, &(Described){BUNDLED_MAPS[index].name, BUNDLED_MAPS[index].about}, 1, 0,
                    is_current);
}

static void pick_map(Explorer *explorer, uint32_t index) {
    if (history_warns(explorer, "choosing"))
        return;
    player_go(&explorer->player, NONE);
    explorer->file.wanted_map =
        path_join(explorer->bundle.folder.text, BUNDLED_MAPS[index].name, ".yaml");
}

static bool lesson_option(const Explorer *explorer, uint32_t index, Option *option) {
    if (index >= explorer->bundle.lessons.count)
        return false;
    const BundledLesson *lesson = &explorer->bundle.lessons.items[index];
    return describe(option, &(Described){lesson->name, lesson->title}, 1, 0,
                    strcmp(lesson->path, explorer->player.path.text) == 0);
}

static void pick_lesson(Explorer *explorer, uint32_t index) {
    if (history_warns(explorer, "choosing"))
        return;
    player_play(&explorer->player, explorer->bundle.lessons.items[index].path);
}

const Picker LESSON_PICKER = {"Play a lesson", "Lesson",   0, RANK_LESSON + 10, 0,
                              lesson_option,   pick_lesson};
static const Picker MAP_PICKER = {"Open another map", "Map",   0, RANK_LESSON + 11, 0,
                                  map_option,         pick_map};
const Picker ALGORITHM_PICKER = {"Choose the algorithm", "Algorithm",   0, RANK_SEARCH, 'a',
                                 algorithm_option,       pick_algorithm};
static const Picker OBJECTIVE_PICKER = {
    "Choose the objective", "Objective",   HAS_TIMES, RANK_SEARCH, 'o',
    objective_option,       pick_objective};
static const Picker HEURISTIC_PICKER = {"Choose the heuristic", "Heuristic",   0, RANK_SEARCH, 0,
                                        heuristic_option,       pick_heuristic};
static const Picker HEAP_PICKER = {"Choose the heap", "Heap",   0, RANK_SEARCH, 'p',
                                   heap_option,       pick_heap};
static const Picker RULES_PICKER = {
    "Choose the rules of your course", "Rules", 0, RANK_SEARCH, 0, rules_option, pick_rules};
const Picker WAITS_PICKER = {
    "Choose the wait model", "Waits", HAS_TRANSIT, RANK_SEARCH, 'm', waits_option, pick_waits};

const Picker *const PICKERS[] = {&LESSON_PICKER,    &MAP_PICKER,       &ALGORITHM_PICKER,
                                 &OBJECTIVE_PICKER, &HEURISTIC_PICKER, &HEAP_PICKER,
                                 &RULES_PICKER,     &WAITS_PICKER,     NULL};

void picker_tell(Explorer *explorer, const Picker *picker) {
    Option option;
    for (uint32_t i = 0; picker->option(explorer, i, &option); i++)
        if (option.is_current)
            error_write(&explorer->notice, "%s %s.", option.name.text, option.about.text);
}
