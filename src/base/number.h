/* Numbers to and from text, the same in every locale. */
#pragma once

#include <stdint.h>

/* Short text returned by value. `number_count(n).text` lives to the end of its statement. */
typedef struct {
    char text[40];
} NumberText;

/* Reads a decimal number, with any sign and exponent. Returns what follows it, or NULL. */
const char *number_parse(const char *text, double *value);

/* With at most `decimals` decimals and no trailing zeros. */
NumberText number_decimal(double value, int32_t decimals);

NumberText number_with_unit(double value, int32_t decimals, const char *unit);

/* In three columns where it can be: "2.5", "38", "418" */
NumberText number_brief(double value);

/* The greatest of 1, 2, 5, 10, 20 and so on, both ways, that is no more than a positive value. */
double number_round_below(double value);

/* "12,345" */
NumberText number_count(uint64_t count);

/* "45 s", "2.5 min", "38 min", "1 h 05" */
NumberText number_duration(int64_t ms);

/* "350 m", "4.2 km", "418 km" */
NumberText number_distance(int64_t cm);

/* "2+3=5" or "2-3=-1", of numbers as they are shown; or "142+395≈536", where that is all that is
 * true. */
NumberText number_sum(NumberText a, NumberText b, NumberText sum);
