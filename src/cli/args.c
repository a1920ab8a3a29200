#include "cli/args.h"

#include "base/choice.h"
#include "base/number.h"
#include "cli/messages.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

const Flag FLAGS[FLAG_COUNT] = {
    [FLAG_BY] = {"by", "WHAT", "minimise time (default), distance or changes", "The trip"},
    [FLAG_AVOID] = {"avoid", "LIST", "lines, modes, stops or links, such as A,tram,S-B", NULL},
    [FLAG_WALK] = {"walk", "METRES", "the longest first or last walk (default: the map's)", NULL},
    [FLAG_WAITS] = {"waits", "MODEL", "boarding, shared or every-stop (default: the map's)", NULL},
    [FLAG_CHANGE_PENALTY] = {"change-penalty", "TIME",
                             "the time that a transfer counts as, such as 5 or 90s", NULL},
    [FLAG_ALTERNATIVES] = {"alternatives", NULL, "add the fastest trip for each number of changes",
                           NULL},
    [FLAG_AT] = {"at", "TIME", "8:30, now or \"sat 9:00\"; or a span, 8:00-9:00", "By the clock"},
    [FLAG_ARRIVE_BY] = {"arrive-by", "TIME", "leave as late as will get there by then", NULL},
    [FLAG_SLACK] = {"slack", "TIME", "the time to spare at a transfer (default 1 min)", NULL},
    [FLAG_ALGORITHM] = {"algorithm", "NAME", "one of the algorithms below (default: astar)",
                        "The search"},
    [FLAG_HEURISTIC] = {"heuristic", "NAME", "h: euclidean (default), manhattan or octile", NULL},
    [FLAG_WEIGHT] = {"weight", "W", "multiply the heuristic h (default 1; 0 is Dijkstra)", NULL},
    [FLAG_HEAP] = {"heap", "NAME", "priority queue: binary (default), fibonacci, bucket", NULL},
    [FLAG_TIES] = {"ties", "RULE", "break ties by file (default), name, fifo or lifo", NULL},
    [FLAG_SEARCH] = {"search", "KIND", "reopen (default), graph (expands a node once) or tree",
                     NULL},
    [FLAG_TRACE] = {"trace", NULL, "list every node expanded, with its g, h and f", NULL},
    [FLAG_BLANK] = {"blank", NULL, "leave the cells of a step table for the student", NULL},
    [FLAG_STEP] = {"step", "N", "draw the search after so many steps; all, for beamer", NULL},
    [FLAG_BARE] = {"bare", NULL, "draw only the graph, with its weights and h", NULL},
    [FLAG_REACH] = {"reach", NULL, "draw bands of the time that it takes from FROM", NULL},
    [FLAG_NODES] = {"nodes", "N", "how many nodes it has, from 5 to 12 (default 7)", "Exercises"},
    [FLAG_WITH] = {"with", "EVENT", "what its run must show", NULL},
    [FLAG_ANSWER] = {"answer", "FILE", "a student's order of expansion, or step table", NULL},
    [FLAG_DEMAND] = {"demand", "FILE", "a table of trips to load; 'gravity' invents one", "Loads"},
    [FLAG_METHOD] = {"method", "NAME", "shortest (default), strategies or equilibrium", NULL},
    [FLAG_CODES] = {"codes", "FILE", "the table's own codes, each with its stop", NULL},
    [FLAG_ALPHA] = {"alpha", "A", "how much a full road slows (default 0.15)", NULL},
    [FLAG_BETA] = {"beta", "B", "how suddenly a full road slows (default 4)", NULL},
    [FLAG_TO] = {"to", "POINTS", "other destinations than the origins", "Travel times"},
    [FLAG_LIMIT] = {"limit", "TIME", "leave out longer trips (default 2 h)", NULL},
    [FLAG_PERCENTILES] = {"percentiles", "LIST", "more columns for a span of time, such as 25,75",
                          NULL},
    [FLAG_WITHIN] = {"within", "TIME", "count the destinations in reach of each origin", NULL},
    [FLAG_SUM] = {"sum", "COLUMN", "add that up in place of counting, such as jobs", NULL},
    [FLAG_COMPARE] = {"compare", NULL, "hold a scenario against its base", NULL},
    [FLAG_THREADS] = {"threads", "N", "how many to use (default: one a core)", NULL},
    [FLAG_PAIRS] = {"pairs", "FILE", "a trip a line: from, tab, to; - is standard input",
                    "In bulk"},
    [FLAG_QUERIES] = {"queries", "N", "how many random trips (default 1000)", NULL},
    [FLAG_GROWTH] = {"growth", NULL, "chart time against size, on generated cities", NULL},
    [FLAG_STOPS] = {"stops", "N", "the size of the city, or of the largest one", NULL},
    [FLAG_SEED] = {"seed", "S", "the same seed gives the same result (default 1)", NULL},
    [FLAG_DATE] = {"date", "DAY", "2026-05-16, today or sat (default: an ordinary weekday)",
                   "A GTFS feed"},
    [FLAG_HOURS] = {"hours", "FROM-TO", "the hours that are averaged (default 07:00-19:00)", NULL},
    [FLAG_MODES] = {"modes", "LIST", "the modes to keep, such as metro,tram", NULL},
    [FLAG_WATER] = {"water", "FILE", "rivers and seas, as GeoJSON polygons", NULL},
    [FLAG_STREETS] = {"streets", "FILE", "an OpenStreetMap extract, for walks to follow", NULL},
    [FLAG_ENCODING] = {"encoding", "NAME", "of a feed that is not UTF-8, such as windows-1251",
                       NULL},
    [FLAG_TRAVEL] = {"travel", "HOW", "car (default), bike or foot", "An OpenStreetMap extract"},
    [FLAG_KEEP] = {"keep", "MAP", "keep its junctions, even those that are now cut off", NULL},
    [FLAG_AS] = {"as", "FORMAT", "edges, matrix, adjacency, grid, maze or another", "A graph"},
    [FLAG_SKIP] = {"skip", "N", "pass over so many first lines", NULL},
    [FLAG_ROWS] = {"rows", "FIRST-LAST", "read only those lines", NULL},
    [FLAG_NO_EDGE] = {"no-edge", "VALUE", "what stands for no edge in a matrix", NULL},
    [FLAG_DIRECTED] = {"directed", NULL, "every edge goes one way", NULL},
    [FLAG_UNDIRECTED] = {"undirected", NULL, "every edge goes both ways", NULL},
    [FLAG_POSITIONS] = {"positions", "FILE", "its nodes, with x and y or lat and lon", NULL},
    [FLAG_STRAIGHT_LINE] = {"straight-line", NULL, "an edge with no weight costs its length", NULL},
    [FLAG_UNITS] = {"units", "LIST", "of TNTP lengths and times, such as miles,hours", NULL},
    [FLAG_COLUMNS] = {"columns", "LIST", "FROM,TO or FROM,TO,WEIGHT, by heading or number", NULL},
    [FLAG_COLUMN] = {"column", "NAME", "the heading or number of its weights", NULL},
    [FLAG_ESTIMATES] = {"estimates", "FILE", "a table of h for the trip's goal", NULL},
    [FLAG_NAME] = {"name", "TEXT", "the map's name (default: the agency's or the file's)",
                   "Output"},
    [FLAG_CREDIT] = {"credit", "TEXT", "the map's sources and their licences", NULL},
    [FLAG_LIST] = {"list", NULL, "print the bundled lessons", NULL},
    [FLAG_FORMAT] = {"format", "FORMAT", "one of those above", NULL},
    [FLAG_OUTPUT] = {"output", "FILE", "the file to write, whole or not at all; also -o", NULL},
    [FLAG_CHARSET] = {"charset", "NAME", "braille, blocks or ascii (default: what suits)", NULL},
    [FLAG_THEME] = {"theme", "NAME", "dark or light (default: as the terminal is)", NULL},
    [FLAG_HELP] = {"help", NULL, "show this", NULL},
    [FLAG_VERSION] = {"version", NULL, "show the version", NULL},
};

