/* cmocka, after the headers that it needs first. */
#pragma once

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

#define assert_part(text, part, is_wanted)                                             \
    do {                                                                               \
        const char *whole_text = (text);                                               \
        require((strstr(whole_text, part) != NULL) == (is_wanted), "%s\"%s\" in:\n%s", \
                (is_wanted) ? "no " : "", part, whole_text);                           \
    } while (0)

#define assert_holds(text, part) assert_part(text, part, 1)
#define assert_lacks(text, part) assert_part(text, part, 0)

/* How many seeds a property test runs: `usual`, or else SEEDS_PERCENT percent of that. */
static inline uint64_t seeds(uint64_t usual) {
    const char *percent = getenv("SEEDS_PERCENT");
    return percent ? (usual * strtoull(percent, NULL, 10) + 99) / 100 : usual;
}

/* Whether the seeds met a kind of case often enough, where the usual number meet it `usual` times.
 * Fewer seeds are less even, so they are asked for half of their share. */
static inline int is_often_met(uint64_t count, uint64_t usual) {
    return count > (seeds(100) < 100 ? seeds(usual) / 2 : usual);
}
