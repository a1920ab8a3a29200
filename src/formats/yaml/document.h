/* A YAML file as a tree of text. Nothing is taken for a number, a boolean or null here: only the
 * key that a value belongs to can say what it is. */
#pragma once

#include "base/progress.h"
#include "formats/report.h"

typedef enum { VALUE_TEXT, VALUE_LIST, VALUE_MAPPING, VALUE_ALIAS } ValueKind;

/* Values lie in the order of the file, each followed by all that it holds. */
typedef struct {
    const char *text;
    FilePos place;
    uint32_t span;  /* itself and all that it holds */
    uint32_t count; /* its children, keys included; for an alias, how far back its target lies */
    ValueKind kind;
    bool quoted, anchored;
    bool cut_by_comment; /* followed by a '#' that looks like part of it */
    uint8_t layer;       /* 0 in a whole map; in a scenario, one more than in its base */
} Value;

typedef struct {
    ARRAY(Value) values;
    uint32_t root; /* the first, unless a scenario has been laid over it */
    Pool strings;
} Document;

/* Parses the report's source. Free the document whatever the result. */
bool document_parse(Document *document, Report *report, const Progress *progress);
void document_free(Document *document);

/* Steps through a list or a mapping, seeing through aliases. */
typedef struct {
    const Value *next;
    uint32_t left;
} Children;

static inline Children children_of(const Value *parent) {
    return parent ? (Children){parent + 1, parent->count} : (Children){0};
}

static inline const Value *children_next(Children *children) {
    if (children->left == 0)
        return NULL;
    const Value *child = children->next;
    children->next += child->span;
    children->left--;
    return child->kind == VALUE_ALIAS ? child - child->count : child;
}

#define FOR_CHILDREN(child, parent)                                       \
    for (Children child##_rest = children_of(parent); child##_rest.left;) \
        for (const Value *(child) = children_next(&child##_rest); (child); (child) = NULL)
