/* Has the compiler check the values given for a format. */
#ifndef BASE_PRINTF_H
#define BASE_PRINTF_H

#define PRINTF_LIKE(format_at, values_at) __attribute__((format(printf, format_at, values_at)))

#endif