/* These may be cut short. The list is closed, so that no new flag can spoil an old script. */
static const FlagId ABRIDGEABLE[] = {
    FLAG_BY,    FLAG_ALGORITHM, FLAG_HEAP,   FLAG_WAITS, FLAG_AVOID,  FLAG_CHARSET,
    FLAG_THEME, FLAG_FORMAT,    FLAG_TRACE,  FLAG_PAIRS, FLAG_GROWTH, FLAG_QUERIES,
    FLAG_STOPS, FLAG_SEED,      FLAG_DATE,   FLAG_HOURS, FLAG_MODES,  FLAG_WATER,
    FLAG_NAME,  FLAG_CREDIT,    FLAG_OUTPUT, FLAG_HELP,  FLAG_VERSION};

static bool refuse_unknown(const char *typed) {
    const char *names[FLAG_COUNT + 1] = {0};
    for (uint32_t i = 0; i < FLAG_COUNT; i++)
        names[i] = FLAGS[i].name;
    char name[64];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(typed, "="), typed);
    const char *nearest = choice_nearest(names, name + strspn(name, "-"));
    if (nearest)
        return refuse("unknown flag '%s'; did you mean --%s?", name, nearest);
    return refuse("unknown flag '%s'; see tmap --help, or put -- before a name that starts with -",
                  name);
}

