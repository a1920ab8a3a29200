/* Picks the command, checks what it was given, and makes sure that its output arrived. */
#include "base/choice.h"
#include "base/system.h"
#include "cli/commands.h"
#include "cli/load.h"
#include "cli/messages.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

#define TAKES(...)              \
    (const FlagId[]) {          \
        __VA_ARGS__, FLAG_COUNT \
    }
#define GRAPH_FLAGS FLAG_BY, FLAG_WAITS, FLAG_AVOID, FLAG_WALK
#define SEARCH_FLAGS                                                                          \
    GRAPH_FLAGS, FLAG_ALGORITHM, FLAG_HEURISTIC, FLAG_WEIGHT, FLAG_HEAP, FLAG_CHANGE_PENALTY, \
        FLAG_TIES, FLAG_SEARCH
#define RIDER_FLAGS FLAG_ALTERNATIVES, FLAG_AT, FLAG_ARRIVE_BY, FLAG_SLACK
#define DEMAND_FLAGS FLAG_DEMAND, FLAG_METHOD, FLAG_CODES, FLAG_ALPHA, FLAG_BETA, FLAG_THREADS
#define FEED_FLAGS                                                                           \
    FLAG_DATE, FLAG_HOURS, FLAG_MODES, FLAG_WATER, FLAG_STREETS, FLAG_ENCODING, FLAG_NAME,   \
        FLAG_CREDIT, FLAG_TRAVEL, FLAG_KEEP, FLAG_DIRECTED, FLAG_UNDIRECTED, FLAG_POSITIONS, \
        FLAG_COLUMN, FLAG_COLUMNS, FLAG_AS, FLAG_SKIP, FLAG_ROWS, FLAG_NO_EDGE,              \
        FLAG_STRAIGHT_LINE, FLAG_UNITS, FLAG_ESTIMATES

typedef struct {
    const char *name;
    Status (*run)(const Args *args);
    uint32_t least_words, most_words;
    const FlagId *flags; /* besides the feed flags, which go with any command that takes a map */
    const char *usage, *summary, *details, *example;
} Command;

