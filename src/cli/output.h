/* Where a command's output goes. */
#pragma once

#include "base/whole_file.h"

/* To standard output where `path` is NULL or "-". A failure, which this reports, or an interrupt
 * leaves an existing file as it was. A writer that fails with ECANCELED has said why itself. */
bool output_write(const char *path, FileWriter write_subject, const void *subject);

/* Refuses an output that is one of the inputs. Either may be NULL. */
bool output_spares(const char *path, const char *input);
