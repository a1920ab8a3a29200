/* Writing a file whole or not at all. */
#pragma once

#include <stdbool.h>
#include <stdio.h>

typedef bool (*FileWriter)(FILE *file, const void *subject);

/* A failure or an interrupt leaves an existing file as it was. On failure errno says why. */
bool whole_file_write(const char *path, FileWriter write_subject, const void *subject);
