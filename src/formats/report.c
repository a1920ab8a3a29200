#include "formats/report.h"

#include "base/text.h"

#include <stdio.h>
#include <string.h>

enum { MOST_KEPT = 5000, EXCERPT_BEFORE = 56, EXCERPT_LENGTH = 90 };

void report_add(Report *report, FilePos place, bool is_warning, const char *format, ...) {
    /* Counted apart, so that a flood of warnings cannot hide the first error. */
    uint32_t *count = is_warning ? &report->warnings : &report->errors;
    if (++*count > MOST_KEPT)
        return;
    char text[700];
    FORMAT_INTO(text, format);
    const char *message = pool_copy(&report->strings, text);
    report_memory(report,
                  message && array_push(&report->faults, (Fault){place, is_warning, message}));
}

void report_remark(Report *report, const char *format, ...) {
    const TmapError before = report->remarks;
    char text[300];
    FORMAT_INTO(text, format);
    error_write(&report->remarks, "%s%s%s", before.message, *before.message ? " " : "", text);
}

bool report_failed(const Report *report) {
    return report->errors > 0 || report->out_of_memory;
}

static int compare_faults(const void *left, const void *right) {
    const Fault *a = left;
    const Fault *b = right;
    if (a->place.line != b->place.line)
        return COMPARE(a->place.line, b->place.line);
    if (a->place.column != b->place.column)
        return COMPARE(a->place.column, b->place.column);
    return strcmp(a->message, b->message);
}

void report_sort(Report *report) {
    array_sort(&report->faults, compare_faults);
    Fault *faults = report->faults.items;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < report->faults.count; i++) {
        /* A value that several routes or aliases share is read, and found wrong, several times. */
        if (kept == 0 || compare_faults(&faults[kept - 1], &faults[i]) != 0)
            faults[kept++] = faults[i];
        else if (faults[i].is_warning)
            report->warnings--;
        else
            report->errors--;
    }
    report->faults.count = kept;
}

void report_describe(const Report *report, const Fault *fault, TmapError *out) {
    const char *kind = fault->is_warning ? "warning: " : "";
    if (fault->place.line == 0)
        error_write(out, "%s: %s%s", report->path, kind, fault->message);
    else
        error_write(out, "%s:%u:%u: %s%s", report->path, fault->place.line, fault->place.column,
                    kind, fault->message);
}

void report_first_error(const Report *report, TmapError *out) {
    for (uint32_t i = 0; i < report->faults.count && !report->out_of_memory; i++) {
        if (!report->faults.items[i].is_warning) {
            report_describe(report, &report->faults.items[i], out);
            return;
        }
    }
    error_write(out, "%s: out of memory", report->path);
}

const char *report_line(const Report *report, uint32_t line) {
    if (line == 0 || line > report->line_starts.count)
        return "";
    return report->source + report->line_starts.items[line - 1];
}

Excerpt report_excerpt(const Report *report, FilePos place) {
    const char *at = report_line(report, place.line);
    uint32_t column = 1;
    for (; column + EXCERPT_BEFORE < place.column && *at && *at != '\n'; column++)
        text_next(&at);
    const char *start = at;
    const char *opening = column > 1 ? "..." : "";
    Excerpt excerpt = {.indent = (int32_t)strlen(opening)};
    for (uint32_t shown = 0; shown < EXCERPT_LENGTH && *at && *at != '\n'; shown++, column++) {
        const int32_t width = text_character_width(text_next(&at));
        excerpt.indent += column < place.column ? width : 0;
    }
    char raw[sizeof excerpt.text];
    snprintf(raw, sizeof raw, "%s%.*s%s", opening, (int)(at - start), start,
             *at && *at != '\n' ? "..." : "");
    text_printable(excerpt.text, sizeof excerpt.text, raw);
    return excerpt;
}

void report_free(Report *report) {
    free(report->source);
    array_free(&report->line_starts);
    array_free(&report->faults);
    pool_free(&report->strings);
    *report = (Report){.path = report->path};
}

void report_pass_on(Report *report, const Report *second, const char *what) {
    TmapError text;
    if (report_failed(second)) {
        report_first_error(second, &text);
        report_add(report, (FilePos){0}, false, "in %s, %s", what, text.message);
        return;
    }
    for (const Fault *fault = second->faults.items; fault < array_end(&second->faults); fault++) {
        report_describe(second, &(Fault){fault->place, false, fault->message}, &text);
        report_warning(report, (FilePos){0}, "in %s, %s", what, text.message);
    }
}