/* FLAG_COUNT where there is none. */
static FlagId flag_called(const char *name, size_t length) {
    for (uint32_t i = 0; i < FLAG_COUNT; i++)
        if (strlen(FLAGS[i].name) == length && strncmp(FLAGS[i].name, name, length) == 0)
            return (FlagId)i;
    FlagId found = FLAG_COUNT;
    uint32_t count = 0;
    for (size_t i = 0; i < COUNT_OF(ABRIDGEABLE); i++) {
        if (strncmp(FLAGS[ABRIDGEABLE[i]].name, name, length) == 0) {
            found = ABRIDGEABLE[i];
            count++;
        }
    }
    return count == 1 ? found : FLAG_COUNT;
}

/* Moves `*at` on where the value is an argument of its own. */
static bool take_flag(Args *args, char *const **at) {
    const char *typed = **at;
    const bool is_long = typed[1] == '-';
    const size_t length = is_long ? strcspn(typed, "=") : 2;
    const FlagId flag = is_long           ? flag_called(typed + 2, length - 2)
                        : typed[1] == 'o' ? FLAG_OUTPUT
                        : typed[1] == 'h' ? FLAG_HELP
                                          : FLAG_COUNT;
    if (flag == FLAG_COUNT || (!is_long && flag == FLAG_HELP && typed[length]))
        return refuse_unknown(typed);
    if (!FLAGS[flag].value) {
        args->flags[flag] = "";
        return !typed[length] || refuse("--%s takes no value", FLAGS[flag].name);
    }
    args->flags[flag] = typed[length] ? typed + length + is_long : *++*at;
    return args->flags[flag] || refuse("%s needs a value", typed);
}

/* A position south of the equator starts with a minus, and is no flag. */
bool args_parse(Args *args, char **argv) {
    *args = (Args){.words = (const char *const *)argv};
    bool takes_flags = true;
    for (char *const *at = argv + (*argv != NULL); *at; at++) {
        if (takes_flags && strcmp(*at, "--") == 0)
            takes_flags = false;
        else if (!takes_flags || **at != '-' || strchr("0123456789.", (*at)[1]))
            argv[args->word_count++] = *at;
        else if (!take_flag(args, &at))
            return false;
    }
    return true;
}

bool args_choice(const Args *args, FlagId flag, const char *const *words, uint32_t *index) {
    const char *typed = args->flags[flag];
    if (!typed)
        return true;
    *index = choice_find(words, typed);
    return *index != NONE || refuse("unknown value '%s' for --%s; %s", typed, FLAGS[flag].name,
                                    choice_advice(words, typed).text);
}

bool args_integer(const Args *args, FlagId flag, uint64_t least, uint64_t most, uint64_t *value) {
    const char *typed = args->flags[flag];
    if (!typed)
        return true;
    errno = 0;
    *value = strtoull(typed, NULL, 10);
    const bool is_number = *typed && !typed[strspn(typed, "0123456789")] && errno == 0;
    return (is_number && *value >= least && *value <= most) ||
           refuse("--%s takes a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'",
                  FLAGS[flag].name, least, most, typed);
}

bool args_quantity(const Args *args, FlagId flag, const Unit *units, double most, double *value) {
    const char *typed = args->flags[flag];
    if (!typed)
        return true;
    const char *rest = number_parse(typed, value);
    const Unit *unit = rest ? unit_find(units, rest) : NULL;
    *value *= unit ? unit->size : 0;
    if (!units[1].name)
        return (unit && *value >= 0 && *value <= most) ||
               refuse("--%s takes a number from 0 to %s, not '%s'", FLAGS[flag].name,
                      number_count((uint64_t)most).text, typed);
    return (unit && *value >= 0 && *value <= most) ||
           refuse("--%s takes a number from 0 to %s %s, bare or with a unit such as %s, not '%s'",
                  FLAGS[flag].name, number_count((uint64_t)most).text, units->name, units[1].name,
                  typed);
}
