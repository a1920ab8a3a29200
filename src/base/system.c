#if defined(__linux__) && !defined(TMAP_PORTABLE)
#define ON_LINUX
#define _GNU_SOURCE // NOLINT: the name is the C library's own
#endif

#include "base/system.h"

#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#if defined(ON_LINUX) || defined(__APPLE__)
#define HAS_DLADDR
#include <dlfcn.h>
#endif

#ifdef ON_LINUX
#include <malloc.h>
#include <sys/mman.h>
#endif

void *system_prefer_huge_pages(void *items, size_t bytes) {
#ifdef ON_LINUX
    enum { PAGE = 4096, WORTH_IT = 4 << 20 };
    const size_t offset = (uintptr_t)items % PAGE;
    if (items && bytes >= WORTH_IT)
        madvise((char *)items - offset, bytes + offset, MADV_HUGEPAGE);
#else
    (void)bytes;
#endif
    return items;
}

void system_tune_allocator(void) {
#if defined(ON_LINUX) && defined(__GLIBC__)
    enum { CITY_BYTES = 12 << 20 };
    /* Freed memory stays, so that the graph reuses the pages that parsing has finished with. */
    mallopt(M_MMAP_THRESHOLD, 2 * CITY_BYTES);
    mallopt(M_TRIM_THRESHOLD, 2 * CITY_BYTES);
    free(system_prefer_huge_pages(malloc(CITY_BYTES), CITY_BYTES));
    mallopt(M_MMAP_THRESHOLD, CITY_BYTES);
#endif
}

bool system_own_path(const char *invoked_as, char *path) {
#ifdef ON_LINUX
    if (realpath("/proc/self/exe", path))
        return true;
#endif
    if (strchr(invoked_as, '/'))
        return realpath(invoked_as, path) != NULL;
    for (const char *folders = getenv("PATH"); folders;) {
        const size_t length = strcspn(folders, ":");
        char candidate[PATH_MAX];
        snprintf(candidate, sizeof candidate, "%.*s%s%s", (int)length, folders, length ? "/" : "",
                 invoked_as);
        if (access(candidate, X_OK) == 0)
            return realpath(candidate, path) != NULL;
        folders = folders[length] ? folders + length + 1 : NULL;
    }
    return false;
}

bool system_library_path(char *path) {
    *path = '\0';
#ifdef HAS_DLADDR
    static const char anchor = 0;
    Dl_info info;
    return dladdr(&anchor, &info) && info.dli_fname && realpath(info.dli_fname, path);
#else
    return false;
#endif
}

uint32_t system_cores(void) {
#ifdef _SC_NPROCESSORS_ONLN
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (uint32_t)online : 1;
#else
    return 1;
#endif
}
