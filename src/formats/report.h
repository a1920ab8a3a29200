/* The faults and warnings found in a map file, with the text that they point into. */
#pragma once

#include "base/array.h"
#include "base/error.h"
#include "base/pool.h"

/* Both count from 1, and columns count characters. Line 0 stands for the file as a whole. */
typedef struct {
    uint32_t line, column;
} FilePos;

typedef struct {
    FilePos place;
    bool is_warning;
    const char *message;
} Fault;

/* Zeroed, with a `path`, it is ready for use. */
typedef struct {
    const char *path;
    char *source; /* the file in UTF-8, with every line ending made '\n' */
    size_t source_length;
    Indices line_starts;
    ARRAY(Fault) faults;
    uint32_t errors, warnings; /* also those past the number that is kept */
    bool out_of_memory;
    bool is_thorough;  /* it also wants the warnings that only `check` gives */
    TmapError remarks; /* what was assumed where the file does not say, in sentences */
    Pool strings;
} Report;

/* A line of the source, cut to fit a terminal, and the spaces that put a caret under the fault. */
typedef struct {
    char text[400];
    int32_t indent;
} Excerpt;

PRINTF_LIKE(4, 5)
void report_add(Report *report, FilePos place, bool is_warning, const char *format, ...);

#define report_error(report, place, ...) (report_add(report, place, false, __VA_ARGS__), false)
#define report_warning(report, place, ...) report_add(report, place, true, __VA_ARGS__)

PRINTF_LIKE(2, 3) void report_remark(Report *report, const char *format, ...);

/* Passes `allocated` on, noting a failure. */
static inline bool report_memory(Report *report, bool allocated) {
    report->out_of_memory |= !allocated;
    return allocated;
}

bool report_failed(const Report *report);

/* Puts the faults in the order of the file, each once. */
void report_sort(Report *report);

/* "file:line:column: message" */
void report_describe(const Report *report, const Fault *fault, TmapError *out);
void report_first_error(const Report *report, TmapError *out);

/* Where a line starts in the source, or "" past the end. */
const char *report_line(const Report *report, uint32_t line);
Excerpt report_excerpt(const Report *report, FilePos place);

void report_free(Report *report);

/* Adds the first error of a second file, such as "its positions", if it has one; and its warnings.
 */
void report_pass_on(Report *report, const Report *second, const char *what);
