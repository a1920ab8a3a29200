/* Builds the tree from libyaml's events. */
#include "formats/yaml/document.h"

#include "base/hash_table.h"
#include "base/text.h"
#include "formats/yaml/syntax.h"
#include "map/limits.h"

#include <string.h>

/* What an alias to a value stands for. Anchors that are still open have no weight yet. */
typedef struct {
    uint32_t value, height;
    uint64_t weight;
} Anchor;

typedef struct {
    uint32_t value, anchor, height;
    uint64_t weight_before;
} Open;

typedef struct {
    Document *document;
    Report *report;
    Open open[LIMIT_NESTING];
    uint32_t depth;
    uint64_t weight; /* the values so far, with aliases spelt out */
    ARRAY(Anchor) anchors;
    HashTable anchor_by_name, tight_comments;
} Builder;

static bool too_deep(Builder *builder, FilePos place) {
    return report_error(builder->report, place, "this is nested too deeply: the limit is %d levels",
                        LIMIT_NESTING);
}

static bool add_value(Builder *builder, Value value, uint64_t weight, uint32_t height) {
    Document *document = builder->document;
    builder->weight += weight;
    if (builder->weight > LIMIT_VALUES)
        return report_error(builder->report, value.place,
                            "too many values: the limit is %d, with every alias expanded",
                            LIMIT_VALUES);
    if (builder->depth + height > LIMIT_NESTING)
        return too_deep(builder, value.place);
    if (builder->depth > 0) {
        Open *parent = &builder->open[builder->depth - 1];
        parent->height = MAX(parent->height, height + 1);
        document->values.items[parent->value].count++;
    } else if (document->values.count > 0) {
        return report_error(
            builder->report, value.place,
            "a second document starts here; a map is one document, so remove the '---' before this");
    }
    value.span = 1;
    return report_memory(builder->report, array_push(&document->values, value));
}

/* Gives the newest value its anchor, if it has one. */
static bool add_anchor(Builder *builder, const yaml_char_t *name, uint64_t weight) {
    if (!name)
        return true;
    Document *document = builder->document;
    array_last(&document->values).anchored = true;
    const char *kept = pool_copy(&document->strings, (const char *)name);
    return report_memory(
        builder->report,
        kept && hash_set_text(&builder->anchor_by_name, kept, builder->anchors.count) &&
            array_push(&builder->anchors, (Anchor){document->values.count - 1, 0, weight}));
}

static bool on_scalar(Builder *builder, const yaml_event_t *event) {
    const char *bytes = (const char *)event->data.scalar.value;
    const size_t length = event->data.scalar.length;
    Value value = {.place = syntax_place(event->start_mark),
                   .quoted = event->data.scalar.style != YAML_PLAIN_SCALAR_STYLE};
    if (builder->depth == 0 && length == 0)
        return true; /* a stray '---' */
    if (length > LIMIT_TEXT_BYTES)
        return report_error(builder->report, value.place,
                            "this text is too long: the limit is %d bytes; is a quote left open?",
                            LIMIT_TEXT_BYTES);
    if (strlen(bytes) < length)
        return report_error(builder->report, value.place,
                            "text cannot hold a NUL character; remove the \\0");
    const FilePos end = syntax_place(event->end_mark);
    value.cut_by_comment =
        !value.quoted && hash_get_pair(&builder->tight_comments, end.line, end.column) != NONE;
    value.text = text_composed(&builder->document->strings, bytes, length);
    const uint64_t weight = 1 + length / 32;
    return report_memory(builder->report, value.text != NULL) &&
           add_value(builder, value, weight, 0) &&
           add_anchor(builder, event->data.scalar.anchor, weight);
}

