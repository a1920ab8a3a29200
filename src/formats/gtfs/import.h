/* GTFS feeds to a map of one day's average service. */
#ifndef GTFS_IMPORT_H
#define GTFS_IMPORT_H

#include "base/progress.h"
#include "formats/gtfs/date.h"
#include "map/map.h"

enum { MOST_FEEDS = 32 };

typedef struct {
    const char *const *feeds;
    uint32_t feed_count;
    int32_t day;                       /* or NO_DAY, for an ordinary weekday of each feed */
    int32_t opens_s, closes_s;         /* trips that start between these; closes_s may pass 24 h */
    uint32_t modes;                    /* a bit for each TmapMode that is wanted */
    const char *water, *name, *credit; /* any may be NULL */
    const Progress *progress;
} ImportOptions;

/* What is left out or mended. IMPORT_NOTES has the words for each. */
typedef enum {
    DROPPED_UNSERVED_STOP,
    DROPPED_NON_STOP,
    DROPPED_UNPLACED_STOP,
    DROPPED_OTHER_MODE,
    DROPPED_IDLE_LINE,
    DROPPED_RARE_VARIANT,
    DROPPED_ORPHAN_TRIP,
    DROPPED_UNTIMED_TRIP,
    DROPPED_SHORT_TRIP,
    DROPPED_UNKNOWN_STOP,
    DROPPED_BAD_ROW,
    DROPPED_TRANSFER,
    MENDED_PLATFORM,
    MENDED_MISSING_PARENT,
    MENDED_REPEATED_CALL,
    MENDED_BLANK_TIME,
    MENDED_BACKWARD_TIME,
    MENDED_FAST_HOP,
    MENDED_CAPITALS,
    MENDED_ENCODING,
    NOTE_COUNT,
} ImportNote;

extern const char *const IMPORT_NOTES[NOTE_COUNT];

typedef struct {
    int32_t days[MOST_FEEDS];
    uint32_t trips;
    uint32_t notes[NOTE_COUNT];
} ImportSummary;

ImportOptions import_defaults(void);

/* Returns NULL on failure. */
TmapMap *import_feeds(const ImportOptions *options, ImportSummary *summary, TmapError *error);

#endif
