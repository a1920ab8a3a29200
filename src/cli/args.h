/* The command line: one table of flags serves the parser and the help. */
#pragma once

#include "base/error.h"
#include "base/units.h"

#include <stdint.h>

typedef enum {
    FLAG_BY,
    FLAG_AVOID,
    FLAG_WALK,
    FLAG_WAITS,
    FLAG_CHANGE_PENALTY,
    FLAG_ALTERNATIVES,
    FLAG_AT,
    FLAG_ARRIVE_BY,
    FLAG_SLACK,
    FLAG_ALGORITHM,
    FLAG_HEURISTIC,
    FLAG_WEIGHT,
    FLAG_HEAP,
    FLAG_TIES,
    FLAG_SEARCH,
    FLAG_TRACE,
    FLAG_BLANK,
    FLAG_STEP,
    FLAG_BARE,
    FLAG_REACH,
    FLAG_NODES,
    FLAG_WITH,
    FLAG_ANSWER,
    FLAG_DEMAND,
    FLAG_METHOD,
    FLAG_CODES,
    FLAG_ALPHA,
    FLAG_BETA,
    FLAG_TO,
    FLAG_LIMIT,
    FLAG_PERCENTILES,
    FLAG_WITHIN,
    FLAG_SUM,
    FLAG_COMPARE,
    FLAG_PAIRS,
    FLAG_THREADS,
    FLAG_QUERIES,
    FLAG_GROWTH,
    FLAG_STOPS,
    FLAG_SEED,
    FLAG_DATE,
    FLAG_HOURS,
    FLAG_MODES,
    FLAG_WATER,
    FLAG_STREETS,
    FLAG_ENCODING,
    FLAG_TRAVEL,
    FLAG_KEEP,
    FLAG_AS,
    FLAG_SKIP,
    FLAG_ROWS,
    FLAG_NO_EDGE,
    FLAG_DIRECTED,
    FLAG_UNDIRECTED,
    FLAG_POSITIONS,
    FLAG_STRAIGHT_LINE,
    FLAG_UNITS,
    FLAG_COLUMNS,
    FLAG_COLUMN,
    FLAG_ESTIMATES,
    FLAG_NAME,
    FLAG_CREDIT,
    FLAG_LIST,
    FLAG_FORMAT,
    FLAG_OUTPUT,
    FLAG_CHARSET,
    FLAG_THEME,
    FLAG_HELP,
    FLAG_VERSION,
    FLAG_COUNT,
} FlagId;

typedef struct {
    const char *name;
    const char *value; /* how the help writes it, or NULL where the flag takes none */
    const char *help;
    const char *task; /* a heading for it and those that follow, or NULL */
} Flag;

extern const Flag FLAGS[FLAG_COUNT];

typedef struct {
    const char *flags[FLAG_COUNT]; /* NULL where not given, and "" for a flag with no value */
    const char *const *words;      /* the arguments that are not flags */
    uint32_t word_count;
} Args;

/* Each of these says what is wrong on standard error. This one reorders `argv`. */
bool args_parse(Args *args, char **argv);

/* These leave the value as it is where the flag was not given. */
bool args_choice(const Args *args, FlagId flag, const char *const *words, uint32_t *index);
bool args_integer(const Args *args, FlagId flag, uint64_t least, uint64_t most, uint64_t *value);

/* A number from 0 to `most`, bare or with one of the units. */
bool args_quantity(const Args *args, FlagId flag, const Unit *units, double most, double *value);
