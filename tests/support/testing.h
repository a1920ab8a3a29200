/* cmocka, after the headers that it needs first. */
#ifndef SUPPORT_TESTING_H
#define SUPPORT_TESTING_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#define TEST(name) static void name(__attribute__((unused)) void **state)

/* Fails with a message. Unlike cmocka's own checks, the analyser can see that it does not return.
 */
#define require(condition, ...)    \
    do {                           \
        if (!(condition)) {        \
            fail_msg(__VA_ARGS__); \
            abort();               \
        }                          \
    } while (0)

#define assert_holds(text, part) require(strstr(text, part), "no \"%s\" in:\n%s", part, text)
#define assert_lacks(text, part) require(!strstr(text, part), "\"%s\" in:\n%s", part, text)

#endif
