#include "cli/args.h"

#include "base/choice.h"
#include "cli/messages.h"

#include <errno.h>
#include <getopt.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

const Flag FLAGS[FLAG_COUNT] = {
    [FLAG_BY] = {"by", "WHAT", "time (default), distance or changes"},
    [FLAG_ALGORITHM] = {"algorithm", "NAME",
                        "astar (default), dijkstra, alt, bidirectional or greedy"},
    [FLAG_HEAP] = {"heap", "NAME", "binary (default), fibonacci or bucket"},
    [FLAG_WAITS] = {"waits", "MODEL", "boarding, shared or every-stop (default: the map's)"},
    [FLAG_AVOID] = {"avoid", "LIST", "lines or modes to keep off, such as A,200,tram"},
    [FLAG_CHARSET] = {"charset", "NAME", "braille, blocks or ascii (default: what suits)"},
    [FLAG_THEME] = {"theme", "NAME", "dark or light (default: as the terminal is)"},
    [FLAG_FORMAT] = {"format", "FORMAT", "one of those above"},
    [FLAG_TRACE] = {"trace", NULL, "add every expansion, with g, h and f"},
    [FLAG_PAIRS] = {"pairs", "FILE", "a trip a line: from, tab, to; - is standard input"},
    [FLAG_GROWTH] = {"growth", NULL, "chart time against size, on generated cities"},
    [FLAG_QUERIES] = {"queries", "N", "how many random trips (default 1000)"},
    [FLAG_STOPS] = {"stops", "N", "the size of the city, or of the largest one"},
    [FLAG_SEED] = {"seed", "S", "the same seed gives the same result (default 1)"},
    [FLAG_DATE] = {"date", "YYYY-MM-DD", "the day (default: an ordinary weekday of each feed)"},
    [FLAG_HOURS] = {"hours", "FROM-TO", "when trips start (default 07:00-19:00)"},
    [FLAG_MODES] = {"modes", "LIST", "the modes to keep, such as metro,tram"},
    [FLAG_WATER] = {"water", "FILE", "rivers and seas, as GeoJSON polygons"},
    [FLAG_NAME] = {"name", "TEXT", "the map's name (default: the agency's)"},
    [FLAG_CREDIT] = {"credit", "TEXT", "the map's sources and their licences"},
    [FLAG_OUTPUT] = {"output", "FILE", "the file to write, whole or not at all; also -o"},
    [FLAG_HELP] = {"help", NULL, "show this"},
    [FLAG_VERSION] = {"version", NULL, "show the version"},
};

/* What getopt_long returns for a plain argument, and for the first of our flags. */
enum { PLAIN_WORD = 1, FIRST_FLAG = 256 };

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

bool args_parse(Args *args, int argc, char **argv) {
    struct option options[FLAG_COUNT + 1] = {0};
    for (int32_t i = 0; i < FLAG_COUNT; i++)
        options[i] = (struct option){
            FLAGS[i].name, FLAGS[i].value ? required_argument : no_argument, NULL, FIRST_FLAG + i};
    *args = (Args){.words = (const char *const *)argv};
    for (int32_t at = optind, found = 0;
         (found = getopt_long(argc, argv, "-:ho:", options, NULL)) != -1; at = optind) {
        if (found == ':')
            return refuse("%s needs a value", argv[at]);
        if (found == '?' && optopt >= FIRST_FLAG)
            return refuse("--%s takes no value", FLAGS[optopt - FIRST_FLAG].name);
        if (found == '?')
            return refuse_unknown(argv[at]);
        if (found == PLAIN_WORD)
            argv[args->word_count++] = optarg;
        else if (found == 'h')
            args->flags[FLAG_HELP] = "";
        else
            args->flags[found == 'o' ? FLAG_OUTPUT : found - FIRST_FLAG] = optarg ? optarg : "";
    }
    while (optind < argc)
        argv[args->word_count++] = argv[optind++];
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