/* The first is what runs when no command is named. */
static const Command COMMANDS[] = {
    {"", command_explore, 0, 3,
     TAKES(SEARCH_FLAGS, RIDER_FLAGS, DEMAND_FLAGS, FLAG_ANSWER, FLAG_CHARSET, FLAG_THEME),
     "[MAP] [FROM [TO]]", "explore a map; with none, Porto",
     "MAP is a YAML map, a GTFS feed, an OpenStreetMap extract, a graph file or the\nname of a bundled map. FROM and TO are ids, names or positions. In the explorer,\n? is a menu of all that can be done.",
     "porto Trindade Aeroporto"},
    {"lesson", command_lesson, 0, 1, TAKES(FLAG_LIST, FLAG_FORMAT, FLAG_CHARSET, FLAG_THEME),
     "lesson [NAME | FILE]", "play a guided demonstration",
     "With no name it lets you choose. Enter goes to the next step, and Backspace back.\nFormats of the list: text (default), json.",
     "lesson dijkstra"},
    {"route", command_route, 1, 3,
     TAKES(SEARCH_FLAGS, FLAG_FORMAT, FLAG_TRACE, FLAG_BLANK, FLAG_PAIRS, RIDER_FLAGS),
     "route MAP FROM [TO]", "print a shortest path, or those to every stop",
     "FROM and TO are ids, or names in any case and with or without accents, or\npositions such as 41.1458,-8.6139. With no TO it prints the shortest-path tree,\nand with --pairs many trips.\nFormats: text (default), json, geojson; or table, markdown, latex or csv for the\ntentative costs at each step. The exit status is 1 for no route.",
     "route porto \"sao bento\" aeroporto --by changes"},
    {"draw", command_draw, 1, 3,
     TAKES(SEARCH_FLAGS, FLAG_AT, FLAG_ARRIVE_BY, FLAG_SLACK, FLAG_STEP, FLAG_BARE, FLAG_REACH,
           FLAG_COMPARE, DEMAND_FLAGS, FLAG_FORMAT, FLAG_OUTPUT),
     "draw MAP [FROM [TO]]", "write a figure, or a page that plays the search",
     "-o FILE.svg is the map, a trip, or the search at --step N. -o FILE.html is one\npage that plays and steps the search. -o FILE.tex is TikZ, for a small graph or\na grid. Formats: svg, html, tikz.",
     "draw romania Arad Bucharest --by distance --step 3 -o slide.svg"},
    {"exercise", command_exercise, 0, 0,
     TAKES(FLAG_ALGORITHM, FLAG_NODES, FLAG_WITH, FLAG_SEED, FLAG_CHARSET, FLAG_THEME, FLAG_OUTPUT),
     "exercise", "invent a small graph to solve by hand",
     "It goes from S to G, and is for dijkstra unless --algorithm or --with says otherwise.\nEvents: decrease-key, reopening, greedy-fails, negative-edge, negative-cycle.\nIt opens as a quiz, in which N gives another. -o FILE, or a pipe, takes the graph.",
     "exercise --with reopening --seed 7 -o exam.yaml"},
    {"mark", command_mark, 2, NONE, TAKES(SEARCH_FLAGS, FLAG_ANSWER, FLAG_FORMAT),
     "mark MAP FROM [TO]", "find the first wrong step in a student's answer",
     "More answers may follow the first. Any way through a tie is right, unless --ties\nis given. Formats: text (default), json. The exit status is 1 for a wrong answer.",
     "mark exam.yaml S G --answer answers/*.txt"},
    {"assign", command_assign, 1, 2,
     TAKES(GRAPH_FLAGS, FLAG_CHANGE_PENALTY, DEMAND_FLAGS, FLAG_FORMAT, FLAG_OUTPUT),
     "assign MAP DEMAND", "load a table of trips onto the network",
     "DEMAND is a CSV of from, to and trips, a matrix, or TNTP. The method is shortest\nby default. Formats: text (default), json, csv, geojson.",
     "assign braess braess --method equilibrium"},
    {"matrix", command_matrix, 1, 2,
     TAKES(GRAPH_FLAGS, FLAG_CHANGE_PENALTY, FLAG_HEAP, FLAG_AT, FLAG_SLACK, FLAG_TO, FLAG_LIMIT,
           FLAG_PERCENTILES, FLAG_WITHIN, FLAG_SUM, FLAG_COMPARE, FLAG_THREADS, FLAG_FORMAT,
           FLAG_OUTPUT),
     "matrix MAP [POINTS]", "write the travel times between all pairs",
     "POINTS is a table with an id, and lat and lon or a stop; with none, every stop.\nWith a span, a time is the median over leaving at each of its minutes.\nFormats: csv (default), or geojson for the origins as points.",
     "matrix porto-metro --at 8:00-9:00 --within 30"},
    {"check", command_check, 1, 1, TAKES(FLAG_WAITS, FLAG_AVOID, FLAG_WALK), "check MAP",
     "list the faults of a map or a lesson",
     "The exit status is 2 where there are errors, and 0 for warnings alone.", "check town.yaml"},
    {"import", command_import, 1, NONE, TAKES(FEED_FLAGS, FLAG_OUTPUT), "import FILE... -o MAP",
     "save feeds, an extract or a graph as a map",
     "Several GTFS feeds make one map, with a day's timetable and its averages.\nEvery command that takes a map takes these flags too.",
     "import gtfs.zip --modes metro,tram -o city.yaml"},
    {"bench", command_bench, 0, 1,
     TAKES(SEARCH_FLAGS, FLAG_FORMAT, FLAG_PAIRS, FLAG_GROWTH, FLAG_QUERIES, FLAG_STOPS, FLAG_SEED,
           FLAG_CHARSET),
     "bench MAP | --growth", "time every algorithm and heap on the same trips",
     "--algorithm and --heap narrow the rows. Formats: text (default), json, csv.\nThe exit status is 3 if the exact searches disagree on a cost.",
     "bench porto --queries 200"},
    {"generate", command_generate, 0, 0, TAKES(FLAG_STOPS, FLAG_SEED, FLAG_OUTPUT),
     "generate --stops N", "invent a city with metro, buses and walks",
     "The map goes to standard output, or to the file after -o.",
     "generate --stops 500 --seed 7 -o city.yaml"},
    {"export", command_export, 1, 1, TAKES(GRAPH_FLAGS, FLAG_FORMAT, FLAG_OUTPUT),
     "export MAP --format F", "write the search graph for other tools",
     "Formats: dimacs for other solvers, dot for Graphviz.",
     "export romania --by distance --format dot"},
};

static bool is_among(const FlagId *flags, uint32_t flag) {
    while (*flags != FLAG_COUNT && *flags != flag)
        flags++;
    return *flags == flag;
}

