#include "base/number.h"

#include <inttypes.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static const char *parse_exponent(const char *text, double *exponent) {
    if (*text != 'e' && *text != 'E')
        return text;
    const char *at = text + 1 + (text[1] == '-' || text[1] == '+');
    if (!is_digit(*at))
        return text;
    double written = 0;
    for (; is_digit(*at); at++)
        written = written * 10 + (*at - '0');
    *exponent += text[1] == '-' ? -written : written;
    return at;
}

const char *number_parse(const char *text, double *value) {
    const bool negative = *text == '-';
    text += negative || *text == '+';
    if (!is_digit(text[*text == '.']))
        return NULL;
    double digits = 0;
    double exponent = 0;
    for (; is_digit(*text); text++)
        digits = digits * 10 + (*text - '0');
    if (*text == '.') {
        for (text++; is_digit(*text); text++) {
            if (digits < 1e17) {
                digits = digits * 10 + (*text - '0');
                exponent--;
            }
        }
    }
    text = parse_exponent(text, &exponent);
    if (digits != 0 && exponent != 0)
        digits = exponent < 0 ? digits / pow(10, -exponent) : digits * pow(10, exponent);
    *value = negative ? -digits : digits;
    return text;
}

NumberText number_decimal(double value, int32_t decimals) {
    int64_t scale = 1;
    for (int32_t i = 0; i < decimals; i++)
        scale *= 10;
    const int64_t scaled = llround(fabs(value) * (double)scale);
    NumberText number;
    /* Adding the scale keeps the fraction's leading zeros, and its 1 makes room for the point. */
    const int32_t point = snprintf(number.text, sizeof number.text, "%s%" PRId64,
                                   value < 0 && scaled ? "-" : "", scaled / scale);
    if (scaled % scale) {
        int32_t end = point + snprintf(number.text + point, sizeof number.text - (size_t)point,
                                       "%" PRId64, scale + scaled % scale);
        number.text[point] = '.';
        while (number.text[end - 1] == '0')
            number.text[--end] = '\0';
    }
    return number;
}

NumberText number_count(uint64_t count) {
    char digits[24];
    const int32_t length = snprintf(digits, sizeof digits, "%" PRIu64, count);
    NumberText number = {{0}};
    char *out = number.text;
    for (int32_t i = 0; i < length; i++) {
        if (i > 0 && (length - i) % 3 == 0)
            *out++ = ',';
        *out++ = digits[i];
    }
    return number;
}

NumberText number_with_unit(double value, int32_t decimals, const char *unit) {
    NumberText number = number_decimal(value, decimals);
    const size_t length = strlen(number.text);
    snprintf(number.text + length, sizeof number.text - length, " %s", unit);
    return number;
}

NumberText number_duration(int64_t ms) {
    const int64_t minutes = (ms + 30000) / 60000;
    if (ms > 0 && ms < 59500)
        return number_with_unit((double)ms / 1000, ms < 1000 ? 1 : 0, "s");
    if (minutes < 60)
        return number_with_unit((double)ms / 60000, minutes < 10 ? 1 : 0, "min");
    NumberText number;
    snprintf(number.text, sizeof number.text, "%" PRId64 " h %02" PRId64, minutes / 60,
             minutes % 60);
    return number;
}

NumberText number_distance(int64_t cm) {
    if (cm < 99950)
        return number_with_unit((double)cm / 100, cm < 1000 ? 1 : 0, "m");
    return number_with_unit((double)cm / 100000, cm < 10000000 ? 1 : 0, "km");
}

NumberText number_brief(double value) {
    return number_decimal(value, value < 9.95 ? (value < 0.095 ? 3 : 1) : 0);
}

double number_round_below(double value) {
    const double power = pow(10, floor(log10(value)));
    return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
}

NumberText number_sum(NumberText a, NumberText b, NumberText sum) {
    double values[3] = {0};
    number_parse(a.text, &values[0]);
    number_parse(b.text, &values[1]);
    number_parse(sum.text, &values[2]);
    const bool adds_up =
        fabs(values[0] + values[1] - values[2]) <= 1e-13 * (fabs(values[0]) + fabs(values[1]));
    NumberText text;
    snprintf(text.text, sizeof text.text, "%s%s%s%s%s", a.text, *b.text == '-' ? "" : "+", b.text,
             adds_up ? "=" : "≈", sum.text);
    return text;
}
