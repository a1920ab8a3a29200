/* Preparing a hierarchy. */
#pragma once

#include "base/progress.h"
#include "search/preprocessing/hierarchy.h"

typedef enum { EVENT_CONTRACTED, EVENT_WITNESS, EVENT_SHORTCUT } ContractionEventKind;

/* A node is contracted; and then for each path through it, either a witness shows that there is
 * another as good, or a shortcut is added. */
typedef struct {
    ContractionEventKind kind;
    uint32_t node, from, to; /* for the first kind, `from` is the number of its arcs */
    Cost through, around;    /* the second may be COST_INFINITE */
    Span searched;           /* in the log's `steps`: the witness search's tree */
} ContractionEvent;

typedef struct {
    uint32_t node, parent;
} WitnessStep;

/* All that happened, for watching. */
typedef struct {
    ARRAY(ContractionEvent) events;
    ARRAY(WitnessStep) steps;
} ContractionLog;

/* These give a Hierarchy; or NULL for lack of memory, or on being cancelled. `progress` may be
 * NULL. */
void *hierarchy_prepare(const Costs *costs, const Progress *progress, TmapError *remark);
void *hierarchy_prepare_logged(const Costs *costs, const Progress *progress,
                               ContractionLog *history);
