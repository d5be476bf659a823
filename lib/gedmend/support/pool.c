#include "support/pool.h"

#include <stdint.h>
#include <stdlib.h>

typedef union gm_pool_block {
    union gm_pool_block *earlier;
    max_align_t alignment;
} block;

void *gm_pool_take(gm_pool *pool, size_t count, size_t item_size)
{
    if (count > (SIZE_MAX - sizeof(block)) / item_size)
        return NULL;
    block *taken = calloc(1, sizeof(block) + count * item_size);
    if (!taken)
        return NULL;
    taken->earlier = pool->last;
    pool->last = taken;
    return taken + 1;
}

char *gm_pool_copy(gm_pool *pool, gm_text text)
{
    char *copy = gm_pool_take(pool, text.size + 1, 1);
    if (copy)
        memcpy(copy, text.bytes, text.size);
    return copy;
}

void gm_pool_free(gm_pool *pool)
{
    while (pool->last) {
        block *earlier = pool->last->earlier;
        free(pool->last);
        pool->last = earlier;
    }
}