static bool on_alias(Builder *builder, const yaml_event_t *event) {
    const char *name = (const char *)event->data.alias.anchor;
    const FilePos place = syntax_place(event->start_mark);
    const uint32_t found = hash_get_text(&builder->anchor_by_name, name);
    if (found >= builder->anchors.count)
        return report_error(
            builder->report, place,
            "the alias *%s has no anchor &%s before it; if it is text, put it in quotes", name,
            name);
    const Anchor anchor = builder->anchors.items[found];
    if (anchor.weight == 0)
        return report_error(builder->report, place,
                            "the alias *%s is inside its own anchor, so it would never end", name);
    const Value alias = {.kind = VALUE_ALIAS,
                         .place = place,
                         .count = builder->document->values.count - anchor.value};
    return add_value(builder, alias, anchor.weight, anchor.height);
}

static bool on_open(Builder *builder, const yaml_event_t *event, ValueKind kind,
                    const yaml_char_t *anchor) {
    const Open open = {builder->document->values.count, anchor ? builder->anchors.count : NONE, 1,
                       builder->weight};
    const Value value = {.kind = kind, .text = "", .place = syntax_place(event->start_mark)};
    if (!add_value(builder, value, 1, 1) || !add_anchor(builder, anchor, 0))
        return false;
    builder->open[builder->depth++] = open;
    return true;
}

static bool on_close(Builder *builder) {
    const Open closed = builder->open[--builder->depth];
    if (closed.value < builder->document->values.count)
        builder->document->values.items[closed.value].span =
            builder->document->values.count - closed.value;
    if (closed.anchor < builder->anchors.count)
        builder->anchors.items[closed.anchor] =
            (Anchor){closed.value, closed.height, builder->weight - closed.weight_before};
    if (builder->depth > 0) {
        Open *parent = &builder->open[builder->depth - 1];
        parent->height = MAX(parent->height, closed.height + 1);
    }
    return true;
}

static bool on_event(Builder *builder, const yaml_event_t *event) {
    switch (event->type) {
    case YAML_SCALAR_EVENT:
        return on_scalar(builder, event);
    case YAML_ALIAS_EVENT:
        return on_alias(builder, event);
    case YAML_SEQUENCE_START_EVENT:
        return on_open(builder, event, VALUE_LIST, event->data.sequence_start.anchor);
    case YAML_MAPPING_START_EVENT:
        return on_open(builder, event, VALUE_MAPPING, event->data.mapping_start.anchor);
    case YAML_SEQUENCE_END_EVENT:
    case YAML_MAPPING_END_EVENT:
        return on_close(builder);
    default:
        return true;
    }
}

bool document_parse(Document *document, Report *report, const Progress *progress) {
    Builder builder = {.document = document, .report = report};
    yaml_parser_t parser;
    if (!report_memory(report, yaml_parser_initialize(&parser)))
        return false;
    syntax_join_surrogates(report);
    yaml_parser_set_input_string(&parser, (const uint8_t *)report->source, report->source_length);
    yaml_parser_set_encoding(&parser, YAML_UTF8_ENCODING);
    /* Room for all the values of a usual file at once, since growing would touch twice the pages.
     */
    const size_t expected = MIN(report->source_length / 4, 1 << 20);
    bool good = report_memory(report, array_reserve(&document->values, expected)) &&
                syntax_find_tight_comments(report, &builder.tight_comments);
    for (uint32_t events = 1; good; events++) {
        yaml_event_t event;
        if (!yaml_parser_parse(&parser, &event)) {
            syntax_explain(report, &parser);
            good = false;
            break;
        }
        const bool ended = event.type == YAML_STREAM_END_EVENT;
        good = on_event(&builder, &event);
        yaml_event_delete(&event);
        if (ended)
            break;
        if (events % 65536 == 0)
            progress_show(progress, report->path,
                          (double)parser.offset / (double)report->source_length);
    }
    yaml_parser_delete(&parser);
    array_free(&builder.anchors);
    hash_free(&builder.anchor_by_name);
    hash_free(&builder.tight_comments);
    return good;
}

void document_free(Document *document) {
    array_free(&document->values);
    pool_free(&document->strings);
    document->root = 0;
}
