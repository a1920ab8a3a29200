/* A line of text that is being typed. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    char text[128];
} Typed;

/* Control characters, and any that do not fit, are dropped. */
void typed_add(Typed *typed, int32_t character);

/* The last character, or all of them. */
void typed_erase(Typed *typed, bool all);

/* As much of its end as fits in so many columns. */
const char *typed_end(const Typed *typed, int32_t room);
