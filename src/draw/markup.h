/* A user's text in a file of markup, where it has to stay text. */
#pragma once

#include <stdio.h>

/* As the content of an XML or HTML element. */
void markup_write(FILE *file, const char *text);

/* For LaTeX, with no package; and for Markdown. */
void latex_write(FILE *file, const char *text);
void markdown_write(FILE *file, const char *text);