static void show_flags(const Command *command) {
    const char *task = NULL;
    for (uint32_t i = 0; i < FLAG_COUNT; i++) {
        task = FLAGS[i].task ? FLAGS[i].task : task;
        if (!is_among(command->flags, i) && i != FLAG_HELP &&
            (i != FLAG_VERSION || command != COMMANDS))
            continue;
        if (task)
            printf("\n%s:\n", task);
        task = NULL;
        printf("  --%s %-*s %s\n", FLAGS[i].name, 19 - (int)strlen(FLAGS[i].name),
               FLAGS[i].value ? FLAGS[i].value : "", FLAGS[i].help);
    }
}

static void show_help(const Command *command) {
    if (command == COMMANDS) {
        puts("tmap shows shortest paths at work on transit maps, streets and graphs.\n\nUsage:");
        for (size_t i = 0; i < COUNT_OF(COMMANDS); i++)
            printf("  tmap %-22s %s\n", COMMANDS[i].usage, COMMANDS[i].summary);
    } else {
        printf("Usage: tmap %s\n  %s\n", command->usage, command->summary);
    }
    printf("\n%s\n", command->details);
    for (const BundledMap *map = BUNDLED_MAPS; command == COMMANDS && map->name; map++)
        printf("%s  %-22s %s\n", map == BUNDLED_MAPS ? "\nMaps:\n" : "", map->name, map->about);
    show_flags(command);
    for (uint32_t i = 0, count = 0; i < ALGORITHM_COUNT && is_among(command->flags, FLAG_ALGORITHM);
         i++) {
        const Algorithm *algorithm = &ALGORITHMS[algorithm_listed(i)];
        if ((algorithm->serves & FIXED_COSTS) || is_among(command->flags, FLAG_AT))
            printf("%s  %-22s %s\n", count++ ? "" : "\nAlgorithms:\n", algorithm->name,
                   algorithm->summary);
    }
    printf("\nExample:\n  tmap %s\n", command->example);
    if (command == COMMANDS)
        puts("\nEvery command has its own --help. Flags for opening files are under import.");
}

static const Command *take_command(Args *args) {
    for (size_t i = 1; args->word_count > 0 && i < COUNT_OF(COMMANDS); i++) {
        if (strcmp(args->words[0], COMMANDS[i].name) != 0)
            continue;
        args->words++;
        args->word_count--;
        return &COMMANDS[i];
    }
    return COMMANDS;
}

static bool suits(const Command *command, const Args *args) {
    if (command == COMMANDS && args->word_count > 0 && !map_exists(args->words[0])) {
        const char *names[COUNT_OF(COMMANDS)] = {0};
        for (size_t i = 1; i < COUNT_OF(COMMANDS); i++)
            names[i - 1] = COMMANDS[i].name;
        const char *nearest = choice_nearest(names, args->words[0]);
        if (nearest)
            return refuse("'%s' is no command and no map; did you mean 'tmap %s'?", args->words[0],
                          nearest);
    }
    const bool takes_map = command->most_words > 0 && command->run != command_lesson;
    for (uint32_t i = 0; i < FLAG_COUNT; i++)
        if (args->flags[i] && !is_among(command->flags, i) &&
            !(takes_map && is_among(TAKES(FEED_FLAGS), i)))
            return refuse("--%s does not go with 'tmap %s'; see --help", FLAGS[i].name,
                          command->usage);
    if (args->word_count > command->most_words)
        return refuse(
            "'%s' is one argument too many for 'tmap %s'; put names with spaces in quotes",
            args->words[command->most_words], command->usage);
    return args->word_count >= command->least_words ||
           refuse("an argument is missing; usage: tmap %s", command->usage);
}

static Status run(Args *args) {
    if (args->word_count > 0 && strcmp(args->words[0], "help") == 0 && !map_exists("help"))
        *args = (Args){{[FLAG_HELP] = ""}, args->words + 1, args->word_count - 1};
    const Command *command = take_command(args);
    if (args->flags[FLAG_HELP])
        show_help(command);
    else if (args->flags[FLAG_VERSION])
        puts("tmap " TMAP_VERSION);
    else
        return suits(command, args) ? command->run(args) : STATUS_BAD_INPUT;
    return STATUS_DONE;
}

int main(int argc, char **argv) {
    /* A closed pipe ends tmap quietly, whatever the parent left. A file size limit is an error. */
    signal(SIGPIPE, SIG_DFL);
    signal(SIGXFSZ, SIG_IGN);
    system_tune_allocator();
    if (argc > 0)
        maps_locate(argv[0]);
    Args args;
    const Status status = args_parse(&args, argv) ? run(&args) : STATUS_BAD_INPUT;
    if (fflush(stdout) == 0 && !ferror(stdout))
        return (int)status;
    complain("cannot write the output: %s", strerror(errno));
    return STATUS_BAD_INPUT;
}
