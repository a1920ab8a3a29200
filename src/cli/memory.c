#include "cli/memory.h"

#include "base/array.h"

#include <malloc.h>

enum { HUGE_PAGE = 2 << 20, CITY_BYTES = 6 * HUGE_PAGE };

void memory_tune(void) {
#ifdef __GLIBC__
    /* Freed memory stays, so that the graph reuses the pages that parsing has finished with. */
    mallopt(M_MMAP_THRESHOLD, 2 * CITY_BYTES);
    mallopt(M_TRIM_THRESHOLD, 2 * CITY_BYTES);
    free(array_prefer_huge_pages(malloc(CITY_BYTES), CITY_BYTES));
    mallopt(M_MMAP_THRESHOLD, CITY_BYTES);
#endif
}
