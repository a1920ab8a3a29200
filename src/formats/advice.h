/* What to tell the user of a table that is refused: what is in it, and the flags that open it. */
#pragma once

#include "formats/opening.h"

/* Opens the source of `opening` as a text. */
typedef TmapMap *TextOpener(const OpenOptions *options, Opening *opening);

/* Adds to the report's remarks. It names only flags with which `open` has succeeded. */
void advise(const OpenOptions *options, Report *report, TextOpener *open);
