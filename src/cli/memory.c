#include "cli/memory.h"

#include <malloc.h>
#include <stdint.h>
#include <sys/mman.h>

enum { HUGE_PAGE = 2 << 20, CITY_BYTES = 6 * HUGE_PAGE };

void memory_tune(void) {
#ifdef __GLIBC__
    /* Freed memory stays, so that the graph reuses the pages that parsing has finished with. */
    mallopt(M_MMAP_THRESHOLD, 2 * CITY_BYTES);
    mallopt(M_TRIM_THRESHOLD, 2 * CITY_BYTES);
    char *heap = malloc(CITY_BYTES);
    if (heap)
        madvise(heap - (uintptr_t)heap % 4096, CITY_BYTES, MADV_HUGEPAGE);
    free(heap);
    mallopt(M_MMAP_THRESHOLD, CITY_BYTES);
#endif
}
