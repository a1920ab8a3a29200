/* From a file's bytes to the clean UTF-8 text in a report's `source`. */
#pragma once

#include "base/whole_file.h"
#include "formats/report.h"

bool source_from_file(Report *report);
bool source_from_bytes(Report *report, const char *bytes, size_t length);
bool source_from_writer(Report *report, FileWriter write_subject, const void *subject);

/* The line and column of a byte of the source. */
FilePos source_place(const Report *report, size_t offset);

/* Blanks `count` first lines, so that the others keep their numbers, and drops those after `last`,
 * unless that is 0. */
bool source_keep_lines(Report *report, uint32_t count, uint32_t last);

/* For a file that is no text: how to make one of it, as far as its name tells. */
const char *source_advice(const char *path, const char *otherwise);
