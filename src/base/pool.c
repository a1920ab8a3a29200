#include "base/pool.h"

#include "base/array.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { BLOCK_BYTES = 32 * 1024 };

typedef struct PoolBlock {
    struct PoolBlock *older;
    size_t used, size;
    char bytes[];
} PoolBlock;

static char *take(Pool *pool, size_t wanted) {
    PoolBlock *block = pool->newest;
    if (!block || block->size - block->used < wanted) {
        const size_t size = MAX(wanted, BLOCK_BYTES);
        block = malloc(sizeof *block + size);
        if (!block)
            return NULL;
        *block = (PoolBlock){.older = pool->newest, .size = size};
        pool->newest = block;
    }
    block->used += wanted;
    return block->bytes + block->used - wanted;
}

char *pool_bytes(Pool *pool, const char *bytes, size_t length) {
    char *copy = take(pool, length + 1);
    if (copy) {
        memcpy(copy, bytes, length);
        copy[length] = '\0';
    }
    return copy;
}

char *pool_copy(Pool *pool, const char *text) {
    return pool_bytes(pool, text, strlen(text));
}

char *pool_format(Pool *pool, const char *format, ...) {
    char brief[256];
    va_list values;
    va_start(values, format);
    const int length = vsnprintf(brief, sizeof brief, format, values);
    va_end(values);
    if (length < (int)sizeof brief)
        return length < 0 ? NULL : pool_bytes(pool, brief, (size_t)length);
    char *text = malloc((size_t)length + 1);
    va_start(values, format);
    char *kept = text && vsnprintf(text, (size_t)length + 1, format, values) == length
                     ? pool_bytes(pool, text, (size_t)length)
                     : NULL;
    va_end(values);
    free(text);
    return kept;
}

void pool_free(Pool *pool) {
    while (pool->newest) {
        PoolBlock *older = pool->newest->older;
        free(pool->newest);
        pool->newest = older;
    }
}
