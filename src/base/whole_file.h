/* Writing a file whole or not at all. */
#pragma once

#include <stdbool.h>
#include <stdio.h>

typedef bool (*FileWriter)(FILE *file, const void *subject);

/* A failure or an interrupt leaves an existing file as it was. On failure errno says why. */
bool whole_file_write(const char *path, FileWriter write_subject, const void *subject);

/* Whether an interrupt has come, and is being held back. A writer that takes long should then give
 * up, with ECANCELED. */
bool interrupt_is_waiting(void);
