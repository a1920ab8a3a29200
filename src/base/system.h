/* The calls that differ between systems. Each has a fallback in plain POSIX, which TMAP_PORTABLE
 * chooses everywhere. The only other such file is watcher.c. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Hints that a large block should have huge pages, which spare most page faults. Returns `items`,
 * which may be NULL. */
void *system_prefer_huge_pages(void *items, size_t bytes);

/* On a virtual machine, touching fresh pages can cost a short run more than parsing does. This has
 * the whole process touch fewer, so it is for programs and not for the library. */
void system_tune_allocator(void);

/* The real path of the running program, which was started as `invoked_as`. `path` holds PATH_MAX.
 */
bool system_own_path(const char *invoked_as, char *path);

/* The same for the library that this code is in. Plain POSIX cannot tell, and leaves it empty. */
bool system_library_path(char *path);

/* How many threads can run at once. */
uint32_t system_cores(void);
