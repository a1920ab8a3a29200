/* Where YAML surprises the people who type it, and how to tell them so. */
#pragma once

#include "base/hash_table.h"
#include "formats/report.h"

#include <yaml.h>

static inline FilePos syntax_place(yaml_mark_t mark) {
    return (FilePos){(uint32_t)mark.line + 1, (uint32_t)mark.column + 1};
}

/* A '#' with a space before it and none after, as in "color: #f00" or "name: Gate #2", starts a
 * comment although it was seldom meant to. This notes the (line, column) just past the text
 * before each. */
bool syntax_find_tight_comments(Report *report, HashTable *places);

/* JSON writes a character above U+FFFF as two \u escapes, which libyaml refuses. This rewrites
 * each pair as the one \U escape that it takes. */
void syntax_join_surrogates(Report *report);

/* Reports the error that stopped the parser, by its likeliest cause. */
void syntax_explain(Report *report, const yaml_parser_t *parser);
