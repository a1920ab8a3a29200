/* UTF-8 text: reading characters, measuring, folding and making safe to print. */
#pragma once

#include "base/pool.h"

#include <stdint.h>

enum { REPLACEMENT_CHARACTER = 0xFFFD };

/* A sentence or two, returned by value. */
typedef struct {
    char text[320];
} Text;

/* Appends as much as fits. */
PRINTF_LIKE(2, 3) void text_add(Text *words, const char *format, ...);

/* A message whose later lines are a list, with semicolons in place of the breaks. */
Text text_in_one_line(const char *message);

/* Returns the character at *text and moves past it. At the end it returns 0 and stays. */
int32_t text_next(const char **text);

bool text_is_ascii(const char *text);

/* Equal but for the case of ASCII letters, in every locale; and the same for either end of a text.
 */
bool text_same(const char *a, const char *b);
bool text_starts(const char *text, const char *start);
bool text_ends(const char *text, const char *end);

/* As strcmp, but with numbers in the order of their values: "2" before "10". */
int32_t text_compare(const char *a, const char *b);

/* Whether a terminal would act on the character instead of showing it. */
bool text_is_control(int32_t character);

/* In terminal columns. A control character counts as the one that replaces it. */
int32_t text_character_width(int32_t character);
int32_t text_width(const char *text);

/* The bytes in as many whole graphemes as fit in so many columns. */
size_t text_fitting(const char *text, int32_t room);

/* As much as fits in so many columns, with an ellipsis where that is not all. */
Text text_cut(const char *text, int32_t room);

/* Copies as many whole characters as fit, with controls and broken bytes replaced. */
char *text_printable(char *out, size_t size, const char *text);

/* Valid UTF-8 with its accents composed (NFC), so that equal names are equal bytes. */
char *text_composed(Pool *pool, const char *text, size_t length);

/* Without case, accents, extra spaces or a space after a full stop: the form in which names are
 * compared. */
char *text_folded(Pool *pool, const char *text);

/* The slips of the finger between two texts: a wrong, missing, extra or swapped letter is one.
 * Case and accents are ignored. */
uint32_t text_typos(const char *typed, const char *right);

/* Whether `typos` slips still leave `typed` a likely try at a word. */
bool text_is_near(const char *typed, uint32_t typos);

/* "" for one and "s" otherwise. */
const char *text_plural(uint64_t count);
